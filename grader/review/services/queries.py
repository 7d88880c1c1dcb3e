"""A student queries a mark, and staff reply."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Submission, Variant
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.review.models import Query

LONGEST = 5000


def refusal(variant: Variant) -> str:
    """Why the student cannot send a query now; empty if they can."""
    if variant.queries.filter(replied_at=None).exists():
        return "Your query is waiting for a reply. You can send another once it has one."
    if _last_marked(variant) is None:
        return "There is no mark to query yet."
    return ""


def ask(variant: Variant, text: str) -> Query:
    with lock_student_work(variant.enrollment_id):
        submission, reason = _last_marked(variant), refusal(variant)
        if reason or submission is None:
            raise ValidationError(reason)
        return variant.queries.create(submission=submission, text=_checked("text", text))


def reply(query: Query, text: str, author: User) -> None:
    unanswered = Query.objects.filter(pk=query.pk, replied_at=None)
    if not unanswered.update(reply=_checked("reply", text), replied_by=author, replied_at=timezone.now()):
        raise ValidationError("This query has been answered already, so your reply was not sent.")


def _last_marked(variant: Variant) -> Submission | None:
    return variant.submissions.exclude(status=Submission.Status.PENDING).last()


def _checked(field: str, text: str) -> str:
    text = storable(text).strip()
    if not 0 < len(text) <= LONGEST:
        raise ValidationError({field: f"Write between 1 and {LONGEST:,} characters."})
    return text
