"""The steps on either side of the locator in the key equation: the syndromes, and the evaluator."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from engine.codes.bch import BCHCode
from engine.codes.hamming import single_error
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
from questions.kind import Kind
from questions.kinds.algebraic.design import root_name
from questions.step import step

Elements = Sequence[Element]


class SyndromeKind(Kind):
    """A problem that starts from the syndromes of `word`, whose polynomial is called `letter`."""

    code: VandermondeCode
    word: Word
    letter = "r"
    polynomial_words = True
    own_work = True

    def table_field(self) -> Field:
        return self.code.field

    def answer(self, answer_type: AnswerType[Any]) -> AnswerType[Any]:
        """The type of a step that comes after the syndromes."""
        return answer_type

    @cached_property
    def syndrome_type(self) -> Syndromes:
        return syndromes_of(self.code)

    @property
    def is_direct(self) -> bool:
        return self.notation.locator == "direct-roots"

    @property
    def locator_name(self) -> str:
        return r"\sigma" if self.is_direct else r"\Lambda"

    def oriented(self, locator: Poly) -> Poly:
        """Converts, either way, between the course's locator and the product of (1 - Xz)."""
        return locator.reciprocal() if self.is_direct else locator

    def locator_prompt(self, places: str = "errors") -> str:
        factor = "z - X" if self.is_direct else "1 - Xz"
        return (
            rf"Find the locator polynomial ${self.locator_name}(z) = \prod ({factor})$, over the locators "
            f"$X$ of the {places}. Any non-zero multiple will do."
        )

    def locators_sentence(self) -> str:
        if isinstance(self.code, BCHCode):
            return f"The coefficient of $x^i$ has the locator $X = {root_name(self.code, self.tex)}^i$."
        return (
            "From the left, the places have the locators "
            f"$X = {listed(self.tex.symbols(self.code.locators))}$."
        )

    def _syndromes_prompt(self) -> str:
        names = listed([f"S_{{{j}}}" for j in self.syndrome_type.indices])
        is_short = len(self.syndrome_type.indices) < self.code.checks
        if isinstance(self.code, BCHCode):
            definition = f"{self.letter}({root_name(self.code, self.tex)}^j)"
        else:
            definition = r"\sum_i r_i X_i^j"
        plural = "s" * (len(self.syndrome_type.indices) > 1)
        others = " The rest are squares: $S_{2j} = S_j^2$." * (is_short and self.code.t > 1)
        return f"Compute the syndrome{plural} ${names}$, where $S_j = {definition}$.{others}"

    @step("Syndromes", lambda self: self.syndrome_type, _syndromes_prompt, weight=2, anchor=True)
    def syndromes(self) -> Elements:
        return self.syndrome_type.in_short(self.code.syndromes(self.word))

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
        difference = self.syndrome_type.in_full(answer) - self.syndrome_type.in_full(syndromes)
        return bool(single_error(self.code.check_matrix, difference))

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


class WithEvaluator(SyndromeKind):
    """Adds the evaluator, to a kind that has the step `locator`."""

    def _evaluator_prompt(self) -> str:
        terms = [f"S_{{{j}}}" + self.tex.power("z", i) * (i > 0) for i, j in enumerate(self.code.exponents)]
        own = r"your $\sigma(z)$ with its coefficients reversed" if self.is_direct else "your locator"
        return (
            "Find the evaluator "
            rf"$\Omega(z) = \Lambda(z) S(z) \bmod {self.tex.power('z', self.code.checks)}$, "
            rf"where $S(z) = {summed(terms)}$ and $\Lambda(z)$ is {own}."
        )

    @step(
        "Error evaluator",
        lambda self: self.answer(APolynomial(self.code.field, letter="z")),
        _evaluator_prompt,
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
        "product not reduced", "The key equation holds modulo a power of z: drop the high terms."
    )
    def _whole_product(self, syndromes: Elements, locator: Poly) -> Poly:
        return self.oriented(locator) * self.syndrome_type.in_full(syndromes).poly

    @evaluator.mistake("syndromes shifted", "The first syndrome is the constant term of S(z).")
    def _shifted(self, evaluator: Poly) -> Poly:
        return evaluator.shifted(1)

    @evaluator.working
    def _product(self, syndromes: Elements, locator: Poly, evaluator: Poly) -> Iterator[Block]:
        tex, series = self.tex, self.syndrome_type.in_full(syndromes).poly
        yield rf"Multiply $\Lambda(z) = {tex(self.oriented(locator), 'z')}$ by $S(z) = {tex(series, 'z')}$:"
        yield f"$${tex(self._whole_product(syndromes, locator), 'z')}$$"
        yield (
            f"Dropping the terms of degree {self.code.checks} and up leaves "
            rf"$\Omega(z) = {tex(evaluator, 'z')}$."
        )
