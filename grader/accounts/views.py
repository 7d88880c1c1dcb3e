from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from grader.accounts import forms, lockouts, services, sessions
from grader.accounts.sessions import user_of
from grader.core.access import public, signed_in
from grader.core.forms import posted


@public
@never_cache
def sign_in(request: HttpRequest) -> HttpResponse:
    if seconds := lockouts.seconds_to_wait(request):
        form = forms.SignInForm(request, initial={"username": request.POST["username"]})
        return render(request, "accounts/sign_in.html", {"form": form, "wait": seconds}, status=429)
    form = forms.SignInForm(request, posted(request))
    if form.is_valid():
        return sessions.start(request, form.get_user(), request.GET.get("next", ""))
    return render(request, "accounts/sign_in.html", {"form": form})


@public
@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    return redirect("accounts:sign_in")


@signed_in
def account(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    changes_password = "old_password" in request.POST and user.has_usable_password() and user.may_use_password
    name_form = forms.NameForm(None if changes_password else posted(request), initial={"name": user.name})
    password_form = forms.ChangePasswordForm(user, request.POST if changes_password else None)
    if name_form.is_valid():
        services.choose_name(user, name_form.cleaned_data["name"])
        messages.success(request, "Your name is saved.")
    elif password_form.is_valid():
        services.choose_password(user, password_form.cleaned_data["new_password1"])
        auth.update_session_auth_hash(request, user)
        messages.success(request, "Your password is changed, and you are signed out everywhere else.")
    else:
        return render(
            request, "accounts/account.html", {"name_form": name_form, "password_form": password_form}
        )
    return redirect("accounts:account")
