"""Cutting a phrase into rows and items, and the labels that items carry."""

import re
from collections.abc import Callable, Collection, Sequence
from itertools import pairwise

from questions.reading.chains import COMPARISONS, RELATIONS, Chain, is_name, is_prose, refuse_doubt
from questions.reading.tree import Node, Phrase

_OPERATORS = frozenset("+-*/^") | RELATIONS
_COMMAS = frozenset((",", ";", "and", "then", "\N{UNION}"))
ARROWS = frozenset("→⇒")
_LABELLING = RELATIONS - ARROWS
_EMPTY = re.compile(
    r"|none|(?:the )?empty(?: set)?|nothing|(?:it has )?no [a-z]+s|no error|no root|-|n/a|nil"
    r"|no (?:error|root)s? (?:found|detected|occurred|exists?|positions?|locations?)"
    r"|(?:[0-9]\*0 )?empty \w+ (?:matrix|(?:row|column) vector)|\[\]\([0-9]x[0-9]\)",
    re.IGNORECASE,
)
_INDEXED = re.compile(r"([^\W\d_]+)[_ ]?[(\[]?([0-9]{1,4})[)\]]?(?:\(\w\))?")
_BARE_LABEL = re.compile("([A-WYc-fh-uσΛ])_?[0-9]{1,3}")
_AT_POWER = re.compile(r"(\w?)\(?[α-ωabgw](?:\^([0-9]{1,4}))?\)?")

Boundary = Callable[[Sequence[Node], int], bool]


def _cut(phrase: Phrase, signs: Collection[str], is_boundary: Boundary) -> list[Phrase]:
    nodes, pieces, start = phrase.nodes, [], 0
    phrase.source.spend(len(nodes))
    for index, node in enumerate(nodes):
        if node.text in signs:
            pieces.append(phrase[start:index])
            start = index + 1
        elif index > start and is_boundary(nodes, index):
            pieces.append(phrase[start:index])
            start = index
    pieces.append(phrase[start:])
    return [trimmed for piece in pieces if (trimmed := piece.trimmed((",",)))]


def _ends_row(nodes: Sequence[Node], index: int) -> bool:
    if nodes[index].gap != "\n":
        return False
    return not any(node.text == "+" or node.text in RELATIONS for node in nodes[index - 1 : index + 1])


def _is_joined(nodes: Sequence[Node], index: int) -> bool:
    """A gap beside an operator joins. As in MATLAB, the minus in "4 -1" is a sign, and starts an item."""
    if nodes[index].text == "-":
        return nodes[index - 1].text in _OPERATORS or index + 1 == len(nodes) or bool(nodes[index + 1].gap)
    return nodes[index - 1].text in _OPERATORS or nodes[index].text in _OPERATORS


def _ends_cell(nodes: Sequence[Node], index: int) -> bool:
    gap = nodes[index].gap
    if gap == "\t":
        return nodes[index].text not in RELATIONS and nodes[index - 1].text not in RELATIONS
    return gap == "\n" and not _is_joined(nodes, index)


def _ends_piece(nodes: Sequence[Node], index: int) -> bool:
    before, node = nodes[index - 1], nodes[index]
    if node.gap in ("\t", "\n"):
        return _ends_cell(nodes, index)
    if before.inside is not None and node.inside is not None:
        return not _is_remark(node)
    if before.inside is not None and node.gap and node.word in ("round", "step", "block", "coset"):
        return True
    # Words and a remark in brackets belong to the value beside them.
    if not node.gap or before.text == "#" or is_prose(before) or is_prose(node) or _is_remark(node):
        return False
    return not _is_joined(nodes, index)


def _is_remark(node: Node) -> bool:
    return node.text == "(" and any(is_prose(each) or each.text in "=≈" for each in node.inside or ())


def rows(phrase: Phrase) -> list[Phrase]:
    """Cut at semicolons and new lines."""
    return _cut(phrase, (";",), _ends_row)


def cells(phrase: Phrase) -> list[Phrase]:
    """Cut at commas, tabs and "and" too."""
    return _cut(phrase, _COMMAS, _ends_cell)


def pieces(phrase: Phrase) -> list[Phrase]:
    """Cut at spaces and bars too."""
    return _cut(phrase, _COMMAS | {"|"}, _ends_piece)


def columns(phrase: Phrase) -> list[Phrase]:
    """Cut a row of a table at its tabs and bars alone."""
    return _cut(phrase, ("|",), _ends_cell)


def at_signs(phrase: Phrase, signs: Collection[str]) -> list[Phrase]:
    return _cut(phrase, signs, lambda nodes, index: False)


def joined_rows(lines: list[Phrase]) -> Phrase:
    """The reverse of `rows`."""
    nodes = [
        node.changed(gap="\n") if not index else node for line in lines for index, node in enumerate(line)
    ]
    return lines[0].of(nodes)


def characters(piece: Phrase, width: int = 1) -> list[Phrase]:
    """One atom, as the symbols that were run together in it."""
    (atom,) = piece.nodes
    texts = [atom.text[start : start + width] for start in range(0, len(atom.text), width)]
    return [piece.of([atom.changed(text)]) for text in texts]


def is_colon_run(phrase: Phrase) -> bool:
    """As F7:97:C0 is."""
    return {node.text for node in phrase.nodes[1::2]} == {":"} and not any(node.gap for node in phrase[1:])


def untransposed(phrase: Phrase) -> Phrase:
    ending = [node.text for node in phrase.nodes[-2:]]
    if len(phrase) > 2 and ending in (["^", "T"], ["^", "t"], [".", "T"]):
        return phrase[:-2]
    return phrase[:-1] if ending[1:] == ["'"] else phrase


def means_empty(phrase: Phrase) -> bool:
    return len(phrase) < 9 and bool(_EMPTY.fullmatch(phrase.text))


def without_column_names(lines: list[Phrase]) -> list[Phrase]:
    """A table's rows, without a first line of nothing but words."""
    if len(lines) > 1 and all(is_prose(node) or node.text in ",|" for node in lines[0]):
        lines[0].set_aside()
        return lines[1:]
    return lines


def has_heading(phrase: Phrase) -> bool:
    """Whether a label covers the whole list: `S = …` or `S1, S3 = …`, but not `S1 = …, S3 = …`."""
    if not phrase.find(RELATIONS):
        return False
    chain = Chain.of(phrase)
    if ARROWS.intersection(chain.relations):
        return len(chain.relations) == 1 and is_name(chain.sides[0])
    parts = pieces(phrase)
    labelled = [index for index, part in enumerate(parts) if part.find(RELATIONS)]
    if len(labelled) != 1 or not all(map(is_name, parts[: labelled[0]])):
        return False
    return len(cells(chain.sides[0])) in (1, len(pieces(chain.sides[-1].unwrapped())))


def without_title(phrase: Phrase) -> Phrase:
    """A list without a name in front of items that have relations of their own: `Syndromes: S1 = …`."""
    places = phrase.find(RELATIONS)
    if len(places) < 2 or phrase.nodes[places[0]].text not in _LABELLING:
        return phrase
    title, rest = phrase[: places[0]], phrase[places[0] + 1 :]
    is_sequence = not rest.find(_LABELLING) and len(cells(rest)) == 1
    if is_name(title) and (is_sequence or (all(map(is_prose, title)) and is_name(Chain.of(rest).sides[0]))):
        title.set_aside()
        return rest
    return phrase


def index_of(label: Phrase) -> tuple[str, int] | None:
    """The letter and number of `S3`, `S_3` or `r(α^3)`. A bare number has no letter.

    The α of `r(α)` counts as α^1.
    """
    text = label.text
    if text.isdigit():
        return ("", int(text)) if len(text) < 5 else None
    if found := _INDEXED.fullmatch(text) or _AT_POWER.fullmatch(text):
        return found[1].lower(), int(found[2] or 1)
    numbers = re.findall("[0-9]+", text)
    is_numbered = len(numbers) == 1 and len(numbers[0]) < 5 and text[0].isalpha()
    return (text[0].lower(), int(numbers[0])) if is_numbered else None


def label_of(item: Phrase) -> Phrase | None:
    places = item.find(RELATIONS)
    return item[: places[0]] if places and places[0] else None


def name_of(item: Phrase) -> Phrase | None:
    """An item's label, which may also follow it: `α = S1`, `α for S1` or `α (S1)`."""
    after = Chain.of(item).sides[-1] if item.find(("=",)) else item[-1:].inner()
    is_named_after = len(item) > len(after) == 1 and is_name(after) and _INDEXED.fullmatch(after.text)
    is_joined = item.find(("=", "for")) or item[-1:].is_wrapped
    return after if is_named_after and is_joined else label_of(item)


def with_labels_joined(phrase: Phrase, is_hex: bool = False) -> Phrase:
    """`S1 α^9, S3 α^10` with the = that each label lacks. A letter that could be a value is no label."""
    first = _BARE_LABEL.fullmatch(phrase.nodes[0].text) if phrase else None
    if not first or (is_hex and first[1] in "ABCDEFcdef") or phrase.find(RELATIONS):
        return phrase
    labels = [(found := _BARE_LABEL.fullmatch(node.text)) and found[1] == first[1] for node in phrase]
    nodes = []
    for index, node in enumerate(phrase):
        nodes.append(node)
        if labels[index]:
            value = phrase[index + 1 : index + 2].nodes
            if not value or labels[index + 1] or not value[0].gap or value[0].text in _OPERATORS | _COMMAS:
                return phrase
            nodes.append(Node("=", node.end, node.end, " "))
    return phrase.of(nodes)


def refuse_relabelling(phrase: Phrase) -> None:
    """In `S1 = 1, S3 = α (S1 = 0)` the remark gives an earlier item a second value."""
    remark = phrase[-1:]
    if not (remark.is_wrapped and remark.nodes[0].gap and phrase.find(("=",))):
        return
    label = label_of(remark.inner())
    earlier = [name.text for item in cells(phrase)[:-1] if (name := label_of(item))]
    if label and label.text in earlier and is_name(label) and index_of(label):
        raise remark.error("{} may give an item a second value. Leave it out.")


def unlabelled(item: Phrase) -> Phrase:
    """What follows the first relation."""
    place = item.find(RELATIONS)[0]
    if item.nodes[place].text in COMPARISONS:
        raise item.error("{} compares, and does not say what the value is. Give the value itself.")
    refuse_doubt(item[:place])
    item[:place].set_aside()
    return item[place + 1 :]


def numbered(phrase: Phrase) -> list[tuple[int, Phrase]]:
    """The numbers and values of `c0 = 1, c1 = 0`. Empty unless the phrase is all like that."""
    if len(phrase.find(RELATIONS)) < 2:
        return []
    for cut in (cells, pieces):
        items = unchained(cut(phrase))
        labels = [label_of(item) for item in items]
        if len(items) > 1 and all(labels):
            indices = [index for label in labels if label and (index := index_of(label))]
            if len(indices) == len(items):
                return [(index[1], unlabelled(item)) for index, item in zip(indices, items, strict=True)]
    return []


def unchained(items: list[Phrase]) -> list[Phrase]:
    """`A3 = A4 = 7` as `A3 = 7` and `A4 = 7`."""
    if not any(len(item.find(("=",))) > 1 for item in items):
        return items
    heads = {label.text for item in items if (label := label_of(item))}
    unfolded = []
    for item in items:
        unfolded.append(item)
        equals = item.find(("=",))
        own = _INDEXED.fullmatch(item[: equals[0]].text) if equals else None
        for before, after in pairwise(equals):
            other = _INDEXED.fullmatch(item[before + 1 : after].text)
            if own and other and own[1] == other[1] and other[0] not in heads:
                unfolded.append(item[before + 1 :])
    return unfolded
