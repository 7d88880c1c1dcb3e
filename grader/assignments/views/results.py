"""For staff: each student's score, and each student's sheet."""

from django.core.paginator import Paginator
from django.db.models import Avg, Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from grader.assignments.models import Assignment, Flag, Submission, Variant
from grader.assignments.policy import Terms, standing_of
from grader.assignments.services.grades import total_of
from grader.assignments.step_rows import rows_of
from grader.assignments.views.question_page import chosen_try, tries_of
from grader.courses.filters import PeopleFilter
from grader.courses.models import Enrollment
from grader.courses.permissions import staff

PAGE_SIZE = 50


def class_results(request: HttpRequest, viewer: Enrollment, assignment: Assignment) -> HttpResponse:
    questions = list(assignment.questions.select_related("template", "pool"))
    students = viewer.course.enrollments.students()
    people_filter = PeopleFilter.of(request, viewer.course)
    page = Paginator(people_filter.apply(students), PAGE_SIZE).get_page(request.GET.get("page"))
    shown = [student.pk for student in page]
    grades = {grade.enrollment_id: grade for grade in assignment.grades.filter(enrollment__in=shown)}
    extended = set(assignment.extensions.filter(enrollment__in=shown).values_list("enrollment", flat=True))
    variants = Variant.objects.filter(question__in=questions, enrollment__in=shown).order_by("round")
    unmarked = Q(submissions__status__in=[Submission.Status.PENDING, Submission.Status.SET_ASIDE])
    sheets = {
        (each["enrollment"], each["question"]): each
        for each in variants.values("pk", "enrollment", "question", "round").annotate(
            unmarked=Count("submissions", filter=unmarked),
            awaiting=Count("submissions", filter=Q(submissions__current__awaits_staff=True)),
            flags=Count("submissions", filter=Q(submissions__flag__decision=Flag.Decision.OPEN)),
        )
    }
    rows = []
    for student in page:
        grade = grades.get(student.pk)
        parts = grade.questions if grade else {}
        cells = [(sheets.get((student.pk, each.pk)), parts.get(str(each.pk))) for each in questions]
        rows.append(
            {"student": student, "grade": grade, "cells": cells, "is_extended": student.pk in extended}
        )
    counted = assignment.grades.filter(is_excused=False)
    counted = counted.exclude(enrollment__in=viewer.course.enrollments.non_students())
    context = {
        "viewer": viewer,
        "assignment": assignment,
        "terms": Terms(assignment),
        "questions": questions,
        "out_of": total_of(assignment),
        "class_size": students.count() if people_filter else page.paginator.count,
        "summary": counted.aggregate(students=Count("pk"), mean=Avg("points")),
        "people_filter": people_filter,
        "page": page,
        "rows": rows,
    }
    return render(request, "assignments/results.html", context)


@staff
@require_safe
def sheet(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    variants = Variant.objects.select_related(
        "enrollment__user", "question__assignment", "question__template"
    )
    found = get_object_or_404(variants, pk=variant, enrollment__course=viewer.course)
    found.question.assignment.course = viewer.course
    standing = standing_of(found)
    tries, part = tries_of(standing, shows_scores=True)
    counted = next((each for each in tries if each.counts), tries[-1] if tries else None)
    shown = chosen_try(tries, request.GET.get("try", "")) or counted
    submission = shown.submission if shown else None
    marking = submission.current if submission else None
    answers = submission.answers if submission else found.draft
    files = submission.attachments if submission else found.draft_attachments
    has_later_draft = bool(tries) and found.has_draft_after(tries[-1].submission)
    is_explained = submission and marking and not submission.is_bulky
    context = {
        "viewer": viewer,
        "variant": found,
        "question": found.question,
        "assignment": found.question.assignment,
        "tries": tries,
        "part": part,
        "shown": shown,
        "marking": marking,
        "rows": rows_of(found, answers, marking, files),
        "flag": Flag.objects.filter(submission__variant=found).select_related("submission").last(),
        "later_draft": has_later_draft and rows_of(found, found.draft, None, found.draft_attachments),
        "unread": found.unread_answers.all(),
        "solution": found.sheet.solution,
        "explanation": is_explained and found.sheet.explain(answers),
    }
    return render(request, "assignments/sheet.html", context)
