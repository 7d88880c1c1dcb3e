from datetime import datetime
from typing import Any

from django import template
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from grader.assignments.models import Marking, Submission
from grader.assignments.services.grades import rounded
from grader.assignments.step_rows import rows_of
from grader.core.times import on_the_clock
from questions.sheet import markdown_html, typed_html

register = template.Library()


@register.filter
def markdown(text: str) -> SafeString:
    return mark_safe(markdown_html(text))


@register.filter
def as_typed(text: str) -> SafeString:
    """A person's own words, with only the LaTeX between dollars typeset."""
    return format_html('<span class="as-typed">{}</span>', mark_safe(typed_html(text)))


@register.filter
def deadline(value: datetime | None) -> str:
    """A moment, to which the page's script adds the reader's own time if their zone differs."""
    if value is None:
        return ""
    stamp = timezone.localtime(value).isoformat(timespec="seconds")
    return format_html('<time datetime="{}" data-deadline>{}</time>', stamp, moment(value))


@register.filter
def moment(value: datetime | None) -> str:
    """A time in the course's zone, with the zone named."""
    return on_the_clock(timezone.localtime(value)) if value else ""


@register.filter
def points(value: float) -> str:
    return f"{rounded(value):.10g}"


@register.filter
def percent(share: float) -> str:
    return f"{round(share * 100, 1):g}%"


@register.inclusion_tag("assignments/includes/marked_sheet.html")
def marked_sheet(submission: Submission, marking: Marking | None) -> dict[str, Any]:
    """What was handed in, with the verdicts of this marking, or with none."""
    variant = submission.variant
    return {
        "rows": rows_of(variant, submission.answers, marking),
        "written_part": variant.question.template.template.written,
        "written": submission.written,
        "marking": marking,
    }


@register.inclusion_tag("assignments/includes/written_mark.html")
def written_mark(marking: Marking, out_of: float) -> dict[str, Any]:
    part = marking.submission.variant.question.template.template.written
    return {
        "marking": marking,
        "out_of": out_of,
        "earned": out_of * (marking.written_credit or 0),
        "rubric": list(zip(part.rubric if part else (), marking.written_rubric, strict=False)),
    }
