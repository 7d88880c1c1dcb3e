"""Variants drawn for staff to look at. They are never stored: the seed brings one back."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from random import Random
from typing import Any

from grader.courses.models import Course
from questions.errors import ProblemError
from questions.sheet import Sheet
from questions.template import Template


@dataclass(frozen=True)
class Sample:
    seed: str
    sheet: Sheet | None = None
    error: str = ""


def new_seed() -> str:
    return secrets.token_hex(4)


def seed_in(data: Mapping[str, Any]) -> str:
    return str(data.get("seed") or new_seed())[:40]


def draw(course: Course, template: Template, seed: str) -> Sample:
    try:
        return Sample(seed, Sheet(template, template.draw(course.notation, Random(seed))))
    except ProblemError as error:
        return Sample(seed, error=str(error))
