"""Keeping each stored grade equal to the score of its student's record."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import Adjustment, AssignedQuestion, Assignment, Grade, Submission
from grader.assignments.policy import terms_by_student, terms_for
from grader.assignments.scoring import MarkedTry, Record, score
from grader.assignments.services.locks import hold_assignment, lock_class_work, lock_student_work
from grader.assignments.services.sittings import full_points, questions_for
from grader.assignments.signals import grade_changed, grade_removed
from grader.core.compiled import compiled, first, insert, save_fields
from grader.courses.models import Enrollment

_TRY = ("pk", "variant__question", "received_at", "current__score", "is_automatic", "is_from_paper")


def total_of(assignment: Assignment) -> float:
    """What every grade of the assignment is out of. For many, prefetch `questions__pool`."""
    return assignment.paper_points or full_points(assignment.questions.all())


def refresh_grade(assignment: Assignment, enrollment: Enrollment) -> Grade | None:
    """Bring the stored grade up to date. Practice has none."""
    if assignment.is_practice:
        return None
    with lock_student_work(enrollment.pk):
        grade = first(_locked_grade(assignment.pk, enrollment.pk))
        if grade is None:
            hold_assignment(assignment.pk)
        elif grade.awaits_regrade:
            return grade
        # The caller's copy may be older than a change whose `is_stale` is about to be cleared.
        [assignment] = _assignment(assignment.pk)
        return store(grade, enrollment, record_of(assignment, enrollment))


def refresh_grades(assignment: Assignment, students: Sequence[Enrollment]) -> None:
    """As `refresh_grade` for each, with the same few queries to read them all."""
    if assignment.is_practice:
        return
    with lock_class_work(assignment.pk, students):
        grades = locked_grades(assignment, students)
        records = records_of(Assignment.objects.get(pk=assignment.pk), students)
        for student in students:
            grade = grades.get(student.pk)
            if grade is None or not grade.awaits_regrade:
                store(grade, student, records[student.pk])


def locked_grades(assignment: Assignment, students: Sequence[Enrollment]) -> dict[int, Grade]:
    grades = Grade.objects.filter(assignment=assignment, enrollment__in=students)
    return {grade.enrollment_id: grade for grade in grades.select_for_update(no_key=True)}


def record_of(assignment: Assignment, enrollment: Enrollment) -> Record:
    questions = questions_for(assignment, enrollment)
    is_pooled = any(question.pool_id for question in questions)
    everyones = list(assignment.questions.select_related("pool")) if is_pooled else questions
    return Record(
        terms_for(assignment, enrollment),
        questions,
        assignment.paper_points or full_points(everyones),
        [MarkedTry(*row) for row in _marked_tries(assignment.pk, enrollment.pk)],
        _adjustments(assignment.pk, enrollment.pk),
    )


def records_of(
    assignment: Assignment, students: Sequence[Enrollment], questions: Sequence[AssignedQuestion] = ()
) -> dict[int, Record]:
    """By student. `questions` stand in for the stored ones, to try a change that is not saved."""
    questions = questions or list(assignment.questions.select_related("pool"))
    out_of = assignment.paper_points or full_points(questions)
    terms = terms_by_student(assignment, students)
    tries, adjustments = defaultdict(list), defaultdict(list)
    marked = _marked(assignment.pk).filter(variant__enrollment__in=students)
    for student_id, *row in marked.values_list("variant__enrollment", *_TRY):
        tries[student_id].append(MarkedTry(*row))
    for adjustment in assignment.adjustments.filter(enrollment__in=students):
        adjustments[adjustment.enrollment_id].append(adjustment)
    is_pooled = any(question.pool_id for question in questions)
    draws = dict(assignment.sittings.filter(enrollment__in=students).values_list("enrollment", "drawn"))

    records = {}
    for student in students:
        drawn = draws.get(student.pk, [])
        if is_pooled and not drawn:
            drawn = [question.pk for question in questions_for(assignment, student)]
        theirs = [question for question in questions if not question.pool_id or question.pk in drawn]
        records[student.pk] = Record(
            terms[student.pk], theirs, out_of, tries[student.pk], adjustments[student.pk]
        )
    return records


def store(grade: Grade | None, enrollment: Enrollment, record: Record) -> Grade | None:
    """Make the stored grade, if there is one, that of this record. The caller holds the student's lock."""
    assignment, new = record.terms.assignment, score(record)
    if new is None:
        if grade is not None:
            grade_removed.send(Grade, grade=grade, assignment=assignment, enrollment=enrollment)
            grade.delete()
        return None
    was = grade and (grade.points, grade.out_of, grade.is_excused)
    has_changed = was != (new.points, new.out_of, new.is_excused)
    grade = grade or Grade()
    grade.assignment, grade.enrollment = assignment, enrollment
    fields = vars(new) | {"is_stale": False, "awaits_regrade": False}
    fields["changed_at"] = timezone.now() if has_changed else grade.changed_at
    for name, value in fields.items():
        setattr(grade, name, value)
    if grade.pk is None:
        insert(grade)
    else:
        save_fields(grade, *fields)
    if has_changed:
        grade_changed.send(Grade, grade=grade)
    return grade


def _marked(assignment: int) -> QuerySet[Submission]:
    return Submission.objects.filter(variant__question__assignment=assignment, current__isnull=False)


@compiled
def _marked_tries(
    assignment: int, enrollment: int
) -> QuerySet[Submission, tuple[int, int, datetime, float, bool, bool]]:
    return _marked(assignment).filter(variant__enrollment=enrollment).values_list(*_TRY)


@compiled
def _adjustments(assignment: int, enrollment: int) -> QuerySet[Adjustment]:
    return Adjustment.objects.filter(assignment=assignment, enrollment=enrollment)


@compiled
def _locked_grade(assignment: int, enrollment: int) -> QuerySet[Grade]:
    """A change to the assignment touches all its grades, so it comes wholly before or after."""
    return Grade.objects.filter(assignment=assignment, enrollment=enrollment).select_for_update(no_key=True)


@compiled
def _assignment(pk: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=pk).order_by()
