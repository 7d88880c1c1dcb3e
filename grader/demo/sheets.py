"""Sheets such as students hand in: right, with a slip carried on, or with a mistake that has a name."""

from io import BytesIO
from random import Random
from typing import Any

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image, ImageDraw

from questions.sheet import Sheet


def with_slip(sheet: Sheet, step: str) -> dict[str, str]:
    problem = sheet.problem
    return sheet.carried_on(step, problem.types[step].spoiled(problem.key.value(step)))


def with_named_mistake(sheet: Sheet, rng: Random) -> dict[str, str]:
    problem = sheet.problem
    mistakes: list[tuple[str, Any]] = []
    for step in sheet.key:
        of_type = problem.types[step].mistakes(problem.key.value(step), problem.notation)
        mistakes += [(step, value) for _, value in of_type]
        mistakes += [
            (step, problem.key.test(hook.function))
            for hook in problem.steps[step].hooked["mistake"]
            if not hook.is_symptom
        ]
    possible = [(step, value) for step, value in mistakes if value is not None]
    return sheet.carried_on(*rng.choice(possible)) if possible else with_slip(sheet, sheet.final_step)


def simulated(sheet: Sheet, skill: float, rng: Random) -> dict[str, str]:
    """A sheet that is wholly right with probability `skill`."""
    if rng.random() < skill:
        return sheet.key
    steps = list(sheet.key)
    answers = with_named_mistake(sheet, rng) if rng.random() < 0.5 else with_slip(sheet, rng.choice(steps))
    if rng.random() > skill + 0.3:
        answers = dict(list(answers.items())[: rng.randint(1, len(steps))])
    return answers or sheet.key


def page_of_work() -> SimpleUploadedFile:
    """A drawn stand-in for a photograph."""
    page, file = Image.new("RGB", (900, 420), "ivory"), BytesIO()
    lines = ["(A simulated photograph)", "c(x) = m(x) g(x), and g(a) = 0,", "so r(a) = c(a) + e(a) = e(a)."]
    ImageDraw.Draw(page).multiline_text((60, 60), "\n".join(lines), "navy", font_size=48, spacing=56)
    page.save(file, "PNG")
    return SimpleUploadedFile("page.png", file.getvalue())
