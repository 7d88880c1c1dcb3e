import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from engine.field import Element, Field
from engine.word import Word
from questions.answers.base import AnswerType, Mistake, differences
from questions.answers.elements import LOST_SIGN, AnElement, element_conventions, element_hints, radix_of
from questions.errors import Unreadable
from questions.limits import MAX_LENGTH
from questions.notation import Notation
from questions.reading import lists
from questions.reading.algebra import Algebra, printed_elements, printed_polynomial
from questions.reading.numerals import unpacked
from questions.reading.statements import readings
from questions.reading.tree import Phrase
from questions.writing import Writer

_ZERO = re.compile("0|(?:the )?(?:all[- ])?zero(?:e?s)?(?: (?:code)?word| vector)?|all 0'?s", re.IGNORECASE)

BACKWARDS = Mistake(
    "word reversed", "This word is written backwards. Check which end this course starts from."
)


def printed_symbols(text: str, field: Field, notation: Notation, length: int | None) -> tuple[int, ...]:
    """A row as we or a program print it. Raises `LookupError` for any other text."""
    listed = text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text
    texts: Sequence[str]
    if field.m == 1 and field.q <= 10 and listed.isdigit():
        texts = listed
    elif "," in listed or "\n" in listed:
        texts = [each.strip(" ") for each in listed.split(",")]
    else:
        texts = listed.split("\t") if "\t" in listed else listed.split()
    if len(texts) == 1 and notation.elements == "hex" and field.q == 256 and length != 1:
        texts = [listed[start : start + 2] for start in range(0, len(listed), 2)]
    if length not in (None, len(texts)) or not 1 < len(texts) <= MAX_LENGTH:
        raise LookupError
    printed = printed_elements(field, notation)
    return tuple([printed[each].value for each in texts])


def symbol_phrases(phrase: Phrase, field: Field, notation: Notation, length: int | None) -> list[Phrase]:
    """The symbols of a row, in the order that they were typed."""
    inside = phrase.unwrapped()
    pieces = lists.pieces(inside)
    # With commas between the symbols, the space in "2 α" ends nothing.
    if length != len(pieces) and 1 < len(cells := lists.cells(inside)) < len(pieces):
        is_each_one = all(readings(AnElement(field).value, cell, notation) for cell in cells)
        pieces = cells if len(cells) == length or (not length and is_each_one) else pieces
    pieces = unpacked(pieces, field, notation, length)
    if not 0 < len(pieces) <= MAX_LENGTH:
        raise phrase.error(f"{{}} must have from 1 to {MAX_LENGTH} symbols.")
    return pieces


def read_symbols(phrase: Phrase, field: Field, notation: Notation, length: int | None) -> tuple[int, ...]:
    return symbol_values(
        symbol_phrases(phrase, field, notation, length), phrase, AnElement(field), notation, length
    )


def symbol_values(
    pieces: list[Phrase], whole: Phrase, symbol: AnElement, notation: Notation, length: int | None
) -> tuple[int, ...]:
    values: dict[str, int] = {}
    for piece in pieces:
        if piece.text not in values:
            # Words beside one symbol are about the whole row.
            read = symbol.stated if piece.find(("=",)) and len(pieces) > 1 else symbol.value
            values[piece.text] = read(piece, notation).value
    if length not in (None, len(pieces)):
        count = f"{len(pieces)} symbol{'s' * (len(pieces) != 1)}"
        raise whole.error(f"{{}} has {count}, where {length} are needed.")
    return tuple([values[piece.text] for piece in pieces])


class _AConstant(AnElement):
    """One symbol, which cannot be a word of several with spaces between."""

    def value(self, phrase: Phrase, notation: Notation) -> Element:
        if len(lists.pieces(phrase)) > 1:
            raise phrase.error("{} is not one symbol.")
        return super().value(phrase, notation)


@dataclass(frozen=True)
class AWord(AnswerType[Word]):
    """Leave the length out where it would give an answer away."""

    field: Field
    length: int | None = None

    nouns = frozenset(("word", "vector", "polynomial", "pattern"))

    def read(self, text: str, notation: Notation) -> Word:
        try:
            return super().read(text, notation)
        except Unreadable:
            # Alone, an element is a constant polynomial. In a list it would be unclear.
            if self.length and notation.polynomial_words:
                with suppress(Unreadable):
                    return Word.sparse(
                        self.field, self.length, {0: _AConstant(self.field).read(text, notation)}
                    )
            raise

    def recognise(self, text: str, notation: Notation) -> Word:
        if self.length and notation.polynomial_words and "x" in text:
            polynomial = printed_polynomial(text, self.field, notation)
            if polynomial.degree < self.length:
                return Word.from_poly(polynomial, self.length)
        return self.in_order(printed_symbols(text, self.field, notation, self.length), notation)

    def in_order(self, typed: tuple[int, ...], notation: Notation) -> Word:
        return Word(self.field, typed[::-1] if notation.reverses_words else typed)

    def stated(self, phrase: Phrase, notation: Notation) -> Word:
        """Also `c0 = 1, c1 = 0`."""
        pairs = lists.numbered(phrase.unwrapped())
        if not pairs:
            return super().stated(phrase, notation)
        ordered = sorted(pairs, key=lambda pair: pair[0], reverse=notation.reverses_words)
        numbers = sorted(number for number, _ in pairs)
        # Where the highest degree comes first, c0 typed first could be either end.
        is_clear = pairs == ordered or not notation.reverses_words
        if not is_clear or numbers != list(range(numbers[0], numbers[0] + len(pairs))):
            raise phrase.error("List the symbols of {} in order, without labels.")
        symbols = [symbol for _, symbol in ordered]
        return self.in_order(
            symbol_values(symbols, phrase, AnElement(self.field), notation, self.length), notation
        )

    def value(self, phrase: Phrase, notation: Notation) -> Word:
        phrase = lists.untransposed(phrase)
        if self.length and _ZERO.fullmatch(phrase.text):
            return Word.zero(self.field, self.length)
        # A binary literal starts at its top bit, so it is a word only where words start there too.
        is_literal = self.field.q == 2 and re.fullmatch("0b[01]+", phrase.text)
        if is_literal and (notation.high_first or not notation.polynomial_words):
            phrase = phrase.respelt(lambda atom: atom[2:])
        algebra = Algebra(self.field, notation, is_constant=False)
        if not (notation.polynomial_words and Algebra(self.field, notation).has_variable(phrase)):
            return self.in_order(read_symbols(phrase, self.field, notation, self.length), notation)
        polynomial = algebra.polynomial(phrase, expanded=True)
        length = self.length or max(1, polynomial.degree + 1)
        if polynomial.degree >= length:
            raise phrase.error(f"{{}} must have degree below {length}.")
        return Word.from_poly(polynomial, length)

    def parse_all(self, items: list[Phrase], notation: Notation) -> tuple[Word, ...]:
        # 0, 0, 0 is one word, and not the zero word three times.
        if self.length != 1 and len(items) > 1 and all(item.text == "0" for item in items):
            raise items[0].error(f"{{}} has 1 symbol, where {self.length or 'more'} are needed.")
        return super().parse_all(items, notation)

    def is_value(self, name: Phrase, notation: Notation) -> bool:
        return not Algebra(self.field, notation).has_variable(name) and super().is_value(name, notation)

    def radix(self, notation: Notation) -> str:
        return radix_of(self.field, notation)

    def write(self, value: Word, writer: Writer) -> str:
        return writer.word(value)

    def hint(self, notation: Notation) -> str:
        form = f"{self.length or 'the'} {element_hints(self.field, notation)[1]}"
        form += ", separated by commas" * (self.field.q > 2)
        if notation.polynomial_words:
            end = "high" if notation.high_first else "low"
            return f"{form}, {end} degree first, or the word as a polynomial"
        return form

    def plural_hint(self, notation: Notation) -> str:
        return f"words of {f'{self.length} ' if self.length else ''}{element_hints(self.field, notation)[1]}"

    def conventions(self, notation: Notation) -> Iterable[str]:
        yield from element_conventions(self.field, notation)
        if notation.polynomial_words:
            end = "highest" if notation.high_first else "lowest"
            yield f"A word lists the coefficients of its polynomial, from the {end} degree."

    def spoiled(self, value: Word) -> Word:
        return value + Word.sparse(self.field, len(value), {len(value) // 2: self.field.one})

    def is_empty(self, value: Word) -> bool:
        return not value.weight

    def is_near(self, value: Word, expected: Word) -> bool:
        return differences(value.symbols, expected.symbols) <= 1

    def mistakes(self, expected: Word, notation: Notation) -> Iterable[tuple[Mistake, Word]]:
        yield BACKWARDS, expected.reversed()
        if self.field.p > 2:
            yield LOST_SIGN, -expected


@dataclass(frozen=True)
class AShortenedWord(AWord):
    """As many symbols as are listed. A polynomial shows no length, so it fills all the places."""

    def recognise(self, text: str, notation: Notation) -> Word:
        return self.in_order(printed_symbols(text, self.field, notation, None), notation)

    def value(self, phrase: Phrase, notation: Notation) -> Word:
        is_full = phrase.text.isdigit() and len(phrase.text) == self.length
        if is_full or Algebra(self.field, notation).has_variable(phrase):
            return super().value(phrase, notation)
        return AWord(self.field).value(phrase, notation)
