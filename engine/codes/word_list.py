"""Codes given as a list of words, which need not be linear."""

from collections.abc import Sequence
from itertools import combinations, product

from engine.field import Element
from engine.word import Word


def distance(word: Word, other: Word) -> int:
    return sum(a != b for a, b in zip(word.symbols, other.symbols, strict=True))


def pairwise_distances(words: Sequence[Word]) -> list[int]:
    """In the order (1, 2), (1, 3), ..., (2, 3) and so on."""
    return [distance(word, other) for word, other in combinations(words, 2)]


def escape(words: Sequence[Word]) -> tuple[Word, Element, Word] | None:
    """Codewords u and v and a scalar a with u + av outside the code. A linear code has none."""
    field, code = words[0].field, set(words)
    # Sums and multiples by one primitive element generate every combination.
    trials = ((u, a, v) for a in (field.one, field.primitive) for u, v in product(words, repeat=2))
    return next(((u, a, v) for u, a, v in trials if u + v * a not in code), None)
