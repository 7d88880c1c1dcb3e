from django.db import transaction
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsStaff
from grader.api.serializers.base import Data, FilterSerializer
from grader.api.serializers.templates import TemplateFilterSerializer, TemplateSerializer
from grader.api.views.base import CourseScopedViewSet
from grader.bank import selectors
from grader.bank.models import Entry
from grader.bank.selectors import Listing
from grader.bank.services import templates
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
        """List the course's question bank."""
        criteria = {name: value for name, value in self.filters.items() if name not in ("limit", "cursor")}
        return self.respond_with_page(selectors.visible(self.course, **criteria))

    @extend_schema(request=TemplateSerializer)
    def create(self, request: Request) -> Response:
        """Make a template.

        To copy one, post what you read.
        """
        body = self.validated(TemplateSerializer)
        return self.respond(self._store(Entry(course=self.course), body))

    def retrieve(self, request: Request, key: str) -> Response:
        """Read a template."""
        return self.respond(self.get_object())

    @extend_schema(request=TemplateSerializer)
    def partial_update(self, request: Request, key: str) -> Response:
        """Store a new version of one of the course's own templates.

        Assignments keep the version that they took.
        """
        body = self.validated(TemplateSerializer)
        entry = self._own_entry()
        return self.respond(self._store(entry, entry.current.template.to_data() | body))

    def destroy(self, request: Request, key: str) -> Response:
        """Delete one of the course's own templates."""
        self._own_entry().delete()
        return Response(status=204)

    @action(["GET"], detail=True, filter_serializer_class=FilterSerializer)
    def versions(self, request: Request, key: str) -> Response:
        """List the versions of one of the course's own templates, oldest first.

        To restore one, send it back as a change.
        """
        entry = self._own_entry()
        revisions = entry.revisions.select_related("version").order_by("pk")
        listings = [Listing(entry.key, revision.version.template, "own", entry) for revision in revisions]
        return self.respond_with_page(listings)

    def _own_entry(self) -> Entry:
        found = self.get_object()
        if not (found.entry and found.is_editable):
            raise PermissionDenied("This template is not your course's own. Copy it, and change the copy.")
        return found.entry

    def _store(self, entry: Entry, data: Data) -> Listing:
        is_shared = data.pop("is_shared", entry.is_shared)
        template = templates.checked(self.course, Template.from_data(data))
        with transaction.atomic():
            templates.share(templates.store(entry, template, self.viewer.user), is_shared)
        return selectors.find(self.course, entry.key)
