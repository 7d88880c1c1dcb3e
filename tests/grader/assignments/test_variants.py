import pytest
from django.core.exceptions import ValidationError

from grader.assignments import visibility
from grader.assignments.models import Grade, Variant
from grader.assignments.policy import standing_of
from grader.assignments.services import solutions
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.variants import next_practice, renew, variant_for
from tests.grader.assignments.conftest import change, seven
from tests.grader.assignments.factories import (
    hours,
    make_assignment,
    make_question,
    make_submission,
    make_template,
)
from tests.grader.factories import enrol

LENGTHS = ["7", "9", "15", "17"]


@pytest.fixture
def four(db):
    return make_template(options={"q": 2, "n": LENGTHS})


@pytest.fixture
def practice(course):
    return make_assignment(course, is_practice=True, due_at=None)


def length(variant):
    return variant.problem["given"]["n"]


def practise(question, student, count):
    return [length(next_practice(question, student, after=done)) for done in range(count)]


def test_a_variant_stays_the_same_when_the_course_changes_its_notation(course, assignment, student):
    question = make_question(assignment)
    first = variant_for(question, student)
    change(course, notation={"order": "high-first"})
    assert variant_for(question, student).problem == first.problem


def test_classmates_differ_until_the_pool_is_spent(course, assignment, four):
    question = make_question(assignment, four)
    lengths = [length(variant_for(question, enrol(course))) for _ in range(5)]
    assert set(lengths[:4]) == set(LENGTHS)


def test_variants_do_not_follow_from_ids(assignment, student, four):
    question, lengths = make_question(assignment, four), set()
    for _ in range(20):
        lengths.add(length(variant_for(question, student)))
        Variant.objects.all().delete()
    assert len(lengths) > 1


def test_practice_repeats_only_once_the_pool_is_spent_and_never_at_once(practice, student, four):
    lengths = practise(make_question(practice, four), student, 10)
    assert set(lengths[:4]) == set(LENGTHS)
    assert all(lengths[index] != lengths[index - 1] for index in range(1, 10))


def test_a_fresh_variant_keeps_no_answers_and_practice_has_no_grade(practice, student, four):
    question = make_question(practice, four)
    make_submission(question, student)
    fresh = next_practice(question, student, after=1)
    assert next_practice(question, student, after=1) == fresh == variant_for(question, student)
    assert not (fresh.draft or fresh.submissions.exists() or Grade.objects.exists())


@pytest.mark.django_db(transaction=True)
def test_outside_a_transaction_the_first_of_two_draws_stands(practice, student, four):
    question = make_question(practice, four)
    drawn = next_practice(question, student, after=0)
    assert next_practice(question, student, after=0).problem == drawn.problem
    assert list(Variant.objects.all()) == [drawn]


def test_practice_never_gives_the_variant_that_a_draft_assignment_will(course, practice, student, four):
    for_marks = make_question(make_assignment(course, is_published=False), four)
    practised = practise(make_question(practice, four), student, 8)
    assert set(practised) == set(LENGTHS) - {length(variant_for(for_marks, student))}


def test_a_later_assignment_avoids_what_was_practised(practice, assignment, student, four):
    practised = practise(make_question(practice, four), student, 3)
    assert length(variant_for(make_question(assignment, four), student)) not in practised


def test_a_pinned_problem_that_is_set_for_marks_is_not_offered_for_practice(practice, question, student):
    with pytest.raises(ValidationError, match="set for marks"):
        variant_for(make_question(practice, seven()), student)


def test_a_practice_solution_closes_while_its_problem_is_set_for_marks(practice, assignment, student):
    practised = variant_for(make_question(practice, seven()), student)
    solutions.give_up(practised)
    make_question(assignment, seven())
    assert not solutions.reveal(standing_of(practised))
    change(assignment, due_at=hours(-1))
    assert solutions.reveal(standing_of(practised))


@pytest.mark.parametrize(("feedback", "in_practice"), [("none", "none"), ("steps", "steps")])
def test_practice_shows_no_more_than_the_exam_that_sets_its_problem(
    practice, assignment, student, feedback, in_practice
):
    practised = variant_for(make_question(practice, seven()), student)
    change(assignment, tries=1, solutions="never", feedback=feedback, full_feedback="closed")
    make_submission(make_question(assignment, seven()), student)
    with pytest.raises(ValidationError, match="set for marks"):
        solutions.give_up(practised)
    assert visibility.feedback_for(standing_of(practised)) == in_practice


def test_a_renewed_variant_keeps_the_work_on_the_old_one(assignment, student, four):
    question = make_question(assignment, four)
    untouched = variant_for(question, student)
    assert renew(untouched)
    second = variant_for(question, student)
    assert (second.pk, second.round) == (untouched.pk, 1) and length(second) != length(untouched)
    save_draft(second, {"code_count": "8"})
    assert renew(second)
    assert variant_for(question, student).round == 2
    assert Variant.objects.get(round=1).draft == {"code_count": "8"}
