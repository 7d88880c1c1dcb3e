"""How an answer reads, as it is typed. The page carries the problem, so this needs no query and no login."""

import json
import time
import zlib
from functools import lru_cache

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from grader.assignments.models import AssignedQuestion, Variant
from grader.assignments.step_rows import echo_of
from grader.core.access import public
from grader.core.encryption import decrypt, encrypt
from grader.core.text import storable
from questions.models import QuestionTemplate

ROUTE = "live-preview/"
PURPOSE = "live-preview"
LIFE_SECONDS = 12 * 60 * 60
LONGEST_DESCRIPTION = 50_000
PADDED_TO = 256


def describe(variant: Variant) -> str:
    """Encrypted and padded, since a problem may hold its answer. Empty if it is too large to send often."""
    described = json.dumps([time.time() + LIFE_SECONDS, variant.question.template.document, variant.problem])
    if len(described) > LONGEST_DESCRIPTION:
        return ""
    packed = zlib.compress(described.encode(), level=1)
    return encrypt(packed + bytes(-len(packed) % PADDED_TO), PURPOSE)


def echo_html(variant: Variant, step: str, text: str) -> str:
    return render_to_string("assignments/includes/reading.html", {"echo": echo_of(variant, step, text)})


@csrf_exempt
@public
@require_POST
def read(request: HttpRequest) -> HttpResponse:
    """Only the reader runs, so nothing is given away, and nothing is saved."""
    description = request.POST.get("description", "")
    is_plausible = description.isascii() and len(description) < 2 * LONGEST_DESCRIPTION
    expires_at, variant = _opened(description) if is_plausible else (0, None)
    if variant is None or expires_at < time.time():
        return HttpResponse("This page is too old for a preview. Reload it.", status=403)
    echoes = {}
    for step in variant.sheet.weights:
        if f"step-{step}" in request.POST:
            echoes[step] = echo_html(variant, step, storable(request.POST.get(f"step-{step}", "")))
    return JsonResponse(echoes)


@lru_cache(maxsize=256)
def _opened(description: str) -> tuple[float, Variant | None]:
    packed = decrypt(description, PURPOSE)
    if packed is None:
        return 0, None
    expires_at, document, problem = json.loads(zlib.decompress(packed))
    question = AssignedQuestion(template=QuestionTemplate(document=document))
    return expires_at, Variant(question=question, problem=problem)
