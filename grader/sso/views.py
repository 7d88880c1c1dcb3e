import logging

from django.conf import settings
from django.core.exceptions import SuspiciousOperation, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from grader.accounts import sessions
from grader.core.access import public
from grader.sso import services

logger = logging.getLogger(__name__)

NOT_SET_UP = "This site has no campus sign-in."
BROKEN = "The campus's sign-in service did not answer as it should. Tell the site's administrator."
STALE = "That sign-in was begun in another browser, or has been used already."
DECLINED = "The campus's sign-in service did not let you in, or you cancelled."


@public
@never_cache
@require_GET
def start(request: HttpRequest) -> HttpResponse:
    if not settings.OIDC_ISSUER:
        return _refusal(request, NOT_SET_UP, 400)
    from grader.sso import provider  # Imported here, since most sites would only lose memory by it.

    try:
        return provider.StartView.as_view()(request)
    except provider.FAILURES as error:
        return _failure(request, error)


@public
@never_cache
@require_GET
def callback(request: HttpRequest) -> HttpResponse:
    begun = request.session.get("oidc_states", {}).pop(request.GET.get("state", ""), None)
    if begun is None or not settings.OIDC_ISSUER:
        return _refusal(request, STALE, 400)
    request.session.modified = True
    if not request.GET.get("code"):
        return _refusal(request, DECLINED, 403)
    from grader.sso import provider

    try:
        claims = provider.Exchange().claims_for(request, begun)
    except provider.FAILURES as error:
        return _failure(request, error)
    try:
        user = services.account_for(claims)
    except ValidationError as refusal:
        return _refusal(request, refusal.messages[0], 403)
    return sessions.start(request, user, request.session.get("oidc_login_next") or "/")


def _failure(request: HttpRequest, error: Exception) -> HttpResponse:
    """Other errors may quote a token, so the log has only their kind."""
    status = getattr(getattr(error, "response", None), "status_code", "")
    detail = error if isinstance(error, SuspiciousOperation) else status
    logger.warning("Campus sign-in failed: %s %s", type(error).__name__, detail)
    return _refusal(request, BROKEN, 502)


def _refusal(request: HttpRequest, reason: str, status: int) -> HttpResponse:
    return render(request, "sso/refused.html", {"reason": reason}, status=status)
