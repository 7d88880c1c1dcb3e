"""A part that uses a built-in kind, as steps."""

from contextlib import suppress
from copy import copy
from dataclasses import replace
from typing import Any

from engine.field import Field
from engine.fields import GF
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, AWord, OrUndecodable
from questions.composed.answers.inference import as_value
from questions.composed.answers.wrappers import Elastic, core
from questions.composed.budget import OverBudget, charge
from questions.composed.context import Context, explained
from questions.composed.errors import AuthorError
from questions.composed.evaluator import Scope
from questions.composed.expression import Expression, TooLarge
from questions.composed.formula_writing import typeset
from questions.composed.operators import bulk, tidy
from questions.composed.parts import UsedPart
from questions.composed.values import in_order, is_absent
from questions.composed.wording import Blocks, written
from questions.display.blocks import Block
from questions.embedding import embedded
from questions.errors import ProblemError
from questions.kind import Kind
from questions.problem import Problem
from questions.step import DEAD_ENDS, Hook, Step, needing
from questions.writing import Writer

_BUILDING = 100_000
# A student's own check matrix may have more rows than the key's.
_AS_LONG_AS_CHECKS = ("syndrome", "table")
_CANNOT_START = "This part cannot be worked from your earlier answers"


class Used:
    """Making one solves the kind's problem, and adds each of its steps to the context."""

    def __init__(self, part: UsedPart, context: Context) -> None:
        self.part = part
        self.context = context
        self.needs = context.needs(part.expressions())
        if not part.given:
            raise part.keys.error("given", f"Give the givens of {part.kind.name}: {part.kind.givens}.")
        self.problem = self._problem({**context.let, **context.values})
        self.weights = {name: weight for name, weight in part.steps.items() if name in self.problem.steps}
        if not self.weights:
            raise part.keys.error(
                "steps", f"None applies here. Choose from: {', '.join(self.problem.steps)}."
            )
        try:
            key = self.problem.key
        except ProblemError as error:
            raise part.keys.error("given", str(error)) from None
        for step in self.problem.kind.steps:
            # A step that does not apply to this problem may still have a value, or may not.
            with suppress(*DEAD_ENDS, AttributeError):
                self._offer(step, key.value(step.name))
        if not self.needs:
            self._offer_givens()

    def _offer_givens(self) -> None:
        """They are the same whatever the student answers, as the values of `let` are."""
        givens = self.problem.given.values | {"field": getattr(self.problem.kind, "field", None)}
        for own_name, value in givens.items():
            name = f"{self.part.name}.{own_name}"
            if value is not None and name not in self.context.values:
                self.context.let[name] = tidy(value)
                self.context.shapes.note(name, tidy(value), tidy(value))

    def _offer(self, step: Step, answer: Any) -> None:
        name, context = f"{self.part.name}.{step.name}", self.context
        answer_type = self.problem.types.get(step.name) or step.answer_type(self.problem.kind)
        value = best = as_value(answer, answer_type)
        if answer is UNDECODABLE and isinstance(plain := core(answer_type), AWord):
            best = Word.zero(plain.field, plain.length or 1)
        context.types[name], context.answers[name], context.values[name] = answer_type, answer, value
        context.shapes.note(name, best, UNDECODABLE if isinstance(answer_type, OrUndecodable) else value)

    def _problem(self, scope: Scope) -> Problem:
        texts: dict[str, Any] = {}
        for name, given in self.part.given.items():
            texts |= self._texts(name, given, scope) if isinstance(given, Expression) else {name: given}
        notation = self.context.notation
        try:
            charge(_BUILDING)
            return Problem(self.part.kind, notation, texts, polynomial_words=notation.polynomial_words)
        except OverBudget as error:
            raise TooLarge(self.part.keys.place("given"), str(error)) from None
        except ProblemError as error:
            raise self.part.keys.error("given", str(error)) from None

    def _texts(self, name: str, expression: Expression, scope: Scope) -> dict[str, str]:
        """The given as a problem's file would have it. A field stands for `q` and `modulus`."""
        value = expression.value(self.context.evaluator(), scope)
        writer = Writer(self.context.notation)
        if isinstance(value, Field):
            modulus = writer(Poly(GF(value.p), value.modulus)) if value.m > 1 else ""
            return {"q" if name == "field" else name: str(value.q), "modulus": modulus}
        if is_absent(value):
            raise expression.error(f"There is nothing to go on after “{value.value}”.")
        try:
            if isinstance(value, Matrix):
                charge(bulk(value) * min(value.height, value.width))
            value = in_order(value) if isinstance(value, frozenset) else value
            return {name: written(value, writer, is_check_matrix=name == "check")}
        except OverBudget as error:
            raise TooLarge(expression.place, str(error), expression.source) from None
        except ValueError as error:
            raise expression.error(str(error)) from None

    def _build(self, kind: Kind, *values: Any) -> Kind:
        answers = dict(zip(self.needs, values, strict=True))
        if self.context.is_key(answers):
            return self.problem.kind
        scope = self.context.scope(answers)
        with explained(_CANNOT_START):
            try:
                return self._problem(scope).kind
            except AuthorError as error:
                if isinstance(error, TooLarge) or not (patched := self._with_own_check(scope)):
                    raise
                return patched

    def _with_own_check(self, scope: Scope) -> Kind | None:
        """One slip can leave a check matrix that the kind refuses, though it still gives syndromes."""
        given, own = self.part.given.get("check"), self.problem.given.values.get("check")
        if not isinstance(given, Expression) or self.context.needs([given]) != self.needs:
            return None
        check = given.value(self.context.evaluator(), scope)
        if not (isinstance(check, Matrix) and isinstance(own, Matrix)):
            return None
        if (check.field, check.height, check.width) != (own.field, own.height, own.width):
            return None
        kind = copy(self.problem.kind)
        vars(kind).update({name: check for name, value in vars(kind).items() if value is own})
        return kind

    def own_placeholders(self) -> dict[str, Any]:
        """The kind's statement and givens, as far as `ask` shows them."""
        kind, writers = self.problem.kind, self.problem.given.writers
        names = {name for each in self.part.ask.placeholders for name in each.names} - set(self.context.let)
        names &= set(self.part.own_placeholders)
        if names and self.needs:
            cause = "The kind's own statement would print the answer to an earlier part. Write your own."
            raise AuthorError(self.part.keys.place("ask"), cause)
        shown = {name: typeset(writers[name](kind.tex)) for name in names if name in writers}
        return shown | ({"wording": Blocks(kind.wording())} if "wording" in names else {})

    def steps(self, ask: str) -> list[Step]:
        part, inner = self.part, self.problem.kind
        steps = embedded(part.name, self.problem, needing(self.needs, self._build), self.weights)
        asked = [name for name in self.problem.steps if name in self.weights]
        first, last = asked[0], asked[-1]
        hint = self.context.markdown(part.hint)
        for index, step in enumerate(steps):
            own_name = step.name.partition(".")[2]
            if own_name == first:
                prompt = f"{ask} {self.problem.steps[first].prompt_for(inner)}".strip()
                step = replace(step, prompt=prompt, hint=hint or step.hint)
            if own_name in _AS_LONG_AS_CHECKS and own_name in self.problem.types and self.needs:
                elastic = Elastic(self.problem.types[own_name])
                step = replace(step, answer_type=lambda kind, elastic=elastic: elastic)  # type: ignore[misc]
            if own_name == last and part.explain:
                step = replace(step, hooks=(*step.hooks, self._explanation(step.name)))
            steps[index] = step
        return steps

    def _explanation(self, step: str) -> Hook:
        context, explain = self.context, self.part.explain
        needs = context.needs(explain.placeholders)

        def blocks(kind: Kind, *values: Any) -> list[Block]:
            with suppress(*DEAD_ENDS):
                return context.blocks(explain, context.scope(dict(zip(needs, values, strict=True))))
            return []

        return Hook(step, "working", needing(needs, blocks, sees_giving_up=True))
