"""The class's grades, and their downloads."""

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render

from grader.courses.filters import PeopleFilter
from grader.courses.models import Course, Enrollment, EnrollmentQuerySet, Role
from grader.courses.permissions import staff
from grader.gradebook.exports import MOODLE_KEYS, Export
from grader.gradebook.forms import ExportForm
from grader.gradebook.selectors import Gradebook
from grader.review.selectors import WORKLISTS

ROWS_TO_A_PAGE = 50


@staff
def grades(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    gradebook, students = Gradebook(viewer.course), _students(request, viewer.course)
    page = Paginator(students.by_name(), ROWS_TO_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "gradebook": gradebook,
        "rows": gradebook.rows(list(page)),
        "means": gradebook.means(students),
        "page": page,
        "people_filter": PeopleFilter.of(request, viewer.course),
        "waiting": sum(worklist.find(viewer.course).count() for worklist in WORKLISTS.values()),
    }
    return render(request, "gradebook/grades.html", context)


@staff
def export(request: HttpRequest, viewer: Enrollment) -> HttpResponseBase:
    return _export(request, viewer.course).download()


@staff
def export_options(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    chosen = _export(request, viewer.course)
    context = {"export": chosen, "left_out": chosen.left_out(), "moodle_keys": MOODLE_KEYS}
    return render(request, "gradebook/export.html", context)


def _export(request: HttpRequest, course: Course) -> Export:
    form = ExportForm(request.GET)
    if not form.is_valid():
        raise Http404("There is no such layout.")
    chosen = form.cleaned_data
    return Export(
        course,
        _students(request, course),
        chosen["layout"] or "csv",
        missing_as_zero=chosen["missing"] == "zero",
        moodle_key=chosen["match"] or "email",
    )


def _students(request: HttpRequest, course: Course) -> EnrollmentQuerySet:
    is_active = request.GET.get("group") != "dropped"
    students = course.enrollments.filter(role=Role.STUDENT, is_active=is_active)
    return PeopleFilter.of(request, course).apply(students)
