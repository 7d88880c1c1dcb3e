import pytest
from django.urls import reverse

from grader.review.models import Regrade
from tests.grader.assignments.factories import make_submission
from tests.grader.bank.pages import filled
from tests.grader.review.conftest import COSETS, finish, points, preview


@pytest.fixture
def url(course, assignment, question, student):
    make_submission(question, student, COSETS)
    return reverse("review:regrade", args=[course.slug, assignment.pk])


def test_from_the_form_to_the_audit_trail(instructor_client, course, question, student, url):
    changes = {f"q{question.pk}-weight-factors": "4", "reason": "<Factors> matter"}
    page = instructor_client.post(url, filled(instructor_client.get(url)) | changes, follow=True)
    assert "0 of 1 student" in page.text
    regrade = finish(Regrade.objects.get())
    assert instructor_client.get(regrade.get_absolute_url(), headers={"HX-Request": "true"})["HX-Refresh"]
    assert "2 / 12" in instructor_client.get(regrade.get_absolute_url(), {"never_lower": "no"}).text
    ticked = instructor_client.get(regrade.get_absolute_url()).text
    assert "Down <b>0</b>" in ticked and "going down <b>1</b>" in ticked and "2 / 12" not in ticked
    assert changes.items() <= filled(instructor_client.get(f"{url}?adjust={regrade.pk}")).items()

    instructor_client.post(reverse("review:decide", args=[course.slug, regrade.pk]), {"never_lower": "on"})
    finish(regrade)
    assert points(student) == 4
    assert "with no grade lowered" in instructor_client.get(regrade.get_absolute_url()).text
    trail = instructor_client.get(url).text
    assert "&lt;Factors&gt; matter" in trail
    assert "weight of “Factors” from 1 to 4" in trail


def test_an_untouched_form_changes_no_rule(instructor_client, url):
    instructor_client.post(url, filled(instructor_client.get(url)) | {"reason": "A new marker"})
    assert Regrade.objects.get().summary == []


def test_a_refusal_keeps_what_was_typed(instructor_client, question, url):
    changes = {f"q{question.pk}-dropped": "on", "reason": "Too hard"}
    page = instructor_client.post(url, filled(instructor_client.get(url)) | changes)
    assert "Keep at least one question" in page.text
    assert changes.items() <= filled(page).items()


def test_only_the_instructor_decides(
    course,
    assignment,
    instructor,
    instructor_client,
    assistant_client,
    student_client,
    outsider,
    outsider_client,
    url,
):
    regrade = preview(assignment, instructor)
    decide = reverse("review:decide", args=[course.slug, regrade.pk])
    assert [
        client.post(each).status_code
        for each in (url, decide)
        for client in (assistant_client, student_client)
    ] == [403] * 4
    assert student_client.get(regrade.get_absolute_url()).status_code == 403
    assert (
        outsider_client.post(reverse("review:decide", args=[outsider.course.slug, regrade.pk])).status_code
        == 404
    )
    instructor_client.post(decide, {"discard": ""})
    assert Regrade.objects.get().status == "discarded"
