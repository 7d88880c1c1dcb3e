"""The answer type of a part, from all that the part says."""

import ast
from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property, partial
from typing import Any

from engine.matrix import Matrix
from engine.word import Word
from questions.answers import ABasis, ACount, AMatrix, AnswerType, AWord, ListOf, OrUndecodable, SetOf
from questions.answers.collections import share
from questions.answers.reals import AReal
from questions.composed.answers.formulas import AnExpression
from questions.composed.answers.inference import Inference, adapted, as_value, may_give_up
from questions.composed.answers.lists import (
    MAX_LINES,
    MAX_UPLOAD_CHARACTERS,
    BadLine,
    Lines,
    LineSet,
    LooseList,
)
from questions.composed.answers.makers import Type
from questions.composed.answers.texts import AChoice, Choice, SomeChoices, spelling
from questions.composed.answers.wrappers import Elastic, Example, OrNoneExists, Uploadable, core
from questions.composed.context import Context
from questions.composed.evaluator import Scope
from questions.composed.expression import Expression
from questions.composed.function import all_functions
from questions.composed.operators import bulk
from questions.composed.parts import AnsweredPart
from questions.composed.syntax import called
from questions.composed.values import NONE_EXISTS, Structure, in_order, is_absent
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.step import DEAD_ENDS

_PASS_FRACTIONS = ("sum", "min", "max", "abs", "product")


class PartType:
    def __init__(self, part: AnsweredPart, context: Context, needs: list[str]) -> None:
        self.part = part
        self.context = context
        self.needs = needs
        self.evaluator = context.evaluator(part.name)

    def of(self, value: Any, best: Any, worst: Any) -> AnswerType[Any]:
        """From the key, and from what it would be at best and at worst."""
        _check_size(value, self.part.upload)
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
        return inference.type_of([shape], None if part.accept and not self.is_itemwise else root)

    def _number_type(self) -> AnswerType[Any] | None:
        part = self.part
        if part.variables:
            domains = [(letter, self._domain(each)) for letter, each in part.variables.items() if each]
            return AnExpression(tuple(part.variables), tuple(domains))
        # That a rate is whole in this variant is not for the page to say.
        may_be_fraction = self._may_be_fraction(part.answer.root, {part.name})
        return AReal(part.tolerance, part.is_relative) if part.tolerance or may_be_fraction else None

    def _may_be_fraction(self, node: ast.AST, seen: set[str]) -> bool:
        context = self.context
        match node:
            case ast.BinOp(op=ast.Div()) | ast.BinOp(op=ast.Pow(), right=ast.UnaryOp(op=ast.USub())):
                return True
            case ast.BinOp(op=ast.FloorDiv() | ast.Mod()) | ast.Compare() | ast.comprehension():
                return False
            case ast.Constant():
                return isinstance(node.value, Fraction)
            case ast.Name() if node.id in self.needs:
                return isinstance(core(context.types[node.id]), AReal)
            case ast.Name() if node.id in context.question.let and node.id not in seen:
                seen.add(node.id)
                return self._may_be_fraction(context.question.let[node.id].root, seen)
            case ast.Call() if called(node) not in _PASS_FRACTIONS:
                function = all_functions().get(called(node))
                return bool(function and function.annotations.get("return") is Fraction)
        return any(self._may_be_fraction(child, seen) for child in ast.iter_child_nodes(node))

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
            is_spelt_out = isinstance(self.part.answer.root, ast.List | ast.Tuple)
            item = core(answer_type.item)
            return not is_spelt_out or (isinstance(item, AWord) and self._has_doubtful_size(item))
        if isinstance(answer_type, ACount):
            return True
        lengths = [0]
        for value in self.context.let.values():
            if isinstance(value, Word | Matrix | Structure):
                lengths.append(len(value) if isinstance(value, Word) else getattr(value, "width", 0))
        return isinstance(answer_type, AWord) and answer_type.length not in (None, max(lengths))

    @cached_property
    def is_itemwise(self) -> bool:
        """Whether `accept` is all(… for … in zip(…)), which tests each item against its own input."""
        root = self.part.accept.root if self.part.accept else None
        if not isinstance(root, ast.Call) or called(root) != "all" or len(root.args) != 1:
            return False
        loops = getattr(root.args[0], "generators", [])
        return (
            len(loops) == 1
            and not loops[0].ifs
            and isinstance(loops[0].iter, ast.Call)
            and called(loops[0].iter) == "zip"
        )

    def _item_judge(
        self, answer_type: AnswerType[Any]
    ) -> Callable[[Any, Any], tuple[float, list[bool]]] | None:
        plain = core(answer_type)
        if isinstance(plain, AMatrix) and self.part.accept and _equates_codes(self.part.accept.root):
            basis = OrUndecodable(ABasis(plain.field, plain.width, spare_rows=plain.is_check))
            return lambda value, key: (basis.overlap(value, key), basis.right_items(value, key))
        is_list = isinstance(answer_type, ListOf) and not isinstance(plain, SetOf)
        return partial(self._judge_items, plain) if is_list and self.is_itemwise and not self.needs else None

    def _judge_items(self, plain: Any, value: Sequence[Any], key: Sequence[Any]) -> tuple[float, list[bool]]:
        """The key stands in for an item that is missing or unread, so that the others are still tested."""
        is_given = [index < len(value) and not isinstance(value[index], BadLine) for index in range(len(key))]
        items = [value[index] if is_given[index] else key[index] for index in range(len(key))]
        loop = self.part.accept.root.args[0]  # type: ignore[union-attr]
        scope = with_answer(self.part, as_value(items, plain), self.context.let)
        marks = [False] * len(value)
        with suppress(*DEAD_ENDS):
            for index, inner in zip(
                range(len(key)), self.evaluator.scopes(loop.generators, scope), strict=False
            ):
                with suppress(*DEAD_ENDS):
                    if is_given[index]:
                        marks[index] = self.evaluator.holds(loop.elt, inner)
        return share(sum(marks), len(value), len(key)), marks


def with_answer(part: AnsweredPart, value: Any, scope: Scope) -> dict[str, Any]:
    """The scope of a part's `accept`."""
    return {"answer": value, **scope, part.name: value}


def _check_size(key: Any, is_upload: bool) -> None:
    if bulk(key) > (MAX_UPLOAD_CHARACTERS if is_upload else MAX_ANSWER_CHARACTERS):
        advice = "Ask for less." if is_upload else "Ask for less, or give the part upload: yes."
        raise ValueError(f"This answer is too long to hand in. {advice}")


def is_rounded(answer_type: AnswerType[Any]) -> bool:
    plain = core(answer_type)
    return isinstance(plain, LooseList) or (isinstance(plain, AReal) and bool(plain.tolerance))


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
    if not isinstance(answer_type, ListOf) or is_absent(key):
        return Uploadable(answer_type)
    if len(key) > MAX_LINES:
        raise ValueError(f"An upload has at most {MAX_LINES:,} lines, and this key has {len(key):,}.")
    return LineSet(answer_type.item) if isinstance(answer_type, SetOf) else Lines(answer_type.item, len(key))
