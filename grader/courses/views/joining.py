from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from grader.accounts import sessions
from grader.accounts.sessions import user_of
from grader.core.access import public, signed_in
from grader.core.forms import posted, refusals_on
from grader.courses import forms
from grader.courses.services import join_codes


@public
@never_cache
def join(request: HttpRequest) -> HttpResponseBase:
    """One address to put on a slide, whether or not the student has an account."""
    if request.user.is_authenticated or settings.OIDC_ONLY:
        return _join_with_account(request)
    return _sign_up(request)


@signed_in
def _join_with_account(request: HttpRequest) -> HttpResponse:
    form = forms.JoinForm(posted(request), initial={"code": request.GET.get("code")})
    if form.is_valid():
        with refusals_on(form):
            course = join_codes.join(user_of(request), form.cleaned_data["code"]).course
            messages.success(request, f"You have joined {course.title}.")
            return redirect(course)
    return render(request, "courses/join.html", {"form": form})


def _sign_up(request: HttpRequest) -> HttpResponse:
    form = forms.SignUpForm(posted(request), initial={"code": request.GET.get("code")})
    if form.is_valid():
        with refusals_on(form):
            enrollment = join_codes.sign_up(address=request.META.get("REMOTE_ADDR", ""), **form.cleaned_data)
            return sessions.start(request, enrollment.user, enrollment.course.get_absolute_url())
    return render(request, "courses/join.html", {"form": form})
