"""What a student has typed into the question page, which is kept even if their login has expired."""

from dataclasses import dataclass
from datetime import timedelta
from functools import wraps
from typing import Any

from django.contrib import messages
from django.core.signing import BadSignature, TimestampSigner
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from grader.assignments.models import Variant
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.submissions import asked_steps
from grader.core.access import View
from grader.core.text import storable

PASS_LIFE = timedelta(hours=24)


@dataclass(frozen=True)
class Typed:
    answers: dict[str, str]
    written: str


def typed_in(request: HttpRequest, variant: Variant) -> Typed:
    answers = {name: storable(request.POST.get(f"step-{name}", "")) for name in asked_steps(variant)}
    return Typed(answers, storable(request.POST.get("written", "")))


def stamp_of(variant: Variant) -> str:
    """Tells a page that shows this problem from one that was left open on an earlier one."""
    return f"{variant.pk}-{variant.created_at:%Y%m%d%H%M%S%f}"


def is_for(request: HttpRequest, variant: Variant) -> bool:
    return request.POST.get("variant", stamp_of(variant)) == stamp_of(variant)


def draft_pass(variant: Variant) -> str:
    """Lets the page that holds it save this one draft, and do nothing else."""
    return _signer().sign(stamp_of(variant))


def keeps_draft_when_signed_out(view: View) -> View:
    @wraps(view)
    def keeping(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if request.method == "POST" and not request.user.is_authenticated:
            _save_by_pass(request)
        return view(request, **kwargs)

    return keeping


def _save_by_pass(request: HttpRequest) -> None:
    try:
        stamp = _signer().unsign(request.POST.get("draft_pass", ""), max_age=PASS_LIFE)
    except BadSignature:
        return
    variant = Variant.objects.filter(pk=int(stamp.partition("-")[0]), enrollment__is_active=True).first()
    if variant is not None and stamp_of(variant) == stamp:
        typed = typed_in(request, variant)
        save_draft(variant, typed.answers, typed.written)
        if "HX-Request" not in request.headers:
            messages.warning(request, "Your answers are saved, but not submitted. Sign in, then submit them.")


def _signer() -> TimestampSigner:
    return TimestampSigner(salt="draft-pass")
