"""What is waiting for staff, oldest first, and what a regrade does to each student."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from django.db.models import Count, QuerySet
from django.db.models.fields.json import KeyTextTransform, KeyTransform

from grader.assignments.models import AssignedQuestion, Flag, Submission
from grader.assignments.services.assigned_questions import step_labels
from grader.assignments.services.marks import awaiting_hand_marking
from grader.courses.models import Course
from grader.review.models import Outcome, Query, Regrade
from questions.sheet import Verdict

MOST_COMMENTS = 30
Direction = Outcome.Direction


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
    # The action on a submission's page that takes it off the list.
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
        "Held follow-through",
        "Decide",
        "The work may be of another problem. Its follow-through is held until you decide.",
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


@dataclass(frozen=True)
class WaitingPart:
    question: AssignedQuestion
    step: str
    label: str
    waiting: int


def waiting_parts(submissions: QuerySet[Submission]) -> list[WaitingPart]:
    """Each written part that some of these submissions are waiting on."""
    questions = AssignedQuestion.objects.filter(pk__in=submissions.values("variant__question"))
    parts = []
    for question in questions.select_related("assignment", "template").order_by("assignment", "position"):
        labels, theirs = step_labels(question), submissions.filter(variant__question=question)
        for step in question.written_steps:
            if waiting := list(verdicts_on(theirs, step).values()).count(Verdict.PENDING):
                parts.append(WaitingPart(question, step, labels[step], waiting))
    return parts


def verdicts_on(submissions: QuerySet[Submission], step: str) -> dict[int, str]:
    """By id, oldest first, for those of the submissions that answer this step."""
    verdict = KeyTextTransform("verdict", KeyTransform(step, "current__steps"))
    rows = submissions.values_list("pk", verdict)
    return {pk: verdict for pk, verdict in rows if verdict not in (None, Verdict.BLANK)}


def comments_on(question: AssignedQuestion, step: str) -> list[str]:
    """What staff have said about this part, the most used first."""
    marked = Submission.objects.filter(variant__question=question, current__hand_marks__has_key=step)
    counts: Counter[str] = Counter()
    for hand_marks in marked.values_list("current__hand_marks", flat=True):
        counts.update(line for line in hand_marks[step]["comment"].splitlines() if line.strip())
    return [comment for comment, _ in counts.most_common(MOST_COMMENTS)]


def outcomes(regrade: Regrade, never_lower: bool = False, direction: str = "") -> QuerySet[Outcome]:
    """A preview is stored as if grades may go down. With `never_lower`, call `keep_from_falling` on each."""
    done = regrade.current_outcomes().exclude(direction="").defer("markings")
    if never_lower and regrade.is_preview:
        direction = {Direction.KEPT.value: Direction.DOWN, Direction.DOWN.value: Direction.KEPT}.get(
            direction, direction
        )
    return done.filter(direction=direction) if direction else done


def outcome_counts(regrade: Regrade, never_lower: bool) -> dict[str, int]:
    """By direction. Those with none are still to do."""
    counts = dict(regrade.current_outcomes().values_list("direction").annotate(Count("pk")))
    if never_lower and regrade.is_preview:
        counts[Direction.KEPT.value] = counts.pop(Direction.DOWN, 0)
    return counts
