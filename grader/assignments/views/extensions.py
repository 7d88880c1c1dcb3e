"""For instructors: extensions, sittings and accommodations."""

from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from grader.assignments.forms.extensions import AccommodationForm, ChangeForm, GrantForm
from grader.assignments.models import Accommodation, Assignment, Extension
from grader.assignments.policy import Terms, terms_by_student
from grader.assignments.services import extensions
from grader.assignments.services.accommodations import accommodate
from grader.assignments.services.fresh_variants import revealed_variants
from grader.assignments.views.shortcuts import find_assignment
from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor

PAGE_SIZE = 50
BUTTONS = ("withdraw", "restart_clock", "fresh_variants")


@dataclass(frozen=True)
class Granted:
    extension: Extension
    summary: str
    may_restart: bool
    may_renew: bool


@instructor
def manage(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    granted = list(found.extensions.select_related("enrollment__user").order_by("-granted_at"))
    by_id = {str(extension.pk): extension for extension in granted}
    for button in BUTTONS:
        if button in request.POST:
            _press(request, viewer, button, by_id.get(request.POST[button]))
            return redirect(request.path)

    changed = by_id.get(request.GET.get("change", ""))
    if "change" in request.GET and changed is None:
        messages.warning(request, "That extension has been withdrawn. You can grant it again.")
    form = ChangeForm(changed, posted(request)) if changed else GrantForm(found, posted(request))
    if form.is_valid():
        with refusals_on(form):
            _grant(request, viewer, found, form.grant)
            return redirect(request.path)
    page = Paginator(granted, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "assignment": found,
        "form": form,
        "changed": changed,
        "page": page,
        "granted": _listed(found, list(page)),
    }
    return render(request, "assignments/extensions.html", context)


def _press(request: HttpRequest, viewer: Enrollment, button: str, extension: Extension | None) -> None:
    if extension is None:
        messages.warning(request, "That extension has been withdrawn already.")
    elif button == "withdraw":
        extensions.withdraw(extension)
        messages.success(request, f"The extension for {extension.holder} is withdrawn.")
    else:
        grant = {"enrollment": extension.enrollment, "section": extension.section, button: True}
        with refusal_as_message(request):
            _grant(request, viewer, extension.assignment, grant)


def _grant(request: HttpRequest, viewer: Enrollment, assignment: Assignment, grant: dict[str, Any]) -> None:
    extension = extensions.grant(assignment, author=viewer.user, **grant)
    summary = extensions.describe(extensions.terms_of(extension))
    messages.success(request, f"The extension for {extension.holder} is granted. {summary}")
    for caution in extensions.cautions(extension):
        messages.warning(request, caution)


def _listed(assignment: Assignment, shown: list[Extension]) -> list[Granted]:
    students = [extension.enrollment for extension in shown if extension.enrollment]
    theirs = terms_by_student(assignment, students)
    have_seen = set(
        revealed_variants(assignment).filter(enrollment__in=students).values_list("enrollment", flat=True)
    )
    now, listed = timezone.now(), []
    for extension in shown:
        terms = theirs.get(extension.enrollment_id or 0) or Terms(assignment, section_extension=extension)
        may_restart = extensions.clock_has_run_out(terms) and not terms.is_closed(now)
        may_renew = extension.enrollment_id in have_seen and not terms.has_ended(now)
        listed.append(Granted(extension, extensions.describe(terms), may_restart, may_renew))
    return listed


@instructor
def accommodations(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    granted = Accommodation.objects.filter(enrollment__course=viewer.course).select_related(
        "enrollment__user"
    )
    if "withdraw" in request.POST:
        for accommodation in granted:
            if str(accommodation.pk) == request.POST["withdraw"]:
                with refusal_as_message(request):
                    accommodate(accommodation.enrollment, 1, author=viewer.user)
                    messages.success(request, f"{accommodation.enrollment.name} has the usual time limits.")
        return redirect(request.path)
    form = AccommodationForm(viewer.course, posted(request))
    if form.is_valid():
        with refusals_on(form):
            accommodate(author=viewer.user, **form.cleaned_data)
            student, factor = form.cleaned_data["enrollment"], form.cleaned_data["time_factor"]
            messages.success(request, f"{student.name} has {factor:g} times every time limit.")
            return redirect(request.path)
    page = Paginator(granted.order_by("enrollment__sort_key"), PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "assignments/accommodations.html", {"form": form, "page": page})
