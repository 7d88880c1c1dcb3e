from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsMember, IsStudent
from grader.api.serializers.attachments import AttachmentSerializer, NewAttachmentSerializer
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments.models.work import Attachment
from grader.assignments.services import attachments
from grader.assignments.visibility import visible_variants
from grader.core.files.serving import serve
from grader.core.files.uploads import takes_uploads


@takes_uploads
class AttachmentViewSet(CourseScopedViewSet):
    serializer_class = AttachmentSerializer
    parser_classes = [MultiPartParser]
    permission_classes = [IsMember]
    permissions_by_action = {"create": IsStudent, "destroy": IsStudent}

    def get_queryset(self) -> QuerySet[Attachment]:
        visible = visible_variants(self.viewer, questions__variants__attachments=self.kwargs["pk"])
        return Attachment.objects.filter(variant__in=visible)

    def keeps_receipt(self) -> bool:
        """Reading a file takes too long for a transaction, and the same file twice is stored once."""
        return False

    @extend_schema(request=NewAttachmentSerializer)
    def create(self, request: Request) -> Response:
        """Add a photograph or a PDF to the draft of a written step. It goes with the next submission."""
        body = self.validated(NewAttachmentSerializer)
        visible = visible_variants(self.viewer, questions__variants=body["variant"])
        variant = get_related(visible, "variant", body["variant"])
        attachment = attachments.attach(
            variant, body["step"], body["file"], stamp=body.get("stamp", ""), received_at=self.received_at
        )
        return self.respond(attachment)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read about an attachment."""
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Take a file out of the draft. A submission that holds it keeps it."""
        attachments.detach(self.get_object().variant, pk, self.received_at)
        return Response(status=204)

    @action(["GET"], detail=True, media_type="*/*")
    def content(self, request: Request, pk: int) -> HttpResponse:
        """Download an attachment."""
        return serve(self.get_object())
