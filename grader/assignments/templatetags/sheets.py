from datetime import datetime
from functools import lru_cache
from typing import Any

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from grader.assignments.models import AssignedQuestion, Flag, Marking, Submission, Variant
from grader.assignments.scoring import rounded
from grader.assignments.services import calculator
from grader.assignments.step_rows import rows_of
from grader.assignments.views.live_preview import describe
from grader.core.files.uploads import ACCEPT, LIMITS
from grader.core.times import on_the_clock
from questions.sheet import markdown_html, typed_html

register = template.Library()
register.filter("description", describe)
register.filter("has_calculator", calculator.is_offered)


@register.filter
def markdown(text: str) -> SafeString:
    return mark_safe(markdown_html(text))


@register.filter
def as_typed(text: str) -> SafeString:
    """A person's own words, with only the LaTeX between dollars typeset."""
    return format_html('<span class="as-typed">{}</span>', mark_safe(typed_html(text)))


@register.filter
def deadline(value: datetime | None, zone: str = "") -> str:
    """A moment, to which the page's script adds the reader's own time if their zone differs."""
    if value is None:
        return ""
    stamp = timezone.localtime(value).isoformat(timespec="seconds")
    words = f"{moment(value)} ({zone})" if zone else moment(value)
    return format_html('<time datetime="{}" data-deadline>{}</time>', stamp, words)


@register.filter
def moment(value: datetime | None) -> str:
    """A time in the course's zone, with the zone named."""
    return on_the_clock(timezone.localtime(value)) if value else ""


@register.filter
@lru_cache(maxsize=1024)  # A sheet shows the same few figures many times.
def points(value: float) -> str:
    return f"{rounded(value):.10g}"


@register.filter
def percent(share: float) -> str:
    return f"{round(share * 100, 1):g}%"


@register.filter
def is_upheld(variant: Variant) -> bool:
    """Whether staff have decided against its follow-through, with nothing left waiting for them."""
    decisions = set(Flag.objects.filter(submission__variant=variant).values_list("decision", flat=True))
    return Flag.Decision.UPHELD in decisions and Flag.Decision.OPEN not in decisions


@register.inclusion_tag("assignments/includes/marked_sheet.html")
def marked_sheet(submission: Submission, marking: Marking | None) -> dict[str, Any]:
    """What was handed in, with the verdicts of this marking, or with none."""
    variant = submission.variant
    rows = rows_of(variant, submission.answers, marking, submission.attachments)
    return {"variant": variant, "rows": rows}


@register.simple_tag(takes_context=True)
def question_url(context: template.Context, question: AssignedQuestion) -> str:
    """A page that staff are previewing has a `seed`, and its links stay in the preview."""
    place = [context["request"].viewer.course.slug, question.pk]
    if seed := context.get("seed"):
        return reverse("assignments:preview_question", args=place, query={"seed": seed})
    return reverse("assignments:question", args=place)


@register.simple_tag(takes_context=True)
def assignment_url(context: template.Context) -> str:
    place = [context["request"].viewer.course.slug, context["assignment"].pk]
    if seed := context.get("seed"):
        return reverse("assignments:preview", args=place, query={"seed": seed, "started": 1})
    return reverse("assignments:detail", args=place)


@register.simple_tag
def file_terms() -> dict[str, str]:
    return {"accept": ACCEPT, "limits": LIMITS}
