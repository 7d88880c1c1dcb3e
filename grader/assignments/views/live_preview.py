"""The preview of an answer, and the calculator. The page carries its problem, so they need no query."""

import json
import time
import zlib
from functools import lru_cache

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from grader.assignments.models import AssignedQuestion, Assignment, Variant
from grader.assignments.services import calculator
from grader.assignments.step_rows import echo_of
from grader.core.access import public
from grader.core.encryption import decrypt, encrypt
from grader.core.text import storable
from questions.models import QuestionTemplate
from questions.sheet import Calculation

ROUTE = "live-preview/"
PURPOSE = "live-preview"
LIFE_SECONDS = 12 * 60 * 60
LONGEST_DESCRIPTION = 50_000
PADDED_TO = 256
TOO_OLD = "This page has been open too long. Reload it."


def describe(variant: Variant) -> str:
    """Encrypted and padded, since a problem may hold its answer. Empty if it is too large to send often."""
    question = variant.question
    facts = [question.template.document, variant.problem, question.assignment.has_calculator]
    described = json.dumps([time.time() + LIFE_SECONDS, *facts])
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
    variant = _described_in(request)
    if variant is None:
        return HttpResponse(TOO_OLD, status=403)
    echoes = {}
    for step in variant.sheet.weights:
        if f"step-{step}" in request.POST:
            echoes[step] = echo_html(variant, step, storable(request.POST.get(f"step-{step}", "")))
    return JsonResponse(echoes)


@csrf_exempt
@public
@require_POST
def calculate(request: HttpRequest) -> HttpResponse:
    variant = _described_in(request)
    expression = storable(request.POST.get("expression", ""))
    if variant is None or not calculator.is_offered(variant):
        calculation = Calculation(error=TOO_OLD)
    else:
        calculation = calculator.work_out(variant, expression)
    page = "includes/calculated.html" if "HX-Request" in request.headers else "calculated.html"
    return render(request, f"assignments/{page}", {"expression": expression, "calculation": calculation})


def _described_in(request: HttpRequest) -> Variant | None:
    description = request.POST.get("description", "")
    if not description.isascii() or len(description) > 2 * LONGEST_DESCRIPTION:
        return None
    expires_at, variant = _opened(description)
    return variant if time.time() < expires_at else None


@lru_cache(maxsize=256)
def _opened(description: str) -> tuple[float, Variant | None]:
    packed = decrypt(description, PURPOSE)
    if packed is None:
        return 0, None
    expires_at, document, problem, has_calculator = json.loads(zlib.decompress(packed))
    assignment = Assignment(has_calculator=has_calculator)
    question = AssignedQuestion(assignment=assignment, template=QuestionTemplate(document=document))
    return expires_at, Variant(question=question, problem=problem)
