"""What surrounds the assignments: sittings, a paper exam, the final grade and last year's course."""

from datetime import timedelta
from random import Random

from grader.accounts.models import User
from grader.assignments.models import Assignment
from grader.assignments.services import accommodations, adjustments, assignments, extensions
from grader.courses.models import Course, Enrollment
from grader.courses.services import courses
from grader.gradebook.services import columns, schemes
from grader.gradebook.services.columns import Mark

BOUNDARIES = [("A", 80), ("B", 65), ("C", 50), ("D", 40), ("F", 0)]


def add_sittings(exam: Assignment, students: list[Enrollment], instructor: User) -> None:
    assert exam.due_at is not None
    opens_at = exam.due_at + timedelta(days=2)
    extensions.grant(
        exam,
        section="Thursday",
        opens_at=opens_at,
        due_at=opens_at + timedelta(hours=2),
        reason="Simulated: the hall holds one section.",
        author=instructor,
    )
    accommodations.accommodate(students[5], 1.5, "Simulated: time and a half.", instructor)


def add_final_grade(past: Assignment, students: list[Enrollment], instructor: User) -> None:
    course, rng = past.course, Random(3)
    midterm = assignments.create_assignment(course, "Midterm, on paper", paper_points=50, is_published=True)
    marks = {student: Mark(rng.randint(30, 98) / 2) for student in students}
    columns.fill(midterm, marks, "Simulated marks.", instructor)
    bonus = assignments.create_assignment(course, "Seminar talk", paper_points=2, is_published=True)
    columns.fill(bonus, dict.fromkeys(students[::6], Mark(2)), "Simulated marks.", instructor)
    adjustments.excuse(past, students[6], "Simulated: joined the course late.", instructor)

    homework = schemes.create_category(course, name="Homework", weight=30, drop_lowest=1)
    exams = schemes.create_category(course, name="Exams", weight=70)
    for assignment in course.assignments.filter(is_practice=False):
        is_exam = assignment == midterm or assignment.time_limit
        schemes.place(
            assignment, category=exams if is_exam else homework, is_extra_credit=assignment == bonus
        )
    schemes.set_boundaries(course, BOUNDARIES)


def add_archived_course(course: Course, instructor: User) -> None:
    earlier = courses.copy_course(course, instructor, course.title, "An earlier term", shift_days=-364)
    courses.set_archived(earlier, True)
