from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from grader.assignments.services.marking_queue import retry
from grader.courses.models import Enrollment
from grader.courses.permissions import staff
from grader.review.forms.queue import QueueFilter
from grader.review.selectors import WORKLISTS, waiting_parts

PAGE_SIZE = 50


@staff
@require_http_methods(["GET", "HEAD", "POST"])
def queue(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    filters = QueueFilter(viewer.course, request.GET)
    waiting = {name: filters.apply(each.find(viewer.course)) for name, each in WORKLISTS.items()}
    if request.method == "POST":
        for submission in waiting["set-aside"]:
            retry(submission)
        messages.success(request, "They are with the marker again. Any that fail again will return here.")
        return redirect(request.get_full_path())

    counts = {name: submissions.count() for name, submissions in waiting.items()}
    chosen = request.GET.get("list", "")
    if chosen not in WORKLISTS:
        chosen = next((name for name, count in counts.items() if count), "written")
    rows = waiting[chosen].select_related(
        "variant__enrollment__user", "variant__question__assignment", "variant__question__template"
    )
    context = {
        "filters": filters,
        "tabs": [(name, each.label, counts[name]) for name, each in WORKLISTS.items()],
        "chosen": chosen,
        "worklist": WORKLISTS[chosen],
        "parts": waiting_parts(waiting["written"]) if chosen == "written" else [],
        "page": Paginator(rows, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "review/queue.html", context)
