"""The addresses that a platform sends people to."""

from typing import Any

from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from grader.accounts.models import User
from grader.accounts.sessions import BACKEND
from grader.assignments.models import Assignment
from grader.assignments.visibility import visible_assignments
from grader.core.access import is_confined, public
from grader.courses.models import ARCHIVED, Enrollment, Role
from grader.lti import keys, vocabulary
from grader.lti.addresses import origin_of, site_url, with_query
from grader.lti.claims import Person, cleaned, text, texts
from grader.lti.errors import LtiError
from grader.lti.middleware import OWN, allow, may_be_framed, set_partitioned
from grader.lti.models import Context, Launch
from grader.lti.services import columns, deep_links, launches, members, outbox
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
    if "collect" in parameters:
        return _collect(request, text(parameters, "collect"))
    if "probe" in parameters:
        started = launches.awaited(text(parameters, "probe"))
        if _has_cookie(request, started):
            return _to_platform(request, started)
        return _new_window(request, started)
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
    member = members.admit_from_launch(context, user, Person.from_launch(started.claims))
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
    return _lead_to(request, enrollment, assignment)


def hand_back(
    request: HttpRequest, context: Context, claims: dict[str, Any], picked: list[Assignment]
) -> HttpResponse:
    return_url = deep_links.return_url(claims)
    message = deep_links.response(context, claims, picked, site_url(request, "lti:launch"))
    response = render(request, "lti/return.html", {"url": return_url, "message": message})
    # Browsers hold the platform's redirects to this rule too.
    return allow(response, "form-action", [origin_of(return_url), *context.platform.frame_origins])


def _welcome(request: HttpRequest, started: Launch) -> HttpResponse:
    person = Person.from_launch(started.claims)
    context = launches.context_of(started)
    if vocabulary.TEST_USER in texts(started.claims, vocabulary.ROLES):
        raise LtiError(
            "The LMS's test student is kept out of Coset, so that it stays out of the gradebook. "
            "To see an assignment as a student will, open Coset as yourself and preview it."
        )
    if person.role is None:
        raise LtiError("Coset is open to a course's students, assistants and instructors, and you are none.")
    if person.role == Role.STUDENT and deep_links.is_request(started.claims):
        raise LtiError("Only the course's staff can add an assignment.")
    if not context and person.role != Role.INSTRUCTOR:
        raise LtiError("This course is not set up yet. Its instructor needs to open Coset first.")
    if context and context.course.is_archived:
        return _visit_archive(request, started, context, person)
    user = members.account_for(started.platform, person)
    _sign_in(request, user)
    if not context:
        return _keep_for(started, user, "lti:set_up")
    launches.learn_services(context, started.claims)
    return enter(request, started, context, user)


def _visit_archive(request: HttpRequest, started: Launch, context: Context, person: Person) -> HttpResponse:
    """Those who were in the course may still read it."""
    member = context.members.filter(subject=person.subject, enrollment__is_active=True).first()
    if member is None or deep_links.is_request(started.claims):
        raise LtiError(ARCHIVED)
    _sign_in(request, member.enrollment.user)
    resource = text(started.claims, vocabulary.CUSTOM, "assignment")
    assignment = columns.assignment_for(context, resource)
    return _lead_to(request, member.enrollment, assignment)


def _lead_to(request: HttpRequest, enrollment: Enrollment, assignment: Assignment | None) -> HttpResponse:
    if assignment and not visible_assignments(enrollment).filter(pk=assignment.pk).exists():
        messages.info(request, "That assignment is not open yet.")
        return redirect(enrollment.course)
    return redirect(assignment or enrollment.course)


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
    parameters = dict(started.hints)
    collect_url = ""
    if may_be_framed(request):
        parameters["frame"] = started.state
        collect_url = with_query(reverse("lti:login"), {"collect": started.state})
    url = with_query(site_url(request, "lti:login"), parameters)
    return render(request, "lti/new_window.html", {"url": url, "collect_url": collect_url})


def _collect(request: HttpRequest, state: str) -> HttpResponse:
    """A frame with no cookies hands back what was picked in its window, once."""
    frame = launches.recent().filter(state=state).first()
    if frame is None:
        raise LtiError(launches.STALE)
    window = frame.windows.filter(picked__isnull=False).last()
    context = window and launches.context_of(window)
    if not (window and context):
        return _new_window(request, frame)
    picked = list(context.course.assignments.filter(pk__in=window.picked))
    frame.delete()
    return hand_back(request, context, window.claims, picked)
