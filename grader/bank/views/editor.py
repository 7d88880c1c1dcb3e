from dataclasses import replace

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.bank import samples, selectors
from grader.bank.forms.editor import TemplateForm
from grader.bank.forms.pages import KindForm
from grader.bank.models import Entry
from grader.bank.services import templates
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor
from questions.sheet import Template


@instructor
def new(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    choice = KindForm(request.GET or None)
    if not choice.is_valid():
        return render(request, "bank/new.html", {"form": choice})
    return _editor(request, viewer, replace(Template.from_data(choice.cleaned_data), slug=""), None)


@instructor
def copy(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    """The copy is stored only when it is saved."""
    original = selectors.find(viewer.course, template).template
    title = f"{original.title[: templates.LONGEST_TITLE - len(' (copy)')]} (copy)"
    return _editor(request, viewer, replace(original, title=title), None)


@instructor
def edit(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    entry = selectors.own_entry(viewer.course, template)
    return _editor(request, viewer, entry.current.template, entry)


def _editor(request: HttpRequest, viewer: Enrollment, base: Template, entry: Entry | None) -> HttpResponse:
    course, action = viewer.course, request.POST.get("action")
    form = TemplateForm(course, base, posted(request))
    seed = samples.new_seed() if action == "another" else samples.seed_in(request.POST)
    sample = form.sample(seed)
    if action == "pin" and sample.sheet:
        form = TemplateForm(course, replace(form.template, given=sample.sheet.problem.to_data()["given"]))
    elif action == "save" and form.is_valid() and sample.error:
        form.add_error(None, sample.error)
    elif action == "save" and form.is_valid():
        with refusals_on(form):
            if entry:
                templates.revise(entry, form.template, viewer.user)
            else:
                entry = templates.create(course, form.template, viewer.user)
            messages.success(request, "The template is saved.")
            return redirect("bank:detail", course.slug, entry.key)
    page = "bank/_live_sample.html" if request.headers.get("HX-Request") else "bank/edit.html"
    context = {"form": form, "kind": form.kind.describe(), "entry": entry, "sample": sample}
    return render(request, page, context)
