from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.decorators import action

from grader.api import idempotency
from grader.api.resource import INSTRUCTOR, MEMBER, STAFF, STUDENT, Resource, listing, named, operation
from grader.api.resources import reach
from grader.api.resources.submission_shapes import (
    DraftChoice,
    HandMark,
    MarkingRecord,
    NewOverride,
    NewSubmission,
    OverrideRemoval,
    SubmissionSerializer,
)
from grader.api.resources.variants import checked_answers
from grader.api.shapes import Filters, Id
from grader.assignments import tasks
from grader.assignments.models import Submission
from grader.assignments.services import marks, unsent_drafts
from grader.assignments.services.submissions import submit
from grader.review.selectors import WORKLISTS


class SubmissionFilters(Filters):
    assignment = Id(source="variant__question__assignment")
    question = Id(source="variant__question")
    variant = Id()
    enrollment = Id(source="variant__enrollment")
    external_id = serializers.CharField(source="variant__enrollment__external_id")
    status = serializers.ChoiceField(Submission.Status.choices)
    queue = serializers.ChoiceField(list(WORKLISTS), help_text="One list of the marking queue. For staff.")


class Submissions(Resource):
    def rows(self) -> QuerySet[Submission]:
        submissions = self.own(marks.with_context(), "variant__enrollment")
        if not self.viewer.is_staff:
            submissions = submissions.filter(variant__question__assignment__in=reach.assignments(self.viewer))
        return submissions.prefetch_related("variant__enrollment__extensions")

    @listing(MEMBER, SubmissionSerializer, SubmissionFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List submissions."""
        if queue := filters.pop("queue", None):
            if not self.viewer.is_staff:
                raise ValidationError({"queue": "The marking queue is for staff."})
            filters["pk__in"] = WORKLISTS[queue].find(self.course).values("pk")
        return self.rows().filter(**filters)

    @operation(STUDENT, NewSubmission, SubmissionSerializer, 202, keeps_own_key=True)
    def create(self, body: dict[str, Any]) -> Submission:
        """Submit answers.

        Poll the address in `Location` until `status` is no longer `pending`.
        Answers that cannot be read are refused, and use no try.
        """
        now, key = self.received_at, idempotency.key_of(self.request)
        variant = named(
            reach.variants(self.viewer, questions__variants=body["variant"]), "variant", body["variant"]
        )
        answers = checked_answers(variant, body)
        try:
            return submit(
                variant, answers, written=body.get("written", ""), idempotency_key=key, received_at=now
            )
        except ValidationError as error:
            if not hasattr(error, "error_dict"):
                raise
            by_field = error.message_dict.items()
            raise ValidationError(
                {f"answers.{name}" if name in answers else name: faults for name, faults in by_field}
            ) from None

    @action(["POST"], detail=False, url_path="from-draft")
    @operation(INSTRUCTOR, DraftChoice, SubmissionSerializer, 202)
    def from_draft(self, body: dict[str, Any]) -> Submission:
        """Hand in a draft that was not submitted when its student's time ended."""
        variant = named(reach.variants(self.viewer), "variant", body["variant"])
        return unsent_drafts.accept(variant, self.viewer.user, body.get("stamp", ""))

    @operation(MEMBER, gives=SubmissionSerializer)
    def retrieve(self) -> Submission:
        """Read a submission.

        A student gets as much of its marking as the assignment shows them now.
        """
        return self.row()

    @action(["GET"], detail=True)
    @listing(STAFF, MarkingRecord)
    def markings(self, filters: dict[str, Any]) -> Any:
        """List every marking that a submission has had."""
        return self.row().markings.select_related("author")

    @action(["POST"], detail=True)
    @operation(STAFF, NewOverride, SubmissionSerializer)
    def override(self, body: dict[str, Any]) -> Submission:
        """Override the credit of one step."""
        marks.override(self.row(), author=self.viewer.user, **body)
        return self.row()

    @action(["POST"], detail=True, url_path="remove-override")
    @operation(STAFF, OverrideRemoval, SubmissionSerializer)
    def remove_override(self, body: dict[str, Any]) -> Submission:
        """Give an overridden step the marker's credit again."""
        marks.remove_override(self.row(), body["step"], self.viewer.user, body.get("reason", ""))
        return self.row()

    @action(["POST"], detail=True, url_path="hand-mark")
    @operation(STAFF, HandMark, SubmissionSerializer)
    def hand_mark(self, body: dict[str, Any]) -> Submission:
        """Mark the written part."""
        submission = self.row()
        if ("credit" in body) == ("rubric" in body):
            raise ValidationError({"credit": "Give either credit or rubric."})
        if "rubric" in body:
            body["credit"] = _rubric_credit(submission, body["rubric"])
        marks.mark_written(submission, author=self.viewer.user, **body)
        return self.row()

    @action(["POST"], detail=True)
    @operation(STAFF, gives=SubmissionSerializer, status=202)
    def retry(self) -> Submission:
        """Send a submission that was set aside back to the marker."""
        tasks.retry(self.row())
        return self.row()


def _rubric_credit(submission: Submission, given: list[float]) -> float:
    written = submission.variant.question.template.template.written
    most = [points for _, points in written.rubric] if written else []
    if not sum(most):
        raise ValidationError({"rubric": "This question has no rubric."})
    if len(given) != len(most) or any(points > limit for points, limit in zip(given, most, strict=True)):
        limits = ", ".join(f"{limit:g}" for limit in most)
        raise ValidationError({"rubric": f"Give points for each criterion, of at most {limits}."})
    return min(1, sum(given) / sum(most))
