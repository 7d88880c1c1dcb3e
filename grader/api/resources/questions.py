from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from rest_framework import serializers

from grader.api.errors import within
from grader.api.resource import INSTRUCTOR, MEMBER, Resource, listing, named, operation
from grader.api.resources import reach
from grader.api.shapes import Filters, Id, Number, RowShape, Shape, weights
from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.services import assignments
from grader.bank import selectors
from grader.bank.services import uses
from grader.courses.models import Course


class QuestionChoice(Shape):
    template = serializers.CharField(help_text="The key of a template in the course's bank.")
    points = Number(min_value=0, max_value=1000, required=False)
    weights = weights(help_text="By step, in place of the template's.")


class NewQuestion(QuestionChoice):
    assignment = Id()


class QuestionSerializer(RowShape):
    title = serializers.CharField()
    kind = serializers.CharField(source="template.kind")
    pool = serializers.CharField(source="pool.name", allow_null=True)
    weights = serializers.SerializerMethodField()

    class Meta:
        model = AssignedQuestion
        fields = ["id", "assignment", "title", "kind", "position", "points", "pool", "weights", "is_dropped"]

    def get_weights(self, question: AssignedQuestion) -> dict[str, float]:
        return assignments.step_weights(question)


class QuestionFilters(Filters):
    assignment = Id()


def add_question(assignment: Assignment, template: str, **details: Any) -> AssignedQuestion:
    return assignments.add_question(assignment, _listing(assignment.course, template).version(), **details)


def _listing(course: Course, key: str) -> selectors.Listing:
    try:
        return selectors.find(course, key)
    except selectors.NotInBank as error:
        raise ValidationError({"template": str(error)}) from None


class Questions(Resource):
    def rows(self) -> QuerySet[AssignedQuestion]:
        return reach.questions(self.viewer, questions=self.kwargs["id"])

    @listing(MEMBER, QuestionSerializer, QuestionFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List the questions of assignments.

        A student gets those drawn for them, and in a timed assignment only once they have started.
        """
        people_filter = {"pk": filters["assignment"]} if filters else {}
        return reach.questions(self.viewer, **people_filter).filter(**filters)

    @operation(INSTRUCTOR, NewQuestion, QuestionSerializer, 201)
    def create(self, body: dict[str, Any]) -> AssignedQuestion:
        """Add a question to an assignment."""
        return add_question(
            named(reach.assignments(self.viewer), "assignment", body.pop("assignment")), **body
        )

    @operation(MEMBER, gives=QuestionSerializer)
    def retrieve(self) -> AssignedQuestion:
        """Read a question."""
        return self.row()

    @operation(INSTRUCTOR, QuestionChoice, QuestionSerializer)
    @transaction.atomic
    def partial_update(self, body: dict[str, Any]) -> AssignedQuestion:
        """Change a question.

        Naming its `template` again brings it up to that template's newest version.
        """
        question = self.row()
        if "template" in body:
            newest = _listing(self.course, body["template"])
            if not uses.uses_of(self.course, newest).filter(pk=question.pk).exists():
                raise ValidationError(
                    {"template": "The question is from another template. Add a new question."}
                )
            with within("template"):
                uses.take_newest(question, newest)
        if "weights" in body:
            assignments.set_weights(question, body["weights"])
        if "points" in body:
            _set_points(question, body["points"])
        return self.row()

    @operation(INSTRUCTOR)
    def destroy(self) -> None:
        """Remove a question.

        Once work is handed in, drop it through a regrade.
        """
        assignments.remove_question(self.row())


def _set_points(question: AssignedQuestion, points: float) -> None:
    assignment = question.assignment
    placings = [
        assignments.Placing(
            each,
            each.position,
            points if each == question else each.points,
            each.pool.name if each.pool else "",
        )
        for each in assignment.questions.select_related("pool")
    ]
    assignments.arrange(assignment, placings, dict(assignment.pools.values_list("name", "draw")))
