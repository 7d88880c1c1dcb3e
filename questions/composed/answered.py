"""A part with an `answer`, as a step."""

import ast
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

from engine.matrix import Matrix
from engine.word import Word
from questions.answers import ABasis, AMatrix, AnswerType, AWord, ListOf, Mistake, OrUndecodable, SetOf
from questions.answers.collections import share
from questions.answers.reals import AReal
from questions.composed import lab_reasons, reasons, working
from questions.composed.answers.formulas import AnExpression
from questions.composed.answers.inference import Inference, adapted, as_answer, as_value, may_give_up
from questions.composed.answers.lists import MAX_LINES, MAX_UPLOAD_CHARACTERS, Lines, LooseList
from questions.composed.answers.makers import Type
from questions.composed.answers.texts import AChoice, Choice, SomeChoices, spelling
from questions.composed.answers.wrappers import Elastic, Example, OrNoneExists, Uploadable, core
from questions.composed.context import Context, explained
from questions.composed.errors import AuthorError
from questions.composed.evaluator import Scope
from questions.composed.expression import Expression
from questions.composed.formulas import Formula
from questions.composed.operators import bulk
from questions.composed.parts import AnsweredPart, Slip
from questions.composed.syntax import called
from questions.composed.values import NONE_EXISTS, Structure, in_order, is_absent
from questions.display.blocks import Block
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.step import DEAD_ENDS, Hook, Step, needing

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
        try:
            _check_size(value, part.upload)
            self.type = self._type(value, best, worst)
            self.key = as_answer(value, self.type)
        except ValueError as error:
            raise (error if isinstance(error, AuthorError) else part.answer.error(str(error))) from None
        # A real number stays inexact for later parts. Anything else is as a student's answer would be.
        self.value = value if self._is_rounded else as_value(self.key, self.type)
        if part.accept and not is_absent(value) and not self._passes(self.value, key_scope):
            raise part.accept.error("The part's own answer fails this test.")
        context.types[part.name], context.answers[part.name] = self.type, self.key
        context.values[part.name] = self.value
        context.shapes.note(part.name, best, worst)

    @property
    def _is_rounded(self) -> bool:
        return bool(self.part.tolerance)

    def _type(self, value: Any, best: Any, worst: Any) -> AnswerType[Any]:
        part, context = self.part, self.context
        may_not_exist = any(isinstance(context.types[need], OrNoneExists) for need in self.needs)
        if value is NONE_EXISTS and not (part.or_none or may_not_exist):
            raise ValueError("Give the part or_none: yes, so that a student can say that none exists.")
        answer_type = may_give_up(self._plain_type(best), [value, worst])
        if part.upload:
            answer_type = _as_lines(answer_type, value)
        elif self.needs and self._has_doubtful_size(core(answer_type)):
            answer_type = Elastic(answer_type)
        if part.accept:
            answer_type = Example(answer_type, self._item_judge(answer_type))
        is_told_apart = "none_exists" in part.answer.names
        if part.or_none or value is NONE_EXISTS or (may_not_exist and not is_told_apart):
            return OrNoneExists(answer_type)
        return answer_type

    def _plain_type(self, shape: Any) -> AnswerType[Any]:
        part, root = self.part, self.part.answer.root
        if part.choices:
            return self._choice_type(shape)
        inference = Inference(
            number=self._number_type(),
            is_check=part.name in self.context.question.check_matrices,
            is_expanded=not (part.accept or isinstance(getattr(root, "op", None), ast.FloorDiv)),
            is_sized=not part.or_none,
        )
        if part.type:
            named = part.type.value(self.evaluator, self.context.let)
            if not isinstance(named, Type):
                raise part.type.error("This must be a type, such as matrices(F) or word_lists(F).")
            return adapted(named.answer_type, shape, inference)
        if is_absent(shape) and inference.number:
            return inference.number
        # A list that is only an example need not be as long as the student's.
        return inference.type_of([shape], None if part.accept and not self._is_itemwise else root)

    def _number_type(self) -> AnswerType[Any] | None:
        part = self.part
        if part.variables:
            domains = [(letter, self._domain(each)) for letter, each in part.variables.items() if each]
            return AnExpression(tuple(part.variables), tuple(domains))
        # That a rate is whole in this variant is not for the page to say.
        divides = any(isinstance(node, ast.Div) for node in ast.walk(_outermost(part.answer.root)))
        return AReal(part.tolerance, part.is_relative) if part.tolerance or divides else None

    def _domain(self, expression: Expression) -> tuple[Any, ...]:
        values = expression.value(self.evaluator, self.context.let)
        is_list = isinstance(values, tuple | frozenset) and len(values) > 1
        if not is_list or not all(isinstance(each, int | Fraction | float) for each in values):
            raise expression.error("This must be a list of several numbers, such as range(3, 12).")
        return in_order(values)

    def _choice_type(self, shape: Any) -> AChoice:
        is_several = isinstance(shape, tuple | frozenset)
        options = []
        for choice in self.part.choices:
            # A page tells ticked choices apart by the comma and space between them.
            label = " ".join(self.context.text(choice).replace("$", "").split()).replace(", ", ",")
            options.append(Choice(choice.text, label, self.context.markdown(choice)))
        if not len({spelling(option.label) for option in options} - {""}) == len(options) > 1:
            raise self.part.keys.error("choices", "Give at least two choices, all different.")
        return SomeChoices(tuple(options)) if is_several else AChoice(tuple(options))

    def _has_doubtful_size(self, answer_type: AnswerType[Any]) -> bool:
        """The length of the question's own code is beyond doubt. Any other may follow the student's work."""
        if isinstance(answer_type, ListOf):
            return not isinstance(self.part.answer.root, ast.List | ast.Tuple) or self._has_doubtful_size(
                core(answer_type.item)
            )
        lengths = [0]
        for value in self.context.let.values():
            if isinstance(value, Word | Matrix | Structure):
                lengths.append(len(value) if isinstance(value, Word) else getattr(value, "width", 0))
        return isinstance(answer_type, AWord) and answer_type.length not in (None, max(lengths))

    @cached_property
    def _is_itemwise(self) -> bool:
        """Whether `accept` is all(… for … in zip(…)), which tests each item against its own input."""
        root = self.part.accept.root if self.part.accept else None
        if not isinstance(root, ast.Call) or called(root) != "all" or len(root.args) != 1:
            return False
        loops = getattr(root.args[0], "generators", [])
        return len(loops) == 1 and isinstance(loops[0].iter, ast.Call) and called(loops[0].iter) == "zip"

    def _item_judge(
        self, answer_type: AnswerType[Any]
    ) -> Callable[[Any, Any], tuple[float, list[bool]]] | None:
        plain = core(answer_type)
        if isinstance(plain, AMatrix) and self.part.accept and _equates_codes(self.part.accept.root):
            basis = OrUndecodable(ABasis(plain.field, plain.width, spare_rows=plain.is_check))
            return lambda value, key: (basis.overlap(value, key), basis.right_items(value, key))
        is_list = isinstance(answer_type, ListOf) and not isinstance(plain, SetOf)
        return self._judge_items if is_list and self._is_itemwise and not self.needs else None

    def _judge_items(self, value: Sequence[Any], key: Sequence[Any]) -> tuple[float, list[bool]]:
        assert self.part.accept
        marks = [False] * len(value)
        condition = self.part.accept.root.args[0]  # type: ignore[attr-defined]
        try:
            scope = self._with_answer(as_value(value, self.type), self.context.let)
            for index, inner in zip(
                range(len(value)), self.evaluator.scopes(condition.generators, scope), strict=False
            ):
                marks[index] = self.evaluator.holds(condition.elt, inner)
        except DEAD_ENDS:
            pass
        return share(sum(marks), len(value), len(key)), marks

    def scope(self, answers: Answers) -> dict[str, Any]:
        return self.context.scope(answers) | self.letters

    def _with_answer(self, value: Any, scope: Scope) -> dict[str, Any]:
        return {"answer": value, **scope, self.part.name: value}

    def _passes(self, value: Any, scope: Scope) -> bool:
        assert self.part.accept
        return self.part.accept.holds(self.evaluator, self._with_answer(value, scope))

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
        if self._is_rounded and self.type.same(answer, self._solve(answers)):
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
        if isinstance(lines := core(self.type), Lines) and not self.part.accept:
            return lab_reasons.of_lines(self.part, self.context, lines, answer, self._solve(answers))
        value = as_value(answer, self.type)
        if self.part.accept:
            return reasons.of_accept(self.part, self.context, self._with_answer(value, scope))
        return reasons.of_answer(self.part, self.context, value, scope)

    def _working(self, answers: Answers) -> Iterator[Block]:
        own = {name: answers[name] for name in self.needs}
        result = self.value if self.context.is_key(own) else as_value(self._solve(own), self.type)
        return working.of_part(self.part, self.context, self.scope(answers), result)

    def _opening(self, answers: Answers) -> str | None:
        return working.opening(self.part, self.context, self.scope(answers))

    def _on(
        self, names: list[str], method: Callable[..., Any], with_answer: bool = False
    ) -> Callable[..., Any]:
        """The method as a step's function, given the named steps' values as one mapping."""

        def run(kind: Any, *values: Any) -> Any:
            answers = dict(zip(names, values[with_answer:], strict=True))
            return method(values[0], answers) if with_answer else method(answers)

        return needing(["answer"] * with_answer + names, run, sees_giving_up=True)

    def _hooks(self) -> Iterator[Hook]:
        part, needs = self.part, self.needs
        wider = list(dict.fromkeys(needs + self.others))
        yield Hook(part.name, "working", self._on(wider, self._working))
        yield Hook(part.name, "reason", self._on(needs, self._reason, with_answer=True))
        yield Hook(part.name, "opening", self._on(needs, self._opening))
        if part.accept:
            yield Hook(part.name, "accepts", self._on(needs, self._accepts, with_answer=True))
        elif any(_is_rounded(self.context.types[need]) for need in needs):
            yield Hook(part.name, "accepts", self._on(needs, self._accepts_unrounded, with_answer=True))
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
            only_accepts=bool(part.accept),
            anchor=self._uses_given_word,
            own_work=self._uses_given_word and self._encodes_or_decodes,
        )


def _check_size(key: Any, is_upload: bool) -> None:
    if bulk(key) > (MAX_UPLOAD_CHARACTERS if is_upload else MAX_ANSWER_CHARACTERS):
        advice = "Ask for less." if is_upload else "Ask for less, or give the part upload: yes."
        raise ValueError(f"This answer is too long to hand in. {advice}")


def _is_rounded(answer_type: AnswerType[Any]) -> bool:
    plain = core(answer_type)
    return isinstance(plain, LooseList) or (isinstance(plain, AReal) and bool(plain.tolerance))


def _outermost(node: ast.expr) -> ast.expr:
    """The node, less a call such as floor(…), whose arguments say nothing of its result."""
    return node.func if isinstance(node, ast.Call) and called(node) not in ("sum", "min", "max") else node


def _equates_codes(node: ast.expr) -> bool:
    if isinstance(node, ast.BoolOp) and isinstance(node.op, ast.And):
        return any(map(_equates_codes, node.values))
    if not isinstance(node, ast.Compare) or not isinstance(node.ops[0], ast.Eq):
        return False
    return any(
        isinstance(side, ast.Call) and called(side) == "code" for side in (node.left, *node.comparators)
    )


def _as_lines(answer_type: AnswerType[Any], key: Any) -> AnswerType[Any]:
    """Anything but a list is short enough to upload as it would be typed."""
    if not isinstance(answer_type, ListOf) or isinstance(answer_type, SetOf):
        return Uploadable(answer_type)
    if len(key) > MAX_LINES:
        raise ValueError(f"An upload has at most {MAX_LINES:,} lines, and this key has {len(key):,}.")
    return Lines(answer_type.item, len(key))
