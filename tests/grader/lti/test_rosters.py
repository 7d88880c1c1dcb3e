import pytest
from django.utils import timezone

from grader.lti import client, tasks
from grader.lti.models import Context, Member, Platform
from grader.lti.services import rosters
from tests.conftest import wait_until
from tests.grader.lti.conftest import arrive, both_platforms, platform_details, sync
from tests.grader.lti.lms_services import LEARNER, NRPS, ROLE, TEACHER, Refusal

pytestmark = pytest.mark.lti


def places():
    active = Member.objects.filter(enrollment__is_active=True)
    return dict(active.values_list("subject", "enrollment__role"))


@both_platforms
def test_the_roster_is_followed_to_its_end(lms, context, student):
    arrive(lms, "teacher", [TEACHER])
    roster = lms.rosters["course-1"]
    for member in [
        {"user_id": "bare", "roles": ["Learner"]},
        {
            "user_id": "full",
            "roles": [LEARNER],
            "status": "Active",
            "given_name": "Student",
            "family_name": "08",
        },
        {"user_id": "helper", "roles": [TEACHER, f"{ROLE}/Instructor#TeachingAssistant"]},
        {"user_id": "gone", "roles": [LEARNER], "status": "Inactive"},
        {"user_id": "parent", "roles": [f"{ROLE}#Mentor"]},
        {"user_id": "last", "roles": [LEARNER], "email": student.user.email},
    ]:
        roster[member["user_id"]] = member
    sync(context)
    expected = {"teacher": "instructor", "helper": "assistant"} | dict.fromkeys(
        ["bare", "full", "last"], "student"
    )
    assert places() == expected
    assert Member.objects.get(subject="full").enrollment.name == "Student 08"
    assert Member.objects.get(subject="last").enrollment != student

    leaver = roster.pop("bare")
    roster["full"]["status"] = "Deleted"
    sync(context)
    assert places().keys() == {"teacher", "helper", "last"}
    student.refresh_from_db()
    assert student.is_active

    before = Member.objects.get(subject="bare").enrollment
    roster["bare"] = leaver
    sync(context)
    assert Member.objects.get(subject="bare", enrollment__is_active=True).enrollment == before


def test_half_a_roster_drops_nobody(lms, context, instructor_client):
    for name in "abc":
        arrive(lms, name)
    whole_page = lms.page

    def fail_later(request, rows):
        if "start" in request.get_data:
            raise Refusal(500, "Broken")
        return whole_page(request, rows)

    def linking_to(url):
        return lambda request, rows: request.reply_headers.update(Link=f"<{url}>; rel=next") or []

    for page, reason in [
        (fail_later, "HTTP 500"),
        (lambda *_: [], "is empty"),
        (lambda *_: None, "not a roster"),
        (linking_to("members"), "do not end"),
        (linking_to(f"http://localhost:{lms.port}/"), "another host"),
    ]:
        lms.page = page
        sync(context)
        assert reason in context.roster_error
        assert places().keys() == set("abc")
    assert b"another host" in instructor_client.get("/courses/coding/lms/").content


def test_moving_between_linked_sections_keeps_the_place(lms, context, platform, course):
    Context.objects.create(
        platform=platform, deployment_id="deployment-1", context_id="course-2", course=course
    )
    arrive(lms, "stayer")
    arrive(lms, "mover")
    arrive(lms, "mover", context="course-2")
    del lms.rosters["course-1"]["mover"]
    sync(context)
    assert places().keys() == {"stayer", "mover"}
    assert not context.members.get(subject="mover").is_active


def test_the_first_launch_the_sweep_and_the_button_fetch_it(lms, context, instructor_client, worker):
    lms.link("listed")
    arrive(lms, "first")
    wait_until(lambda: Context.objects.get().roster_synced_at)
    assert places().keys() == {"first", "listed"}
    lms.link("second")
    Context.objects.update(roster_due_at=timezone.now(), roster_synced_at=None)
    tasks.sweep()
    wait_until(lambda: Context.objects.get().roster_synced_at)
    assert "second" in places()
    lms.link("third")
    Context.objects.update(roster_synced_at=None)
    instructor_client.post(f"/courses/coding/lms/{context.pk}/roster/")
    wait_until(lambda: Context.objects.get().roster_synced_at)
    assert "third" in places()


def test_access_tokens_are_kept_by_client_and_renewed(lms, platform):
    def fetch(platform):
        lms.registration.set_client_id(platform.client_id)
        client.get(platform, NRPS, f"{lms.url}/courses/course-1/members", rosters.MEMBERSHIP)

    other = Platform.objects.create(**platform_details(lms, client_id="client-2"))
    for each in [platform, other, platform, other]:
        fetch(each)
    assert (lms.requests.count("/token"), lms.requests.count("/courses/course-1/members")) == (2, 4)
    lms.granted.clear()
    fetch(platform)
    assert list(lms.granted.values()) == ["client-1"]
