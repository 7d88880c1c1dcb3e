from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grader.accounts.models import User
from grader.accounts.sessions import user_of
from grader.core.access import public, signed_in
from grader.core.forms import posted, refusals_on
from grader.courses.forms import CopyForm, CourseForm, SettingsForm
from grader.courses.models import Enrollment
from grader.courses.notation import NotationForm
from grader.courses.permissions import instructor, reachable_enrollments
from grader.courses.services import courses, invitations


@public
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return redirect("accounts:sign_in")
    enrollments = reachable_enrollments(request).order_by("-course__created_at")
    return render(request, "courses/home.html", {"enrollments": enrollments})


@signed_in
def new(request: HttpRequest) -> HttpResponse:
    user = _course_maker(request)
    form = CourseForm(posted(request))
    if form.is_valid():
        course = courses.create_course(user, **form.cleaned_data)
        messages.success(request, "Your course is ready. Check its notation, then build an assignment.")
        return redirect("courses:settings", course.slug)
    return render(request, "courses/new.html", {"form": form, "frame": "base.html"})


@instructor
def settings(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course = viewer.course
    form = SettingsForm(posted(request), initial=vars(course))
    notation = NotationForm(posted(request), initial=course.notation)
    if form.is_valid() and notation.is_valid():
        with refusals_on(form):
            courses.update_course(course, notation=notation.cleaned_data, **form.cleaned_data)
            messages.success(request, "The settings are saved.")
            return redirect(request.path)
    context = {"course": course, "form": form, "notation": notation, "site": invitations.site_of(request)}
    return render(request, "courses/settings.html", context)


@instructor
@require_POST
def new_code(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course = courses.replace_join_code(viewer.course)
    messages.success(request, f"The course code is now {course.spaced_join_code}.")
    return redirect("courses:settings", course.slug)


@instructor
def copy(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    user = _course_maker(request)
    form = CopyForm(posted(request), initial={"title": viewer.course.title})
    if form.is_valid():
        with refusals_on(form):
            details = form.cleaned_data
            course = courses.copy_course(
                viewer.course, user, details["title"], details["term"], form.shift_days
            )
            messages.success(request, "The course is copied. Check each assignment's dates, then publish it.")
            return redirect(course)
    return render(request, "courses/copy.html", {"form": form})


def _course_maker(request: HttpRequest) -> User:
    user = user_of(request)
    if not user.has_site_rights:
        raise PermissionDenied("Ask the site's administrator to let you make courses.")
    return user
