"""Naming the mistake behind a wrong answer."""

from typing import Any

from questions.answers import Mistake
from questions.marking.path import Path
from questions.marking.work import Work
from questions.step import Step, gives_up


def named_mistake(work: Work, step: Step, value: Any) -> Mistake | None:
    """The first known mistake that gives this very answer, from the true values or the student's."""
    if gives_up(value):
        return None
    paths = [work.sound, work.own] if work.slips_behind(step) else [work.sound]
    for path in paths:
        if not path.has_value(step.name):
            return None
        # A mistake that would change nothing explains nothing.
        if work.problem.types[step.name].same(value, path.implied(step.name)):
            return None
        if mistake := _mistake_on(path, work, step, value):
            return mistake
    return None


def _mistake_on(path: Path, work: Work, step: Step, value: Any) -> Mistake | None:
    answer_type = work.problem.types[step.name]
    for hook in step.hooked["mistake"]:
        outcome = path.test(hook.function, value)
        if not hook.is_symptom:
            outcome = outcome is not None and answer_type.same(value, outcome)
        if outcome:
            return hook.mistake
    for mistake, wrong in answer_type.mistakes(path.implied(step.name), work.problem.notation):
        if answer_type.same(value, wrong):
            return mistake
    return None
