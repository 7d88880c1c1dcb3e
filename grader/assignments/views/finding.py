"""Looking things up inside the viewer's own course, and telling them of a refusal."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from grader.assignments.models import AssignedQuestion, Assignment, Variant
from grader.courses.models import Enrollment


def find_assignment(viewer: Enrollment, pk: int) -> Assignment:
    return get_object_or_404(viewer.course.assignments, pk=pk)


def find_question(viewer: Enrollment, pk: int) -> AssignedQuestion:
    questions = AssignedQuestion.objects.select_related("assignment", "template")
    question = get_object_or_404(questions, pk=pk, assignment__course=viewer.course)
    question.assignment.course = viewer.course
    return question


def find_own_variant(viewer: Enrollment, pk: int) -> Variant:
    variants = viewer.variants.select_related("question__assignment", "question__template")
    variant = get_object_or_404(variants, pk=pk, question__assignment__is_published=True)
    variant.question.assignment.course = viewer.course
    return variant


@contextmanager
def refusal_as_message(request: HttpRequest) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
