"""From the positions to the codeword: the steps that every algebraic decoder ends with."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from engine.codes.bch import BCHCode
from engine.decoders.algebraic import METHODS
from engine.decoders.key_equation import forney
from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, AnElement, AWord, OrUndecodable
from questions.answers.error_values import ErrorValues, Solved, bare, paired
from questions.display import decoding as display
from questions.display import formulas
from questions.display.blocks import Block
from questions.given import Given
from questions.kinds.algebraic.locator import METHOD_NAMES
from questions.kinds.algebraic.positions import Positions, WithPositions
from questions.kinds.algebraic.received import DIRECT, engine_method, refuse_large
from questions.kinds.algebraic.syndromes import Elements, WithEvaluator
from questions.kinds.arithmetic.words import is_misreading
from questions.step import step


class Correction(WithPositions):
    """Correct `word`, or give up."""

    def read_method(self, given: Given) -> None:
        refuse_large(self.code)
        self.method = engine_method(given)
        self.wants_formulas = given.choice("method", [*METHODS, DIRECT]) == DIRECT

    def layout(self) -> Hashable:
        return self.code, self.notation, self.method, self.wants_formulas, len(self.erasures)

    def instruction(self) -> str:
        # Where the erasures use up the syndromes, no method of finding errors is run.
        method = f" by {METHOD_NAMES[self.method]}" * self.uses(self.method)
        if not isinstance(self.code, BCHCode):
            method += f", allowing for up to {self.code.t} error{'s' * (self.code.t != 1)}"
        return (
            f"Correct it{method}. {self.locators_sentence()} "
            "If the decoder fails, answer *undecodable* from the step at which it does."
        )

    @property
    def true_error(self) -> Word | None:
        return self.decoding(self.true_syndromes).error

    def is_trivial(self) -> bool:
        return self.true_error == self.word or not self.word.weight

    def workload(self) -> int:
        return self.word.weight

    def _values_hint(self) -> str:
        if self.asks_locator:
            return f"Use Forney's formula, $Y = {display.forney_formula(self.code, self.tex)}$."
        return f"One error has the size ${formulas.single_value_formula(self.code, self.tex)}$."

    @step(
        "Error values",
        lambda self: OrUndecodable(ErrorValues(AnElement(self.code.field))),
        "Find the error values (received minus sent), in the order that you listed the positions.",
        weight=2,
        hint=_values_hint,
    )
    def values(self, locator: Poly, evaluator: Poly, positions: Positions) -> Any:
        if self._too_few_roots(positions, locator):
            return UNDECODABLE
        if self.code.base == 2:
            return (self.code.field.one,) * len(positions)
        if len(positions) > self.code.checks:
            raise ValueError("There are more positions than syndromes.")
        run = self.run_with(locator)
        if run and run.values and (run.evaluator, run.positions) == (evaluator, positions):
            rows = run.values
        else:
            rows = forney(self.code, self.oriented(locator), evaluator, positions)
        return Solved.of({row.position: row.value for row in rows})

    @values.accepts
    def _same_error(self, answer: Elements, positions: Positions, values: Elements) -> bool:
        return paired(positions, answer) == paired(positions, values)

    @values.accepts
    def _by_equations(self, answer: Elements, syndromes: Elements, positions: Positions) -> bool:
        """Without an evaluator, the values come from as many syndromes as there are positions."""
        error, size = Word.sparse(self.code.field, self.code.n, paired(positions, answer)), len(positions)
        wanted = self.decoding(syndromes).syndromes.symbols[:size]
        return 0 < size <= self.code.checks and self.code.syndromes(error).symbols[:size] == wanted

    @values.accepts
    def _values_before_failing(self, answer: Elements, syndromes: Elements) -> bool:
        for run in self.failures(syndromes):
            if sorted(row.value for row in run.values) == sorted(bare(answer)):
                return True
        return False

    @WithEvaluator.evaluator.accepts
    def _evaluator_before_failing(self, answer: Poly, syndromes: Elements) -> bool:
        for run in self.failures(syndromes):
            if run.evaluator and run.evaluator.monic() == answer.monic():
                return True
        return False

    @WithEvaluator.evaluator.route
    def _last_remainder(self, remainders: Sequence[Poly]) -> Poly | None:
        return remainders[-1] if self.uses("euclid") and not self.erasures else None

    @values.symptom("values out of order", "List the values in the same order as your positions.")
    def _reordered(self, answer: Elements, values: Elements) -> bool:
        return tuple(answer) != values and sorted(bare(answer)) == sorted(values)

    @values.mistake(
        "Forney's formula for another first root",
        "Forney's formula has a power of the error's locator in it that depends on the first "
        "syndrome's exponent.",
    )
    def _another_forney(self, positions: Positions, values: Elements) -> Elements:
        exponent = self.code.first - 1 or 1
        return [value * self.code.locators[i] ** exponent for i, value in paired(positions, values).items()]

    @values.working
    def _forney(
        self, syndromes: Elements, locator: Poly, evaluator: Poly, positions: Positions
    ) -> Iterator[Block]:
        if self.wants_formulas and not self.asks_locator:
            return formulas.single_value_working(self.code, self.decoding(syndromes), self.tex)
        return display.forney_working(self.code, self.oriented(locator), evaluator, positions, self.tex)

    @values.opening
    def _start_values(self, positions: Positions) -> str | None:
        if not positions:
            return None
        place = positions[0]
        return (
            f"Position {place + self.notation.first_position} has ${self.letters.place} = "
            f"{self.tex(self.code.locators[place])}$."
        )

    @values.reason
    def _check_values(self, answer: Elements, syndromes: Elements, positions: Positions) -> str | None:
        if len(answer) != len(positions):
            return f"You give {properties.counted(len(answer), 'value')}, which is not one for each position."
        found = self.code.syndromes(Word.sparse(self.code.field, self.code.n, paired(positions, answer)))
        for index in (found - self.syndrome_type.in_full(syndromes)).support:
            return (
                f"An error with these values has S{self.code.first + index} = {self.writer(found[index])}, "
                "which is not the word's."
            )
        return None

    @step(
        "Codeword",
        lambda self: OrUndecodable(AWord(self.code.alphabet, self.code.n)),
        "Give the corrected word.",
        anchor=True,
        hint="Subtract each error value from the received symbol in its position.",
    )
    def codeword(self, positions: Positions, values: Elements) -> Any:
        error = self.code.word_with(paired(positions, values))
        return UNDECODABLE if error is None else self.word - error

    @codeword.accepts
    def _flipped(self, answer: Word, positions: Positions) -> bool:
        """A binary word follows from the positions alone, whatever became of the locator."""
        return self.code.base == 2 and set((self.word - answer).support) == set(positions)

    @codeword.mistake("error added", "The error is received minus sent, so it has to be subtracted.")
    def _added(self, codeword: Word) -> Word:
        return self.word + self.word - codeword

    @codeword.mistake(
        "error given for the codeword", "This is the error pattern. Take it from the received word."
    )
    def _error(self, codeword: Word) -> Word:
        return self.word - codeword

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndromes: Elements, codeword: Word) -> bool:
        # True syndromes, as on the sound path, are no misreading's.
        if syndromes == self.true_syndromes:
            return False
        word = answer + (self.word - codeword)
        return is_misreading(word, self.word, self.code.syndromes, self.syndrome_type.in_full(syndromes))

    @codeword.working
    def _subtraction(self, codeword: Word) -> Iterator[Block]:
        return display.correction_working(self.word, codeword, self.tex)

    @codeword.opening
    def _start_codeword(self, positions: Positions) -> str | None:
        if not positions:
            return None
        place = positions[0]
        return (
            f"At position {place + self.notation.first_position}, the received symbol is "
            f"${self.tex(self.word[place])}$."
        )

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        syndromes = self.code.syndromes(answer)
        if answer == self.word:
            return "This is the received word, with nothing corrected."
        for index in syndromes.support:
            return (
                f"Your word has S{self.code.first + index} = {self.writer(syndromes[index])}, not 0, so it "
                "is not a codeword."
            )
        return properties.too_far(answer, self.word)
