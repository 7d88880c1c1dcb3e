"""A form that could not be taken comes back with what was typed, ready to be sent again."""

from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.csrf import csrf_failure as plain_csrf_failure


def can_be_resent(request: HttpRequest) -> bool:
    """Only a form from one of our own pages. Offering to send another site's would undo the CSRF check."""
    if request.method != "POST" or "csrfmiddlewaretoken" not in request.POST:
        return False
    if "HX-Request" in request.headers or any("password" in name for name in request.POST):
        return False
    sender = urlsplit(request.headers.get("Origin") or request.headers.get("Referer", ""))
    ours = [f"{request.scheme}://{request.get_host()}", *settings.CSRF_TRUSTED_ORIGINS]
    return f"{sender.scheme}://{sender.netloc}" in ours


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
    if can_be_resent(request):
        return resend_page(request)
    return plain_csrf_failure(request, reason)
