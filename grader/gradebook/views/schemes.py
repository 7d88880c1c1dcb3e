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

SchemeForm = BoundariesForm | CategoryForm | PlacementForm


@instructor
def scheme(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course, data = viewer.course, posted(request)
    categories = list(course.categories.all())
    assignments = course.assignments.filter(is_practice=False).select_related("placement")
    category_forms = [CategoryForm(category, data) for category in [*categories, Category(course=course)]]
    placement_forms = [PlacementForm(assignment, categories, data) for assignment in assignments]
    boundaries_form = BoundariesForm(course, data)
    # Placements come first, since a category that one of them names may be removed in the same post.
    forms: list[SchemeForm] = [*placement_forms, *category_forms, boundaries_form]
    if data is not None:
        if _save_all(course, [form for form in forms if form.is_bound]):
            messages.success(request, "Saved. Every total now follows it.")
            return redirect(request.path)
        messages.error(request, "Nothing is saved yet. See what is marked in red.")
    context = {
        "categories": categories,
        "weights": round(sum(each.weight for each in categories if not each.is_extra_credit), 6),
        "category_forms": category_forms,
        "placement_forms": placement_forms,
        "boundaries_form": boundaries_form,
    }
    return render(request, "gradebook/scheme.html", context)


@transaction.atomic
def _save_all(course: Course, forms: list[SchemeForm]) -> bool:
    for form in forms:
        if form.is_valid() and form.changes:
            with refusals_on(form):
                _save(course, form)
    is_refused = any(form.errors for form in forms)
    transaction.set_rollback(is_refused)
    return not is_refused


def _save(course: Course, form: SchemeForm) -> None:
    if isinstance(form, PlacementForm):
        schemes.place(form.assignment, **form.changes)
    elif isinstance(form, BoundariesForm):
        schemes.set_boundaries(course, form.changes["boundaries"])
    elif not form.category.pk:
        schemes.create_category(course, **form.cleaned_data)
    elif form.cleaned_data["is_removed"]:
        schemes.delete_category(form.category)
    else:
        schemes.update_category(form.category, **form.changes)
