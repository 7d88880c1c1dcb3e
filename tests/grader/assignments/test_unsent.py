import pytest
from django.core.exceptions import ValidationError

from grader.assignments.models import Grade, Sitting, Submission
from grader.assignments.services import unsent_drafts
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.marking_queue import mark_pending
from tests.grader.assignments.conftest import HALF, RIGHT, change
from tests.grader.assignments.factories import hours, make_submission
from tests.grader.assignments.test_student_pages import url


@pytest.fixture
def ran_out(assignment, student, variant):
    """An hour on the clock, which ended an hour ago."""
    change(assignment, time_limit=60)
    Sitting.objects.create(assignment=assignment, enrollment=student, started_at=hours(-2))
    save_draft(variant, HALF | {"cosets": "{0}, {1,2,"})
    change(variant, draft_saved_at=hours(-1.5))
    return variant


def test_a_draft_is_handed_in_once_less_what_cannot_be_read(
    instructor_client, instructor, assignment, ran_out
):
    page = url("unsent", assignment)
    [draft] = instructor_client.get(page).context["page"]
    for _ in range(2):
        response = instructor_client.post(page, {"draft": draft.stamp}, follow=True)
    submission = Submission.objects.get()
    assert (submission.answers, submission.received_at) == (HALF, ran_out.draft_saved_at)
    assert submission.accepted_by == instructor.user
    assert "No unsent drafts" in response.text and "by Instructor 01" in response.text
    assert ran_out.unread_answers.get().step == "cosets"
    mark_pending(submission.pk)
    assert Grade.objects.get().points == 5


def test_a_post_that_just_missed_the_deadline_can_be_accepted(
    student_client, instructor, assignment, variant
):
    change(assignment, due_at=hours(-0.001))
    refused = student_client.post(
        url("question", variant.question), {f"step-{name}": text for name, text in RIGHT.items()}
    )
    assert (refused.status_code, "solution" in refused.context) == (422, True)
    [draft] = unsent_drafts.unsent_in(assignment)
    assert not draft.was_in_time
    mark_pending(unsent_drafts.accept(variant, instructor.user, draft.stamp).pk)
    assert Grade.objects.get().points == 10
    assert not unsent_drafts.unsent_in(assignment)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda variant: change(variant, revealed_at=hours(-0.9), draft_saved_at=hours(-0.8)),
        lambda variant: change(variant, draft={}),
        lambda variant: change(variant.question.assignment, time_limit=600),
        lambda variant: make_submission(variant.question, variant.enrollment, received_at=hours(-1.2)),
        lambda variant: (
            change(variant.question.assignment, tries=1),
            make_submission(variant.question, variant.enrollment, received_at=hours(-1.8)),
        ),
    ],
    ids=["typed after the solution", "blank", "time left", "submitted since", "no tries left"],
)
def test_other_drafts_are_not_offered(instructor, assignment, ran_out, spoil):
    spoil(ran_out)
    assert not unsent_drafts.unsent_in(assignment)
    with pytest.raises(ValidationError, match="no such unsent draft"):
        unsent_drafts.accept(ran_out, instructor.user)


def test_a_draft_that_changed_since_it_was_listed_is_not_handed_in(instructor, assignment, ran_out):
    [draft] = unsent_drafts.unsent_in(assignment)
    save_draft(ran_out, RIGHT)
    with pytest.raises(ValidationError):
        unsent_drafts.accept(ran_out, instructor.user, draft.stamp)


def test_staff_can_read_a_draft_that_is_later_than_a_submission(
    instructor_client, question, student, variant
):
    make_submission(question, student, HALF)
    assert "later draft" not in instructor_client.get(url("sheet", variant)).text
    save_draft(variant, {"code_count": "31337"})
    assert "31337" in instructor_client.get(url("sheet", variant)).text
