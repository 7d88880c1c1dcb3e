"""Ranking templates by a lecturer's words, and by their likeness to one another."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from questions.bank.problems import kind_named
from questions.bank.template import DIFFICULTIES, TOPICS, Template
from questions.bank.words import concepts_in, stem, synonym_words, typo_distance, vocabulary, words_in
from questions.errors import ProblemError
from questions.plain_data import flattened

TITLE, KEYWORD, SUBJECT, STEP, WORDING = 10, 6, 4, 2.5, 1
# What a match is worth beside one with the very word.
_SYNONYM, _TYPO, _PREFIX, _NUMBER = 0.7, 0.6, 0.5, 0.2
_OTHER_PLACES = 0.2
# These improve a match, and need not be there.
_VAGUE = frozenset(map(stem, ["algorithm", "method", "formula", "procedure", "rule", "code", "coding"]))
_MOST_WORDS = 12


class Entry(NamedTuple):
    """A term has the weight of the best place where it stands, and a little for each other."""

    terms: dict[str, float]
    words: frozenset[str]


def ranked(templates: Sequence[Template], query: str) -> list[int]:
    """The places of the templates that match, the best first. A query with no words matches them all."""
    words = words_in(query[:500])[:_MOST_WORDS]
    if not words:
        return list(range(len(templates))) if not query.strip() or any(map(str.isalnum, query)) else []
    entries = [_entry(tuple(_texts(template))) for template in templates]
    counts = Counter(term for entry in entries for term in entry.terms)
    known = synonym_words().union(*(entry.words for entry in entries))
    wanted, phrases = _wanted(words, counts, known)

    def rarity(term: str) -> float:
        return math.log(1 + len(entries) / (counts[term] or 1))

    telling = [place for place, word in enumerate(words) if stem(word) not in _VAGUE] or range(len(words))
    scores, matched = {}, {}
    for index, entry in enumerate(entries):
        found = [
            max(entry.terms.get(term, 0) * worth * rarity(term) for term, worth in ways.items())
            for ways in wanted
        ]
        matched[index] = sum(bool(found[place]) for place in telling)
        bonus = sum(entry.terms.get(phrase, 0) * rarity(phrase) for phrase in phrases)
        scores[index] = sum(found) + bonus

    def order(index: int) -> tuple[float, int]:
        return -scores[index], list(DIFFICULTIES).index(templates[index].difficulty)

    # A long query may have one word that nothing has with all the others.
    needed = max([len(telling) - (len(telling) > 2), *matched.values()])
    return sorted((index for index in scores if matched[index] >= needed), key=order)


def _wanted(
    words: list[str], counts: Counter[str], known: set[str]
) -> tuple[list[dict[str, float]], list[str]]:
    """For each word, the terms that would do for it. Then the pairs, which are best side by side."""
    wanted = [{stem(word): _NUMBER if word.isdigit() else 1.0} for word in words]
    stems = list(map(stem, words))
    for index, word in enumerate(words):
        if counts[stems[index]] or word in known:
            continue
        if len(word) > 2:
            wanted[index] |= {stem(other): _PREFIX for other in known if other.startswith(word)}
        if near := _nearest(word, known):
            wanted[index] |= dict.fromkeys(map(stem, near), _TYPO)
            stems[index] = max(map(stem, near), key=lambda term: (counts[term], term))
    for concept, places in concepts_in(stems):
        for index in places:
            wanted[index].setdefault(concept, _SYNONYM / len(places))
    for index, pair in enumerate(pairwise(words)):
        # "code word" for "codeword"
        if "".join(pair) in known:
            for ways in wanted[index : index + 2]:
                ways[stem("".join(pair))] = 0.5
    return wanted, [" ".join(pair) for pair in pairwise(stems) if not "".join(pair).isdigit()]


def _nearest(word: str, known: set[str]) -> list[str]:
    allowed = 0 if len(word) < 4 or word.isdigit() else 1 if len(word) < 8 else 2
    letters = set(word)
    alike = (other for other in known if abs(len(other) - len(word)) <= allowed >= len(letters - set(other)))
    distances = {other: typo_distance(word, other) for other in alike}
    least = min([allowed, *distances.values()])
    return [other for other, distance in distances.items() if distance == least]


def most_alike(templates: Sequence[Template], template: Template) -> list[int]:
    """The places of the templates, by the cosine between their terms and this one's."""
    entries = [_entry(tuple(_texts(each))) for each in [template, *templates]]
    counts = Counter(term for entry in entries for term in entry.terms)
    vectors = [
        {term: weight * math.log(len(entries) / counts[term]) for term, weight in entry.terms.items()}
        for entry in entries
    ]
    own, *others = vectors

    def likeness(index: int) -> float:
        shared = sum(value * own.get(term, 0) for term, value in others[index].items())
        is_on_topic = templates[index].topic == template.topic
        return (1 + is_on_topic) * shared / (math.hypot(*others[index].values()) or 1)

    return sorted(range(len(others)), key=likeness, reverse=True)


@lru_cache(maxsize=2048)
def _entry(texts: tuple[tuple[float, str], ...]) -> Entry:
    terms: dict[str, float] = {}
    seen: set[str] = set()
    for weight, text in sorted(texts):
        words = words_in(text)
        stems = list(map(stem, words))
        seen.update(words)
        pairs = [" ".join(pair) for pair in pairwise(stems)]
        # A name with its dash left out, as in "reedsolomon".
        joined = [stem("".join(pair)) for pair in pairwise(words) if weight >= SUBJECT]
        for term in {*stems, *pairs, *joined, *(term for term, _ in concepts_in(stems))}:
            terms[term] = weight + _OTHER_PLACES * terms.get(term, 0)
    return Entry(terms, frozenset(seen))


def _texts(template: Template) -> Iterator[tuple[float, str]]:
    yield TITLE, template.title
    yield from ((KEYWORD, keyword) for keyword in template.keywords)
    yield STEP, TOPICS.get(template.topic, "")
    yield STEP, template.slug
    yield WORDING, template.wording
    yield from ((WORDING, prompt) for prompt in template.prompts.values())
    if template.written:
        yield WORDING, template.written.prompt
    if not template.is_composed:
        yield from _of_kind(template.kind, template.options | template.given, template.steps)
        return
    yield WORDING, template.kind
    for part in template.parts:
        yield STEP, flattened([part.get("name", ""), part.get("label", "")])
        for key in ("ask", "hint", "answer", "choices"):
            yield WORDING, flattened(part.get(key, ""))
        if "written" in part:
            yield WORDING, "proof"
        if "upload" in part:
            yield SUBJECT, "lab"
        if isinstance(part.get("use"), str):
            settings = part.get("options") or part.get("given")
            for weight, text in _of_kind(part["use"], settings, part.get("steps")):
                yield min(weight, STEP), text


def _of_kind(name: str, settings: Any, asked: Any) -> Iterator[tuple[float, str]]:
    try:
        kind = kind_named(name)
    except ProblemError:
        return
    settings = settings if isinstance(settings, dict) else {}
    yield SUBJECT, kind.title
    yield SUBJECT, kind.name
    yield from ((SUBJECT, term) for term in vocabulary()["kinds"].get(name, "").split(",") if term)
    for step in kind.steps:
        if step.name in asked if asked else not step.extra:
            yield STEP, f"{step.name}, {step.label}"
    if "method" in kind.options:
        usual = "peterson" if name.endswith("decode") else ""
        yield KEYWORD, flattened(settings.get("method") or kind.options["method"].default or usual)
    for key in ("claim", "lines", "encoding", "scheme"):
        yield WORDING, flattened(settings.get(key, ""))
