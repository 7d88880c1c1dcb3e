from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.bch import BCHCode
from engine.decoders.key_equation import locator_of
from engine.poly import Poly
from questions import properties
from questions.display.blocks import Block
from questions.display.decoding import word_display
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.algebraic import design
from questions.kinds.algebraic.locator import WithLocator, locator_type
from questions.kinds.algebraic.syndromes import WithEvaluator
from questions.step import step


class KeyEquation(WithEvaluator):
    """From a known error, find the syndromes, the locator and the evaluator that the key equation links."""

    name = "rs.key-equation"
    title = "The key equation"
    topic = "reed-solomon"
    givens = f"{design.ROOT_GIVENS}, error"
    options = (
        field_options("16") | design.ROOT_OPTIONS | {"errors": Option("", "The error's weight. t if empty.")}
    )
    code: BCHCode
    letter = "e"

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code, self.word = design.read_shortened(given, given.field(), "error")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        code = design.read_reed_solomon(options, field)
        positions = rng.sample(range(code.n), options.integer("errors", 0, code.n, code.t))
        return design.design_of(options, field, design.ROOT_OPTIONS) | {
            "error": code.random_error(rng, positions)
        }

    def wording(self) -> Iterator[Block]:
        yield design.code_sentences(self.code, self.tex)
        yield "The channel adds this error to a codeword:"
        yield word_display("e", self.word, self.tex)
        yield f"Find the polynomials of the key equation. {self.locators_sentence()}"

    @step(
        "Error locator",
        lambda self: locator_type(self, expanded=True),
        lambda self: self.locator_prompt(),
        weight=2,
        effort=lambda locator: locator.degree,
        anchor=True,
        hint="Take one linear factor for each place of the error, and multiply out.",
    )
    def locator(self) -> Poly:
        return self.oriented(locator_of(self.code, self.word.support))

    rescaled, reciprocal, unsigned = WithLocator.rescaled, WithLocator.reciprocal, WithLocator.unsigned

    @locator.misread
    def _one_factor_off(self, answer: Poly, locator: Poly) -> bool:
        smaller, larger = sorted([answer, locator], key=lambda each: each.degree)
        return larger.degree == smaller.degree + 1 and not larger % smaller

    @locator.mistake(
        "positions used as elements",
        "An error's locator is a power of the primitive element, not its position.",
    )
    def _from_the_numbers(self) -> Poly:
        numbers = (self.code.field(position + self.notation.first_position) for position in self.word.support)
        return self.oriented(Poly.from_roots(self.code.field, numbers).reciprocal())

    @locator.working
    def _expansion(self, locator: Poly) -> Iterator[Block]:
        tex, z = self.tex, self.letters.variable
        locators = [self.code.locators[position] for position in self.word.support]
        factors = "".join(f"({tex(self.oriented(locator_of(self.code, [i])), z)})" for i in self.word.support)
        yield f"The errors have the locators ${tex(locators)}$. Multiply out a factor for each:"
        yield f"$${self.letters.locator_of()} = {factors or 1} = {tex(locator, z)}$$"

    @locator.opening
    def _start_locator(self) -> str:
        locators = [self.code.locators[place] for place in self.word.support]
        return f"The errors have the locators ${self.tex(locators)}$."

    @locator.reason
    def _check_locator(self, answer: Poly) -> str | None:
        points = [self.code.locators[place] ** (1 if self.is_direct else -1) for place in self.word.support]
        return properties.not_a_root(answer, points, self.writer)
