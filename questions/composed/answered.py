"""A part with an `answer`, as a step."""

import ast
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import Mistake
from questions.composed import lab_reasons, reasons, working
from questions.composed.answers.inference import as_answer, as_value
from questions.composed.answers.lists import Lines
from questions.composed.answers.wrappers import core
from questions.composed.context import Context, explained
from questions.composed.errors import AuthorError
from questions.composed.evaluator import Scope
from questions.composed.formulas import Formula
from questions.composed.part_type import PartType, is_rounded, with_answer
from questions.composed.parts import AnsweredPart, Slip
from questions.composed.values import is_absent
from questions.display.blocks import Block
from questions.step import Hook, Step, needing

Answers = Mapping[str, Any]
_CODING = ("encode", "decode", "syndrome", "syndromes")
_FROM_EARLIER = "Your earlier answers lead to no value for this step"


class Answered:
    """Making one works out the part's key and type, and adds them to the context."""

    def __init__(self, part: AnsweredPart, context: Context) -> None:
        self.part = part
        self.context = context
        self.evaluator = context.evaluator(part.name)
        self.letters = {letter: Formula.letter(letter) for letter in part.variables}
        self.needs = [name for name in context.needs([part.answer, part.accept]) if name not in self.letters]
        self.others = context.needs([*(slip.answer for slip in part.mistakes), *part.explain.placeholders])
        key_scope = {**context.let, **context.values, **self.letters}
        value = part.answer.value(self.evaluator, key_scope)
        best, worst = context.shapes.of(part.answer, value, self.letters)
        part_type = PartType(part, context, self.needs)
        try:
            self.type = part_type.of(value, best, worst)
            self.key = as_answer(value, self.type)
        except ValueError as error:
            raise (error if isinstance(error, AuthorError) else part.answer.error(str(error))) from None
        # A real number stays inexact for later parts. Anything else is as a student's answer would be.
        self.value = value if self.part.tolerance else as_value(self.key, self.type)
        if part.accept and not is_absent(value) and not self._passes(self.value, key_scope):
            raise part.accept.error("The part's own answer fails this test.")
        is_counted = type(core(self.type)) is Lines or part_type.is_itemwise
        self._count = len(self.key) if is_counted and isinstance(self.key, tuple) else None
        context.types[part.name], context.answers[part.name] = self.type, self.key
        context.values[part.name] = self.value
        context.shapes.note(part.name, best, worst)

    def scope(self, answers: Answers) -> dict[str, Any]:
        return self.context.scope(answers) | self.letters

    def _passes(self, value: Any, scope: Scope) -> bool:
        assert self.part.accept
        return self.part.accept.holds(self.evaluator, with_answer(self.part, value, scope))

    def _solve(self, answers: Answers) -> Any:
        if self.context.is_key(answers):
            return self.key
        with explained(_FROM_EARLIER):
            return as_answer(self.part.answer.value(self.evaluator, self.scope(answers)), self.type)

    def _accepts(self, answer: Any, answers: Answers) -> bool:
        if is_absent(answer):
            return answer is self._solve(answers)
        if self.context.is_key(answers) and answer == self.key:
            return True
        # A list that stops short would pass a test of each of its items.
        if self._count and self.context.is_key(answers) and len(answer) != self._count:
            return False
        if self.part.tolerance and self.type.same(answer, self._solve(answers)):
            return True
        if any(is_absent(earlier) for earlier in answers.values()) and is_absent(self._solve(answers)):
            return False
        with explained("This answer does not meet the conditions"):
            return self._passes(as_value(answer, self.type), self.scope(answers))

    def _accepts_unrounded(self, answer: Any, answers: Answers) -> bool:
        """A student who rounded an earlier answer may well have gone on from the exact value."""
        context = self.context
        exact = {
            name: context.answers[name]
            if context.types[name].same(earlier, context.answers[name])
            else earlier
            for name, earlier in answers.items()
        }
        return self.type.same(answer, self._solve(exact))

    def _slipped(self, slip: Slip, answers: Answers) -> Any:
        return as_answer(slip.answer.value(self.evaluator, self.scope(answers)), self.type)

    def _reason(self, answer: Any, answers: Answers) -> str | None:
        if is_absent(answer):
            return None
        scope = self.scope(answers)
        lines = core(self.type)
        if type(lines) is Lines:
            key = self._solve(answers)
            return lab_reasons.of_lines(
                self.part, self.context, lines, answer, key, self.type.right_items(answer, key)
            )
        value = as_value(answer, self.type)
        if self.part.accept:
            return reasons.of_accept(self.part, self.context, with_answer(self.part, value, scope))
        return reasons.of_answer(self.part, self.context, value, scope)

    def _working(self, answers: Answers) -> Iterator[Block]:
        own = {name: answers[name] for name in self.needs}
        result = self.value if self.context.is_key(own) else as_value(self._solve(own), self.type)
        return working.of_part(self.part, self.context, self.scope(answers), result)

    def _opening(self, answers: Answers) -> str | None:
        return working.opening(self.part, self.context, self.scope(answers))

    def _on(
        self, names: list[str], method: Callable[..., Any], takes_answer: bool = False
    ) -> Callable[..., Any]:
        """The method as a step's function, given the named steps' values as one mapping."""

        def run(kind: Any, *values: Any) -> Any:
            answers = dict(zip(names, values[takes_answer:], strict=True))
            return method(values[0], answers) if takes_answer else method(answers)

        return needing(["answer"] * takes_answer + names, run, sees_giving_up=True)

    def _hooks(self) -> Iterator[Hook]:
        part, needs = self.part, self.needs
        wider = list(dict.fromkeys(needs + self.others))
        yield Hook(part.name, "working", self._on(wider, self._working))
        yield Hook(part.name, "reason", self._on(needs, self._reason, takes_answer=True))
        yield Hook(part.name, "opening", self._on(needs, self._opening))
        if part.accept:
            yield Hook(part.name, "accepts", self._on(needs, self._accepts, takes_answer=True))
        elif any(is_rounded(self.context.types[need]) for need in needs):
            yield Hook(part.name, "accepts", self._on(needs, self._accepts_unrounded, takes_answer=True))
        for slip in part.mistakes:
            solve = self._on(wider, lambda answers, slip=slip: self._slipped(slip, answers))
            yield Hook(part.name, "mistake", solve, Mistake(slip.name, self.context.text(slip.say)))

    @property
    def _uses_given_word(self) -> bool:
        return any(isinstance(self.context.let.get(name), Word) for name in self.part.answer.names)

    @property
    def _encodes_or_decodes(self) -> bool:
        answer = self.part.answer
        if isinstance(answer.root, ast.BinOp):
            return isinstance(answer.root.op, ast.Mult | ast.MatMult) and isinstance(self.value, Word)
        return any(function.name in _CODING for function in answer.functions)

    def _effort(self, answer: Any) -> int:
        """A smaller example than is asked for, or a constant for a polynomial, makes the rest easy."""
        if isinstance(answer, Poly):
            return answer.degree if self.part.accept else min(answer.degree, 1)
        if self.part.accept and isinstance(answer, Matrix | tuple):
            return answer.height if isinstance(answer, Matrix) else len(answer)
        return 0

    def step(self, prompt: str) -> Step:
        part = self.part
        hints = [function.hint for function in part.answer.functions if function.hint]
        return Step(
            name=part.name,
            label=part.label,
            answer_type=lambda kind: self.type,
            solve=self._on(self.needs, self._solve),
            prompt=prompt,
            weight=part.weight,
            hooks=tuple(self._hooks()),
            hint=self.context.markdown(part.hint) or " ".join(list(dict.fromkeys(hints))[:2]),
            effort=self._effort,
            only_accepts=bool(part.accept),
            anchor=self._uses_given_word,
            own_work=self._uses_given_word and self._encodes_or_decodes,
        )
