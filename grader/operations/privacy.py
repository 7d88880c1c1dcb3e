"""Everything held about one person: a copy for them, or its removal."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from django.core.exceptions import ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import models, transaction
from django.utils import timezone

from grader.accounts.lockouts import forget_failures
from grader.accounts.models import User
from grader.assignments.models import Assignment, Feedback, Variant
from grader.assignments.policy import standing_of
from grader.assignments.visibility import feedback_for
from grader.courses.models import Role
from grader.lti.services.members import keep_off_rosters

# Ways to sign in, which a copy must not hand on.
CREDENTIALS = {"courses.Link", "lti.Launch", "api.Token", "core.FormReceipt", "courses.AuditEntry"}
# A variant's givens may hold its answer, and a flag's `other` is a classmate's.
HIDDEN_FIELDS = {
    "password",
    "session_hash_alias",
    "problem",
    "problem_digest",
    "solution_digest",
    "digest",
    "other",
    "payload",
    "encrypted_body",
    "key",
}
# What would tell a student their marks before the assignment does, and the way from each to its assignment.
MARKS = {
    "assignments.Marking": "submission__variant__question__assignment",
    "assignments.Flag": "submission__variant__question__assignment",
    "assignments.Grade": "assignment",
    "api.Delivery": "grade__assignment",
    "api.GradeStamp": "grade__assignment",
    "lti.Delivery": "column__assignment",
    "review.Outcome": "regrade__assignment",
}
NAMED_BY_TITLE = {"course", "assignment", "question"}


def export_person(user: User) -> bytes:
    """As JSON, the rows that erasing would delete, less what is not yet theirs to see."""
    variants = Variant.objects.filter(enrollment__user=user)
    standings = {v.pk: standing_of(v) for v in variants.select_related("question__assignment", "enrollment")}
    withheld = {
        s.terms.assignment for s in standings.values() if s.submissions and feedback_for(s) != Feedback.STEPS
    }
    tables: dict[str, dict[Any, dict[str, Any]]] = defaultdict(dict)
    for row in _with_dependants(User.objects.filter(pk=user.pk), withheld):
        tables[row._meta.label_lower][row.pk] = _as_data(row)
    for pk, standing in standings.items():
        if standing.terms.shows_questions(standing.now):
            tables["assignments.variant"][pk]["statement_html"] = standing.variant.sheet.statement_html
        elif not standing.submissions:
            del tables["assignments.variant"][pk]
    export = {
        "exported_at": timezone.now(),
        "marks_not_yet_released": sorted(assignment.title for assignment in withheld),
        "records": {label: list(rows.values()) for label, rows in tables.items()},
    }
    return json.dumps(export, cls=DjangoJSONEncoder, ensure_ascii=False, indent=2).encode()


def check_erasable(user: User) -> None:
    if user.is_superuser or user.enrollments.filter(role=Role.INSTRUCTOR, is_active=True).exists():
        raise ValidationError(f"{user} is an instructor or an administrator. End those roles first.")


@transaction.atomic
def erase_person(user: User) -> None:
    check_erasable(user)
    forget_failures(user)
    keep_off_rosters(user)
    user.delete()


def _with_dependants(rows: models.QuerySet[Any], withheld: set[Assignment]) -> Iterator[models.Model]:
    if way_to_assignment := MARKS.get(rows.model._meta.label):
        rows = rows.exclude(**{f"{way_to_assignment}__in": withheld})
    yield from rows.order_by("pk")
    for relation in rows.model._meta.get_fields(include_hidden=True):
        cascades = isinstance(relation, models.ManyToOneRel) and relation.on_delete is models.CASCADE
        if cascades and relation.related_model._meta.label not in CREDENTIALS:
            dependants = relation.related_model._base_manager.filter(**{f"{relation.field.name}__in": rows})
            yield from _with_dependants(dependants, withheld)


def _as_data(row: models.Model) -> dict[str, Any]:
    return {
        field.name: str(getattr(row, field.name))
        if field.name in NAMED_BY_TITLE
        else field.value_from_object(row)
        for field in row._meta.concrete_fields
        if field.name not in HIDDEN_FIELDS
    }


def find_person(email_or_number: str) -> User:
    """Someone who only ever came from a learning platform has no email, so an account number also serves."""
    text = email_or_number.strip().lower()
    match = {"pk": int(text)} if text.isdecimal() else {"email": text}
    if user := User.objects.filter(**match).first():
        return user
    raise ValidationError(f"No account has the email or number {email_or_number!r}.")
