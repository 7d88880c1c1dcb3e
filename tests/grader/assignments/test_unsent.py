import pytest
from django.core.exceptions import ValidationError

from grader.assignments import tasks
from grader.assignments.models import Grade, Sitting, Submission, Variant
from grader.assignments.policy import standing_of
from grader.assignments.services import extensions, hints, unsent_drafts
from grader.assignments.services.drafts import save_draft, submit_beside_draft
from grader.assignments.services.marking_queue import mark_pending
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change
from tests.grader.assignments.factories import hours, make_submission
from tests.grader.assignments.test_student_pages import form, url


@pytest.fixture
def ran_out(assignment, student, variant):
    """An hour on the clock, which ended an hour ago."""
    change(assignment, time_limit=60)
    Sitting.objects.create(assignment=assignment, enrollment=student, started_at=hours(-2))
    save_draft(variant, HALF | {"cosets": "{0}, {1,2,"}, received_at=hours(-1.5))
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
    assert refused.status_code == 422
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
    save_draft(ran_out, WRONG)
    in_time, late = unsent_drafts.unsent_in(assignment)
    assert (in_time.was_in_time, late.was_in_time) == (True, False)
    save_draft(ran_out, RIGHT)
    with pytest.raises(ValidationError):
        unsent_drafts.accept(ran_out, instructor.user, late.stamp)


@pytest.mark.parametrize("posted", [RIGHT, WRONG])
def test_a_late_submit_leaves_what_was_saved_in_time(student_client, instructor, assignment, variant, posted):
    change(assignment, due_at=hours(-0.001), hands_in_drafts=False)
    save_draft(variant, RIGHT, received_at=hours(-1))
    student_client.post(url("give_up", variant))
    for _ in range(2):
        student_client.post(url("question", variant.question), form(variant, posted))
    [draft] = unsent_drafts.unsent_in(assignment)
    assert draft.was_in_time
    assert unsent_drafts.accept(variant, instructor.user).answers == RIGHT
    assert not unsent_drafts.unsent_in(assignment)


def test_a_save_that_came_in_time_counts_though_a_late_one_overtook_it(assignment, ran_out):
    save_draft(ran_out, WRONG)
    save_draft(ran_out, RIGHT, received_at=hours(-1.01))
    tasks.sweep_unsent_drafts()
    assert Submission.objects.get().answers == RIGHT


def test_what_was_saved_in_time_is_handed_in_by_itself_once(student_client, assignment, student, ran_out):
    save_draft(ran_out, RIGHT)
    for _ in range(2):
        tasks.sweep_unsent_drafts()
    submission = Submission.objects.get()
    assert (submission.answers, submission.is_automatic, submission.accepted_by) == (HALF, True, None)
    mark_pending(submission.pk)
    assert Grade.objects.get().points == 5
    assert "handed in automatically" in student_client.get(url("question", ran_out.question)).text

    extensions.grant(assignment, student, extra_minutes=120)
    assert standing_of(Variant.objects.get()).tries_left == 3
    assert RIGHT["cosets"] in student_client.get(url("question", ran_out.question)).text


@pytest.mark.parametrize("page", ["detail", "question"])
def test_a_student_who_looks_need_not_wait_for_the_sweep(student_client, assignment, ran_out, page):
    response = student_client.get(url(page, assignment if page == "detail" else ran_out.question))
    assert "Marking is pending" in response.text


@pytest.mark.parametrize("settings", [{"hands_in_drafts": False}, {"time_limit": 600}, {"tries": 1}])
def test_nothing_is_handed_in_when_that_is_off_time_is_left_or_no_try_is(
    student_client, assignment, question, student, ran_out, settings
):
    change(assignment, **settings)
    make_submission(question, student, WRONG, received_at=hours(-1.8))
    tasks.sweep_unsent_drafts()
    assert Submission.objects.count() == 1
    assert "newer answers are <strong>not submitted" in student_client.get(url("detail", assignment)).text


def test_staff_can_read_a_draft_that_is_later_than_a_submission(
    instructor_client, question, student, variant
):
    make_submission(question, student, HALF)
    assert "later draft" not in instructor_client.get(url("sheet", variant)).text
    save_draft(variant, {"code_count": "31337"})
    assert "31337" in instructor_client.get(url("sheet", variant)).text


@pytest.mark.parametrize(
    ("sent", "handed_in"), [({"cosets": RIGHT["cosets"]}, [HALF]), (RIGHT, [])], ids=["other steps", "all"]
)
def test_a_submission_from_elsewhere_hides_only_a_draft_that_it_covers(ran_out, sent, handed_in):
    save_draft(ran_out, HALF, received_at=hours(-1.4))
    submit_beside_draft(ran_out, sent, received_at=hours(-1.2))
    tasks.sweep_unsent_drafts()
    assert [each.answers for each in Submission.objects.filter(is_automatic=True)] == handed_in


@pytest.mark.parametrize(("before", "costs"), [(RIGHT, {}), (HALF, {"factors": 0.25})])
def test_a_draft_pays_for_a_hint_only_if_it_changed_afterwards(assignment, variant, before, costs):
    change(assignment, gives_hints=True, hint_cost=0.25)
    save_draft(variant, before)
    hints.take(variant, "factors", 1)
    save_draft(variant, RIGHT)
    hints.take(variant, "factors", 2)
    change(assignment, due_at=hours(0))
    tasks.sweep_unsent_drafts()
    assert Submission.objects.get().hint_costs == costs
