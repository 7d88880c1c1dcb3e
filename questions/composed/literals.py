"""A drawn value as an expression that makes it again, so that a stored problem means the same for ever."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from engine.field import Element, Field
from engine.fields import GF
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge
from questions.composed.evaluator import Scope
from questions.composed.operators import bulk
from questions.composed.values import Factors, Position, Structure, in_order, is_absent, noun
from questions.writing import Writer


class Literals:
    """A field that has a name in `scope` goes by that name."""

    def __init__(self, writer: Writer, scope: Scope) -> None:
        self.writer = writer
        self.scope = scope

    def __call__(self, value: Any) -> str:
        match value:
            case bool():
                return "yes" if value else "no"
            case Position():
                return f"position({int(value)}, {value.length})"
            case int() | Fraction():
                return str(value)
            case float():
                return f"{value!r} * 1^0.5"
            case str():
                return _quoted(value)
            case Field():
                return self._field(value)
            case Element() | Word() | Poly() | Matrix():
                return self._in_a_field(value)
            case Factors() if value:
                return f"factors({' * '.join(map(self, value))})"
            case frozenset():
                return f"set({self(in_order(value))})"
            case tuple() | list():
                return self._list(value)
            case Structure():
                return value.literal(self)
        if is_absent(value):
            return str(value.name).lower()
        raise ValueError(f"What is drawn cannot be {noun(type(value))}. Draw its ingredients first.")

    def _field(self, field: Field) -> str:
        for name, value in self.scope.items():
            if value is field:
                return name
        if field.m == 1:
            return f"GF({field.q})"
        return f'GF({field.q}, "{self.writer(Poly(GF(field.p), field.modulus))}")'

    def _in_a_field(self, value: Element | Word | Poly | Matrix) -> str:
        charge(bulk(value))
        field = self._field(value.field)
        if isinstance(value, Matrix):
            if not value.height:
                return f'matrix({field}, "none", {value.width})'
            text = self.writer.code_matrix(value)
            return f'matrix({field}, "{text}"{f", {value.width}" * (1 in (value.width, value.height))})'
        maker = {Element: "element", Word: "word", Poly: "poly"}[type(value)]
        return f'{maker}({field}, "{self.writer(value)}")'

    def _list(self, items: Iterable[Any]) -> str:
        items = tuple(items)
        field = getattr(items[0], "field", None) if items else None
        if len(items) > 1 and all(
            isinstance(each, Word) and each.field is field and len(each) for each in items
        ):
            charge(bulk(items))
            return f'words({self._field(items[0].field)}, "{"; ".join(map(self.writer, items))}")'
        charge(20 * len(items))
        return f"[{', '.join(map(self, items))}]"


def _quoted(text: str) -> str:
    for opening, closing in ('""', "''", "“”"):
        if closing not in text:
            return opening + text + closing
    raise ValueError("Text that is drawn cannot hold every sort of quotation mark.")
