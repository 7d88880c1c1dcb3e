"""Sheets such as students hand in: right, with a slip carried on, or with a mistake that has a name."""

from contextlib import suppress
from random import Random
from typing import Any

from questions.sheet import DEAD_ENDS, Path, Sheet, Unreadable


def carried_on(sheet: Sheet, step: str, value: Any) -> dict[str, str]:
    """The sheet of someone who got this value at this step, and worked on correctly from it."""
    problem = sheet.problem
    path = Path(problem.kind, problem.key)
    with suppress(Unreadable):  # Some slips cannot even be typed, and the student would notice those.
        path.hold(step, problem.read(step, problem.text(step, value)))
    answers = {}
    for field in sheet.fields:
        try:
            text = problem.text(field.name, path.value(field.name))
        except DEAD_ENDS:
            break
        if not sheet.read(field.name, text).error:
            answers[field.name] = text
    return answers


def with_slip(sheet: Sheet, step: str) -> dict[str, str]:
    problem = sheet.problem
    return carried_on(sheet, step, problem.types[step].spoiled(problem.key.value(step)))


def with_named_mistake(sheet: Sheet, rng: Random) -> dict[str, str]:
    problem = sheet.problem
    mistakes: list[tuple[str, Any]] = []
    for field in sheet.fields:
        step = field.name
        of_type = problem.types[step].mistakes(problem.key.value(step), problem.notation)
        mistakes += [(step, value) for _, value in of_type]
        mistakes += [
            (step, problem.key.test(hook.function))
            for hook in problem.steps[step].hooked["mistake"]
            if not hook.is_symptom
        ]
    possible = [(step, value) for step, value in mistakes if value is not None]
    return carried_on(sheet, *rng.choice(possible)) if possible else with_slip(sheet, sheet.final_step)


def simulated(sheet: Sheet, skill: float, rng: Random) -> dict[str, str]:
    """A sheet that is wholly right with probability `skill`."""
    if rng.random() < skill:
        return sheet.key
    steps = [field.name for field in sheet.fields]
    answers = with_named_mistake(sheet, rng) if rng.random() < 0.5 else with_slip(sheet, rng.choice(steps))
    if rng.random() > skill + 0.3:
        answers = dict(list(answers.items())[: rng.randint(1, len(steps))])
    return answers or sheet.key
