"""The English around a value: where it ends, and what it is about."""

import re
from itertools import pairwise

from questions.reading import lists
from questions.reading.chains import RELATIONS, is_name
from questions.reading.tree import Phrase
from questions.reading.vocabulary import (
    NEGATIONS,
    NOUNS,
    OPERATIONS,
    PROPERTIES,
    REASONS,
    RIVALS,
    WEAK_REASONS,
    is_harmless,
    stem,
)

_HEXADECIMAL = re.compile("[A-Fa-f]{2,}")
_INVERTED = re.compile(r"(?:-|1 ?/) ?([A-Za-z])(?:_?[0-9]+)?(?:\(\w\))?")
_SOUND_PLACES = re.compile(r"correct (?:bit|symbol)|\|(?:is |are )?(?:correct|valid)$", re.IGNORECASE)
_LETTER_LABELS = frozenset("IRrQqdnk")
_IN_REMARKS = NEGATIONS | REASONS | WEAK_REASONS | PROPERTIES.keys() | {"and", "mod", "one", "two", "three"}


def between_words(phrase: Phrase) -> tuple[Phrase, Phrase, Phrase]:
    """The harmless words at each end of a phrase, and what stands between."""
    nodes = phrase.nodes
    start, end = 0, len(nodes)
    while start < end - 1 and _leads(phrase, start):
        start += 1
    if _HEXADECIMAL.fullmatch(nodes[-1].text):
        return phrase[:start], phrase[start:], phrase[:0]
    while start < end - 1 and nodes[end - 1].word and is_harmless(nodes[end - 1].word):
        is_unit = nodes[end - 2].text == "/" and nodes[end - 3].word
        if not (nodes[end - 1].gap or is_unit) or nodes[end - 1].word in ("zero", "single", "most", "least"):
            break
        end -= 2 if is_unit else 1
    return phrase[:start], phrase[start:end], phrase[end:]


def _leads(phrase: Phrase, index: int) -> bool:
    node, after = phrase.nodes[index : index + 2]
    if node.text == "#" or (node.text == "." and index and phrase.nodes[index - 1].word):
        return True
    if not (after.gap or after.text == ".") or after.text in "+*/^" or after.text in RELATIONS:
        return False
    # The count in "two errors at 9 and 10".
    if stem(after.text) == "error" and phrase[index + 2 : index + 3].text in ("at", "in"):
        return node.text.lower() not in (*NEGATIONS, "0", "zero")
    if after.word == "has" and len(node.text) == 1:
        return node.text.isalpha()
    if node.text in ("a", "A"):
        is_noun = after.word in NOUNS and phrase[index + 2 : index + 3].text == "of"
        return is_noun or after.word in ("single", "double", "total", "minimum", "maximum")
    if _HEXADECIMAL.fullmatch(node.text):
        return index > 0
    # "Both 2" gives two values.
    if node.word in ("both", "each", "all") and not after.word:
        return False
    if node.word in ("zero", "single", "non"):
        return node.word == "single" and any(each.text.isdigit() for each in phrase)
    return bool(node.word and is_harmless(node.word)) or (node.text in _LETTER_LABELS and after.gap == " ")


def changes_value(before: Phrase, after: Phrase) -> bool:
    """Whether words that are each harmless make this value another, as in `between 9` or `3 pairs`."""
    subject = before.source.subject
    last, stems = [stem(node.word) for node in before[-2:]], {stem(node.word) for node in after}
    if last[-1:] in (["between"], ["divide"]) or (last[1:] == ["of"] and last[0] in OPERATIONS):
        return True
    if {"≤": "min", "≥": "max"}.get(subject.bound) in {word[:3] for word in stems} and len(after) == 1:
        return True
    if "position" in subject.names and _SOUND_PLACES.search(f"{before.text}|{after.text}"):
        return True
    return "pair" in stems and not subject.mentions("pair")


def names_rival(words: Phrase) -> bool:
    """Whether words beside a number are those of another quantity, as `parity bits` are for a dimension."""
    names = words.source.subject.names
    rivals = {rival for name in names & RIVALS.keys() for rival in RIVALS[name]} - names
    return any(stem(node.text) in rivals for node in words)


def nouns_in(phrase: Phrase) -> set[str]:
    stems = {stem(part) for node in phrase for part in node.word.split("-")}
    return stems & NOUNS


def denies_a_property(remark: Phrase) -> bool:
    """As `not zero` and `no errors` do, and `not 3` does not."""
    words = [node.text.lower() for node in remark if node.text != "a"]
    denied = [after for word, after in pairwise([*words, ""]) if word in NEGATIONS]
    things = ("0", "zero", "error", "root", "remainder", "trapped", *PROPERTIES)
    return bool(denied) and all(word in things or stem(word) in things for word in denied)


def topics(statement: Phrase) -> set[str]:
    """What a statement is about: its nouns, or else its label."""
    label = lists.label_of(statement)
    if nouns := nouns_in(label or statement):
        return nouns
    if not label or all(node.word and is_harmless(node.word) for node in label):
        return nouns_in(statement)
    if not is_name(label):
        return {label.text}
    return {label.nodes[0].text.lower().replace("_", "")}


def is_own(statement: Phrase) -> bool:
    """Whether a statement names the thing that the step asks for."""
    return bool(topics(statement) & statement.source.subject.names)


def refuse_unknown_words(remark: Phrase) -> None:
    for node in remark.walk():
        if len(node.word) > 2 and not is_harmless(node.word) and node.word not in _IN_REMARKS:
            raise remark.of([node]).error("{} could change what the answer means. Leave the remark out.")


def is_unsolved(side: Phrase) -> bool:
    """Whether a side is an expression in the step's own letter and no other but n, as `n - k` is."""
    letters, names = set(re.findall(r"[^\W\d]\w*", side.text)), side.source.subject.names
    is_expression = bool(re.search("[-+/*^]|^[0-9]", side.text))
    return is_expression and len(letters & names) == 1 and letters - names <= {"n"}


def is_inverted(side: Phrase) -> bool:
    """Whether a side is the negative or reciprocal of the step's own letter, as `-r(x)` or `1/S1` is."""
    found = _INVERTED.fullmatch(side.text)
    return bool(found and found[1].lower() in side.source.subject.names)
