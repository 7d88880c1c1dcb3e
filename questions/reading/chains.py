"""`label = working = result`, with each relation kept as it was typed."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import NamedTuple

from questions.reading.tree import Node, Phrase
from questions.reading.vocabulary import DOUBTS, NEGATIONS, REASONS, is_harmless

COMPARISONS = frozenset("≠≤≥<>")
COPULAS = frozenset(("is", "are"))
RELATIONS = frozenset("=:≡≈~→⇒∈") | COMPARISONS | COPULAS
_TRAILING_BOUNDS = {"or more": "≥", "or greater": "≥", "or less": "≤", "or fewer": "≤"}
_MIRRORED = {"≤": "≥", "≥": "≤"}

_LETTER = r"[^\W\d_]"
_NAME = re.compile(rf"\|?{_LETTER}(?:_?[0-9]+|_\w+|_\{{.*\}}|min)?(?:\^[Tt⊥]|⊥|')?(?:\(.*\)|\[\w+\])?\|?")
# The letters that are values in themselves, perhaps with an exponent that has lost its ^.
_VALUE = re.compile(r"[αβγabxzXZ][0-9]*|D")
_BLOCKS = re.compile(r"[(\[](?: ?-?[A-Z](?:_?\w|_\{.*\}|\^T)? ?[|,]?){2,}[)\]]")
# The middles of "n = 7 k = 4" and "q(x) = x + 1 r(x) = 1". Other letters may be the variable or the root.
_NEXT_LABEL = re.compile(r"^[0-9]+ (?:[c-v]|[a-z]{3,})$|[-+ ][0-9]{1,4} \w\(\w\)$")


def is_prose(node: Node) -> bool:
    """Whether an atom is an English word. Two or three letters may be a product, and a to f are digits."""
    word = node.word
    if not word.strip("abcdef") or word in _VALUES:
        return False
    return is_harmless(word) or word in _GRAMMATICAL or len(word.strip("abcdefxz")) > 3


_VALUES = frozenset(("yes", "no", "true", "false", "none", "infinity", "zero"))
_GRAMMATICAL = DOUBTS | NEGATIONS | {"mod", "as", "by", "so"}


def is_name(phrase: Phrase) -> bool:
    """Whether a phrase names a thing, as `d`, `g(x)`, `[I | A]` and `the rank` do, and so is not a value."""
    text = phrase.text
    if _NAME.fullmatch(text):
        return not _VALUE.fullmatch(text) and not re.match(r"[αβγabx]\(|Z\(", text)
    if _BLOCKS.fullmatch(text):
        return True
    words = [node for node in phrase if node.word and is_harmless(node.word)]
    rest = phrase.of(node for node in phrase if node not in words) if len(phrase) < 12 else phrase
    return bool(words) and (not rest or bool(_NAME.fullmatch(rest.text)))


def refuse_doubt(phrase: Phrase, may_deny: bool = False) -> None:
    for index, node in enumerate(nodes := list(phrase.walk())):
        word = node.text.lower()
        if word in DOUBTS or "?" in word:
            raise phrase.of([node]).error("{} leaves it open which answer you mean. Give one answer.")
        is_number_of = word == "no" and [after.text for after in nodes[index + 1 :][:1]] in (["."], ["of"])
        if (word in NEGATIONS or word in ("¬", "!", "\u0338")) and not (
            may_deny or is_number_of or _is_factorial(node)
        ):
            raise phrase.of([node]).error("{} says what the answer is not. Give what it is.")


def _is_factorial(node: Node) -> bool:
    return node.text == "!" and not node.gap and node.start > 0


def _with_bound_first(phrase: Phrase) -> Phrase:
    """`6 or more` and `6 at least` as `≥ 6`."""
    if len(phrase) == 3 and (sign := _TRAILING_BOUNDS.get(phrase[1:].text.lower())):
        return phrase.of([phrase.nodes[1].changed(sign), phrase.nodes[0]])
    if len(phrase) > 1 and phrase.nodes[-1].text in _MIRRORED and str(phrase[-1:])[0].isalpha():
        return phrase.of([phrase.nodes[-1], *phrase[:-1]])
    return phrase


class Chain(NamedTuple):
    """Sides, and the relation between each two. The first side is empty in `≈ 0.5`."""

    sides: list[Phrase]
    relations: list[str]

    @classmethod
    def of(cls, phrase: Phrase) -> Chain:
        phrase = _with_bound_first(phrase)
        places = phrase.find(RELATIONS)
        sides = [phrase[before + 1 : end] for before, end in pairwise([-1, *places, len(phrase)])]
        return cls(sides, [phrase.nodes[place].text.lower() for place in places])

    def without_last(self) -> Chain:
        self.sides[-1].set_aside()
        return Chain(self.sides[:-1], self.relations[:-1])

    def ends_in_check(self) -> bool:
        """Whether a comparison only checks a value that the chain has already given."""
        if self.relations[-1] not in COMPARISONS or not self.sides[-2] or is_name(self.sides[-2]):
            return False
        if self.relations[-1] == "≠":
            is_letter = len(self.sides[-2].text) == 1 and self.sides[-2].text.isalpha()
            return self.sides[-1].text == "0" and not is_letter
        is_labelled = len(self.relations) > 1 and self.relations[-2] == "="
        return is_labelled or (self.sides[-1].text == "1" and self.sides[-2].text[0].isdigit())

    def ends_in_label(self) -> bool:
        is_equal = self.relations[-1] in ("=", "≡", *COPULAS)
        return is_equal and is_name(self.sides[-1]) and bool(self.sides[-2]) and not is_name(self.sides[-2])

    def check(self, whole: Phrase) -> None:
        """Refuses a chain whose earlier sides hold anything but labels and working."""
        if not self.sides[-1]:
            raise whole.error(f"Nothing follows the {self.relations[-1]} in {{}}.")
        for index, side in enumerate(self.sides[:-1]):
            refuse_doubt(side)
            if side.find(REASONS):
                raise whole.error("Leave the reason out of {}, and give the answer alone.")
            # A block of rows may be reduced to another, with the sign between them on a line of its own.
            following = whole.nodes[whole.find(RELATIONS)[index]] if side.has_gap("\n") else None
            is_block = following is not None and following.text in "~→" and following.gap == "\n"
            if not is_block and _holds_another(side, self.sides[0] if index else None):
                raise whole.error("{} holds more than one answer. Give only the one that is asked for.")

    def without_bound(self, whole: Phrase) -> Chain:
        """The chain with a bound's sign read as =, where the step asks for that very bound."""
        places = [index for index, relation in enumerate(self.relations) if relation in COMPARISONS]
        if not places:
            return self
        sides, relations, place = self.sides, self.relations, places[0]
        sign = relations[place]
        if place == len(relations) - 1 and is_name(sides[-1]) and not is_name(sides[0]):
            sides, relations, sign = sides[:-1], relations[:-1], _MIRRORED.get(sign, "")
            self.sides[-1].set_aside()
        bound = whole.source.subject.bound
        if (
            not bound
            or sign != bound
            or {self.relations[index] for index in places} != {self.relations[place]}
        ):
            raise whole.error("{} compares, and does not say what the value is. Give the value itself.")
        return Chain(sides, ["=" if relation in COMPARISONS else relation for relation in relations])


def _holds_another(side: Phrase, label: Phrase | None) -> bool:
    """Whether a side is a value and then the next label, as in `c0 = 1 c1 = 0`."""
    nodes = side.nodes
    if len(nodes) < 2:
        return False
    breaks = side.find((",", ";", "and", "then"))
    for index in range(1, len(nodes)):
        if nodes[index].gap == "\n" and not {nodes[index - 1].text, nodes[index].text} & set("+-*"):
            breaks.append(index)
    if breaks:
        names = side[: max(breaks)].of(node for node in side[: max(breaks)] if node.text not in ",;")
        return label is not None or not all(is_prose(node) or is_name(side.of([node])) for node in names)
    if label is None:
        return len(nodes) == 2 and bool(re.fullmatch("[0-9]+ [c-v]", side.text))
    last = max((index for index, node in enumerate(nodes) if node.gap), default=0)
    is_apart = last > 0 and nodes[last - 1].text not in "+-*/^"
    is_namesake = label.text[:1] == nodes[last].text[0] and is_name(label) and is_name(side[last:])
    is_sibling = is_apart and (is_namesake or (label.text.isdigit() and side[last:].text.isdigit()))
    return is_sibling or bool(_NEXT_LABEL.search(side.text))
