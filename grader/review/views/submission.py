from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from grader.assignments.models import Submission, Variant
from grader.assignments.policy import terms_for
from grader.assignments.services.marks import with_context
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import staff, student
from grader.review.desk import Desk
from grader.review.forms.marks import QueryForm, QueueFilter
from grader.review.selectors import WORKLISTS
from grader.review.services import queries


@staff
def review_submission(request: HttpRequest, viewer: Enrollment, submission: int) -> HttpResponse:
    found = get_object_or_404(
        with_context(), pk=submission, variant__question__assignment__course=viewer.course
    )
    desk, action = Desk(found, request.POST), request.POST.get("action", "")
    worklist = WORKLISTS.get(request.GET.get("list", ""))
    finishing = worklist.finished_by if worklist else None
    if action and action not in desk.forms:
        messages.error(request, "That no longer applies to this submission.")
    elif action and desk.forms[action].is_valid():
        with refusals_on(desk.forms[action]):
            messages.success(request, desk.act(action, viewer.user))
            moves_on = action == finishing
            return redirect(_next_in_queue(request, viewer, found) if moves_on else request.get_full_path())
    elif not action and finishing in ("written", "reply") and finishing in desk.forms:
        # So that a long queue can be marked from the keyboard, and on a phone with no scrolling.
        desk.forms[finishing].visible_fields()[0].field.widget.attrs["autofocus"] = True
    variant = found.variant
    terms = terms_for(variant.question.assignment, variant.enrollment)
    context = {
        "is_late": terms.is_late(found.received_at),
        "late_credit": terms.credit_at(found.received_at),
        "waiting": _waiting(request, viewer).count() if finishing else None,
        "desk": desk,
        "submission": found,
        "variant": variant,
        "typed": found.answers.items(),
        "finishing": finishing,
        "grade": variant.enrollment.grades.filter(assignment=variant.question.assignment).first(),
        "tries": variant.submissions.select_related("current"),
    }
    return render(request, "review/submission.html", context)


@student
def query_mark(request: HttpRequest, viewer: Enrollment, variant: int) -> HttpResponse:
    own = get_object_or_404(Variant, pk=variant, enrollment=viewer, question__assignment__is_published=True)
    form = QueryForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            queries.ask(own, form.cleaned_data["text"])
            messages.success(request, "Your query is sent. The reply will appear here.")
            return redirect(request.path)
    context = {
        "variant": own,
        "form": form,
        "refusal": queries.refusal(own),
        "queries": own.queries.select_related("replied_by"),
    }
    return render(request, "review/query.html", context)


def _waiting(request: HttpRequest, viewer: Enrollment) -> QuerySet[Submission]:
    return QueueFilter(viewer.course, request.GET).narrow(WORKLISTS[request.GET["list"]].find(viewer.course))


def _next_in_queue(request: HttpRequest, viewer: Enrollment, done: Submission) -> str:
    course = viewer.course
    if following := _waiting(request, viewer).filter(pk__gt=done.pk).first():
        return f"{reverse('review:override', args=[course.slug, following.pk])}?{request.GET.urlencode()}"
    return f"{reverse('review:queue', args=[course.slug])}?{request.GET.urlencode()}"
