"""The administrator's pages, and the page that a platform opens to register itself."""

from django.conf import settings
from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from grader.core.access import administrator, public
from grader.core.forms import posted
from grader.lti import keys
from grader.lti.addresses import site_url, tool_urls
from grader.lti.claims import text
from grader.lti.errors import LtiError
from grader.lti.forms.platforms import PlatformForm, RegistrationLinkForm
from grader.lti.middleware import allow
from grader.lti.models import Platform
from grader.lti.services import registrations


@administrator
def platforms(request: HttpRequest) -> HttpResponse:
    context = {
        "platforms": Platform.objects.annotate(courses=Count("contexts")).order_by("name", "pk"),
        "links": registrations.open_links(),
        "signing_key": keys.signing_key(),
        "keys": keys.readable_keys(),
        "urls": tool_urls(request),
        "is_public": settings.SITE_URL.startswith("https://"),
    }
    return render(request, "lti/platforms.html", context)


@administrator
def edit_platform(request: HttpRequest, platform: int | None = None) -> HttpResponse:
    instance = None if platform is None else get_object_or_404(Platform, pk=platform)
    form = PlatformForm(posted(request), instance=instance)
    if form.is_valid():
        messages.success(request, f"{registrations.save_platform(form.instance)} is saved.")
        return redirect("lti:platforms")
    return render(request, "lti/platform.html", {"form": form, "is_new": instance is None})


@administrator
def invite(request: HttpRequest) -> HttpResponse:
    form = RegistrationLinkForm(request.POST or None)
    url = ""
    if form.is_valid():
        url = site_url(request, "lti:register", registrations.issue_link(form.instance))
    return render(request, "lti/invite.html", {"form": form, "url": url})


@administrator
@require_POST
def withdraw_link(request: HttpRequest, link: int) -> HttpResponse:
    registrations.withdraw_link(link)
    messages.success(request, "The link no longer works.")
    return redirect("lti:platforms")


@administrator
@require_POST
def rotate_keys(request: HttpRequest) -> HttpResponse:
    at_once = "at_once" in request.POST
    keys.rotate(at_once=at_once)
    messages.success(request, "The key is replaced." if at_once else "A new key takes over in 24 hours.")
    return redirect("lti:platforms")


@public
@csrf_exempt  # The secret in the address is the authority, and a frame may have no cookies.
@never_cache
def register(request: HttpRequest, token: str) -> HttpResponse:
    asked = request.GET.dict()
    link = None
    try:
        link = registrations.find_link(token)
        if not (configuration := text(asked, "openid_configuration")):
            raise LtiError("This link is not for opening. Paste it into the LMS's dynamic registration form.")
        # Only a POST registers, so that nothing which merely fetches the link can use it up.
        if is_done := request.method == "POST":
            tool = registrations.tool_description(**tool_urls(request))
            registrations.register(link, configuration, text(asked, "registration_token"), tool)
        response = render(request, "lti/register.html", {"link": link, "is_done": is_done})
    except LtiError as error:
        response = render(request, "lti/refused.html", {"reason": error, "is_registering": True}, status=400)
    return allow(response, "frame-ancestors", link.frame_origins) if link else response
