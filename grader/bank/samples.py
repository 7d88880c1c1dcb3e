"""Variants drawn for staff to look at. They are never stored: the seed brings one back."""

import json
import logging
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from random import Random
from typing import Any, Self

from grader.courses.models import Course
from questions.sheet import AuthorError, ProblemError, Report, Sheet, Template, examine, shown_values

logger = logging.getLogger(__name__)

_AROUND_A_FAULT = 60


@dataclass(frozen=True)
class Fault:
    """`message` stands by itself. Beside its field, `cause` and `pointer` say the same."""

    message: str
    cause: str = ""
    # The expression before the fault, the fault, and what follows.
    pointer: tuple[str, str, str] | None = None
    path: tuple[str | int, ...] = ()

    @classmethod
    def of(cls, error: ProblemError) -> Self:
        if not isinstance(error, AuthorError):
            return cls(str(error))
        start, end = error.span or (0, len(error.source))
        source, reach = error.source, _AROUND_A_FAULT
        pointer = source[:start][-reach:], source[start:end][: 4 * reach], source[end:][:reach]
        return cls(str(error), error.cause, pointer if source else None, error.place.path)


@dataclass(frozen=True)
class Sample:
    seed: str
    sheet: Sheet | None = None
    fault: Fault | None = None
    report: Report | None = None

    @property
    def values(self) -> list[tuple[str, str]]:
        return list(shown_values(self.sheet.problem).items()) if self.sheet else []

    @property
    def serious_warnings(self) -> list[str]:
        warnings = self.report.warnings if self.report else ()
        return [finding.message for finding in warnings if finding.is_serious]


def new_seed() -> str:
    return secrets.token_hex(4)


def seed_in(data: Mapping[str, Any]) -> str:
    return str(data.get("seed") or new_seed())[:40]


def draw(course: Course, template: Template, seed: str, is_checked: bool = False) -> Sample:
    """With `is_checked`, many other variants are drawn and tested too."""
    try:
        sheet = Sheet(template, template.draw(course.notation, Random(seed)))
        _ = sheet.solution
        report = report_on(course, template) if is_checked else None
    except ProblemError as error:
        return Sample(seed, fault=Fault.of(error))
    except Exception:
        # A fault of ours must not cost the author what is in the editor.
        logger.exception("Could not draw a sample of %s.", template.kind)
        return Sample(seed, fault=Fault("Coset failed on these settings. The server's log has the cause."))
    return Sample(seed, sheet, Fault.of(report.fault) if report and report.fault else None, report)


def report_on(course: Course, template: Template) -> Report:
    return _report(json.dumps(template.to_data()), json.dumps(course.notation))


@lru_cache(maxsize=64)
def _report(document: str, notation: str) -> Report:
    return examine(Template.from_data(json.loads(document)), json.loads(notation))
