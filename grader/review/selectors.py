"""What is waiting for staff. Each list is of submissions, oldest first."""

from collections.abc import Callable
from dataclasses import dataclass

from django.db.models import QuerySet

from grader.assignments.models import Flag, Submission
from grader.assignments.services.marks import awaiting_hand_marking
from grader.courses.models import Course
from grader.review.models import Query


def submissions_in(course: Course) -> QuerySet[Submission]:
    return Submission.objects.filter(variant__question__assignment__course=course)


def _queried(course: Course) -> QuerySet[Submission]:
    return submissions_in(course).filter(pk__in=Query.objects.filter(replied_at=None).values("submission"))


def _flagged(course: Course) -> QuerySet[Submission]:
    return submissions_in(course).filter(flag__decision=Flag.Decision.OPEN)


def _set_aside(course: Course) -> QuerySet[Submission]:
    return submissions_in(course).filter(status=Submission.Status.SET_ASIDE)


@dataclass(frozen=True)
class Worklist:
    label: str
    button: str
    about: str
    find: Callable[[Course], QuerySet[Submission]]
    # The desk's action that takes a submission off the list.
    finished_by: str


WORKLISTS = {
    "written": Worklist(
        "Written parts",
        "Mark",
        "A written part earns nothing until it is marked.",
        awaiting_hand_marking,
        "written",
    ),
    "queries": Worklist("Queries", "Reply", "Students' questions about their marks.", _queried, "reply"),
    "flags": Worklist(
        "Possible copies",
        "Decide",
        "Each is exactly the solution of a classmate's variant. Follow-through is held until you decide.",
        _flagged,
        "flag",
    ),
    "set-aside": Worklist(
        "Set aside",
        "Open",
        "The marker failed on these. They used no try, and have no mark yet.",
        _set_aside,
        "retry",
    ),
}
