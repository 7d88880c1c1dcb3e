"""From the locator to the codeword: the steps that every algebraic decoder ends with."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random
from typing import Any

from engine.codes.bch import BCHCode
from engine.codes.vandermonde import VandermondeCode
from engine.decoders.algebraic import METHODS, find_error
from engine.decoders.key_equation import forney, root_search, roots_in
from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, AnElement, APosition, AWord, OrUndecodable, SetOf
from questions.answers.error_values import ErrorValues, Solved, bare, paired
from questions.display import decoding as display
from questions.display import formulas
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Option
from questions.kinds.algebraic.design import refuse_long_words
from questions.kinds.algebraic.locator import METHOD_NAMES, WithLocator
from questions.kinds.algebraic.syndromes import Elements, WithEvaluator
from questions.step import step

Positions = Sequence[int]
DIRECT = "direct"
DECODING_OPTIONS = {
    "errors": Option("", "The number of errors: as many as can be corrected if empty. More give a failure."),
    "method": Option(
        "peterson",
        f"One of {', '.join(METHODS)}; or {DIRECT}, which takes one error, or two in a binary code, straight "
        "from formulas, and is otherwise peterson.",
        suggested=DIRECT,
    ),
}
_MOST_ERRORS = 63
_SEARCHES_FOR_A_FAILURE = 30


def refuse_large(code: VandermondeCode) -> None:
    refuse_long_words(code)
    if code.t > _MOST_ERRORS:
        raise ValueError(f"A code to decode can correct at most {_MOST_ERRORS} errors, not {code.t}.")


def _engine_method(given: Given) -> str:
    """The formulas are Peterson's equations, solved once and for all."""
    method = given.choice("method", [*METHODS, DIRECT])
    return "peterson" if method == DIRECT else method


def draw_received(code: VandermondeCode, options: Given, rng: Random, erasures: Positions = ()) -> Word:
    """A codeword with errors. Past the bound, one on which the method runs its full course and then fails."""
    refuse_large(code)
    capacity = (code.checks - len(erasures)) // 2
    intact = [position for position in range(code.n) if position not in erasures]
    count, method = options.integer("errors", 0, len(intact), capacity), _engine_method(options)
    for _ in range(_SEARCHES_FOR_A_FAILURE):
        error = code.random_error(rng, rng.sample(intact, count))
        if count <= capacity:
            break
        found = find_error(code, code.syndromes(error), method, tuple(erasures))
        if found.error is None and found.attempt.count == capacity:
            break
    symbols = (code.random_codeword(rng) + error).symbols
    return Word(code.alphabet, tuple(0 if i in erasures else symbol for i, symbol in enumerate(symbols)))


class Correction(WithEvaluator, WithLocator):
    """Correct `word`, or give up."""

    def read_method(self, given: Given) -> None:
        refuse_large(self.code)
        self.method = _engine_method(given)
        self.wants_formulas = given.choice("method", [*METHODS, DIRECT]) == DIRECT

    def instruction(self) -> str:
        method = f" by {METHOD_NAMES[self.method]}" * (self.asks_locator and not self.uses_quadratic)
        if not isinstance(self.code, BCHCode):
            method += f", allowing for up to {self.code.t} error{'s' * (self.code.t != 1)}"
        return (
            f"Correct it{method}. {self.locators_sentence()} "
            "If the decoder fails, answer *undecodable* from the step at which it does."
        )

    @property
    def true_error(self) -> Word | None:
        return self.decoding(self.syndrome_type.in_short(self.code.syndromes(self.word))).error

    def is_trivial(self) -> bool:
        return self.true_error == self.word or not self.word.weight

    def workload(self) -> int:
        return self.word.weight

    evaluator = replace(WithEvaluator.evaluator, when=lambda self: self.asks_locator)

    def _positions_hint(self) -> str:
        if self.asks_locator:
            return "Try the locator of each position in your polynomial, and keep those that give a root."
        if (self.code.base, self.code.first) == (2, 1):
            return "The syndrome of one error is the locator of its position."
        return "For one error, each syndrome is the one before it times the locator of the position."

    def _values_hint(self) -> str:
        if self.asks_locator:
            return f"Use Forney's formula, $Y = {display.forney_formula(self.code, self.tex)}$."
        return f"One error has the size ${formulas.single_value_formula(self.code, self.tex)}$."

    @step(
        "Error positions",
        lambda self: OrUndecodable(SetOf(APosition(self.code.n, locators=self.code.locators))),
        lambda self: (
            f"Find the positions of the errors{', and list the erased ones too' * bool(self.erasures)}."
        ),
        weight=2,
        hint=_positions_hint,
    )
    def positions(self, locator: Poly) -> Any:
        found = self._roots(locator)
        return found if len(found) == self.oriented(locator).degree else UNDECODABLE

    def _roots(self, locator: Poly) -> Positions:
        if locator.degree > self.code.checks:
            raise ValueError("The locator's degree is more than the number of syndromes.")
        run = self.run_with(locator)
        return run.positions if run else roots_in(root_search(self.code, self.oriented(locator)))

    @positions.accepts
    def _positions_before_failing(self, answer: Positions, syndromes: Elements) -> bool:
        return any(set(answer) in (set(run.positions), set()) for run in self.failures(syndromes))

    @positions.accepts
    def _too_few_roots(self, answer: Positions, locator: Poly) -> bool:
        if len(answer) >= self.oriented(locator).degree:
            return False
        found = self._roots(locator)
        return len(found) < self.oriented(locator).degree and set(answer) in (set(found), set())

    @positions.alternatives("values")
    def _order_of_the_values(self, answer: Any, positions: Positions, values: Elements) -> list[Positions]:
        if answer is UNDECODABLE or sorted(bare(answer)) != sorted(values):
            return []
        left = paired(positions, values)
        order = []
        for value in bare(answer):
            order.append(next(position for position in left if left[position] is value))
            del left[order[-1]]
        return [tuple(order)]

    @positions.binds
    def _order_meant(self, answer: Positions, positions: Positions) -> Positions:
        """The true positions, in the order that the student's wrong ones stand for. Values go by it."""
        n = self.code.n
        for meant in (
            [place - 1 for place in answer],
            [place + 1 for place in answer],
            [n - 1 - place for place in answer],
            [-place % n for place in answer],
        ):
            if sorted(meant) == sorted(positions):
                return tuple(meant)
        missed = sorted(set(positions) - set(answer))
        standing_for = dict(zip(sorted(set(answer) - set(positions)), missed, strict=False))
        order = [standing_for.get(place, place) for place in answer]
        return tuple(dict.fromkeys(place for place in [*order, *missed] if place in positions))

    @positions.mistake(
        "roots not inverted", "Check whether a root of this locator is an error's locator or its inverse."
    )
    def _inverted(self, positions: Positions) -> Positions:
        return [self.code.inverse_locators.index(self.code.locators.symbols[place]) for place in positions]

    @positions.mistake(
        "erasures left out", "The erased places need values too, so list them with the errors."
    )
    def _errors_only(self, positions: Positions) -> Positions | None:
        return [place for place in positions if place not in self.erasures] if self.erasures else None

    @positions.working
    def _search(self, syndromes: Elements, locator: Poly) -> Iterator[Block]:
        if self.asks_locator:
            return display.root_working(self.code, self.oriented(locator), self.tex)
        return formulas.single_place_working(self.code, self.decoding(syndromes), self.tex)

    @positions.opening
    def _start_positions(self, syndromes: Elements, locator: Poly) -> str:
        if not self.asks_locator:
            return f"Start from {self._listed(syndromes)}."
        point = self.code.locators[0] ** (1 if self.is_direct else -1)
        return (
            f"For position {self.notation.first_position}, evaluate "
            f"${self.tex(locator, self.letters.variable)}$ at ${self.tex(point)}$."
        )

    @positions.reason
    def _check_positions(self, answer: Positions, locator: Poly) -> str | None:
        for place in answer:
            point = self.code.locators[place] ** (1 if self.is_direct else -1)
            number = place + self.notation.first_position
            if locator(point) and self.asks_locator:
                return (
                    f"Position {number} needs a root at {self.writer(point)}, and the locator is not 0 there."
                )
            if locator(point):
                return (
                    f"Position {number} has the locator {self.writer(self.code.locators[place])}, "
                    "which these "
                    "syndromes do not give."
                )
        return None

    @WithLocator.syndromes.working
    def _no_single_error(self, syndromes: Elements) -> Iterator[Block]:
        if not self.asks_locator and self.decoding(syndromes).error is None:
            yield "No single error in this word has these syndromes, so the decoder gives up."

    @step(
        "Error values",
        lambda self: OrUndecodable(ErrorValues(AnElement(self.code.field))),
        "Find the error values (received minus sent), in the order that you listed the positions.",
        weight=2,
        hint=_values_hint,
    )
    def values(self, locator: Poly, evaluator: Poly, positions: Positions) -> Any:
        inverse = self.oriented(locator)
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
            rows = forney(self.code, inverse, evaluator, positions)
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
        found = (sorted(row.value for row in run.values) for run in self.failures(syndromes))
        return any(values == sorted(bare(answer)) for values in found)

    @WithEvaluator.evaluator.accepts
    def _evaluator_before_failing(self, answer: Poly, syndromes: Elements) -> bool:
        return any(
            run.evaluator and run.evaluator.monic() == answer.monic() for run in self.failures(syndromes)
        )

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
