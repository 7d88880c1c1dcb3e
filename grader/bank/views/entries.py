"""The instructor's changes to the bank, apart from the editor."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.assignments.models import AssignedQuestion
from grader.assignments.services.assigned_questions import add_question
from grader.bank import selectors
from grader.bank.forms.pages import AssignForm, ImportForm
from grader.bank.services import templates, uses
from grader.bank.services.imports import import_templates
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor


@contextmanager
def _reported(request: HttpRequest, success: str) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    else:
        messages.success(request, success)


@instructor
@require_POST
def share(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    is_shared = request.POST.get("shared") == "yes"
    templates.share(selectors.own_entry(viewer.course, template), is_shared)
    messages.success(request, "It is shared with every course here." if is_shared else "It is private again.")
    return redirect("bank:detail", viewer.course.slug, template)


@instructor
@require_POST
def delete(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    templates.delete(selectors.own_entry(viewer.course, template))
    messages.success(request, "The template is deleted. Assignments that use it keep their version.")
    return redirect("bank:list", viewer.course.slug)


@instructor
@require_POST
def restore(request: HttpRequest, viewer: Enrollment, template: str, revision: int) -> HttpResponse:
    entry = selectors.own_entry(viewer.course, template)
    with _reported(request, "That version is the current one again."):
        templates.revise(entry, get_object_or_404(entry.revisions, pk=revision).version.template, viewer.user)
    return redirect("bank:detail", viewer.course.slug, template)


@instructor
@require_POST
def assign(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    listing, form = selectors.find(viewer.course, template), AssignForm(viewer.course, request.POST)
    with _reported(request, "It is added to the assignment."):
        if not form.is_valid():
            raise ValidationError("Choose an assignment to which no work has been handed in.")
        add_question(form.cleaned_data["assignment"], listing.version())
    return redirect("bank:detail", viewer.course.slug, template)


@instructor
@require_POST
def update_use(request: HttpRequest, viewer: Enrollment, template: str, question: int) -> HttpResponse:
    listing = selectors.find(viewer.course, template)
    used = get_object_or_404(AssignedQuestion, assignment__course=viewer.course, pk=question)
    with _reported(request, "The assignment now has the newest version."):
        if uses.take_newest(used, listing):
            messages.warning(request, "Work that is already marked keeps its marks until you regrade it.")
    return redirect("bank:detail", viewer.course.slug, template)


@instructor
def import_file(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    form = ImportForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_on(form):
            outcomes = import_templates(viewer.course, form.cleaned_data["source"], viewer.user)
            counts = ", ".join(f"{count} {outcome}" for outcome, count in outcomes.items())
            messages.success(request, f"Templates: {counts}.")
            return redirect("bank:list", viewer.course.slug)
    return render(request, "bank/import.html", {"form": form})
