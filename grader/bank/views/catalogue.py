"""What any of the staff may do: search, look at samples, and export."""

from collections import Counter
from contextlib import suppress

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header

from grader.bank import reference, samples, selectors
from grader.bank.forms.pages import AssignForm, SearchForm
from grader.bank.history import history_of
from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from questions.sheet import TEACHING_ORDER, TOPICS, ProblemError

PAGE_SIZE = 40


@staff
def search(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    form = SearchForm(request.GET)
    filters = form.filters
    of_any_topic = selectors.visible(viewer.course, **filters | {"topic": ""})
    counts = Counter(listing.template.topic for listing in of_any_topic)
    listings = [each for each in of_any_topic if filters.get("topic", "") in ("", each.template.topic)]
    is_browsing = not filters.get("search")
    listings = selectors.in_teaching_order(listings) if is_browsing else listings
    page = Paginator(listings, PAGE_SIZE).get_page(request.GET.get("page"))
    uses = selectors.uses([viewer.course], list(page))
    context = {
        "form": form,
        "page": page,
        "rows": [(listing, uses[listing.key]) for listing in page],
        "is_browsing": is_browsing,
        "topics": [(topic, TOPICS[topic], counts[topic]) for topic in TEACHING_ORDER if counts[topic]],
        "total": len(of_any_topic),
    }
    return render(request, "bank/list.html", context)


@staff
def detail(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    course = viewer.course
    listing = selectors.find(course, template)
    is_preview = bool(request.headers.get("HX-Request"))
    is_checked = not is_preview and not listing.template.is_lab
    sample = samples.draw(course, listing.template, samples.seed_in(request.GET), is_checked)
    context = {"listing": listing, "sample": sample}
    if is_preview:
        return render(request, "bank/_sample.html", context)
    pool_size = None
    with suppress(ProblemError):
        pool_size = listing.template.pool_size(course.notation)
    admitted = Enrollment.objects.admitted().filter(user=viewer.user).select_related("course")
    taught = [each.course for each in admitted if each.is_staff]
    uses = selectors.uses([course, *taught], [listing])[listing.key]
    details = {
        "pool_size": pool_size,
        "uses": [question for question in uses if question.assignment.course == course],
        "other_uses": [question for question in uses if question.assignment.course != course],
        "neighbours": selectors.neighbours(course, listing),
        "history": history_of(listing.entry) if listing.entry and listing.is_editable else [],
        "form": AssignForm(course),
    }
    return render(request, "bank/detail.html", context | details)


@staff
def functions(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    return render(request, "bank/functions.html", {"groups": reference.by_group()})


@staff
def export(request: HttpRequest, viewer: Enrollment, template: str = "") -> HttpResponse:
    """One template, or all that the search finds."""
    if template:
        listings = [selectors.find(viewer.course, template)]
    else:
        listings = selectors.visible(viewer.course, **SearchForm(request.GET).filters)
    name = listings[0].template.slug if template else f"{viewer.course.slug}-templates"
    response = HttpResponse(selectors.as_yaml(listings), content_type="application/yaml; charset=utf-8")
    response["Content-Disposition"] = content_disposition_header(True, f"{name}.yaml") or ""
    return response
