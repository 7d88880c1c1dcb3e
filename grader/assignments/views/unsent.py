from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from grader.assignments.models import Submission
from grader.assignments.services import unsent_drafts
from grader.assignments.views.shortcuts import find_assignment
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor

PAGE_SIZE = 100


@instructor
def drafts(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = find_assignment(viewer, assignment)
    waiting = unsent_drafts.unsent_in(found)
    if request.method == "POST":
        chosen = set(request.POST.getlist("draft"))
        count = sum(_accept(request, viewer, draft) for draft in waiting if draft.stamp in chosen)
        messages.success(request, f"Drafts handed in: {count} of the {len(chosen)} that you chose.")
        return redirect(request.path)
    accepted = Submission.objects.filter(variant__question__assignment=found, accepted_by__isnull=False)
    context = {
        "assignment": found,
        "page": Paginator(waiting, PAGE_SIZE).get_page(request.GET.get("page")),
        "accepted": accepted.select_related(
            "accepted_by", "variant__enrollment__user", "variant__question__template"
        ),
    }
    return render(request, "assignments/unsent.html", context)


def _accept(request: HttpRequest, viewer: Enrollment, draft: unsent_drafts.Unsent) -> bool:
    variant = draft.standing.variant
    try:
        unsent_drafts.accept(variant, viewer.user, draft.stamp)
    except ValidationError as error:
        reason = "No step can be read." if getattr(error, "code", "") == "blank" else error.messages[0]
        messages.warning(request, f"{variant.enrollment.name}, “{variant.question.title}”: {reason}")
        return False
    return True
