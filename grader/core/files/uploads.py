"""Taking in a photograph or a PDF."""

import hashlib
import json
import subprocess
import sys
import threading
from pathlib import PurePath
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile

from grader.core.files import conversion
from grader.core.text import one_line

MOST_BYTES = 15 * 1024 * 1024
MOST_SECONDS = 20
ACCEPT = "image/jpeg,image/png,image/heic,image/heif,.heic,.heif,application/pdf"
LIMITS = (
    f"JPEG, PNG, HEIC or PDF, each up to {MOST_BYTES >> 20} MB. "
    f"A PDF can have {conversion.MOST_PAGES} pages, and a picture {conversion.MOST_OTHER_PIXELS // 10**6} "
    f"million pixels ({conversion.MOST_JPEG_PIXELS // 10**6} million as JPEG)."
)

AnyView = TypeVar("AnyView")
_decoders = threading.BoundedSemaphore(2)  # One may take 200 MB.


def takes_uploads(view: AnyView) -> AnyView:
    """Let a view, or a REST view's class, have requests up to MAX_UPLOAD_BYTES."""
    view.takes_uploads = True  # type: ignore[attr-defined]
    return view


def accept_upload(upload: UploadedFile) -> dict[str, Any]:
    """The fields of a `StoredFile`. It can take seconds, so call it outside any transaction or lock."""
    name = one_line(upload.name or "")[-120:] or "The file"
    if (upload.size or 0) > MOST_BYTES:
        raise ValidationError(f"“{name}” is too large. The limit is {MOST_BYTES >> 20} MB.")
    data = upload.read()
    try:
        kind = _kind_of(data)
        content, pages = _convert(data, kind)
    except conversion.Refusal as refusal:
        raise ValidationError(f"“{name}” {refusal}") from None
    return {
        "name": f"{PurePath(name).stem[:110]}.{kind}",
        "content_type": "application/pdf" if kind == "pdf" else "image/jpeg",
        "content": content,
        "size": len(content),
        "pages": pages,
        "digest": hashlib.sha256(data).hexdigest(),
    }


def _kind_of(data: bytes) -> str:
    """What it will be stored as. Its first bytes decide, since its name and stated type may be anything."""
    if data.startswith((b"\xff\xd8\xff", b"\x89PNG")) or data[4:8] == b"ftyp":
        return "jpg"
    if b"%PDF-" in data[:1024]:
        return "pdf"
    raise conversion.Refusal("is not a JPEG, PNG, HEIC or PDF.")


def _convert(data: bytes, kind: str) -> tuple[bytes, int]:
    command = [sys.executable, "-P", conversion.__file__, kind]
    try:
        with _decoders:
            done = subprocess.run(command, input=data, capture_output=True, timeout=MOST_SECONDS, check=True)
    except subprocess.TimeoutExpired:
        raise conversion.Refusal(
            f"could not be read in {MOST_SECONDS} seconds. Send a simpler one."
        ) from None
    except subprocess.CalledProcessError:
        raise conversion.Refusal("is damaged, and cannot be read. Take or save it again.") from None
    heading, _, content = done.stdout.partition(b"\n")
    outcome = json.loads(heading)
    if "refusal" in outcome:
        raise conversion.Refusal(outcome["refusal"])
    if len(content) > MOST_BYTES:
        raise conversion.Refusal(f"is too large once unpacked. The limit is {MOST_BYTES >> 20} MB.")
    return content, outcome["pages"]
