"""What staff do in the middle of a launch: set up the course, and pick assignments."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from grader.accounts.sessions import user_of
from grader.core.access import is_confined, signed_in
from grader.courses.models import Role
from grader.courses.permissions import reachable_enrollments
from grader.lti import vocabulary
from grader.lti.claims import Person, text
from grader.lti.errors import LtiError
from grader.lti.forms.courses import CodeForm, CopyForm, NewCourseForm, PickForm
from grader.lti.models import Launch
from grader.lti.services import deep_links, launches, links
from grader.lti.views.launch import enter, hand_back
from grader.lti.views.refusals import explains_refusals


@signed_in
@explains_refusals
def set_up(request: HttpRequest, launch: str) -> HttpResponse:
    started = _own_launch(request, launch)
    user = user_of(request)
    if Person.from_launch(started.claims).role != Role.INSTRUCTOR or launches.context_of(started):
        raise LtiError("This course has been set up already.")
    title = text(started.claims, vocabulary.CONTEXT, "title")[:200]
    forms = [
        way(user, request.POST if request.POST.get("way") == way.prefix else None, initial={"title": title})
        for way in (NewCourseForm, CopyForm, CodeForm)
    ]
    for form in forms:
        if form.is_valid():
            try:
                with transaction.atomic():
                    return enter(request, started, links.link(started, form.course()), user)
            except ValidationError as error:
                form.add_error(None, error.messages)
    offered = [form for form in forms if not isinstance(form, CopyForm) or form.sources]
    return render(
        request, "lti/set_up.html", {"forms": offered, "title": title, "platform": started.platform}
    )


@signed_in
@explains_refusals
def pick(request: HttpRequest, launch: str) -> HttpResponse:
    started = _own_launch(request, launch)
    claims = started.claims
    context = launches.context_of(started)
    if not context or not deep_links.is_request(claims):
        raise LtiError(launches.STALE)
    get_object_or_404(reachable_enrollments(request).exclude(role=Role.STUDENT), course=context.course)
    deep_links.return_url(claims)  # Refuse before anything is picked.
    form = PickForm(context.course.assignments.all(), deep_links.takes_several(claims), request.POST or None)
    if "cancel" not in request.POST and not form.is_valid():
        return render(request, "lti/pick.html", {"form": form, "course": context.course})
    picked = [] if "cancel" in request.POST else form.picked()
    if started.frame_id:
        deep_links.record_for_frame(started, picked)
        return render(request, "lti/picked.html")
    return hand_back(request, context, claims, picked)


def _own_launch(request: HttpRequest, state: str) -> Launch:
    started = launches.recent().filter(state=state, user=user_of(request)).first()
    if not started or is_confined(request):
        raise LtiError(launches.STALE)
    return started
