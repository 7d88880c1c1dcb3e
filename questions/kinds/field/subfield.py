from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.conjugates import require_subfield, subfield, subfield_sizes
from engine.field import Element, Field
from questions.answers import AnElement
from questions.answers.known_sets import SetBeyond
from questions.answers.residues import residue_latex
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField
from questions.step import step

_LARGEST = 256


class Subfield(InField):
    """List the elements of a subfield."""

    name = "field.subfield"
    title = "Find a subfield"
    givens = "field, size"
    options = field_options("16|64") | {
        "modulus": Option("any", InField.options["modulus"].help),
        "size": Option("", "The size of the subfield. Any but the smallest and the largest if empty."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.size = given.integer("size", 2, _LARGEST)
        require_subfield(self.field, self.size)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        size = rng.choice(subfield_sizes(field)[1:-1] or [field.p])
        return {"field": field, "size": options.integer("size", default=size)}

    def table_field(self) -> Field:
        return self.field

    def wording(self) -> Iterator[Block]:
        yield f"Find the subfield with {self.size} elements of {self.phrase}."

    @step(
        "Elements",
        lambda self: SetBeyond(AnElement(self.field), obvious=self.field.elements[:2]),
        "List its elements.",
        hint="A subfield with $s$ elements consists of the solutions of $y^s = y$.",
    )
    def elements(self) -> list[Element]:
        return subfield(self.field, self.size)

    @elements.mistake("zero left out", "A subfield is more than its multiplicative group.")
    def _without_zero(self, elements: Sequence[Element]) -> Sequence[Element]:
        return elements[1:]

    @elements.mistake("the first few elements", "These are not closed under multiplication. Solve yˢ = y.")
    def _lowest_degrees(self) -> Sequence[Element]:
        return self.field.elements[: self.size]

    @elements.working
    def _powers(self, elements: Sequence[Element]) -> Iterator[Block]:
        field, spacing = self.field, (self.field.q - 1) // (self.size - 1)
        base = self.tex.element(field.primitive, "polynomial")
        base = base if len(base) == 1 else f"({base})"
        yield (
            f"The subfield consists of 0 and the solutions of $y^{{{self.size - 1}}} = 1$. Since ${base}$ "
            f"has order {field.q - 1}, these are its powers with exponents that are multiples of "
            f"${field.q - 1}/{self.size - 1} = {spacing}$."
        )
        rows = [
            [f"${base}^{{{element.log}}}$", f"${residue_latex(element, self.tex)}$"]
            for element in elements[1:]
        ]
        yield Table(["Power", "Element"], rows)

    @elements.opening
    def _start_elements(self) -> str:
        return (
            f"Besides 0, look for the powers whose order divides {self.size - 1}, among {self.field.q - 1}."
        )

    @elements.reason
    def _check_elements(self, answer: Sequence[Element]) -> str | None:
        for each in answer:
            if each**self.size is not each:
                return (
                    f"Your {self.writer(each)} to the power {self.size} is "
                    f"{self.writer(each**self.size)}, not "
                    "itself."
                )
        return None
