"""Why a student's answer is wrong, from the part's own functions and its `accept`. None states the key."""

import ast
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE
from questions.composed.answers.lists import BadLine, Lines
from questions.composed.context import Context
from questions.composed.evaluator import Scope
from questions.composed.function import all_functions
from questions.composed.operators import bulk
from questions.composed.parts import AnsweredPart
from questions.composed.syntax import COMPARISONS, called, names_in
from questions.composed.values import Structure, is_absent
from questions.composed.wording import written
from questions.writing import Writer

_MOST_SYMBOLS = 64
_SHORTFALLS = {
    "<": "which is too large",
    "<=": "which is too large",
    ">": "which is too small",
    ">=": "which is too small",
}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def of_answer(part: AnsweredPart, context: Context, value: Any, scope: Scope) -> str | None:
    """From the function that the answer calls, or that it calls for each item."""
    expression = context.question.let.get(part.answer.source.strip(), part.answer)
    recorder, root, writer = context.recorder(part.name), expression.root, Writer(context.notation)
    expression.value(recorder, scope)
    if isinstance(root, ast.ListComp | ast.List) and isinstance(value, tuple):
        nodes = root.elts if isinstance(root, ast.List) else [root.elt]
        calls = [call for call in recorder.calls if call.node in nodes]
        if len(calls) != len(value):
            return None
        for number, (item, call) in enumerate(zip(value, calls, strict=True), start=1):
            if call.function.give_reason and item != call.result and not is_absent(item):
                reason = call.function.give_reason(writer, item, *call.arguments)
                return reason and f"Item {number}: {reason}"
    for call in recorder.calls:
        if call.node is root and call.function.give_reason and type(value) in _sorts_like(call.result):
            return call.function.give_reason(writer, value, *call.arguments)
    return None


def _sorts_like(result: Any) -> tuple[type, ...]:
    return (Word,) if is_absent(result) else (type(result), *type(result).__bases__)


def of_accept(part: AnsweredPart, context: Context, scope: Scope) -> str | None:
    assert part.accept
    return _Failure(context, {part.name, "answer"}).of(part.accept.root, scope)


class _Failure:
    """Finds the first condition that fails, and says what the student's own value gives there."""

    def __init__(self, context: Context, theirs: set[str]) -> None:
        self.evaluator = context.evaluator()
        self.writer = Writer(context.notation)
        self.own_names = theirs
        # With the names that run through the student's value in a loop.
        self.theirs = set(theirs)

    def of(self, node: ast.expr, scope: Scope) -> str | None:
        if self.evaluator.holds(node, scope):
            return None
        match node:
            case ast.BoolOp(op=ast.And()):
                failing = next(each for each in node.values if not self.evaluator.holds(each, scope))
                return self.of(failing, scope)
            case ast.Call(args=[ast.GeneratorExp() | ast.ListComp() as loop]) if called(node) == "all":
                return self._of_loop(loop, scope)
            case ast.Compare(ops=[sign], comparators=[right]):
                return self._of_comparison(node.left, COMPARISONS[type(sign)], right, scope)
            case ast.Call() | ast.UnaryOp(op=ast.Not(), operand=ast.Call()):
                return self._of_test(node if isinstance(node, ast.Call) else node.operand, scope)
        return None

    def _of_loop(self, loop: ast.GeneratorExp | ast.ListComp, scope: Scope) -> str | None:
        for each in loop.generators:
            if self._is_theirs(each.iter) and not (
                isinstance(each.iter, ast.Call) and called(each.iter) == "zip"
            ):
                self.theirs |= names_in(each.target)
            elif self._is_theirs(each.iter) and isinstance(each.target, ast.Tuple):
                pairs = zip(each.target.elts, each.iter.args, strict=False)  # type: ignore[attr-defined]
                self.theirs |= {
                    name for target, source in pairs if self._is_theirs(source) for name in names_in(target)
                }
        for inner in self.evaluator.scopes(loop.generators, scope):
            if not self.evaluator.holds(loop.elt, inner):
                return self.of(loop.elt, inner)
        return None

    def _is_theirs(self, node: ast.expr) -> bool:
        return not self.theirs.isdisjoint(names_in(node))

    def _of_comparison(self, left: ast.expr, sign: str, right: ast.expr, scope: Scope) -> str | None:
        if not self._is_theirs(left) and sign not in ("in", "not in"):
            left, sign, right = right, _MIRRORED.get(sign, sign), left
        if not self._is_theirs(left):
            return None
        found, wanted = self.evaluator.value(left, scope), self.evaluator.value(right, scope)
        if isinstance(wanted, Structure) and sign == "in":
            return wanted.why_lacks(found, self.writer)
        if isinstance(wanted, Structure) and sign == "==" and not self._is_theirs(right):
            return wanted.why_differs(found, self.writer)
        subject = self._subject(left, scope)
        if not subject or isinstance(found, Structure) or bulk(found) > _MOST_SYMBOLS:
            return None
        shortfall = _SHORTFALLS.get(sign, "which is not what is asked")
        if other := self._is_theirs(right) and self._subject(right, scope):
            shortfall = f"but {other} is {written(wanted, self.writer)}"
        elif sign == "==" and isinstance(right, ast.Constant) and right.value == 0:
            shortfall = "not 0"
        return f"{subject[0].upper()}{subject[1:]} is {written(found, self.writer)}, {shortfall}."

    def _of_test(self, node: ast.expr, scope: Scope) -> str | None:
        """A yes-or-no function's own reason, as if the student had claimed the opposite of its result."""
        assert isinstance(node, ast.Call)
        function = all_functions().get(called(node))
        if not function or not self._is_theirs(node):
            return None
        arguments = [self.evaluator.value(each, scope) for each in node.args]
        result = self.evaluator.value(node, scope)
        if function.give_reason and not node.keywords and isinstance(result, bool):
            reason = function.give_reason(self.writer, not result, *function.checked(arguments, {}))
            if reason:
                return reason
        if function.name.startswith("is_"):
            quality = function.name.removeprefix("is_").replace("_", " ").replace("mds", "MDS")
            subject = self._subject(node.args[0], scope) or "what your answer gives"
            return f"{subject[0].upper()}{subject[1:]} is {'' if result else 'not '}{quality}."
        return None

    def _subject(self, node: ast.expr, scope: Scope) -> str | None:
        """The node in words. A difference from a hidden value would give that away, so it has none."""
        if isinstance(node, ast.Name) and node.id in self.own_names:
            return "your answer"
        if isinstance(node, ast.Name) and node.id in self.theirs:
            return (
                written(scope[node.id], self.writer) if bulk(scope[node.id]) <= _MOST_SYMBOLS else "an item"
            )
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mod) and self._is_theirs(node.right):
            return "the remainder on division by your answer" if self._subject(node.right, scope) else None
        if not isinstance(node, ast.Call):
            return None
        arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
        if called(node) in self.own_names and isinstance(scope[called(node)], Poly):
            return f"your polynomial at {written(self.evaluator.value(arguments[0], scope), self.writer)}"
        function = all_functions().get(called(node))
        if function and function.name in ("code", "cyclic_code", "set", "list", "sorted"):
            return "your code" if "code" in function.name else self._subject(arguments[0], scope)
        words = [
            self._subject(each, scope) if self._is_theirs(each) else "the given one" for each in arguments
        ]
        if not function or not function.phrase or None in words:
            return None
        return function.phrase.format(*words, *["it"] * 4)


def of_lines(
    part: AnsweredPart, context: Context, lines: Lines, value: Sequence[Any], key: Sequence[Any]
) -> str | None:
    """What the wrong lines of an upload have in common."""
    marks = lines.right_items(value, key)
    wrong = [index for index, is_right in enumerate(marks[: len(key)]) if not is_right]
    sentences = []
    if len(value) != len(key):
        sentences.append(f"The file has {len(value):,} lines, where {len(key):,} are needed.")
    if wrong:
        sentences.append(_misplacement(lines, value, key, wrong) or _failing_cases(part, context, key, wrong))
        first = value[wrong[0]]
        cause = f", which cannot be read: {first.cause}" if isinstance(first, BadLine) else "."
        sentences.append(f"The first wrong line is line {wrong[0] + 1:,}{cause}")
    return " ".join(filter(None, sentences))


def _misplacement(lines: Lines, value: Sequence[Any], key: Sequence[Any], wrong: list[int]) -> str:
    def explains(rearranged: Sequence[Any], shift: int = 0) -> bool:
        places = [index for index in range(wrong[0], len(value)) if 0 <= index + shift < len(rearranged)]
        mended = sum(lines.is_right(value[index], rearranged[index + shift]) for index in places)
        return len(wrong) > 1 and mended > 1 and mended >= 0.9 * len(places)

    backwards = [each.reversed() if isinstance(each, Word) else each for each in key]
    if explains(backwards):
        return "Your words are right but reversed: check which end of a word comes first."
    if explains(key[::-1]):
        return "Your lines are right but in reverse order."
    for shift, cause in ((1, "one is missing"), (-1, "there is one too many, such as a heading")):
        if explains(key, shift):
            return f"Your lines are right but shifted by a line, from line {wrong[0] + 1:,} on: {cause}."
    return ""


def _failing_cases(part: AnsweredPart, context: Context, key: Sequence[Any], wrong: list[int]) -> str:
    cases = defaultdict(set)
    for index, name in _cases(part, context, key):
        cases[name].add(index)
    failed = set(wrong)
    failing = [name for name, members in cases.items() if members <= failed and len(members) < len(key)]
    # A case that lies within another that fails says nothing more.
    widest = [name for name in failing if not any(cases[name] < cases[other] for other in failing)]
    widest.sort(key=lambda name: -len(cases[name]))
    return (
        f"Your program fails on {' and on '.join(f'every {name}' for name in widest[:3])}." if widest else ""
    )


def _cases(part: AnsweredPart, context: Context, key: Sequence[Any]) -> Iterator[tuple[int, str]]:
    """Each line's kinds of input: those that the author names, or else those of a decoder."""
    if part.cases:
        for index, names in enumerate(part.cases.value(context.evaluator(), context.let)):
            yield from ((index, name) for name in ([names] if isinstance(names, str) else names) if name)
        return
    for name in part.answer.names:
        inputs = context.let.get(name)
        if isinstance(inputs, tuple) and len(inputs) == len(key) and all(isinstance(w, Word) for w in inputs):
            yield from _decoding_cases(inputs, key, context.notation.reverses_words)


def _decoding_cases(
    inputs: Sequence[Word], key: Sequence[Any], is_reversed: bool
) -> Iterator[tuple[int, str]]:
    for index, (received, decoded) in enumerate(zip(inputs, key, strict=True)):
        if decoded is UNDECODABLE:
            yield index, "word with too many errors to correct"
        elif isinstance(decoded, Word) and len(decoded) == len(received) and decoded.field is received.field:
            error = (received - decoded).reversed() if is_reversed else received - decoded
            count = error.weight
            yield index, f"word with {count or 'no'} error{'s' * (count != 1)}"
            if count:
                yield index, "word with any error"
            for place, end in ((0, "first"), (-1, "last")):
                if error.symbols[place]:
                    yield index, f"word with an error in the {end} place"
