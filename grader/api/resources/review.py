"""Students' queries about their marks, and flags on possible copies."""

from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.decorators import action

from grader.api.resource import MEMBER, STAFF, STUDENT, Resource, listing, named, operation
from grader.api.resources import reach
from grader.api.shapes import Filters, Id, RowShape, Shape, text
from grader.assignments.models import Flag
from grader.assignments.services import marks
from grader.review.models import Query
from grader.review.services import queries


class NewQuery(Shape):
    variant = Id()
    text = serializers.CharField(max_length=queries.LONGEST)


class Reply(Shape):
    reply = serializers.CharField(max_length=queries.LONGEST)


class QuerySerializer(RowShape):
    enrollment = serializers.IntegerField(source="variant.enrollment_id")

    class Meta:
        model = Query
        fields = ["id", "enrollment", "variant", "submission", "text", "asked_at", "reply", "replied_at"]


class QueryFilters(Filters):
    assignment = Id(source="variant__question__assignment")
    variant = Id()
    is_open = serializers.BooleanField(source="replied_at__isnull")


class Queries(Resource):
    def rows(self) -> QuerySet[Query]:
        theirs = self.own(Query.objects.select_related("variant"), "variant__enrollment")
        return theirs.filter(variant__question__assignment__in=reach.assignments(self.viewer))

    @listing(MEMBER, QuerySerializer, QueryFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List queries about marks."""
        return self.rows().filter(**filters)

    @operation(STUDENT, NewQuery, QuerySerializer, 201)
    def create(self, body: dict[str, Any]) -> Query:
        """Query a mark."""
        return queries.ask(named(reach.variants(self.viewer), "variant", body["variant"]), body["text"])

    @operation(MEMBER, gives=QuerySerializer)
    def retrieve(self) -> Query:
        """Read a query."""
        return self.row()

    @action(["POST"], detail=True)
    @operation(STAFF, Reply, QuerySerializer)
    def reply(self, body: dict[str, Any]) -> Query:
        """Reply to a query."""
        queries.reply(self.row(), body["reply"], self.viewer.user)
        return self.row()


class Decision(Shape):
    decision = serializers.ChoiceField([Flag.Decision.CLEARED.value, Flag.Decision.UPHELD.value])
    reason = text(max_length=5000)


class FlagSerializer(RowShape):
    other_variant = serializers.IntegerField(
        source="other_id", allow_null=True, help_text="The one that it solves."
    )

    class Meta:
        model = Flag
        fields = ["id", "submission", "other_variant", "decision", "created_at"]


class FlagFilters(Filters):
    assignment = Id(source="submission__variant__question__assignment")
    decision = serializers.ChoiceField(Flag.Decision.choices)


class Flags(Resource):
    def rows(self) -> QuerySet[Flag]:
        return self.own(Flag.objects.all(), "submission__variant__enrollment")

    @listing(STAFF, FlagSerializer, FlagFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List submissions that are exactly the solution of a classmate's variant."""
        return self.rows().filter(**filters)

    @operation(STAFF, gives=FlagSerializer)
    def retrieve(self) -> Flag:
        """Read a flag."""
        return self.row()

    @action(["POST"], detail=True)
    @operation(STAFF, Decision, FlagSerializer)
    def decide(self, body: dict[str, Any]) -> Flag:
        """Clear or uphold a flag."""
        marks.decide_flag(self.row(), author=self.viewer.user, **body)
        return self.row()
