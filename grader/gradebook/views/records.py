"""One student's term, for staff and for the student."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from grader.assignments.models import Assignment
from grader.assignments.services import adjustments
from grader.assignments.services.grades import total_of
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor, staff, student
from grader.gradebook.forms import AdjustmentForm
from grader.gradebook.records import entries_of
from grader.gradebook.selectors import Gradebook


@student
def own(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    gradebook = Gradebook(viewer.course)
    return render(request, "gradebook/own.html", {"row": gradebook.as_shown(gradebook.row(viewer))})


@staff
def record(request: HttpRequest, viewer: Enrollment, enrollment: int) -> HttpResponse:
    row = Gradebook(viewer.course).row(get_object_or_404(viewer.course.enrollments, pk=enrollment))
    return render(request, "gradebook/student.html", {"row": row, "entries": entries_of(row)})


@instructor
def adjust(request: HttpRequest, viewer: Enrollment, enrollment: int, assignment: int) -> HttpResponse:
    person = get_object_or_404(viewer.course.enrollments, pk=enrollment)
    graded = get_object_or_404(viewer.course.assignments, pk=assignment, is_practice=False)
    history = list(graded.adjustments.filter(enrollment=person).select_related("author").order_by("pk"))
    form = AdjustmentForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            if form.cleaned_data["seen"] != len(history):
                raise ValidationError(
                    "This grade was changed since you opened the page. See below, then retry."
                )
            _apply(form, graded, person, viewer)
            messages.success(request, f"The grade for “{graded.title}” is saved.")
            return redirect("gradebook:student", viewer.course.slug, person.pk)
    standing = {each.kind: not each.is_lifted for each in history}
    context = {
        "form": form,
        "person": person,
        "assignment": graded,
        "grade": graded.grades.filter(enrollment=person).first(),
        "out_of": total_of(graded),
        "history": history,
        "standing": standing,
    }
    return render(request, "gradebook/adjust.html", context)


def _apply(form: AdjustmentForm, assignment: Assignment, person: Enrollment, by: Enrollment) -> None:
    action, reason = form.cleaned_data["action"], form.cleaned_data["reason"]
    if action == "excuse":
        adjustments.excuse(assignment, person, reason, by.user)
    elif action == "unexcuse":
        adjustments.unexcuse(assignment, person, reason, by.user)
    else:
        points = form.cleaned_data["points"] if action == "mark" else None
        adjustments.record_mark(assignment, person, points, reason, by.user)
