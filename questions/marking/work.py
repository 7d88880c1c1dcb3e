"""A student's work on a problem, as far as it has been marked."""

from collections.abc import Iterator, Mapping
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
        # Whether each step leaves less to do than the problem sets, once that has been asked.
        self.shortcuts: dict[str, bool] = {}

    def is_correct(self, name: str) -> bool:
        return name in self.marks and self.marks[name].verdict is Verdict.CORRECT

    def answers_around(self, step: Step) -> Iterator[tuple[Any, StepMark]]:
        """The answers so far that bear on a step: those of its own part, and those that it rests on."""
        for name, value in self.values.items():
            is_in_part = step.part and self.problem.steps[name].part == step.part
            if is_in_part or name in step.ancestors:
                yield value, self.marks[name]

    def slips_behind(self, step: Step) -> list[str]:
        """The nearest earlier answers that this step rests on, and that are not correct."""
        if not self.own.strays_before(step.name):
            return []
        found = []
        for need in step.needs:
            if need.name not in self.values:
                found += self.slips_behind(need)
            elif not self.is_correct(need.name):
                found.append(need.name)
        return list(dict.fromkeys(found))
