"""Extensions, sittings and accommodations."""

from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from django.core.exceptions import ValidationError

from grader.assignments.models import Grade
from grader.assignments.policy import standing_of, terms_for, terms_of_class
from grader.assignments.services import assignments, extensions, sittings, solutions
from grader.assignments.services.accommodations import accommodate
from grader.assignments.services.variants import variant_for
from grader.core.tasks import send_emails
from grader.courses.services import enrollments
from tests.grader.assignments.conftest import change
from tests.grader.assignments.factories import half_answers, hours, make_question, make_submission
from tests.grader.assignments.test_student_pages import url
from tests.grader.bank.pages import filled


def at(hour, minute=0, day=10):
    return datetime(2040, 1, day, hour, minute, tzinfo=UTC)


@pytest.fixture
def exam(assignment, question):
    """Sixty minutes, in a slot of sixty."""
    change(assignment, opens_at=at(9), due_at=at(10), time_limit=60)
    return assignment


def test_one_more_try_keeps_the_extra_minutes(exam, student):
    extensions.grant(exam, student, extra_minutes=30, reason="A disability")
    extension = extensions.grant(exam, student, extra_tries=1)
    terms = terms_for(exam, student)
    assert (terms.minutes, terms.tries, extension.reason) == (90, 4, "A disability")
    extensions.grant(exam, student, extra_minutes=0)
    assert terms_for(exam, student).minutes == 60


def test_extra_days_follow_a_postponement_and_its_undoing(exam, student):
    extensions.grant(exam, student, days=2)
    for usual, theirs in [(20, 22), (10, 12), (9, 12)]:
        assignments.update_assignment(exam, opens_at=None, due_at=at(10, day=usual))
        assert terms_for(exam, student).due_at == exam.extensions.get().own_due_at == at(10, day=theirs)


@pytest.mark.parametrize("is_course_wide", [False, True])
def test_extra_time_is_not_cut_off_by_the_slot(exam, question, student, classmate, is_course_wide):
    if is_course_wide:
        accommodate(student, 1.5)
    else:
        extensions.grant(exam, student, extra_minutes=30)
    with time_machine.travel(at(9), tick=False) as clock:
        for each in (student, classmate):
            sittings.start(exam, each)
        clock.move_to(at(10, 29))
        make_submission(question, student)
        assert str(Grade.objects.get()) == "10 / 10"
        assert not standing_of(variant_for(question, classmate)).solution_is_due
        clock.move_to(at(10, 31))
        assert standing_of(variant_for(question, classmate)).solution_is_due


@pytest.mark.parametrize("policy", ["finished", "closed", "all-closed"])
@pytest.mark.parametrize(("day", "last_day"), [(9, 10), (11, 11)])
def test_no_solution_shows_while_a_sitting_is_open(exam, question, student, classmate, policy, day, last_day):
    change(exam, solutions=policy, time_limit=None)
    extensions.grant(exam, student, opens_at=at(9, day=day), due_at=at(10, day=day))
    variants = [variant_for(question, each) for each in (student, classmate)]
    with time_machine.travel(at(9, 30, day), tick=False) as clock:
        assert [not standing_of(each).refusal for each in variants] == [True, False]
        assert not standing_of(variants[0]).may_give_up
        clock.move_to(at(9, 59, last_day))
        assert [standing_of(each).solution_is_due for each in variants] == [False, False]
        clock.move_to(at(10, 1, last_day))
        assert [standing_of(each).solution_is_due for each in variants] == [True, True]


def test_a_sections_sitting_holds_for_whoever_is_in_it_now(exam, question, student, classmate):
    change(exam, time_limit=None, closes_at=at(18))
    enrollments.update(classmate, section="Lab B")
    extensions.grant(exam, section="Lab B", opens_at=at(14), due_at=at(15))
    with time_machine.travel(at(14, 30)):
        make_submission(question, student)
    assert Grade.objects.get().points == 5
    enrollments.update(student, section="Lecture; Lab B")
    assert Grade.objects.get().points == 10
    extensions.grant(exam, student, days=1)
    everyones = terms_of_class([exam], [student, classmate])
    assert [terms.due_at for terms in everyones.values()] == [at(15, day=11), at(15)]
    assert everyones[exam.pk, student.pk] == terms_for(exam, student)


@pytest.mark.parametrize(
    ("allowance", "cause"),
    [
        ({"opens_at": at(11)}, "due after it opens"),
        ({"opens_at": at(8), "due_at": at(7)}, "due after it opens"),
        ({"due_at": at(9, 30)}, "give an opening time"),
        ({"days": 1, "due_at": at(12)}, "either"),
        ({"section": "Lab B", "days": 1}, "either a student or a section"),
    ],
)
def test_times_that_make_no_sense_are_refused(exam, student, allowance, cause):
    with pytest.raises(ValidationError, match=cause):
        extensions.grant(exam, student, **allowance)
    assert not exam.extensions.exists()


def test_a_shorter_extension_cannot_make_work_late(assignment, question, student):
    change(assignment, due_at=hours(-30), closes_at=hours(48))
    extensions.grant(assignment, student, days=3)
    make_submission(question, student)
    with pytest.raises(ValidationError, match="would become late"):
        extensions.grant(assignment, student, days=1)


def test_a_clock_that_has_run_out_can_be_restarted_once(instructor_client, assignment, question, student):
    change(assignment, time_limit=30)
    assignment.sittings.create(enrollment=student, started_at=hours(-5))
    page = url("extensions", assignment)
    granted = instructor_client.post(page, {"enrollment": student.pk, "days": 2}, follow=True).text
    assert "Restart their clock" in granted and "Time limit: 30 minutes" in granted
    restart = {"restart_clock": assignment.extensions.get().pk}
    instructor_client.post(page, restart)
    sittings.start(assignment, student)
    assert make_submission(question, student).number == 1
    assert "still running" in instructor_client.post(page, restart, follow=True).text


def test_who_saw_the_solution_of_an_answered_question_is_offered_a_fresh_variant(
    instructor_client, assignment, student
):
    question = make_question(assignment)
    first = make_submission(question, student, half_answers)
    change(assignment, due_at=hours(0))
    solutions.give_up(variant_for(question, student))
    earned, page = Grade.objects.get().points, url("extensions", assignment)
    granted = instructor_client.post(page, {"enrollment": student.pk, "days": 2}, follow=True)
    assert "Give a fresh variant" in granted.text
    for _ in range(2):
        instructor_client.post(page, {"fresh_variants": assignment.extensions.get().pk})
    assert (student.variants.count(), Grade.objects.get().points) == (2, earned)
    assert make_submission(question, student).variant.problem != first.variant.problem
    assert Grade.objects.get().points == 10


def test_granting_never_shortens_and_changing_saves_only_what_was_changed(instructor_client, exam, student):
    extension = extensions.grant(exam, student, days=7, extra_minutes=30)
    page = url("extensions", exam)
    assert "less than they have" in instructor_client.post(page, {"enrollment": student.pk, "days": 2}).text
    opened = filled(instructor_client.get(page, {"change": extension.pk}))
    extensions.grant(exam, student, extra_tries=2)
    instructor_client.post(f"{page}?change={extension.pk}", opened | {"days": "2", "extra_minutes": ""})
    terms = terms_for(exam, student)
    assert (terms.due_at, terms.minutes, terms.tries) == (at(10) + timedelta(days=2), 60, 5)


def test_the_student_is_emailed_their_terms_once_and_never_the_reason(exam, student, settings, mailoutbox):
    settings.EMAIL_IS_CONFIGURED = True
    for _ in range(2):
        extensions.grant(exam, student, days=1, reason="A bereavement")
    send_emails()
    [email] = mailoutbox
    assert "Due Wed 11 Jan 2040, 10:00 GMT" in email.body and "bereavement" not in email.body


def test_an_accommodation_is_given_and_withdrawn(instructor_client, exam, student):
    page = url("accommodations")
    instructor_client.post(page, {"enrollment": student.pk, "time_factor": "1.1"})
    assert terms_for(exam, student).minutes == 66
    instructor_client.post(page, {"withdraw": student.accommodation.pk})
    assert terms_for(exam, student).minutes == 60
