from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render, resolve_url
from django.views.decorators.cache import never_cache

from grader.accounts import sessions
from grader.accounts.forms import EmailForm, NewPasswordForm
from grader.core.access import ONLY_ENROLLMENT, is_confined, public
from grader.core.forms import posted
from grader.courses.models import Link
from grader.courses.services import invitations


def deliver(request: HttpRequest, link: Link, back: str) -> HttpResponse:
    """Show a link to the person who will hand it out."""
    context = {
        "link": link,
        "sets_password": invitations.sets_password(link),
        "back": resolve_url(back),
        "frame": "course_base.html" if link.enrollment else "base.html",
    }
    return render(request, "courses/hand_out.html", context)


@public
@never_cache
def forgot_password(request: HttpRequest) -> HttpResponse:
    form = EmailForm(posted(request))
    if form.is_valid():
        invitations.email_reset(form.cleaned_data["email"], invitations.site_of(request))
    context = {"form": form, "has_mail": settings.EMAIL_IS_CONFIGURED, "is_sent": form.is_valid()}
    return render(request, "courses/forgot_password.html", context)


@public
@never_cache
def open_link(request: HttpRequest, token: str) -> HttpResponse:
    """Only a post uses a link up, because mail scanners open every link that they see."""
    if link := invitations.find(token):
        try:
            return (_sign_in if link.purpose == Link.Purpose.SIGN_IN else _take_up)(request, link)
        except ValidationError:  # Another request has just used it.
            pass
    return render(request, "courses/link_spent.html", {"has_mail": settings.EMAIL_IS_CONFIGURED}, status=410)


def _sign_in(request: HttpRequest, link: Link) -> HttpResponse:
    if request.method != "POST":
        return render(request, "courses/link.html", {"link": link, "needs_one_click": True})
    user = invitations.redeem(link)
    request.session.flush()
    auth.login(request, user, sessions.BACKEND)
    request.session[ONLY_ENROLLMENT] = link.enrollment_id
    request.session.set_expiry(0)
    return redirect(_destination(link))


def _take_up(request: HttpRequest, link: Link) -> HttpResponse:
    is_owner = request.user == link.user and not is_confined(request)
    if is_owner and link.enrollment and not link.enrollment.is_confirmed:
        if request.method != "POST":
            return render(request, "courses/link.html", {"link": link, "needs_one_click": True})
        invitations.redeem(link)
        messages.success(request, f"You have joined {link.enrollment.course.title}.")
        return redirect(_destination(link))
    if not invitations.sets_password(link):
        return (
            redirect(_destination(link)) if is_owner else render(request, "courses/link.html", {"link": link})
        )
    form = NewPasswordForm(link.user, posted(request))
    if not form.is_valid():
        return render(request, "courses/link.html", {"link": link, "form": form})
    user = invitations.redeem(link, make_password(form.cleaned_data["new_password1"]))
    return sessions.start(request, user, _destination(link))


def _destination(link: Link) -> str:
    return link.destination or (link.enrollment.course.get_absolute_url() if link.enrollment else "/")
