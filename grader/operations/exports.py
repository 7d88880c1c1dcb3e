"""A copy for one person of what is held about them, less what they may not see.

Every table that hangs on an account is named here, as exported or as withheld, and a test holds that.
A field is exported only if it is named too, so a new one that holds an answer or a private note stays in.
"""

import json
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments import visibility
from grader.assignments.models import Feedback, Marking, Submission, Variant
from grader.assignments.policy import is_released, standing_of
from grader.core.dependants import paths_to, rows_under
from grader.courses.models import Enrollment, Role
from grader.operations.backups import as_text


@dataclass(frozen=True)
class Table:
    fields: str
    # A row is exported if this attribute of it is in that set of `Sight`.
    seen_if: tuple[str, str] | None = None


OF_AN_ASSIGNMENT, OF_A_VARIANT = ("assignment_id", "assignments"), ("variant_id", "variants")
EXPORTED = {
    "accounts.user": Table(
        "email email_is_verified name last_login can_create_courses is_superuser is_active"
    ),
    "core.email": Table("address subject state created_at"),
    "courses.enrollment": Table(
        "course user role roster_name given_name surname section student_id external_id email is_active "
        "is_confirmed is_simulated"
    ),
    "assignments.accommodation": Table("enrollment time_factor granted_at"),
    "assignments.extension": Table(
        "assignment enrollment days opens_at due_at closes_at extra_minutes extra_tries granted_at",
        OF_AN_ASSIGNMENT,
    ),
    "assignments.sitting": Table("assignment enrollment started_at", OF_AN_ASSIGNMENT),
    "assignments.variant": Table(
        "question enrollment round hints draft draft_attachments draft_saved_at draft_conflicts "
        "timely_draft revealed_at created_at",
        ("pk", "variants"),
    ),
    "assignments.submission": Table(
        "variant number answers attachments received_at is_automatic is_from_paper hint_costs uses_try "
        "status current",
        OF_A_VARIANT,
    ),
    "assignments.attachment": Table(
        "variant step name content_type size pages content created_at", OF_A_VARIANT
    ),
    "assignments.unreadanswer": Table("variant step text error created_at", OF_A_VARIANT),
    "assignments.marking": Table("submission score created_at", ("pk", "scores")),
    "assignments.grade": Table(
        "assignment enrollment points out_of questions is_excused submitted_at changed_at", ("pk", "grades")
    ),
    "review.query": Table("variant submission text asked_at reply replied_at", OF_A_VARIANT),
    "lti.identity": Table("platform subject user"),
    "lti.member": Table("context enrollment subject is_active seen_at"),
    "sso.identity": Table("issuer subject user created_at"),
}
VERDICTS = ["steps", "overrides", "hand_marks", "is_held", "awaits_staff"]
WITHHELD = {
    *("core.formreceipt", "courses.link", "api.token", "api.receipt", "lti.launch"),  # Ways to get in.
    *("courses.auditentry", "assignments.adjustment", "assignments.flag", "review.outcome"),  # Staff's notes.
    *(
        "api.gradestamp",
        "api.releasewatch",
        "api.delivery",
        "lti.delivery",
    ),  # Copies of a grade, released or not.
}
NAMED_BY_TITLE = {"course", "assignment", "question"}


@dataclass
class Sight:
    """The keys of the rows that a student's pages would show them."""

    assignments: set[int] = field(default_factory=set)
    variants: set[int] = field(default_factory=set)
    statements: set[int] = field(default_factory=set)
    grades: set[int] = field(default_factory=set)
    scores: set[int | None] = field(default_factory=set)
    verdicts: set[int | None] = field(default_factory=set)
    unreleased: set[str] = field(default_factory=set)

    def add(self, student: Enrollment) -> None:
        student.role = Role.STUDENT  # Not saved. Staff see more, and that is not their own data.
        self.assignments.update(visibility.visible_assignments(student).values_list("pk", flat=True))
        self.statements.update(visibility.visible_variants(student).values_list("pk", flat=True))
        self.variants |= self.statements
        for submission in visibility.visible_submissions(student):
            self._add_submission(submission)
        for grade in student.grades.filter(assignment__in=self.assignments):
            if is_released(grade):
                self.grades.add(grade.pk)

    def _add_submission(self, submission: Submission) -> None:
        self.variants.add(submission.variant_id)
        feedback = visibility.feedback_for(standing_of(submission.variant))
        if feedback != Feedback.NONE:
            self.scores.add(submission.current_id)
        if feedback == Feedback.STEPS:
            self.verdicts.add(submission.current_id)
        else:
            self.unreleased.add(submission.variant.question.assignment.title)


class Encoder(DjangoJSONEncoder):
    def default(self, o: Any) -> Any:
        return as_text(o) if isinstance(o, bytes | memoryview) else super().default(o)


def export_person(user: User) -> bytes:
    sight = Sight()
    for enrollment in user.enrollments.select_related("course"):
        sight.add(enrollment)
    records = {}
    for model, paths in paths_to(User).items():
        if table := EXPORTED.get(model._meta.label_lower):
            rows = [row for row in rows_under(user, model, paths) if _is_seen(row, table, sight)]
            if rows:
                records[model._meta.label_lower] = [_as_data(row, table, sight) for row in rows]
    export = {
        "exported_at": timezone.now(),
        "marks_not_yet_released": sorted(sight.unreleased),
        "records": records,
    }
    return json.dumps(export, cls=Encoder, ensure_ascii=False, indent=2).encode()


def _is_seen(row: models.Model, table: Table, sight: Sight) -> bool:
    if table.seen_if is None:
        return True
    attribute, keys = table.seen_if
    return attrgetter(attribute)(row) in getattr(sight, keys)


def _as_data(row: models.Model, table: Table, sight: Sight) -> dict[str, Any]:
    names = ["id", *table.fields.split()]
    if isinstance(row, Marking) and row.pk in sight.verdicts:
        names += VERDICTS
    data = {name: row.serializable_value(name) for name in names}
    for name in NAMED_BY_TITLE & data.keys():
        data[name] = str(getattr(row, name))
    if isinstance(row, Variant) and row.pk in sight.statements:
        data["statement_html"] = row.sheet.statement_html
    return data
