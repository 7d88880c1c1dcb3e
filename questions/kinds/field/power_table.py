from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.field import Element
from engine.poly import Poly
from questions.answers import ACount, AnElement, ListOf, YesOrNo
from questions.answers.collections import share
from questions.answers.grids import Headings
from questions.answers.residues import AResidue, representative, residue_latex
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.step import step


@dataclass(frozen=True, kw_only=True)
class Powers(ListOf):
    """The first few powers need no reducing, so they can be copied, and earn nothing."""

    unreduced: int

    def overlap(self, value: Sequence[Element], expected: Sequence[Element]) -> float:
        marks = self.right_items(value, expected)
        if len(expected) <= self.unreduced:
            return super().overlap(value, expected)
        right = max(0, sum(marks) - self.unreduced)
        return share(right, len(value) - self.unreduced, len(expected) - self.unreduced)


class PowerTable(InField):
    """Tabulate the powers of the modulus's root, or of another element, and find its order.

    In a prime field the default is the least primitive root. A table too long to type is not asked for.
    """

    name = "field.power-table"
    title = "A table of powers"
    givens = "field, [element]"
    options = field_options("8|9|16") | {"modulus": Option("any", InField.options["modulus"].help)}
    varies_modulus = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.base = given.read("element", AResidue(self.field)) if "element" in given else self.field.root
        if not self.base:
            raise ValueError("The powers of 0 never return to 1.")
        shown = residue_latex(self.base, self.tex)
        if self.field.m > 1 and self.base is self.field.root:
            shown = self.symbol
        self.base_latex = shown if len(shown) == 1 or shown.isdigit() else f"({shown})"

    def wording(self) -> Iterator[Block]:
        yield f"Work out the powers of ${self.base_latex}$ in {self.phrase}."

    def _powers_type(self) -> Powers:
        is_root = self.field.m > 1 and self.base is self.field.root
        return Powers(
            AnElement(self.field, reduced=True),
            indices=range(self.field.q),
            headings=Headings("{symbol}^#" if is_root else "Power #", ("Element",), first=0),
            unreduced=self.field.m if is_root else 2,
        )

    @step(
        "Powers",
        _powers_type,
        lambda self: (
            rf"List ${self.base_latex}^0, {self.base_latex}^1, \ldots$ in reduced form. Stop just "
            "before 1 comes round again."
        ),
        weight=4,
        when=lambda self: self.field.q * (3 * self.field.m + 4) < MAX_ANSWER_CHARACTERS,
        effort=len,
        hint=("Multiply by the base each time, and reduce by the modulus whenever the result is too large."),
    )
    def powers(self) -> list[Element]:
        return self.base.powers()

    @powers.route
    def _own_multiples(self, answer: Sequence[Element], powers: Sequence[Element]) -> list[Element]:
        """After a slip the table may meet 1 early or late. It may end there, or at its usual length."""
        carried = [self.field.one]
        for power in answer[: 2 * self.field.q]:
            following = power * self.base
            is_full = len(carried) >= min(len(answer), len(powers))
            if not power or (is_full and following is self.field.one):
                break
            carried.append(following)
        return carried[: max(len(answer), len(powers))]

    @powers.mistake("one power too many", "Stop before 1 comes round again: the table repeats from there.")
    def _back_to_one(self, powers: Sequence[Element]) -> list[Element]:
        return [*powers, self.field.one]

    @powers.mistake("started from the first power", "The table begins with the exponent 0.")
    def _from_first_power(self, powers: Sequence[Element]) -> list[Element]:
        return [*powers[1:], self.field.one]

    @powers.working
    def _multiplying(self, powers: Sequence[Element]) -> Iterator[Block]:
        field = self.field
        rule = f"reduce modulo {field.p}"
        if field.m > 1:
            top = self.tex.element(field.root**field.m, "polynomial")
            rule = f"use ${self.tex.power(self.symbol, field.m)} = {top}$, which the modulus gives"
        yield f"Multiply by ${self.base_latex}$ each time, and {rule}."
        rows = [
            [f"${self.base_latex}^{{{exponent}}}$", self._line(earlier)]
            for exponent, earlier in enumerate(powers, start=1)
        ]
        yield Table(["Power", "Value"], [[f"${self.base_latex}^0$", "$1$"], *rows], highlighted=[len(rows)])

    @powers.opening
    def _start_powers(self) -> str:
        if self.field.m == 1:
            return f"Start from 1, and multiply by ${self.base_latex}$ modulo {self.field.p}."
        return (
            f"Solve the modulus for ${self.tex.power(self.symbol, self.field.m)}$, and put that in "
            "wherever it appears."
        )

    def _line(self, earlier: Element) -> str:
        product, power = representative(earlier) * representative(self.base), earlier * self.base
        if isinstance(product, Poly):
            product = self.tex(product, self.symbol)
        forms = (str(product), self.tex.element(power, "polynomial"), residue_latex(power, self.tex))
        return f"${' = '.join(dict.fromkeys(forms))}$"

    @step(
        "Order",
        ACount(),
        lambda self: f"What is the multiplicative order of ${self.base_latex}$?",
        hint="The order is the first positive exponent that gives 1.",
    )
    def order(self, powers: Sequence[Element]) -> int:
        return len(powers) - (len(powers) > 1 and powers[-1] is self.field.one and powers[0] is powers[-1])

    @order.mistake(
        "zero counted", "Zero is not a power of anything, so an order is less than the field's size."
    )
    def _size_of_field(self) -> int:
        return self.field.q

    @order.working
    def _first_return(self, order: int) -> Iterator[Block]:
        yield f"The powers first return to 1 at ${self.base_latex}^{{{order}}}$."

    @order.opening
    def _start_order(self, powers: Sequence[Element]) -> str:
        return f"Your table ends with ${residue_latex(powers[-1], self.tex)}$. Count its rows."

    @order.reason
    def _check_order(self, answer: int) -> str:
        if (power := self.base**answer) is not self.field.one:
            return f"The power {answer} is {AResidue(self.field).write(power, self.writer)}, not 1."
        return f"The power {answer} is 1, but it is not the first positive power that is."

    @step(
        "Primitive",
        YesOrNo(),
        lambda self: f"Is ${self.base_latex}$ a primitive element?",
        hint="An element is primitive when its powers are all the non-zero elements.",
    )
    def is_primitive(self, order: int) -> bool:
        return order == self.field.q - 1

    @is_primitive.working
    def _comparing(self, order: int) -> Iterator[Block]:
        yield (
            f"An element is primitive when its powers are all {self.field.q - 1} non-zero elements. "
            f"These powers reach {order}."
        )

    @is_primitive.opening
    def _start_is_primitive(self, order: int) -> str:
        return (
            f"Compare your order, {order}, with the number of non-zero elements of ${self.tex(self.field)}$."
        )
