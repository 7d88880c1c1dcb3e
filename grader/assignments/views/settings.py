"""For instructors: making an assignment, setting its rules, and publishing it."""

from copy import copy

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from grader.assignments.forms.assignments import (
    AssignmentForm,
    ColumnForm,
    ManyAssignmentsForm,
    ReadyCourseForm,
)
from grader.assignments.models import Assignment
from grader.assignments.policy import Terms
from grader.assignments.services import assignments
from grader.assignments.services.fresh_variants import revealed_variants
from grader.assignments.services.ready_courses import add_ready_course, usual_ready_course, weeks_of
from grader.assignments.views.shortcuts import find_assignment
from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor
from questions.sheet import ready_courses


@instructor
def create(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    blank = Assignment(course=viewer.course, paper_points=100 if "column" in request.GET else None)
    form = _form(request, blank)
    if form.is_valid():
        with refusals_on(form):
            made = assignments.create_assignment(viewer.course, **form.cleaned_data)
            return redirect("gradebook:column" if made.is_paper else "bank:pick", viewer.course.slug, made.pk)
    return _page(request, blank, form)


@instructor
def edit(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    form = _form(request, found)
    if form.is_valid():
        with refusals_on(form):
            saved = assignments.update_assignment(copy(found), **form.changes)
            messages.success(request, "The settings are saved.")
            _warn_of_solutions_seen(request, found, saved)
            _warn_of_sittings(request, [saved] if set(form.changes) & set(assignments.TIMES) else [])
            return redirect(saved)
    return _page(request, found, form)


def _form(request: HttpRequest, assignment: Assignment) -> AssignmentForm | ColumnForm:
    form_class = ColumnForm if assignment.is_paper else AssignmentForm
    return form_class(posted(request), instance=copy(assignment))


def _page(request: HttpRequest, assignment: Assignment, form: AssignmentForm | ColumnForm) -> HttpResponse:
    template = "assignments/column.html" if assignment.is_paper else "assignments/settings.html"
    return render(request, template, {"assignment": assignment, "form": form})


def _warn_of_sittings(request: HttpRequest, moved: list[Assignment]) -> None:
    for assignment in moved:
        if any(extension.is_sitting for extension in assignment.extensions.all()):
            messages.warning(
                request, f"The sittings of “{assignment.title}” keep their own times. Check them."
            )


def _warn_of_solutions_seen(request: HttpRequest, before: Assignment, after: Assignment) -> None:
    was, now = ((Terms(each).closes_at, each.tries, each.time_limit) for each in (before, after))
    if was == now:
        return
    if count := revealed_variants(after).values("enrollment").distinct().count():
        messages.warning(
            request,
            f"Students have seen solutions: {count} so far. Such a question opens again only with new "
            "numbers, and only if they had submitted nothing to it.",
        )


@instructor
@require_POST
def publish(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    with refusal_as_message(request):
        if "undo" in request.POST:
            assignments.unpublish(found)
            messages.success(request, "Students no longer see this assignment. Their work is kept.")
        else:
            assignments.publish(found)
            messages.success(request, "The assignment is published.")
            if Terms(found).is_closed(timezone.now()) and not found.is_paper:
                messages.warning(
                    request, "It has closed already. If its dates are wrong, unpublish it at once."
                )
    return redirect(found)


@instructor
@require_POST
def delete(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    with refusal_as_message(request):
        assignments.delete_assignment(found)
        messages.success(request, f"“{found.title}” is deleted.")
    return redirect(viewer.course)


@instructor
def many(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    form = ManyAssignmentsForm(viewer.course, posted(request))
    if form.is_valid():
        ticked = list(form.cleaned_data["assignments"])
        with refusals_on(form):
            if "delete" in request.POST:
                assignments.delete_drafts(ticked)
                messages.success(request, f"Drafts deleted: {len(ticked)}.")
            else:
                assignments.shift_dates(ticked, form.cleaned_data["days"] or 0)
                messages.success(request, f"Assignments shifted: {len(ticked)}.")
                _warn_of_sittings(request, ticked)
            return redirect(request.path)
    context = {
        "form": form,
        "assignments": viewer.course.assignments.all(),
        "ticked": request.POST.getlist("assignments"),
    }
    return render(request, "assignments/many.html", context)


@instructor
def ready(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    slug = request.GET.get("course", usual_ready_course())
    if slug not in ready_courses():
        raise Http404
    form = ReadyCourseForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            drafts = add_ready_course(viewer.course, form.cleaned_data["first_due"], slug)
            messages.success(request, f"{len(drafts)} drafts are ready. Look each over, then publish it.")
            return redirect(viewer.course)
    context = {
        "form": form,
        "offered": list(ready_courses().items()),
        "chosen": ready_courses()[slug],
        "weeks": weeks_of(slug),
    }
    return render(request, "assignments/ready.html", context)
