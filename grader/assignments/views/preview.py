"""For staff: an assignment, a draft too, as a student will see it. It can be tried, and nothing is saved."""

from random import Random
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.crypto import get_random_string
from django.views.decorators.http import require_safe

from grader.assignments.models import Feedback, Submission
from grader.assignments.policy import Standing, Terms
from grader.assignments.scoring import points_for
from grader.assignments.services import markings, sittings, variants
from grader.assignments.services.submissions import asked_steps
from grader.assignments.step_rows import rows_of
from grader.assignments.views.files import file_of
from grader.assignments.views.home import Line
from grader.assignments.views.question_page import Try
from grader.assignments.views.shortcuts import find_assignment, find_question
from grader.assignments.views.typed import text_in
from grader.courses.models import Enrollment
from grader.courses.permissions import staff, works_when_archived


@staff
@require_safe
def assignment(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    terms = Terms(found)
    seed = _seed(request)
    questions = sittings.sample_questions(found, Random(seed))
    context = {
        "seed": seed,
        "assignment": found,
        "terms": terms,
        "lines": [Line(question, standing=None, part=None) for question in questions],
        "count": len(questions),
        "awaits_start": terms.needs_start and "started" not in request.GET,
    }
    return render(request, "assignments/assignment.html", context)


@staff
@works_when_archived
def question(request: HttpRequest, viewer: Enrollment, question: int) -> HttpResponse:
    asked = find_question(viewer, question)
    seed = _seed(request)
    try:
        variant = variants.sample(asked, Random(f"{seed} {asked.pk}"))
    except ValidationError as error:
        messages.error(request, error.messages[0])
        return redirect("assignments:preview", viewer.course.slug, asked.assignment_id)
    if "file" in request.GET:
        return file_of(variant.sheet, request.GET["file"])
    answers = {step: text_in(request.POST, step) for step in asked_steps(variant)}
    rows = rows_of(variant, answers)

    terms = Terms(asked.assignment)
    siblings = sittings.sample_questions(asked.assignment, Random(seed))
    if asked not in siblings:
        siblings = [asked]
    place = siblings.index(asked) + 1
    context = {
        "seed": seed,
        "variant": variant,
        "question": asked,
        "assignment": asked.assignment,
        "terms": terms,
        "standing": Standing(terms, variant, [], timezone.now()),
        "worth_now": asked.points,
        "siblings": siblings,
        "place": place,
        "following": siblings[place : place + 1],
        "rows": rows,
        "errors": rows.unread,
    }
    if request.method == "POST" and not rows.unread:
        context |= _marked(Submission(variant=variant, answers=answers, number=1), terms)
    return render(request, "assignments/preview_question.html", context)


def _marked(submission: Submission, terms: Terms) -> dict[str, Any]:
    """What a student would see straight after an answer that is on time."""
    variant, feedback = submission.variant, terms.assignment.feedback
    submission.current = marking = markings.evaluate(submission)
    submission.status = Submission.Status.MARKED
    points = points_for(terms, variant.question, terms.due_at or submission.received_at, marking.score)
    shown = marking if feedback == Feedback.STEPS else None
    return {
        "shown": Try(submission, None if feedback == Feedback.NONE else points, is_late=False, counts=False),
        "marking": shown,
        "rows": rows_of(variant, submission.answers, shown),
    }


def _seed(request: HttpRequest) -> str:
    """Stands for one student: the same seed draws the same questions and variants."""
    seed = request.GET.get("seed", "")
    return seed if seed.isalnum() else get_random_string(8)
