import pytest

from grader.lti.addresses import origin_of
from grader.lti.claims import course_role
from grader.lti.client import next_link
from tests.grader.lti.lms_services import LEARNER, ROLE, TEACHER

INSTITUTION = "http://purl.imsglobal.org/vocab/lis/v2/institution/person"


@pytest.mark.parametrize(
    ("roles", "expected"),
    [
        ([LEARNER], "student"),
        (["Learner"], "student"),
        (["Instructor"], "instructor"),
        ([LEARNER, TEACHER], "instructor"),
        ([TEACHER, f"{ROLE}/Instructor#TeachingAssistant"], "assistant"),
        ([f"{ROLE}/Instructor#Grader"], "assistant"),
        ([f"{ROLE}/Learner#Instructor"], "student"),
        ([LEARNER, f"{INSTITUTION}#Instructor", f"{INSTITUTION}#Administrator"], "student"),
        ([f"{INSTITUTION}#Administrator"], None),
        ([f"{ROLE}#Mentor", f"{ROLE}#ContentDeveloper"], None),
        ([], None),
    ],
)
def test_roles(roles, expected):
    assert course_role(roles) == expected


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ('<a>; rel="next"', "a"),
        ("<a>;rel=next, <b>; rel=last", "a"),
        ('<a>; rel="prev", <b?Page=2,3>; type="x"; REL="last next"', "b?Page=2,3"),
        ('<a>; rel="differences", <b>; rel=next-archive', None),
        ("", None),
    ],
)
def test_the_next_page(header, expected):
    assert next_link(header) == expected


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("https://LMS.example:443/moodle", "https://lms.example"),
        ("http://127.0.0.1:81?a", "http://127.0.0.1:81"),
        ("https://lms.example@other.example/", ""),
        ("https://lms.example;script-src", ""),
        ("https://*.example", ""),
        ("javascript:alert(1)", ""),
    ],
)
def test_origins(url, expected):
    assert origin_of(url) == expected
