"""A student's work on a problem, as far as it has been marked."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from questions.marking.path import Path
from questions.marking.results import StepMark, Verdict
from questions.problem import Problem
from questions.step import Step


class Work:
    """The sound path holds only the student's valid answers, and says what is correct. Their own path holds
    everything that they wrote, and says what follows through.
    """

    def __init__(self, problem: Problem, texts: Mapping[str, str]) -> None:
        self.problem = problem
        self.texts = texts
        self.sound = Path(problem.kind, problem.key)
        self.own = Path(problem.kind, problem.key)
        self.values: dict[str, Any] = {}
        self.marks: dict[str, StepMark] = {}
        # The steps that follow from earlier answers, but that a rule refused to pay for.
        self.unearned: set[str] = set()
        # The steps that follow from earlier answers, but not by their own method.
        self.rerouted: set[str] = set()
        # The wrong answers from which the sound path took an order, or the like.
        self.reordered: set[str] = set()
        # The lists that the student took to the end that their own items lead to.
        self.finished: set[str] = set()
        # Whether each step leaves less to do than the problem sets, once that has been asked.
        self.shortcuts: dict[str, bool] = {}
        # The credit that each wrong answer would have with no follow-through.
        self.unaided: dict[str, float] = {}
        # What the reader set aside in each answer, so that nothing is dropped in silence.
        self.notes: dict[str, str] = {}
        self._read: dict[str, Any] = {}

    def read(self, name: str) -> Any:
        """The value that the student wrote at a step. Raises `Unreadable`."""
        if name not in self._read:
            self._read[name], self.notes[name] = self.problem.read_noting(name, self.texts[name])
        return self._read[name]

    def is_correct(self, name: str) -> bool:
        return name in self.marks and self.marks[name].verdict is Verdict.CORRECT

    def is_fresh_slip(self, name: str) -> bool:
        """Whether an answer is wrong, and does not come from the answers before it."""
        return name in self.marks and self.marks[name].is_slip and name not in self.unearned

    def answers_around(self, step: Step) -> Iterator[Step]:
        """The answers so far that bear on a step: those of its own part, and those that it rests on."""
        for name in self.values:
            other = self.problem.steps[name]
            if name in step.ancestors or (step.part and other.part == step.part):
                yield other

    def slips_behind(self, step: Step) -> list[str]:
        """The nearest earlier answers that this step rests on, and that are not correct."""
        if not self.own.strays_before(step.name):
            return []
        return self.slips_among(step.needs)

    def slips_among(self, steps: Iterable[Step]) -> list[str]:
        found = []
        for step in steps:
            if step.name not in self.values:
                found += self.slips_behind(step)
            elif not self.is_correct(step.name):
                found.append(step.name)
        return list(dict.fromkeys(found)) if len(found) > 1 else found
