"""Looking things up inside the viewer's own course."""

from django.http import Http404
from django.shortcuts import get_object_or_404

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Assignment, Variant
from grader.assignments.visibility import visible_variants
from grader.core.compiled import first
from grader.courses.models import Enrollment


def find_assignment(viewer: Enrollment, pk: int) -> Assignment:
    assignment = first(selectors.assignment_in(viewer.course_id, pk))
    if assignment is None:
        raise Http404
    assignment.course = viewer.course
    return assignment


def find_question(viewer: Enrollment, pk: int) -> AssignedQuestion:
    question = first(selectors.question_in(viewer.course_id, pk))
    if question is None:
        raise Http404
    question.assignment.course = viewer.course
    return question


def find_own_variant(viewer: Enrollment, pk: int) -> Variant:
    return _published(viewer, first(selectors.own_variant(viewer.pk, pk)))


def find_visible_variant(viewer: Enrollment, pk: int) -> Variant:
    """Any of the course's for staff, and for a student one of their own that is open to them."""
    return get_object_or_404(visible_variants(viewer, questions__variants=pk), pk=pk)


def find_posted_variant(viewer: Enrollment, question: int, stamp: str) -> Variant:
    """The round that a page showed, or else the newest."""
    variant = first(selectors.own_variant(viewer.pk, Variant.id_in(stamp)))
    if variant is None or variant.question_id != question:
        variant = first(selectors.newest_variant(viewer.pk, question))
    return _published(viewer, variant)


def _published(viewer: Enrollment, variant: Variant | None) -> Variant:
    if variant is None or not variant.question.assignment.is_published:
        raise Http404
    variant.enrollment, variant.question.assignment.course = viewer, viewer.course
    return variant
