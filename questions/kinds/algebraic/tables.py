"""What each method writes down on its way to the locator: a rank, Euclid's table, or discrepancies."""

from collections.abc import Iterator, Sequence

from engine.decoders.berlekamp_massey import BerlekampMassey, berlekamp_massey
from engine.decoders.sugiyama import Sugiyama
from engine.poly import Poly
from questions.answers import ACount, AnElement, APolynomial, ListOf
from questions.answers.grids import Headings
from questions.display import methods
from questions.display.blocks import Block
from questions.kinds.algebraic.decoder import Decoder
from questions.kinds.algebraic.syndromes import Elements
from questions.kinds.arithmetic.euclid import (
    QUOTIENTS,
    REMAINDERS,
    carried_quotients,
    carried_remainders,
    not_a_first_quotient,
)
from questions.step import step

_ROUNDS = Headings("Round #", ("Discrepancy",))


class WithTables(Decoder):
    @step(
        "Rank",
        ACount(),
        lambda self: methods.rank_prompt(self.sequence, self.spare_checks),
        when=lambda self: self.uses("peterson"),
        effort=int,
        extra=True,
        hint="Put the syndromes in a square, each row one further on than the last, and row-reduce it.",
    )
    def rank(self, syndromes: Elements) -> int:
        return self.decoding(syndromes).attempt.count

    @step(
        "Quotients",
        lambda self: ListOf(APolynomial(self.code.field, letter=self.letters.variable), headings=QUOTIENTS),
        lambda self: methods.quotients_prompt(self.sequence, self.spare_checks),
        weight=2,
        when=lambda self: self.uses("euclid"),
        extra=True,
        hint="Divide, and then divide each divisor by the last remainder.",
    )
    def quotients(self, syndromes: Elements) -> Sequence[Poly]:
        attempt = self.decoding(syndromes).attempt
        return tuple(row.quotient for row in attempt.rows) if isinstance(attempt, Sugiyama) else ()

    @step(
        "Remainders",
        lambda self: ListOf(APolynomial(self.code.field, letter=self.letters.variable), headings=REMAINDERS),
        "List the remainders of those divisions, in order.",
        when=lambda self: self.uses("euclid"),
        extra=True,
        hint="Each remainder is the one two rows up, less the quotient times the one above.",
    )
    def remainders(self, syndromes: Elements, quotients: Sequence[Poly]) -> Sequence[Poly]:
        found = list(self._first_rows(syndromes))
        for quotient in self._bounded(quotients):
            found.append(found[-2] - quotient * found[-1])
        return tuple(found[2:])

    @quotients.route
    def _own_divisions(
        self, answer: Sequence[Poly], syndromes: Elements, remainders: Sequence[Poly] | None
    ) -> Sequence[Poly]:
        return carried_quotients(self._first_rows(syndromes), answer, remainders or (), self._is_last)

    @remainders.route
    def _own_subtractions(
        self, answer: Sequence[Poly], syndromes: Elements, quotients: Sequence[Poly]
    ) -> Sequence[Poly]:
        return carried_remainders(
            self._first_rows(syndromes), self._bounded(quotients), answer, self._is_last
        )

    def _first_rows(self, syndromes: Elements) -> tuple[Poly, Poly]:
        return Poly.monomial(self.code.field, self.spare_checks), self.decoding(syndromes).modified.poly

    def _is_last(self, remainder: Poly) -> bool:
        return remainder.degree < (self.spare_checks + 1) // 2

    def _bounded(self, quotients: Sequence[Poly]) -> Sequence[Poly]:
        if sum(max(1, quotient.degree) for quotient in quotients) > self.code.checks:
            raise ValueError("The degrees of the quotients come to more than the degree divided.")
        return quotients

    @step(
        "Discrepancies",
        lambda self: ListOf(
            AnElement(self.code.field), self.spare_checks, range(1, self.spare_checks + 1), headings=_ROUNDS
        ),
        lambda self: methods.discrepancies_prompt(self.sequence, self.spare_checks),
        weight=2,
        when=lambda self: self.uses("berlekamp-massey"),
        extra=True,
        hint="In each round, find by how much the recurrence so far misses the next syndrome.",
    )
    def discrepancies(self, syndromes: Elements) -> Elements:
        attempt = self.decoding(syndromes).attempt
        return (
            tuple(each.discrepancy for each in attempt.rounds) if isinstance(attempt, BerlekampMassey) else ()
        )

    @discrepancies.route
    def _own_rounds(self, answer: Elements, syndromes: Elements) -> Elements:
        sums = self.decoding(syndromes).modified
        carried = [sums[0]]
        for index, before in enumerate(berlekamp_massey(sums, answer).rounds[:-1], start=1):
            carried.append((before.locator * sums.poly).coefficient(index))
        return carried

    @rank.working
    @quotients.working
    @discrepancies.working
    def _method(self, syndromes: Elements) -> Iterator[Block]:
        return methods.method_working(
            self.code, self.decoding(syndromes), self.erasures, self.sequence, self.tex
        )

    @discrepancies.opening
    def _start_discrepancies(self, syndromes: Elements) -> str:
        return (
            f"Take in {self._listed(syndromes)}. The first round has no recurrence yet, so it misses by "
            "the whole term."
        )

    @quotients.opening
    def _start_quotients(self, syndromes: Elements) -> str:
        dividend, divisor = (self.tex(each, self.letters.variable) for each in self._first_rows(syndromes))
        return f"Divide ${dividend}$ by ${divisor}$."

    @quotients.reason
    def _check_quotients(self, answer: Sequence[Poly], syndromes: Elements) -> str | None:
        dividend, divisor = self._first_rows(syndromes)
        return not_a_first_quotient(dividend, divisor, answer, self.writer, self.letters.variable)

    @rank.opening
    def _start_rank(self, syndromes: Elements) -> str:
        return f"The entries are {self._listed(syndromes)}."

    @remainders.working
    def _remainders(self) -> Iterator[Block]:
        yield "They are in the table above: $r_i = r_{i-2} - q_i r_{i-1}$."

    @remainders.opening
    def _start_remainders(self, syndromes: Elements, quotients: Sequence[Poly]) -> str:
        rows = (*self._first_rows(syndromes), quotients[0])
        dividend, divisor, quotient = (self.tex(each, self.letters.variable) for each in rows)
        return f"$r_1 = {dividend} - ({quotient})({divisor})$"
