from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from grader.core.forms import posted, refusals_on
from grader.courses.filters import PeopleFilter
from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from grader.gradebook.forms import CopyCodeForm, PrintForm
from grader.gradebook.paper_copies import COPIES_TO_A_BATCH, copy_for, spare_copies
from grader.gradebook.services.paper_codes import open_copy


@staff
def paper(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    printed = get_object_or_404(viewer.course.assignments, pk=assignment, is_practice=False)
    code_form = CopyCodeForm(posted(request))
    if code_form.is_valid():
        with refusals_on(code_form):
            students = viewer.course.enrollments.students().matching(code_form.cleaned_data["student"])
            ids = [variant.pk for variant in open_copy(printed, code_form.cleaned_data["code"], students)]
            place = [viewer.course.slug, ids[0]]
            return redirect(reverse("assignments:paper_answers", args=place, query={"copy": ids}))
    people_filter = PeopleFilter.of(request, viewer.course)
    batches = Paginator(people_filter.apply(viewer.course.enrollments.students()), COPIES_TO_A_BATCH)
    form = PrintForm(request.GET)
    if not form.is_valid():
        context = {
            "assignment": printed,
            "people_filter": people_filter,
            "batches": batches,
            "code_form": code_form,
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
