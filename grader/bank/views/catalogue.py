"""What any of the staff may do: search, look at samples, and export."""

from contextlib import suppress

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header

from grader.bank import reference, samples, selectors
from grader.bank.forms.pages import AssignForm, SearchForm
from grader.bank.history import history_of
from grader.bank.services.uses import uses_of
from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from questions.sheet import ProblemError, dump

PAGE_SIZE = 25


@staff
def search(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    form = SearchForm(request.GET)
    listings = selectors.visible(viewer.course, **form.filters)
    page = Paginator(listings, PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "bank/list.html", {"form": form, "page": page})


@staff
def detail(request: HttpRequest, viewer: Enrollment, template: str) -> HttpResponse:
    course = viewer.course
    listing = selectors.find(course, template)
    is_preview = bool(request.headers.get("HX-Request"))
    sample = samples.draw(course, listing.template, samples.seed_in(request.GET), is_checked=not is_preview)
    context = {"listing": listing, "sample": sample}
    if is_preview:
        return render(request, "bank/_sample.html", context)
    pool_size = None
    with suppress(ProblemError):
        pool_size = listing.template.pool_size(course.notation)
    details = {
        "pool_size": pool_size,
        "uses": uses_of(course, listing),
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
    # A copy may have its original's slug, and a file may not use one twice.
    items, slugs = [listing.template.to_data() for listing in listings], set()
    for item, listing in zip(items, listings, strict=True):
        if item["slug"] in slugs:
            item["slug"] += f"-{listing.entry.pk if listing.entry else 'original'}"
        slugs.add(item["slug"])
    response = HttpResponse(dump(items), content_type="application/yaml; charset=utf-8")
    response["Content-Disposition"] = content_disposition_header(True, f"{name}.yaml") or ""
    return response
