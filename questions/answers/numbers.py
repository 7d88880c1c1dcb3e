"""Counts and positions."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from engine.field import Element
from engine.word import Word
from questions.answers.base import UNDECODABLE, AnswerType, Mistake, OrUndecodable
from questions.answers.elements import AnElement
from questions.answers.reals import AReal
from questions.limits import MAX_DIGITS
from questions.notation import Notation
from questions.reading.chains import Chain
from questions.reading.statements import Reader, readings
from questions.reading.tree import Node, Phrase
from questions.reading.vocabulary import NUMBER_WORDS, PLACES
from questions.writing import Writer

_ORDINAL_WORDS = ("zeroth", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
_INTEGER = re.compile(r"[-+]?(?:[0-9]+|[1-9][0-9]{0,2}(?:,[0-9]{3})+)")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:[ '_][0-9]{3})+")
_IN_ERROR = re.compile("(?:is|are) (?:wrong|incorrect|corrupt(?:ed)?|erroneous|bad)", re.IGNORECASE)
_POWER = re.compile(r"([0-9]{1,9}) ?\^ ?([0-9]{1,9})")
_POSITION = re.compile(r"([0-9]{1,9})(?:st|nd|rd|th)?")
_ORDINAL = re.compile(
    rf"(?:the )?(?:([0-9]{{1,9}})(?:st|nd|rd|th)|({'|'.join(_ORDINAL_WORDS)}))"
    r"(?: (?:bit|symbol|digit|position|place|column|coordinate|entry)(?: of \w)?)?",
    re.IGNORECASE,
)
_MONOMIAL = re.compile(r"[xX]\^([0-9]{1,4})")


OFF_BY_ONE = Mistake("positions off by one", "Check whether positions count from 0 or from 1.")
OTHER_END = Mistake("counted from the other end", "Check which end of the word positions are counted from.")


@dataclass(frozen=True)
class ACount(AnswerType[int]):
    """A whole number. Unless `large`, it has four digits at most, so later steps can loop on it."""

    large: bool = False
    is_atomic = True

    is_number = True

    def read(self, text: str, notation: Notation) -> int:
        return Reader.read(_ALoneCount(large=True) if self.large else self, text, notation)

    def recognise(self, text: str, notation: Notation) -> int:
        if not (text.isascii() and text.isdigit() and len(text) <= self._most_digits):
            raise LookupError
        return int(text)

    def value(self, phrase: Phrase, notation: Notation) -> int:
        text = phrase.unwrapped().text
        digits = self._most_digits
        if text.lower() in NUMBER_WORDS:
            return NUMBER_WORDS[text.lower()]
        if power := _POWER.fullmatch(text):
            base, exponent = map(int, power.groups())
            if (base.bit_length() - 1) * exponent <= 4 * digits and base**exponent < 10**digits:
                return int(base**exponent)
        elif not _INTEGER.fullmatch(text):
            raise phrase.error("{} is not one whole number, worked out.")
        elif len(text.replace(",", "")) <= digits:
            return int(text.replace(",", ""))
        raise phrase.error("{} is too large for this step.")

    def result(self, chain: Chain, notation: Notation) -> int:
        """Of `8^5 ≈ 3.3e4`, the side that has not been rounded."""
        if chain.relations[-1:] == ["≈"]:
            for exact in readings(self.worded, chain.sides[-2], notation):
                for rounded in readings(AReal().parse, chain.sides[-1], notation):
                    if exact > 100 and abs(rounded - exact) * 10 < exact:
                        chain.sides[-1].set_aside()
                        return exact
        return super().result(chain, notation)

    @property
    def _most_digits(self) -> int:
        return MAX_DIGITS if self.large else 4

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


class _ALoneCount(ACount):
    """Only outside a list can the space in 4 897 be one between thousands."""

    def value(self, phrase: Phrase, notation: Notation) -> int:
        if _GROUPED.fullmatch(phrase.text) and not phrase.has_gap("\n") and not phrase.has_gap("\t"):
            start, end = phrase.nodes[0].start, phrase.nodes[-1].end
            phrase = phrase.of([Node(re.sub("[ '_]", "", phrase.text), start, end, "")])
        return super().value(phrase, notation)


def _ordinal(text: str) -> int | None:
    found = _ORDINAL.fullmatch(text)
    if not found:
        return None
    return int(found[1]) if found[1] else _ORDINAL_WORDS.index(found[2].lower())


@dataclass(frozen=True)
class APosition(AnswerType[int]):
    """A place in a word of this length. The value counts from 0, whatever the course does.

    Where the places have `locators` in GF(p^m), a place may be named by its own.
    """

    length: int
    locators: Word | None = None
    is_atomic = True

    nouns = PLACES | {"error", "erasure", "flip", "locator", "round"}

    def recognise(self, text: str, notation: Notation) -> int:
        position = ACount().recognise(text, notation) - notation.first_position
        if position not in range(self.length):
            raise LookupError
        return position

    def stated(self, phrase: Phrase, notation: Notation) -> int:
        """Of a place, "is wrong" says where an error lies."""
        ending = phrase[-2:]
        if len(phrase) > 2 and _IN_ERROR.fullmatch(ending.text) and phrase.source.subject.mentions("error"):
            ending.set_aside()
            phrase = phrase[:-2]
        return super().stated(phrase, notation)

    def value(self, phrase: Phrase, notation: Notation) -> int:
        first = notation.first_position
        text = phrase.unwrapped().text
        position = -1
        if number := _POSITION.fullmatch(text):
            position = int(number[1]) - first
        elif (ordinal := _ordinal(text)) is not None:
            if not first or notation.reverses_words:
                raise phrase.error(f"{{}} depends on where you start. Give its number, counted from {first}.")
            position = ordinal - 1
        elif notation.polynomial_words and (monomial := _MONOMIAL.fullmatch(text)):
            position = int(monomial[1])
        elif self.locators and self.locators.field.m > 1 and not text[:1].isdigit():
            for locator in readings(AnElement(self.locators.field).value, phrase, notation):
                position = self._located(locator)
        if position not in range(self.length):
            raise phrase.error(f"{{}} is not a position: they run from {first} to {first + self.length - 1}.")
        return position

    def _located(self, locator: Element) -> int:
        symbols = self.locators.symbols if self.locators else ()
        return symbols.index(locator.value) if locator.value in symbols else -1

    def parse_all(self, items: list[Phrase], notation: Notation) -> tuple[int, ...]:
        """Among locators, 1 is α^0. Any other number there could be a place or an element."""
        positions = super().parse_all(items, notation)
        if not self.locators or self.locators.field.m == 1:
            return positions
        element = AnElement(self.locators.field)
        as_powers = replace(notation, elements="power")
        locators = [readings(element.parse, item, as_powers) for item in items]
        is_named = [bool(found) and found[0].value >= element.field.p for found in locators]
        if not any(is_named):
            return positions
        for item, found in zip(items, locators, strict=True):
            if not found or self._located(found[0]) < 0:
                raise item.error(
                    "{} is not a locator, as the others are. Give only numbers or only locators."
                )
        return tuple(self._located(found[0]) for found in locators)

    def restates(self, value: int, phrase: Phrase, notation: Notation) -> bool | None:
        """A remark may count the places from the first."""
        if (ordinal := _ordinal(phrase.text)) is not None:
            return ordinal in (value + 1, self.length - value if notation.reverses_words else value + 1)
        return super().restates(value, phrase, notation)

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
class AnExponent(ACount):
    """The 7 of α^7, typed with or without its base."""

    def value(self, phrase: Phrase, notation: Notation) -> int:
        has_base = re.match(r"[^\W\d]\^", phrase.text)
        return super().value(phrase[2:] if has_base else phrase, notation)


class ADigit(ACount):
    def recognise(self, text: str, notation: Notation) -> int:
        if len(text) > 1:
            raise LookupError
        return super().recognise(text, notation)

    def value(self, phrase: Phrase, notation: Notation) -> int:
        digit = 10 if phrase.text in ("X", "x") else super().value(phrase, notation)
        if not 0 <= digit <= 10:
            raise phrase.error("{} is not one digit.")
        return digit

    def write(self, value: int, writer: Writer) -> str:
        return writer.words("X") if value == 10 else str(value)

    def hint(self, notation: Notation) -> str:
        return "one digit"

    def spoiled(self, value: int) -> int:
        return (value + 1) % 10


_SEVERAL = re.compile(
    r"(?:[\w ]+= ?)?(?:(?:≥ ?|a )?(?:2|two|double)(?: or more|\+)?|> ?(?:1|one))(?: errors?)?(?: detected)?",
    re.IGNORECASE,
)


class AnErrorCount(OrUndecodable):
    """To find two errors, or at least two, is to give up."""

    def read(self, text: str, notation: Notation) -> Any:
        return Reader.read(self, text, notation)

    def parse(self, phrase: Phrase, notation: Notation) -> Any:
        count = super().parse(phrase, notation)
        return UNDECODABLE if count == 2 else count

    def gives_up(self, clause: Phrase) -> bool:
        return super().gives_up(clause) or bool(_SEVERAL.fullmatch(clause.text))

    def spoiled(self, value: Any) -> int:
        return int(value != 1)
