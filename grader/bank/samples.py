"""Variants drawn for staff to look at. They are never stored: the seed brings one back."""

import logging
import re
import secrets
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from html import unescape
from random import Random
from typing import Any

from grader.courses.models import Course
from questions.sheet import ProblemError, Sheet, Template, markdown_html, quoted, used_placeholders

logger = logging.getLogger(__name__)

DRAWS_TO_COMPARE = 12


@dataclass(frozen=True)
class Sample:
    seed: str
    sheet: Sheet | None = None
    error: str = ""
    warnings: tuple[str, ...] = ()


def new_seed() -> str:
    return secrets.token_hex(4)


def seed_in(data: Mapping[str, Any]) -> str:
    return str(data.get("seed") or new_seed())[:40]


def draw(course: Course, template: Template, seed: str) -> Sample:
    try:
        sheet = Sheet(template, template.draw(course.notation, Random(seed)))
        _ = sheet.solution
        warnings = tuple(_warnings(course, sheet))
    except ProblemError as error:
        return Sample(seed, error=str(error))
    except Exception:
        # A fault of ours must not cost the author what is in the editor.
        logger.exception("Could not draw a sample of %s.", template.kind)
        return Sample(seed, error="Coset failed on these settings. The server's log has the cause.")
    return Sample(seed, sheet, warnings=warnings)


def _warnings(course: Course, sheet: Sheet) -> Iterator[str]:
    written = sheet.template.written
    html = sheet.statement_html + (markdown_html(written.prompt) if written else "")
    for latex in re.findall('class="unreadable-formula">([^<]*)', html):
        yield f"The LaTeX {quoted(unescape(latex))} cannot be typeset, so students see it as it was typed."
    if unstated := _unstated(course, sheet.template):
        yield f"The statement has no placeholder for {', '.join(unstated)}. A student needs each one."


def _unstated(course: Course, template: Template) -> list[str]:
    """Givens that differ between variants, and that the wording does not show."""
    used = used_placeholders(template.wording or "{{ wording }}")
    if template.given or "wording" in used:
        return []
    rng, values = Random(0), defaultdict(set)
    for _ in range(DRAWS_TO_COMPARE):
        problem = template.draw(course.notation, rng)
        for name, write in problem.given.writers.items():
            values[name].add(write(problem.kind.tex))
    return [name for name, seen in values.items() if len(seen) > 1 and name not in used]
