from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.assignments.forms import ExtensionForm
from grader.assignments.models import Extension
from grader.assignments.policy import Terms
from grader.assignments.services import extensions
from grader.assignments.views.shortcuts import find_assignment
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor

PAGE_SIZE = 50


@instructor
def manage(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    granted = found.extensions.select_related("enrollment__user").order_by("-granted_at")
    if withdrawn := request.POST.get("withdraw"):
        for extension in granted:
            if str(extension.pk) == withdrawn:
                extensions.withdraw(extension)
                messages.success(request, f"The extension for {extension.enrollment.name} is withdrawn.")
        return redirect(request.path)
    form = ExtensionForm(viewer.course, posted(request))
    if form.is_valid():
        with refusals_on(form):
            given = {name: value for name, value in form.cleaned_data.items() if value}
            _report(request, extensions.grant(found, author=viewer.user, **given))
            return redirect(request.path)
    page = Paginator(granted, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "viewer": viewer,
        "assignment": found,
        "form": form,
        "page": page,
        "granted": [Terms(found, extension) for extension in page],
    }
    return render(request, "assignments/extensions.html", context)


def _report(request: HttpRequest, extension: Extension) -> None:
    student = extension.enrollment
    messages.success(request, f"The extension for {student.name} is granted.")
    seen = student.variants.filter(question__assignment=extension.assignment, revealed_at__isnull=False)
    if titles := list(seen.values_list("question__template__title", flat=True)):
        messages.warning(
            request, f"They have seen the solution of these, which stay closed: {'; '.join(titles)}."
        )
