from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from engine.field import Element, Field
from engine.word import Word
from questions.answers.base import AnswerType, Mistake, differences
from questions.answers.elements import LOST_SIGN, AnElement, element_conventions, element_hints
from questions.errors import Unreadable, quoted
from questions.limits import MAX_LENGTH
from questions.notation import Notation
from questions.reading.algebra import Algebra
from questions.reading.clean import clean
from questions.reading.numerals import unpacked
from questions.reading.pieces import COMMAS, EVERYTHING, labelled, result, split, untransposed, unwrapped
from questions.writing import Writer

BACKWARDS = Mistake(
    "word reversed", "This word is written backwards. Check which end this course starts from."
)


def read_symbols(text: str, algebra: Algebra, length: int | None) -> tuple[int, ...]:
    """The symbols of a row, in the order that they were typed."""
    pieces = text.split(", ")
    if 1 < len(pieces) == (length or min(len(pieces), MAX_LENGTH)) and algebra.printed.keys() >= set(pieces):
        return tuple([algebra.printed[piece].value for piece in pieces])
    pieces = split(unwrapped(text), EVERYTHING)
    # With commas between the symbols, the space in "2 α" ends nothing.
    if length and length != len(pieces) and len(listed := split(unwrapped(text), COMMAS)) == length > 1:
        pieces = listed
    pieces = unpacked(pieces, algebra.field, algebra.notation, length)
    if not 0 < len(pieces) <= MAX_LENGTH:
        raise Unreadable(f"{quoted(text)} must have from 1 to {MAX_LENGTH} symbols.")
    values = {piece: algebra.element(result(piece)).value for piece in dict.fromkeys(pieces)}
    if length not in (None, len(pieces)):
        count = f"{len(pieces)} symbol{'s' * (len(pieces) != 1)}"
        raise Unreadable(f"{quoted(text)} has {count}, where {length} are needed.")
    return tuple(values[piece] for piece in pieces)


@dataclass(frozen=True)
class AWord(AnswerType[Word]):
    """Leave the length out where it would give an answer away."""

    field: Field
    length: int | None = None

    def read(self, text: str, notation: Notation) -> Word:
        try:
            return super().read(text, notation)
        except Unreadable:
            if self.length and (constant := self._constant(text, notation)) is not None:
                return Word.sparse(self.field, self.length, {0: constant})
            raise

    def _constant(self, text: str, notation: Notation) -> Element | None:
        """Alone, 0 is the zero word and an element a constant polynomial. In a list they would be unclear."""
        with suppress(Unreadable):
            if len(split(result(clean(text)), EVERYTHING)) == 1:
                constant = AnElement(self.field).read(text, notation)
                return constant if notation.polynomial_words or not constant else None
        return None

    def parse(self, text: str, notation: Notation) -> Word:
        algebra = Algebra(self.field, notation)
        text = self._listed(text, notation) or untransposed(result(text))
        if not (notation.polynomial_words and algebra.has_variable(text)):
            symbols = read_symbols(text, algebra, self.length)
            return Word(self.field, symbols[::-1] if notation.reverses_words else symbols)
        polynomial = algebra.polynomial(text, expanded=True)
        length = self.length or max(1, polynomial.degree + 1)
        if polynomial.degree >= length:
            raise Unreadable(f"{quoted(text)} must have degree below {length}.")
        return Word.from_poly(polynomial, length)

    def _listed(self, text: str, notation: Notation) -> str:
        """`c0 = 1, c1 = 0` as a plain list, in the course's order."""
        if not (pairs := labelled(text)):
            return ""
        ordered = sorted(pairs, reverse=notation.reverses_words)
        numbers = sorted(number for number, _ in pairs)
        # Where the highest degree comes first, c0 typed first could be either end.
        is_clear = pairs == ordered or not notation.reverses_words
        if not is_clear or numbers != list(range(numbers[0], numbers[0] + len(pairs))):
            raise Unreadable(f"List the symbols of {quoted(text)} in order, without labels.")
        return ", ".join(symbol for _, symbol in ordered)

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

    def parse(self, text: str, notation: Notation) -> Word:
        word = AWord(self.field).parse(text, notation)
        if len(word) == self.length:
            return word
        is_polynomial = Algebra(self.field, notation).has_variable(result(text))
        return super().parse(text, notation) if is_polynomial else word

    def read(self, text: str, notation: Notation) -> Word:
        if text.isdigit() and len(text) == self.length:
            return AWord(self.field, self.length).read(text, notation)
        return super().read(text, notation)
