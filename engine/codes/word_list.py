"""Codes given as a list of words, which need not be linear."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product

from engine.field import Element, Field
from engine.fields import GF
from engine.integers import to_digits
from engine.word import Word


def distance(word: Word, other: Word) -> int:
    """
    >>> from engine.fields import GF
    >>> distance(Word(GF(3), (0, 1, 2, 2)), Word(GF(3), (0, 2, 2, 1)))
    2
    """
    return sum(a != b for a, b in zip(word.symbols, other.symbols, strict=True))


def pairwise_distances(words: Sequence[Word]) -> list[int]:
    """In the order (1, 2), (1, 3), ..., (2, 3) and so on."""
    return [distance(word, other) for word, other in combinations(words, 2)]


def escape(words: Sequence[Word]) -> tuple[Word, Element, Word] | None:
    """Codewords u and v and a scalar a with u + av outside the code. A linear code has none."""
    field, code = words[0].field, set(words)
    # Sums and multiples by one primitive element generate every combination.
    for a, u, v in product((field.one, field.primitive), words, words):
        if u + v * a not in code:
            return u, a, v
    return None


@dataclass(frozen=True)
class WordListCode:
    """At least one word, and all of one length."""

    words: frozenset[Word]

    @cached_property
    def codewords(self) -> list[Word]:
        return sorted(self.words)

    @property
    def field(self) -> Field:
        return self.codewords[0].field

    @property
    def n(self) -> int:
        return len(self.codewords[0])

    @property
    def size(self) -> int:
        return len(self.words)

    def __contains__(self, word: Word) -> bool:
        return word in self.words

    @cached_property
    def distance(self) -> int:
        if self.size < 2:
            raise ValueError("A code of one word has no minimum distance.")
        return min(distance(word, other) for word, other in combinations(self.codewords, 2))

    @property
    def weights(self) -> tuple[int, ...]:
        counts = Counter(word.weight for word in self.words)
        return tuple(counts[weight] for weight in range(self.n + 1))


def lexicode(n: int, d: int) -> list[Word]:
    """The binary words in counting order, keeping each that is at least d from those already kept.

    >>> len(lexicode(7, 3))  # The Hamming code.
    16
    """
    near = [error for error in range(2**n) if error.bit_count() < d]
    covered: set[int] = set()
    words = []
    for number in range(2**n):
        if number not in covered:
            words.append(Word(GF(2), to_digits(number, 2, n)[::-1]))
            covered.update(number ^ error for error in near)
    return words
