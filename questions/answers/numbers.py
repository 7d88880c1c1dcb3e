"""Counts, positions, fractions, and yes or no."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from engine.word import Word
from questions.answers.base import UNDECODABLE, AnswerType, Mistake, OrUndecodable
from questions.answers.elements import AnElement
from questions.errors import Unreadable, quoted
from questions.limits import MAX_DIGITS
from questions.notation import Notation
from questions.reading.clean import clean
from questions.reading.pieces import result, unwrapped
from questions.writing import Writer

_SPELT = "zero one two three four five six seven eight nine ten eleven twelve"
_NUMBER_WORDS = {word: number for number, word in enumerate(_SPELT.split())} | {"none": 0, "no": 0}
_UNIT = re.compile(r" (?:errors?|bits?|symbols?|(?:code)?words?|codes?|cosets?|elements?)$", re.IGNORECASE)
_INTEGER = re.compile(r"[-+]?(?:[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+)")
_SPACED_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:\s[0-9]{3})+")
_RESIDUE = re.compile(r"([0-9]{1,9}) mod(?:ulo)? ([0-9]{1,9})")
_ORDINAL = re.compile("([0-9]{1,9})(?:st|nd|rd|th)?")
_POWER = re.compile(r"([0-9]{1,9}) ?\^ ?([0-9]{1,9})")
_FRACTION = re.compile(r"\(?(-?[0-9]+)\)? ?/ ?\(?([0-9]+)\)?")
_DECIMAL = re.compile(r"-?[0-9]*\.[0-9]+")
_ANSWERS = dict.fromkeys(("yes", "y", "true", "t"), True) | dict.fromkeys(("no", "n", "false", "f"), False)

OFF_BY_ONE = Mistake("positions off by one", "Check whether positions count from 0 or from 1.")
OTHER_END = Mistake("counted from the other end", "Check which end of the word positions are counted from.")
UPSIDE_DOWN = Mistake("fraction upside down", "Check which quantity is divided by which.")


@dataclass(frozen=True)
class ACount(AnswerType[int]):
    """A whole number. Unless `large`, it has four digits at most, so later steps can loop on it."""

    large: bool = False
    is_atomic = True

    def read(self, text: str, notation: Notation) -> int:
        # Only outside a list can the space in 4 897 be one between thousands.
        is_grouped = self.large and _SPACED_THOUSANDS.fullmatch(text)
        return super().read("".join(text.split()) if is_grouped else text, notation)

    def parse(self, text: str, notation: Notation) -> int:
        text = _UNIT.sub("", unwrapped(result(text)))
        if (residue := _RESIDUE.fullmatch(text)) and int(residue[1]) < int(residue[2]):
            text = residue[1]
        digits = MAX_DIGITS if self.large else 4
        too_large = Unreadable(f"{quoted(text)} is too large for this step.")
        if text.lower() in _NUMBER_WORDS:
            return _NUMBER_WORDS[text.lower()]
        if power := _POWER.fullmatch(text):
            base, exponent = map(int, power.groups())
            if (base.bit_length() - 1) * exponent > 4 * digits or base**exponent >= 10**digits:
                raise too_large
            return int(base**exponent)
        if not _INTEGER.fullmatch(text):
            raise Unreadable(f"{quoted(text)} is not one whole number, worked out.")
        if len(text.replace(",", "")) > digits:
            raise too_large
        return int(text.replace(",", ""))

    def write(self, value: int, writer: Writer) -> str:
        return str(value)

    def hint(self, notation: Notation) -> str:
        return "a whole number, or one power written with ^" if self.large else "a whole number"

    def plural_hint(self, notation: Notation) -> str:
        return "whole numbers"

    def spoiled(self, value: int) -> int:
        return value + 1

    def is_empty(self, value: int) -> bool:
        return value <= 0

    def is_near(self, value: int, expected: int) -> bool:
        return abs(value - expected) < 100


@dataclass(frozen=True)
class APosition(AnswerType[int]):
    """A place in a word of this length. The value counts from 0, whatever the course does.

    Where the places have `locators` in GF(p^m), a place may be named by its own.
    """

    length: int
    locators: Word | None = None
    is_atomic = True

    def parse(self, text: str, notation: Notation) -> int:
        first = notation.first_position
        text = unwrapped(result(text))
        number = _ORDINAL.fullmatch(text)
        if not number and self.locators and self.locators.field.m > 1:
            locator = AnElement(self.locators.field).parse(text, notation)
            if locator.value in self.locators.symbols:
                return self.locators.symbols.index(locator.value)
        if not number or not first <= int(number[1]) < first + self.length:
            raise Unreadable(
                f"{quoted(text)} is not a position: they run from {first} to {first + self.length - 1}."
            )
        return int(number[1]) - first

    def write(self, value: int, writer: Writer) -> str:
        return str(value + writer.notation.first_position)

    def hint(self, notation: Notation) -> str:
        return f"a position from {notation.first_position} to {notation.first_position + self.length - 1}"

    def plural_hint(self, notation: Notation) -> str:
        return self.hint(notation).replace("a position", "positions")

    def conventions(self, notation: Notation) -> Iterable[str]:
        end = "the low-degree end" if notation.polynomial_words else "the left"
        yield f"Positions are counted from {notation.first_position}, starting at {end}."

    def spoiled(self, value: int) -> int:
        return (value + 1) % self.length

    def mistakes(self, expected: int, notation: Notation) -> Iterable[tuple[Mistake, int]]:
        yield OFF_BY_ONE, expected + (-1 if notation.first_position else 1)
        yield OTHER_END, self.length - 1 - expected


@dataclass(frozen=True)
class AFraction(AnswerType[Fraction]):
    is_atomic = True

    def parse(self, text: str, notation: Notation) -> Fraction:
        # Cleaning has turned the colon of the ratio 4:7 into an equals sign.
        if re.search(r"(?:^|=) ?[0-9]+ ?= ?[0-9]+$", text):
            raise Unreadable("A ratio is written with / here, not with a colon.")
        # Of "4/7 ≈ 0.571", the exact side is the answer.
        exact = [side for side in text.split("=") if _FRACTION.fullmatch(side.strip())]
        last = unwrapped(result(text))
        text = exact[-1].strip() if exact and _DECIMAL.fullmatch(last) else last
        if len(text) > MAX_DIGITS:
            raise Unreadable(f"{quoted(text)} has too many digits.")
        if (parts := _FRACTION.fullmatch(text)) and int(parts[2]):
            return Fraction(int(parts[1]), int(parts[2]))
        if re.fullmatch("-?[0-9]+", text):
            return Fraction(text)
        if _DECIMAL.fullmatch(text):
            # Whether a decimal is exact or rounded cannot be told without looking at the answer.
            if Fraction(text).denominator in (2, 4, 5, 8, 16, 32):
                return Fraction(text)
            raise Unreadable(f"{quoted(text)} may be rounded.")
        raise Unreadable(f"{quoted(text)} is not one fraction, worked out.")

    def write(self, value: Fraction, writer: Writer) -> str:
        return str(value)

    def hint(self, notation: Notation) -> str:
        return "an exact fraction, written with /"

    def spoiled(self, value: Fraction) -> Fraction:
        return Fraction(value.numerator + 1, value.denominator)

    def is_empty(self, value: Fraction) -> bool:
        return not value

    def mistakes(self, expected: Fraction, notation: Notation) -> Iterable[tuple[Mistake, Fraction]]:
        return [(UPSIDE_DOWN, 1 / expected)] if expected else []


@dataclass(frozen=True)
class YesOrNo(AnswerType[bool]):
    is_atomic = True

    def parse(self, text: str, notation: Notation) -> bool:
        word = unwrapped(result(text)).lower().rstrip("!")
        word = re.sub(r"^(yes),? it (?:is|does)$|^(no),? it (?:is|does)(?: not|n't)$", r"\1\2", word)
        if word not in _ANSWERS:
            raise Unreadable(f"{quoted(text)} is neither yes nor no.")
        return _ANSWERS[word]

    def write(self, value: bool, writer: Writer) -> str:
        return writer(bool(value))

    def hint(self, notation: Notation) -> str:
        return "yes or no"

    def spoiled(self, value: bool) -> bool:
        return not value


@dataclass(frozen=True)
class AnExponent(ACount):
    """The 7 of α^7, typed with or without its base."""

    def parse(self, text: str, notation: Notation) -> int:
        return super().parse(re.sub(r"^[^\W\d]\^", "", result(text)), notation)


class ADigit(ACount):
    def parse(self, text: str, notation: Notation) -> int:
        digit = 10 if result(text) in ("X", "x") else super().parse(text, notation)
        if not 0 <= digit <= 10:
            raise Unreadable(f"{quoted(text)} is not one digit.")
        return digit

    def write(self, value: int, writer: Writer) -> str:
        return writer.words("X") if value == 10 else str(value)

    def hint(self, notation: Notation) -> str:
        return "one digit"

    def spoiled(self, value: int) -> int:
        return (value + 1) % 10


_SEVERAL = re.compile(
    r"(?:(?:at least |[≥⩾] ?|>= ?)?(?:2|two)(?: or more|\+)?|(?:more than |> ?)(?:1|one))(?: errors?)?",
    re.IGNORECASE,
)


class AnErrorCount(OrUndecodable):
    """To find two errors, or at least two, is to give up."""

    def read(self, text: str, notation: Notation) -> Any:
        return UNDECODABLE if _SEVERAL.fullmatch(result(clean(text))) else super().read(text, notation)

    def spoiled(self, value: Any) -> int:
        return int(value != 1)
