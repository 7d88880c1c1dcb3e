"""Bringing a course into line with a roster. It adds and updates students, and never drops anyone."""

from dataclasses import dataclass
from enum import StrEnum

from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.db import transaction

from grader.accounts.models import User
from grader.courses.models import Course, Enrollment
from grader.courses.roster.parser import MOST_PROBLEMS, Person
from grader.courses.services import enrollments


class Outcome(StrEnum):
    NEW = "new"
    CHANGED = "changed"
    UNCHANGED = "unchanged"
    DROPPED = "stays dropped"
    STAFF = "stays on the staff"


@dataclass(frozen=True)
class Change:
    person: Person
    enrollment: Enrollment | None

    @property
    def details(self) -> dict[str, str]:
        """What the roster would change. An empty cell changes nothing."""
        offered = {"student_id": self.person.student_id, "section": self.person.section}
        return {
            key: value for key, value in offered.items() if value and value != getattr(self.enrollment, key)
        }

    @property
    def outcome(self) -> Outcome:
        if self.enrollment is None:
            return Outcome.NEW
        if not self.enrollment.is_student:
            return Outcome.STAFF
        if not self.enrollment.is_active:
            return Outcome.DROPPED
        return Outcome.CHANGED if self.details or self.renames else Outcome.UNCHANGED

    @property
    def renames(self) -> bool:
        theirs = self.enrollment
        return bool(
            theirs and self.person.name not in ("", theirs.user.name) and enrollments.may_rename(theirs)
        )


def plan(course: Course, people: list[Person]) -> list[Change]:
    enrolled = list(course.enrollments.select_related("user"))
    # A login is a surer match than the contact address of a student who came from a learning platform.
    by_email = {one.email.lower(): one for one in enrolled} | {one.user.email or "": one for one in enrolled}
    changes = [Change(person, by_email.get(person.email)) for person in people]
    renumbered = {change.enrollment for change in changes if change.person.student_id}
    holders = {one.student_id: one for one in enrolled if one.is_active and one not in renumbered}
    clashes = [
        f"{person.email} has the ID {person.student_id}, which belongs to {holder.contact or holder.name} "
        "in this course. Use one address for them, or drop the old one."
        for person in people
        if person.student_id and (holder := holders.get(person.student_id))
    ]
    if clashes:
        raise ValidationError(clashes[:MOST_PROBLEMS])
    return changes


@transaction.atomic
def import_people(course: Course, people: list[Person]) -> list[Outcome]:
    """All or nothing, and safe to repeat. It returns what became of each person."""
    enrollments.lock(course)
    changes = plan(course, people)
    outcomes = [change.outcome for change in changes]
    changed = []
    for change, outcome in zip(changes, outcomes, strict=True):
        if change.enrollment and outcome == Outcome.CHANGED:
            if change.renames:
                enrollments.rename(change.enrollment, change.person.name)
            vars(change.enrollment).update(change.details)
            changed.append(change.enrollment)
    Enrollment.objects.bulk_update(changed, ["student_id", "section"], batch_size=200)
    _add(course, [change.person for change in changes if change.enrollment is None])
    return outcomes


def _add(course: Course, people: list[Person]) -> None:
    """`enrolling.enrol_by_email` for thousands, in a few queries so that nobody waits on the lock."""
    accounts = [User(email=person.email, name=person.name, password=make_password(None)) for person in people]
    User.objects.bulk_create(accounts, ignore_conflicts=True)
    users = User.objects.in_bulk([person.email for person in people], field_name="email")
    Enrollment.objects.bulk_create(
        Enrollment(
            course=course,
            user=users[person.email],
            email=person.email,
            student_id=person.student_id,
            section=person.section,
            is_confirmed=False,
        )
        for person in people
    )
