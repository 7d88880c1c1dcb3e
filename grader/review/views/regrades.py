from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db.models import Count, Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor, staff
from grader.review.forms.regrades import RegradeForm
from grader.review.models import Outcome, Regrade
from grader.review.services import regrades
from grader.review.services.regrade_rules import Rules

PAGE_SIZE = 50


@instructor
def propose(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = get_object_or_404(viewer.course.assignments, pk=assignment)
    rules, reason = Rules.stored(found.pk), ""
    preview = found.regrades.filter(status__in=Regrade.UNAPPLIED).first()
    if preview and "adjust" in request.GET and request.method == "GET":
        rules, reason = rules.change(preview.settings_changed, preview.questions_changed), preview.reason
    form = RegradeForm(rules, posted(request))
    form.initial["reason"] = reason
    if form.is_valid():
        with refusals_on(form):
            changes = form.changed_settings, form.changed_questions
            return redirect(regrades.propose(found, viewer.user, form.cleaned_data["reason"], *changes))
    history = found.regrades.exclude(status=Regrade.Status.DISCARDED)
    context = {"assignment": found, "form": form, "history": history.select_related("author", "applied_by")}
    return render(request, "review/regrade.html", context)


@staff
def progress(request: HttpRequest, viewer: Enrollment, regrade: int) -> HttpResponse:
    found = _regrade(viewer, regrade)
    outcomes = found.current_outcomes()
    counts = dict(outcomes.values_list("direction").annotate(Count("pk")))
    total = sum(counts.values())
    context = {"regrade": found, "total": total, "done": total - counts.get("", 0)}
    if request.headers.get("HX-Request"):
        response = render(request, "review/_progress.html", context)
        if not found.is_running:
            response["HX-Refresh"] = "true"
        return response

    shown = request.GET.get("direction", "")
    listed = outcomes.filter(direction=shown) if shown in Outcome.Direction.values else outcomes
    if shown != Outcome.Direction.SAME:
        listed = listed.exclude(direction=Outcome.Direction.SAME)
    listed = listed.select_related("enrollment__user").order_by("direction", "enrollment__user__name", "pk")
    details = {
        "counts": counts,
        "shown": shown,
        "failures": outcomes.aggregate(sum=Sum("failures"))["sum"],
        "page": Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "review/progress.html", context | details)


@instructor
@require_POST
def decide(request: HttpRequest, viewer: Enrollment, regrade: int) -> HttpResponse:
    found = _regrade(viewer, regrade)
    try:
        if "discard" in request.POST:
            regrades.discard(found)
        else:
            regrades.apply(found, viewer.user, never_lower="never_lower" in request.POST)
    except ValidationError as error:
        messages.error(request, " ".join(error.messages))
    return redirect(found)


def _regrade(viewer: Enrollment, pk: int) -> Regrade:
    return get_object_or_404(Regrade, pk=pk, assignment__course=viewer.course)
