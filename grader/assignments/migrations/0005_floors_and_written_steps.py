"""Turn each grade's floor into a row, and each written part's mark into that of a step. No grade changes."""

import json
from collections import Counter
from typing import Any

from django.db import migrations


def make_floors(apps: Any, schema_editor: object) -> None:
    grades = apps.get_model("assignments", "Grade").objects.filter(floor__gt=0)
    for grade in grades.select_related("assignment").iterator():
        out_of = max(grade.out_of, _full_points(grade.assignment))
        grade.assignment.adjustments.create(
            enrollment_id=grade.enrollment_id,
            kind="floor",
            points=round(grade.floor * out_of, 2),
            out_of=out_of,
            tries=_tries(apps, grade),
            created_at=grade.changed_at,
        )
        if grade.points > round(sum(part["points"] for part in grade.questions.values()), 2):
            grades.filter(pk=grade.pk).update(basis="floor")


def _full_points(assignment: Any) -> float:
    total = 0.0
    drawn: Counter[int | None] = Counter()
    for question in assignment.questions.filter(is_dropped=False).select_related("pool"):
        drawn[question.pool_id] += 1
        if question.pool is None or drawn[question.pool_id] <= question.pool.draw:
            total += question.points
    return round(total, 2)


def _tries(apps: Any, grade: Any) -> dict[str, list[float]]:
    assignment = grade.assignment
    due_at = assignment.due_at or assignment.closes_at
    extension = assignment.extensions.filter(enrollment=grade.enrollment_id).first()
    if due_at and extension and extension.due_at:
        due_at = max(due_at, extension.due_at)
    marked = apps.get_model("assignments", "Submission").objects.filter(
        variant__enrollment=grade.enrollment_id,
        variant__question__assignment=assignment,
        current__isnull=False,
    )
    tries = {}
    for pk, received_at, score, points in marked.values_list(
        "pk", "received_at", "current__score", "variant__question__points"
    ):
        is_late = due_at is not None and received_at > due_at
        tries[str(pk)] = [score, points * assignment.late_credit if is_late else points]
    return tries


def make_written_steps(apps: Any, schema_editor: object) -> None:
    markings = apps.get_model("assignments", "Marking").objects
    for template in apps.get_model("questions", "QuestionTemplate").objects.iterator():
        part = json.loads(template.document).get("written")
        if not part:
            continue
        theirs = markings.filter(submission__variant__question__template=template)
        for marking in list(theirs.select_related("submission")):
            _add_step(marking, float(part.get("weight", 1)))
            marking.save(update_fields=["steps", "hand_marks", "awaits_staff"])


def _add_step(marking: Any, weight: float) -> None:
    credit = marking.written_credit
    if credit is None:
        verdict = "pending" if marking.submission.written else "blank"
    else:
        verdict = {0: "incorrect", 1: "correct"}.get(credit, "partial")
        marking.hand_marks = {
            "written": {
                "credit": credit,
                "rubric": marking.written_rubric,
                "comment": marking.written_comment,
            }
        }
    marking.awaits_staff = verdict == "pending"
    marking.steps["written"] = {
        "verdict": verdict,
        "credit": credit or 0.0,
        "weight": weight,
        "read_as": "",
        "feedback": "",
        "mistake": None,
        "is_written": True,
    }


class Migration(migrations.Migration):
    dependencies = [("assignments", "0004_adjustments_and_sittings"), ("questions", "0001_initial")]

    # Going back is only for emptying a database that a backup is to be restored into.
    operations = [
        migrations.RunPython(make_floors, migrations.RunPython.noop),
        migrations.RunPython(make_written_steps, migrations.RunPython.noop),
    ]
