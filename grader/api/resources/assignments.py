from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action

from grader.api.errors import within
from grader.api.resource import INSTRUCTOR, MEMBER, STAFF, STUDENT, Resource, listing, operation
from grader.api.resources import reach
from grader.api.resources.insight_shapes import Insight, InsightFilters
from grader.api.resources.questions import QuestionChoice, add_question
from grader.api.shapes import Filters, Id, Moment, Number, RowShape, Shape, text
from grader.assignments.models import Assignment
from grader.assignments.policy import terms_for
from grader.assignments.services import assignments as assignment_services
from grader.assignments.services import sittings
from grader.assignments.services.unsent_drafts import unsent_in
from grader.insight.selectors import study


class AssignmentSettings(RowShape):
    class Meta:
        model = Assignment
        fields = [
            *("title", "instructions", "is_published", "is_practice"),
            *("opens_at", "due_at", "closes_at", "late_credit", "time_limit"),
            *("tries", "counted", "follow_through", "final_only", "feedback", "full_feedback", "solutions"),
        ]


class NewAssignment(AssignmentSettings):
    questions = serializers.ListField(child=QuestionChoice(), required=False, max_length=50)

    class Meta(AssignmentSettings.Meta):
        fields = [*AssignmentSettings.Meta.fields, "questions"]


class Terms(Shape):
    due_at = Moment(allow_null=True)
    closes_at = Moment(allow_null=True)
    minutes = serializers.IntegerField(allow_null=True)
    started_at = Moment(allow_null=True)
    ends_at = Moment(allow_null=True, help_text="The last moment to submit.")
    tries = serializers.IntegerField(allow_null=True)


class AssignmentSerializer(AssignmentSettings):
    out_of = serializers.SerializerMethodField()
    draws = serializers.SerializerMethodField(help_text="How many questions each pool gives a student.")
    terms = serializers.SerializerMethodField(help_text="A student's own, with their extension.")

    class Meta(AssignmentSettings.Meta):
        fields = ["id", *AssignmentSettings.Meta.fields, "out_of", "draws", "terms"]

    def get_out_of(self, assignment: Assignment) -> float:
        return sittings.full_points(assignment.questions.all())

    def get_draws(self, assignment: Assignment) -> dict[str, int]:
        return {each.pool.name: each.pool.draw for each in assignment.questions.all() if each.pool}

    @extend_schema_field(Terms(allow_null=True))
    def get_terms(self, assignment: Assignment) -> Any:
        return None if self.viewer.is_staff else Terms(terms_for(assignment, self.viewer)).data


class Placing(Shape):
    id = Id()
    points = Number(min_value=0, max_value=1000)
    pool = text(max_length=40)


class Arrangement(Shape):
    questions = Placing(many=True, help_text="Every question, in its new order.")
    draws = serializers.DictField(child=serializers.IntegerField(), required=False, help_text="By pool.")


class ReadyCourse(Shape):
    first_due = Moment()


class Drafts(Shape):
    assignments = AssignmentSerializer(many=True)


class UnsentDraft(Shape):
    variant = serializers.IntegerField(source="standing.variant.pk")
    enrollment = serializers.IntegerField(source="standing.variant.enrollment_id")
    stamp = serializers.CharField(help_text="Send it to `submissions/from-draft/`.")
    saved_at = Moment()
    ended_at = Moment(help_text="When the student's time ended.")


class AssignmentFilters(Filters):
    is_published = serializers.BooleanField()
    is_practice = serializers.BooleanField()


class Assignments(Resource):
    def rows(self) -> QuerySet[Assignment]:
        return reach.assignments(self.viewer).prefetch_related("questions__pool")

    @listing(MEMBER, AssignmentSerializer, AssignmentFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List assignments.

        A student gets those that have opened.
        """
        return self.rows().filter(**filters)

    @operation(INSTRUCTOR, NewAssignment, AssignmentSerializer, 201)
    @transaction.atomic
    def create(self, body: dict[str, Any]) -> Assignment:
        """Make an assignment.

        It can be given its questions and published in the same request.
        """
        questions, is_published = body.pop("questions", []), body.pop("is_published", False)
        assignment = assignment_services.create_assignment(self.course, **body)
        for index, choice in enumerate(questions):
            with within("questions", index):
                add_question(assignment, **choice)
        return _published(assignment, is_published)

    @action(["POST"], detail=False)
    @operation(INSTRUCTOR, ReadyCourse, Drafts, 201)
    def ready(self, body: dict[str, Any]) -> Any:
        """Add the ready-made course, as drafts a week apart."""
        return {"assignments": assignment_services.add_ready_course(self.course, body["first_due"])}

    @operation(MEMBER, gives=AssignmentSerializer)
    def retrieve(self) -> Assignment:
        """Read an assignment."""
        return self.row()

    @operation(INSTRUCTOR, AssignmentSettings, AssignmentSerializer)
    @transaction.atomic
    def partial_update(self, body: dict[str, Any]) -> Assignment:
        """Change, publish or unpublish an assignment.

        Once work is handed in, what scores it changes only through a regrade.
        """
        assignment = self.row()
        is_published = body.pop("is_published", assignment.is_published)
        return _published(assignment_services.update_assignment(assignment, **body), is_published)

    @operation(INSTRUCTOR)
    def destroy(self) -> None:
        """Delete an assignment in which no work is handed in."""
        assignment_services.delete_assignment(self.row())

    @action(["PUT"], detail=True)
    @operation(INSTRUCTOR, Arrangement, AssignmentSerializer)
    def arrangement(self, body: dict[str, Any]) -> Assignment:
        """Set the order, points and pools of the questions."""
        assignment = self.row()
        questions = {question.pk: question for question in assignment.questions.all()}
        if sorted(each["id"] for each in body["questions"]) != sorted(questions):
            raise ValidationError({"questions": "List each of the assignment's questions once."})
        placings = [
            assignment_services.Placing(questions[each["id"]], position, each["points"], each.get("pool", ""))
            for position, each in enumerate(body["questions"])
        ]
        assignment_services.arrange(assignment, placings, body.get("draws", {}))
        return self.row()

    @action(["POST"], detail=True)
    @operation(STUDENT, gives=AssignmentSerializer)
    def start(self) -> Assignment:
        """Start the clock of a timed assignment."""
        assignment = self.row()
        sittings.start(assignment, self.viewer)
        return assignment

    @action(["GET"], detail=True, url_path="unsent-drafts")
    @listing(INSTRUCTOR, UnsentDraft)
    def unsent_drafts(self, filters: dict[str, Any]) -> Any:
        """List the drafts that were not submitted when their student's time ended."""
        return unsent_in(self.row())

    @action(["GET"], detail=True)
    @listing(STAFF, Insight, InsightFilters)
    def insight(self, filters: dict[str, Any]) -> Any:
        """List what the class's work says about each question."""
        return study(self.row(), latest=filters.get("tries") == "latest")


def _published(assignment: Assignment, is_published: bool) -> Assignment:
    if is_published != assignment.is_published:
        with within("is_published"):
            (assignment_services.publish if is_published else assignment_services.unpublish)(assignment)
    return assignment
