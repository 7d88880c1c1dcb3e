"""What a student has typed into the question page, which is kept even if their login has expired."""

from contextlib import suppress
from datetime import timedelta
from functools import wraps
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.signing import BadSignature, TimestampSigner
from django.http import HttpRequest, QueryDict
from django.http.response import HttpResponseBase

from grader.assignments.models import Variant
from grader.assignments.services import attachments, labs
from grader.assignments.services.drafts import Edit, merge_edits
from grader.assignments.services.submissions import asked_fields, asked_steps
from grader.core.access import View
from grader.core.arrivals import arrival_of
from grader.core.text import storable
from questions.sheet import WRITTEN

PASS_LIFE = timedelta(hours=24)


def text_in(form: QueryDict, step: str) -> str:
    """A step's answer. Ticked choices arrive one by one."""
    return storable(", ".join(form.getlist(_box_name(form, step))))


def edits_in(form: QueryDict, variant: Variant) -> dict[str, Edit]:
    """The steps that the form holds, each with the saved text that its page began from."""
    seconds = form.get("age", "")
    age = timedelta(seconds=int(seconds[:9]) if seconds.isdecimal() else 0)
    edits = {}
    for step in asked_steps(variant):
        text, bases = text_in(form, step), form.getlist(f"base-{step}")
        if f"use-{step}" in form:
            edits[step] = Edit(form.get(f"use-{step}", ""), [*bases, text], settles=True)
        elif bases or _box_name(form, step) in form:
            edits[step] = Edit(text, bases or None, age, settles=form.get("keep") == step)
    return edits


def take_files(request: HttpRequest, variant: Variant) -> None:
    """Add to the draft the files that came with the form, and take out the one that it removes."""
    if request.FILES:
        for field in asked_fields(variant):
            for upload in request.FILES.getlist(f"file-{field.name}"):
                take = labs.upload_output if field.is_upload else attachments.attach
                take(variant, field.name, upload, received_at=arrival_of(request))
    if (removed := request.POST.get("detach", "")).isdecimal():
        attachments.detach(variant, int(removed[:18]), arrival_of(request))


def draft_pass(variant: Variant) -> str:
    """Lets the page that holds it save this one draft, and do nothing else."""
    return _signer().sign(variant.stamp)


def keeps_draft_when_signed_out(view: View) -> View:
    @wraps(view)
    def keeping(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if request.method == "POST" and not request.user.is_authenticated:
            with suppress(BadSignature, ValidationError):
                _save_by_pass(request)
        return view(request, **kwargs)

    return keeping


def _box_name(form: QueryDict, step: str) -> str:
    """Version 0.1 gave the written part's box no prefix, and such a page may still be open."""
    return step if step == WRITTEN and step in form else f"step-{step}"


def _save_by_pass(request: HttpRequest) -> None:
    stamp = _signer().unsign(request.POST.get("draft_pass", ""), max_age=PASS_LIFE)
    variant = Variant.objects.filter(pk=Variant.id_in(stamp), enrollment__is_active=True).first()
    if variant is None or variant.stamp != stamp:
        return
    merge_edits(variant, edits_in(request.POST, variant), arrival_of(request))
    if "HX-Request" not in request.headers:
        messages.warning(request, "Your answers are saved, but not submitted. Sign in, then submit them.")


def _signer() -> TimestampSigner:
    return TimestampSigner(salt="draft-pass")
