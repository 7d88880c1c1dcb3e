"""Variants drawn for staff to look at. They are never stored: the seed brings one back."""

import logging
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from random import Random
from typing import Any

from grader.courses.models import Course
from questions.errors import ProblemError
from questions.sheet import Sheet
from questions.statement import used_placeholders
from questions.template import Template

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Sample:
    seed: str
    sheet: Sheet | None = None
    error: str = ""

    @property
    def unstated(self) -> list[str]:
        """Givens that are drawn at random and that the wording does not show."""
        if self.sheet is None or self.sheet.template.given:
            return []
        used = used_placeholders(self.sheet.template.wording or "{{ wording }}")
        return (
            []
            if "wording" in used
            else [name for name in self.sheet.problem.given.writers if name not in used]
        )


def new_seed() -> str:
    return secrets.token_hex(4)


def seed_in(data: Mapping[str, Any]) -> str:
    return str(data.get("seed") or new_seed())[:40]


def draw(course: Course, template: Template, seed: str) -> Sample:
    try:
        sheet = Sheet(template, template.draw(course.notation, Random(seed)))
        _ = sheet.statement_html, sheet.solution
    except ProblemError as error:
        return Sample(seed, error=str(error))
    except Exception:
        # A fault of ours must not cost the author what is in the editor.
        logger.exception("Could not draw a sample of %s.", template.kind)
        return Sample(seed, error="Coset failed on these settings. The server's log has the cause.")
    return Sample(seed, sheet)
