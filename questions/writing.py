"""Values written in a course's notation, as text or as LaTeX. Either reads back as the same value."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from engine.field import Element, Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.notation import Notation


def element_style(field: Field, notation: Notation) -> str:
    """The course's way of writing elements, or the nearest one that this field allows."""
    style = notation.elements
    if field.m == 1:
        return "integer"
    if style == "letters" and field.q != 4:
        style = "power"
    if (style == "power" and field.root is not field.primitive) or (style == "bits" and field.p > 10):
        return "polynomial"
    return style


def hex_width(field: Field) -> int:
    return len(f"{field.q - 1:X}")


@dataclass(frozen=True)
class Writer:
    notation: Notation
    is_latex: bool = False

    def __call__(self, value: Any, letter: str = "x") -> str:
        match value:
            case Element():
                return self.element(value)
            case Poly():
                return self.polynomial(value, letter)
            case Word():
                return self.word(value)
            case Matrix():
                return self.matrix(value)
            case Field():
                return rf"\mathrm{{GF}}({value.q})" if self.is_latex else str(value)
            case bool():
                return self.words("yes" if value else "no")
            case list() | tuple():
                return self.joined(self(item, letter) for item in value)
        return str(value)

    def words(self, text: str) -> str:
        return rf"\text{{{text}}}" if self.is_latex else text

    def joined(self, items: Iterable[str]) -> str:
        return (r",\ " if self.is_latex else ", ").join(items) or self.words("none")

    def braced(self, text: str) -> str:
        return rf"\{{{text}\}}" if self.is_latex else f"{{{text}}}"

    def power(self, base: str, exponent: int) -> str:
        if exponent in (0, 1):
            return base if exponent else "1"
        return f"{base}^{{{exponent}}}" if self.is_latex else f"{base}^{exponent}"

    def element(self, element: Element, style: str = "") -> str:
        field, symbol = element.field, self.notation.symbol
        match style or element_style(field, self.notation):
            case "power":
                return self.power(symbol, element.log) if element.value else "0"
            case "polynomial":
                return self._sum([str(digit) for digit in element.digits], symbol)
            case "hex":
                return self._upright(f"{element.value:0{hex_width(field)}X}")
            case "bits":
                return "".join(map(str, element.digits[::-1] if self.notation.high_first else element.digits))
            case "letters":
                return "01ab"[element.value]
        return str(element.value)

    def polynomial(self, polynomial: Poly, letter: str = "x") -> str:
        field = polynomial.field
        if field.m > 1 and letter == self.notation.symbol.lower():
            letter = "y"
        spelt = spellings(field, self)
        coefficients = [str(value) if value < 2 else spelt[value] for value in polynomial.coefficients]
        return self._sum(coefficients, letter)

    def word(self, word: Word) -> str:
        symbols = self.symbols(word)
        if self._packs(word.field):
            return self._upright("".join(symbols)) or self.words("none")
        return f"({self.joined(symbols)})" if self.is_latex else self.joined(symbols)

    def symbols(self, word: Word) -> list[str]:
        """Each symbol of a word, in the order that the course writes them."""
        spelt = spellings(word.field, self)
        symbols = [spelt[value] for value in word.symbols]
        return symbols[::-1] if self.notation.reverses_words else symbols

    def matrix(self, matrix: Matrix) -> str:
        return self._grid([self.symbols(row) for row in matrix.words], matrix.field)

    def code_matrix(self, matrix: Matrix) -> str:
        """A generator matrix, which a course of column vectors transposes."""
        return self._words(matrix, self.notation.uses_columns)

    def check_matrix(self, matrix: Matrix) -> str:
        return self._words(matrix, self.notation.transposes_check)

    def _words(self, matrix: Matrix, as_columns: bool) -> str:
        rows = [self.symbols(row) for row in matrix.words or [Word.zero(matrix.field, matrix.width)]]
        return self._grid(list(zip(*rows, strict=True)) if as_columns else rows, matrix.field)

    def _grid(self, rows: Sequence[Sequence[str]], field: Field) -> str:
        if self.is_latex:
            return r"\begin{pmatrix}" + r" \\ ".join(map(" & ".join, rows)) + r"\end{pmatrix}"
        return "; ".join(map(("" if self._packs(field) else ", ").join, rows))

    def _packs(self, field: Field) -> bool:
        return field.m == 1 and field.q <= 10

    def _upright(self, digits: str) -> str:
        return rf"\mathrm{{{digits}}}" if self.is_latex and not digits.isdigit() and digits else digits

    def _sum(self, coefficients: list[str], letter: str) -> str:
        terms = []
        for degree, coefficient in reversed(list(enumerate(coefficients))):
            if coefficient == "0":
                continue
            if degree == 0:
                terms.append(coefficient)
            else:
                shown = (
                    "" if coefficient == "1" else f"({coefficient})" if "+" in coefficient else coefficient
                )
                terms.append(shown + self.power(letter, degree))
        return " + ".join(terms) or "0"


@lru_cache(maxsize=128)
def spellings(field: Field, writer: Writer) -> list[str]:
    """How each element is written, by its integer code."""
    return [writer.element(element) for element in field]
