from django.conf import settings
from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grader.accounts import forms, sessions
from grader.accounts.sessions import user_of
from grader.core.access import public, signed_in
from grader.core.forms import posted, refusals_on
from grader.courses.services import invitations, join_codes


@public
@never_cache
def sign_in(request: HttpRequest) -> HttpResponse:
    form = forms.SignInForm(request, posted(request))
    if form.is_valid():
        wanted = request.GET.get("next", "")
        is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, allowed_hosts=None)
        return sessions.start(request, form.get_user(), wanted if is_ours else "/")
    return render(request, "accounts/sign_in.html", {"form": form})


@public
@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    return redirect("accounts:sign_in")


@public
@never_cache
def forgot_password(request: HttpRequest) -> HttpResponse:
    form = forms.EmailForm(posted(request))
    if form.is_valid():
        invitations.email_reset(form.cleaned_data["email"], invitations.site_of(request))
    context = {"form": form, "has_mail": settings.EMAIL_IS_CONFIGURED, "is_sent": form.is_valid()}
    return render(request, "accounts/forgot_password.html", context)


@public
@never_cache
def join(request: HttpRequest) -> HttpResponseBase:
    """One address to put on a slide, whether or not the student has an account."""
    return _join_with_account(request) if request.user.is_authenticated else _sign_up(request)


@signed_in
def _join_with_account(request: HttpRequest) -> HttpResponse:
    form = forms.JoinForm(posted(request), initial={"code": request.GET.get("code")})
    if form.is_valid():
        with refusals_on(form):
            course = join_codes.join(user_of(request), form.cleaned_data["code"]).course
            messages.success(request, f"You have joined {course.title}.")
            return redirect(course)
    return render(request, "accounts/join.html", {"form": form})


def _sign_up(request: HttpRequest) -> HttpResponse:
    form = forms.SignUpForm(posted(request), initial={"code": request.GET.get("code")})
    if form.is_valid():
        with refusals_on(form):
            enrollment = join_codes.sign_up(address=request.META.get("REMOTE_ADDR", ""), **form.cleaned_data)
            return sessions.start(request, enrollment.user, enrollment.course.get_absolute_url())
    return render(request, "accounts/join.html", {"form": form})


@signed_in
def account(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    changes_password = "old_password" in request.POST and user.has_usable_password()
    name_form = forms.NameForm(None if changes_password else posted(request), initial={"name": user.name})
    password_form = forms.ChangePasswordForm(user, request.POST if changes_password else None)
    if name_form.is_valid():
        user.name = name_form.cleaned_data["name"]
        user.save(update_fields=["name"])
        messages.success(request, "Your name is saved.")
    elif password_form.is_valid():
        password_form.save()
        invitations.cancel_resets(user)
        auth.update_session_auth_hash(request, user)
        messages.success(request, "Your password is changed, and you are signed out everywhere else.")
    else:
        return render(
            request, "accounts/account.html", {"name_form": name_form, "password_form": password_form}
        )
    return redirect("accounts:account")
