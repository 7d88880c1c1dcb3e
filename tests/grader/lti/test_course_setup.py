"""Linking a course, and deep linking."""

import html
import re
from http.cookiejar import DefaultCookiePolicy
from urllib.parse import urljoin

import pytest

from grader.assignments.services import assignments
from grader.courses.services.courses import copy_course
from grader.lti import vocabulary
from grader.lti.models import Context, Identity
from grader.lti.services import links
from tests.grader.assignments.factories import make_assignment, make_question
from tests.grader.lti.conftest import arrive, moodle
from tests.grader.lti.lms_services import TEACHER
from tests.grader.lti.visitor import Forms, Visitor

pytestmark = pytest.mark.lti


def teacher(lms, **options):
    return lms.link("instructor-07", [TEACHER], **options)


def test_the_first_instructor_starts_the_course(lms, platform, visitor):
    assert "not set up yet" in arrive(lms, "student-07").text
    page = visitor.launch(teacher(lms, claims={"name": "Nul\0 \ud800"}))
    stranger = Visitor()
    stranger.launch(lms.link("instructor-08", [TEACHER], "course-2"))
    assert stranger.get(page.url).status_code == 400
    assert "required" in visitor.submit(page, way="new").text
    home = visitor.submit(page, way="new", **{"new-time_zone": "Asia/Tokyo"})
    course = Context.objects.get().course
    assert (course.title, course.time_zone) == ("Coding theory (course-1)", "Asia/Tokyo")
    assert home.url == lms.tool_url + course.get_absolute_url()
    assert "set up already" in visitor.submit(page, way="new", **{"new-time_zone": "UTC"}).text
    assert arrive(lms, "student-07").headers["Location"] == course.get_absolute_url()


def test_a_code_links_an_existing_course_once(lms, platform, course, instructor_client, visitor):
    shown = instructor_client.post(f"/courses/{course.slug}/lms/").content.decode()
    code = html.unescape(re.search(r'id="link-code" value="([^"]+)"', shown)[1])
    page = visitor.launch(teacher(lms))
    assert "code is wrong" in visitor.submit(page, way="code", **{"code-code": code[:-1]}).text
    visitor.submit(page, way="code", **{"code-code": code})
    assert Context.objects.get().course == course
    assert Identity.objects.get().user.enrollments.get().role == "instructor"
    page = visitor.launch(teacher(lms, context="course-2"))
    assert "has been used" in visitor.submit(page, way="code", **{"code-code": code}).text


def test_a_code_is_no_better_than_its_giver(lms, platform, assistant, visitor):
    fields = {"code-code": links.link_code(assistant)}
    assert "code is wrong" in visitor.submit(visitor.launch(teacher(lms)), way="code", **fields).text


def test_a_copied_course_keeps_its_links(lms, context, course, outsider, visitor):
    original = make_assignment(course)
    arrive(lms, "instructor-07", [TEACHER])
    custom = {"assignment": f"coset-assignment-{original.pk}"}
    page = visitor.launch(teacher(lms, context="course-2", custom=custom))
    assert "valid choice" in visitor.submit(page, way="copy", **{"copy-source": outsider.course.pk}).text
    landed = visitor.submit(page, way="copy", **{"copy-source": course.pk})
    copy = Context.objects.get(context_id="course-2").course.assignments.get()
    assert copy != original
    assert landed.url == lms.tool_url + copy.get_absolute_url()


def test_a_copied_link_follows_the_copy_whatever_the_titles(lms, context, course, instructor):
    first, second = (make_assignment(course, title=title) for title in ("Week 1", "Week 2"))
    later = copy_course(course, instructor.user, "Later", "", 364)
    latest = copy_course(later, instructor.user, "Latest", "", 364)
    wanted, other = latest.assignments.order_by("pk")
    assignments.update_assignment(wanted, title=second.title)
    assignments.update_assignment(other, title=first.title)
    Context.objects.update(course=latest)
    named = [first.pk, later.assignments.get(title="Week 1").pk]
    first.delete()
    for pk in named:
        landed = arrive(lms, "instructor-07", [TEACHER], custom={"assignment": f"coset-assignment-{pk}"})
        assert landed.headers["Location"] == wanted.get_absolute_url()


def test_deep_linking_adds_assignments(lms, context, course, outsider, visitor):
    graded = make_assignment(course, title='Sheet <1> & "2"')
    make_question(graded, points=12)
    practice = make_assignment(course, title="Practice", is_practice=True, due_at=None)
    page = visitor.launch(teacher(lms, deep_link=True))
    assert "valid choice" in visitor.submit(page, assignment=make_assignment(outsider.course).pk).text
    assert "Added 2" in visitor.submit(visitor.submit(page, assignment=[graded.pk, practice.pk])).text
    first, second = lms.picked
    assert (first["title"], first["lineItem"]["scoreMaximum"]) == (graded.title, 12)
    assert "lineItem" not in second
    opened = arrive(lms, "student-07", custom=first["custom"], line_item=first["line_item"])
    assert opened.headers["Location"] == graded.get_absolute_url()
    visitor.submit(visitor.submit(page, assignment=graded.pk))
    assert len(lms.items["course-1"]) == 1
    assert "Added 0" in visitor.submit(visitor.submit(page, cancel="1")).text


def test_deep_linking_is_for_staff_and_treats_the_return_address_as_text(lms, context, course, visitor):
    assert "Only the course" in arrive(lms, "student-07", deep_link=True).text

    def launch(url):
        request = {"deep_link_return_url": url, "accept_types": ["ltiResourceLink"]}
        return visitor.launch(teacher(lms, deep_link=True, claims={vocabulary.DEEP_LINKING: request}))

    assert "no web address" in launch("javascript:alert(1)").text
    assignment, url = make_assignment(course), f'{lms.url}/picked?a="><b>'
    page = launch(url)
    assert 'type="radio"' in page.text
    answer = visitor.submit(page, assignment=assignment.pk)
    assert Forms(answer.text).found[-1][0] == url
    assert "<b>" not in answer.text


@moodle
def test_a_pick_made_in_a_window_returns_through_the_frame_that_began_it(lms, context, course, visitor):
    def address(page, words):
        return urljoin(page.url, html.unescape(re.search(rf'href="([^"]+)"[^>]*>{words}', page.text)[1]))

    assignment, frame = make_assignment(course), Visitor("iframe")
    frame.cookies.set_policy(DefaultCookiePolicy(allowed_domains=[]))
    frame.prepare_request = lambda request: request.prepare()
    offer = frame.get(teacher(lms, deep_link=True), headers={"Sec-Fetch-Dest": "iframe"})
    assert "new window" in frame.get(address(offer, "Continue")).text
    window = visitor.submit(visitor.launch(address(offer, "Open Coset")), assignment=assignment.pk)
    assert "go back to the page" in window.text and "JWT" not in window.text
    assert "Added 1" in frame.submit(frame.get(address(offer, "Continue"))).text
    assert frame.get(address(offer, "Continue")).status_code == 400
