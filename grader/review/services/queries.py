"""A student queries a mark, and staff reply."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Feedback, Submission, Variant
from grader.assignments.policy import standing_of
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.courses.services.notices import notify
from grader.review.models import Query

LONGEST = 5000


def refusal(variant: Variant) -> str:
    """Why the student cannot send a query now; empty if they can."""
    if variant.queries.filter(replied_at=None).exists():
        return "Your query is waiting for a reply. You can send another once it has one."
    if not variant.submissions.exclude(status=Submission.Status.PENDING).exists():
        return "There is no mark to query yet."
    return ""


def usual_submission(variant: Variant) -> Submission | None:
    """The try that counts, since only a change to it moves the grade. While that is hidden, the last."""
    marked = variant.submissions.exclude(status=Submission.Status.PENDING)
    grade = variant.enrollment.grades.filter(assignment=variant.question.assignment_id).first()
    if grade is None or standing_of(variant).feedback == Feedback.NONE:
        return marked.last()
    counted = grade.questions.get(str(variant.question_id), {}).get("submission")
    return marked.filter(pk=counted).first() or marked.last()


def ask(variant: Variant, text: str, submission: Submission | None = None) -> Query:
    with lock_student_work(variant.enrollment_id):
        submission, reason = submission or usual_submission(variant), refusal(variant)
        if reason or submission is None:
            raise ValidationError(reason)
        if submission.variant_id != variant.pk or submission.status == Submission.Status.PENDING:
            raise ValidationError({"submission": "Choose a submission to this variant that has been marked."})
        return variant.queries.create(submission=submission, text=_checked("text", text))


@transaction.atomic
def reply(query: Query, text: str, author: User, seen: int | None = None) -> None:
    """`seen` is the query that the reply was written to, where the page may have been left open."""
    text = _checked("reply", text)
    if seen not in (None, query.pk):
        raise ValidationError(
            "That query has been answered already, and the student has sent another. Read it first.",
            code="conflict",
        )
    unanswered = Query.objects.filter(pk=query.pk, replied_at=None)
    if not unanswered.update(reply=text, replied_by=author, replied_at=timezone.now()):
        raise ValidationError("This query has been answered already, so your reply was not sent.")
    variant = query.variant
    question, student = variant.question, variant.enrollment
    notify(
        student,
        f"A reply to your query on {question.assignment.title}",
        f"{author.name or 'Staff'} replied to your query on “{question.title}”:\n\n{text}",
        reverse("review:query", args=[student.course.slug, variant.pk]),
    )


def _checked(field: str, text: str) -> str:
    text = storable(text).strip()
    if not 0 < len(text) <= LONGEST:
        raise ValidationError({field: f"Write between 1 and {LONGEST:,} characters."})
    return text
