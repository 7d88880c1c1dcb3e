"""A course's list of assignments, and a student's view of one of them."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import Any

from django.db.models import Avg, Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Feedback, Grade, Submission
from grader.assignments.policy import Standing, Terms, shows_total, terms_for, terms_of_class
from grader.assignments.services import sittings, unsent_drafts
from grader.assignments.views import results
from grader.assignments.views.shortcuts import find_assignment
from grader.core.access import public
from grader.core.compiled import first
from grader.core.forms import refusal_as_message
from grader.courses.models import Enrollment
from grader.courses.permissions import member, student
from questions.sheet import markdown_html

GROUPS = ("Open", "Practice", "Coming up", "Drafts", "Closed")


@dataclass(frozen=True)
class Line:
    """One question on a student's assignment page."""

    question: AssignedQuestion
    standing: Standing | None
    part: dict[str, Any] | None
    awaits_staff: bool = False

    @property
    def has_draft(self) -> bool:
        if self.standing is None:
            return False
        variant, submissions = self.standing.variant, self.standing.submissions
        last = submissions[-1] if submissions else None
        is_handed_in = last is not None and last.received_at == variant.draft_saved_at
        return variant.has_draft_after(last) and not is_handed_in


@member
@require_safe
def index(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    now = timezone.now()
    cards = _staff_cards(viewer) if viewer.is_staff else _student_cards(viewer, now)
    groups: dict[str, list[dict[str, Any]]] = {name: [] for name in GROUPS}
    for card in cards:
        terms = card["terms"]
        assignment = terms.assignment
        questions = list(assignment.questions.all())
        card["out_of"] = assignment.paper_points if assignment.is_paper else sittings.full_points(questions)
        card["count"] = sittings.question_count(questions)
        card["is_late"] = terms.is_late(now) and not terms.is_closed(now)
        groups[_group(terms, now)].append(card)
    groups["Closed"].reverse()
    context = {"viewer": viewer, "groups": {name: found for name, found in groups.items() if found}}
    return render(request, "assignments/list.html", context)


def _group(terms: Terms, now: datetime) -> str:
    if not terms.assignment.is_published:
        return "Drafts"
    if not terms.is_open(now):
        return "Coming up"
    if terms.is_closed(now):
        return "Closed"
    return "Practice" if terms.assignment.is_practice else "Open"


def _staff_cards(viewer: Enrollment) -> list[dict[str, Any]]:
    grades = Grade.objects.filter(assignment__course=viewer.course, is_excused=False)
    grades = grades.exclude(enrollment__in=viewer.course.enrollments.non_students())
    summaries = grades.values("assignment").annotate(students=Count("pk"), mean=Avg("points"))
    by_assignment = {summary["assignment"]: summary for summary in summaries}
    return [
        {"terms": Terms(assignment), "summary": by_assignment.get(assignment.pk)}
        for assignment in viewer.course.assignments.prefetch_related("questions__pool")
    ]


def _student_cards(viewer: Enrollment, now: datetime) -> list[dict[str, Any]]:
    grades = {grade.assignment_id: grade for grade in viewer.grades.all()}
    answered, waiting = defaultdict(set), set()
    tries = Submission.objects.filter(variant__enrollment=viewer, variant__question__is_dropped=False)
    facts = tries.values_list("variant__question__assignment", "variant__question", "current__awaits_staff")
    for assignment_id, question_id, awaits_staff in facts.order_by().distinct():
        answered[assignment_id].add(question_id)
        if awaits_staff:
            waiting.add(assignment_id)
    published = viewer.course.assignments.filter(is_published=True).prefetch_related("questions__pool")
    cards = []
    for (pk, _), terms in terms_of_class(published, [viewer]).items():
        grade = grades.get(pk) if shows_total(terms, viewer, now) else None
        cards.append(
            {"terms": terms, "grade": grade, "answered": len(answered[pk]), "awaits_staff": pk in waiting}
        )
    return cards


@member
@require_safe
def detail(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    if viewer.is_staff:
        return results.class_results(request, viewer, found)
    now = timezone.now()
    terms = terms_for(found, viewer)
    if not terms.is_open(now):
        raise Http404
    questions = sittings.questions_for(found, viewer)
    unsent_drafts.hand_in_if_ended(terms, viewer, now)
    grade = first(selectors.grade(found.pk, viewer.pk))
    lines = _lines(terms, viewer, questions, grade, now) if terms.shows_questions(now) else []
    counted = [question for question in questions if not question.is_dropped]
    context = {
        "assignment": found,
        "terms": terms,
        "lines": lines,
        "count": len(counted),
        "awaits_staff": any(line.awaits_staff for line in lines),
        "grade": grade if shows_total(terms, viewer, now) else None,
        "is_hidden": grade is not None,
        "awaits_start": terms.awaits_start(now),
        "refusal": terms.refusal(now),
        "is_late_now": terms.is_late(now),
        "seconds_left": terms.seconds_left(now),
    }
    return render(request, "assignments/assignment.html", context)


def _lines(
    terms: Terms, student: Enrollment, questions: list[AssignedQuestion], grade: Grade | None, now: datetime
) -> list[Line]:
    variants = selectors.variants_in(terms.assignment.pk, student.pk)
    submissions = selectors.submissions_in(terms.assignment.pk, student.pk) if variants else []
    lines = []
    for question in questions:
        rounds = []
        for variant in variants:
            if variant.question_id == question.pk:
                variant.question = question
                own = [submission for submission in submissions if submission.variant_id == variant.pk]
                rounds.append(Standing(terms, variant, own, now))
        lines.append(_line(question, rounds, grade))
    return lines


def _line(question: AssignedQuestion, rounds: list[Standing], grade: Grade | None) -> Line:
    newest = rounds[-1] if rounds else None
    answered = [standing for standing in rounds if standing.submissions]
    part = grade.questions.get(str(question.pk)) if grade else None
    if not (part and part["submission"]) or any(standing.feedback == Feedback.NONE for standing in answered):
        return Line(question, newest, part=None)
    markings = [submission.current for standing in answered for submission in standing.submissions]
    return Line(question, newest, part, any(marking and marking.awaits_staff for marking in markings))


@student
@require_POST
def start(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    if not found.is_published:
        raise Http404
    with refusal_as_message(request):
        sittings.start(found, viewer, request.POST.get("password", ""))
    return redirect(found)


@student
@require_safe
def clock(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    """For the timer on an open page, since staff may give more time during an exam."""
    now = timezone.now()
    terms = terms_for(find_assignment(viewer, assignment), viewer)
    if not terms.is_open(now):
        raise Http404
    context = {"assignment": terms.assignment, "terms": terms, "seconds_left": terms.seconds_left(now)}
    return render(request, "assignments/includes/clock.html", context)


@public
@require_safe
def typing_guide(request: HttpRequest) -> HttpResponse:
    return render(request, "assignments/typing_guide.html", {"guide": _guide_html()})


@cache
def _guide_html() -> str:
    return markdown_html(files("questions").joinpath("typing-answers.md").read_text(encoding="utf-8"))
