"""More time or more tries for one student, and sittings at other times."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import TypedDict, Unpack

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Assignment, Extension, Submission
from grader.assignments.models.extensions import MOST_DAYS
from grader.assignments.policy import Terms, terms_by_student, terms_for
from grader.assignments.policy.times import Times
from grader.assignments.services.adjustments import check_student
from grader.assignments.services.fresh_variants import renew_revealed, renew_unstarted, revealed_variants
from grader.assignments.services.grades import refresh_grades
from grader.assignments.services.locks import lock_class_work
from grader.core.text import storable
from grader.core.times import days_later, in_words
from grader.courses.models import Enrollment
from grader.courses.services import audit
from grader.courses.services.notices import notify


class Allowance(TypedDict, total=False):
    days: int | None
    opens_at: datetime | None
    due_at: datetime | None
    closes_at: datetime | None
    extra_minutes: int | None
    extra_tries: int | None
    reason: str


def grant(
    assignment: Assignment,
    enrollment: Enrollment | None = None,
    *,
    section: str = "",
    restart_clock: bool = False,
    fresh_variants: bool = False,
    may_shorten: bool = True,
    author: User | None = None,
    **allowance: Unpack[Allowance],
) -> Extension:
    """Set the parts of a student's or a section's extension that are given, and keep the rest.

    `restart_clock` gives the whole time limit again where it has run out. `fresh_variants` gives new numbers
    for each answered question whose solution was seen; an unanswered one always gets them.
    """
    _check_holder(assignment, enrollment, section)
    students = _students(assignment, enrollment, section)
    with lock_class_work(assignment.pk, students):
        assignment.refresh_from_db()
        before = terms_by_student(assignment, students)
        extension = assignment.extensions.filter(enrollment=enrollment, section=section).first()
        extension = extension or Extension(assignment=assignment, enrollment=enrollment, section=section)
        usual = terms_for(assignment, enrollment).section_times if enrollment else Times.of(assignment)
        _set(extension, allowance, usual)
        extension.author = author
        extension.full_clean()
        _check_times(extension, allowance, usual)
        _check_it_adds(extension, allowance, may_be_empty=restart_clock or fresh_variants)
        extension.save()
        if restart_clock:
            _restart_clocks(extension, students, before)

        after = terms_by_student(assignment, students)
        if not (may_shorten or extension.is_sitting):
            _check_nothing_is_lost(before, after)
        if makes_work_late(assignment, before, after):
            raise ValidationError({"due_at": "Work was handed in after this time, and would become late."})
        renew_unstarted(assignment, before, after)
        renewed = renew_revealed(assignment, students, answered_too=fresh_variants)
        refresh_grades(assignment, students)
        summary = describe(terms_of(extension))
        audit.record(assignment.course, f"{_audit_name(extension)} granted. {summary}", enrollment, author)
        _tell(students, before, after, "You have an extension", renewed)
    return extension


def withdraw(extension: Extension) -> None:
    assignment, enrollment = extension.assignment, extension.enrollment
    students = _students(assignment, enrollment, extension.section)
    with lock_class_work(assignment.pk, students):
        before = terms_by_student(assignment, students)
        deleted, _ = Extension.objects.filter(pk=extension.pk).delete()
        if deleted:
            refresh_grades(assignment, students)
            audit.record(assignment.course, f"{_audit_name(extension)} withdrawn.", about=enrollment)
            _tell(students, before, terms_by_student(assignment, students), "Your extension is withdrawn")


def terms_of(extension: Extension) -> Terms:
    """The terms that result."""
    if extension.enrollment:
        return terms_for(extension.assignment, extension.enrollment)
    return Terms(extension.assignment, section_extension=extension)


def describe(terms: Terms) -> str:
    course, sentences = terms.assignment.course, []
    if terms.is_sitting and terms.opens_at:
        sentences.append(f"Opens {in_words(terms.opens_at, course)}.")
    if terms.due_at:
        sentences.append(f"Due {in_words(terms.due_at, course)}.")
    if terms.closes_at and terms.closes_at != terms.due_at:
        sentences.append(f"Closes {in_words(terms.closes_at, course)}.")
    if terms.minutes:
        sentences.append(f"Time limit: {terms.minutes} minutes.")
    if terms.tries:
        sentences.append(f"Tries for each question: {terms.tries}.")
    return " ".join(sentences)


def cautions(extension: Extension) -> list[str]:
    """Why the student may be unable to use it."""
    terms, found = terms_of(extension), []
    if terms.is_closed(timezone.now()):
        found.append("It has closed for them, so they can hand in nothing more.")
    elif clock_has_run_out(terms):
        found.append("Their clock has run out, so they can hand in nothing more unless it is restarted.")
    if extension.enrollment:
        seen = revealed_variants(extension.assignment).filter(enrollment=extension.enrollment)
        if titles := list(seen.values_list("question__template__title", flat=True)):
            found.append(
                f"They have seen the solution of these, which stay closed without a fresh variant: "
                f"{'; '.join(titles)}."
            )
    return found


def clock_has_run_out(terms: Terms) -> bool:
    """Or will have, by the time that their sitting opens."""
    soonest = max(timezone.now(), terms.opens_at or timezone.now())
    return terms.clock_ends_at is not None and terms.clock_ends_at < soonest


def makes_work_late(assignment: Assignment, before: Mapping[int, Terms], after: Mapping[int, Terms]) -> bool:
    moved = [student for student, terms in after.items() if terms.due_at != before[student].due_at]
    theirs = Submission.objects.filter(
        variant__question__assignment=assignment.pk, variant__enrollment__in=moved
    )
    for student, received_at in theirs.values_list("variant__enrollment", "received_at"):
        if after[student].is_late(received_at) and not before[student].is_late(received_at):
            return True
    return False


def _check_holder(assignment: Assignment, enrollment: Enrollment | None, section: str) -> None:
    if bool(enrollment) == bool(section):
        raise ValidationError({"enrollment": "Choose either a student or a section."})
    if assignment.is_paper:
        raise ValidationError({"assignment": "A column with no questions has nothing to extend."})
    if enrollment:
        check_student(assignment, enrollment)
    elif section not in assignment.course.sections():
        raise ValidationError({"section": "No student of this course is in that section."})


def _students(assignment: Assignment, enrollment: Enrollment | None, section: str) -> list[Enrollment]:
    return [enrollment] if enrollment else list(assignment.course.enrollments.in_section(section))


def _set(extension: Extension, allowance: Allowance, usual: Times) -> None:
    if allowance.get("days") and allowance.get("due_at"):
        raise ValidationError({"days": "Give either a new due time or extra days."})
    if "days" in allowance and (allowance["days"] or extension.days):
        _set_days(extension, allowance["days"] or 0, usual)
    if "due_at" in allowance and not allowance.get("days"):
        extension.days, extension.due_at = 0, allowance["due_at"]
        if extension.due_at and extension.closes_at and extension.closes_at < extension.due_at:
            extension.closes_at = None
    if "closes_at" in allowance and (allowance["closes_at"] or not allowance.get("days")):
        extension.closes_at = allowance["closes_at"]
    extension.opens_at = allowance.get("opens_at", extension.opens_at)
    extension.extra_minutes = allowance.get("extra_minutes", extension.extra_minutes) or 0
    extension.extra_tries = allowance.get("extra_tries", extension.extra_tries) or 0
    extension.reason = storable(allowance.get("reason", extension.reason))


def _set_days(extension: Extension, days: int, usual: Times) -> None:
    """The times are stored too, so that bringing the class's forward never takes back what was promised."""
    course = extension.assignment.course
    if not 0 <= days <= MOST_DAYS:
        raise ValidationError({"days": f"Give from 1 to {MOST_DAYS} days."})
    if not days:
        extension.days, extension.due_at, extension.closes_at = 0, None, None
        return
    due_at = days_later(usual.due_at, days, course)
    closes_at = days_later(usual.closes_at, days, course)
    if due_at is None or closes_at is None:
        raise ValidationError({"due_at": "This assignment has no deadline to extend."})
    if not extension.days:
        if extension.due_at and (extension.opens_at or extension.due_at > due_at):
            theirs = in_words(extension.due_at, course)
            raise ValidationError({"days": f"It is due on {theirs} for them already. Give a new due time."})
        closes_at = max(closes_at, extension.closes_at or closes_at)
    extension.days, extension.due_at = days, due_at
    extension.closes_at = closes_at if closes_at > due_at else None


def _check_times(extension: Extension, allowance: Allowance, usual: Times) -> None:
    due_at, closes_at = allowance.get("due_at"), allowance.get("closes_at")
    if closes_at and extension.due_at and closes_at < extension.due_at:
        raise ValidationError({"closes_at": "It cannot close before it is due."})
    if extension.is_sitting:
        times = usual.with_extension(extension)
        first_end = extension.due_at or times.due_at
        if times.opens_at and first_end and first_end <= times.opens_at:
            raise ValidationError({"due_at": "It must be due after it opens."})
        return
    if usual.due_at is None and (due_at or closes_at):
        raise ValidationError({"due_at": "This assignment has no deadline to extend."})
    if due_at and usual.due_at and due_at < usual.due_at:
        raise ValidationError(
            {"due_at": "This is earlier than it is due for everyone. For a sitting, give an opening time."}
        )
    if closes_at and usual.closes_at and closes_at < usual.closes_at:
        raise ValidationError({"closes_at": "It cannot close before it closes for others."})


def _check_it_adds(extension: Extension, allowance: Allowance, may_be_empty: bool) -> None:
    usual = Terms(extension.assignment)
    if allowance.get("extra_minutes") and usual.minutes is None:
        raise ValidationError({"extra_minutes": "This assignment has no time limit."})
    if allowance.get("extra_tries") and usual.tries is None:
        raise ValidationError({"extra_tries": "This assignment has no limit on tries."})
    has_times = extension.opens_at or extension.due_at or extension.closes_at
    if not (has_times or extension.extra_minutes or extension.extra_tries or may_be_empty):
        raise ValidationError("Give a later deadline, other times, extra minutes or extra tries.")


def _check_nothing_is_lost(before: Mapping[int, Terms], after: Mapping[int, Terms]) -> None:
    for student, was in before.items():
        for name in ("due_at", "closes_at", "minutes", "tries"):
            if getattr(was, name) and getattr(after[student], name) < getattr(was, name):
                raise ValidationError(
                    f"That is less than they have. {describe(was)} To shorten it, press Change beside it."
                )


def _restart_clocks(
    extension: Extension, students: Sequence[Enrollment], before: Mapping[int, Terms]
) -> None:
    assignment = extension.assignment
    after = terms_by_student(assignment, students)
    for student in students:
        terms = after[student.pk]
        if not (clock_has_run_out(terms) or clock_has_run_out(before[student.pk])):
            if terms.clock_ends_at and not extension.section:
                raise ValidationError({"restart_clock": "Their clock is still running. Give extra minutes."})
            continue
        if terms.is_closed(timezone.now()):
            raise ValidationError({"restart_clock": "It has closed for them. Give a later deadline too."})
        assignment.sittings.filter(enrollment=student).update(started_at=None)
        audit.record(assignment.course, f"Clock restarted on “{assignment.title}”.", about=student)


def _audit_name(extension: Extension) -> str:
    holder = f" for section {extension.section}" if extension.section else ""
    return f"{'Sitting' if extension.is_sitting else 'Extension'} on “{extension.assignment.title}”{holder}"


def _tell(
    students: Sequence[Enrollment],
    before: Mapping[int, Terms],
    after: Mapping[int, Terms],
    news: str,
    renewed: Sequence[int] = (),
) -> None:
    """Email each student whose terms have changed. The reason is for staff alone."""
    for student in students:
        was, terms = before[student.pk], after[student.pk]
        assignment, notes = terms.assignment, []
        if was.started_at and not terms.started_at:
            notes.append("Your clock is reset: it runs again from when you press Start.")
        if student.pk in renewed:
            notes.append("Where you had seen a solution, you have a fresh variant.")
        if assignment.is_published and (notes or describe(was) != describe(terms)):
            headline = "Your times have changed" if terms.is_sitting or was.is_sitting else news
            body = " ".join([f"{headline} on “{assignment.title}”.", describe(terms), *notes])
            notify(student, f"{headline} on {assignment.title}", body, assignment.get_absolute_url())
