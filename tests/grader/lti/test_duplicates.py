import pytest

from grader.assignments.models import Grade
from grader.assignments.services import extensions
from grader.assignments.services.variants import variant_for
from grader.courses.services import enrollments
from grader.lti.models import Member
from tests.grader.assignments.conftest import HALF, RIGHT, seven
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.lti.conftest import arrive, send

pytestmark = pytest.mark.lti
PAGE = "/courses/coding/lms/doubles/"


@pytest.fixture
def linked(lms, context, student):
    """The place that the platform gives someone who is on the roster already."""
    arrive(lms, "student-07", claims={"email": student.user.email.upper()})
    return Member.objects.get().enrollment


def test_merging_sends_the_work_done_in_coset(lms, course, student, classmate, linked, instructor_client):
    local, both = (
        make_question(make_assignment(course, title=title), seven()) for title in ("Local", "Both")
    )
    make_submission(local, student, RIGHT)
    variant_for(local, linked)
    make_submission(both, student, RIGHT)
    make_submission(both, linked, HALF)
    extensions.grant(both.assignment, student, days=2)
    enrollments.update(student, section="B", external_id="sis-7")

    [double] = instructor_client.get(PAGE).context["page"]
    page = instructor_client.post(PAGE, {"double": [double.key, f"{classmate.pk}-{linked.pk}"]}, follow=True)
    assert "merged: 1" in page.text and "both places: Both" in page.text
    assert list(course.enrollments.students().order_by("pk")) == [classmate, linked]
    assert course.enrollments.get(section="B", external_id="sis-7", extensions__isnull=False) == linked
    assert set(Grade.objects.values_list("enrollment", "assignment__title", "points")) == {
        (linked.pk, "Local", 10),
        (linked.pk, "Both", 5),
        (student.pk, "Both", 10),
    }
    send()
    assert lms.scores() == {("Local", "student-07"): (10, 10), ("Both", "student-07"): (5, 10)}


def test_merging_waits_for_the_marker(course, student, linked, instructor_client):
    make_submission(make_question(make_assignment(course)), student, marked=False)
    page = instructor_client.post(PAGE, {"double": f"{student.pk}-{linked.pk}"}, follow=True)
    assert "being marked" in page.text and len(page.context["page"]) == 1


def test_an_address_that_two_people_claim_suggests_nothing(lms, student, linked, instructor_client):
    arrive(lms, "student-08", claims={"email": student.user.email})
    assert not instructor_client.get(PAGE).context["page"]
