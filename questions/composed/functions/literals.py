"""Fields and literals.

Text is read as a student's answer is, in the template's notation. In a list, a whole number stands for the
element with that number: its remainder in a prime field, and its coefficients in base p in any other.
"""

import re
from collections.abc import Sequence

from engine import fields
from engine.field import Element, Field
from engine.integers import prime_power
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import AMatrix, AnElement, APolynomial, AWord, ListOf
from questions.composed.budget import charge, charge_once, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import charge_matrix, require_between, require_field, stacked
from questions.composed.values import Position
from questions.given import Given, course_field
from questions.limits import MAX_ANSWER_CHARACTERS, MAX_FIELD_SIZE
from questions.notation import Notation
from questions.reading.algebra import printed_elements

Symbols = Sequence[Element | int]
_READING = 30


@function("GF")
def field_of_size(q: int, modulus: str | Poly | None = None, *, notation: Notation) -> Field:
    """The field of q elements. The modulus is the course's own by default, or else the least primitive one.

    Example:
        modulus(GF(8, "x^3+x^2+1")) == poly(GF(2), "x^3+x^2+1")
    """
    require_between("The size of a field", q, 2, MAX_FIELD_SIZE)
    p, m = prime_power(q)
    charge_once((q, modulus), q * (40 if m == 1 else 300), 20 * q)
    if modulus is None:
        return course_field(q, notation) or fields.GF(q)
    if isinstance(modulus, Poly):
        require_field(fields.GF(p), modulus)
        return fields.GF(q, modulus.coefficients)
    return Given({"q": str(q), "modulus": modulus}, notation).field()


@function()
def element(field: Field, value: str | int | Element, *, notation: Notation) -> Element:
    """An element of the field.

    Example:
        element(GF(8), "a^3") == element(GF(8), "a+1") == element(GF(8), 3)
    """
    if not isinstance(value, str):
        return field(_number(field, value))
    charge(_READING * (len(value) + 10))
    return AnElement(field).read(value, notation)


@function()
def word(
    field: Field, symbols: str | Poly | Symbols, length: int | None = None, *, notation: Notation
) -> Word:
    """A word from text, a list of symbols or a polynomial. A length pads it with zeros at the high end.

    Example:
        word(GF(3), "0120") == word(GF(3), [0, 1, -1], length=4)
        word(GF(2), poly(GF(2), "1+x"), 3) == word(GF(2), "110")
    """
    if isinstance(symbols, str):
        values = _read_word(field, symbols, notation, length).symbols
    else:
        values = _numbers(field, symbols)
    length = len(values) if length is None else length
    if length < len(values):
        raise ValueError(f"{len(values)} symbols do not fit in {length} places.")
    charge_words(1, length)
    return Word(field, values + (0,) * (length - len(values)))


@function()
def words(field: Field, text: str, *, notation: Notation) -> Sequence[Word]:
    """A list of words. Where a word has commas of its own, or the list is long, end each with a semicolon.

    Example:
        words(GF(2), "000, 111")[1] == word(GF(2), "111")
        len(words(GF(11), "1, 10; 2, 9; 3, 8")) == 3
    """
    lines = [line for line in re.split("[;\n]", text) if line.strip()]
    if len(lines) > 1 or ";" in text:
        return [_read_word(field, line.strip(), notation) for line in lines]
    if field.m == 1 and field.q <= 10 and len(text) > MAX_ANSWER_CHARACTERS:
        return [_read_word(field, piece, notation) for piece in re.split(r"[\s,]+", text.strip(" ,[]{}"))]
    charge(_READING * (len(text) + 10), 2 * len(text))
    return ListOf(AWord(field)).read(text, notation)


@function()
def poly(field: Field, coefficients: str | Poly | Symbols, *, notation: Notation) -> Poly:
    """A polynomial from text, or from a word or a list of coefficients, lowest degree first.

    Example:
        poly(GF(2), "x^3+x+1") == poly(GF(2), [1, 1, 0, 1])
    """
    if not isinstance(coefficients, str):
        return Poly(field, _numbers(field, coefficients))
    charge(_READING * (len(coefficients) + 10) + 20_000 * coefficients.count("("), 1024)
    return APolynomial(field, expanded=False).read(coefficients, notation)


@function()
def matrix(
    field: Field, rows: str | Sequence[Symbols], width: int | None = None, *, notation: Notation
) -> Matrix:
    """A matrix from text, or from a list of rows. One with no rows needs its width.

    Example:
        matrix(GF(2), "101; 011") == matrix(GF(2), [[1, 0, 1], [0, 1, 1]])
    """
    if width is not None:
        require_between("The width", width, 1)
    if isinstance(rows, str):
        if len(rows) > MAX_ANSWER_CHARACTERS and not notation.uses_columns:
            return stacked(words(field, rows, notation=notation))
        charge(_READING * (len(rows) + 10), 2 * len(rows))
        return AMatrix(field, width).read(rows, notation)
    if not rows and width:
        charge_matrix(1, width)
        return Matrix(field, (), width)
    return stacked(word(field, row, width, notation=notation) for row in rows)


@function()
def position(place: int, length: int) -> Position:
    """A place in a word of this length, counted from 0. It is shown and typed as the course counts.

    Example:
        word(GF(2), "001")[position(2, 3)] == 1
    """
    require_between("The position", place, 0, length - 1)
    return Position(place, length)


def _number(field: Field, symbol: Element | int) -> int:
    if isinstance(symbol, int):
        return symbol % field.p if field.m == 1 else field(symbol).value
    # A prime field lies within its extensions.
    if symbol.field.p != field.p or symbol.value >= field.p:
        require_field(field, symbol)
    return symbol.value


def _numbers(field: Field, symbols: Poly | Symbols) -> tuple[int, ...]:
    if isinstance(symbols, Poly):
        symbols = [symbols.field(value) for value in symbols.coefficients]
    charge_words(3, len(symbols))
    return tuple([_number(field, symbol) for symbol in symbols])


def _read_word(field: Field, text: str, notation: Notation, length: int | None = None) -> Word:
    """A lab has thousands of words just as we print them, and those need no parsing."""
    printed = printed_elements(field, notation)
    pieces = list(text) if field.m == 1 and field.q <= 10 else text.split(", ")
    if len(pieces) > 1 and printed.keys() >= set(pieces):
        charge_words(1, len(pieces))
        symbols = tuple([printed[piece].value for piece in pieces])
        return Word(field, symbols[::-1] if notation.reverses_words else symbols)
    charge(_READING * (len(text) + 10), 1024)
    return AWord(field, length).read(text, notation)
