"""Weight distributions, typed as a list or as an enumerator."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from questions.answers.base import AnswerType, differences
from questions.answers.collections import ListOf, share
from questions.answers.numbers import ACount
from questions.notation import Notation
from questions.reading import lists, syntax
from questions.reading.tree import Phrase
from questions.writing import Writer

_COUNT = ACount(large=True)
_REST = re.compile(
    r"(?:(?:all|the) )*(?:rest|others?|otherwise|else|remaining)(?: A_?[ij]| weights?)?"
    r"(?: (?:is|are))? ?[=:]? ?(?:0|zero)"
    r"|(?:0|zero) (?:otherwise|elsewhere)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class AWeightDistribution(AnswerType[Sequence[int]]):
    """A_0, ..., A_n. With `may_stop`, a list may leave out the zeros at its end."""

    n: int
    is_enumerator: bool = False
    may_stop: bool = False

    multiplies = True
    nouns = frozenset(("weight", "distribution", "enumerator"))

    def recognise(self, text: str, notation: Notation) -> tuple[int, ...]:
        counts = ListOf(_COUNT, self.n + 1).recognise(text, notation)
        if len(counts) < 2:
            raise LookupError
        return counts

    def stated(self, phrase: Phrase, notation: Notation) -> Sequence[int]:
        """Also `A0 = 1, A3 = 7, rest 0`, or a program's tally such as {0: 1, 3: 7}."""
        listed = lists.without_title(lists.with_labels_joined(phrase)).unwrapped()
        for rest in (*lists.cells(listed)[1:][-1:], listed[-1:]):
            if _REST.fullmatch(rest.unwrapped().text):
                listed = listed[: len(listed) - len(rest)]
                rest.set_aside()
                break
        pairs = lists.numbered(listed)
        if not pairs:
            return super().stated(phrase, notation)
        return self._gathered([(weight, _COUNT.parse(count, notation)) for weight, count in pairs], phrase)

    def value(self, phrase: Phrase, notation: Notation) -> tuple[int, ...]:
        inside = lists.untransposed(phrase).unwrapped()
        cells = lists.cells(inside)
        if cells and all(cell.is_wrapped and len(cell.inner().find((",",))) == 1 for cell in cells):
            # Magma lists each weight with its count.
            return self._gathered([ListOf(_COUNT, 2).value(cell, notation) for cell in cells], phrase)
        if len(cells) == 1 and re.search("[+A-Za-z]|^[0-9]+$", inside.text):
            return self._gathered(self._terms(inside, notation), phrase)
        listed = ListOf(_COUNT, None if self.may_stop else self.n + 1).value(phrase, notation)
        return self._gathered(enumerate(listed), phrase)

    def is_value(self, name: Phrase, notation: Notation) -> bool:
        return False

    def _terms(self, enumerator: Phrase, notation: Notation) -> Iterator[tuple[int, int]]:
        """The weight and count of each term."""
        terms = syntax.parse(enumerator)
        letters = {
            base.lower()
            for term in terms
            for base, _ in term.factors
            if isinstance(base, str) and base.isalpha()
        }
        for is_negative, factors in terms:
            count = 1
            if isinstance(factors[0].base, str) and factors[0].base.isdigit() and factors[0].exponent is None:
                count = _COUNT.read(factors[0].base, notation)
                factors = factors[1:]
            powers = {str(base).lower(): 1 if exponent is None else exponent for base, exponent in factors}
            if is_negative or len(powers) < len(factors) or not letters.issuperset(powers):
                raise enumerator.error("{} is not worked out. Each term is a whole number times a power.")
            if len(letters) > 1 and (letters != {"x", "y"} or sum(powers.values()) != self.n):
                raise enumerator.error(
                    f"Use one letter in {{}}, or x and y with each term of degree {self.n}."
                )
            yield powers.get(max(letters, default=""), 0), count

    def _gathered(self, terms: Iterable[Sequence[int]], phrase: Phrase) -> tuple[int, ...]:
        counts: dict[int, int] = {}
        for weight, count in terms:
            if weight in counts or weight not in range(self.n + 1) or count < 0:
                raise phrase.error(
                    f"{{}} must count each weight from 0 to {self.n} at most once, and none below zero."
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
