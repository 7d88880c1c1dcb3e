from django.http import HttpResponse
from django.utils.http import content_disposition_header

from grader.core.models import StoredFile


def serve(file: StoredFile, *, in_frame: bool = False) -> HttpResponse:
    """Give a file to someone who may have it, so that nothing in it can run or load anything.

    A picture shows, and a PDF downloads. `in_frame` shows a PDF in a frame of one of our own pages. Browsers
    show none in a sandbox, so that relies on `accept_upload`, which has kept nothing but its pages.
    """
    policy = "default-src 'none'; frame-ancestors 'self'" if in_frame else "default-src 'none'; sandbox"
    is_download = not (file.is_image or in_frame)
    headers = {
        "Content-Disposition": content_disposition_header(is_download, file.name),
        "Content-Security-Policy": policy,
        "X-Content-Type-Options": "nosniff",
        "X-Frame-Options": "SAMEORIGIN",
        "Cache-Control": "private, no-store",
    }
    return HttpResponse(bytes(file.content), content_type=file.content_type, headers=headers)
