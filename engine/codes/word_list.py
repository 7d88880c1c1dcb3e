"""Codes given as a list of words, which need not be linear."""

from collections.abc import Sequence
from itertools import combinations, product

from engine.field import Element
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
