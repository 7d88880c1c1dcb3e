"""Kinds, and the commands draw, solve and mark. None of these stores anything."""

from typing import Any

from django.http import Http404
from rest_framework import serializers

from grader.api.resource import STAFF, Resource, listing, operation
from grader.api.shapes import Filters, Shape, text, text_by_name
from questions.sheet import (
    ProblemError,
    Verdict,
    all_kinds,
    draw_problems,
    kind_named,
    mark_problem,
    solve_problem,
)

MOST_DRAWN = 50


class Option(Shape):
    default = serializers.JSONField()
    help = serializers.CharField()


class Kind(Shape):
    kind = serializers.CharField()
    title = serializers.CharField()
    topic = serializers.CharField()
    givens = serializers.JSONField()
    steps = serializers.ListField(child=serializers.CharField())
    options = serializers.DictField(child=Option())


class KindFilters(Filters):
    topic = serializers.CharField()


class Problem(Shape):
    kind = serializers.CharField()
    notation = text_by_name(required=False)
    given = serializers.DictField()


class AnsweredProblem(Problem):
    sometimes_absent = ("id",)

    id = serializers.JSONField(required=False, allow_null=True, help_text="Echoed back.")
    answers = serializers.DictField(required=False)
    # So that what `solve` gives can be sent to `mark` as it is.
    statement = serializers.CharField(read_only=True)
    working = text_by_name(read_only=True)


class Drawing(Shape):
    kind = serializers.CharField()
    count = serializers.IntegerField(min_value=1, max_value=MOST_DRAWN, default=1)
    seed = serializers.CharField(required=False, max_length=200)
    settings = text_by_name(required=False, help_text="Options of the kind, and notation.")


class Drawn(Shape):
    problems = Problem(many=True)


class StepMark(Shape):
    verdict = serializers.ChoiceField([verdict.value for verdict in Verdict])
    credit = serializers.FloatField()
    weight = serializers.FloatField()
    read_as = text()
    feedback = text()
    mistake = serializers.CharField(allow_null=True)


class MarkedProblem(Shape):
    id = serializers.JSONField(allow_null=True)
    score = serializers.FloatField()
    steps = serializers.DictField(child=StepMark())


class Kinds(Resource):
    lookup_field, lookup_value_converter = "kind", "str"

    @listing(STAFF, Kind, KindFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List the kinds of question."""
        return [kind.describe() for kind in all_kinds() if filters.get("topic") in (None, kind.topic)]

    @operation(STAFF, gives=Kind)
    def retrieve(self) -> Any:
        """Read a kind."""
        try:
            return kind_named(self.kwargs["kind"]).describe()
        except ProblemError:
            raise Http404 from None


class Draw(Resource):
    @operation(STAFF, Drawing, Drawn, is_stateless=True)
    def create(self, body: dict[str, Any]) -> Any:
        """Draw problems."""
        return {"problems": draw_problems(**body)}


class Solve(Resource):
    @operation(STAFF, AnsweredProblem, AnsweredProblem, is_stateless=True)
    def create(self, body: dict[str, Any]) -> Any:
        """Solve a problem."""
        return _unless_refused(solve_problem(body))


class Mark(Resource):
    @operation(STAFF, AnsweredProblem, MarkedProblem, is_stateless=True)
    def create(self, body: dict[str, Any]) -> Any:
        """Mark answers to a problem."""
        return _unless_refused(mark_problem(body))


def _unless_refused(item: dict[str, Any]) -> dict[str, Any]:
    if "error" in item:
        raise ProblemError(item["error"])
    return item
