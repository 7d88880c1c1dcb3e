"""The instructor's view of a course's links, and of where each grade has got to."""

from collections import Counter, defaultdict
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count, OuterRef, QuerySet, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.assignments.models import Assignment, Grade
from grader.assignments.services.merges import merge
from grader.courses.models import Course, Enrollment
from grader.courses.permissions import instructor
from grader.lti import selectors
from grader.lti.models import Column, Context, Delivery
from grader.lti.services import links, outbox, rosters

State = Delivery.State


@instructor
def overview(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course, code = viewer.course, links.link_code(viewer) if request.method == "POST" else ""
    assignments = list(course.assignments.filter(is_practice=False))
    grade = Grade.objects.filter(
        assignment=OuterRef("column__assignment"), enrollment=OuterRef("member__enrollment")
    )
    listed = (
        _chosen(request, _deliveries(course))
        .select_related("member__enrollment__user", "column__assignment", "column__context")
        .annotate(points=Subquery(grade.values("points")), out_of=Subquery(grade.values("out_of")))
        .order_by("state", "member__enrollment__user__name", "pk")  # Failures come first.
    )
    unlinked = selectors.unlinked_students(course)
    context = {
        "unlinked": {"count": unlinked.count(), "first": unlinked[:10]},
        "links": _links(course, assignments),
        "assignments": assignments,
        "states": State.choices,
        "page": Paginator(listed, 50).get_page(request.GET.get("page")),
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
    count = sum(_merge(request, double) for double in found if double.key in chosen)
    messages.success(request, f"Students merged: {count}.")
    return redirect(request.path)


def _merge(request: HttpRequest, double: selectors.Duplicate) -> bool:
    try:
        left = merge(double.local, double.linked)
    except ValidationError as error:
        messages.error(request, f"{double.local.name}: {error.messages[0]}")
        return False
    if titles := "; ".join(assignment.title for assignment in left):
        messages.warning(
            request,
            f"{double.local.name} answered these from both places: {titles}. The work done through the LMS "
            "counts. The other is in the gradebook, among the dropped students.",
        )
    return True


@instructor
@require_POST
def retry(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    outbox.wake(_deliveries(viewer.course).exclude(state=State.SENT))
    for context in viewer.course.lti_contexts.all():
        outbox.catch_up(context)
    messages.success(request, "Grades that have not arrived are being tried again.")
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def sync_roster(request: HttpRequest, viewer: Enrollment, context: int) -> HttpResponse:
    rosters.request_sync(_context(viewer, context))
    messages.success(request, "The roster is being fetched. Reload in a moment to see the result.")
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def pause(request: HttpRequest, viewer: Enrollment, context: int, assignment: int) -> HttpResponse:
    chosen = get_object_or_404(viewer.course.assignments, pk=assignment)
    outbox.set_paused(_context(viewer, context), chosen, "resume" not in request.POST)
    return redirect("lti:course", viewer.course.slug)


@instructor
@require_POST
def unlink(request: HttpRequest, viewer: Enrollment, context: int) -> HttpResponse:
    _context(viewer, context).delete()
    messages.success(request, "The courses are no longer linked. Everyone's work is kept.")
    return redirect("lti:course", viewer.course.slug)


def _context(viewer: Enrollment, pk: int) -> Context:
    return get_object_or_404(viewer.course.lti_contexts, pk=pk)


def _deliveries(course: Course) -> QuerySet[Delivery]:
    return Delivery.objects.filter(outbox.current_students(), column__context__course=course)


def _chosen(request: HttpRequest, deliveries: QuerySet[Delivery]) -> QuerySet[Delivery]:
    if (state := request.GET.get("state")) in State.values:
        deliveries = deliveries.filter(state=state)
    if (assignment := request.GET.get("assignment", "")).isdecimal() and len(assignment) < 18:
        deliveries = deliveries.filter(column__assignment=int(assignment))
    if name := request.GET.get("student", "").strip():
        deliveries = deliveries.filter(member__enrollment__in=Enrollment.objects.matching(name))
    return deliveries


def _links(course: Course, assignments: list[Assignment]) -> list[dict[str, Any]]:
    counts: dict[tuple[int, int], Counter[str]] = defaultdict(Counter)
    tallies = _deliveries(course).values_list("column__context", "column__assignment", "state")
    for context_id, assignment_id, state, count in tallies.annotate(Count("pk")):
        counts[context_id, assignment_id][state] = count
    paused = set(
        Column.objects.filter(context__course=course, is_paused=True).values_list("context", "assignment")
    )
    return [
        {
            "context": context,
            "takes_grades": outbox.takes_grades(context),
            "rows": [
                (each, counts[context.pk, each.pk], (context.pk, each.pk) in paused) for each in assignments
            ],
        }
        for context in course.lti_contexts.select_related("platform")
    ]
