"""A variant's files, for its student and for staff."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from grader.assignments.views.shortcuts import find_visible_variant
from grader.core.files.serving import serve
from grader.courses.models import Enrollment
from grader.courses.permissions import member
from questions.sheet import Sheet


@member
@require_safe
def attachment(request: HttpRequest, viewer: Enrollment, variant: int, attachment: int) -> HttpResponse:
    found = get_object_or_404(find_visible_variant(viewer, variant).attachments, pk=attachment)
    return serve(found, in_frame="framed" in request.GET)


@member
@require_safe
def lab_file(request: HttpRequest, viewer: Enrollment, variant: int, name: str) -> HttpResponse:
    return file_of(find_visible_variant(viewer, variant).sheet, name)


def file_of(sheet: Sheet, name: str) -> HttpResponse:
    if name not in sheet.file_names:
        raise Http404
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}.txt")}
    return HttpResponse(sheet.file(name), content_type="text/plain; charset=utf-8", headers=headers)
