"""A student at work on one question."""

from typing import Any
from urllib.parse import quote

from django import forms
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
from grader.assignments.policy import Standing, standing_of, terms_for
from grader.assignments.services import drafts, hints, solutions, unsent_drafts, variants
from grader.assignments.services.sittings import questions_for
from grader.assignments.views.live_preview import echo_html
from grader.assignments.views.question_page import Try, round_query, work_context
from grader.assignments.views.shortcuts import find_own_variant, find_posted_variant, find_question
from grader.assignments.views.typed import edits_in, keeps_draft_when_signed_out, take_files
from grader.core.arrivals import arrival_of
from grader.core.files.uploads import takes_uploads
from grader.core.forms import refusal_as_message
from grader.courses.models import Enrollment
from grader.courses.permissions import student

STALE_PAGE = "That page showed an earlier variant, so nothing was submitted. This is your current one."


class HintForm(forms.Form):
    level = forms.IntegerField()
    cost = forms.FloatField()


@takes_uploads
@keeps_draft_when_signed_out
@student
@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    if request.method != "POST":
        return _show(request, viewer, question, request.GET.get("round", ""), refused={})
    variant = find_posted_variant(viewer, question, request.POST.get("variant", ""))
    if request.POST.get("variant", variant.stamp) != variant.stamp:
        messages.warning(request, STALE_PAGE)
        return _back_to(variant)
    try:
        if "hint" in request.POST:
            return _take_hint(request, variant)
        return _save(request, variant) if _only_saves(request) else _hand_in(request, variant)
    except ValidationError as error:
        return _show(request, viewer, question, str(variant.round), _refusal_context(error))


def _refusal_context(error: ValidationError) -> dict[str, Any]:
    if hasattr(error, "error_dict"):
        return {"errors": list(error.message_dict), "faults": error.message_dict.items()}
    return {"refusal": error.messages[0]}


def _show(
    request: HttpRequest, viewer: Enrollment, question: int, round: str, refused: dict[str, Any]
) -> HttpResponse:
    now = timezone.now()
    asked = find_question(viewer, question)
    terms = terms_for(asked.assignment, viewer)
    if not terms.is_open(now):
        raise Http404
    if not terms.shows_questions(now):
        return redirect(asked.assignment)
    siblings = questions_for(asked.assignment, viewer)
    if asked not in siblings:
        raise Http404
    unsent_drafts.hand_in_if_ended(terms, viewer, now)
    try:
        newest = variants.variant_for(asked, viewer)
    except ValidationError as error:
        messages.error(request, error.messages[0])
        return redirect(asked.assignment)
    variant = variants.earlier_round(newest, round) or newest
    place = siblings.index(asked) + 1
    context = work_context(standing_of(variant, now, terms), request.GET.get("try", ""))
    context |= {
        "siblings": siblings,
        "place": place,
        "following": siblings[place : place + 1],
        "rounds": range(1, newest.round + 1),
    }
    return render(request, "assignments/question.html", context | refused, status=422 if refused else 200)


def _only_saves(request: HttpRequest) -> bool:
    """Choosing between two versions of a step saves the draft too."""
    return any(name in ("save", "keep", "detach") or name.startswith("use-") for name in request.POST)


def _save(request: HttpRequest, variant: Variant) -> HttpResponse:
    with refusal_as_message(request):
        _keep_typed(request, variant)
        messages.success(request, "Your draft is saved. It is not submitted.")
    return _back_to(variant)


def _take_hint(request: HttpRequest, variant: Variant) -> HttpResponse:
    level, _, step = request.POST.get("hint", "").partition(" ")
    form = HintForm({"level": level, "cost": request.POST.get("hint_cost", "0")})
    with refusal_as_message(request):
        _keep_typed(request, variant)
        if form.is_valid():
            hints.take(variant, step, **form.cleaned_data)
            return _back_to(variant, f"#label-{quote(step)}")
    return _back_to(variant)


def _hand_in(request: HttpRequest, variant: Variant) -> HttpResponse:
    edits = edits_in(request.POST, variant)
    if request.FILES:
        _keep_typed(request, variant)
        for step in edits.keys() & {name.removeprefix("file-") for name in request.FILES}:
            edits[step] = drafts.Edit(variant.draft.get(step, ""))
    submission = drafts.submit_edits(variant, edits, arrival_of(request))
    if submission.is_repeat:
        messages.info(
            request, f"These are the answers of submission {submission.number}, so no try was used."
        )
        return _back_to(variant)
    if variant.has_draft_after(submission):
        messages.warning(
            request, "Another tab or device had saved other answers. They are not submitted yet."
        )
        return _back_to(variant)
    if "HX-Request" in request.headers:
        return _receipt(request, submission)
    return _back_to(variant, "#result")


def _receipt(request: HttpRequest, submission: Submission) -> HttpResponse:
    """All that an open page needs. The rest of it is about to be replaced by the marking."""
    context = {
        "variant": submission.variant,
        "is_editing": True,
        "shown": Try(submission, points=None, is_late=False, counts=False),
    }
    return render(request, "assignments/includes/receipt.html", context, status=202)


@keeps_draft_when_signed_out
@student
@require_POST
def draft(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    """Save what is typed, and give back the merged draft. Only the reader runs, so nothing is given away."""
    own = find_own_variant(viewer, variant)
    # A variant may be drawn ahead of time. Only a page that has shown it knows its stamp.
    if request.POST.get("variant") != own.stamp:
        return HttpResponse(STALE_PAGE, status=409)
    edits = edits_in(request.POST, own)
    try:
        drafts.merge_edits(own, edits, arrival_of(request))
    except ValidationError:
        return HttpResponse(STALE_PAGE, status=409)
    steps = {}
    for step, edit in edits.items():
        text = own.draft.get(step, "")
        if len(text) <= drafts.LONGEST_DRAFT:
            is_echoed = step in request.POST.getlist("echoed") and edit.text == text
            steps[step] = _saved_step(own, step, is_echoed)
    return JsonResponse({"steps": steps})


def _saved_step(variant: Variant, step: str, is_echoed: bool) -> dict[str, str]:
    text = variant.draft.get(step, "")
    saved = {"text": text, "versions": ""}
    if not is_echoed:
        saved["echo"] = echo_html(variant, step, text)
    if versions := variant.draft_conflicts.get(step):
        context = {"name": step, "versions": versions}
        saved["versions"] = render_to_string("assignments/includes/versions.html", context)
    return saved


@student
@require_safe
def marking(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    """No content while marking is pending, and then the page's work with its verdicts.

    A page that says it has `entries`, the prompts and boxes of its steps, keeps those.
    """
    submissions = selectors.own_submissions(viewer.pk, variant)
    if any(submission.status == Submission.Status.PENDING for submission in submissions):
        return HttpResponse(status=204)
    own = find_own_variant(viewer, variant)
    for submission in submissions:
        submission.variant = own
    standing = Standing(terms_for(own.question.assignment, viewer), own, submissions, timezone.now())
    if not submissions or not standing.terms.shows_questions(standing.now):
        raise Http404
    context = work_context(standing) | {"keeps_entries": "entries" in request.GET}
    return render(request, "assignments/includes/work.html", context)


@keeps_draft_when_signed_out
@student
@require_POST
def give_up(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    own = find_own_variant(viewer, variant)
    with refusal_as_message(request):
        if request.POST.get("variant", own.stamp) != own.stamp:
            raise ValidationError(STALE_PAGE)
        _keep_typed(request, own)
        solutions.give_up(own)
    return _back_to(own, "#solution")


@keeps_draft_when_signed_out
@student
@require_POST
def next_variant(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    own = find_own_variant(viewer, variant)
    with refusal_as_message(request):
        _keep_typed(request, own)
        own = variants.fresh_practice(own)
    return _back_to(own)


def _keep_typed(request: HttpRequest, variant: Variant) -> None:
    drafts.merge_edits(variant, edits_in(request.POST, variant), arrival_of(request))
    take_files(request, variant)


def _back_to(variant: Variant, fragment: str = "") -> HttpResponse:
    address = reverse("assignments:question", args=[variant.enrollment.course.slug, variant.question_id])
    return redirect(address + round_query(variant) + fragment)
