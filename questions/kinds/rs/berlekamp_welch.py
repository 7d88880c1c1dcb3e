from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random
from typing import Any

from engine.decoders.berlekamp_welch import BerlekampWelch, berlekamp_welch, numerator_for
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, APolynomial, APosition, AWord, OrUndecodable, SetOf
from questions.display.blocks import Block
from questions.display.decoding import word_display
from questions.display.division import division_working
from questions.display.methods import reduction_working
from questions.given import Given
from questions.kind import Option
from questions.kinds.rs.evaluation import (
    InEvaluationCode,
    draw_code,
    draw_message,
    evaluation_options,
    read_code,
)
from questions.step import step

_LARGEST_SYSTEM = 16


class Decode(InEvaluationCode):
    """Decode a Reed-Solomon word by solving Q(a) = y E(a) at every point. Any valid E will do."""

    name = "rs.berlekamp-welch"
    title = "Decode by Berlekamp–Welch"
    givens = "field, points, k, received"
    own_work = True
    options = evaluation_options("7", "2") | {"errors": Option("", "The number of errors. t if empty.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = read_code(given, given.field())
        self.received = given.read("received", AWord(self.code.field, self.code.n))
        if not self.code.t:
            raise ValueError("To correct an error, there must be at least k + 2 points.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = draw_code(options, rng)
        error = Word.random(code.field, code.n, rng, options.integer("errors", 0, code.n, code.t))
        received = code.encode(draw_message(code, rng)) + error
        return {"field": code.field, "points": code.points, "k": code.k, "received": received}

    def wording(self) -> Iterator[Block]:
        t = self.code.t
        yield f"{self.introduction()} This word is received:"
        yield word_display(self.notation.received_letter, self.received, self.tex)
        yield (
            f"Decode it by the Berlekamp–Welch method: find a monic $E(x)$ of degree {t} and "
            "a $Q(x)$ of degree "
            f"below {self.code.k + t} with $Q(a_i) = {self.notation.received_letter}_i E(a_i)$ at every "
            "point $a_i$. "
            "If the decoder fails, answer *undecodable* from the step at which it does."
        )

    @cached_property
    def solved(self) -> BerlekampWelch:
        return berlekamp_welch(self.code, self.received)

    def _a_polynomial(self) -> OrUndecodable:
        return OrUndecodable(APolynomial(self.code.field, expanded=False))

    @step(
        "Error locator",
        lambda self: OrUndecodable(APolynomial(self.code.field, expanded=False, up_to_scalar=True)),
        "Find $E(x)$. If there is a choice, any will do.",
        weight=3,
        effort=lambda locator: min(1, locator.degree),
        anchor=True,
        hint=(
            "Each point gives one linear equation in the coefficients of $Q$ and $E$. Solve them together."
        ),
    )
    def locator(self) -> Any:
        """Where Q is no multiple of E the decoder fails, and E and Q are valid working on the way."""
        return UNDECODABLE if self.solved.message is None else self.solved.locator

    @locator.accepts
    def _solves_the_equations(self, answer: Poly) -> bool:
        return 0 <= answer.degree <= self.code.t and self._numerator(answer) is not None

    @locator.alternatives("numerator")
    def _locator_of_the_numerator(self, answer: Any, message: Poly) -> list[Poly]:
        if answer is UNDECODABLE or answer % message or not self._solves_the_equations(answer // message):
            return []
        return [answer // message]

    @locator.mistake("positions used as points", "The roots of E are evaluation points, not their positions.")
    def _from_positions(self, positions: Sequence[int]) -> Poly:
        field, first = self.code.field, self.notation.first_position
        return Poly.from_roots(field, (field((position + first) % field.q) for position in positions))

    @locator.mistake("lost minus sign", "The factor for a point a is x − a, and here −1 is not 1.")
    def _unsigned(self, positions: Sequence[int]) -> Poly:
        return Poly.from_roots(self.code.field, (-self.code.points[position] for position in positions))

    @locator.working
    def _elimination(self) -> Iterator[Block]:
        code, solved, tex = self.code, self.solved, self.tex
        symbol, top = f"{self.notation.received_letter}_i", tex.power("a_i", code.t)
        yield (
            f"Each point gives the linear equation $Q(a_i) - {symbol} (E(a_i) - {top}) = {symbol} {top}$. "
            "Its unknowns are the coefficients of $Q$, and then all but the top one of $E$, each from the "
            "constant up. Reduce the system."
        )
        if code.n <= _LARGEST_SYSTEM:
            yield from reduction_working(solved.equations, tex)
        if solved.locator is None or solved.numerator is None:
            yield "The last row reads $0 = 1$, so there is no solution and the word is undecodable."
            return
        free = (
            "Setting the free unknowns to 0"
            if solved.reduced.height < code.k + 2 * code.t
            else "The last column"
        )
        yield f"{free} gives $E(x) = {tex(solved.locator)}$ and $Q(x) = {tex(solved.numerator)}$."
        if solved.message is None:
            yield from division_working(solved.numerator, solved.locator, tex)
            yield "The remainder is not zero, so the word is undecodable."

    @locator.opening
    def _start_locator(self) -> str:
        point, symbol = self.tex(self.code.points[0]), self.tex(self.received[0])
        return f"The first point gives $Q({point}) = ({symbol}) E({point})$."

    @locator.reason
    def _check_locator(self, answer: Poly) -> str:
        if answer.degree > self.code.t:
            return f"Your E has degree {answer.degree}, which is more than the code can correct."
        return f"With E = {self.writer(answer)}, no Q of low enough degree fits all {self.code.n} points."

    def _numerator(self, locator: Poly) -> Poly | None:
        if (message := self.solved.message) is None:
            return numerator_for(self.code, self.received, locator)
        wrong = (self.received - self.code.encode(message)).support
        return None if any(locator(self.code.points[position]) for position in wrong) else message * locator

    @step(
        "Numerator",
        _a_polynomial,
        "Find the $Q(x)$ that goes with your $E(x)$.",
        weight=2,
        effort=lambda numerator: min(2, numerator.weight),
        anchor=True,
        hint="Put your $E$ into the equations, which then give the values of $Q$.",
    )
    def numerator(self, locator: Poly) -> Any:
        found = self._numerator(locator) if locator.degree <= self.code.t else None
        return UNDECODABLE if found is None else found

    @numerator.accepts
    def _numerator_before_failing(self, answer: Poly) -> bool:
        solved = self.solved
        return (
            solved.message is None
            and solved.numerator is not None
            and answer.monic() == solved.numerator.monic()
        )

    @locator.misread
    def _solves_all_but_one(self, answer: Poly) -> bool:
        if self.code.n > _LARGEST_SYSTEM or answer.degree > self.code.t:
            return False
        size = self.code.k + self.code.t
        rows = []
        for point, symbol in zip(self.code.points, self.received, strict=True):
            rows.append([*((point**power).value for power in range(size)), (symbol * answer(point)).value])
        others = (rows[:place] + rows[place + 1 :] for place in range(self.code.n))
        return any(Matrix.of(self.code.field, equations).rank == size for equations in others)

    @numerator.misread
    def _fits_all_but_one(self, answer: Poly, locator: Poly) -> bool:
        equations = zip(self.code.points, self.received, strict=True)
        return sum(answer(point) is not symbol * locator(point) for point, symbol in equations) == 1

    @numerator.working
    def _read_off(self, numerator: Poly) -> Iterator[Block]:
        yield f"The same solution of the equations gives $Q(x) = {self.tex(numerator)}$."

    @numerator.opening
    def _start_numerator(self, locator: Poly) -> str:
        point = self.code.points[0]
        return f"$Q({self.tex(point)}) = ({self.tex(self.received[0])})({self.tex(locator(point))})$"

    @numerator.reason
    def _check_numerator(self, answer: Poly, locator: Poly) -> str | None:
        for point, symbol in zip(self.code.points, self.received, strict=True):
            if answer(point) is not symbol * locator(point):
                return (
                    f"Your Q at {self.writer(point)} is {self.writer(answer(point))}, which is not "
                    "the received "
                    "symbol times E there."
                )
        return None

    @step("Message", _a_polynomial, "Find the message $f(x)$.", weight=2, hint="Divide $Q$ by $E$.")
    def message(self, locator: Poly, numerator: Poly) -> Any:
        quotient, remainder = divmod(numerator, locator)
        return UNDECODABLE if remainder or quotient.degree >= self.code.k else quotient

    @message.working
    def _quotient(self, locator: Poly, numerator: Poly) -> Iterator[Block]:
        return division_working(numerator, locator, self.tex)

    @message.opening
    def _start_message(self, locator: Poly, numerator: Poly) -> str:
        return f"Divide ${self.tex(numerator)}$ by ${self.tex(locator)}$."

    @message.reason
    def _check_message(self, answer: Poly) -> str:
        if answer.degree >= self.code.k:
            return f"Your message has degree {answer.degree}, which is not below k."
        wrong = (self.code.encode(answer) - self.received).weight
        return f"Your message disagrees with the received word at {wrong} of the {self.code.n} points."

    @step(
        "Error positions",
        lambda self: OrUndecodable(SetOf(APosition(self.code.n))),
        "At which positions is the received word wrong?",
        anchor=True,
        hint="Evaluate the message at each point, and compare with the received word.",
    )
    def positions(self, message: Poly) -> Sequence[int]:
        return (self.received - self.code.encode(message)).support

    @positions.accepts
    def _none_found(self, answer: Sequence[int]) -> bool:
        return self.solved.message is None and not answer

    @positions.route
    def _roots_of_a_wrong_locator(self, locator: Poly) -> list[int] | None:
        """A valid E may have roots to spare, which only the message tells from the errors."""
        roots = [position for position, point in enumerate(self.code.points) if not locator(point)]
        return roots if len(roots) == self.code.t else None

    @positions.working
    def _comparison(self, message: Poly, positions: Sequence[int]) -> Iterator[Block]:
        yield from self.evaluations(message)
        if not positions:
            yield "These are the received symbols, so none is wrong."
        for position in positions:
            yield (
                f"At the point ${self.tex(self.code.points[position])}$, a root of $E$, $f$ misses the "
                f"received symbol. So position {position + self.notation.first_position} is wrong."
            )

    @positions.opening
    def _start_positions(self, message: Poly) -> str:
        return (
            f"Evaluate ${self.tex(message)}$ at ${self.tex(self.code.points[0])}$, and compare with "
            f"${self.tex(self.received[0])}$."
        )

    @positions.reason
    def _check_positions(self, answer: Sequence[int], positions: Sequence[int]) -> str | None:
        for place in sorted(set(answer) - set(positions)):
            return (
                f"At position {place + self.notation.first_position}, the message agrees with the received "
                "word."
            )
        return None

    @step(
        "Codeword",
        lambda self: OrUndecodable(AWord(self.code.field, self.code.n)),
        "Give the corrected word.",
        hint="List the values of the message at the points.",
    )
    def codeword(self, message: Poly) -> Word:
        return self.code.encode(message)

    @codeword.working
    def _values(self, codeword: Word) -> Iterator[Block]:
        yield f"It is the list of the values of $f$: ${self.tex(codeword)}$."

    @codeword.opening
    def _start_codeword(self, message: Poly) -> str:
        return f"The first symbol is ${self.tex(message)}$ at ${self.tex(self.code.points[0])}$."
