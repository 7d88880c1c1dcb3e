"""Answering a sample as a student would. The real marker marks it, and nothing is saved."""

import json

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_POST

from grader.assignments.models import AssignedQuestion, Assignment, Submission, Variant
from grader.assignments.services.markings import evaluate
from grader.assignments.step_rows import rows_of
from grader.assignments.views.typed import text_in
from grader.bank import samples, selectors
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor, staff, works_when_archived
from questions.models import QuestionTemplate
from questions.sheet import Template


@staff
@works_when_archived
def try_template(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    listing = selectors.find(viewer.course, template)
    sample = samples.draw(viewer.course, listing.template, _seed(request))
    return trial_page(request, viewer, listing.template, sample, listing)


@instructor
@require_POST
def try_draft(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    """A template that is still in the editor travels with the page."""
    try:
        template = Template.from_data(json.loads(request.POST.get("draft", "")))
    except (ValueError, RecursionError):
        raise BadRequest("The page did not send a template.") from None
    return trial_page(request, viewer, template, samples.draw(viewer.course, template, _seed(request)))


def _seed(request: HttpRequest) -> str:
    return samples.new_seed() if "another" in request.POST else samples.seed_in(request.POST or request.GET)


def trial_page(
    request: HttpRequest,
    viewer: Enrollment,
    template: Template,
    sample: samples.Sample,
    listing: selectors.Listing | None = None,
) -> HttpResponse:
    document = json.dumps(template.to_data())
    context = {
        "listing": listing,
        "template": template,
        "sample": sample,
        "draft": "" if listing else document,
    }
    if (sheet := sample.sheet) is None:
        return render(request, "bank/try.html", context)
    if (name := request.POST.get("file")) in sheet.file_names:
        response = HttpResponse(sheet.file(str(name)), content_type="text/plain; charset=utf-8")
        response["Content-Disposition"] = content_disposition_header(True, f"{name}.txt") or ""
        return response

    version = QuestionTemplate(kind=template.kind, title=template.title, document=document)
    question = AssignedQuestion(assignment=Assignment(course=viewer.course), template=version)
    variant = Variant(question=question, problem=sheet.problem.to_data())
    variant.sheet = sheet
    is_answered = "mark" in request.POST or "key" in request.POST
    typed = {field.name: text_in(request.POST, field.name) for field in sheet.fields}
    answers = {} if "another" in request.POST else typed | sheet.key if "key" in request.POST else typed
    errors = [row.field.name for row in rows_of(variant, answers) if row.reading and row.reading.error]
    marking = None
    if (is_answered or any(answers.values())) and not errors:
        marking = evaluate(Submission(variant=variant, answers=answers))
    result = {
        "variant": variant,
        "errors": errors,
        "marking": marking,
        "rows": rows_of(variant, answers, marking),
        "explanation": marking and sheet.explain(answers),
    }
    return render(request, "bank/try.html", context | result)
