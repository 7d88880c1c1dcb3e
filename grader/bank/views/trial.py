"""Answering a sample as a student would. The real marker marks it, and nothing is saved."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from grader.assignments.models import AssignedQuestion, Assignment, Submission, Variant
from grader.assignments.services.markings import evaluate
from grader.assignments.step_rows import rows_of
from grader.assignments.views.typed import text_in
from grader.bank import samples, selectors
from grader.courses.models import Enrollment
from grader.courses.permissions import staff


@staff
def try_template(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    listing = selectors.find(viewer.course, template)
    sample = samples.draw(viewer.course, listing.template, samples.seed_in(request.POST or request.GET))
    context = {"listing": listing, "sample": sample}
    if (sheet := sample.sheet) is None:
        return render(request, "bank/try.html", context)

    question = AssignedQuestion(assignment=Assignment(course=viewer.course), template=listing.version())
    variant = Variant(question=question, problem=sheet.problem.to_data())
    typed = {field.name: text_in(request.POST, field.name) for field in sheet.fields}
    answers = sheet.key if "key" in request.POST else typed
    rows = rows_of(variant, answers)
    if request.headers.get("HX-Request"):
        return render(request, "bank/_echoes.html", {"rows": rows})

    errors = [row.field.name for row in rows if row.reading and row.reading.error]
    marking = None
    if request.method == "POST" and not errors:
        marking = evaluate(Submission(variant=variant, answers=answers))
    result = {
        "errors": errors,
        "marking": marking,
        "rows": rows_of(variant, answers, marking),
        "explanation": marking and sheet.explain(answers),
    }
    return render(request, "bank/try.html", context | result)
