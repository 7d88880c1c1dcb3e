import time
from datetime import timedelta

import pytest
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.services.courses import set_archived
from grader.lti import tasks, vocabulary
from grader.lti.models import Identity, Launch, Platform
from tests.grader.assignments.factories import make_assignment
from tests.grader.lti.conftest import arrive, platform_details, send, sync
from tests.grader.lti.lms import rsa_key
from tests.grader.lti.lms_services import ROLE, TEACHER
from tests.grader.lti.visitor import Forms, Visitor

pytestmark = pytest.mark.lti


def enrollment_of(subject):
    return Identity.objects.get(subject=subject).user.enrollments.get()


def test_a_launch_signs_a_student_in_to_the_assignment(lms, context, course, visitor):
    assignment = make_assignment(course)
    custom = {"assignment": f"coset-assignment-{assignment.pk}"}
    claims = {vocabulary.LIS: {"person_sourcedid": "S123"}}
    page = visitor.launch(lms.link("student-07", custom=custom, email="s07@example.edu", claims=claims))
    assert (page.status_code, page.url) == (200, lms.tool_url + assignment.get_absolute_url())
    assert "Student 07" in page.text
    place = enrollment_of("student-07")
    assert (place.course, place.role, place.email, place.student_id) == (
        course,
        "student",
        "s07@example.edu",
        "S123",
    )
    assert "frame-ancestors 'none'" in page.headers["Content-Security-Policy"]


def test_a_matching_email_takes_over_nothing(lms, context, administrator, visitor):
    visitor.launch(lms.link("student-07", email=administrator.email))
    user = Identity.objects.get().user
    assert (user.email, user.is_superuser, user.has_usable_password()) == (None, False, False)
    assert not administrator.enrollments.exists()
    assert visitor.get(f"{lms.tool_url}/lti/platforms/").status_code == 403


def test_only_members_of_the_course_get_in(lms, context):
    assert "you are none" in arrive(lms, "person-02", [f"{ROLE}#Mentor"]).text
    assert not Identity.objects.exists()


def test_bad_tokens_are_refused(lms, context):
    now, users = int(time.time()), User.objects.count()
    cases = [
        ({"claims": {"exp": now - 120, "iat": now - 400}}, "expired"),
        ({"claims": {"exp": None}}, "no “exp”"),
        ({"claims": {"exp": []}}, "well-formed"),
        ({"claims": {"iat": now + 200}}, "in the future"),
        ({"key": (rsa_key("tool"), "RS256")}, "signature is wrong"),
        ({"key": ("a shared secret that is long enough", "HS256")}, "signature is wrong"),
        ({"key": (None, "none")}, "signature is wrong"),
        ({"claims": {"aud": "client-2"}}, "another tool"),
        ({"claims": {"azp": "client-2"}}, "another tool"),
        ({"claims": {"aud": ["client-1", "client-2"], "azp": None}}, "another tool"),
        ({"claims": {"iss": "https://lms.example"}}, "another issuer"),
        ({"claims": {"nonce": "another"}}, "different sign-in"),
        ({"claims": {"sub": None}}, "no “sub”"),
        ({"claims": {vocabulary.DEPLOYMENT: "deployment-2"}}, "not registered the deployment"),
        ({"claims": {vocabulary.VERSION: "1.1"}}, "not LTI 1.3"),
        ({"claims": {vocabulary.MESSAGE_TYPE: "Other"}}, "takes only"),
        ({"claims": {vocabulary.CONTEXT: ["course-1"]}}, "which course"),
        ({"claims": {vocabulary.RESOURCE_LINK: None}}, "which link"),
    ]
    for options, reason in cases:
        reply = arrive(lms, "student-07", **options)
        assert (reply.status_code, reason in reply.text) == (400, True), options
    assert User.objects.count() == users


def test_harmless_oddities_are_accepted(lms, context):
    for claims in [
        {"iat": int(time.time()) + 20},
        {"aud": ["client-1"], "azp": None},
        {"aud": ["client-1", "client-2"]},
        {"name": "Nul\0 " + "x" * 300, "email": "not an address", vocabulary.CUSTOM: "text"},
    ]:
        assert arrive(lms, "student-07", claims=claims).status_code == 302, claims


def test_a_token_works_once_and_only_in_the_browser_that_asked(lms, context, visitor):
    form = visitor.get(lms.link("student-07"))
    cookies = visitor.cookies.copy()
    assert "new window" in Visitor().submit(form).text
    assert not Identity.objects.exists()
    assert visitor.submit(form, follow=False).status_code == 302
    visitor.cookies.update(cookies)
    assert "used already" in visitor.submit(form).text
    used_token = Forms(form.text).found[0][1]["id_token"]
    assert (
        "different sign-in" in visitor.submit(visitor.get(lms.link("student-07")), id_token=used_token).text
    )


def test_an_unanswered_launch_expires_and_is_tidied_away(lms, context, visitor):
    form = visitor.get(lms.link("student-07"))
    Launch.objects.update(started_at=timezone.now() - timedelta(hours=3))
    assert "too old" in visitor.submit(form).text
    tasks.tidy()
    assert not Launch.objects.exists()


@pytest.mark.parametrize("destination", ["document", "iframe"])
def test_two_tabs_coexist(lms, context, course, destination):
    visitor = Visitor(destination)
    first, second = (visitor.get(lms.link("instructor-07", [TEACHER])) for _ in range(2))
    visitor.submit(second)
    open_form = visitor.get(f"{lms.tool_url}/courses/{course.slug}/lms/")
    assert visitor.submit(first).status_code == 200
    token = Forms(open_form.text).found[0][1]
    assert "Link code" in visitor.post(open_form.url, token).text
    assert visitor.post(open_form.url, {}).status_code == 403


def test_only_registered_platforms_may_frame_a_launched_session(lms, context, platform):
    Platform.objects.update(origins="https://school.example")
    Platform.objects.create(**platform_details(lms, issuer="https://off.example", is_active=False))
    visitor = Visitor("iframe")
    assert (
        "frame-ancestors 'none'" in visitor.get(f"{lms.tool_url}/sign-in/").headers["Content-Security-Policy"]
    )
    page = visitor.launch(lms.link("student-07"))
    policy = dict(part.strip().split(" ", 1) for part in page.headers["Content-Security-Policy"].split(";"))
    assert set(policy["frame-ancestors"].split()) == {lms.url, "https://school.example"}
    assert "X-Frame-Options" not in page.headers
    assert "sessionid" not in visitor.cookies


def test_a_frame_in_our_own_domain_takes_the_csrf_cookie_that_scripts_read(lms, context, course):
    assignment = make_assignment(course, time_limit=10)
    visitor = Visitor("iframe")
    visitor.get(f"{lms.tool_url}/sign-in/")
    visitor.launch(lms.link("student-07"))
    token = {"csrfmiddlewaretoken": visitor.cookies["csrftoken"]}
    assert visitor.post(f"{lms.tool_url}{assignment.get_absolute_url()}start/", token).status_code == 200


def test_schools_that_share_an_issuer_stay_apart(lms, context, platform):
    other = Platform.objects.create(**platform_details(lms, client_id="client-2"))
    arrive(lms, "person-01")
    lms.registration.set_client_id("client-2")
    assert "not set up yet" in arrive(lms, "person-01").text
    assert "set-up" in arrive(lms, "person-01", [TEACHER]).headers["Location"]
    assert platform.identities.get().user != other.identities.get().user


def test_the_platforms_new_key_is_fetched(lms, context):
    arrive(lms, "student-07")
    arrive(lms, "student-07")
    lms.registration.use_key(rsa_key("next"))
    Platform.objects.update(key_set_fetched_at=timezone.now() - timedelta(seconds=10))
    assert arrive(lms, "student-07").status_code == 302
    assert lms.requests.count("/keys") == 2
    lms.registration.use_key(rsa_key("platform"))
    Platform.objects.update(key_set_fetched_at=timezone.now() + timedelta(minutes=1))
    assert "does not publish" in arrive(lms, "student-07").text


def test_known_keys_outlast_an_outage_of_the_key_set_by_a_day(lms, context):
    arrive(lms, "student-07")
    for hours, status in [(2, 302), (25, 400)]:
        fetched_at = timezone.now() - timedelta(hours=hours)
        Platform.objects.update(key_set_url=f"{lms.url}/missing", key_set_fetched_at=fetched_at)
        assert arrive(lms, "student-07").status_code == status


def test_login_refuses_what_it_does_not_know(lms, context, visitor):
    login = f"{lms.tool_url}/lti/login/"
    assert "login hint" in visitor.get(login).text
    assert "not registered" in visitor.post(login, {"iss": "https://lms.example\0", "login_hint": "1"}).text
    assert visitor.post(login, {"iss": lms.url, "login_hint": "1"}, allow_redirects=False).status_code == 302
    Platform.objects.update(is_active=False)
    assert "switched off" in visitor.get(lms.link("student-07")).text


def test_a_link_to_what_a_student_cannot_open_leads_to_the_course(lms, context, course, outsider, visitor):
    draft = make_assignment(course, is_published=False, title="Secret draft")
    foreign = make_assignment(outsider.course, title="Foreign")
    for assignment, notice in [(draft, "not open yet"), (foreign, "not in this course")]:
        page = visitor.launch(
            lms.link("student-07", custom={"assignment": f"coset-assignment-{assignment.pk}"})
        )
        assert page.url == lms.tool_url + course.get_absolute_url()
        assert notice in page.text
        assert assignment.title not in page.text


def test_an_archived_course_lets_its_members_read_and_changes_nothing(lms, sheet, context, course):
    sheet.answer()
    set_archived(course, True)
    custom = {"assignment": f"coset-assignment-{sheet.assignment.pk}"}
    assert arrive(lms, "student-07", custom=custom).headers["Location"] == sheet.assignment.get_absolute_url()
    assert "archived" in arrive(lms, "newcomer").text
    sync(context)
    send()
    assert (Identity.objects.count(), lms.accepted) == (1, [])
