"""What programs and word processors print around a value: MATLAB, NumPy, galois, Sage, GAP, Magma, PARI."""

import re
from itertools import pairwise
from string import ascii_lowercase

from questions.reading.lists import is_colon_run, joined_rows
from questions.reading.tree import Node, Phrase

_MODULES = ("np", "numpy", "galois", "sympy", "sp", "komm")
_WRAPPER = re.compile(
    r"array|[Mm]atrix|[Vv]ector|(?:frozen)?set|Counter|GF2?|gf|Poly|BinaryPolynomial|Codeword"
    r"|u?int[0-9]{1,2}|float[0-9]{2}"
)
_FRACTIONS = ("Fraction", "Rational")
# PARI's and GAP's names for a value with its modulus.
_RESIDUES = ("Mod", "ZmodpZObj", "ZmodnZObj")
_OPTION = re.compile(r"(?:dtype|order|modulus|domain|shape) ?=.*|GF\([0-9^]+\)|ZZ|[xzDXt]")
_FIELD_SIZE = re.compile(r"([0-9]{1,4})(?:\^([0-9]{1,2}))?")
_WHOLE = re.compile(r"([0-9]+)\.0+")

_PROMPT = re.compile(r"(?:sage:|gap>|>>>?|octave:[0-9]+>|In ?\[[0-9]+\]:) .*|> .*;")
_HEADER = re.compile(
    r"[0-9]+\*[0-9]+ \w+ (?:array|matrix|(?:row|column) vector)|Array elements ?="
    r"|\[[0-9]+, [0-9]+(?:, [0-9]+)?\] [\w\" (),=]*[Cc]ode[\w\" (),=]* over GF\([0-9^]+\)"
)
_GALOIS_ARRAY = re.compile(
    r"(?:\w+ ?= ?)?GF\([0-9^]+\) array\."
    r"(?: Primitive [Pp]olynomial = [-+D^0-9]+ \((?:decimal )?([0-9]{1,5}).*)?"
)
_COLUMNS = re.compile(r"Columns? [0-9]+(?: (?:through|and|to) [0-9]+)?:?")


def without_wrappers(phrase: Phrase) -> Phrase:
    """The phrase within one pair of brackets, where `np.array([1., 0.])` stands for `[1, 0]`."""
    nodes: list[Node] = []
    for node in _with_tuples(phrase):
        if node.text == "(" and not node.gap and nodes and nodes[-1].is_atom:
            _add_call(nodes, node, phrase)
        elif "." in node.text and (whole := _WHOLE.fullmatch(node.text)):
            nodes.append(node.changed(whole[1]))
        elif node.text in ("True_", "False_"):
            _drop_module(nodes)
            nodes.append(node.changed(node.text[:-1]))
        else:
            nodes.append(node)
    return phrase.of(nodes)


def _with_tuples(phrase: Phrase) -> list[Node]:
    """Magma writes a list of pairs as <0, 1>, <3, 7>."""
    if len(phrase) < 5 or phrase.nodes[0].text != "<" or phrase.nodes[-1].text != ">":
        return phrase.nodes
    openings, closings = phrase.find(("<",)), phrase.find((">",))
    if len(openings) != len(closings):
        return phrase.nodes
    nodes, done = [], 0
    for start, end in zip(openings, closings, strict=True):
        if not done <= start < end:
            return phrase.nodes
        opening, closing = phrase.nodes[start], phrase.nodes[end]
        nodes += phrase.nodes[done:start]
        nodes.append(Node("(", opening.start, closing.end, opening.gap, phrase[start + 1 : end]))
        done = end + 1
    return nodes


def _add_call(nodes: list[Node], brackets: Node, phrase: Phrase) -> None:
    name, inside = nodes[-1], brackets.inside or phrase[:0]
    if name.text == "Z" and (size := _FIELD_SIZE.fullmatch(inside.text)):
        # GAP's generator of a field, of which 0*Z(2) is its zero.
        nodes[-1] = Node(f"Z({size[0]})", name.start, brackets.end, name.gap)
        if [node.text for node in nodes[-3:-1]] == ["0", "*"]:
            phrase.of(nodes[-1:]).set_aside()
            nodes[-3:] = [Node("0", nodes[-3].start, brackets.end, nodes[-3].gap)]
        return
    value = _argument(name.text, inside)
    if value is None:
        nodes.append(brackets)
        return
    nodes.pop()
    first = _drop_module(nodes) or name
    if len(value) == 1:
        nodes.append(Node(value.nodes[0].text, first.start, brackets.end, first.gap, value.nodes[0].inside))
    else:
        nodes.append(Node("(", first.start, brackets.end, first.gap, value))


def _argument(name: str, inside: Phrase) -> Phrase | None:
    """The one value among the arguments of a call that only wraps it."""
    if name not in _FRACTIONS + _RESIDUES and not _WRAPPER.fullmatch(name):
        return None
    cuts = [-1, *inside.find((",",)), len(inside)]
    arguments = [inside[before + 1 : end] for before, end in pairwise(cuts)]
    if name in _RESIDUES:
        if len(arguments) != 2 or not all(arguments):
            return None
        arguments[1].set_aside()
        inside.source.moduli.append(arguments[1])
        return arguments[0]
    if name in _FRACTIONS:
        is_pair = len(arguments) == 2
        return (
            inside.of(node.changed("/") if node.text == "," else node for node in inside) if is_pair else None
        )
    values = [argument for argument in arguments if not _OPTION.fullmatch(argument.text)]
    if name == "Poly":
        # Poly([1, 1, 0]) stays unread: its order is the library's, which may not be the course's.
        values = [] if inside.text.startswith("[") else [arguments[0], *values[1:]]
    is_galois = name == "GF" and "order" in inside.text
    if len(values) != 1 or (name == "GF" and not is_galois and not values[0].is_wrapped):
        return None
    inside.source.has_integers |= is_galois
    for argument in arguments:
        if argument is not values[0]:
            argument.set_aside()
            if argument.text.startswith(("modulus", "order", "GF")):
                inside.source.moduli.append(argument)
    return values[0]


def _drop_module(nodes: list[Node]) -> Node | None:
    if len(nodes) > 1 and nodes[-1].text == "." and nodes[-2].text in _MODULES:
        nodes.pop()
        return nodes.pop()
    return None


def without_printing(phrase: Phrase) -> Phrase:
    """The whole answer, without prompts, headers, bullets and the numbers of lines."""
    if phrase.has_gap("\n"):
        phrase = joined_rows(_side_by_side(_unnumbered(_output(_lines(phrase)))))
    elif phrase.nodes and phrase.nodes[0].text == "•":
        phrase = phrase[1:]
    elif len(phrase) > 4 and is_colon_run(phrase):
        phrase = phrase.of(node.changed(",") if node.text == ":" else node for node in phrase)
    return (
        _with_dots_read(phrase, is_outermost=True) if "." in phrase.source or "•" in phrase.source else phrase
    )


def _lines(phrase: Phrase) -> list[Phrase]:
    starts = [index for index, node in enumerate(phrase) if node.gap == "\n" or not index]
    return [phrase[start:end] for start, end in pairwise([*starts, len(phrase)])]


def _output(lines: list[Phrase]) -> list[Phrase]:
    kept: list[Phrase] = []
    for line in lines:
        if header := _GALOIS_ARRAY.fullmatch(line.text):
            line.source.has_integers = True
            line.source.modulus = int(header[1]) if header[1] else None
        if header or _HEADER.fullmatch(line.text) or (not kept and _PROMPT.fullmatch(line.text)):
            line.set_aside()
        else:
            kept.append(line)
    return kept or lines


def _unnumbered(lines: list[Phrase]) -> list[Phrase]:
    """Lines that start with bullets, or with 1., 2., 3., without those. A heading may come first."""
    heading = lines[:1] if lines[0].nodes[-1].text == ":" else []
    items = []
    for number, line in enumerate(lines[len(heading) :], 1):
        # A full stop after the next number too shows a row of decimals, not a numbered line.
        letter = ascii_lowercase[(number - 1) % 26]
        marker = re.match(rf"(?:[-*•]|{number}[.)]|{letter}\)|\({number}\)) (?![0-9]+\.(?: |$))", line.text)
        if not marker:
            return lines
        items.append(line[1 + marker[0][0].isalnum() :])
    return heading + items if len(items) > 1 else lines


def _side_by_side(lines: list[Phrase]) -> list[Phrase]:
    """MATLAB prints a wide matrix in blocks of columns, one under another."""
    starts = [index for index, line in enumerate(lines) if _COLUMNS.fullmatch(line.text)]
    blocks = [lines[start + 1 : end] for start, end in pairwise([*starts, len(lines)])]
    if len(set(map(len, blocks))) != 1 or not blocks[0]:
        return lines
    for start in starts:
        lines[start].set_aside()
    rows = []
    for parts in zip(*blocks, strict=True):
        nodes = [node.changed(gap=" ") if node.gap == "\n" else node for part in parts for node in part]
        rows.append(parts[0].of(nodes))
    return lines[: starts[0]] + rows


def _with_dots_read(phrase: Phrase, is_outermost: bool = False) -> Phrase:
    """A dot may be NumPy's after a whole number, GAP's zero, or a product between brackets."""
    nodes = []
    lone_dots = [index for index in phrase.find((".",)) if phrase.nodes[index].gap or not index]
    is_display = all(node.text.isdigit() or node.text == "." for node in phrase)
    is_display = is_display and is_outermost and (phrase.has_gap("\n") or lone_dots[:1] < [len(phrase) - 1])
    for index, node in enumerate(phrase):
        before = phrase.nodes[index - 1].text if index else ""
        after = phrase.nodes[index + 1].text if index + 1 < len(phrase) else ""
        is_apart = bool(after and phrase.nodes[index + 1].gap)
        if node.inside is not None:
            nodes.append(node.changed(inside=_with_dots_read(node.inside)))
        elif node.text == "•" or (node.text == "." and before == after == "("):
            nodes.append(node.changed("*"))
        elif node.text != ".":
            nodes.append(node)
        elif node.gap or not index:
            nodes.append(node.changed("0") if is_display else node)
        elif not (before.isdigit() and (after in ",;" or (is_apart and re.fullmatch("[-0-9]+|inf", after)))):
            nodes.append(node)
    return phrase.of(nodes)
