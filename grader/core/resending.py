"""A form that could not be taken comes back with what was typed, ready to be sent again."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.csrf import csrf_failure as plain_csrf_failure

PASSWORD_FIELDS = {"password", "old_password", "new_password1", "new_password2"}


def can_be_resent(request: HttpRequest) -> bool:
    """A form that a person sent from a page. A script handles its own refusals."""
    if request.method != "POST" or "HX-Request" in request.headers:
        return False
    return "csrfmiddlewaretoken" in request.POST and PASSWORD_FIELDS.isdisjoint(request.POST)


def resend_page(request: HttpRequest) -> HttpResponse:
    fields = []
    for name, values in request.POST.lists():
        if name != "csrfmiddlewaretoken":
            fields += [(name, value) for value in values]
    response = render(
        request, "resend.html", {"fields": fields, "had_files": bool(request.FILES)}, status=403
    )
    response["Cache-Control"] = "private, no-store"
    return response


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Signing in changes the token, so every page that was open before then fails this check."""
    if _is_from_this_site(request) and can_be_resent(request):
        return resend_page(request)
    return plain_csrf_failure(request, reason)


def _is_from_this_site(request: HttpRequest) -> bool:
    """Offering to send another site's form would undo the check."""
    sender = request.headers.get("Origin") or request.headers.get("Referer", "")
    ours = [f"{request.scheme}://{request.get_host()}", *settings.CSRF_TRUSTED_ORIGINS]
    return any(f"{sender}/".startswith(f"{origin}/") for origin in ours)
