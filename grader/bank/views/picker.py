"""Picking templates from the bank for an assignment."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.assignments.services import assigned_questions
from grader.assignments.views.shortcuts import find_assignment
from grader.bank import selectors
from grader.core.forms import refusal_as_message
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor
from questions.sheet import DIFFICULTIES, TEACHING_ORDER, TOPICS

PAGE_SIZE = 20


@instructor
def add(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    if request.method == "POST":
        listing = selectors.find(viewer.course, request.POST.get("template", ""))
        with refusal_as_message(request):
            assigned_questions.add_question(found, listing.version())
            messages.success(request, f"“{listing.template.title}” is added.")
        return redirect(request.get_full_path())
    filters = {name: request.GET.get(name, "") for name in ("search", "topic", "difficulty")}
    listings = selectors.visible(viewer.course, **filters)
    if not filters["search"]:
        listings = sorted(selectors.in_teaching_order(listings), key=lambda listing: not listing.is_editable)
    context = {
        "viewer": viewer,
        "assignment": found,
        "filters": filters,
        "topics": {topic: TOPICS[topic] for topic in TEACHING_ORDER},
        "difficulties": DIFFICULTIES,
        "added": list(found.questions.values_list("template__title", flat=True)),
        "page": Paginator(listings, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "bank/picker.html", context)
