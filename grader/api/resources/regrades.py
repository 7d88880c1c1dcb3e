from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.decorators import action

from grader.api.resource import INSTRUCTOR, STAFF, Resource, listing, named, operation
from grader.api.shapes import Filters, Id, Number, RowShape, Shape, weights
from grader.assignments.models import Assignment
from grader.assignments.services.assignments import SCORING_FIELDS
from grader.review.models import Outcome, Regrade
from grader.review.services import regrades


class Scoring(RowShape):
    class Meta:
        model = Assignment
        fields = SCORING_FIELDS


class QuestionChange(Shape):
    id = Id()
    points = Number(min_value=0, max_value=1000, required=False)
    weights = weights()
    is_dropped = serializers.BooleanField(required=False)


class NewRegrade(Shape):
    assignment = Id()
    reason = serializers.CharField(max_length=5000)
    settings = Scoring(required=False)
    questions = QuestionChange(many=True, required=False)


class Applying(Shape):
    never_lower = serializers.BooleanField(default=True)


class RegradeSerializer(RowShape):
    summary = serializers.ListField(child=serializers.CharField(), help_text="Each change, in words.")

    class Meta:
        model = Regrade
        fields = [
            "id",
            "assignment",
            "status",
            "reason",
            "summary",
            "never_lower",
            "created_at",
            "applied_at",
        ]


class OutcomeSerializer(RowShape):
    class Meta:
        model = Outcome
        fields = ["enrollment", "direction", "old_points", "old_out_of", "points", "out_of", "failures"]


class RegradeFilters(Filters):
    assignment = Id()
    status = serializers.ChoiceField(Regrade.Status.choices)


class OutcomeFilters(Filters):
    direction = serializers.ChoiceField(Outcome.Direction.choices)


class Regrades(Resource):
    def rows(self) -> QuerySet[Regrade]:
        return Regrade.objects.filter(assignment__course=self.course)

    @listing(STAFF, RegradeSerializer, RegradeFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List regrades."""
        return self.rows().filter(**filters)

    @operation(INSTRUCTOR, NewRegrade, RegradeSerializer, 202)
    def create(self, body: dict[str, Any]) -> Regrade:
        """Preview a regrade.

        Poll the address in `Location` until `status` is `previewed`. No grade changes until it is applied.
        """
        assignment = named(self.course.assignments.all(), "assignment", body["assignment"])
        changes = body.get("questions", [])
        questions = {change.pop("id"): change for change in changes}
        if len(questions) < len(changes):
            raise ValidationError({"questions": "List each question once."})
        return regrades.propose(assignment, self.viewer.user, body["reason"], body.get("settings"), questions)

    @operation(STAFF, gives=RegradeSerializer)
    def retrieve(self) -> Regrade:
        """Read a regrade."""
        return self.row()

    @action(["GET"], detail=True)
    @listing(STAFF, OutcomeSerializer, OutcomeFilters)
    def outcomes(self, filters: dict[str, Any]) -> Any:
        """List what a regrade would do, or did, to each student."""
        return self.row().current_outcomes().exclude(direction="").filter(**filters)

    @action(["POST"], detail=True)
    @operation(INSTRUCTOR, Applying, RegradeSerializer, 202)
    def apply(self, body: dict[str, Any]) -> Regrade:
        """Apply a previewed regrade."""
        regrades.apply(self.row(), self.viewer.user, **body)
        return self.row()

    @action(["POST"], detail=True)
    @operation(INSTRUCTOR, gives=RegradeSerializer)
    def discard(self) -> Regrade:
        """Discard a preview."""
        regrades.discard(self.row())
        return self.row()
