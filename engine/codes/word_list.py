"""Codes given as a list of words, which need not be linear."""

from collections.abc import Sequence
from itertools import combinations

from engine.matrix import Matrix
from engine.word import Word


def distance(word: Word, other: Word) -> int:
    return sum(a != b for a, b in zip(word.symbols, other.symbols, strict=True))


def pairwise_distances(words: Sequence[Word]) -> list[int]:
    """In the order (1, 2), (1, 3), ..., (2, 3) and so on."""
    return [distance(word, other) for word, other in combinations(words, 2)]


def is_linear(words: Sequence[Word]) -> bool:
    """Whether distinct words fill their span."""
    field = words[0].field
    return bool(len(words) == field.q ** Matrix.of(field, (word.symbols for word in words)).rank)
