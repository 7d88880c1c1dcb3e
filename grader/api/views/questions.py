from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.errors import within
from grader.api.permissions import IsMember, IsStaff
from grader.api.serializers.questions import (
    NewQuestionSerializer,
    QuestionChoiceSerializer,
    QuestionFilterSerializer,
    QuestionSerializer,
    RubricChangeSerializer,
    WrittenPartsSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments import visibility
from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.services import assigned_questions, rubrics
from grader.bank import selectors
from grader.bank.services import uses
from grader.courses.models import Course


class QuestionViewSet(CourseScopedViewSet):
    serializer_class = QuestionSerializer
    filter_serializer_class = QuestionFilterSerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}

    def get_queryset(self) -> QuerySet[AssignedQuestion]:
        if self.detail:
            return visibility.visible_questions(self.viewer, questions=self.kwargs["pk"])
        if "assignment" in self.filters:
            return visibility.visible_questions(self.viewer, pk=self.filters["assignment"])
        return visibility.visible_questions(self.viewer)

    def list(self, request: Request) -> Response:
        """List the questions of assignments.

        A student gets those drawn for them, and in a timed assignment only once they have started.
        """
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewQuestionSerializer)
    def create(self, request: Request) -> Response:
        """Add a question to an assignment."""
        body = self.validated(NewQuestionSerializer)
        assignment = get_related(self.course.assignments.all(), "assignment", body.pop("assignment"))
        return self.respond(add_question(assignment, **body))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a question."""
        return self.respond(self.get_object())

    @extend_schema(request=QuestionChoiceSerializer)
    @transaction.atomic
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change a question.

        Naming its `template` again brings it up to that template's newest version.
        """
        body = self.validated(QuestionChoiceSerializer)
        question = self.get_object()
        if "template" in body:
            newest = _find_template(self.course, body["template"])
            with within("template"):
                uses.take_newest(question, newest)
        if "weights" in body:
            assigned_questions.set_weights(question, body["weights"])
        if "points" in body:
            assigned_questions.set_points(question, body["points"])
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Remove a question.

        Once work is handed in, drop it through a regrade.
        """
        assigned_questions.remove_question(self.get_object())
        return Response(status=204)

    @extend_schema(request=RubricChangeSerializer)
    @action(["PUT"], detail=True, permission_classes=[IsStaff], serializer_class=WrittenPartsSerializer)
    def rubric(self, request: Request, pk: int) -> Response:
        """Replace a written step's rubric, which updates everyone who was marked by it."""
        question = self.get_object()
        body = self.validated(RubricChangeSerializer)
        lines = [rubrics.Line(**line) for line in body["lines"]]
        rubrics.edit(question, body.get("step"), lines, self.viewer.user)
        return self.respond(question)

    @action(
        ["GET"],
        detail=True,
        url_path="written-parts",
        permission_classes=[IsStaff],
        serializer_class=WrittenPartsSerializer,
    )
    def written_parts(self, request: Request, pk: int) -> Response:
        """Read each written step's rubric, and the comments that staff have used on it."""
        return self.respond(self.get_object())

    @action(["POST"], detail=True, url_path="count-again")
    def count_again(self, request: Request, pk: int) -> Response:
        """Count a question that was copied from a term in which it was dropped."""
        assigned_questions.count_again(self.get_object())
        return self.respond(self.get_object())


def add_question(assignment: Assignment, template: str, **details: Any) -> AssignedQuestion:
    version = _find_template(assignment.course, template).version()
    return assigned_questions.add_question(assignment, version, **details)


def _find_template(course: Course, key: str) -> selectors.Listing:
    try:
        return selectors.find(course, key)
    except selectors.NotInBank as error:
        raise ValidationError({"template": str(error)}) from None
