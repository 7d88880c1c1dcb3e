"""Changing a rubric after marking has begun."""

from collections.abc import Sequence
from typing import NamedTuple

from django.core.exceptions import ValidationError

from grader.accounts.models import User
from grader.assignments.models import AssignedQuestion, Marking, Submission
from grader.assignments.models.assignments import Rubric
from grader.assignments.services import markings
from grader.assignments.services.grades import refresh_grades
from grader.assignments.services.locks import lock_class_work
from grader.assignments.services.marks import rubric_credit, written_step
from grader.core.text import storable
from grader.courses.services import audit

MOST_LINES = 30
MOST_POINTS = 1000
LONGEST_CRITERION = 1000
UNSAID = -1


class Line(NamedTuple):
    criterion: str
    points: float
    # The place, from 0, of the line that this one carries on from. None for a new line.
    was: int | None = UNSAID


def edit(
    question: AssignedQuestion,
    step: str | None,
    lines: Sequence[Line],
    author: User | None,
    seen: Rubric | None = None,
) -> int:
    """Replace a written step's rubric in this assignment, and say how many submissions it marked again.

    Everyone keeps their share of each line that carries on, and has 0 for a new one.
    """
    step = written_step(question.written_steps, step)
    assignment = question.assignment
    students = list(assignment.course.enrollments.filter(pk__in=question.variants.values("enrollment")))
    with lock_class_work(assignment.pk, students):
        question.refresh_from_db(fields=["rubrics"])
        old = question.rubric(step)
        if seen is not None and seen != old:
            raise ValidationError(
                "Someone changed this rubric in the meantime. Reload to see theirs.", code="conflict"
            )
        lines = _matched(lines, old)
        _check(lines, old)
        new = [(storable(line.criterion).strip(), line.points) for line in lines]
        if new == old and [line.was for line in lines] == list(range(len(old))):
            return 0
        question.rubrics[step] = new
        question.save(update_fields=["rubrics"])
        changed = _mark_again(question, step, old, lines, author)
        moved = {submission.variant.enrollment_id for submission in changed}
        refresh_grades(assignment, [student for student in students if student.pk in moved])
        audit.record(
            assignment.course,
            f"Rubric of “{question.title}” in “{assignment.title}” changed from {_in_words(old)} "
            f"to {_in_words(new)}.",
        )
    return len(changed)


def _matched(lines: Sequence[Line], old: Rubric) -> list[Line]:
    """A line that does not say carries on from the one with its words, or else from the one in its place."""
    matched = list(lines)
    for by_words in (True, False):
        for place, line in enumerate(matched):
            free = [was for was in range(len(old)) if all(each.was != was for each in matched)]
            fits = [
                was for was in free if (old[was][0] == line.criterion.strip() if by_words else was == place)
            ]
            if line.was == UNSAID and (fits or not by_words):
                matched[place] = line._replace(was=fits[0] if fits else None)
    return matched


def _check(lines: Sequence[Line], old: Rubric) -> None:
    if not 0 < len(lines) <= MOST_LINES or not any(line.points for line in lines):
        raise ValidationError({"lines": f"A rubric has from 1 to {MOST_LINES} lines, and some points."})
    carried = [line.was for line in lines if line.was is not None]
    if len(set(carried)) < len(carried) or not set(carried) <= set(range(len(old))):
        raise ValidationError({"lines": f"The rubric has {len(old)} lines, and each can carry on only once."})
    for line in lines:
        if not 0 < len(line.criterion.strip()) <= LONGEST_CRITERION:
            raise ValidationError({"lines": f"Word each line in 1 to {LONGEST_CRITERION:,} characters."})
        # At 0 points, nothing would remember who had got the line.
        was_worthless = line.was is not None and not old[line.was][1]
        if not (0 < line.points <= MOST_POINTS or (was_worthless and line.points == 0)):
            raise ValidationError({"lines": f"Give each line more than 0 points, and at most {MOST_POINTS}."})


def _mark_again(
    question: AssignedQuestion, step: str, old: Rubric, lines: Sequence[Line], author: User | None
) -> list[Submission]:
    changed = []
    marked = Submission.objects.filter(variant__question=question, current__hand_marks__has_key=step)
    for submission in marked.select_related("current", "variant"):
        current = submission.current
        if current is None or len(given := current.hand_marks[step]["rubric"]) != len(old) or not given:
            continue  # It was given a plain credit.
        points = [_carried(line, old, given) for line in lines]
        updated = {"rubric": points, "credit": rubric_credit(question.rubric(step), points)}
        if current.hand_marks[step] | updated != current.hand_marks[step]:
            current.submission = submission
            marking = markings.copy_of(current, Marking.Source.HAND)
            marking.hand_marks[step] = current.hand_marks[step] | updated
            marking.author, marking.reason = author, "The rubric was changed."
            markings.save(markings.scored(marking))
            changed.append(submission)
    return changed


def _carried(line: Line, old: Rubric, given: Sequence[float]) -> float:
    if line.was is None or not (most := old[line.was][1]):
        return 0
    return given[line.was] if most == line.points else given[line.was] / most * line.points


def _in_words(rubric: Rubric) -> str:
    return "; ".join(f"{criterion} ({points:g})" for criterion, points in rubric) or "none"
