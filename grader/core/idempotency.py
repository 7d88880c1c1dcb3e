"""A form that is posted twice, by a double click or a reload, takes effect once.

Django masks the CSRF token afresh for every page. So two posts with the same token and the same fields are
one filling of one form, and no page has to do anything for this.
"""

import hashlib
import pickle
import time
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.db import connection
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.middleware.csrf import CSRF_TOKEN_LENGTH
from django.shortcuts import render

from grader.core.encryption import decrypt, encrypt
from grader.core.leases import lease
from grader.core.models import FormReceipt

LEASE = timedelta(minutes=5)
PATIENCE_SECONDS = 30
REPEATED = "That form arrived twice, and took effect once."


def once(request: HttpRequest, respond: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    """Respond to a signed-in request, or give the reply that the same post has had before."""
    if not _is_from_a_page(request):
        return respond()
    secret = _fingerprint(request)
    digest = hashlib.sha256(secret.encode()).hexdigest()
    receipt = FormReceipt.objects.filter(digest=digest)
    owner: dict[str, Any] = {"user_id": request.user.pk}
    gives_up_at = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < gives_up_at:
        found, _ = FormReceipt.objects.get_or_create(digest=digest, defaults=owner)
        if reply := decrypt(found.encrypted_reply, secret):
            return _repeat(request, reply)
        with lease(receipt.filter(encrypted_reply=found.encrypted_reply), LEASE) as turn:
            if turn:
                response, has_written = _watch(respond)
                if has_written and response.status_code < 400 and not response.streaming:
                    receipt.update(encrypted_reply=encrypt(_reply(request, response), secret))
                else:
                    receipt.delete()
                return response
        time.sleep(0.1)
    return render(request, "in_hand.html", status=409)


def _is_from_a_page(request: HttpRequest) -> bool:
    """A script's posts may be meant to repeat. They carry htmx's header, or the cookie's unmasked token."""
    if request.method != "POST" or "HX-Request" in request.headers:
        return False
    return len(request.POST.get("csrfmiddlewaretoken", "")) == CSRF_TOKEN_LENGTH


def _fingerprint(request: HttpRequest) -> str:
    fingerprint = hashlib.sha256()
    fingerprint.update(ascii([request.user.pk, request.get_full_path(), *request.POST.lists()]).encode())
    for _, uploads in request.FILES.lists():
        for upload in uploads:
            for chunk in upload.chunks():
                fingerprint.update(chunk)
            upload.seek(0)
    return fingerprint.hexdigest()


def _watch(respond: Callable[[], HttpResponseBase]) -> tuple[HttpResponseBase, bool]:
    """The response, and whether anything was written. A preview or a refusal may be asked for again."""
    has_written = False

    def watch(execute: Callable[..., Any], sql: str, *rest: Any) -> Any:
        nonlocal has_written
        has_written |= sql.startswith(("INSERT", "UPDATE", "DELETE"))
        return execute(sql, *rest)

    with connection.execute_wrapper(watch):
        response = respond()
    return response, has_written


def _reply(request: HttpRequest, response: HttpResponseBase) -> bytes:
    """After a double click the browser drops the first reply, and with it the messages for the next page."""
    if "Location" not in response:
        return pickle.dumps((response, []))
    storage: Any = messages.get_messages(request)
    notes = [(note.level, note.message) for note in storage]
    storage.used = False
    return pickle.dumps((response, notes))


def _repeat(request: HttpRequest, reply: bytes) -> HttpResponseBase:
    response, notes = pickle.loads(reply)  # Decrypting it has shown that we wrote it.
    for level, text in notes:
        messages.add_message(request, level, text)
    if "Location" in response:
        messages.info(request, REPEATED)
    return response
