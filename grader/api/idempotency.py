"""Doing a request once, however often it is sent."""

import base64
import hashlib
import json
from collections.abc import Callable

from cryptography.fernet import Fernet
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.http import QueryDict
from rest_framework.request import Request
from rest_framework.utils.encoders import JSONEncoder

from grader.api.authentication import caller_of

HEADER = "Idempotency-Key"
LONGEST_KEY = 200


def key_of(request: Request) -> str:
    key = request.headers.get(HEADER, "").strip()
    if len(key) > LONGEST_KEY or not key.isprintable():
        raise ValidationError({HEADER: f"Give up to {LONGEST_KEY} printable characters."})
    return key


def once(request: Request, act: Callable[[], object]) -> object:
    """The change and its receipt are stored together, and a second request waits for the first."""
    if not (key := key_of(request)):
        return act()
    caller = caller_of(request)
    asked = json.dumps(
        [request.path, caller.viewer.pk, _comparable(request.data)], sort_keys=True, default=_digest_of
    )
    digest = hashlib.sha256(asked.encode()).hexdigest()
    # A reply may hold a new token or a sign-in link, so only the caller's own secret opens it.
    seal = Fernet(base64.urlsafe_b64encode(hashlib.sha256(f"receipt {caller.secret}".encode()).digest()))
    with transaction.atomic():
        receipt, is_new = caller.token.receipts.get_or_create(key=key, defaults={"request_digest": digest})
        if receipt.request_digest != digest:
            raise ValidationError("This key was already used for a different request.", code="conflict")
        if not is_new:
            return json.loads(seal.decrypt(receipt.sealed_reply))
        reply = act()
        sealed = seal.encrypt(json.dumps(reply, cls=JSONEncoder).encode()).decode()
        caller.token.receipts.filter(key=key).update(sealed_reply=sealed)
        return reply


def _comparable(data: object) -> object:
    return dict(data.lists()) if isinstance(data, QueryDict) else data


def _digest_of(upload: UploadedFile) -> str:
    digest = hashlib.sha256(upload.read()).hexdigest()
    upload.seek(0)
    return digest
