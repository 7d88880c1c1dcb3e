from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes.cyclic import CyclicCode, unit_syndromes
from engine.poly import Poly
from engine.trapping import Trap, is_too_weak, shifted_back, shifted_syndromes, trapped_shift
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, AnswerType, APolynomial, ListOf, OrUndecodable, Undecodable
from questions.answers.grids import Headings
from questions.display.blocks import Block, Table
from questions.display.division import division_working, first_subtraction
from questions.given import Given
from questions.kind import Option
from questions.kinds.cyclic.base import CODE_GIVENS, code_options, draw_code
from questions.kinds.cyclic.correction import Correction
from questions.kinds.cyclic.registers import is_one_term_off, shifted_on
from questions.step import step


class ErrorTrapping(Correction):
    """Shift the syndrome until it traps up to t random errors, or a burst, and shift the error back."""

    name = "cyclic.error-trapping"
    title = "Error trapping"
    givens = f"{CODE_GIVENS}, received, t or burst"
    options = code_options("15") | {
        "t": Option("2", "How many random errors there are."),
        "burst": Option("", "The length of a burst, in place of random errors."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.trap = _read_trap(given)
        if self.n > 255:
            raise ValueError("n must be 255 at most.")
        if is_too_weak(self.code, self.trap):
            raise ValueError(f"This code cannot correct {self._errors()}.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        trap = _read_trap(options)
        code, givens = draw_code(options, rng, trap)
        sent = code.encode(Word.random(code.field, code.k, rng))
        return givens | {
            "received": sent + _draw_error(code, trap, rng),
            "burst" if trap.burst else "t": trap.size,
        }

    def is_trivial(self) -> bool:
        syndrome = self.code.syndrome(self.received)
        is_quick = self.trap.holds(syndrome) or self.trap.holds(syndrome.shifted(1) % self.code.generator)
        return is_quick or self.received.weight <= self.trap.size

    def workload(self) -> int:
        return len(shifted_syndromes(self.code, self.code.syndrome(self.received), self.trap)) - 1

    def word_type(self) -> AnswerType[Any]:
        return OrUndecodable(super().word_type())

    def wording(self) -> Iterator[Block]:
        yield f"{self.introduction()} It corrects {self._errors()}."
        yield (
            f"Decode ${self.notation.received_letter} = {self.tex(self.received)}$ by error trapping. Let "
            "$s_i(x)$ be the remainder of "
            f"$x^i {self.notation.received_letter}(x)$ on division by $g(x)$. The error is trapped when "
            f"$s_i(x)$ has {self._test()}. If "
            "it never is, the word is undecodable."
        )

    def _errors(self) -> str:
        size = self.trap.size
        return f"every burst of length up to {size}" if self.trap.burst else f"{size} error{'s' * (size > 1)}"

    def _test(self) -> str:
        return f"degree below {self.trap.size}" if self.trap.burst else f"weight at most {self.trap.size}"

    def _from_first(self, syndrome: Poly, shifts: Sequence[Poly]) -> list[Poly]:
        """s_0, s_1 and so on, whether or not the student's list began with s_0 again."""
        return list(shifts) if shifts and shifts[0] == syndrome else [syndrome, *shifts]

    @step(
        "Syndrome",
        lambda self: APolynomial(self.field),
        "Find $s_0(x)$.",
        weight=2,
        anchor=True,
        hint="Divide the received word by $g(x)$, and keep the remainder.",
    )
    def syndrome(self, generator: Poly) -> Poly:
        return self.received.poly % generator

    @syndrome.misread
    def _one_symbol_off(self, answer: Poly, generator: Poly, syndrome: Poly) -> bool:
        return is_one_term_off(answer - syndrome, generator, self.n)

    @syndrome.working
    def _dividing(self, generator: Poly) -> Iterator[Block]:
        return division_working(self.received.poly, generator, self.tex)

    @syndrome.opening
    def _start_syndrome(self, generator: Poly) -> str:
        return first_subtraction(self.received.poly, generator, self.tex)

    @syndrome.reason
    def _check_syndrome(self, answer: Poly, generator: Poly) -> str | None:
        return properties.not_reduced(answer, generator)

    @step(
        "Shifted syndromes",
        lambda self: ListOf(
            APolynomial(self.field), indices=range(self.n), headings=Headings("s#", ("Syndrome",))
        ),
        r"List $s_1(x), s_2(x), \ldots$ until the error is trapped, or else up to $s_{n-1}(x)$. "
        "Answer “none” if no shift is needed.",
        weight=3,
        effort=lambda shifts: min(len(shifts), 2),
        hint=("Multiply by $x$ each time, and subtract a multiple of $g(x)$ whenever its degree is reached."),
    )
    def shifts(self, generator: Poly, syndrome: Poly) -> list[Poly]:
        return shifted_syndromes(CyclicCode(self.n, generator), syndrome, self.trap)[1:]

    @shifts.accepts
    def _going_further(
        self, answer: Sequence[Poly], generator: Poly, syndrome: Poly, shifts: Sequence[Poly]
    ) -> bool:
        listed = tuple(self._from_first(syndrome, answer))
        is_enough = len(shifts) < len(listed) <= self.n + 1
        return is_enough and listed == unit_syndromes(syndrome, generator, len(listed))

    @shifts.route
    def _own_shifts(self, answer: Sequence[Poly], generator: Poly, syndrome: Poly) -> list[Poly]:
        """As far as the student's own list is trapped, or else all the way round."""
        listed = self._from_first(syndrome, answer)[: self.n]
        trapped = trapped_shift(listed, self.trap)
        carried = shifted_on(listed[:trapped], generator)
        if trapped is None and carried:
            carried += shifted_syndromes(CyclicCode(self.n, generator), carried[-1], self.trap)[1:]
        restated = [syndrome] if answer and answer[0] == syndrome else []
        return restated + carried[: self.n - 1]

    @shifts.symptom("not reduced", "When a shift reaches the degree of g(x), subtract a multiple of g(x).")
    def _unreduced(self, answer: Sequence[Poly], generator: Poly) -> bool:
        return any(each.degree >= generator.degree for each in answer)

    @shifts.working
    def _register(self, syndrome: Poly, shifts: Sequence[Poly]) -> Iterator[Block]:
        yield "Multiply by $x$ each time, and subtract a multiple of $g(x)$ whenever its degree is reached."
        listed = self._from_first(syndrome, shifts)
        rows = [
            [str(i), f"${self.tex(each)}$", str(each.degree if self.trap.burst else each.weight)]
            for i, each in enumerate(listed)
        ]
        header = ["$i$", "$s_i(x)$", "Degree" if self.trap.burst else "Weight"]
        yield Table(header, rows, highlighted=[i for i, each in enumerate(listed) if self.trap.holds(each)])

    @shifts.opening
    def _start_shifts(self, generator: Poly, syndrome: Poly) -> str:
        return rf"$s_1(x) = x({self.tex(syndrome)}) \bmod ({self.tex(generator)})$"

    @shifts.reason
    def _check_shifts(self, answer: Sequence[Poly], syndrome: Poly, shifts: Sequence[Poly]) -> str | None:
        first = self._from_first(syndrome, answer)[1]
        if first == shifts[0]:
            return None
        return f"Your s1, {self.writer(first)}, is not x times s0, reduced modulo g(x)."

    @step(
        "Error",
        lambda self: self.word_type(),
        "Give the error $e(x)$ in the received word.",
        weight=2,
        hint="The trapped syndrome is the error in the shifted word. Shift it back as many places.",
    )
    def error(self, syndrome: Poly, shifts: Sequence[Poly]) -> Word | Undecodable:
        listed = self._from_first(syndrome, shifts)
        shift = trapped_shift(listed, self.trap)
        return UNDECODABLE if shift is None else shifted_back(self.code, listed[shift], shift)

    @error.mistake(
        "not shifted back", "The trapped pattern is the error in the shifted word. Undo the shifts."
    )
    def _left_shifted(self, shifts: Sequence[Poly]) -> Word:
        return Word.from_poly(shifts[-1], self.n)

    @error.mistake("shifted the wrong way", "To undo i shifts, multiply by the power n − i of x, not i.")
    def _shifted_on(self, shifts: Sequence[Poly]) -> Word:
        return shifted_back(self.code, shifts[-1], -len(shifts))

    @error.working
    def _shifting_back(self, syndrome: Poly, shifts: Sequence[Poly], error: Any) -> Iterator[Block]:
        shift = trapped_shift(self._from_first(syndrome, shifts), self.trap)
        if shift is None:
            yield f"No shift has {self._test()}, so error trapping cannot decode this word."
        else:
            yield (
                f"$s_{{{shift}}}(x)$ has {self._test()}, so it is the error in "
                f"$x^{{{shift}}}{self.notation.received_letter}(x)$. Shift it "
                rf"back: $e(x) = x^{{{self.n} - {shift}}} s_{{{shift}}}(x) \bmod (x^{{{self.n}}} - 1) = "
                f"{self.tex(error.poly)}$."
            )

    @error.opening
    def _start_error(self, syndrome: Poly, shifts: Sequence[Poly]) -> str:
        listed = self._from_first(syndrome, shifts)
        return f"Your list ends with $s_{{{len(listed) - 1}}}(x) = {self.tex(listed[-1])}$. Is that trapped?"

    @error.reason
    def _check_error(self, answer: Word, generator: Poly, syndrome: Poly) -> str | None:
        found = answer.poly % generator
        if found == syndrome:
            return None
        return f"Your error has syndrome {self.writer(found)}, which is not s0."


def _read_trap(given: Given) -> Trap:
    return Trap(given.integer("burst"), burst=True) if "burst" in given else Trap(given.integer("t"))


def _draw_error(code: CyclicCode, trap: Trap, rng: Random) -> Word:
    """One that can be trapped: it fits within the check symbols, once it is shifted there."""
    field = code.field
    if trap.burst:
        inside = Word.random(field, trap.size, rng).symbols
        ends = (0, trap.size - 1)
        pattern = Poly(field, [rng.randrange(1, field.q) if i in ends else a for i, a in enumerate(inside)])
    else:
        pattern = Word.random(field, code.redundancy, rng, trap.size).poly
    return shifted_back(code, pattern, rng.randrange(code.n))
