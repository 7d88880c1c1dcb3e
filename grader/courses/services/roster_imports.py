"""Bringing a course into line with a roster. It adds and updates students, and never drops anyone."""

import hashlib
from copy import copy
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any

from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.db import transaction

from grader.accounts.models import User
from grader.core.compiled import save_fields
from grader.core.text import folded
from grader.courses.models import Course, Enrollment, split_sections
from grader.courses.roster.parser import MOST_PROBLEMS, Person
from grader.courses.services import addresses, audit, enrollments

SHOWN_FIELDS = ("name", "contact", "student_id", "section", "sort_key")


class Outcome(StrEnum):
    NEW_ADDRESS = "new address"
    CHANGED = "changed"
    NEW = "new"
    DROPPED = "stays dropped"
    STAFF = "stays on the staff"
    UNCHANGED = "unchanged"


@dataclass(frozen=True)
class Change:
    """What one person in the roster does to the course."""

    person: Person
    enrollment: Enrollment | None
    has_new_address: bool = False

    @cached_property
    def details(self) -> dict[str, str]:
        """The fields that differ. An empty cell changes nothing, and only current students change."""
        person, theirs = self.person, self.enrollment or Enrollment()
        if not (theirs.is_student and theirs.is_active):
            return {}
        offered = {}
        if person.student_id:
            offered["student_id"] = person.student_id
        if person.section and set(split_sections(person.section)) != set(theirs.sections):
            offered["section"] = person.section
        # A file that gives only the whole of the same name does not undo what is known of its parts.
        if person.given_name or person.surname or person.name not in ("", theirs.roster_name):
            offered |= {
                "roster_name": person.name,
                "given_name": person.given_name,
                "surname": person.surname,
            }
        if self.has_new_address or self.enrollment is None:
            offered["email"] = person.email
        return {key: value for key, value in offered.items() if value != getattr(theirs, key)}

    @cached_property
    def result(self) -> Enrollment:
        """The enrollment as it will be stored."""
        result = copy(self.enrollment) or Enrollment(user=User(), is_confirmed=False)
        vars(result).update(self.details)
        result.set_keys()
        return result

    @cached_property
    def outcome(self) -> Outcome:
        if self.enrollment is None:
            return Outcome.NEW
        if not self.enrollment.is_student:
            return Outcome.STAFF
        if not self.enrollment.is_active:
            return Outcome.DROPPED
        if self.has_new_address:
            return Outcome.NEW_ADDRESS
        is_same = all(getattr(self.result, key) == getattr(self.enrollment, key) for key in SHOWN_FIELDS)
        return Outcome.UNCHANGED if is_same else Outcome.CHANGED

    @cached_property
    def why_login_stays(self) -> str:
        """Of a new address: empty if they will sign in with it too."""
        if self.outcome != Outcome.NEW_ADDRESS or not (self.enrollment and self.enrollment.user.email):
            return ""
        return addresses.why_login_stays(self.enrollment, self.person.email)


def plan(course: Course, people: list[Person]) -> list[Change]:
    """Each person is found by address, and failing that by student ID."""
    enrolled = list(course.enrollments.select_related("user").order_by("is_active", "pk"))
    # A login is a surer match than the contact address of a student who came from a learning platform.
    by_email = {one.email.lower(): one for one in enrolled} | {one.user.email or "": one for one in enrolled}
    matched = {by_email[person.email]: person for person in people if person.email in by_email}
    by_id = {}
    for one in enrolled:
        is_renumbered = one in matched and matched[one].student_id
        if one.student_id and not is_renumbered:
            by_id[one.student_id] = one
    by_name_and_id = {(folded(one.name), one.student_id): one for one in enrolled if one.student_id}
    changes, clashes = [], []
    for person in people:
        known, holder = by_email.get(person.email), by_id.get(person.student_id)
        # A row that has one student's name and ID beside another's address is no renumbering.
        namesake = by_name_and_id.get((folded(person.name), person.student_id))
        if namesake and known and folded(known.name) != folded(person.name):
            holder = namesake
        if known and matched[known] != person:
            clashes.append(
                f"{person.email} and {matched[known].email} are both {known.name}. List them once."
            )
        elif holder and not known and holder.is_student and holder not in matched:
            changes.append(Change(person, holder, has_new_address=True))
        elif holder and holder.is_active:
            clashes.append(
                f"{person.email} has the ID {person.student_id}, which belongs to "
                f"{holder.contact or holder.name} in this course. Correct the ID, or drop one of the two."
            )
        else:
            changes.append(Change(person, known))
    if clashes:
        raise ValidationError(clashes[:MOST_PROBLEMS])
    return changes


def digest_of(changes: list[Change]) -> str:
    """Names a plan, so that what is imported is what its preview showed."""
    effects = []
    for change in changes:
        if change.details:
            effects.append(ascii([change.result.pk, change.details, change.why_login_stays]))
    return hashlib.sha256("".join(sorted(effects)).encode()).hexdigest()


@transaction.atomic
def import_people(course: Course, people: list[Person], previewed: str = "") -> list[Outcome]:
    """All or nothing, and safe to repeat. It returns what became of each person.

    `previewed` is the digest of a plan that someone has seen. Without one, no address changes.
    """
    enrollments.lock(course)
    changes = plan(course, people)
    _check_previewed(changes, previewed)
    outcomes = [change.outcome for change in changes]
    for change in changes:
        if change.enrollment and change.details:
            _update(change.enrollment, change)
    _add(course, [change for change in changes if change.outcome == Outcome.NEW])
    if set(outcomes) & {Outcome.NEW, Outcome.CHANGED, Outcome.NEW_ADDRESS}:
        audit.record(course, f"Imported a roster: {summary(outcomes)}.")
    return outcomes


def summary(outcomes: list[Outcome]) -> str:
    changed = outcomes.count(Outcome.CHANGED) + outcomes.count(Outcome.NEW_ADDRESS)
    return f"{outcomes.count(Outcome.NEW)} new, {changed} changed"


def _check_previewed(changes: list[Change], previewed: str) -> None:
    if previewed:
        if previewed != digest_of(changes) and any(change.details for change in changes):
            raise ValidationError(
                "The course has changed since the preview, so nothing was imported.", "conflict"
            )
        return
    moves = []
    for change in changes:
        if change.enrollment and change.outcome == Outcome.NEW_ADDRESS:
            moves.append(
                f"{change.person.email} has the ID {change.person.student_id}, which belongs to "
                f"{change.enrollment.contact or change.enrollment.name} in this course."
            )
    if moves:
        raise ValidationError(
            [
                *moves[:MOST_PROBLEMS],
                "If those are their new addresses, preview the import, or add --change-addresses.",
            ]
        )


def _update(theirs: Enrollment, change: Change) -> None:
    """`enrollments.update` for thousands. The parser and the plan have made its checks."""
    details: dict[str, Any] = dict(change.details)
    before = copy(theirs)
    if change.has_new_address and theirs.user.email and not change.why_login_stays:
        before.email = before.contact
        details |= addresses.move_login(theirs, change.person.email)
    vars(theirs).update(details)
    theirs.set_keys()
    save_fields(theirs, *details, *Enrollment.KEYS)
    enrollments.announce(before, theirs, details)


def _add(course: Course, changes: list[Change]) -> None:
    """`enrollments.enrol_by_email` for thousands, in a few queries so that nobody waits on the lock."""
    people = [change.person for change in changes]
    accounts = [User(email=person.email, name=person.name, password=make_password(None)) for person in people]
    User.objects.bulk_create(accounts, ignore_conflicts=True)
    users = User.objects.in_bulk([person.email for person in people], field_name="email")
    for change in changes:
        change.result.course, change.result.user = course, users[change.person.email]
    Enrollment.objects.bulk_create(change.result for change in changes)
