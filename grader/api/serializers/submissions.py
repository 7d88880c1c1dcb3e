from functools import cached_property

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.attachments import AttachedFilesField
from grader.api.serializers.base import (
    Data,
    FilterSerializer,
    Rows,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    IdField,
    StoredAnswersField,
    TextByNameField,
    TextField,
)
from grader.api.serializers.markings import MarkingSerializer
from grader.api.serializers.variants import AnswersSerializer
from grader.assignments.models import Feedback, Submission
from grader.assignments.policy import Terms, standing_of, terms_of_class
from grader.assignments.scoring import points_for
from grader.assignments.visibility import feedback_for
from grader.review.selectors import WORKLISTS


class NewSubmissionSerializer(AnswersSerializer):
    variant = IdField()
    includes_draft = serializers.BooleanField(
        required=False, help_text="Take the steps that are left out from the draft."
    )


class PaperAnswersSerializer(StrictSerializer):
    variant = IdField()
    answers = TextByNameField()


class DraftChoiceSerializer(StrictSerializer):
    variant = IdField()
    stamp = TextField(
        help_text="The unsent draft's. If it is sent, a draft that has changed since is refused."
    )


class SubmissionSerializer(StrictModelSerializer):
    assignment = serializers.IntegerField(source="variant.question.assignment_id")
    question = serializers.IntegerField(source="variant.question_id")
    enrollment = serializers.IntegerField(source="variant.enrollment_id")
    answers = StoredAnswersField()
    written = TextField()
    attachments = AttachedFilesField()
    hint_costs = serializers.DictField(child=serializers.FloatField(), help_text="By step.")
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
            "is_from_paper",
            "attachments",
            "hint_costs",
        ]

    def get_is_late(self, submission: Submission) -> bool:
        return self._terms(submission).is_late(submission.received_at)

    def get_score(self, submission: Submission) -> float | None:
        marking = submission.current
        return marking.score if marking and self._feedback(submission) != Feedback.NONE else None

    def get_points(self, submission: Submission) -> float | None:
        if (score := self.get_score(submission)) is None:
            return None
        return points_for(self._terms(submission), submission.variant.question, submission.received_at, score)

    @extend_schema_field(MarkingSerializer(allow_null=True))
    def get_marking(self, submission: Submission) -> Data | None:
        is_shown = submission.current and self._feedback(submission) == Feedback.STEPS
        return MarkingSerializer(submission.current).data if is_shown else None

    def get_failure(self, submission: Submission) -> str:
        return submission.failure if self.viewer.is_staff else ""

    def _terms(self, submission: Submission) -> Terms:
        return self._terms_of_page[
            submission.variant.question.assignment_id, submission.variant.enrollment_id
        ]

    @cached_property
    def _terms_of_page(self) -> dict[tuple[int, int], Terms]:
        page = self.parent.instance if self.parent else [self.instance]
        variants = [submission.variant for submission in page]  # type: ignore[union-attr]
        assignments = {variant.question.assignment for variant in variants}
        return terms_of_class(assignments, {variant.enrollment for variant in variants})

    def _feedback(self, submission: Submission) -> str:
        if self.viewer.is_staff:
            return Feedback.STEPS
        by_variant = self.context.setdefault("feedback", {})  # type: ignore[attr-defined]
        if submission.variant_id not in by_variant:
            by_variant[submission.variant_id] = feedback_for(standing_of(submission.variant))
        return by_variant[submission.variant_id]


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
