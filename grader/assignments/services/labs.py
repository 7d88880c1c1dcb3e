"""A lab's files: the student's own inputs, and what their program printed."""

import codecs
from datetime import datetime

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from grader.assignments.models import Variant
from grader.assignments.services.drafts import LONGEST_UPLOAD, Edit, merge_edits
from grader.assignments.services.submissions import check_answers_fit, receive
from grader.core.text import one_line


def upload_output(
    variant: Variant, step: str, upload: UploadedFile, *, stamp: str = "", received_at: datetime | None = None
) -> None:
    """Make a file's text the draft of a step. One that cannot be read would be left out of a hand-in."""
    check_answers_fit(variant, {step: ""}, stamp)
    text = text_of(upload)
    if error := receive(variant, {step: text}).errors.get(step):
        raise ValidationError(f"“{_name_of(upload)}” cannot be read, so it was not saved. {error}")
    merge_edits(variant, {step: Edit(text)}, received_at or timezone.now())


def text_of(upload: UploadedFile) -> str:
    name = _name_of(upload)
    too_large = ValidationError(f"“{name}” is too large. The limit is {LONGEST_UPLOAD >> 20} MB of text.")
    # PowerShell writes two bytes for each character, and two characters for each line's end.
    if (upload.size or 0) > 3 * LONGEST_UPLOAD:
        raise too_large
    data = upload.read()
    try:
        text = data.decode(_encoding_of(data)).replace("\r\n", "\n")
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise ValidationError(f"“{name}” is not plain text. Upload what your program prints, as UTF-8.")
    if len(text) > LONGEST_UPLOAD:
        raise too_large
    if not text.strip():
        raise ValidationError(f"“{name}” is empty.")
    return text


def _name_of(upload: UploadedFile) -> str:
    return one_line(upload.name or "The file")


def _encoding_of(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # With no mark, a first character from ASCII shows the order by its zero byte.
    if data[1:2] == b"\0":
        return "utf-16-le"
    return "utf-16-be" if data[:1] == b"\0" else "utf-8-sig"
