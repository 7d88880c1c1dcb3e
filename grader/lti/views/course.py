"""The instructor's view of a course's links, and of where each grade has got to."""

import re

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from grader.assignments.services.merges import merge
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor
from grader.lti import selectors
from grader.lti.addresses import with_query
from grader.lti.models import Context, Delivery
from grader.lti.services import links, outbox, results, rosters

State = Delivery.State


@instructor
def overview(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course = viewer.course
    code = links.link_code(viewer) if request.method == "POST" else ""
    assignments = list(course.assignments.filter(is_practice=False))
    # By state, so that differences and failures come first.
    listed = _filtered(request, selectors.deliveries_in(course)).order_by(
        "state", "member__enrollment__sort_key", "pk"
    )
    page = Paginator(listed, 50).get_page(request.GET.get("page"))
    context = {
        "unlinked": selectors.unlinked_students(course),
        "links": [
            selectors.summary_of(each, assignments) for each in course.lti_contexts.select_related("platform")
        ],
        "assignments": assignments,
        "states": State.choices,
        "page": page,
        "deliveries": selectors.with_scores(course, page),
        "code": code,
    }
    return render(request, "lti/course.html", context)


@instructor
def merge_duplicates(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    found = selectors.duplicates_in(viewer.course)
    if request.method != "POST":
        page = Paginator(found, 50).get_page(request.GET.get("page"))
        return render(request, "lti/duplicates.html", {"page": page})
    chosen = set(request.POST.getlist("double"))
    count = sum(_merge(request, each) for each in found if each.key in chosen)
    messages.success(request, f"Students merged: {count}.")
    return redirect(request.path)


def _merge(request: HttpRequest, duplicate: selectors.Duplicate) -> bool:
    try:
        left = merge(duplicate.local, duplicate.linked)
    except ValidationError as error:
        messages.error(request, f"{duplicate.local.name}: {error.messages[0]}")
        return False
    if titles := "; ".join(assignment.title for assignment in left):
        messages.warning(
            request,
            f"{duplicate.local.name} answered these from both places: {titles}. The work done "
            "through the LMS counts. The other is in the gradebook, among the dropped students.",
        )
    return True


@instructor
@require_POST
def retry(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    outbox.retry(viewer.course)
    messages.success(request, "Grades that have not arrived are being tried again.")
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def compare(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    results.request_check(viewer.course)
    messages.success(request, "The LMS is being read. Reload in a moment to see the result.")
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def resend(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    chosen = request.POST.get("delivery", "")
    if re.fullmatch(r"[0-9]{1,18}", chosen):
        outbox.resend(selectors.deliveries_in(viewer.course).filter(pk=chosen))
        messages.success(request, "The grade is being sent again.")
    return redirect(with_query(reverse("lti:course", args=[viewer.course.slug]), request.GET.dict()))


@instructor
@require_POST
def sync_roster(request: HttpRequest, viewer: Enrollment, context: int) -> HttpResponse:
    rosters.request_sync(_context(viewer, context))
    messages.success(request, "The roster is being fetched. Reload in a moment to see the result.")
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def pause(
    request: HttpRequest, viewer: Enrollment, context: int, assignment: int | None = None
) -> HttpResponse:
    chosen = None if assignment is None else get_object_or_404(viewer.course.assignments, pk=assignment)
    outbox.set_paused(_context(viewer, context), chosen, "resume" not in request.POST)
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def unlink(request: HttpRequest, viewer: Enrollment, context: int) -> HttpResponse:
    links.unlink(_context(viewer, context))
    messages.success(request, "The courses are no longer linked. Everyone's work is kept.")
    return redirect("lti:course", viewer.course.slug)


def _context(viewer: Enrollment, pk: int) -> Context:
    return get_object_or_404(viewer.course.lti_contexts, pk=pk)


def _filtered(request: HttpRequest, deliveries: QuerySet[Delivery]) -> QuerySet[Delivery]:
    if (state := request.GET.get("state")) in State.values:
        deliveries = deliveries.filter(state=state)
    if (assignment := request.GET.get("assignment", "")).isdecimal() and len(assignment) < 18:
        deliveries = deliveries.filter(column__assignment=int(assignment))
    if name := request.GET.get("student", "").strip():
        deliveries = deliveries.filter(member__enrollment__in=Enrollment.objects.matching(name))
    return deliveries
