from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.errors import within_map
from grader.api.permissions import IsMember, IsStudent
from grader.api.serializers.attachments import StepFileSerializer
from grader.api.serializers.variants import (
    CalculationSerializer,
    DraftChangeSerializer,
    DraftSerializer,
    ExpressionSerializer,
    FileNameSerializer,
    NewHintSerializer,
    ReadingsSerializer,
    SolutionSerializer,
    VariantChoiceSerializer,
    VariantFilterSerializer,
    VariantSerializer,
    VariantSummarySerializer,
    VersionChoiceSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments import visibility
from grader.assignments.models import Variant
from grader.assignments.policy import standing_of
from grader.assignments.services import calculator, drafts, hints, labs, solutions, variants
from grader.assignments.step_rows import echo_of
from questions.sheet import Reading


class VariantViewSet(CourseScopedViewSet):
    serializer_class = VariantSerializer
    filter_serializer_class = VariantFilterSerializer
    permission_classes = [IsStudent]
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}
    create_status = 200

    def get_queryset(self) -> QuerySet[Variant]:
        if self.detail:
            return visibility.visible_variants(self.viewer, questions__variants=self.kwargs["pk"])
        return visibility.visible_variants(self.viewer)

    def get_serializer_class(self) -> Any:
        if self.action == "list":
            return VariantSummarySerializer
        return super().get_serializer_class()

    def list(self, request: Request) -> Response:
        """List the variants that have been drawn."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=VariantChoiceSerializer)
    def create(self, request: Request) -> Response:
        """Get the student's variant of a question.

        It is drawn the first time, and is the same after that.
        """
        pk = self.validated(VariantChoiceSerializer)["question"]
        question = get_related(visibility.visible_questions(self.viewer, questions=pk), "question", pk)
        return self.respond(variants.variant_for(question, self.viewer))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a variant."""
        return self.respond(self.get_object())

    @extend_schema(request=DraftChangeSerializer)
    @action(["PUT"], detail=True, serializer_class=ReadingsSerializer)
    def draft(self, request: Request, pk: int) -> Response:
        """Save a draft, and see how each answer reads.

        Nothing is marked, and no try is used. It replaces the whole draft, unless `base` is sent.
        """
        body = self.validated(DraftChangeSerializer)
        variant = self.get_object()
        answers = body.pop("answers", {})
        with within_map("answers", answers):
            drafts.save_draft(variant, answers, received_at=self.received_at, **body)
        readings = {}
        for step, text in answers.items():
            echo = echo_of(variant, step, text)
            readings[step] = echo.reading if echo else Reading(is_blank=True)
        return self.respond({"readings": readings, "draft": variant})

    @extend_schema(request=VersionChoiceSerializer)
    @action(["POST"], detail=True, url_path="choose-version", serializer_class=DraftSerializer)
    def choose_version(self, request: Request, pk: int) -> Response:
        """Settle a conflict in a draft, by choosing a step's text."""
        body = self.validated(VersionChoiceSerializer)
        variant = self.get_object()
        if body["step"] not in variant.draft_conflicts:
            raise ValidationError({"step": "This step has only one version."})
        drafts.merge_edits(variant, {body["step"]: drafts.Edit(body["text"], settles=True)}, self.received_at)
        return self.respond(variant)

    @action(["GET"], detail=True, permission_classes=[IsMember], serializer_class=SolutionSerializer)
    def solution(self, request: Request, pk: int) -> Response:
        """Read the worked solution.

        A student gets it only once the assignment releases it, and the variant then takes no more answers.
        """
        variant = self.get_object()
        if not (self.viewer.is_staff or solutions.reveal(standing_of(variant))):
            raise PermissionDenied("The solution is not open yet.")
        return self.respond(variant)

    @extend_schema(request=NewHintSerializer)
    @action(["POST"], detail=True)
    def hint(self, request: Request, pk: int) -> Response:
        """Take a step's hint. In marked work, that costs the variant's `hint_cost`."""
        variant = self.get_object()
        hints.take(variant, **self.validated(NewHintSerializer))
        return self.respond(variant)

    @action(
        ["GET"],
        detail=True,
        permission_classes=[IsMember],
        filter_serializer_class=FileNameSerializer,
        media_type="text/plain",
    )
    def file(self, request: Request, pk: int) -> HttpResponse:
        """Download one of a lab's inputs."""
        sheet = self.get_object().sheet
        name = self.filters.get("name")
        if name not in sheet.file_names:
            raise ValidationError({"name": f"Its files are: {', '.join(sheet.file_names) or 'none'}."})
        return HttpResponse(sheet.file(name), content_type="text/plain; charset=utf-8")

    @extend_schema(request=StepFileSerializer)
    @action(["POST"], detail=True, parser_classes=[MultiPartParser], action_status=204)
    def output(self, request: Request, pk: int) -> Response:
        """Make what a program printed the draft of a step. Submit it with `includes_draft`."""
        variant = self.get_object()
        body = self.validated(StepFileSerializer)
        labs.upload_output(
            variant, body["step"], body["file"], stamp=body.get("stamp", ""), received_at=self.received_at
        )
        return Response(status=204)

    @extend_schema(request=ExpressionSerializer)
    @action(
        ["POST"],
        detail=True,
        permission_classes=[IsMember],
        serializer_class=CalculationSerializer,
        is_stateless=True,
    )
    def calculate(self, request: Request, pk: int) -> Response:
        """Use the calculator for the question's field, where the assignment offers it."""
        variant = self.get_object()
        return self.respond(calculator.work_out(variant, **self.validated(ExpressionSerializer)))

    @action(["POST"], detail=True, url_path="give-up")
    def give_up(self, request: Request, pk: int) -> Response:
        """Trade the remaining tries for the solution, where the assignment allows it."""
        variant = self.get_object()
        solutions.give_up(variant)
        return self.respond(variant)

    @action(["POST"], detail=True)
    def next(self, request: Request, pk: int) -> Response:
        """Get the practice variant that follows this one."""
        variant = self.get_object()
        return self.respond(variants.next_practice(variant.question, self.viewer, after=variant.round))
