"""The three ways to an error locator: how each is asked for, and how each is worked."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.codes.vandermonde import VandermondeCode
from engine.decoders.algebraic import Decoding
from engine.decoders.berlekamp_massey import BerlekampMassey
from engine.decoders.key_equation import locator_of
from engine.decoders.peterson import Peterson, equations
from engine.decoders.sugiyama import Sugiyama
from engine.matrix import Matrix
from engine.poly import Poly
from questions.display.blocks import Block, Table
from questions.display.decoding import cell, summed
from questions.display.division import euclid_table
from questions.display.letters import Letters
from questions.display.rows import row_reduction
from questions.writing import Writer

_LARGEST_MATRIX = 8


class Names(NamedTuple):
    """The letter and first index of the sequence that a method runs on."""

    letter: str
    first: int
    letters: Letters

    def term(self, offset: int) -> str:
        return f"{self.letter}_{{{self.first + offset}}}"

    def series(self) -> str:
        return rf"{self.term(0)} + {self.term(1)}{self.letters.variable} + \cdots"

    @property
    def has_erasures(self) -> bool:
        return self.letter != "S"

    def definition(self) -> str:
        if not self.has_erasures:
            return ""
        letters = self.letters
        return (
            f" Here $T_j$ is the coefficient of ${letters.variable}^j$ in "
            rf"${letters.series} \prod ({letters.factor})$, over the erased places."
        )


def rank_prompt(names: Names, length: int) -> str:
    size, index = length // 2, f"i + j + {names.first}" if names.first else "i + j"
    return (
        rf"Find the rank of the ${size} \times {size}$ matrix $({names.letter}_{{{index}}})$, "
        f"where $i$ and $j$ count from 0.{names.definition()}"
    )


def quotients_prompt(names: Names, length: int) -> str:
    return (
        f"Run Euclid's algorithm on ${names.letters.variable}^{{{length}}}$ and ${names.series()}$, with no "
        "rescaling, until a "
        f"remainder has degree below {(length + 1) // 2}. List the quotients in order.{names.definition()}"
    )


def discrepancies_prompt(names: Names, length: int) -> str:
    return (
        f"Start from ${names.letters.inverse_of()} = 1$ and take in ${names.term(0)}$ to "
        f"${names.term(length - 1)}$ in turn. "
        rf"List the discrepancy $d = {_discrepancy(names)}$ of every round.{names.definition()}"
    )


def _discrepancy(names: Names) -> str:
    return rf"{names.letter}_j + {names.letters.locator}_1 {names.letter}_{{j-1}} + \cdots"


def erasure_working(
    code: VandermondeCode, decoding: Decoding, erasures: Sequence[int], tex: Writer
) -> Iterator[Block]:
    letters = Letters(tex.notation)
    name = letters.erasure_locator
    if erasures:
        product = tex(locator_of(code, erasures), letters.variable)
        yield rf"The erased places have the locator ${name} = \prod ({letters.factor}) = {product}$."
    if erasures and decoding.modified:
        terms = ", ".join(
            f"$T_{{{j}}} = {tex(each)}$" for j, each in enumerate(decoding.modified, len(erasures))
        )
        yield f"These coefficients of ${name} {letters.series}$ depend on the errors alone: {terms}."


def method_working(
    code: VandermondeCode, decoding: Decoding, erasures: Sequence[int], names: Names, tex: Writer
) -> Iterator[Block]:
    yield from erasure_working(code, decoding, erasures, tex)
    length, z, name = len(decoding.modified), names.letters.variable, names.letters.inverse
    match decoding.attempt:
        case Peterson(matrix, rank) if matrix.height == 1:
            yield (
                f"The matrix has the one entry ${names.term(0)} = {tex(decoding.modified[0])}$, so "
                f"its rank is {rank}."
            )
        case Peterson(matrix, rank):
            if matrix.height <= _LARGEST_MATRIX:
                yield f"Reduce the matrix whose rows start at ${names.term(0)}$, ${names.term(1)}$ and so on:"
                yield from reduction_working(matrix, tex)
            yield f"Reduction leaves {rank} non-zero row{'s' * (rank != 1)}, so the rank is {rank}."
        case Sugiyama(rows):
            yield (
                f"Divide until a remainder has degree below {(length + 1) // 2}, keeping the cofactors $t_i$."
            )
            yield euclid_table(Poly.monomial(code.field, length), decoding.modified.poly, rows, tex, z)
        case BerlekampMassey(rounds):
            yield (
                rf"Start from ${name} = 1$, $\ell = 0$ and $B = {z}$. Round $i$ takes in the next "
                f"term ${names.letter}_j$. Find $d = {_discrepancy(names)}$ "
                rf"and replace ${name}$ by ${name} - dB$. If $d \ne 0$ and $2\ell < i$, then $\ell$ "
                r"becomes $i - \ell$ and "
                f"$B$ becomes the old ${name} / d$. Last, multiply $B$ by ${z}$."
            )
            table = [
                [
                    cell(value, tex)
                    for value in (i, term, each.discrepancy, each.locator, each.length, each.correction)
                ]
                for i, (term, each) in enumerate(zip(decoding.modified, rounds, strict=True), start=1)
            ]
            header = ["$i$", f"${names.letter}_j$", "$d$", f"${name}({z})$", r"$\ell$", f"$B({z})$"]
            yield Table(header, table, highlighted=[length - 1])


def count_sentence(decoding: Decoding) -> str:
    if len(decoding.modified) < 2:
        return "Too few syndromes are left to locate any error, so take it that there is none."
    measure = {
        Peterson: "The rank",
        Sugiyama: "The degree of the last cofactor",
        BerlekampMassey: r"The last $\ell$",
    }
    return f"{measure[type(decoding.attempt)]} is the number of errors to look for: {decoding.attempt.count}."


def locator_working(decoding: Decoding, names: Names, tex: Writer) -> Iterator[Block]:
    attempt = decoding.attempt
    if isinstance(attempt, Peterson) and attempt.count:
        yield from _system_working(decoding, names, tex)
    if attempt.locator is None or decoding.locator is None:
        return
    source = {
        Peterson: "So the errors have",
        Sugiyama: "The last cofactor is",
        BerlekampMassey: "The last round gives",
    }
    start = source[type(attempt)] if attempt.count else "With no errors, take"
    letters = names.letters
    z = letters.variable
    found = f"{letters.inverse_of()} = {tex(decoding.locator, z)}"
    if names.has_erasures:
        yield (
            f"{start} the locator ${tex(attempt.locator, z)}$. Multiply by "
            f"${letters.erasure_locator}$ to take "
            "in the erasures:"
        )
        yield f"$${found}$$"
    else:
        yield f"{start} the locator ${found}$."
    if letters.is_direct:
        yield (
            f"Its roots are the inverses ${letters.place}^{{-1}}$. Reverse its coefficients: "
            f"${letters.locator_of()} = {tex(decoding.locator.reciprocal(), z)}$."
        )


def _system_working(decoding: Decoding, names: Names, tex: Writer) -> Iterator[Block]:
    count, sign = decoding.attempt.count, "-" * (decoding.modified.field.p > 2)
    unknowns = [
        f"{names.letters.locator}_{{{i}}}{tex.power(names.letters.variable, i)}" for i in range(1, count + 1)
    ]
    yield rf"The coefficients of $1 + {summed(unknowns)}$ satisfy:"
    for j in range(count) if count <= 3 else (0, count - 1):
        terms = [f"{names.term(j + i)} {names.letters.locator}_{{{count - i}}}" for i in range(count)]
        yield f"$${summed(terms)} = {sign}{names.term(j + count)}$$"
        if count > 3 and not j:
            yield r"$$\vdots$$"
    if 1 < count <= _LARGEST_MATRIX:
        yield "Reduce their augmented matrix:"
        yield from reduction_working(equations(decoding.modified, count), tex)
    if decoding.attempt.locator is None:
        yield "This system is singular."


def reduction_working(matrix: Matrix, tex: Writer) -> Iterator[Block]:
    """These rows are equations, not words, so the course's way of writing words does not apply."""
    plain = Writer(replace(tex.notation, polynomial_words=False, vectors="rows"), is_latex=True)
    yield f"$${plain(matrix)}$$"
    yield from row_reduction(matrix, plain)
