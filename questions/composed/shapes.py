"""What a value could have been in another variant.

A page must look the same whether or not the word can be decoded, and whether or not a set is empty. So such
an expression is evaluated twice more: as if every decoder succeeded, and as if every one gave up.
"""

import ast
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, get_args, get_origin

from engine.field import Element, Field
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE
from questions.composed.errors import Fault
from questions.composed.evaluator import Comprehension, Evaluator, Scope
from questions.composed.expression import Expression
from questions.composed.function import Function
from questions.composed.syntax import names_in
from questions.composed.values import Position, is_absent
from questions.notation import Notation
from questions.writing import Writer

_ABSENT = {"undecodable", "none_exists"}


def has_shape(value: Any) -> bool:
    """Whether a type can be told from the value.

    >>> has_shape((UNDECODABLE, 3)), has_shape((frozenset(),))
    (True, False)
    """
    if isinstance(value, tuple | frozenset):
        return any(map(has_shape, value))
    return not is_absent(value)


class Shapes:
    def __init__(self, literals: Notation, tex: Writer) -> None:
        self.at_best: dict[str, Any] = {}
        self.at_worst: dict[str, Any] = {}
        self._doubtful = {"undecodable"}
        self._optimist = _Optimist(literals, tex)
        self._pessimist = _Pessimist(literals, tex)

    def of(self, expression: Expression, value: Any, letters: Scope) -> tuple[Any, Any]:
        """The value at best and at worst. Where either cannot be found, the true one stands in."""
        best = worst = value
        if not has_shape(value):
            with suppress(Fault):
                best = self._optimist.value(expression.root, {**self.at_best, **letters})
        gives_up = any(function.may_give_up for function in expression.functions)
        if gives_up or not self._doubtful.isdisjoint(expression.names):
            with suppress(Fault):
                worst = self._pessimist.value(expression.root, {**self.at_worst, **letters})
        return best, worst

    def note(self, name: str, best: Any, worst: Any) -> None:
        self.at_best[name], self.at_worst[name] = best, worst
        if worst is UNDECODABLE or (isinstance(worst, tuple | frozenset) and UNDECODABLE in worst):
            self._doubtful.add(name)
        else:
            self._doubtful.discard(name)


class _Pessimist(Evaluator):
    def run(self, node: ast.Call, function: Function[..., Any], arguments: tuple[Any, ...]) -> Any:
        if not function.may_give_up:
            return super().run(node, function, arguments)
        gives_list = get_origin(function.annotations["return"]) in (list, tuple)
        return (UNDECODABLE,) if gives_list else UNDECODABLE

    def conditional(self, node: ast.IfExp, scope: Scope) -> Any:
        for branch in (node.body, node.orelse):
            if "undecodable" in names_in(branch):
                return self.value(branch, scope)
        return super().conditional(node, scope)


class _Optimist(Evaluator):
    def run(self, node: ast.Call, function: Function[..., Any], arguments: tuple[Any, ...]) -> Any:
        result = super().run(node, function, arguments)
        if has_shape(result):
            return result
        if function.make_stand_in:
            return function.make_stand_in(*arguments)
        stand_in = _stand_in(function.annotations.get("return"), arguments)
        return result if stand_in is None else stand_in

    def conditional(self, node: ast.IfExp, scope: Scope) -> Any:
        value = super().conditional(node, scope)
        for branch in (node.body, node.orelse):
            if not has_shape(value) and getattr(branch, "id", "") not in _ABSENT:
                with suppress(Fault):
                    value = self.value(branch, scope)
        return value

    def lazily(self, node: Comprehension, scope: Scope) -> Iterator[Any]:
        """Where nothing passes the conditions, the first item stands in."""
        items = list(super().lazily(node, scope))
        if items:
            return iter(items)
        loops = [ast.comprehension(loop.target, loop.iter, [], 0) for loop in node.generators]
        first = next(self.scopes(loops, scope), None)
        return iter(() if first is None else [self.value(node.elt, first)])


def _stand_in(annotation: Any, arguments: tuple[Any, ...]) -> Any:
    """A value of the annotated type, over the field of the arguments, and as long as their last word."""
    fields = [each if isinstance(each, Field) else getattr(each, "field", None) for each in arguments]
    field = next(filter(None, reversed(fields)), None)
    word = next((each for each in reversed(arguments) if isinstance(each, Word)), None)
    if get_args(annotation):
        inner = [_stand_in(each, arguments) for each in get_args(annotation)]
        item = next((each for each in inner if each is not None), None)
        if item is None or get_origin(annotation) not in (list, tuple, set, frozenset):
            return item
        return frozenset([item]) if get_origin(annotation) in (set, frozenset) else (item,)
    if annotation is int:
        return 0
    if word is not None and annotation in (Word, Position):
        return Word.zero(word.field, len(word)) if annotation is Word else Position(0, len(word))
    if field is not None and annotation in (Element, Poly):
        return field.zero if annotation is Element else Poly(field)
    return None
