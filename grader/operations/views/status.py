from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count, Max, Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from grader.assignments.models import Submission
from grader.assignments.services.marking_queue import retry
from grader.core.access import administrator
from grader.lti.models import Delivery
from grader.operations.health import queue_states
from grader.operations.models import TaskFailure

SET_ASIDE = Submission.objects.filter(status=Submission.Status.SET_ASIDE)


@administrator
def status(request: HttpRequest) -> HttpResponse:
    pending = Submission.objects.filter(status=Submission.Status.PENDING)
    set_aside = SET_ASIDE.select_related(
        "variant__question__assignment__course", "variant__question__template"
    )
    failures = TaskFailure.objects.values("task", "error").annotate(count=Count("pk"), last=Max("failed_at"))
    context = {
        "queues": queue_states(),
        "unmarked": pending.aggregate(count=Count("pk"), oldest=Min("received_at")),
        "page": Paginator(set_aside, 25).get_page(request.GET.get("page")),
        "failures": failures.order_by("-last"),
        "undelivered": Delivery.objects.filter(state=Delivery.State.FAILED).count(),
    }
    return render(request, "operations/status.html", context)


@administrator
@require_POST
def retry_all(request: HttpRequest) -> HttpResponse:
    for submission in SET_ASIDE.only("pk"):
        retry(submission)
    messages.success(request, "They are back in the queue.")
    return redirect("operations:status")
