from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    Rows,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    BoundedListField,
    FiniteFloatField,
    IdField,
    TextByNameField,
    TextField,
)
from grader.api.serializers.problems import StepMarkSerializer
from grader.api.serializers.variants import AnswersSerializer
from grader.assignments.models import Feedback, Marking, Submission
from grader.assignments.policy import Terms, standing_of
from grader.assignments.services.grades import points_for
from grader.assignments.visibility import feedback_for
from grader.review.selectors import WORKLISTS


class NewSubmissionSerializer(AnswersSerializer):
    variant = IdField()


class NewOverrideSerializer(StrictSerializer):
    step = serializers.CharField()
    credit = FiniteFloatField(min_value=0, max_value=1)
    reason = serializers.CharField(max_length=5000, help_text="The student sees it.")


class OverrideRemovalSerializer(StrictSerializer):
    step = serializers.CharField()
    reason = TextField(max_length=5000)


class DraftChoiceSerializer(StrictSerializer):
    variant = IdField()
    stamp = TextField(
        help_text="The unsent draft's. If it is sent, a draft that has changed since is refused."
    )


class HandMarkSerializer(StrictSerializer):
    credit = FiniteFloatField(min_value=0, max_value=1, required=False)
    rubric = BoundedListField(
        child=FiniteFloatField(min_value=0),
        required=False,
        help_text="Points by criterion, in place of `credit`.",
    )
    comment = TextField(max_length=5000)


class OverrideSerializer(StrictSerializer):
    credit = serializers.FloatField()
    reason = TextField()


class MarkingSerializer(StrictModelSerializer):
    steps = serializers.DictField(child=StepMarkSerializer())
    overrides = serializers.DictField(child=OverrideSerializer())
    written_rubric = serializers.ListField(child=serializers.FloatField())

    class Meta:
        model = Marking
        fields = ["steps", "overrides", "is_held", "written_credit", "written_rubric", "written_comment"]


class MarkingRecordSerializer(MarkingSerializer):
    author = serializers.CharField(allow_null=True)

    class Meta(MarkingSerializer.Meta):
        fields = ["id", "score", *MarkingSerializer.Meta.fields, "source", "author", "reason", "created_at"]


class SubmissionSerializer(StrictModelSerializer):
    assignment = serializers.IntegerField(source="variant.question.assignment_id")
    question = serializers.IntegerField(source="variant.question_id")
    enrollment = serializers.IntegerField(source="variant.enrollment_id")
    answers = TextByNameField()
    is_late = serializers.SerializerMethodField()
    score = serializers.SerializerMethodField(help_text="From 0 to 1. Null while unmarked or hidden.")
    points = serializers.SerializerMethodField(help_text="After any late penalty.")
    marking = serializers.SerializerMethodField(help_text="Null while unmarked or hidden.")
    failure = serializers.SerializerMethodField(help_text="Why it was set aside. For staff.")

    class Meta:
        model = Submission
        fields = [
            "id",
            "assignment",
            "question",
            "enrollment",
            "variant",
            "number",
            "answers",
            "written",
            "received_at",
            "is_late",
            "uses_try",
            "status",
            "score",
            "points",
            "marking",
            "failure",
            "is_automatic",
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


class SubmissionFilterSerializer(FilterSerializer):
    assignment = IdField(source="variant__question__assignment")
    question = IdField(source="variant__question")
    variant = IdField()
    enrollment = IdField(source="variant__enrollment")
    external_id = serializers.CharField(source="variant__enrollment__external_id")
    status = serializers.ChoiceField(Submission.Status.choices)
    queue = serializers.ChoiceField(list(WORKLISTS), help_text="One list of the marking queue. For staff.")

    def filter_queue(self, submissions: Rows, queue: str) -> Rows:
        if not self.viewer.is_staff:
            raise serializers.ValidationError({"queue": "The marking queue is for staff."})
        return submissions.filter(pk__in=WORKLISTS[queue].find(self.viewer.course).values("pk"))
