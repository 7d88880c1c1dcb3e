from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsStaff
from grader.api.serializers.base import FilterSerializer
from grader.api.serializers.questions import QuestionSerializer
from grader.api.serializers.templates import (
    ImportedSerializer,
    ReportSerializer,
    TemplateCriteriaSerializer,
    TemplateFileSerializer,
    TemplateFilterSerializer,
    TemplateSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.bank import selectors
from grader.bank.samples import report_on
from grader.bank.selectors import Listing
from grader.bank.services import templates
from grader.bank.services.imports import import_templates
from questions.sheet import Template


class TemplateViewSet(CourseScopedViewSet):
    serializer_class = TemplateSerializer
    filter_serializer_class = TemplateFilterSerializer
    permissions_by_action = {"list": IsStaff, "retrieve": IsStaff}
    lookup_field = "key"
    lookup_value_converter = "str"

    def get_object(self) -> Listing:
        return selectors.find(self.course, self.kwargs["key"])

    def list(self, request: Request) -> Response:
        """List the course's question bank. A search gives the best match first."""
        criteria = {name: value for name, value in self.filters.items() if name not in ("limit", "cursor")}
        return self.respond_with_page(selectors.visible(self.course, **criteria))

    @extend_schema(request=TemplateSerializer)
    def create(self, request: Request) -> Response:
        """Make a template.

        To copy one, post what you read.
        """
        body = self.validated(TemplateSerializer)
        is_shared = body.pop("is_shared", False)
        entry = templates.create(self.course, Template.from_data(body), self.viewer.user, is_shared)
        return self.respond(selectors.find(self.course, entry.key))

    @extend_schema(request=TemplateFileSerializer)
    @action(
        ["POST"],
        detail=False,
        url_path="import",
        parser_classes=[MultiPartParser],
        serializer_class=ImportedSerializer,
    )
    def import_file(self, request: Request) -> Response:
        """Import a file of templates: all or none. A slug that the course has becomes a new version."""
        source = self.validated(TemplateFileSerializer)["file"].read()
        return self.respond(import_templates(self.course, source, self.viewer.user))

    @action(
        ["GET"],
        detail=False,
        permission_classes=[IsStaff],
        filter_serializer_class=TemplateCriteriaSerializer,
        media_type="application/yaml",
    )
    def export(self, request: Request) -> HttpResponse:
        """Download templates as YAML: the course's own, unless `source` says otherwise."""
        listings = selectors.visible(self.course, **{"source": "own", **self.filters})
        return HttpResponse(selectors.as_yaml(listings), content_type="application/yaml; charset=utf-8")

    def retrieve(self, request: Request, key: str) -> Response:
        """Read a template."""
        return self.respond(self.get_object())

    @extend_schema(request=TemplateSerializer)
    def partial_update(self, request: Request, key: str) -> Response:
        """Store a new version of one of the course's own templates.

        Assignments keep the version that they took.
        """
        body = self.validated(TemplateSerializer)
        entry = selectors.own_entry(self.course, key)
        is_shared = body.pop("is_shared", None)
        revised = Template.from_data(entry.current.template.to_data() | body)
        templates.revise(entry, revised, self.viewer.user, is_shared)
        return self.respond(self.get_object())

    def destroy(self, request: Request, key: str) -> Response:
        """Delete one of the course's own templates."""
        templates.delete(selectors.own_entry(self.course, key))
        return Response(status=204)

    @action(["GET"], detail=True, filter_serializer_class=FilterSerializer)
    def versions(self, request: Request, key: str) -> Response:
        """List the versions of one of the course's own templates, oldest first.

        To restore one, send it back as a change.
        """
        entry = selectors.own_entry(self.course, key)
        revisions = entry.revisions.select_related("version").order_by("pk")
        listings = [Listing(entry.key, revision.version.template, "own", entry) for revision in revisions]
        return self.respond_with_page(listings)

    @action(["GET"], detail=True, permission_classes=[IsStaff], serializer_class=ReportSerializer)
    def checks(self, request: Request, key: str) -> Response:
        """Test many draws of a template, as the editor does."""
        return self.respond(report_on(self.course, self.get_object().template))

    @action(["GET"], detail=True, permission_classes=[IsStaff], filter_serializer_class=FilterSerializer)
    def similar(self, request: Request, key: str) -> Response:
        """List the templates that are most like this one."""
        return self.respond_with_page(selectors.neighbours(self.course, self.get_object()))

    @action(
        ["GET"],
        detail=True,
        permission_classes=[IsStaff],
        serializer_class=QuestionSerializer,
        filter_serializer_class=FilterSerializer,
    )
    def uses(self, request: Request, key: str) -> Response:
        """List this course's questions that have some version of a template."""
        return self.respond_with_page(selectors.uses([self.course], [self.get_object()]).get(key, []))
