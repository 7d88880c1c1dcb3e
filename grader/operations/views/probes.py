from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from grader.core.access import is_confined, public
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


@public
@never_cache
@require_safe
def metrics(request: HttpRequest) -> HttpResponse:
    """For an administrator, or for a scraper that has the token which an administrator has set."""
    # Imported here, since it would add to the memory of every process.
    from prometheus_client import generate_latest

    from grader.operations.metrics import SiteCollector

    token, offered = settings.METRICS_TOKEN, request.headers.get("Authorization", "")
    has_token = token and constant_time_compare(offered, f"Bearer {token}")
    if not has_token and (not request.user.is_superuser or is_confined(request)):
        reason = "Send COSET_METRICS_TOKEN as a bearer token, or sign in as an administrator."
        return HttpResponse(reason, "text/plain", status=401, headers={"WWW-Authenticate": "Bearer"})
    return HttpResponse(generate_latest(SiteCollector()), "text/plain; version=0.0.4; charset=utf-8")
