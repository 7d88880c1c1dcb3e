"""The addresses that a platform sends people to."""

from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.accounts.models import User
from grader.accounts.sessions import BACKEND
from grader.assignments.policy import Terms
from grader.core.access import is_confined, public
from grader.courses.models import Role
from grader.lti import keys
from grader.lti.addresses import site_url, with_query
from grader.lti.claims import Person, cleaned, text
from grader.lti.errors import LtiError
from grader.lti.middleware import OWN, may_be_framed, set_partitioned
from grader.lti.models import Context, Launch
from grader.lti.services import deep_links, launches, members, outbox
from grader.lti.views.refusals import explains_refusals


@public
@require_safe
@cache_control(max_age=300)
def key_set(request: HttpRequest) -> HttpResponse:
    return JsonResponse(keys.key_set())


@public
@csrf_exempt
@never_cache
@require_http_methods(["GET", "POST"])
@explains_refusals
def login(request: HttpRequest) -> HttpResponse:
    parameters = (request.POST or request.GET).dict()
    if "probe" in parameters:
        started = launches.awaited(text(parameters, "probe"))
        return (
            _to_platform(request, started) if _has_cookie(request, started) else _new_window(request, started)
        )
    started = launches.begin(parameters)
    if may_be_framed(request):
        # See that the cookie comes back before spending the hint, which Moodle honours only once.
        response: HttpResponse = redirect(with_query(reverse("lti:login"), {"probe": started.state}))
    else:
        response = _to_platform(request, started)
    set_partitioned(response, _cookie(started), int(launches.ANSWER_WITHIN.total_seconds()))
    return response


@public
@csrf_exempt
@never_cache
@require_POST
@explains_refusals
def launch(request: HttpRequest) -> HttpResponse:
    posted = request.POST.dict()
    started = launches.awaited(text(posted, "state"))
    # Without this, anyone could sign a victim's browser in to an account of their own.
    if not _has_cookie(request, started):
        return _new_window(request, started)
    if "error" in posted:
        reason = text(posted, "error_description") or text(posted, "error")
        raise LtiError(f"The platform would not sign you in: {reason[:200]}")
    launches.accept(started, text(posted, "id_token"))
    response = _welcome(request, started)
    set_partitioned(response, _cookie(started), 0)
    return response


def enter(request: HttpRequest, started: Launch, context: Context, user: User) -> HttpResponse:
    """Enrol the person, and lead them to what they came for."""
    member = members.admit(context, user, Person.from_launch(started.claims))
    enrollment = member.enrollment
    for grade in enrollment.grades.exclude(assignment__in=member.deliveries.values("column__assignment")):
        outbox.note_change(grade)  # They were graded before they joined this context.
    if deep_links.is_request(started.claims):
        return _keep_for(started, user, "lti:pick")
    try:
        assignment = launches.linked_assignment(context, started.claims)
    except LtiError as error:
        messages.warning(request, str(error))
        return redirect(context.course)
    if assignment and enrollment.is_student and not Terms(assignment).is_open(timezone.now()):
        messages.info(request, "That assignment is not open yet.")
        return redirect(context.course)
    return redirect(assignment or context.course)


def _welcome(request: HttpRequest, started: Launch) -> HttpResponse:
    person, context = Person.from_launch(started.claims), launches.context_of(started)
    if person.role is None:
        raise LtiError("Coset is open to a course's students, assistants and instructors, and you are none.")
    if person.role == Role.STUDENT and deep_links.is_request(started.claims):
        raise LtiError("Only the course's staff can add an assignment.")
    if not context and person.role != Role.INSTRUCTOR:
        raise LtiError("This course is not set up yet. Its instructor needs to open Coset first.")
    user = members.account_for(started.platform, person)
    _sign_in(request, user)
    if not context:
        return _keep_for(started, user, "lti:set_up")
    launches.learn_services(context, started.claims)
    return enter(request, started, context, user)


def _sign_in(request: HttpRequest, user: User) -> None:
    if not user.is_active:
        raise LtiError("Your account in Coset has been switched off.")
    if is_confined(request):
        auth.logout(request)
    # Signing in again would change the CSRF token, and break the form that is open in another tab.
    if request.user != user:
        auth.login(request, user, BACKEND)


def _keep_for(started: Launch, user: User, page: str) -> HttpResponse:
    Launch.objects.filter(pk=started.pk).update(user=user, claims=cleaned(started.claims))
    return redirect(page, started.state)


def _cookie(started: Launch) -> str:
    return f"{OWN}state_{started.state}"


def _has_cookie(request: HttpRequest, started: Launch) -> bool:
    return _cookie(started) in request.COOKIES


def _to_platform(request: HttpRequest, started: Launch) -> HttpResponse:
    return HttpResponseRedirect(launches.authorization_url(started, site_url(request, "lti:launch")))


def _new_window(request: HttpRequest, started: Launch) -> HttpResponse:
    url = with_query(site_url(request, "lti:login"), started.hints)
    return render(request, "lti/new_window.html", {"url": url})
