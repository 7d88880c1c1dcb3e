from dataclasses import asdict
from typing import Any

from django.db import transaction
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied

from grader.api.resource import INSTRUCTOR, STAFF, Resource, listing, operation
from grader.api.shapes import Filters, Number, Shape, text, text_by_name, weights
from grader.bank import selectors
from grader.bank.models import Entry
from grader.bank.selectors import Listing
from grader.bank.services import templates
from questions.sheet import DIFFICULTIES, TOPICS, Template


class Criterion(Shape):
    criterion = serializers.CharField()
    points = Number(required=False)


class WrittenPart(Shape):
    prompt = serializers.CharField()
    weight = Number(required=False)
    rubric = Criterion(many=True, required=False)


class TemplateSerializer(Shape):
    key = serializers.CharField(read_only=True)
    source = serializers.ChoiceField(list(selectors.SOURCES), read_only=True)  # type: ignore[assignment]
    slug = text()
    title = text()
    kind = serializers.CharField()
    topic = serializers.ChoiceField(list(TOPICS), required=False)
    difficulty = serializers.ChoiceField(list(DIFFICULTIES), required=False)
    options = serializers.DictField(required=False)
    given = serializers.DictField(required=False, help_text="Pins one problem for every student.")
    notation = text_by_name(required=False)
    wording = text()
    steps = weights(help_text="The steps that are asked, with their weights. Empty: the kind's own.")
    power_table = serializers.BooleanField(required=False)
    written = WrittenPart(required=False, allow_null=True)
    is_shared = serializers.BooleanField(required=False, help_text="With every course on the site.")

    def to_representation(self, found: Listing) -> dict[str, Any]:
        about = {
            "key": found.key,
            "source": found.source,
            "is_shared": bool(found.entry and found.entry.is_shared),
        }
        return super().to_representation(asdict(found.template) | found.template.to_data() | about)


class TemplateFilters(Filters):
    search = serializers.CharField(max_length=200)
    topic = serializers.ChoiceField(list(TOPICS))
    difficulty = serializers.ChoiceField(list(DIFFICULTIES))
    source = serializers.ChoiceField(list(selectors.SOURCES))  # type: ignore[assignment]


class Templates(Resource):
    lookup_field, lookup_value_converter = "key", "str"

    @listing(STAFF, TemplateSerializer, TemplateFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List the course's question bank."""
        return selectors.visible(self.course, **filters)

    @operation(INSTRUCTOR, TemplateSerializer, TemplateSerializer, 201)
    def create(self, body: dict[str, Any]) -> Listing:
        """Make a template.

        To copy one, post what you read.
        """
        return self._store(Entry(course=self.course), body)

    @operation(STAFF, gives=TemplateSerializer)
    def retrieve(self) -> Listing:
        """Read a template."""
        return selectors.find(self.course, self.kwargs["key"])

    @operation(INSTRUCTOR, TemplateSerializer, TemplateSerializer)
    def partial_update(self, body: dict[str, Any]) -> Listing:
        """Store a new version of one of the course's own templates.

        Assignments keep the version that they took.
        """
        entry = self._own_entry()
        return self._store(entry, entry.current.template.to_data() | body)

    @operation(INSTRUCTOR)
    def destroy(self) -> None:
        """Delete one of the course's own templates."""
        self._own_entry().delete()

    @action(["GET"], detail=True)
    @listing(INSTRUCTOR, TemplateSerializer)
    def versions(self, filters: dict[str, Any]) -> Any:
        """List the versions of one of the course's own templates, oldest first.

        To restore one, send it back as a change.
        """
        entry = self._own_entry()
        revisions = entry.revisions.select_related("version").order_by("pk")
        return [Listing(entry.key, revision.version.template, "own", entry) for revision in revisions]

    def _own_entry(self) -> Entry:
        found = selectors.find(self.course, self.kwargs["key"])
        if not (found.entry and found.is_editable):
            raise PermissionDenied("This template is not your course's own. Copy it, and change the copy.")
        return found.entry

    def _store(self, entry: Entry, data: dict[str, Any]) -> Listing:
        is_shared = data.pop("is_shared", entry.is_shared)
        template = templates.checked(self.course, Template.from_data(data))
        with transaction.atomic():
            templates.share(templates.store(entry, template, self.viewer.user), is_shared)
        return selectors.find(self.course, entry.key)
