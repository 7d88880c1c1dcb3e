"""The pages for tokens and webhooks."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Case, QuerySet, When
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from grader.api import tokens
from grader.api.forms import TokenForm, WebhookForm
from grader.api.models import Delivery
from grader.api.webhooks import services as webhooks
from grader.core.access import is_confined
from grader.core.forms import posted, refusals_on
from grader.courses.models import Enrollment
from grader.courses.permissions import instructor, member, works_when_archived
from grader.courses.services.invitations import site_of

PAGE_SIZE = 50


@member
@works_when_archived
def token_page(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    if is_confined(request):
        raise PermissionDenied("A token would outlast the link that signed you in. Sign in with a password.")
    revocable = tokens.revocable_by(viewer)
    if "revoke" in request.POST:
        tokens.revoke(_chosen(request, "revoke", revocable))
        messages.success(request, "The token is revoked.")
        return redirect(request.path)
    may_administer = tokens.may_administer(viewer)
    form = TokenForm(posted(request), may_administer=may_administer)
    secret = ""
    if form.is_valid():
        with refusals_on(form):
            scope = form.cleaned_data["scope"]
            secret = tokens.issue(
                viewer,
                form.cleaned_data["name"],
                can_write=scope != "read",
                can_administer=scope == "administer",
            )
            form = TokenForm(may_administer=may_administer)
    own_first = Case(When(enrollment=viewer, then=0), default=1)
    listed = revocable.select_related("enrollment__user").order_by(own_first, "-pk")
    page = Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page"))
    rows = [(token, tokens.is_live(token)) for token in page]
    context = {"form": form, "secret": secret, "page": page, "rows": rows, "site": site_of(request)}
    return render(request, "api/tokens.html", context)


@instructor
def webhook_page(request: HttpRequest, viewer: Enrollment) -> HttpResponse:
    log = Delivery.objects.filter(webhook__course=viewer.course)
    if done := _press_button(request, viewer, log):
        messages.success(request, done)
        return redirect(request.get_full_path())
    form = WebhookForm(posted(request))
    secret = ""
    if form.is_valid():
        with refusals_on(form):
            secret = webhooks.add(viewer, form.cleaned_data["url"]).secret
            form = WebhookForm()
    state = request.GET.get("state", "")
    listed = log.filter(state=state) if state in Delivery.State.values else log
    listed = listed.select_related("webhook", "grade__assignment", "enrollment__user").order_by("-pk")
    context = {
        "form": form,
        "secret": secret,
        "webhooks": viewer.course.webhooks.order_by("pk"),
        "state": state,
        "states": [("", "All"), *Delivery.State.choices],
        "given_up": log.filter(state=Delivery.State.FAILED).count(),
        "page": Paginator(listed, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "api/webhooks.html", context)


def _press_button(request: HttpRequest, viewer: Enrollment, log: QuerySet[Delivery]) -> str:
    """Do what was pressed, if anything, and say what was done."""
    hooks = viewer.course.webhooks.all()
    if "pause" in request.POST:
        webhooks.set_paused(_chosen(request, "pause", hooks), True, viewer)
        return "The webhook is paused, and its deliveries will wait."
    if "resume" in request.POST:
        webhooks.set_paused(_chosen(request, "resume", hooks), False, viewer)
        return "The webhook is resumed."
    if "delete" in request.POST:
        webhooks.delete(_chosen(request, "delete", hooks))
        return "The webhook is deleted."
    if "resend" in request.POST:
        webhooks.resend(log.filter(pk=_chosen(request, "resend", log).pk))
        return "It will be sent again."
    if "resend-failed" in request.POST:
        webhooks.resend(log.filter(state=Delivery.State.FAILED))
        return "They will be sent again."
    return ""


def _chosen(request: HttpRequest, button: str, rows: QuerySet[Any]) -> Any:
    try:
        return get_object_or_404(rows, pk=int(request.POST[button]))
    except ValueError:
        raise Http404 from None
