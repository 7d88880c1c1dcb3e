from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from grader.core.spreadsheets import csv_download, xlsx_download
from grader.courses.filters import PeopleFilter
from grader.courses.models import Enrollment, EnrollmentQuerySet, Role
from grader.courses.permissions import staff
from grader.gradebook import layouts
from grader.gradebook.book import Book
from grader.gradebook.paper import copy_for, spare_copies
from grader.gradebook.record import entries_of
from grader.review.selectors import WORKLISTS

ROWS_TO_A_PAGE = 50
COPIES_TO_A_BATCH = 40
LAYOUTS = {"csv": layouts.plain, "xlsx": layouts.plain, "canvas": layouts.canvas, "moodle": layouts.moodle}


class PrintForm(forms.Form):
    part = forms.ChoiceField(choices=[(part, part) for part in ("questions", "key", "solutions")])
    spare = forms.IntegerField(label="How many", required=False, min_value=1, max_value=COPIES_TO_A_BATCH)


def _students(request: HttpRequest, people_filter: PeopleFilter) -> EnrollmentQuerySet:
    is_active = request.GET.get("group") != "dropped"
    return people_filter.apply(
        people_filter.course.enrollments.filter(role=Role.STUDENT, is_active=is_active)
    )


@staff
def grades(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    book, people_filter = Book(viewer.course), PeopleFilter.of(request, viewer.course)
    students = _students(request, people_filter)
    page = Paginator(students.by_name(), ROWS_TO_A_PAGE).get_page(request.GET.get("page"))
    context = {
        "columns": book.columns,
        "rows": book.rows(list(page)),
        "means": book.means(students),
        "page": page,
        "people_filter": people_filter,
        "waiting": sum(worklist.find(viewer.course).count() for worklist in WORKLISTS.values()),
    }
    return render(request, "gradebook/grades.html", context)


@staff
def student(request: HttpRequest, viewer: Enrollment, enrollment: int) -> HttpResponse:
    found = get_object_or_404(viewer.course.enrollments, pk=enrollment)
    [row] = Book(viewer.course).rows([found])
    return render(request, "gradebook/student.html", {"row": row, "entries": entries_of(row)})


@staff
def export(request: HttpRequest, viewer: Enrollment) -> HttpResponseBase:
    layout = request.GET.get("layout", "csv")
    if layout not in LAYOUTS:
        raise Http404("There is no such layout.")
    book = Book(viewer.course)
    rows = LAYOUTS[layout](book, book.stream(_students(request, PeopleFilter.of(request, viewer.course))))
    title = f"{viewer.course.slug} grades"
    if layout == "xlsx":
        return xlsx_download(title, rows)
    if layout == "csv":
        return csv_download(title, rows)
    return csv_download(f"{title} for {layout}", rows, for_excel=False)


@staff
def paper(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    printed = get_object_or_404(viewer.course.assignments, pk=assignment, is_practice=False)
    people_filter = PeopleFilter.of(request, viewer.course)
    batches = Paginator(people_filter.apply(viewer.course.enrollments.students()), COPIES_TO_A_BATCH)
    form = PrintForm(request.GET)
    if not form.is_valid():
        context = {
            "assignment": printed,
            "people_filter": people_filter,
            "batches": batches,
            "most": COPIES_TO_A_BATCH,
        }
        return render(request, "gradebook/paper.html", context)
    try:
        if count := form.cleaned_data["spare"]:
            copies = spare_copies(printed, count)
        else:
            copies = [copy_for(printed, student) for student in batches.get_page(request.GET.get("page"))]
    except ValidationError as refusal:
        messages.error(request, refusal.messages[0])
        return redirect(request.path)
    return render(
        request,
        "gradebook/copies.html",
        {"assignment": printed, "copies": copies, "part": form.cleaned_data["part"]},
    )
