"""Students with two places in a course: one made in Coset, and one that a platform gave them.

An address or a student ID proves nothing, so a match is only a suggestion, which an instructor confirms.
"""

from collections import defaultdict
from dataclasses import dataclass

from grader.courses.models import Course, Enrollment, EnrollmentQuerySet


@dataclass(frozen=True)
class Duplicate:
    local: Enrollment
    linked: Enrollment

    @property
    def key(self) -> str:
        return f"{self.local.pk}-{self.linked.pk}"


def unlinked_students(course: Course) -> EnrollmentQuerySet:
    return course.enrollments.students().filter(is_simulated=False).exclude(lti_members__is_active=True)


def duplicates_in(course: Course) -> list[Duplicate]:
    """Each local place that shares its address or student ID with exactly one place from a platform."""
    linked: dict[tuple[str, str], set[Enrollment]] = defaultdict(set)
    for place in course.enrollments.students().filter(lti_members__is_active=True):
        for sign in _signs(place):
            linked[sign].add(place)
    duplicates = []
    for local in unlinked_students(course):
        matches = {place for sign in _signs(local) for place in linked[sign]}
        if len(matches) == 1:
            duplicates.append(Duplicate(local, matches.pop()))
    return duplicates


def _signs(place: Enrollment) -> list[tuple[str, str]]:
    return [sign for sign in [("email", place.contact.lower()), ("id", place.student_id)] if sign[1]]
