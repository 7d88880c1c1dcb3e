"""The final grade, how it is made, and columns that staff fill."""

from django.db.models import QuerySet
from django.http.response import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import ValidationError
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsMember, IsStaff
from grader.api.serializers.gradebook import (
    BoundariesSerializer,
    BoundarySerializer,
    CategorySerializer,
    ColumnMarksSerializer,
    ExportSerializer,
    FilledSerializer,
    FinalGradeFilterSerializer,
    FinalGradeSerializer,
    LeftOutSerializer,
    MarksFileSerializer,
    MarksPreviewSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.assignments.models import Assignment
from grader.courses.models import Enrollment, Role
from grader.gradebook.exports import Export
from grader.gradebook.mark_imports import MarkImport
from grader.gradebook.models import Category
from grader.gradebook.selectors import Gradebook
from grader.gradebook.services import columns, schemes


class FinalGradeViewSet(CourseScopedViewSet):
    serializer_class = FinalGradeSerializer
    filter_serializer_class = FinalGradeFilterSerializer
    permission_classes = [IsStaff]
    permissions_by_action = {"list": IsMember}

    def get_queryset(self) -> QuerySet[Enrollment]:
        students = self.course.enrollments.filter(
            role=Role.STUDENT, is_active=self.filters.get("is_active", True)
        )
        if not self.viewer.is_staff:
            students = students.filter(pk=self.viewer.pk)
        return self.filtered(students.select_related("user"))

    def list(self, request: Request) -> Response:
        """List each student's final grade and grade so far, with how they are made up.

        A student gets their own, with hidden grades left out of every total.
        """
        gradebook = Gradebook(self.course)
        rows = gradebook.rows(self.paginate_queryset(self.get_queryset()) or [])
        if not self.viewer.is_staff:
            rows = [gradebook.as_shown(row) for row in rows]
        return self.respond_with_paged(rows)

    @action(["GET"], detail=False, filter_serializer_class=ExportSerializer, media_type="*/*")
    def export(self, request: Request) -> HttpResponseBase:
        """Download the gradebook as CSV or Excel, or for Canvas's or Moodle's importer."""
        return self._export().download()

    @action(
        ["GET"],
        detail=False,
        url_path="left-out",
        filter_serializer_class=ExportSerializer,
        serializer_class=LeftOutSerializer,
    )
    def left_out(self, request: Request) -> Response:
        """Name the students whom that export leaves out, since the platform could not match them."""
        return self.respond({"enrollments": [student.pk for student in self._export().left_out()]})

    def _export(self) -> Export:
        options = {name: self.filters[name] for name in ExportSerializer.options if name in self.filters}
        return Export(self.course, self.get_queryset(), **options)  # type: ignore[arg-type]


class CategoryViewSet(CourseScopedViewSet):
    serializer_class = CategorySerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}

    def get_queryset(self) -> QuerySet[Category]:
        return self.course.categories.all()

    def list(self, request: Request) -> Response:
        """List the categories of the final grade."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=CategorySerializer)
    def create(self, request: Request) -> Response:
        """Add a category."""
        return self.respond(schemes.create_category(self.course, **self.validated(CategorySerializer)))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a category."""
        return self.respond(self.get_object())

    @extend_schema(request=CategorySerializer)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change a category."""
        return self.respond(schemes.update_category(self.get_object(), **self.validated(CategorySerializer)))

    def destroy(self, request: Request, pk: int) -> Response:
        """Delete a category. Its assignments then count in the first."""
        schemes.delete_category(self.get_object())
        return Response(status=204)


class BoundaryViewSet(CourseScopedViewSet):
    serializer_class = BoundarySerializer
    permissions_by_action = {"list": IsMember}

    def list(self, request: Request) -> Response:
        """List the grade boundaries, highest first."""
        return self.respond_with_page([*self.course.boundaries.all()])

    @extend_schema(request=BoundariesSerializer)
    @action(["PUT"], detail=False, url_path="all", serializer_class=BoundariesSerializer)
    def replace(self, request: Request) -> Response:
        """Replace all the grade boundaries."""
        grades = [
            (each["grade"], each["minimum"]) for each in self.validated(BoundariesSerializer)["boundaries"]
        ]
        return self.respond({"boundaries": schemes.set_boundaries(self.course, grades)})


class ColumnViewSet(CourseScopedViewSet):
    permission_classes = [IsStaff]

    def get_queryset(self) -> QuerySet[Assignment]:
        return self.course.assignments.filter(paper_points__isnull=False)

    @extend_schema(request=ColumnMarksSerializer)
    @action(["POST"], detail=True, serializer_class=FilledSerializer)
    def marks(self, request: Request, pk: int) -> Response:
        """Fill in a column, which is an assignment with `paper_points`: all or none."""
        column = self.get_object()
        body = self.validated(ColumnMarksSerializer)
        students = self.course.enrollments.in_bulk()
        marks = {}
        for index, cell in enumerate(body["marks"]):
            if cell["enrollment"] not in students:
                raise ValidationError({f"marks.{index}.enrollment": "Choose a student of this course."})
            marks[students[cell["enrollment"]]] = columns.Mark(cell["points"], cell["is_excused"])
        return self.respond({"changed": columns.fill(column, marks, body["reason"], self.viewer.user)})

    @extend_schema(request=MarksFileSerializer)
    @action(
        ["POST"],
        detail=True,
        url_path="read-file",
        parser_classes=[MultiPartParser],
        serializer_class=MarksPreviewSerializer,
        is_stateless=True,
    )
    def read_file(self, request: Request, pk: int) -> Response:
        """Read a column's marks from a spreadsheet. Nothing is stored."""
        column = self.get_object()
        body = self.validated(MarksFileSerializer)
        found = MarkImport.from_file(column, body["file"].read())
        marks = body.get("marks", found.likely_marks)
        if marks is None:
            raise ValidationError(
                {"marks": f"Say which column holds the marks: {', '.join(found.headings)}."}
            )
        plan = found.plan(body.get("key", found.likely_key), marks)
        changes = [{"enrollment": change.student.pk, **vars(change.after)} for change in plan.changes]
        unlisted = [student.pk for student in plan.unlisted]
        return self.respond(
            {"headings": found.headings, "marks": changes, "faults": plan.faults, "unlisted": unlisted}
        )
