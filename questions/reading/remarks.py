"""What may follow an answer: a modulus, a remark in brackets, a clause or a reason."""

import re
from collections.abc import Iterator
from itertools import pairwise

from questions.notation import Notation
from questions.reading.chains import RELATIONS, is_name, is_prose
from questions.reading.moduli import MOD, is_setting
from questions.reading.tree import Node, Phrase
from questions.reading.vocabulary import CONCLUSIONS, REASONS, WEAK_REASONS

_ANY_REASON = REASONS | WEAK_REASONS
_CONCLUDING = CONCLUSIONS | {"⇒"}
_PUNCTUATION = (",", ";", ".", "-")
_COUNTING = r"(?:count(?:ing|ed)? |start(?:ing|s)? |index(?:ing|ed)? |numbered )"
# Remarks that would change the meaning of an answer, were they not the course's own convention.
_CONVENTIONS = {
    "from-0": rf"{_COUNTING}?from (?:0|zero)|{_COUNTING}at (?:0|zero)|(?:0|zero)[- ](?:based|indexed)",
    "from-1": rf"{_COUNTING}?from (?:1|one)|{_COUNTING}at (?:1|one)|(?:1|one)[- ](?:based|indexed)",
    "low-first": "(?:low(?:est)?(?:[- ](?:degree|order|power))?|lsb|constant(?: term)?) first|ascending",
    "high-first": "(?:high(?:est)?(?:[- ](?:degree|order|power))?|msb) first|descending",
    "left": rf"{_COUNTING}?from (?:the )?left",
    "right": rf"{_COUNTING}?from (?:the )?(?:right|end)",
    "rounded": "to (?:[0-9]+|two|three|four|five|six) (?:decimal places|dp|sf|significant (?:figure|digit)s)",
    "hex": "hex(?:adecimal)?|base 16",
    "decimal": "decimal(?! places)|base 10",
    "binary": "binary|base 2",
    "reversed": "reversed?|backwards?|transposed?|negated?|squared|octal|inverted|complement(?:ed)?",
}
_CONVENTION = re.compile(
    "|".join(rf"\b(?P<{name.replace('-', '_')}>{pattern})\b" for name, pattern in _CONVENTIONS.items()),
    re.IGNORECASE,
)


def without_conventions(remark: Phrase, notation: Notation, radix: str) -> Phrase:
    """The remark without its words on how the answer is written, which must agree with the course."""
    held = {
        notation.positions,
        notation.order,
        radix,
        "right" if notation.reverses_words else "left",
        "rounded",
    }
    covered: set[int] = set()
    for found in _CONVENTION.finditer(remark.text):
        if (found.lastgroup or "").replace("_", "-") not in held:
            raise remark.error(
                "{} is not how this course writes it. Give the answer in the course's own way."
            )
        covered.update(range(*found.span()))
    if not covered:
        return remark
    kept, end = [], 0
    for index, node in enumerate(remark):
        end += bool(index and node.gap) + len(remark[index : index + 1].text)
        if end - 1 not in covered:
            kept.append(node)
    return remark.of(kept).trimmed()


def trailing(phrase: Phrase) -> Iterator[tuple[Phrase, Phrase]]:
    """The ways to take the end of a phrase as a remark on the rest."""
    nodes = phrase.nodes
    if len(nodes) < 2:
        return
    for index in phrase.find((*MOD, "over", "in", "∈"))[-1:]:
        if index and is_setting(phrase[index:]) and not phrase[index + 1 :].find(RELATIONS | {",", ";"}):
            yield phrase[:index].trimmed(), phrase[index:]
    last = nodes[-1].inside
    if last and nodes[-1].text in "([" and (nodes[-1].gap or is_setting(last) or any(map(is_prose, last))):
        yield phrase[:-1].trimmed(), phrase[-1:]
    if len(nodes) > 2 and nodes[-2].text == "in" and nodes[-1].word:
        yield phrase[:-2], phrase[-2:]
    for index in phrase.find(("or", "i.e."))[:1]:
        yield phrase[:index].trimmed(), phrase[index:]
    for index in phrase.find(("≈", "to"))[-1:]:
        is_rough = nodes[index].text == "≈" and nodes[index - 1].text == ","
        if is_rough or re.fullmatch(_CONVENTIONS["rounded"], phrase[index:].text):
            yield phrase[:index].trimmed(), phrase[index:]
    starts = [index for index in range(1, len(nodes)) if _starts_clause(nodes, index)]
    for index in starts[-1:]:
        if not phrase[index:].find(("=", ":")):
            yield phrase[:index].trimmed((*_PUNCTUATION, "#")), phrase[index:]


def _starts_clause(nodes: list[Node], index: int) -> bool:
    is_apart = nodes[index - 1].text in (*_PUNCTUATION, "#") or nodes[index].gap == "\n"
    return is_apart and is_prose(nodes[index])


def with_reason(phrase: Phrase) -> tuple[Phrase, Phrase] | None:
    """An answer and the reason that follows it, or that comes first as in `since d = 3, t = 1`."""
    nodes = phrase.nodes
    if not phrase.find(_ANY_REASON):
        return None
    commas = phrase.find((",",))
    if nodes[0].text.lower() in (*REASONS, "as") and commas:
        return phrase[commas[-1] + 1 :], phrase[: commas[-1]]
    for index in phrase.find(_ANY_REASON):
        body = phrase[:index].trimmed(_PUNCTUATION)
        # In `3 with value α, 5 with value 1`, each item has its own.
        if phrase[index + 1 :].find((nodes[index].text.lower(),)) and phrase[index:].find((",", ";", "and")):
            return None
        if body and nodes[index].gap and index + 1 < len(nodes) and not is_name(body):
            return body, phrase[index:]
    return None


def conclusions(phrase: Phrase) -> list[Phrase]:
    """Cut at "so" and the like. With no other relation about, ⇒ is only an arrow."""
    if not phrase.find(_CONCLUDING):
        return [phrase]
    has_statements = len(phrase.find(RELATIONS)) > len(phrase.find(("⇒",)))
    places = phrase.find(_CONCLUDING if has_statements else CONCLUSIONS)
    if not places:
        return [phrase]
    parts = [phrase[before + 1 : end] for before, end in pairwise([-1, *places, len(phrase)])]
    return [trimmed for part in parts[:-1] if (trimmed := part.trimmed((",", ";", ".", "and")))] + [
        parts[-1].trimmed()
    ]


def clauses(phrase: Phrase) -> list[Phrase]:
    """A sentence cut at its punctuation, its bracketed remarks and its joining words."""
    found: list[list[Node]] = [[]]
    for index, node in enumerate(phrase):
        is_dash = node.text == "-" and any(each.word for each in phrase[max(0, index - 1) : index + 2])
        if node.text == "(" and node.inside and (node.gap or not index or phrase.nodes[index - 1].word):
            found += [*(clause.nodes for clause in clauses(node.inside)), []]
        elif is_dash or node.text.lower() in _JOINTS:
            found.append([])
        elif node.gap == "\n":
            found.append([node])
        else:
            found[-1].append(node)
    return [phrase.of(nodes) for nodes in found if nodes]


_JOINTS = REASONS | CONCLUSIONS | {",", ";", ".", ":", "!", "→", "⇒", "as", "and", "i.e."}
