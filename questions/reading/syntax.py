"""Sums of products of powers, parsed with no thought yet for what the letters mean."""

from __future__ import annotations

import re
from typing import NamedTuple

from questions.errors import Unreadable, quoted

DECIMAL = re.compile(r"0[xX][0-9A-Fa-f]+|0b[01]+|[0-9]+|\S")
HEXADECIMAL = re.compile(r"(?<=\^)[0-9]+|(?<=\^-)[0-9]+|0[xX][0-9A-Fa-f]+|[0-9A-Fa-f]+|\S")
INDEXED = re.compile(r"[^\W\d_]_?[0-9]+|[0-9]+|\S")


class Factor(NamedTuple):
    """A number, a letter or a bracketed sum, with its exponent if it has one."""

    base: str | list[Term]
    exponent: int | None


class Term(NamedTuple):
    is_negative: bool
    factors: list[Factor]


def parse(text: str, tokens: re.Pattern[str] = DECIMAL) -> list[Term]:
    parser = _Parser(text, tokens)
    terms = parser.sum()
    if parser.token:
        raise parser.unexpected()
    return terms


class _Parser:
    def __init__(self, text: str, tokens: re.Pattern[str]) -> None:
        self.text = text
        self.pattern = tokens
        self.tokens = [*tokens.findall(text), ""]
        self.index = 0
        self.token = self.tokens[0]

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
                raise Unreadable(
                    f"A sign is missing before the number at {self.place(-1)}. For a power, use ^."
                )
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
            raise Unreadable(f"The exponent at {self.place(-2)} must be one whole number, worked out.")
        return int(sign + self.take())

    def place(self, offset: int = 0) -> str:
        starts = [match.start() for match in self.pattern.finditer(self.text)] or [0]
        return quoted(self.text[starts[min(max(0, self.index + offset), len(starts) - 1)] :], 20)

    def unexpected(self) -> Unreadable:
        if not self.token:
            return Unreadable(f"{quoted(self.text[-20:])} ends too soon.")
        if self.token == "/":
            return Unreadable(f"The division at {self.place()} is not worked out.")
        return Unreadable(f"The part that starts {self.place()} cannot be read.")
