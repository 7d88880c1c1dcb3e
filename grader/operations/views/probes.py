from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache

from grader.core.access import public
from grader.operations.health import database_is_ready, queue_depths


@public
@never_cache
def healthz(request: HttpRequest) -> HttpResponse:
    return JsonResponse({"web": True})


@public
@never_cache
def readyz(request: HttpRequest) -> HttpResponse:
    """Submitting works without the queue, so only the database decides whether to send traffic here."""
    is_ready = database_is_ready()
    return JsonResponse(
        {"database": is_ready, "queue": bool(queue_depths())}, status=200 if is_ready else 503
    )
