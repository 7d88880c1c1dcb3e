from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.resources.problems import StepMark
from grader.api.resources.variant_shapes import Answers
from grader.api.shapes import Id, Number, RowShape, Shape, text, text_by_name
from grader.assignments.models import Feedback, Marking, Submission
from grader.assignments.policy import Terms, standing_of
from grader.assignments.services.grades import points_for
from grader.assignments.services.solutions import feedback_for


class NewSubmission(Answers):
    variant = Id()


class NewOverride(Shape):
    step = serializers.CharField()
    credit = Number(min_value=0, max_value=1)
    reason = serializers.CharField(max_length=5000, help_text="The student sees it.")


class OverrideRemoval(Shape):
    step = serializers.CharField()
    reason = text(max_length=5000)


class DraftChoice(Shape):
    variant = Id()
    stamp = text(help_text="The unsent draft's. If it is sent, a draft that has changed since is refused.")


class HandMark(Shape):
    credit = Number(min_value=0, max_value=1, required=False)
    rubric = serializers.ListField(
        child=Number(min_value=0), required=False, help_text="Points by criterion, in place of `credit`."
    )
    comment = text(max_length=5000)


class Override(Shape):
    credit = serializers.FloatField()
    reason = text()


class MarkingSerializer(RowShape):
    steps = serializers.DictField(child=StepMark())
    overrides = serializers.DictField(child=Override())
    written_rubric = serializers.ListField(child=serializers.FloatField())

    class Meta:
        model = Marking
        fields = ["steps", "overrides", "is_held", "written_credit", "written_rubric", "written_comment"]


class MarkingRecord(MarkingSerializer):
    author = serializers.CharField(allow_null=True)

    class Meta(MarkingSerializer.Meta):
        fields = ["id", "score", *MarkingSerializer.Meta.fields, "source", "author", "reason", "created_at"]


class SubmissionSerializer(RowShape):
    assignment = serializers.IntegerField(source="variant.question.assignment_id")
    question = serializers.IntegerField(source="variant.question_id")
    enrollment = serializers.IntegerField(source="variant.enrollment_id")
    answers = text_by_name()
    is_late = serializers.SerializerMethodField()
    score = serializers.SerializerMethodField(help_text="From 0 to 1. Null while unmarked or hidden.")
    points = serializers.SerializerMethodField(help_text="After any late penalty.")
    marking = serializers.SerializerMethodField(help_text="Null while unmarked or hidden.")
    failure = serializers.SerializerMethodField(help_text="Why it was set aside. For staff.")

    class Meta:
        model = Submission
        fields = [
            *("id", "assignment", "question", "enrollment", "variant", "number", "answers", "written"),
            *("received_at", "is_late", "uses_try", "status", "score", "points", "marking", "failure"),
        ]

    def get_is_late(self, submission: Submission) -> bool:
        return _deadlines(submission).is_late(submission.received_at)

    def get_score(self, submission: Submission) -> float | None:
        marking = submission.current
        return marking.score if marking and self._feedback(submission) != Feedback.NONE else None

    def get_points(self, submission: Submission) -> float | None:
        if (score := self.get_score(submission)) is None:
            return None
        return points_for(_deadlines(submission), submission.variant.question, submission.received_at, score)

    @extend_schema_field(MarkingSerializer(allow_null=True))
    def get_marking(self, submission: Submission) -> Any:
        is_shown = submission.current and self._feedback(submission) == Feedback.STEPS
        return MarkingSerializer(submission.current).data if is_shown else None

    def get_failure(self, submission: Submission) -> str:
        return submission.failure if self.viewer.is_staff else ""

    def _feedback(self, submission: Submission) -> str:
        if self.viewer.is_staff:
            return Feedback.STEPS
        by_variant = self.context.setdefault("feedback", {})  # type: ignore[attr-defined]
        if submission.variant_id not in by_variant:
            by_variant[submission.variant_id] = feedback_for(standing_of(submission.variant))
        return by_variant[submission.variant_id]


def _deadlines(submission: Submission) -> Terms:
    """From extensions that a list fetches once for the whole page."""
    assignment, extensions = submission.variant.question.assignment, submission.variant.enrollment.extensions
    return Terms(
        assignment, next((each for each in extensions.all() if each.assignment_id == assignment.pk), None)
    )
