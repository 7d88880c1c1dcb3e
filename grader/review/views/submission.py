"""One submission in front of a member of staff."""

import logging
from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from grader.assignments.models import Flag, Submission, Variant
from grader.assignments.policy import terms_for
from grader.assignments.services.markings import with_context
from grader.core.forms import refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from grader.review import selectors
from grader.review.forms import marks as forms
from grader.review.forms.queue import QueueFilter
from grader.review.history import history_of
from grader.review.selectors import WORKLISTS
from questions.sheet import Sheet

logger = logging.getLogger(__name__)

# In the session: what was typed in the page's other forms, to put back after the redirect.
UNSENT = "unsent_review"


@staff
def review_submission(request: HttpRequest, viewer: Enrollment, submission: int) -> HttpResponse:
    found = get_object_or_404(
        with_context(), pk=submission, variant__question__assignment__course=viewer.course
    )
    worklist = WORKLISTS.get(request.GET.get("list", ""))
    finishing = worklist.finished_by if worklist else None
    if request.method != "POST":
        kept_for, unsent = request.session.pop(UNSENT, (None, {}))
        return _page(request, viewer, found, _forms(found, {}), unsent if kept_for == found.pk else {})

    action, unsent = _pressed(found, request.POST.dict())
    offered = _forms(found, request.POST.dict() | {"action": action})
    form = offered.get(action)
    if form is None:
        message = (
            "That no longer applies to this submission." if action else "Press the button that you mean."
        )
        messages.error(request, message)
    elif form.is_valid():
        with refusals_on(form):
            form.save(viewer.user)
            messages.success(request, form.done)
            if unsent:
                request.session[UNSENT] = (found.pk, unsent)
            moves_on = action == finishing and not unsent
            return redirect(_next_in_queue(request, viewer, found) if moves_on else request.get_full_path())
    return _page(request, viewer, found, offered, unsent)


def solvable_sheet(variant: Variant) -> Sheet | None:
    """None where it cannot be solved, which may be the very reason that a submission was set aside."""
    try:
        variant.sheet.solution  # noqa: B018
    except Exception:
        logger.exception("Could not solve variant %s.", variant.pk)
        return None
    return variant.sheet


def _forms(submission: Submission, data: Mapping[str, str]) -> dict[str, forms.ActionForm]:
    """By action."""
    offered: list[forms.ActionForm] = []
    question = submission.variant.question
    if marking := submission.current:
        marking.submission = submission
        if marking.machine_steps:
            offered.append(forms.OverrideForm(marking, data))
        if marking.overrides:
            offered.append(forms.RemovalForm(marking, data))
        for step in question.written_steps:
            if step in marking.steps:
                offered.append(forms.HandMarkForm(marking, step, data, selectors.comments_on(question, step)))
    if flag := Flag.objects.filter(submission=submission).first():
        offered.append(forms.FlagForm(flag, data))
    query = submission.variant.queries.last()
    if query and (query.replied_at is None or data.get("reply-text")):
        offered.append(forms.ReplyForm(query, data))
    if submission.status == Submission.Status.SET_ASIDE:
        offered.append(forms.RetryForm(submission, data))
    return {form.action: form for form in offered}


def _pressed(submission: Submission, data: dict[str, Any]) -> tuple[str, dict[str, str]]:
    """The action, and what is typed for others. Enter in a field names none, and means the one filled in."""
    typed = {}
    for name, form in _forms(submission, data | {"action": ""}).items():
        if fields := form.typed_in(data):
            typed[name] = fields
    action = data.get("action") or (next(iter(typed)) if len(typed) == 1 else "")
    typed.pop(action, None)
    return action, {name: text for fields in typed.values() for name, text in fields.items()}


def _page(
    request: HttpRequest,
    viewer: Enrollment,
    submission: Submission,
    offered: dict[str, forms.ActionForm],
    unsent: Mapping[str, str],
) -> HttpResponse:
    variant = submission.variant
    worklist = WORKLISTS.get(request.GET.get("list", ""))
    finishing = worklist.finished_by if worklist else None
    for form in offered.values():
        form.show(unsent)
    if finishing == "reply" and "reply" in offered and request.method != "POST":
        offered["reply"].fields["text"].widget.attrs["autofocus"] = True
    terms = terms_for(variant.question.assignment, variant.enrollment)
    grade = variant.enrollment.grades.filter(assignment=variant.question.assignment).first()
    part = grade.questions.get(str(variant.question_id), {}) if grade else {}
    context = {
        "submission": submission,
        "variant": variant,
        "sheet": solvable_sheet(variant),
        "typed": list(submission.answers.items()),
        "tries": variant.submissions.select_related("current"),
        "counted": Submission.objects.filter(pk=part.get("submission") or 0).first(),
        "grade": grade,
        "is_late": terms.is_late(submission.received_at),
        "late_credit": terms.credit_at(submission.received_at),
        "queries": variant.queries.select_related("replied_by", "submission"),
        "history": history_of(submission),
        "forms": offered,
        "hand_marks": [form for form in offered.values() if isinstance(form, forms.HandMarkForm)],
        "finishing": finishing,
        "waiting": _waiting(request, viewer).count() if finishing else None,
    }
    return render(request, "review/submission.html", context)


def _waiting(request: HttpRequest, viewer: Enrollment) -> QuerySet[Submission]:
    return QueueFilter(viewer.course, request.GET).apply(WORKLISTS[request.GET["list"]].find(viewer.course))


def _next_in_queue(request: HttpRequest, viewer: Enrollment, done: Submission) -> str:
    slug, query = viewer.course.slug, request.GET.urlencode()
    if following := _waiting(request, viewer).filter(pk__gt=done.pk).first():
        return f"{reverse('review:override', args=[slug, following.pk])}?{query}"
    return f"{reverse('review:queue', args=[slug])}?{query}"
