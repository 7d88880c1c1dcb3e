"""The editor. Every button posts the whole form, so it works without scripts and nothing typed is lost."""

import json
from dataclasses import replace

from django.contrib import messages
from django.core.exceptions import BadRequest, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.bank import reference, samples, selectors
from grader.bank.forms.base import EditorForm
from grader.bank.forms.built_in import TemplateForm
from grader.bank.forms.composed import ComposedForm
from grader.bank.forms.document import DocumentForm
from grader.bank.forms.pages import KindForm
from grader.bank.forms.parts import rearranged
from grader.bank.models import Entry
from grader.bank.services import templates
from grader.bank.views.trial import trial_page
from grader.core.forms import posted, refusals_on
from grader.courses.models import Course, Enrollment
from grader.courses.permissions import instructor
from questions.sheet import Template, as_composed, starter

BLANK = {"kind": "composed", "title": "New question", "parts": [{"name": "part1"}]}


@instructor
def new(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    choice = KindForm(request.GET or None)
    if request.GET.get("kind") == "composed":
        start = starter() if "example" in request.GET else Template.from_data(BLANK)
    elif choice.is_valid():
        start = templates.suggested(choice.cleaned_data["kind"])
    else:
        return render(request, "bank/new.html", {"form": choice})
    return _editor(request, viewer, replace(start, slug=""), None)


@instructor
def copy(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    """The copy is stored only when it is saved."""
    original = selectors.find(viewer.course, template).template
    title = f"{original.title[: templates.LONGEST_TITLE - len(' (copy)')]} (copy)"
    return _editor(request, viewer, replace(original, title=title), None)


@instructor
def edit(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    try:
        entry = selectors.own_entry(viewer.course, template)
    except selectors.NotInBank:
        if "base" not in request.POST:
            raise
        if request.POST.get("action") == "save":
            messages.info(request, "The template had been deleted, so yours is a new one.")
        return _editor(request, viewer, replace(Template.from_data(BLANK), slug=""), None)
    return _editor(request, viewer, entry.current.template, entry)


def form_for(course: Course, base: Template, data: object = None, view: str = "form") -> EditorForm:
    form_class = DocumentForm if view == "yaml" else ComposedForm if base.is_composed else TemplateForm
    return form_class(course, base, data)


def _editor(request: HttpRequest, viewer: Enrollment, start: Template, entry: Entry | None) -> HttpResponse:
    course, sent = viewer.course, request.POST
    action = sent.get("action", "")
    form = form_for(course, _base_in(sent.get("base"), start), posted(request), sent.get("view", "form"))
    seed = samples.new_seed() if action == "another" else samples.seed_in(sent)
    if form.is_valid():
        with refusals_on(form):
            form = _after(action, form, seed)
    sample = form.sample(seed)
    if action == "try" and sample.sheet:
        return trial_page(request, viewer, form.template, sample)
    context: dict[str, object] = {
        "entry": entry,
        "opened": sent.get("opened") or (entry and entry.current_id),
    }
    if action == "save" and form.is_valid():
        with refusals_on(form):
            saved = _save(request, viewer, form, sample, entry)
            messages.success(request, "The template is saved.")
            return redirect("bank:detail", course.slug, saved.key)
        # They have now been told of another's version and of any warning, so the next Save goes ahead.
        if not sample.fault:
            context |= {"opened": entry and entry.current_id, "is_warned": bool(sample.serious_warnings)}
    at_fault = form.field_at(sample.fault.path) if sample.fault else ""
    context |= {"form": form, "sample": sample, "at_fault": form[at_fault] if at_fault else None}
    if request.headers.get("HX-Request"):
        return render(request, "bank/_live_sample.html", context)
    return render(request, form.page, context | {"functions": reference.completions()})


def _base_in(document: str | None, start: Template) -> Template:
    """A new template takes its slug from the title that it is saved with."""
    try:
        return replace(Template.from_data(json.loads(document)), slug=start.slug) if document else start
    except (ValueError, RecursionError):
        raise BadRequest("The page did not send the template that it was opened on.") from None


def _after(action: str, form: EditorForm, seed: str) -> EditorForm:
    """The form to show after a button that changes its shape."""
    course, template = form.course, form.template
    if action in ("form", "yaml"):
        return form_for(course, template, view=action)
    if action == "compose":
        return form_for(course, as_composed(template))
    if action == "pin" and not template.is_composed and (sheet := samples.draw(course, template, seed).sheet):
        return form_for(course, replace(template, given=sheet.problem.to_data()["given"]))
    if ":" in action and isinstance(form, ComposedForm):
        return form_for(course, rearranged(template, action, form.cleaned_data["new_kind"]))
    return form


def _save(
    request: HttpRequest, viewer: Enrollment, form: EditorForm, sample: samples.Sample, entry: Entry | None
) -> Entry:
    if sample.fault:
        raise ValidationError(sample.fault.message)
    opened = request.POST.get("opened", "")
    if entry and opened.isdecimal():
        templates.refuse_if_changed(entry, int(opened))
    if form.template.is_composed and sample.serious_warnings and "warned" not in request.POST:
        raise ValidationError(
            [*sample.serious_warnings, "Nothing is saved yet. Save again to keep it as it is."]
        )
    if entry:
        return templates.revise(entry, form.template, viewer.user)
    return templates.create(viewer.course, form.template, viewer.user)
