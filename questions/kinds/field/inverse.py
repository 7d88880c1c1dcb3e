from collections.abc import Iterator, Sequence
from operator import not_
from random import Random
from typing import Any

from engine.division import EuclidRow
from engine.field import Element
from questions.answers import ListOf
from questions.answers.residues import (
    AnInverse,
    AResidue,
    modulus_of,
    reduced,
    representative,
    representative_type,
    residue_latex,
    size_of,
)
from questions.display.blocks import Block
from questions.display.division import division_working, euclid_table
from questions.given import Given
from questions.kinds.arithmetic.euclid import (
    QUOTIENTS,
    REMAINDERS,
    carried_quotients,
    carried_remainders,
    not_a_first_quotient,
)
from questions.kinds.arithmetic.fields import InField, draw_element
from questions.step import step


def _is_unit(remainder: Any) -> bool:
    """The table may stop here, or go on to a remainder of zero."""
    return size_of(remainder) < 1


class Inverse(InField):
    """Invert an element by Euclid's algorithm: on polynomials, or on integers in a prime field."""

    name = "field.inverse"
    title = "An inverse by Euclid's algorithm"
    givens = "field, element"

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.element = given.read("element", AResidue(self.field))
        if not self.element:
            raise ValueError("Zero has no inverse.")
        self.start = modulus_of(self.field), representative(self.element)
        # The modulus, the element and each remainder, down to the first unit.
        self.chain = list(self.start)
        while size_of(self.chain[-1]) > 0:
            self.chain.append(self.chain[-2] % self.chain[-1])

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        return {"field": field, "element": draw_element(field, rng)}

    def is_trivial(self) -> bool:
        modulus, element = self.start
        # A lone power of the root is inverted by its exponent, with no division.
        is_power = self.field.m > 1 and element.weight < 2
        return is_power or self.workload() < min(2, size_of(modulus) - 1) or size_of(element) < 1

    def workload(self) -> int:
        return len(self.chain) - 2

    def wording(self) -> Iterator[Block]:
        yield f"Find the inverse of ${residue_latex(self.element, self.tex)}$ in {self.phrase}."
        modulus, element = map(self.tex, self.start)
        on, stop = "", "1"
        if self.field.m > 1:
            on, stop = f" on polynomials, with $x$ for ${self.symbol}$", "a constant"
        yield (
            f"Use Euclid's algorithm{on}. Start from $r_{{-1}} = {modulus}$ and $r_0 = {element}$, and "
            f"divide, so that $r_{{i-2}} = q_i r_{{i-1}} + r_i$, until a remainder is {stop}."
        )

    def _rows(self, quotients: Sequence[Any]) -> list[EuclidRow]:
        """Euclid's table with these quotients, as far as its first unit."""
        rows: list[EuclidRow] = []
        a, b = self.start
        earlier, cofactor = representative(self.field.zero), representative(self.field.one)
        for quotient in quotients[: 2 * size_of(a) + 2]:
            if size_of(b) < 1:
                break
            a, b = b, a - quotient * b
            earlier, cofactor = cofactor, earlier - quotient * cofactor
            if size_of(b) > 4 * size_of(self.start[0]):
                raise ValueError("The remainders grow.")
            rows.append(EuclidRow(quotient, b, cofactor))
        return rows

    @step(
        "Quotients",
        lambda self: ListOf(representative_type(self.field), indices=range(1, 30), headings=QUOTIENTS),
        r"List the quotients $q_1, q_2, \ldots$ in order.",
        effort=len,
        hint="Divide, and then divide each divisor by the last remainder.",
    )
    def quotients(self) -> list[Any]:
        return [a // b for a, b in zip(self.chain, self.chain[1:-1], strict=False)]

    @quotients.accepts
    def _one_more_quotient(self, answer: Sequence[Any], quotients: Sequence[Any]) -> bool:
        return list(answer) == [*quotients, self.chain[-2] // self.chain[-1]]

    @quotients.route
    def _own_divisions(self, answer: Sequence[Any], remainders: Sequence[Any] | None) -> list[Any]:
        carried = carried_quotients(self.start, answer, remainders or (), _is_unit)
        if len(answer) > len(carried):
            return carried_quotients(self.start, answer, remainders or (), not_)
        return carried

    @quotients.working
    def _dividing(self) -> Iterator[Block]:
        for a, b in zip(self.chain, self.chain[1:-1], strict=False):
            if self.field.m > 1:
                yield from division_working(a, b, self.tex)
            else:
                yield rf"${a} = {a // b} \cdot {b} + {a % b}$"
        if not self.workload():
            yield "The element is a constant already, so there is nothing to divide."

    @quotients.opening
    def _start_quotients(self) -> str:
        return f"Divide ${self.tex(self.start[0])}$ by ${self.tex(self.start[1])}$."

    @quotients.reason
    def _check_quotients(self, answer: Sequence[Any]) -> str | None:
        return not_a_first_quotient(*self.start, answer, self.writer)

    @step(
        "Remainders",
        lambda self: ListOf(representative_type(self.field), indices=range(1, 30), headings=REMAINDERS),
        r"List the remainders $r_1, r_2, \ldots$ in order.",
        hint="Each remainder is the one two rows up, less the quotient times the one above.",
    )
    def remainders(self, quotients: Sequence[Any]) -> list[Any]:
        return [row.remainder for row in self._rows(quotients)]

    @remainders.accepts
    def _down_to_zero(self, answer: Sequence[Any], remainders: Sequence[Any]) -> bool:
        return list(answer) == [*remainders, representative(self.field.zero)]

    @remainders.route
    def _own_subtractions(self, answer: Sequence[Any], quotients: Sequence[Any]) -> list[Any]:
        is_last = not_ if answer and not answer[-1] else _is_unit
        return carried_remainders(self.start, quotients, answer, is_last)

    @remainders.working
    def _left_over(self, remainders: Sequence[Any]) -> Iterator[Block]:
        yield f"Each is what one division leaves, and is the next divisor: ${self.tex(list(remainders))}$."

    @remainders.opening
    def _start_remainders(self, quotients: Sequence[Any]) -> str:
        return f"$r_1 = ({self.tex(self.start[0])}) - ({self.tex(quotients[0])})({self.tex(self.start[1])})$"

    @remainders.reason
    def _check_remainders(self, answer: Sequence[Any], remainders: Sequence[Any]) -> str | None:
        if answer[0] == remainders[0]:
            return None
        return f"Your first remainder, {self.writer(answer[0])}, is not what the first quotient leaves."

    @step(
        "Cofactor",
        lambda self: representative_type(self.field),
        "Work back to find $t$ such that $t r_0$ is the last non-zero remainder, modulo $r_{-1}$.",
        weight=2,
        hint=(
            "Start from $t_{-1} = 0$ and $t_0 = 1$, and take $t_i = t_{i-2} - q_i t_{i-1}$ down the table."
        ),
    )
    def cofactor(self, quotients: Sequence[Any]) -> Any:
        rows = self._rows(quotients)
        return rows[-1].cofactor if rows else representative(self.field.one)

    @cofactor.route
    def _by_own_rows(self, quotients: Sequence[Any], remainders: Sequence[Any]) -> Any:
        """After a wrong remainder, the student's table ends where their own remainders say."""
        earlier, cofactor = representative(self.field.zero), representative(self.field.one)
        for quotient, remainder in zip(quotients[: 2 * size_of(self.start[0]) + 2], remainders, strict=False):
            if not remainder:
                break
            earlier, cofactor = cofactor, earlier - quotient * cofactor
        return cofactor

    @cofactor.accepts
    def _congruent_or_scaled(self, answer: Any, cofactor: Any) -> bool:
        is_reduced = self.field.m == 1 or answer.degree < self.field.m
        return is_reduced and reduced(self.field, answer) in (reduced(self.field, cofactor), self.element**-1)

    @cofactor.mistake("the other cofactor", "Bézout's identity has two cofactors. Take the element's.")
    def _of_the_modulus(self, cofactor: Any) -> Any:
        return (self.chain[-1] - cofactor * self.start[1]) // self.start[0]

    @cofactor.working
    def _extending(self, quotients: Sequence[Any]) -> Iterator[Block]:
        yield r"Carry a column $t_i$, with $t_i r_0 \equiv r_i$ in every row."
        yield euclid_table(*self.start, self._rows(quotients), self.tex)

    @cofactor.opening
    def _start_cofactor(self, quotients: Sequence[Any]) -> str:
        return rf"$t_1 = 0 - ({self.tex(quotients[0])}) \cdot 1$"

    @cofactor.reason
    def _check_cofactor(self, answer: Any) -> str:
        product = representative(reduced(self.field, answer) * self.element)
        return f"Your t times the element leaves {self.writer(product)}, which is not the last remainder."

    @step(
        "Inverse",
        lambda self: AnInverse(self.field),
        "Give the inverse, as an element of the field.",
        hint="Reduce $t$ into the field, and divide by the last remainder if that is not 1.",
    )
    def inverse(self, cofactor: Any, remainders: Sequence[Any]) -> Element:
        value = reduced(self.field, cofactor)
        last = next(each for each in reversed([self.start[1], *remainders]) if each)
        is_final = value * self.element is self.field.one or size_of(last) > 0
        return value if is_final else value / reduced(self.field, last)

    @inverse.mistake(
        "last remainder ignored", "If the last remainder is a constant other than 1, divide by it."
    )
    def _unscaled(self, cofactor: Any) -> Element:
        return reduced(self.field, cofactor)

    @inverse.working
    def _scaling(self, cofactor: Any, inverse: Element) -> Iterator[Block]:
        value = reduced(self.field, cofactor)
        element, t, unit = (
            residue_latex(each, self.tex) for each in (self.element, value, value * self.element)
        )
        scaling = "" if value is inverse else f" Divide by ${unit}$."
        yield (
            f"In the field, $t$ is ${t}$ and $({t})({element}) = {unit}$.{scaling} The inverse is "
            f"${residue_latex(inverse, self.tex)}$."
        )

    @inverse.opening
    def _start_inverse(self, cofactor: Any) -> str:
        return f"Reduce ${self.tex(cofactor)}$ modulo ${self.tex(self.start[0])}$."

    @inverse.reason
    def _check_inverse(self, answer: Element) -> str:
        return (
            "Your answer times the element is "
            f"{AResidue(self.field).write(answer * self.element, self.writer)}, not 1."
        )
