"""For instructors: making an assignment, setting its rules, and publishing it."""

from copy import copy

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from grader.assignments.forms import AssignmentForm, ReadyCourseForm
from grader.assignments.models import Assignment, Variant
from grader.assignments.policy import Terms
from grader.assignments.services import assignments
from grader.assignments.views.shortcuts import find_assignment
from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor


@instructor
def create(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    return _settings(request, Assignment(course=viewer.course))


@instructor
def edit(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    return _settings(request, find_assignment(viewer, assignment))


def _settings(request: HttpRequest, assignment: Assignment) -> HttpResponse:
    form = AssignmentForm(posted(request), instance=copy(assignment))
    if form.is_valid():
        with refusals_on(form):
            saved = assignments.update_assignment(copy(assignment), **form.cleaned_data)
            if assignment.pk is None:
                return redirect("bank:pick", saved.course.slug, saved.pk)
            messages.success(request, "The settings are saved.")
            _warn_of_solutions_seen(request, assignment, saved)
            return redirect(saved)
    return render(request, "assignments/settings.html", {"assignment": assignment, "form": form})


def _warn_of_solutions_seen(request: HttpRequest, before: Assignment, after: Assignment) -> None:
    was, now = ((Terms(each).closes_at, each.tries, each.time_limit) for each in (before, after))
    if was == now or after.is_practice:
        return
    seen = Variant.objects.filter(question__assignment=after, revealed_at__isnull=False)
    if count := seen.values("enrollment").distinct().count():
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
            if Terms(found).is_closed(timezone.now()):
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
def ready(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    weeks = assignments.ready_weeks()
    form = ReadyCourseForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            assignments.add_ready_course(viewer.course, form.cleaned_data["first_due"])
            messages.success(request, f"{len(weeks)} drafts are ready. Look each over, then publish it.")
            return redirect(viewer.course)
    return render(request, "assignments/ready.html", {"form": form, "weeks": weeks})
