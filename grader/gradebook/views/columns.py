"""Columns with no questions: making one, and filling it by typing or from a spreadsheet."""

import re

from django.contrib import messages
from django.core import signing
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize

from grader.assignments.models import Assignment
from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.filters import PeopleFilter
from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from grader.gradebook.forms import ImportColumnsForm, MarksFileForm, MarksForm
from grader.gradebook.mark_imports import MarkImport
from grader.gradebook.services import columns
from questions.sheet import digest_of

ROWS_TO_A_PAGE = 100


@staff
def marks(request: HttpRequest, viewer: Enrollment, column: int) -> HttpResponse:
    found, people_filter = _find_column(viewer, column), PeopleFilter.of(request, viewer.course)
    students = viewer.course.enrollments.students()
    page = Paginator(people_filter.apply(students), ROWS_TO_A_PAGE).get_page(request.GET.get("page"))
    shown = list(page)
    if request.method == "POST":
        # The roster may have changed since the page was opened, so go by who was on it.
        names = [re.fullmatch(r"student-([0-9]{1,18})", name) for name in request.POST]
        shown = list(students.filter(pk__in=[name[1] for name in names if name]))
    form = MarksForm(found, shown, posted(request))
    if form.is_valid():
        with refusals_on(form):
            _report(request, columns.fill(found, form.marks, "", viewer.user))
            return redirect(request.get_full_path())
    context = {"assignment": found, "form": form, "page": page, "people_filter": people_filter}
    return render(request, "gradebook/column.html", context)


@staff
def import_marks(request: HttpRequest, viewer: Enrollment, column: int) -> HttpResponse:
    found = _find_column(viewer, column)
    if "table" in request.POST:
        try:
            table = dict(signing.loads(request.POST["table"], salt=_salt(found)))
        except signing.BadSignature:
            messages.error(request, "The preview is out of date, so nothing was imported. Start again.")
            return redirect(request.path)
        marks = MarkImport(found, table)
        return _preview(request, viewer, marks, ImportColumnsForm(marks, request.POST))
    form = MarksFileForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_on(form):
            marks = MarkImport.from_file(found, form.read())
            likely = {"key": marks.likely_key, "marks": marks.likely_marks}
            return _preview(request, viewer, marks, ImportColumnsForm(marks, likely))
    return render(request, "gradebook/column_import.html", {"assignment": found, "form": form})


def _preview(
    request: HttpRequest, viewer: Enrollment, marks: MarkImport, form: ImportColumnsForm
) -> HttpResponse:
    """Import only what was shown. If the columns or the stored marks have changed, show it again."""
    column = marks.column
    table = signing.dumps(list(marks.table.items()), salt=_salt(column), compress=True)
    context = {"assignment": column, "form": form, "table": table}
    if not form.is_valid():
        return render(request, "gradebook/column_preview.html", context)
    plan = marks.plan(**form.cleaned_data)
    shown = digest_of([(each.student.pk, str(each.before), str(each.after)) for each in plan.changes])
    if request.POST.get("import") == shown:
        with refusal_as_message(request):
            new_marks = {change.student: change.after for change in plan.changes}
            _report(request, columns.fill(column, new_marks, "From a spreadsheet.", viewer.user))
            return redirect("gradebook:column", viewer.course.slug, column.pk)
    elif "import" in request.POST:
        messages.warning(request, "This differs from the preview that you saw, so nothing is imported yet.")
    return render(request, "gradebook/column_preview.html", context | {"plan": plan, "shown": shown})


def _report(request: HttpRequest, changed: int) -> None:
    messages.success(request, f"{changed} mark{pluralize(changed)} changed.")


def _find_column(viewer: Enrollment, pk: int) -> Assignment:
    return get_object_or_404(viewer.course.assignments, pk=pk, paper_points__isnull=False)


def _salt(column: Assignment) -> str:
    return f"marks for assignment {column.pk}"
