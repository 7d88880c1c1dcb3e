"""A student at work on one question."""

from datetime import datetime
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.assignments import selectors
from grader.assignments.models import Submission, Variant
from grader.assignments.policy import standing_of, terms_for
from grader.assignments.services import solutions, variants
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.sittings import questions_for
from grader.assignments.services.submissions import submit
from grader.assignments.step_rows import reading_of
from grader.assignments.views.question_page import Try, work_context
from grader.assignments.views.shortcuts import find_newest_variant, find_own_variant, find_question
from grader.assignments.views.typed import is_for, keeps_draft_when_signed_out, typed_in
from grader.core.forms import refusal_as_message
from grader.courses.models import Enrollment
from grader.courses.permissions import student

STALE_PAGE = "That page showed an earlier variant, so nothing was submitted. This is your current one."


@keeps_draft_when_signed_out
@student
@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    now = timezone.now()
    if request.method != "POST":
        return _show(request, viewer, question, now, {})
    try:
        return _hand_in(request, find_newest_variant(viewer, question), now)
    except ValidationError as error:
        by_step = hasattr(error, "error_dict")
        refused: dict[str, Any] = (
            {"errors": error.message_dict} if by_step else {"refusal": error.messages[0]}
        )
        return _show(request, viewer, question, now, refused)


def _show(
    request: HttpRequest, viewer: Enrollment, question: int, now: datetime, refused: dict[str, Any]
) -> HttpResponse:
    asked = find_question(viewer, question)
    terms = terms_for(asked.assignment, viewer)
    if not terms.is_open(now):
        raise Http404
    if not terms.shows_questions(now):
        return redirect(asked.assignment)
    siblings = questions_for(asked.assignment, viewer)
    if asked not in siblings:
        raise Http404
    try:
        variant = variants.variant_for(asked, viewer)
    except ValidationError as error:
        messages.error(request, error.messages[0])
        return redirect(asked.assignment)
    context = work_context(standing_of(variant, now, terms), request.GET.get("try", ""))
    place = siblings.index(asked) + 1
    context |= {"siblings": siblings, "place": place, "following": siblings[place : place + 1]}
    return render(request, "assignments/question.html", context | refused, status=422 if refused else 200)


def _hand_in(request: HttpRequest, variant: Variant, now: datetime) -> HttpResponse:
    if not is_for(request, variant):
        messages.warning(request, STALE_PAGE)
        return _back_to(variant)
    typed = typed_in(request, variant)
    if "save" in request.POST:
        save_draft(variant, typed.answers, typed.written)
        messages.success(request, "Your draft is saved. It is not submitted.")
        return _back_to(variant)
    try:
        submission = submit(variant, typed.answers, written=typed.written, received_at=now)
    except ValidationError:
        save_draft(variant, typed.answers, typed.written)
        raise
    if submission.received_at == now:
        return (
            _receipt(request, submission) if "HX-Request" in request.headers else _back_to(variant, "#result")
        )
    save_draft(variant, typed.answers, typed.written)
    messages.info(request, f"These are the answers of submission {submission.number}, so no try was used.")
    return _back_to(variant)


def _receipt(request: HttpRequest, submission: Submission) -> HttpResponse:
    """All that an open page needs. The rest of it is about to be replaced by the marking."""
    context = {
        "variant": submission.variant,
        "shown": Try(submission, points=None, is_late=False, counts=False),
    }
    return render(request, "assignments/includes/receipt.html", context, status=202)


@keeps_draft_when_signed_out
@student
@require_POST
def draft(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    """Save what is typed, and say how each step reads. Only the reader runs, so nothing is given away."""
    own = find_own_variant(viewer, variant)
    # A variant may be drawn ahead of time. Only a page that has shown it knows its stamp.
    if "variant" not in request.POST or not is_for(request, own):
        return HttpResponse(STALE_PAGE, status=409)
    typed = typed_in(request, own)
    save_draft(own, typed.answers, typed.written)
    echoes = {
        step: render_to_string("assignments/includes/echo.html", {"reading": reading_of(own, step, text)})
        for step, text in typed.answers.items()
        if step not in request.POST.getlist("echoed")
    }
    return JsonResponse(echoes)


@student
@require_safe
def marking(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    """No content while marking is pending, and then the page's work with its verdicts."""
    if selectors.pending_submissions(viewer.pk, variant):
        return HttpResponse(status=204)
    standing = standing_of(find_own_variant(viewer, variant))
    if not standing.submissions or not standing.terms.shows_questions(standing.now):
        raise Http404
    return render(request, "assignments/includes/work.html", work_context(standing))


@student
@require_POST
def give_up(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    own = find_own_variant(viewer, variant)
    with refusal_as_message(request):
        solutions.give_up(own)
    return _back_to(own, "#solution")


@student
@require_POST
def next_variant(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    own = find_own_variant(viewer, variant)
    with refusal_as_message(request):
        if refusal := terms_for(own.question.assignment, viewer).refusal(timezone.now()):
            raise ValidationError(refusal)
        variants.next_practice(own.question, viewer, after=own.round)
    return _back_to(own)


def _back_to(variant: Variant, fragment: str = "") -> HttpResponse:
    slug = variant.enrollment.course.slug
    return redirect(reverse("assignments:question", args=[slug, variant.question_id]) + fragment)
