from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from grader.api.resource import INSTRUCTOR, Resource, listing, named, operation
from grader.api.resources.grades import WorkFilters
from grader.api.shapes import Id, RowShape
from grader.assignments.models import Extension
from grader.assignments.services import extensions

ALLOWANCE = ["assignment", "enrollment", "due_at", "closes_at", "extra_minutes", "extra_tries", "reason"]


class NewExtension(RowShape):
    assignment = Id()
    enrollment = Id()
    days = serializers.IntegerField(
        min_value=1, max_value=extensions.MOST_DAYS, required=False, help_text="In place of `due_at`."
    )

    class Meta:
        model = Extension
        fields = [*ALLOWANCE, "days"]


class ExtensionSerializer(RowShape):
    class Meta:
        model = Extension
        fields = ["id", *ALLOWANCE, "granted_at"]


class Extensions(Resource):
    def rows(self) -> QuerySet[Extension]:
        return self.own(Extension.objects.all())

    @listing(INSTRUCTOR, ExtensionSerializer, WorkFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List extensions."""
        return self.rows().filter(**filters)

    @operation(INSTRUCTOR, NewExtension, ExtensionSerializer, 201)
    def create(self, body: dict[str, Any]) -> Extension:
        """Grant an extension, in place of any that the student has."""
        assignment = named(self.course.assignments.all(), "assignment", body.pop("assignment"))
        student = named(self.course.enrollments.all(), "enrollment", body.pop("enrollment"))
        return extensions.grant(assignment, student, author=self.viewer.user, **body)

    @operation(INSTRUCTOR, gives=ExtensionSerializer)
    def retrieve(self) -> Extension:
        """Read an extension."""
        return self.row()

    @operation(INSTRUCTOR)
    def destroy(self) -> None:
        """Withdraw an extension."""
        extensions.withdraw(self.row())
