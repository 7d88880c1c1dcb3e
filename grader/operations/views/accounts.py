"""The administrator's page of accounts."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from grader.accounts import services
from grader.accounts.forms import InstructorForm
from grader.accounts.models import User
from grader.accounts.sessions import user_of
from grader.core.access import administrator
from grader.core.forms import posted, refusal_as_message, refusals_on
from grader.courses.services import invitations
from grader.courses.views.links import deliver
from grader.operations.privacy import people_matching
from grader.sso import services as sso


@administrator
def accounts(request: HttpRequest) -> HttpResponse:
    form = InstructorForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            user = services.make_instructor(**form.cleaned_data)
            messages.success(request, f"{user} can now make courses.")
            if user.has_usable_password():
                return redirect(request.path)
            return deliver(request, invitations.vouch(user, invitations.site_of(request)), back=request.path)
    search = request.GET.get("q", "").strip()[:200]
    with_rights = User.objects.filter(Q(can_create_courses=True) | Q(is_superuser=True))
    found = people_matching(search) if search else with_rights
    users = found.exclude(email=None).order_by("name", "pk").prefetch_related("campus_identities")
    page = Paginator(users, 50).get_page(request.GET.get("page"))
    return render(request, "operations/accounts.html", {"form": form, "page": page, "search": search})


@administrator
@require_POST
def reset_link(request: HttpRequest, user: int) -> HttpResponse:
    account = get_object_or_404(User.objects.exclude(email=None), pk=user)
    return deliver(
        request, invitations.vouch(account, invitations.site_of(request)), back="operations:accounts"
    )


@administrator
@require_POST
def withdraw(request: HttpRequest, user: int) -> HttpResponse:
    account = get_object_or_404(User, pk=user)
    with refusal_as_message(request):
        services.withdraw_rights(account, by=user_of(request))
        messages.success(request, f"{account} can no longer make courses.")
    return redirect("operations:accounts")


@administrator
@require_POST
def unlink(request: HttpRequest, user: int) -> HttpResponse:
    account = get_object_or_404(User, pk=user)
    sso.unlink(account)
    messages.success(
        request, f"The next campus account with the address {account.email} will get this account."
    )
    return redirect("operations:accounts")
