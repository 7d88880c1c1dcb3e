import pytest
from django.core.exceptions import ValidationError

from grader.assignments.policy import shows_total, standing_of, terms_for
from grader.assignments.services import extensions, sittings
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.solutions import give_up, reveal
from grader.assignments.services.submissions import submit
from grader.assignments.services.variants import variant_for
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change
from tests.grader.assignments.factories import hours, make_question, make_submission, right_answers


def is_shown(variant):
    return reveal(standing_of(variant))


@pytest.mark.parametrize("solutions", ["finished", "closed", "all-closed", "never"])
def test_no_solution_opens_to_a_student_who_can_still_submit(
    assignment, question, student, variant, solutions
):
    change(assignment, solutions=solutions, due_at=hours(-1), closes_at=hours(1))
    make_submission(question, student, RIGHT)
    assert not is_shown(variant)
    change(assignment, closes_at=None)
    assert is_shown(variant) == (solutions != "never")


def test_a_solution_read_in_one_tab_closes_the_question_in_another(assignment, question, student, variant):
    change(assignment, solutions="finished")
    other_tab = variant_for(question, student)
    give_up(variant)
    assert is_shown(variant)
    with pytest.raises(ValidationError, match="seen the solution"):
        submit(other_tab, RIGHT)


def test_giving_up_needs_the_instructors_leave(variant):
    with pytest.raises(ValidationError, match="not open yet"):
        give_up(variant)


def test_the_solution_waits_for_the_last_try_to_be_marked(assignment, variant):
    change(assignment, solutions="finished", tries=1)
    submission = submit(variant, WRONG)
    assert not is_shown(variant)
    mark_pending(submission.pk)
    assert is_shown(variant)


def test_an_extension_holds_back_ones_own_solution_or_everyones(
    assignment, question, student, classmate, variant
):
    change(assignment, due_at=hours(-1))
    extensions.grant(assignment, classmate, days=2)
    assert not is_shown(variant_for(question, classmate))
    change(assignment, solutions="all-closed")
    assert not is_shown(variant)
    change(assignment, solutions="closed")
    assert is_shown(variant)


def test_an_extension_after_the_solutions_reopens_only_with_new_numbers(assignment, question, student):
    drawn = make_question(assignment)
    change(assignment, due_at=hours(-1))
    seen = variant_for(drawn, student)
    assert is_shown(seen) and is_shown(variant_for(question, student))
    extensions.grant(assignment, student, days=2)

    with pytest.raises(ValidationError, match="seen the solution"):
        make_submission(question, student)
    with pytest.raises(ValidationError, match="new numbers"):
        submit(seen, right_answers(seen))
    assert make_submission(drawn, student).variant.problem != seen.problem


def test_the_clock_starts_once_and_extra_time_adds_to_it(assignment, student, variant):
    change(assignment, time_limit=30)
    sittings.start(assignment, student)
    student.sittings.update(started_at=hours(-0.75))
    sittings.start(assignment, student)
    with pytest.raises(ValidationError, match="time ran out"):
        submit(variant, RIGHT)
    extensions.grant(assignment, student, extra_minutes=30)
    assert submit(variant, RIGHT).number == 1


def test_the_clock_stops_when_the_assignment_closes(assignment, student):
    change(assignment, time_limit=90, due_at=hours(1))
    sittings.start(assignment, student)
    assert terms_for(assignment, student).ends_at == assignment.due_at


@pytest.mark.parametrize(("full_feedback", "after_tries"), [("finished", "steps"), ("closed", "none")])
def test_hidden_feedback_opens_when_the_instructor_chose(
    assignment, question, student, variant, full_feedback, after_tries
):
    def seen():
        return standing_of(variant).feedback, shows_total(terms_for(assignment, student), student)

    change(assignment, feedback="none", tries=2, full_feedback=full_feedback)
    make_submission(question, student, HALF)
    assert seen() == ("none", False)
    make_submission(question, student, RIGHT)
    assert seen() == (after_tries, after_tries == "steps")
    change(assignment, due_at=hours(-1))
    assert seen() == ("steps", True)
