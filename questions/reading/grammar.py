"""The grammar of every answer, and the tree that tokens make under it.

    answer     = {working "so"} statement ["since" reason]                 statements.py
    statement  = {side relation} [words] value [words] {remark}            statements.py, chains.py
    side       = name | working                                            chains.py
    relation   = "=" | ":" | "is" | "≡" | "≈" | "→" | "~" | "∈" | a bound
    remark     = "(" restatement | words ")" | "mod" modulus | "," words   remarks.py, moduli.py
    value      = list | sum | number | word                                the answer type
    list       = [heading] answer {separator answer}                       lists.py
    separator  = new line | ";" | tab | "," | "and" | "→" | space          the widest that fits
    sum        = ["-"] product {("+" | "-") product}                       syntax.py
    product    = power {["*"] power}
    power      = (numeral | letter | "(" sum ")") ["^" integer]

The tree holds the brackets and atoms, which mean the same in any answer. Which separator divides a list
depends on what its items are, so an answer type walks the rest of the way down. What programs print around a
value is recognised in printouts.py.
"""

import re

from questions.errors import Unreadable, quoted
from questions.limits import MAX_DEGREE, MAX_NESTING
from questions.reading import printouts
from questions.reading.tokens import Kind, Token, tokenize
from questions.reading.tree import CLOSING, Node, Phrase
from questions.reading.typed import Typed

# Stands for a cell of a grid that was left empty, so that its neighbours do not slide into its place.
EMPTY_CELL = "_"

_SPELT_SIGNS = {
    tuple(words.split()): sign
    for sign, spellings in {
        "≤": "at most, up to, upto, no more than, not more than, less than or equal to",
        "≥": "at least, no less than, no fewer than, greater than or equal to",
        ">": "more than, greater than",
        "<": "less than, fewer than",
        "≈": "approximately, approx, about, roughly",
        "≠": "not equal to",
        "⇒": "which gives, this gives, which means, implies",
        "is": "is equal to, equals",
        "i.e.": "that is, ie",
        "+": "xor",
        "/": "out of, divided by",
        "and": "as well as",
    }.items()
    for words in spellings.split(", ")
}
_FIRST_WORDS = {words[0] for words in _SPELT_SIGNS}
# An answer may carry on from its prompt.
_OPENINGS = frozenset("=≡≈~→⇒")
_SIMPLE_EXPONENT = re.compile(r"-? ?[0-9]+|[Tt⊥]")


def parse(source: Typed) -> Phrase:
    """The tree of some typed text.

    >>> [node.text for node in parse(Typed("S₁ = α^{3}x, (at most 2).")).walk()]
    ['S_1', '=', 'α', '^', '3', 'x', ',', '(', '≤', '2']
    """
    phrase = printouts.without_printing(_Builder(source).build(tokenize(source))).trimmed()
    if phrase[:1].find(_OPENINGS):
        if re.fullmatch("~[01]{4,}", phrase.text):
            raise phrase.error("The ~ in {} may mean a complement. Give the value itself.")
        phrase = phrase[1:]
    if phrase.nodes and phrase.nodes[-1].text == ".":
        phrase = phrase[:-1]
    if "_" in source:
        for node in phrase.walk():
            if node.text == EMPTY_CELL and (node.gap or node.start == 0):
                raise phrase.of([node]).error("A cell is empty. Fill it in, or clear its whole row.")
    return _unemphasised(phrase)


def _unemphasised(phrase: Phrase) -> Phrase:
    """Without the stars of Markdown."""
    if len(phrase) > 2:
        first, last = (phrase.source[node.start : node.end] for node in (phrase.nodes[0], phrase.nodes[-1]))
        if first == last and first in ("*", "**"):
            return _unemphasised(phrase[1:-1].trimmed((".",)))
    return phrase


class _Builder:
    def __init__(self, source: Typed) -> None:
        self.source = source
        self.nodes: list[Node] = []
        self.outer: list[tuple[Token, list[Node]]] = []
        # Whether the last atom may go on, as a bracketed exponent may not.
        self.is_open = False
        self.bracket_powers = 0

    def build(self, tokens: list[Token]) -> Phrase:
        for token in tokens:
            if token.kind is not Kind.SIGN or token.text in "_?":
                self._atom(token)
            elif token.text in CLOSING:
                self._open(token)
            elif token.text in ")]}":
                self._close(token)
            else:
                self.nodes.append(Node("none" if token.text == "∅" else token.text, *token[2:]))
                self.is_open = False
        if self.outer:
            opening = self.outer[-1][0]
            message = f"The bracket that starts {quoted(self.source[opening.start :])} is never closed."
            raise Unreadable(message, place=(opening.start, opening.end))
        return self._phrase()

    def _atom(self, token: Token) -> None:
        nodes = self.nodes
        if token.gap or not nodes:
            nodes.append(Node(*token[1:]))
        elif self.is_open:
            nodes[-1].text += token.text
            nodes[-1].end = token.end
        elif self._is_hyphenated(token):
            nodes.pop()
            nodes[-1].text += f"-{token.text}"
            nodes[-1].end = token.end
        else:
            # A digit after a closed exponent or index is not part of it.
            is_apart = token.kind is Kind.NUMBER and (nodes[-1].is_atom or nodes[-1].inside is not None)
            nodes.append(Node(token.text, token.start, token.end, " " * is_apart))
        self.is_open = True

    def _is_hyphenated(self, token: Token) -> bool:
        if len(self.nodes) < 2 or len(token.text) < 3 or not (token.text.isalpha() and token.text.isascii()):
            return False
        before, hyphen = self.nodes[-2:]
        return hyphen.text == "-" and not hyphen.gap and len(before.word) > 2

    def _open(self, token: Token) -> None:
        self.outer.append((token, self.nodes))
        self.nodes = []
        self.is_open = False
        if len(self.outer) > MAX_NESTING:
            message = f"The brackets are nested more than {MAX_NESTING} deep."
            raise Unreadable(message, place=(token.start, token.end))

    def _close(self, token: Token) -> None:
        if not self.outer and token.text == ")" and self._ends_in_item_number():
            self.nodes[-1].gap = "\n" * (len(self.nodes) > 1)
            self.nodes.append(Node(")", *token[2:]))
            self.is_open = False
            return
        if not self.outer or CLOSING[self.outer[-1][0].text] != token.text:
            before = self.source[max(0, token.start - 20) : token.end]
            message = f"The bracket that ends {quoted(before)} has no partner."
            raise Unreadable(message, place=(token.start, token.end))
        inside = self._phrase()
        opening, self.nodes = self.outer.pop()
        self.is_open = False
        before = self.nodes[-1].text if self.nodes and opening.text != "[" else ""
        if before == "^" and _SIMPLE_EXPONENT.fullmatch(inside.text):
            self.nodes += [Node(node.text, node.start, token.end, "") for node in inside]
        elif before[1:].endswith("_") and len(inside) == 1 and inside.nodes[0].is_atom:
            self.nodes[-1].text += inside.text
            self.nodes[-1].end = token.end
        else:
            self.nodes.append(Node(opening.text, opening.start, token.end, opening.gap, inside))

    def _ends_in_item_number(self) -> bool:
        """The bracket of 1) or a) has no partner. After a first such item, the next may share its line."""
        nodes = self.nodes
        if not nodes or not re.fullmatch("[0-9]+|[a-h]", nodes[-1].text):
            return False
        is_next = bool(nodes[-1].gap) and any(node.text == ")" for node in nodes[:8])
        return len(nodes) == 1 or nodes[-1].gap == "\n" or is_next

    def _phrase(self) -> Phrase:
        nodes: list[Node] = []
        index = 0
        while index < len(self.nodes):
            node, length = self.nodes[index], 1
            if node.text.lower() in _FIRST_WORDS:
                node, length = self._spelt_sign(index)
            elif node.text == "~" and not node.gap and nodes and nodes[-1].text == "[":
                # PARI marks a column so. Before more of the answer, ~ is a relation.
                node = node.changed("'") if index + 1 == len(self.nodes) else node
            elif node.text == "^" and nodes and nodes[-1].inside is not None:
                self._count_power(self.nodes[index + 1 : index + 2])
            nodes.append(node)
            index += length
        return printouts.without_wrappers(Phrase(nodes, self.source))

    def _spelt_sign(self, index: int) -> tuple[Node, int]:
        run = self.nodes[index : index + 5]
        for length in range(len(run), 0, -1):
            sign = _SPELT_SIGNS.get(tuple(node.text.lower() for node in run[:length]))
            if sign:
                length += sign == "≈" and [node.text for node in run[length:][:1]] == ["."]
                return Node(sign, run[0].start, run[length - 1].end, run[0].gap), length
        return run[0], 1

    def _count_power(self, exponent: list[Node]) -> None:
        digits = re.match("[0-9]{1,9}", exponent[0].text) if exponent else None
        self.bracket_powers += int(digits[0]) if digits else 0
        if self.bracket_powers > MAX_DEGREE:
            raise Phrase(exponent, self.source).error(
                f"The powers of brackets come to more than {MAX_DEGREE}."
            )
