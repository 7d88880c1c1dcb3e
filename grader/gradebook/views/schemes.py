"""For instructors: categories, where each assignment counts, and the grade boundaries."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.core.forms import posted, refusals_on
from grader.courses.models import Course, Enrollment
from grader.courses.permissions import instructor
from grader.gradebook.forms import BoundariesForm, CategoryForm, PlacementForm
from grader.gradebook.models import Category
from grader.gradebook.services import schemes


@instructor
def scheme(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course, data = viewer.course, posted(request)
    categories = list(course.categories.all())
    assignments = course.assignments.filter(is_practice=False).select_related("placement")
    category_forms = [CategoryForm(category, data) for category in [*categories, Category(course=course)]]
    placement_forms = [PlacementForm(assignment, categories, data) for assignment in assignments]
    boundaries_form = BoundariesForm(course, data)
    is_saved = (
        any(_save_category(request, form) for form in category_forms)
        or _save_placements(placement_forms)
        or _save_boundaries(course, boundaries_form)
    )
    if is_saved:
        messages.success(request, "Saved. Every total now follows it.")
        return redirect(request.path)
    if data and not any(form.is_bound for form in [*category_forms, *placement_forms, boundaries_form]):
        messages.error(request, "That was removed after you opened this page, so nothing is saved.")
    context = {
        "categories": categories,
        "weights": round(sum(each.weight for each in categories if not each.is_extra_credit), 6),
        "category_forms": category_forms,
        "placement_forms": placement_forms,
        "boundaries_form": boundaries_form,
    }
    return render(request, "gradebook/scheme.html", context)


def _save_category(request: HttpRequest, form: CategoryForm) -> bool:
    category = form.category
    if form.is_bound and category.pk and "remove" in request.POST:
        schemes.delete_category(category)
        return True
    if form.is_valid():
        with refusals_on(form):
            if category.pk:
                schemes.update_category(category, **form.changes)
            else:
                schemes.create_category(category.course, **form.cleaned_data)
            return True
    return False


def _save_placements(forms: list[PlacementForm]) -> bool:
    posted_forms = [form for form in forms if form.is_bound]
    if posted_forms and all(form.is_valid() for form in posted_forms):
        with refusals_on(posted_forms[0]), transaction.atomic():
            for form in posted_forms:
                if form.changes:
                    schemes.place(form.assignment, **form.changes)
            return True
    return False


def _save_boundaries(course: Course, form: BoundariesForm) -> bool:
    if form.is_valid():
        with refusals_on(form):
            schemes.set_boundaries(course, form.cleaned_data["boundaries"])
            return True
    return False
