from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.errors import within
from grader.api.permissions import IsMember, IsStaff, IsStudent
from grader.api.serializers.assignments import (
    ArrangementSerializer,
    AssignmentFilterSerializer,
    AssignmentSerializer,
    AssignmentSettingsSerializer,
    DraftsSerializer,
    NewAssignmentSerializer,
    ReadyCourseSerializer,
    ReadyCourseSummarySerializer,
    SelectionSerializer,
    ShiftSerializer,
    StartSerializer,
    UnsentDraftSerializer,
)
from grader.api.serializers.base import Data, FilterSerializer
from grader.api.serializers.insight import InsightFilterSerializer, InsightSerializer
from grader.api.serializers.paper_copies import (
    CopyCodeSerializer,
    OpenedCopySerializer,
    PaperCopiesSerializer,
    PrintRunSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.api.views.questions import add_question
from grader.assignments import visibility
from grader.assignments.models import Assignment
from grader.assignments.services import assigned_questions, assignments, sittings
from grader.assignments.services.ready_courses import add_ready_course
from grader.assignments.services.unsent_drafts import unsent_in
from grader.gradebook.paper_copies import copy_for, spare_copies
from grader.gradebook.services import paper_codes, schemes
from grader.insight.selectors import study
from questions.sheet import ready_courses


class AssignmentViewSet(CourseScopedViewSet):
    serializer_class = AssignmentSerializer
    filter_serializer_class = AssignmentFilterSerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}

    def get_queryset(self) -> QuerySet[Assignment]:
        return (
            visibility.visible_assignments(self.viewer)
            .select_related("placement")
            .prefetch_related("questions__pool")
        )

    def keeps_receipt(self) -> bool:
        """A wrong password must stay counted, which a receipt's transaction would undo."""
        return self.action != "start"

    def list(self, request: Request) -> Response:
        """List assignments.

        A student gets those that have opened.
        """
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewAssignmentSerializer)
    @transaction.atomic
    def create(self, request: Request) -> Response:
        """Make an assignment.

        It can be given its questions and published in the same request.
        """
        body = self.validated(NewAssignmentSerializer)
        questions = body.pop("questions", [])
        is_published = body.pop("is_published", False)
        placement = self._pop_placement(body)
        assignment = assignments.create_assignment(self.course, **body)
        if placement:
            schemes.place(assignment, **placement)
        for index, choice in enumerate(questions):
            with within("questions", index):
                add_question(assignment, **choice)
        _set_published(assignment, is_published)
        return self.respond(assignment)

    @extend_schema(request=ReadyCourseSerializer)
    @action(["POST"], detail=False, serializer_class=DraftsSerializer, action_status=201)
    def ready(self, request: Request) -> Response:
        """Add a ready-made course, as drafts a week apart."""
        body = self.validated(ReadyCourseSerializer)
        return self.respond({"assignments": add_ready_course(self.course, **body)})

    @action(
        ["GET"],
        detail=False,
        url_path="ready-courses",
        serializer_class=ReadyCourseSummarySerializer,
        filter_serializer_class=FilterSerializer,
    )
    def list_ready(self, request: Request) -> Response:
        """List the ready-made courses."""
        return self.respond_with_page(
            [{"slug": slug, **vars(each)} for slug, each in ready_courses().items()]
        )

    @extend_schema(request=ShiftSerializer)
    @action(["POST"], detail=False, serializer_class=DraftsSerializer)
    def shift(self, request: Request) -> Response:
        """Move the times of many assignments by whole days: all or none."""
        body = self.validated(ShiftSerializer)
        assignments.shift_dates(self._selected(body), body["days"])
        return self.respond({"assignments": self._selected(body)})

    @extend_schema(request=SelectionSerializer)
    @action(["POST"], detail=False, url_path="delete-drafts", action_status=204)
    def delete_drafts(self, request: Request) -> Response:
        """Delete many unpublished assignments: all or none."""
        assignments.delete_drafts(self._selected(self.validated(SelectionSerializer)))
        return Response(status=204)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read an assignment."""
        return self.respond(self.get_object())

    @extend_schema(request=AssignmentSettingsSerializer)
    @transaction.atomic
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change, publish or unpublish an assignment.

        Once work is handed in, what scores it changes only through a regrade.
        """
        body = self.validated(AssignmentSettingsSerializer)
        assignment = self.get_object()
        is_published = body.pop("is_published", assignment.is_published)
        if placement := self._pop_placement(body):
            schemes.place(assignment, **placement)
        assignment = assignments.update_assignment(assignment, **body)
        _set_published(assignment, is_published)
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Delete an assignment in which no work is handed in."""
        assignments.delete_assignment(self.get_object())
        return Response(status=204)

    @extend_schema(request=ArrangementSerializer)
    @action(["PUT"], detail=True)
    def arrangement(self, request: Request, pk: int) -> Response:
        """Set the order, points and pools of the questions."""
        body = self.validated(ArrangementSerializer)
        assignment = self.get_object()
        questions = assignment.questions.in_bulk()
        placings = []
        for position, placing in enumerate(body["questions"]):
            if placing["id"] not in questions:
                raise ValidationError({"questions": "List each of the assignment's questions once."})
            question = questions[placing["id"]]
            placings.append(
                assigned_questions.Placing(question, position, placing["points"], placing.get("pool", ""))
            )
        assigned_questions.arrange(assignment, placings, body.get("draws", {}))
        return self.respond(self.get_object())

    @extend_schema(request=StartSerializer)
    @action(["POST"], detail=True, permission_classes=[IsStudent])
    def start(self, request: Request, pk: int) -> Response:
        """Start an assignment that has a time limit or a room password."""
        assignment = self.get_object()
        sittings.start(assignment, self.viewer, **self.validated(StartSerializer))
        return self.respond(assignment)

    @action(
        ["GET"],
        detail=True,
        url_path="unsent-drafts",
        serializer_class=UnsentDraftSerializer,
        filter_serializer_class=FilterSerializer,
    )
    def unsent_drafts(self, request: Request, pk: int) -> Response:
        """List the drafts that were not submitted when their student's time ended."""
        return self.respond_with_page(unsent_in(self.get_object()))

    @action(
        ["GET"],
        detail=True,
        permission_classes=[IsStaff],
        serializer_class=InsightSerializer,
        filter_serializer_class=InsightFilterSerializer,
    )
    def insight(self, request: Request, pk: int) -> Response:
        """List what the class's work says about each question."""
        is_latest = self.filters.get("tries") == "latest"
        by_student = self.filters.get("count") == "students"
        return self.respond_with_page(study(self.get_object(), latest=is_latest, by_student=by_student))

    @extend_schema(request=PrintRunSerializer)
    @action(
        ["POST"],
        detail=True,
        url_path="paper-copies",
        permission_classes=[IsStaff],
        serializer_class=PaperCopiesSerializer,
    )
    def paper_copies(self, request: Request, pk: int) -> Response:
        """Get copies to print, with their keys. The same request gives the same copies."""
        assignment = get_object_or_404(self.get_queryset(), pk=pk, is_practice=False)
        body = self.validated(PrintRunSerializer)
        students = self.course.enrollments.students()
        copies = [
            copy_for(assignment, get_related(students, "enrollments", each)) for each in body["enrollments"]
        ]
        return self.respond({"copies": copies + spare_copies(assignment, body["spare"])})

    @extend_schema(request=CopyCodeSerializer)
    @action(
        ["POST"],
        detail=True,
        url_path="open-copy",
        permission_classes=[IsStaff],
        serializer_class=OpenedCopySerializer,
    )
    def open_copy(self, request: Request, pk: int) -> Response:
        """Find the variants on a printed copy by its code, for `submissions/from-paper/`."""
        assignment = get_object_or_404(self.get_queryset(), pk=pk, is_practice=False)
        body = self.validated(CopyCodeSerializer)
        students = self.course.enrollments.students()
        if "student" in body:
            students = students.filter(pk=body["student"])
        return self.respond({"variants": paper_codes.open_copy(assignment, body["code"], students)})

    def _selected(self, body: Data) -> Sequence[Assignment]:
        return [
            get_related(self.get_queryset(), "assignments", pk) for pk in dict.fromkeys(body["assignments"])
        ]

    def _pop_placement(self, body: Data) -> Data:
        """What the gradebook keeps, apart from the assignment."""
        placement: Data = {name: body.pop(name) for name in ("category", "is_extra_credit") if name in body}
        if placement.get("category"):
            placement["category"] = get_related(
                self.course.categories.all(), "category", placement["category"]
            )
        return placement


def _set_published(assignment: Assignment, is_published: bool) -> None:
    with within("is_published"):
        if is_published and not assignment.is_published:
            assignments.publish(assignment)
        elif assignment.is_published and not is_published:
            assignments.unpublish(assignment)
