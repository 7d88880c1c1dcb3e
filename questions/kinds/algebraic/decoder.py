"""The course's method, and its runs on the true syndromes and on a student's."""

from typing import Any

from engine.decoders.algebraic import METHODS, Decoding, find_error, finish
from engine.decoders.peterson import by_determinants
from engine.poly import Poly
from questions.answers import AnswerType, OrUndecodable
from questions.display import methods
from questions.given import Given
from questions.kinds.algebraic.syndromes import Elements, SyndromeKind


class Decoder(SyndromeKind):
    method = next(iter(METHODS))
    erasures: tuple[int, ...] = ()
    # Whether the course takes one error, or two in a binary code, straight from formulas.
    wants_formulas = False

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self._decodings: list[tuple[Elements, Decoding]] = []

    def answer(self, answer_type: AnswerType[Any]) -> AnswerType[Any]:
        return OrUndecodable(answer_type)

    @property
    def asks_locator(self) -> bool:
        return not (self.wants_formulas and self.code.checks == 2 and not self.erasures)

    @property
    def uses_quadratic(self) -> bool:
        return self.wants_formulas and (self.code.base, self.code.first, self.code.checks) == (2, 1, 4)

    def uses(self, method: str) -> bool:
        return (
            self.asks_locator and not self.uses_quadratic and self.method == method and self.spare_checks > 1
        )

    @property
    def spare_checks(self) -> int:
        return self.code.checks - len(self.erasures)

    @property
    def sequence(self) -> methods.Names:
        """What the method's input is called: the syndromes, or with erasures the modified ones."""
        if self.erasures:
            return methods.Names("T", len(self.erasures), self.letters)
        return methods.Names("S", self.code.first, self.letters)

    def decoding(self, syndromes: Elements) -> Decoding:
        """The decoder's run on these syndromes, which may be a student's."""
        for known, run in self._decodings:
            if known == syndromes:
                return run
        run = find_error(self.code, self.syndrome_type.in_full(syndromes), self.method, self.erasures)
        self._decodings.append((syndromes, run))
        return run

    def run_with(self, locator: Poly) -> Decoding | None:
        """A run that has met this locator already, and so has done the work that follows from it."""
        inverse = self.oriented(locator)
        for _, run in reversed(self._decodings):
            if run.locator == inverse:
                return run
        return None

    def failures(self, syndromes: Elements) -> list[Decoding]:
        """The runs of the method that end in giving up. There are none if the word can be decoded."""
        if (run := self.decoding(syndromes)).error is not None:
            return []
        if self.method != "peterson" or run.locator is not None:
            return [run]
        return [
            run,
            finish(self.code, run.syndromes, run.modified, by_determinants(run.modified), self.erasures),
        ]

    def _listed(self, syndromes: Elements) -> str:
        """The sequence that the method runs on, term by term."""
        terms = enumerate(self.decoding(syndromes).modified)
        return ", ".join(f"${self.sequence.term(index)} = {self.tex(term)}$" for index, term in terms)
