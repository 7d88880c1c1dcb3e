from collections.abc import Callable

from django.http import HttpRequest
from django.http.response import HttpResponseBase

from grader.assignments.views import live_preview

Handler = Callable[[HttpRequest], HttpResponseBase]
# Django bounds the size of such a body by itself, as it does not that of an upload.
FORM = "application/x-www-form-urlencoded"


def previews_first(get_response: Handler) -> Handler:
    """Previews are half of a student's requests, and need none of the middleware below this one."""

    def handle(request: HttpRequest) -> HttpResponseBase:
        if request.path_info == f"/{live_preview.ROUTE}" and request.content_type == FORM:
            return live_preview.read(request)
        return get_response(request)

    return handle
