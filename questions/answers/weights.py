"""Weight distributions, typed as a list or as an enumerator."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from questions.answers.base import AnswerType, differences
from questions.answers.collections import ListOf, share
from questions.answers.numbers import ACount
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.reading.pieces import COMMAS, labelled, result, split, unchained, untransposed, unwrapped
from questions.writing import Writer

_COUNT = ACount(large=True)
_BARE_WEIGHT = re.compile(r"(?:^|(?<=[,;\n])) ?([0-9]+ ?=)")
_POWER = re.compile(r"\*? ?([A-Za-z])(?: ?\^ ?([0-9]{1,4}))? ?")
_TERM = re.compile(rf"([0-9]*) ?((?:{_POWER.pattern}){{0,2}})")


@dataclass(frozen=True)
class AWeightDistribution(AnswerType[Sequence[int]]):
    """A_0, ..., A_n. With `may_stop`, a list may leave out the zeros at its end."""

    n: int
    is_enumerator: bool = False
    may_stop: bool = False

    def parse(self, text: str, notation: Notation) -> tuple[int, ...]:
        # A program prints its tally as {0: 1, 3: 7}.
        text = unchained(_BARE_WEIGHT.sub(r"A\1", unwrapped(text)))
        if pairs := labelled(text):
            return self._gathered(((weight, _COUNT.parse(count, notation)) for weight, count in pairs), text)
        polynomial = unwrapped(untransposed(result(text))) if len(split(text, COMMAS)) == 1 else ""
        if re.search("[+A-Za-z]|^[0-9]+$", polynomial):
            terms = (self._term(term.strip(), text, notation) for term in polynomial.split("+"))
            return self._gathered(terms, text)
        listed = ListOf(_COUNT, None if self.may_stop else self.n + 1).parse(text, notation)
        return self._gathered(enumerate(listed), text)

    def _term(self, term: str, text: str, notation: Notation) -> tuple[int, int]:
        match = _TERM.fullmatch(term)
        if not term or not match:
            raise Unreadable(f"{quoted(term or text)} is not a whole number times a power.")
        letters = set(re.findall("[a-z]", result(text).lower()))
        factors = _POWER.findall(match[2].lower())
        powers = {letter: int(exponent or 1) for letter, exponent in factors}
        if len(powers) < len(factors):
            raise Unreadable(f"{quoted(term)} is not worked out.")
        if len(letters) > 1 and (letters != {"x", "y"} or sum(powers.values()) != self.n):
            raise Unreadable(
                f"Use one letter in {quoted(text)}, or x and y with each term of degree {self.n}."
            )
        return powers.get(max(letters, default=""), 0), _COUNT.parse(match[1] or "1", notation)

    def _gathered(self, terms: Iterable[tuple[int, int]], text: str) -> tuple[int, ...]:
        counts: dict[int, int] = {}
        for weight, count in terms:
            if weight in counts or weight not in range(self.n + 1) or count < 0:
                raise Unreadable(
                    f"{quoted(text)} must count each weight from 0 to {self.n} at most once, and none below"
                    " zero."
                )
            counts[weight] = count
        return tuple(counts.get(weight, 0) for weight in range(self.n + 1))

    def write(self, value: Sequence[int], writer: Writer) -> str:
        if not self.is_enumerator:
            return writer.joined(map(str, self.items(value)))
        return enumerator(value, writer)

    def _shown(self, value: Sequence[int]) -> Sequence[int]:
        """The weights whose counts are written."""
        used = [weight for weight, count in enumerate(value) if count]
        if self.is_enumerator:
            return used
        return range(max(used, default=0) + 1 if self.may_stop else len(value))

    def items(self, value: Sequence[int]) -> Sequence[int]:
        return [value[weight] for weight in self._shown(value)]

    def right_items(self, value: Sequence[int], expected: Sequence[int]) -> list[bool]:
        counts = self.normal(expected)
        return [value[weight] == counts[weight] for weight in self._shown(value)]

    def item_texts(self, value: Sequence[int], writer: Writer) -> list[list[str]]:
        if self.is_enumerator:
            return [[_term(weight, value[weight], writer) for weight in self._shown(value)]]
        return [[str(count) for count in self.items(value)]]

    def hint(self, notation: Notation) -> str:
        if self.is_enumerator:
            return "a polynomial in z, multiplied out, with ^ for powers"
        count = "" if self.may_stop else f"{self.n + 1} "
        return f"{count}whole numbers separated by commas, starting at weight 0"

    def conventions(self, notation: Notation) -> Iterable[str]:
        if self.is_enumerator:
            yield "In an enumerator in two variables, the exponent of $y$ is the weight."

    def normal(self, value: Sequence[int]) -> tuple[int, ...]:
        return tuple(value) + (0,) * (self.n + 1 - len(value))

    def overlap(self, value: Sequence[int], expected: Sequence[int]) -> float:
        # A_0 = 1 and the zeros can be had without any work.
        given, wanted = (
            {(i, count) for i, count in enumerate(each) if i and count} for each in (value, expected)
        )
        return share(len(given & wanted), len(given), len(wanted) + (given == wanted))

    def spoiled(self, value: Sequence[int]) -> Sequence[int]:
        return (*value[:-1], value[-1] + 1)

    def is_empty(self, value: Sequence[int]) -> bool:
        return not any(value[1:])

    def is_near(self, value: Sequence[int], expected: Sequence[int]) -> bool:
        # A word given the wrong weight changes two counts.
        return differences(value, expected) <= 2


def enumerator(weights: Sequence[int], writer: Writer) -> str:
    terms = [_term(weight, count, writer) for weight, count in enumerate(weights) if count]
    return " + ".join(terms) or "0"


def _term(weight: int, count: int, writer: Writer) -> str:
    if not weight:
        return str(count)
    return ("" if count == 1 else str(count)) + writer.power("z", weight)
