"""For staff: typing a student's answers from their printed copy, a question at a time."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from grader.assignments.models import Variant
from grader.assignments.services import paper_answers
from grader.assignments.services.submissions import asked_steps
from grader.assignments.step_rows import rows_of
from grader.assignments.views.shortcuts import find_visible_variant
from grader.assignments.views.typed import text_in
from grader.courses.models import Enrollment
from grader.courses.permissions import staff


@staff
def page(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    found = find_visible_variant(viewer, variant)
    earlier = paper_answers.typed_before(found.question, found.enrollment)
    answers = earlier.answers if earlier and earlier.variant_id == found.pk else {}
    if request.method == "POST":
        answers = {step: text_in(request.POST, step) for step in asked_steps(found)}
    rows = rows_of(found, answers)

    copy = _copy_of(found, request.GET.getlist("copy"))
    following = copy[copy.index(found) + 1 :]
    refusal = ""
    if request.method == "POST":
        try:
            paper_answers.enter(found, answers, viewer.user)
        except ValidationError as error:
            refusal = "An answer could not be read." if rows.unread else error.messages[0]
        else:
            messages.success(
                request, f"{found.enrollment.name}, “{found.question.title}”: sent to the marker."
            )
            return redirect(_onward(request, found, following))
    context = {
        "variant": found,
        "assignment": found.question.assignment,
        "copy": copy,
        "following": following,
        "earlier": earlier,
        "rows": rows,
        "errors": rows.unread,
        "refusal": refusal,
    }
    return render(request, "assignments/paper_answers.html", context, status=422 if refusal else 200)


def _copy_of(variant: Variant, ids: list[str]) -> list[Variant]:
    """The variants on the same printed copy, which the address lists."""
    theirs = variant.enrollment.variants.filter(question__assignment=variant.question.assignment)
    in_order = theirs.select_related("question__template").order_by("question__position", "question")
    return [each for each in in_order if each == variant or str(each.pk) in ids]


def _onward(request: HttpRequest, variant: Variant, following: list[Variant]) -> str:
    assignment = variant.question.assignment
    slug = assignment.course.slug
    if following:
        return reverse("assignments:paper_answers", args=[slug, following[0].pk], query=request.GET)
    return reverse("gradebook:paper", args=[slug, assignment.pk])
