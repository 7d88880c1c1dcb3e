from django.core.paginator import Paginator
from django.db.models import Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor, staff
from grader.review import selectors
from grader.review.forms.regrades import RegradeForm
from grader.review.models import Outcome, Regrade
from grader.review.services import regrades
from grader.review.services.regrade_rules import Rules

PAGE_SIZE = 50


@instructor
def propose(request: HttpRequest, viewer: Enrollment, assignment: int) -> HttpResponse:
    found = get_object_or_404(viewer.course.assignments, pk=assignment)
    rules, reason = Rules.stored(found.pk), ""
    for preview in found.regrades.filter(applied_at=None):
        if str(preview.pk) == request.GET.get("adjust"):
            with refusal_as_message(request):
                rules = Rules.stored(found.pk).change(preview.settings_changed, preview.questions_changed)
                reason = preview.reason
    form = RegradeForm(rules, posted(request), reason)
    if form.is_valid():
        with refusals_on(form):
            changes = form.settings, form.question_changes(Rules.stored(found.pk))
            return redirect(regrades.propose(found, viewer.user, form.cleaned_data["reason"], *changes))
    history = found.regrades.exclude(status=Regrade.Status.DISCARDED)
    context = {"assignment": found, "form": form, "history": history.select_related("author", "applied_by")}
    return render(request, "review/regrade.html", context)


@staff
def progress(request: HttpRequest, viewer: Enrollment, regrade: int) -> HttpResponse:
    found = _regrade(viewer, regrade)
    never_lower = request.GET.get("never_lower") != "no"
    counts = selectors.outcome_counts(found, never_lower)
    total = sum(counts.values())
    context = {"regrade": found, "total": total, "done": total - counts.get("", 0)}
    if request.headers.get("HX-Request"):
        response = render(request, "review/_progress.html", context)
        if not found.is_running:
            response["HX-Refresh"] = "true"
        return response

    shown = request.GET.get("direction", "")
    shown = shown if shown in Outcome.Direction.values else ""
    listed = selectors.outcomes(found, never_lower, shown)
    if not shown:
        listed = listed.exclude(direction=Outcome.Direction.SAME)
    listed = listed.select_related("enrollment__user").order_by("direction", "enrollment__sort_key", "pk")
    page = Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page"))
    if never_lower and found.is_preview:
        for outcome in page:
            outcome.keep_from_falling()
    details = {
        "counts": counts,
        "shown": shown,
        "never_lower": never_lower,
        "failures": found.current_outcomes().aggregate(sum=Sum("failures"))["sum"],
        "page": page,
    }
    return render(request, "review/progress.html", context | details)


@instructor
@require_POST
def decide(request: HttpRequest, viewer: Enrollment, regrade: int) -> HttpResponse:
    found = _regrade(viewer, regrade)
    with refusal_as_message(request):
        if "discard" in request.POST:
            regrades.discard(found)
        else:
            regrades.apply(found, viewer.user, never_lower="never_lower" in request.POST)
    return redirect(found)


def _regrade(viewer: Enrollment, pk: int) -> Regrade:
    return get_object_or_404(Regrade, pk=pk, assignment__course=viewer.course)
