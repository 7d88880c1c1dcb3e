from copy import copy

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from grader.core.forms import posted, refusals_on
from grader.core.spreadsheets import csv_download
from grader.courses.filters import PeopleFilter
from grader.courses.forms import NewPersonForm, PersonForm
from grader.courses.models import Enrollment, Role
from grader.courses.permissions import instructor, staff
from grader.courses.services import enrollments, invitations, notices
from grader.courses.views.links import deliver

GROUPS = {
    "students": Q(is_active=True, role=Role.STUDENT),
    "staff": Q(is_active=True) & ~Q(role=Role.STUDENT),
    "dropped": Q(is_active=False),
}


@staff
def roster(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    everyone = viewer.course.enrollments.all()
    group = request.GET.get("group", "")
    group = group if group in GROUPS else "students"
    people_filter = PeopleFilter.of(request, viewer.course)
    context = {
        "group": group,
        "counts": everyone.aggregate(**{name: Count("pk", filter=test) for name, test in GROUPS.items()}),
        "waiting": everyone.waiting().count(),
        "undelivered": notices.undelivered(viewer.course).count(),
        "people_filter": people_filter,
        "site": invitations.site_of(request),
        "page": Paginator(people_filter.apply(everyone.filter(GROUPS[group])).by_name(), 50).get_page(
            request.GET.get("page")
        ),
        "has_mail": settings.EMAIL_IS_CONFIGURED,
    }
    return render(request, "courses/roster.html", context)


@staff
def undelivered(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    page = Paginator(notices.undelivered(viewer.course), 50).get_page(request.GET.get("page"))
    places = viewer.course.enrollments.filter(user__in=[email.user_id for email in page]).by_name()
    by_user = {place.user_id: place for place in places}
    rows = [(email, by_user.get(email.user_id)) for email in page]
    return render(request, "courses/undelivered.html", {"page": page, "rows": rows})


@instructor
def add(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    form = NewPersonForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            enrollment = enrollments.add(viewer.course, **form.cleaned_data)
            messages.success(request, f"{enrollment.name} is on the roster.")
            if enrollment.is_admitted:
                return redirect(_page_of(enrollment))
            return _invite(request, enrollment, by_email=settings.EMAIL_IS_CONFIGURED)
    return render(request, "courses/add_person.html", {"form": form})


@instructor
def person(request: HttpRequest, viewer: Enrollment, enrollment: int) -> HttpResponse:
    theirs = get_object_or_404(viewer.course.enrollments, pk=enrollment)
    form = PersonForm(
        posted(request), initial=vars(theirs) | {"name": theirs.full_name, "email": theirs.contact}
    )
    if form.is_valid():
        with refusals_on(form):
            theirs = enrollments.edit(copy(theirs), **form.changes)
            messages.success(request, f"The details of {theirs.name} are saved.")
            return _leave(viewer, theirs)
    context = {"person": theirs, "form": form, "has_mail": settings.EMAIL_IS_CONFIGURED}
    return render(request, "courses/person.html", context)


@instructor
@require_POST
def set_standing(request: HttpRequest, viewer: Enrollment, enrollment: int, is_active: bool) -> HttpResponse:
    theirs = get_object_or_404(viewer.course.enrollments, pk=enrollment)
    try:
        (enrollments.restore if is_active else enrollments.drop)(theirs)
    except ValidationError as refusal:
        messages.error(request, refusal.messages[0])
        return redirect(_page_of(theirs))
    messages.success(
        request, f"{theirs.name} is {'restored' if is_active else 'dropped. Their work is kept'}."
    )
    return _leave(viewer, theirs)


@instructor
@require_POST
def invite_one(request: HttpRequest, viewer: Enrollment, enrollment: int) -> HttpResponse:
    theirs = get_object_or_404(viewer.course.enrollments, pk=enrollment, is_active=True)
    if not theirs.user.email:
        raise Http404("This account has no login.")
    return _invite(request, theirs, _wants_email(request))


@instructor
@require_POST
def invite_all(request: HttpRequest, viewer: Enrollment) -> HttpResponseBase:
    waiting = viewer.course.enrollments.waiting().by_name()
    issued = invitations.invite(waiting, invitations.site_of(request), by_email=_wants_email(request))
    if _wants_email(request):
        messages.success(request, f"Invitations on their way: {len(issued)}.")
        return redirect("courses:roster", viewer.course.slug)
    rows = [(link.enrollment.full_name, link.user.email, link.url) for link in issued if link.enrollment]
    return csv_download(f"{viewer.course} invitations", [("Name", "Email", "Link"), *rows])


def _wants_email(request: HttpRequest) -> bool:
    return settings.EMAIL_IS_CONFIGURED and request.POST.get("by") == "email"


def _invite(request: HttpRequest, enrollment: Enrollment, by_email: bool) -> HttpResponse:
    link = invitations.invite_one(enrollment, invitations.site_of(request), by_email=by_email)
    if not by_email:
        return deliver(request, link, back=_page_of(enrollment))
    messages.success(request, f"A link is on its way to {enrollment.user.email}.")
    return redirect(_page_of(enrollment))


def _page_of(enrollment: Enrollment) -> str:
    return reverse("courses:person", args=[enrollment.course.slug, enrollment.pk])


def _leave(viewer: Enrollment, changed: Enrollment) -> HttpResponse:
    """Instructors who have just dropped or demoted themselves may not open the roster."""
    return redirect("/") if changed == viewer else redirect("courses:roster", viewer.course.slug)
