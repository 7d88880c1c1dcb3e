from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grader.accounts.sessions import user_of
from grader.core.access import public, signed_in
from grader.core.forms import posted, refusals_on
from grader.courses.forms import CopyForm, CourseForm, DeletionForm, SettingsForm
from grader.courses.models import Enrollment
from grader.courses.notation import NotationForm
from grader.courses.permissions import instructor, reachable_enrollments, works_when_archived
from grader.courses.services import course_exports, courses, invitations


@public
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return redirect("accounts:sign_in")
    enrollments = reachable_enrollments(request).order_by("course__is_archived", "-course__created_at")
    return render(request, "courses/home.html", {"enrollments": enrollments})


@signed_in
def new(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    courses.check_may_create(user)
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
    notation = NotationForm(posted(request), course.notation)
    if all([form.is_valid(), notation.is_valid()]):
        with refusals_on(form):
            changes = form.changes | ({"notation": notation.notation()} if notation.changes else {})
            courses.update_course(course, **changes)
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
@works_when_archived
@require_POST
def archive(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course = courses.set_archived(viewer.course, "undo" not in request.POST)
    messages.success(
        request, "The course is archived." if course.is_archived else "The course is in use again."
    )
    return redirect("courses:settings", course.slug)


@instructor
@works_when_archived
@require_POST
def export(request: HttpRequest, viewer: Enrollment) -> HttpResponseBase:
    return course_exports.export_response(viewer.course)


@instructor
@works_when_archived
def delete(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    course = viewer.course
    form = DeletionForm(posted(request), course.slug)
    if form.is_valid():
        with refusals_on(form):
            course_exports.delete_course(course, form.cleaned_data["confirmation"])
            messages.success(request, f"{course} is deleted.")
            return redirect("courses:home")
    context = {"course": course, "form": form, "students": course.enrollments.students().count()}
    return render(request, "courses/delete.html", context)


@instructor
@works_when_archived
def copy(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    user = user_of(request)
    courses.check_may_create(user)
    form = CopyForm(posted(request), initial={"title": viewer.course.title})
    if form.is_valid():
        with refusals_on(form):
            details = form.cleaned_data
            course = courses.copy_course(
                viewer.course, user, details["title"], details["term"], form.shift_days
            )
            messages.success(request, "The course is copied. Check each assignment's dates, then publish it.")
            for note in courses.notes_on_copy(course):
                messages.info(request, note)
            return redirect(course)
    return render(request, "courses/copy.html", {"form": form})
