"""Sums of products of powers, parsed with no thought yet for what the letters mean."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from questions.errors import Unreadable
from questions.reading.tree import CLOSING, Node, Phrase

# How an atom such as 3x or a0b1 divides into numerals and letters. Z(2) and x_1 are as GAP prints them.
DECIMAL = re.compile(r"Z\(.*\)|0[xX][0-9A-Fa-f]+|0b[01]+|[0-9]+|x_1$|\S")
HEXADECIMAL = re.compile(r"Z\(.*\)|0[xX][0-9A-Fa-f]+|[0-9A-Fa-f]+|\S")
INDEXED = re.compile(r"[^\W\d_]_?[0-9]+|[0-9]+|\S")
_DIGITS = re.compile("[0-9]+")


class Factor(NamedTuple):
    """A number, a letter or a bracketed sum, with its exponent if it has one."""

    base: str | list[Term]
    exponent: int | None


class Term(NamedTuple):
    is_negative: bool
    factors: list[Factor]


def parse(phrase: Phrase, pattern: re.Pattern[str] = DECIMAL) -> list[Term]:
    parser = _Parser(phrase, pattern)
    terms = parser.sum()
    if parser.token:
        raise parser.unexpected()
    return terms


def _leaves(phrase: Phrase, pattern: re.Pattern[str]) -> Iterator[tuple[str, Node]]:
    is_exponent = False
    for node in phrase:
        if node.inside is not None:
            yield node.text, node
            yield from _leaves(node.inside, pattern)
            yield CLOSING[node.text], node
        elif node.is_atom:
            # An exponent is decimal in any notation.
            exponent = _DIGITS.match(node.text) if is_exponent else None
            if exponent:
                yield exponent[0], node
            for text in pattern.findall(node.text, exponent.end() if exponent else 0):
                yield "x" if text == "x_1" and pattern is DECIMAL else text, node
        else:
            yield node.text, node
        is_exponent = node.text == "^" or (is_exponent and node.text == "-")


class _Parser:
    def __init__(self, phrase: Phrase, pattern: re.Pattern[str]) -> None:
        self.phrase = phrase
        self.leaves = list(_leaves(phrase, pattern))
        self.tokens = [*(text for text, _ in self.leaves), ""]
        self.index = 0
        self.token = self.tokens[0]
        phrase.source.spend(len(self.leaves))

    def take(self) -> str:
        token = self.token
        if not token:
            raise self.unexpected()
        self.index += 1
        self.token = self.tokens[self.index]
        return token

    def sum(self) -> list[Term]:
        terms = [self.term()]
        while self.token in ("+", "-"):
            terms.append(self.term())
        return terms

    def term(self) -> Term:
        is_negative = self.token in ("+", "-") and self.take() == "-"
        if self.token == "-" and not is_negative:
            is_negative = bool(self.take())
        factors = [self.factor()]
        while self.token and (self.token in "*([{" or self.token[0].isalnum()):
            if self.token == "*":
                self.take()
            elif self.token[0].isdigit():
                # x2 may be a pasted x^2, or 2x, and so may (x+1)2.
                raise self.place(-1).error("A sign is missing before the number in {}. For a power, use ^.")
            elif (
                self.token == "("
                and self.tokens[self.index + 1] in ("+", "-")
                and self.tokens[self.index + 3 :][:1] == [")"]
            ):
                raise self.place().error("{} could be a term or a factor. Write it without its brackets.")
            factors.append(self.factor())
        return Term(is_negative, factors)

    def factor(self) -> Factor:
        base: str | list[Term]
        if self.token in ("(", "[", "{"):
            self.take()
            base = self.sum()
            if self.token not in (")", "]", "}"):
                raise self.unexpected()
            self.take()
        elif self.token[:1].isalpha() or "0" <= self.token[:1] <= "9":
            base = self.take()
        else:
            raise self.unexpected()
        return Factor(base, self.exponent() if self.token == "^" else None)

    def exponent(self) -> int:
        self.take()
        sign = self.take() if self.token == "-" else ""
        if not (self.token.isascii() and self.token.isdigit() and len(self.token) <= 18):
            raise self.place(-2).error("The exponent in {} must be one whole number, worked out.")
        return int(sign + self.take())

    def place(self, offset: int = 0) -> Phrase:
        """From an earlier leaf up to the present one."""
        leaves = self.leaves[max(0, self.index + offset) : self.index + 1]
        return self.phrase.of(node for _, node in leaves)

    def unexpected(self) -> Unreadable:
        if not self.token:
            return self.phrase[-6:].error("{} ends too soon.")
        if self.token == "/":
            return self.phrase.error("The division in {} is not worked out.")
        return self.place().error("{} cannot be read here. Leave it out, or correct it.")
