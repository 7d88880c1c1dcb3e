"""From the syndromes to the error locator, by any of the three methods."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from engine.decoders.algebraic import METHODS, Decoding, find_error, finish
from engine.decoders.berlekamp_massey import BerlekampMassey, berlekamp_massey
from engine.decoders.key_equation import locator_of
from engine.decoders.peterson import by_determinants, locator_of_degree
from engine.decoders.sugiyama import Sugiyama, cofactor_from
from engine.division import EuclidRow
from engine.poly import Poly
from questions import properties
from questions.answers import UNDECODABLE, ACount, AnElement, AnswerType, APolynomial, ListOf, OrUndecodable
from questions.answers.grids import Headings
from questions.display import formulas, methods
from questions.display.blocks import Block
from questions.display.decoding import failure_working
from questions.kinds.algebraic.syndromes import Elements, SyndromeKind
from questions.kinds.arithmetic.euclid import (
    QUOTIENTS,
    REMAINDERS,
    carried_quotients,
    carried_remainders,
    not_a_first_quotient,
)
from questions.step import step

METHOD_NAMES = {
    "peterson": "the Peterson–Gorenstein–Zierler method",
    "euclid": "Euclid's algorithm",
    "berlekamp-massey": "the Berlekamp–Massey algorithm",
}
_MEASURES = {
    "peterson": "the rank of the matrix of syndromes",
    "euclid": "the degree of the last cofactor",
    "berlekamp-massey": "the length of the last recurrence",
}
_LOCATOR_HINTS = {
    "peterson": "Its coefficients give each syndrome from those before it. Solve these linear equations.",
    "euclid": "Work the cofactors down Euclid's table. The last one is the locator.",
    "berlekamp-massey": "Correct the recurrence by each discrepancy in turn. The last one is the locator.",
}
_ROUNDS = Headings("Round #", ("Discrepancy",))


def locator_type(kind: SyndromeKind, expanded: bool = False) -> AnswerType[Any]:
    return kind.answer(
        APolynomial(kind.code.field, expanded, up_to_scalar=True, letter=kind.letters.variable)
    )


class WithLocator(SyndromeKind):
    """Where the word cannot be decoded, whatever the method really yields before it fails is right too."""

    method = next(iter(METHODS))
    erasures: tuple[int, ...] = ()
    # Whether the course takes one error, or two in a binary code, straight from formulas.
    wants_formulas = False

    def answer(self, answer_type: AnswerType[Any]) -> AnswerType[Any]:
        return OrUndecodable(answer_type)

    @property
    def asks_locator(self) -> bool:
        return not (self.wants_formulas and self.code.checks == 2 and not self.erasures)

    @property
    def uses_quadratic(self) -> bool:
        return self.wants_formulas and (self.code.base, self.code.first, self.code.checks) == (2, 1, 4)

    def uses(self, method: str) -> bool:
        return (
            self.asks_locator and not self.uses_quadratic and self.method == method and self.spare_checks > 1
        )

    @property
    def spare_checks(self) -> int:
        return self.code.checks - len(self.erasures)

    @property
    def sequence(self) -> methods.Names:
        """What the method's input is called: the syndromes, or with erasures the modified ones."""
        if self.erasures:
            return methods.Names("T", len(self.erasures), self.letters)
        return methods.Names("S", self.code.first, self.letters)

    @cached_property
    def _decodings(self) -> list[tuple[Elements, Decoding]]:
        return []

    def decoding(self, syndromes: Elements) -> Decoding:
        """The decoder's run on these syndromes, which may be a student's."""
        for known, run in self._decodings:
            if known == syndromes:
                return run
        run = find_error(self.code, self.syndrome_type.in_full(syndromes), self.method, self.erasures)
        self._decodings.append((syndromes, run))
        return run

    def run_with(self, locator: Poly) -> Decoding | None:
        """A run that has met this locator already, and so has done the work that follows from it."""
        inverse = self.oriented(locator)
        for _, run in reversed(self._decodings):
            if run.locator == inverse:
                return run
        return None

    def failures(self, syndromes: Elements) -> list[Decoding]:
        """The runs of the method that end in giving up. There are none if the word can be decoded."""
        if (run := self.decoding(syndromes)).error is not None:
            return []
        if self.method != "peterson" or run.locator is not None:
            return [run]
        return [
            run,
            finish(self.code, run.syndromes, run.modified, by_determinants(run.modified), self.erasures),
        ]

    def _count_hint(self) -> str:
        if self.uses_quadratic:
            return "Zero syndromes mean no error. Otherwise there is one if $S_1^3 = S_3$, and more if not."
        return f"By {METHOD_NAMES[self.method]}, it is {_MEASURES[self.method]}."

    def _locator_hint(self) -> str:
        if self.uses_quadratic:
            return f"One error has the locator $S_1$. For two, take ${formulas.quadratic_formula(self.tex)}$."
        return _LOCATOR_HINTS[self.method]

    def _listed(self, syndromes: Elements) -> str:
        """The sequence that the method runs on, term by term."""
        terms = enumerate(self.decoding(syndromes).modified)
        return ", ".join(f"${self.sequence.term(index)} = {self.tex(term)}$" for index, term in terms)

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
        return tuple(row.quotient for row in self._euclid_rows(syndromes))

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

    def _euclid_rows(self, syndromes: Elements) -> Sequence[EuclidRow]:
        attempt = self.decoding(syndromes).attempt
        return attempt.rows if isinstance(attempt, Sugiyama) else ()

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

    @step(
        "Number of errors",
        OrUndecodable(ACount()),
        lambda self: (
            f"How many errors does the decoder find{', besides the erasures' * bool(self.erasures)}?"
        ),
        when=lambda self: self.asks_locator,
        effort=int,
        hint=_count_hint,
    )
    def error_count(self, syndromes: Elements, rank: int) -> Any:
        decoding = self.decoding(syndromes)
        return UNDECODABLE if decoding.error is None and rank == decoding.attempt.count else rank

    @error_count.route
    def _from_the_table(
        self, syndromes: Elements, quotients: Sequence[Poly], discrepancies: Elements
    ) -> int | None:
        if self.method == "euclid":
            return cofactor_from(self.code.field, self._bounded(quotients)).degree
        if self.method == "berlekamp-massey":
            return berlekamp_massey(self.decoding(syndromes).modified, discrepancies).count
        return None

    @error_count.accepts
    def _count_before_failing(self, answer: int, syndromes: Elements) -> bool:
        return any(0 < answer == run.attempt.count for run in self.failures(syndromes))

    @step(
        "Error locator",
        locator_type,
        lambda self: self.locator_prompt("errors and the erasures together" if self.erasures else "errors"),
        weight=2,
        when=lambda self: self.asks_locator,
        effort=lambda locator: locator.degree,
        hint=_locator_hint,
    )
    def locator(
        self, syndromes: Elements, error_count: int, quotients: Sequence[Poly], discrepancies: Elements
    ) -> Poly:
        decoding, found = self.decoding(syndromes), None
        if self.method == "euclid":
            found = cofactor_from(self.code.field, self._bounded(quotients))
        elif self.method == "berlekamp-massey":
            found = berlekamp_massey(decoding.modified, discrepancies).locator
        elif error_count == decoding.attempt.count:
            found = decoding.attempt.locator
        else:
            found = locator_of_degree(decoding.modified, error_count)
        if found is None:
            raise ValueError("The equations for the locator are singular.")
        return self.oriented(found * locator_of(self.code, self.erasures) if self.erasures else found)

    @locator.accepts
    def _locator_before_failing(self, answer: Poly, syndromes: Elements) -> bool:
        found = (run.locator.monic() for run in self.failures(syndromes) if run.locator)
        return answer.degree > 0 and any(each == self.oriented(answer).monic() for each in found)

    @locator.alternatives("evaluator")
    def rescaled(self, answer: Any, locator: Poly, evaluator: Poly) -> list[Poly]:
        """The multiple of the locator that the student's evaluator would go with."""
        if answer is UNDECODABLE or not answer or answer.monic() != evaluator.monic():
            return []
        return [locator * (answer.leading / evaluator.leading)]

    @locator.mistake(
        "reciprocal locator",
        "Courses define the locator in two ways. Check whether its roots are the locators or their inverses.",
    )
    def reciprocal(self, locator: Poly) -> Poly:
        return locator.reciprocal()

    @locator.mistake("lost minus sign", "Each factor of the locator has a minus sign, and here −1 is not 1.")
    def unsigned(self, locator: Poly) -> Poly:
        field = self.code.field
        return Poly.of(field, (field(a) * (-field.one) ** i for i, a in enumerate(locator.coefficients)))

    @locator.mistake(
        "erasures left out", "This polynomial must cover the erased places as well as the errors."
    )
    def _errors_alone(self, syndromes: Elements) -> Poly | None:
        found = self.decoding(syndromes).attempt.locator
        return self.oriented(found) if found and self.erasures else None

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
    def _check_quotients(self, answer: Sequence[Poly], syndromes: Elements) -> str:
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

    @error_count.working
    def _count(self, syndromes: Elements) -> Iterator[Block]:
        decoding = self.decoding(syndromes)
        if self.uses_quadratic:
            yield from formulas.cube_test_working(decoding, self.tex)
        else:
            if not self.uses(self.method):
                yield from methods.erasure_working(self.code, decoding, self.erasures, self.tex)
            yield methods.count_sentence(decoding)
        if decoding.error is None:
            yield from self._solved(syndromes)
            yield from failure_working(self.code, decoding, self.tex)

    @error_count.opening
    def _start_error_count(self, syndromes: Elements) -> str:
        if self.uses_quadratic:
            return (
                f"Compare $({self.tex(syndromes[0])})^3$ with $S_3 = "
                f"{self.tex(self.syndrome_type.in_short(syndromes)[1])}$."
            )
        return f"Run the method on {self._listed(syndromes)}."

    @error_count.reason
    def _check_error_count(self, answer: int, syndromes: Elements) -> str | None:
        if answer > self.spare_checks // 2:
            return f"This decoder can find at most {self.spare_checks // 2} errors, not {answer}."
        if answer < self.decoding(syndromes).attempt.count or self.decoding(syndromes).error is None:
            return f"No pattern of {properties.counted(answer, 'error')} has these syndromes."
        return f"Fewer than {answer} errors already explain these syndromes."

    @locator.working
    def _solved(self, syndromes: Elements) -> Iterator[Block]:
        if self.uses_quadratic:
            return formulas.quadratic_working(self.decoding(syndromes), self.tex)
        return methods.locator_working(self.decoding(syndromes), self.sequence, self.tex)

    @locator.opening
    def _start_locator(self, syndromes: Elements) -> str:
        if self.uses_quadratic:
            first, third = map(self.tex, self.syndrome_type.in_short(syndromes))
            return f"Put in $S_1 = {first}$ and $S_3 = {third}$."
        return f"Find the shortest recurrence that gives {self._listed(syndromes)}."

    @locator.reason
    def _check_locator(self, answer: Poly, syndromes: Elements) -> str | None:
        inverse, sums = self.oriented(answer), self.syndrome_type.in_full(syndromes)
        product = inverse * sums.poly
        for index in range(max(0, inverse.degree), len(sums)):
            if miss := product.coefficient(index):
                name = f"S{self.code.first + index}"
                return (
                    f"Your locator's recurrence does not give {name}: its terms add up to "
                    f"{self.writer(miss)}, "
                    "not 0."
                )
        return None
