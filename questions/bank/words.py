"""Text as the terms that a search compares: stems, in one spelling, with the field's synonyms as one."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import snowballstemmer

from questions.bank.files.documents import load

_EMPTY = (
    "a an and are as at be by for from how i in is it its of on or s that the this to with about question "
)
_EMPTY += "questions exercise exercises problem problems template templates"
STOP_WORDS = frozenset(_EMPTY.split())
_IRREGULAR = {
    "matrices": "matrix",
    "bases": "basis",
    "indices": "index",
    "radii": "radius",
    "spectra": "spectrum",
}
# The stemmer knows American endings.
_AMERICAN = [
    (re.compile(r"(?<=\w{3})([iy])s(e[sdr]?|ing|ations?|able)$"), r"\1z\2"),
    (re.compile(r"(?<=\w{3})our(s|hood|ing|ed)?$"), r"or\1"),
    (re.compile(r"(?<=\w{3})tre(s?)$"), r"ter\1"),
    (re.compile(r"(?<=\w{3})ll(ed|ing)$"), r"l\1"),
]
_NOT_WORDS = re.compile(r"\{\{.*?\}\}|\\[A-Za-z]+")


@cache
def vocabulary() -> dict[str, Any]:
    return load(Path(__file__).with_name("vocabulary.yaml").read_bytes())[0]


def words_in(text: str) -> list[str]:
    """With no case, accents, dashes or words that say nothing.

    >>> words_in("The Bézout–Euclid method in GF(16)")
    ['bezout', 'euclid', 'method', 'gf', '16']
    """
    plain = unicodedata.normalize("NFKD", _NOT_WORDS.sub(" ", text).casefold())
    plain = "".join(letter for letter in plain if unicodedata.category(letter) not in ("Mn", "Cf"))
    return [word for word in re.findall(r"[^\W\d_]+|[0-9]+", plain) if word not in STOP_WORDS]


@lru_cache(maxsize=20_000)
def stem(word: str) -> str:
    """
    >>> {stem(word) for word in ("factorisation", "factorization", "factoring", "factors")}
    {'factor'}
    """
    word = _IRREGULAR.get(word, word)
    for british, american in _AMERICAN:
        word = british.sub(american, word)
    # A stemmer keeps its state between calls, so threads cannot share one.
    return str(snowballstemmer.stemmer("english").stemWord(word))


@cache
def _phrases() -> dict[tuple[str, ...], str]:
    groups = vocabulary()["synonyms"]
    return {tuple(map(stem, words_in(phrase))): f"~{group[0]}" for group in groups for phrase in group}


def synonym_words() -> set[str]:
    return {word for group in vocabulary()["synonyms"] for phrase in group for word in words_in(phrase)}


def concepts_in(stems: Sequence[str]) -> Iterator[tuple[str, range]]:
    """Each name that has synonyms, as one term for them all, with the places that it takes up."""
    phrases = _phrases()
    for start in range(len(stems)):
        for end in range(min(len(stems), start + 4), start, -1):
            if concept := phrases.get(tuple(stems[start:end])):
                yield concept, range(start, end)


def typo_distance(word: str, other: str) -> int:
    """How many letters are added, dropped, changed or swapped with a neighbour.

    >>> typo_distance("syndorme", "syndrome"), typo_distance("haming", "hamming")
    (1, 1)
    """
    before, row = [0], list(range(len(other) + 1))
    for i, letter in enumerate(word, start=1):
        new = [i]
        for j, theirs in enumerate(other, start=1):
            cost = min(row[j] + 1, new[-1] + 1, row[j - 1] + (letter != theirs))
            if i > 1 and j > 1 and letter == other[j - 2] and word[i - 2] == theirs:
                cost = min(cost, before[j - 2] + 1)
            new.append(cost)
        before, row = row, new
    return row[-1]
