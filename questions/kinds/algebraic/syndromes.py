"""The steps on either side of the locator in the key equation: the syndromes, and the evaluator."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from operator import is_
from typing import Any

from engine.codes.bch import BCHCode
from engine.codes.vandermonde import VandermondeCode, vandermonde_code
from engine.decoders.key_equation import evaluator_of
from engine.field import Element, Field
from engine.poly import Poly
from engine.word import Word
from questions.answers import AnswerType, APolynomial
from questions.answers.elements import OTHER_TABLE, other_fields
from questions.answers.syndromes import Syndromes, syndromes_of
from questions.display.blocks import Block
from questions.display.decoding import listed, summed, syndrome_working
from questions.display.letters import Letters
from questions.given import Given
from questions.kind import Kind
from questions.kinds.algebraic.design import root_name
from questions.step import step

Elements = Sequence[Element]


class SyndromeKind(Kind):
    """A problem that starts from the syndromes of `word`, whose polynomial is called `letter`."""

    code: VandermondeCode
    word: Word
    polynomial_words = True
    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.is_direct = self.notation.locator == "direct-roots"

    @property
    def letter(self) -> str:
        return self.notation.received_letter

    @cached_property
    def letters(self) -> Letters:
        return Letters(self.notation)

    def table_field(self) -> Field:
        return self.code.field

    def answer(self, answer_type: AnswerType[Any]) -> AnswerType[Any]:
        """The type of a step that comes after the syndromes."""
        return answer_type

    @cached_property
    def syndrome_type(self) -> Syndromes:
        return syndromes_of(self.code)

    @cached_property
    def true_syndromes(self) -> Elements:
        return self.syndrome_type.in_short(self.code.syndromes(self.word))

    def oriented(self, locator: Poly) -> Poly:
        """Converts, either way, between the course's locator and the product of (1 - Xz)."""
        return locator.reciprocal() if self.is_direct else locator

    def locator_prompt(self, places: str = "errors") -> str:
        letters = self.letters
        factor = f"{letters.variable} - {letters.place}" if self.is_direct else letters.factor
        return (
            rf"Find the locator polynomial ${letters.locator_of()} = \prod ({factor})$, over the locators "
            f"${letters.place}$ of the {places}. Any non-zero multiple will do."
        )

    def locators_sentence(self) -> str:
        if isinstance(self.code, BCHCode):
            root = root_name(self.code, self.tex)
            return f"The coefficient of $x^i$ has the locator ${self.letters.place} = {root}^i$."
        return (
            "From the left, the places have the locators "
            f"${self.letters.place} = {listed(self.tex.symbols(self.code.locators))}$."
        )

    def _syndromes_prompt(self) -> str:
        names = listed([f"S_{{{j}}}" for j in self.syndrome_type.indices])
        is_short = len(self.syndrome_type.indices) < self.code.checks
        if isinstance(self.code, BCHCode):
            definition = f"{self.letter}({root_name(self.code, self.tex)}^j)"
        else:
            definition = rf"\sum_i {self.letter}_i {self.letters.place}_i^j"
        plural = "s" * (len(self.syndrome_type.indices) > 1)
        others = " The rest are squares: $S_{2j} = S_j^2$." * (is_short and self.code.t > 1)
        return f"Compute the syndrome{plural} ${names}$, where $S_j = {definition}$.{others}"

    @step(
        "Syndromes",
        lambda self: self.syndrome_type,
        _syndromes_prompt,
        weight=2,
        anchor=True,
        hint=(
            "Evaluate the word at each root: every non-zero symbol adds one term, and the table of "
            "powers adds them up."
        ),
    )
    def syndromes(self) -> Elements:
        return self.true_syndromes

    @syndromes.route
    def _squared(self, answer: Elements, syndromes: Elements) -> Elements | None:
        """Where all 2t are listed, the even ones come from the student's own."""
        listing = self.syndrome_type
        if len(answer) == len(listing.indices):
            return None
        true, own = listing.in_full(syndromes), listing.in_full(listing.in_short(answer))
        return [true[i] if j in listing.indices else own[i] for i, j in enumerate(listing.exponents)]

    @syndromes.misread
    def _one_symbol_off(self, answer: Elements, syndromes: Elements) -> bool:
        """One error's syndromes are each the one before times its locator."""
        field = self.code.field
        first, *rest = (self.syndrome_type.in_full(answer) - self.syndrome_type.in_full(syndromes)).symbols
        if not first or not rest:
            return bool(first)
        locator = field.divide(rest[0], first)
        return rest[1:] == field.scale(rest[:-1], locator) and locator in self.code.locators.symbols

    @syndromes.mistake("word read backwards", "Check which end of the word belongs to the first locator.")
    def _from_the_other_end(self) -> Elements:
        return self.syndrome_type.in_short(self.code.syndromes(self.word.reversed()))

    @syndromes.mistake("wrong first syndrome", "Check which power the first syndrome is taken at.")
    def _from_another_root(self) -> Elements:
        return self._misread(self.code.locators, int(self.code.first == 0))

    @syndromes.mistake("consecutive syndromes", "The even syndromes are squares. Check which are asked for.")
    def _consecutive(self, syndromes: Elements) -> Elements:
        return list(self.syndrome_type.in_full(syndromes))[: len(syndromes)]

    @syndromes.symptom(*OTHER_TABLE)
    def _from_another_table(self, answer: Elements) -> bool:
        field = self.code.field
        if self.code.base != field.p or not field.root.is_primitive:
            return False
        for other in other_fields(field):
            locators = Word.of(other, (other.root**locator.log for locator in self.code.locators))
            sums = self._misread(locators, self.code.first)
            if self.syndrome_type.same(
                answer, [field.root**each.log if each else field.zero for each in sums]
            ):
                return True
        return False

    def _misread(self, locators: Word, first: int) -> Elements:
        """The syndromes in another code."""
        code = vandermonde_code(self.code.base, locators, first, self.code.checks)
        return self.syndrome_type.in_short(code.syndromes(self.word))

    @syndromes.working
    def _sums(self) -> Iterator[Block]:
        return syndrome_working(self.code, self.word, self.syndrome_type.indices, self.tex)

    @syndromes.opening
    def _start_syndromes(self) -> str:
        first = self.syndrome_type.indices[0]
        terms = []
        for place in self.word.support:
            symbol, locator = self.word[place], self.code.locators[place]
            factor = "" if symbol.value == 1 else f"({self.tex(symbol)})"
            terms.append(f"{factor}({self.tex(locator)})^{{{first}}}")
        return f"$S_{{{first}}} = {summed(terms) or 0}$"

    @syndromes.reason
    def _check_syndromes(self, answer: Elements, syndromes: Elements) -> str | None:
        own = self.syndrome_type.in_short(answer)
        # Where some are right, naming the wrong ones says more.
        if any(map(is_, own, syndromes)):
            return None
        if self._one_symbol_off(answer, syndromes):
            return "These are the syndromes of a word that differs from the given one in a single place."
        index, first = self.syndrome_type.indices[0], self.writer(own[0])
        return f"The sum for S{index}, over the word's non-zero symbols, does not come to your {first}."


class WithEvaluator(SyndromeKind):
    """Adds the evaluator, to a kind that has the step `locator`."""

    def _evaluator_prompt(self) -> str:
        letters, z = self.letters, self.letters.variable
        terms = [f"S_{{{j}}}" + self.tex.power(z, i) * (i > 0) for i, j in enumerate(self.code.exponents)]
        own = "your locator with its coefficients reversed" if self.is_direct else "your locator"
        return (
            f"Find the evaluator ${letters.evaluator_of()} = {letters.inverse_of()} {letters.series} "
            rf"\bmod {self.tex.power(z, self.code.checks)}$, where ${letters.series} = {summed(terms)}$ and "
            f"${letters.inverse_of()}$ is {own}."
        )

    @step(
        "Error evaluator",
        lambda self: self.answer(APolynomial(self.code.field, letter=self.letters.variable)),
        _evaluator_prompt,
        hint="Multiply the locator by the syndrome polynomial, and drop the high terms.",
    )
    def evaluator(self, syndromes: Elements, locator: Poly) -> Poly:
        return evaluator_of(self.oriented(locator), self.syndrome_type.in_full(syndromes))

    @evaluator.symptom(
        "evaluator scaled unlike the locator",
        "The locator and the evaluator must carry the same constant factor, or the error "
        "values come out wrong.",
    )
    def _another_scale(self, answer: Poly, evaluator: Poly) -> bool:
        return answer != evaluator and answer.monic() == evaluator.monic()

    @evaluator.mistake(
        "product not reduced", "The key equation holds modulo a power of the variable: drop the high terms."
    )
    def _whole_product(self, syndromes: Elements, locator: Poly) -> Poly:
        return self.oriented(locator) * self.syndrome_type.in_full(syndromes).poly

    @evaluator.mistake(
        "syndromes shifted", "The first syndrome is the constant term of the syndrome polynomial."
    )
    def _shifted(self, evaluator: Poly) -> Poly:
        return evaluator.shifted(1)

    @evaluator.working
    def _product(self, syndromes: Elements, locator: Poly, evaluator: Poly) -> Iterator[Block]:
        letters, z = self.letters, self.letters.variable
        yield self._product_to_find(syndromes, locator)
        product = self.tex(self._whole_product(syndromes, locator), z)
        yield f"$${letters.inverse_of()} {letters.series} = {product}$$"
        yield (
            f"Dropping the terms of degree {self.code.checks} and up leaves "
            f"${letters.evaluator_of()} = {self.tex(evaluator, z)}$."
        )

    @evaluator.reason
    def _check_evaluator(self, answer: Poly, locator: Poly) -> str | None:
        if answer.degree < max(1, locator.degree) or answer.degree >= self.code.checks:
            return None
        return f"Your evaluator has degree {answer.degree}, but it must be lower than the locator's."

    @evaluator.opening
    def _product_to_find(self, syndromes: Elements, locator: Poly) -> str:
        letters, z = self.letters, self.letters.variable
        series = self.syndrome_type.in_full(syndromes).poly
        return (
            f"Multiply ${letters.inverse_of()} = {self.tex(self.oriented(locator), z)}$ by "
            f"${letters.series} = {self.tex(series, z)}$."
        )
