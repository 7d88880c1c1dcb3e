from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api import idempotency
from grader.api.errors import within_map
from grader.api.permissions import IsInstructor, IsMember, IsStaff, IsStudent
from grader.api.serializers.base import FilterSerializer
from grader.api.serializers.markings import (
    FirstWrongStepSerializer,
    HandMarkSerializer,
    MarkingRecordSerializer,
    NewOverrideSerializer,
    OverrideRemovalSerializer,
)
from grader.api.serializers.submissions import (
    DraftChoiceSerializer,
    NewSubmissionSerializer,
    PaperAnswersSerializer,
    SubmissionFilterSerializer,
    SubmissionSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments import visibility
from grader.assignments.models import Submission
from grader.assignments.policy import standing_of
from grader.assignments.services import marking_queue, marks, paper_answers, unsent_drafts
from grader.assignments.services.drafts import submit_beside_draft


class SubmissionViewSet(CourseScopedViewSet):
    serializer_class = SubmissionSerializer
    filter_serializer_class = SubmissionFilterSerializer
    permission_classes = [IsStaff]
    permissions_by_action = {"list": IsMember, "retrieve": IsMember, "create": IsStudent}
    create_status = 202

    def get_queryset(self) -> QuerySet[Submission]:
        return visibility.visible_submissions(self.viewer)

    def keeps_receipt(self) -> bool:
        """A submission keeps its own key, for ever."""
        return self.action != "create"

    def list(self, request: Request) -> Response:
        """List submissions."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewSubmissionSerializer)
    def create(self, request: Request) -> Response:
        """Submit answers.

        Poll the address in `Location` until `status` is no longer `pending`.
        Answers that cannot be read are refused, and use no try.
        """
        body = self.validated(NewSubmissionSerializer)
        key = idempotency.key_of(request)
        visible = visibility.visible_variants(self.viewer, questions__variants=body["variant"])
        variant = get_related(visible, "variant", body.pop("variant"))
        answers = body.pop("answers", {})
        if body.pop("includes_draft", False):
            answers = variant.draft | answers
        with within_map("answers", answers):
            submission = submit_beside_draft(
                variant, answers, idempotency_key=key, received_at=self.received_at, **body
            )
        return self.respond(submission)

    @extend_schema(request=DraftChoiceSerializer)
    @action(
        ["POST"], detail=False, url_path="from-draft", permission_classes=[IsInstructor], action_status=202
    )
    def from_draft(self, request: Request) -> Response:
        """Hand in a draft that was not submitted when its student's time ended."""
        body = self.validated(DraftChoiceSerializer)
        variant = get_related(visibility.visible_variants(self.viewer), "variant", body["variant"])
        return self.respond(unsent_drafts.accept(variant, self.viewer.user, body.get("stamp", "")))

    @extend_schema(request=PaperAnswersSerializer)
    @action(["POST"], detail=False, url_path="from-paper", action_status=202)
    def from_paper(self, request: Request) -> Response:
        """Hand in a student's answers from their printed copy, whatever the deadline and their tries."""
        body = self.validated(PaperAnswersSerializer)
        variant = get_related(visibility.visible_variants(self.viewer), "variant", body["variant"])
        with within_map("answers", body["answers"]):
            submission = paper_answers.enter(variant, body["answers"], self.viewer.user)
        return self.respond(submission)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a submission.

        A student gets as much of its marking as the assignment shows them now.
        """
        return self.respond(self.get_object())

    @action(
        ["GET"],
        detail=True,
        serializer_class=MarkingRecordSerializer,
        filter_serializer_class=FilterSerializer,
    )
    def markings(self, request: Request, pk: int) -> Response:
        """List every marking that a submission has had."""
        return self.respond_with_page(self.get_object().markings.select_related("author"))

    @action(
        ["GET"],
        detail=True,
        url_path="first-wrong-step",
        permission_classes=[IsMember],
        serializer_class=FirstWrongStepSerializer,
    )
    def first_wrong_step(self, request: Request, pk: int) -> Response:
        """Read the first step that went wrong, worked from the student's own answers.

        A student gets it once they have opened the variant's solution.
        """
        submission = self.get_object()
        if not self.viewer.is_staff:
            standing = standing_of(submission.variant)
            if not (standing.is_revealed and visibility.offers_solution(standing)):
                raise PermissionDenied("The solution is not open yet.")
        explanation = submission.variant.sheet.explain(submission.answers) if submission.current else None
        return self.respond({"step": explanation})

    @extend_schema(request=NewOverrideSerializer)
    @action(["POST"], detail=True)
    def override(self, request: Request, pk: int) -> Response:
        """Override the credit of one step."""
        body = self.validated(NewOverrideSerializer)
        marks.override(self.get_object(), author=self.viewer.user, **body)
        return self.respond(self.get_object())

    @extend_schema(request=OverrideRemovalSerializer)
    @action(["POST"], detail=True, url_path="remove-override")
    def remove_override(self, request: Request, pk: int) -> Response:
        """Give an overridden step the marker's credit again."""
        body = self.validated(OverrideRemovalSerializer)
        marks.remove_override(self.get_object(), author=self.viewer.user, **body)
        return self.respond(self.get_object())

    @extend_schema(request=HandMarkSerializer)
    @action(["POST"], detail=True, url_path="hand-mark")
    def hand_mark(self, request: Request, pk: int) -> Response:
        """Mark a written step."""
        body = self.validated(HandMarkSerializer)
        marks.mark_written(self.get_object(), author=self.viewer.user, **body)
        return self.respond(self.get_object())

    @action(["POST"], detail=True, action_status=202)
    def retry(self, request: Request, pk: int) -> Response:
        """Send a submission that was set aside back to the marker."""
        marking_queue.retry(self.get_object())
        return self.respond(self.get_object())
