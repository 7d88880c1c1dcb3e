"""Why a student's answer is wrong, from the part's own functions and its `accept`. None states the key."""

import ast
from typing import Any

from engine.poly import Poly
from engine.word import Word
from questions.composed.context import Context
from questions.composed.evaluator import Lambda, Scope
from questions.composed.function import all_functions
from questions.composed.operators import bulk
from questions.composed.parts import AnsweredPart
from questions.composed.syntax import COMPARISONS, called, names_in
from questions.composed.values import Position, Structure, is_absent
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
        self.shown = context.question.shown_names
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
            case ast.Call() if isinstance(test := scope.get(called(node)), Lambda):
                return self._of_lambda(test, node.args, scope)
            case ast.Compare(ops=[sign], comparators=[right]):
                return self._of_comparison(node.left, COMPARISONS[type(sign)], right, scope)
            case ast.Call() | ast.UnaryOp(op=ast.Not(), operand=ast.Call()):
                return self._of_test(node if isinstance(node, ast.Call) else node.operand, scope)
        return None

    def _of_lambda(self, test: Lambda, arguments: list[ast.expr], scope: Scope) -> str | None:
        inner, own, theirs = dict(test.scope), set(), set()
        for parameter, argument in zip(test.node.args.args, arguments, strict=True):
            inner[parameter.arg] = self.evaluator.value(argument, scope)
            if self._is_theirs(argument):
                theirs.add(parameter.arg)
            if getattr(argument, "id", "") in self.own_names:
                own.add(parameter.arg)
        self.own_names, self.theirs = own, theirs
        return self.of(test.node.body, inner)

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
            is_missing = sign == "in" and getattr(left, "id", "") in self.shown
            holder = self._subject(right, scope) if is_missing else None
            return holder and _sentence(f"{holder} does not hold {self._written(left, scope)}")
        found, wanted = self.evaluator.value(left, scope), self.evaluator.value(right, scope)
        if isinstance(wanted, Structure) and sign == "in":
            return wanted.why_lacks(found, self.writer)
        if isinstance(wanted, Structure) and sign == "==" and not self._is_theirs(right):
            return wanted.why_differs(found, self.writer)
        subject = self._subject(left, scope)
        if subject and isinstance(found, Structure) and sign == "==":
            other = self._subject(right, scope)
            return other and _sentence(f"{subject} is not {other}")
        if subject == "your answer" and sign not in _SHORTFALLS:
            return None
        if not subject or isinstance(found, Structure) or bulk(found) > _MOST_SYMBOLS:
            return None
        shortfall = _SHORTFALLS.get(sign, "which is not what is asked")
        if self._is_theirs(right) and (other := self._subject(right, scope)):
            shortfall = f"but {other} is {written(wanted, self.writer)}"
        elif sign == "==" and isinstance(right, ast.Constant) and right.value == 0:
            shortfall = "not 0"
        return _sentence(f"{subject} is {written(found, self.writer)}, {shortfall}")

    def _written(self, node: ast.expr, scope: Scope) -> str:
        return written(self.evaluator.value(node, scope), self.writer)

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
            return _sentence(f"{subject} is {'' if result else 'not '}{quality}")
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
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
            return self._inner_product(node, scope)
        if isinstance(node, ast.Subscript) and isinstance(
            word := self.evaluator.value(node.value, scope), Word
        ):
            whole = self._subject(node.value, scope)
            if isinstance(node.slice, ast.Slice) or not whole:
                return None
            place = Position(self.evaluator.value(node.slice, scope) % len(word), len(word))
            return f"position {written(place, self.writer)} of {whole}"
        if not isinstance(node, ast.Call):
            return None
        arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
        if called(node) in self.own_names and isinstance(scope[called(node)], Poly):
            return f"your polynomial at {self._written(arguments[0], scope)}"
        function = all_functions().get(called(node))
        if function and function.name in ("code", "cyclic_code", "set", "list", "sorted"):
            return "your code" if "code" in function.name else self._subject(arguments[0], scope)
        words = [
            self._subject(each, scope) if self._is_theirs(each) else "the given one" for each in arguments
        ]
        if not function or not function.phrase or None in words:
            return None
        return function.phrase.format(*words, *["it"] * 4)

    def _inner_product(self, node: ast.BinOp, scope: Scope) -> str | None:
        sides = [node.left, node.right]
        theirs = [self._subject(side, scope) for side in sides if self._is_theirs(side)]
        if len(theirs) != 1 or not all(isinstance(self.evaluator.value(side, scope), Word) for side in sides):
            return None
        return theirs[0] and f"the inner product of {theirs[0]} with one of the given words"


def _sentence(words: str) -> str:
    return f"{words[0].upper()}{words[1:]}."
