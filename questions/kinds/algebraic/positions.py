"""From the locator to the positions of the errors."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from engine.decoders.key_equation import evaluator_of, root_search, roots_in
from engine.poly import Poly
from questions.answers import UNDECODABLE, APosition, OrUndecodable, SetOf
from questions.answers.error_values import bare, paired
from questions.display import decoding as display
from questions.display import formulas
from questions.display.blocks import Block
from questions.kinds.algebraic.locator import WithLocator
from questions.kinds.algebraic.syndromes import Elements, WithEvaluator
from questions.step import step

Positions = Sequence[int]


class WithPositions(WithEvaluator, WithLocator):
    def _evaluator(self, syndromes: Elements, locator: Poly) -> Poly:
        run = self.decoding(syndromes)
        if run.evaluator is not None and run.locator == self.oriented(locator):
            return run.evaluator
        return evaluator_of(self.oriented(locator), run.syndromes)

    evaluator = replace(WithEvaluator.evaluator, solve=_evaluator, when=lambda self: self.asks_locator)

    def _positions_hint(self) -> str:
        if self.asks_locator:
            return "Try the locator of each position in your polynomial, and keep those that give a root."
        if (self.code.base, self.code.first) == (2, 1):
            return "The syndrome of one error is the locator of its position."
        return "For one error, each syndrome is the one before it times the locator of the position."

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
        if len(answer) == len(positions):
            for meant in self._renumberings(answer):
                if sorted(meant) == sorted(positions):
                    return tuple(meant)
        missed = sorted(set(positions) - set(answer))
        standing_for = dict(zip(sorted(set(answer) - set(positions)), missed, strict=False))
        order = [standing_for.get(place, place) for place in answer]
        return tuple(dict.fromkeys(place for place in [*order, *missed] if place in positions))

    def _renumberings(self, positions: Positions) -> Iterator[Positions]:
        n = self.code.n
        yield [place - 1 for place in positions]
        yield [place + 1 for place in positions]
        yield [n - 1 - place for place in positions]
        yield [-place % n for place in positions]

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
