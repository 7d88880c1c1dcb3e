"""The number of errors and the error locator, by any of the methods."""

from collections.abc import Iterator, Sequence
from typing import Any

from engine.decoders.berlekamp_massey import berlekamp_massey
from engine.decoders.key_equation import locator_of
from engine.decoders.peterson import locator_of_degree
from engine.decoders.sugiyama import cofactor_from
from engine.poly import Poly
from questions import properties
from questions.answers import UNDECODABLE, ACount, AnswerType, APolynomial, OrUndecodable
from questions.display import formulas, methods
from questions.display.blocks import Block
from questions.display.decoding import failure_working
from questions.kinds.algebraic.syndromes import Elements, SyndromeKind
from questions.kinds.algebraic.tables import WithTables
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


def locator_type(kind: SyndromeKind, expanded: bool = False) -> AnswerType[Any]:
    return kind.answer(
        APolynomial(kind.code.field, expanded, up_to_scalar=True, letter=kind.letters.variable)
    )


class WithLocator(WithTables):
    """Where the word cannot be decoded, whatever the method really yields before it fails is right too."""

    def _count_hint(self) -> str:
        if self.uses_quadratic:
            return "Zero syndromes mean no error. Otherwise there is one if $S_1^3 = S_3$, and more if not."
        return f"By {METHOD_NAMES[self.method]}, it is {_MEASURES[self.method]}."

    def _locator_hint(self) -> str:
        if self.uses_quadratic:
            return f"One error has the locator $S_1$. For two, take ${formulas.quadratic_formula(self.tex)}$."
        return _LOCATOR_HINTS[self.method]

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
        for run in self.failures(syndromes):
            if run.locator and run.locator.monic() == self.oriented(answer).monic():
                return answer.degree > 0
        return False

    @locator.alternatives("evaluator")
    def rescaled(self, answer: Any, locator: Poly, evaluator: Poly) -> list[Poly]:
        """The multiple of the locator that the student's evaluator would go with."""
        if answer is UNDECODABLE or not answer or answer.degree != evaluator.degree:
            return []
        factor = answer.leading / evaluator.leading
        return [locator * factor] if evaluator * factor == answer else []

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
