"""Who ends up a student, whatever Moodle and Canvas call them."""

import pytest

from grader.courses.services import enrollments
from grader.lti.models import Identity, Member
from grader.lti.services import rosters
from grader.operations.privacy import erase_person
from tests.grader.lti.conftest import arrive, both_platforms, moodle, sync
from tests.grader.lti.lms_services import LEARNER, TEACHER, TEST_USER

pytestmark = pytest.mark.lti
PAGE = "/courses/coding/lms/"


def roles():
    return dict(Member.objects.filter(enrollment__is_active=True).values_list("subject", "enrollment__role"))


@moodle
def test_a_non_editing_teacher_is_staff_whichever_comes_first(lms, context, instructor_client):
    arrive(lms, "launched", [TEACHER], listed_as=[LEARNER])
    lms.link("listed", [TEACHER], listed_as=[LEARNER])
    lms.link("student-07")
    sync(context)
    assert "lists non-editing teachers" in instructor_client.get(PAGE).text
    arrive(lms, "listed", [TEACHER], listed_as=[LEARNER])
    sync(context)
    assert roles() == {"launched": "instructor", "listed": "assistant", "student-07": "student"}
    assert "another role" not in instructor_client.get(PAGE).text

    enrollments.drop(Member.objects.get(subject="listed").enrollment)
    sync(context)
    assert "listed" not in roles()


@moodle
def test_a_teacher_who_switches_role_stays_staff(lms, context):
    arrive(lms, "teacher", [TEACHER])
    lms.link("listed", [TEACHER])
    sync(context)
    for name in ("teacher", "listed"):
        assert arrive(lms, name, [LEARNER], listed_as=[TEACHER]).status_code == 302
    assert roles() == {"teacher": "instructor", "listed": "instructor"}


@both_platforms
def test_only_an_instructor_changes_a_role_and_the_change_lasts(lms, context, instructor_client):
    arrive(lms, "student-07")
    arrive(lms, "student-07", [TEACHER])
    sync(context)
    assert roles() == {"student-07": "student"}
    assert "another role" in instructor_client.get(PAGE).text
    enrollments.update(Member.objects.get().enrollment, role="assistant")
    arrive(lms, "student-07", [TEACHER])
    sync(context)
    assert roles() == {"student-07": "assistant"}
    assert "another role" not in instructor_client.get(PAGE).text


def test_the_test_student_gets_no_place_and_loses_one_that_it_had(lms, context):
    arrive(lms, "student-07")
    arrive(lms, "earlier")
    for name in ("test-student", "earlier"):
        assert "test student is kept out" in arrive(lms, name, [LEARNER, TEST_USER]).text
    sync(context)
    assert roles() == {"student-07": "student"}


@moodle
def test_the_roster_comes_with_the_first_activity_and_its_names_are_read_as_text(
    lms, context, instructor_client
):
    lms.has_activity = False
    arrive(lms, "teacher", [TEACHER], deep_link=True)
    page = instructor_client.get(PAGE).text
    assert "once the course has a Coset activity" in page and "no email addresses" in page
    assert not rosters.due().exists()
    lms.has_activity = True
    arrive(lms, "teacher", [TEACHER])
    assert rosters.due().exists()
    name = 'O\'Student <07> & "Co" &copy'
    lms.rosters["course-1"]["7"] = {"user_id": "7", "roles": [LEARNER], "name": name}
    sync(context)
    assert Member.objects.get(subject="7").enrollment.name == name


def test_an_erased_student_comes_back_only_by_opening_coset(lms, context):
    arrive(lms, "teacher", [TEACHER])
    arrive(lms, "student-07")
    user = Identity.objects.get(subject="student-07").user
    erase_person(user)
    sync(context)
    assert list(Identity.objects.values_list("subject", flat=True)) == ["teacher"]
    assert "student-07" not in str(list(context.platform.erased_subjects.values()))
    arrive(lms, "student-07")
    sync(context)
    assert "student-07" in roles() and not context.platform.erased_subjects.exists()
