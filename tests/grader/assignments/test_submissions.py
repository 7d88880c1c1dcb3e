from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection

from grader.assignments.models import Grade, Submission, Variant
from grader.assignments.policy import standing_of
from grader.assignments.services.submissions import MOST_UNREAD, submit
from questions.problem import Problem
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change
from tests.grader.assignments.factories import hours, make_submission


def test_an_answer_equal_in_value_is_free(variant):
    first = submit(variant, HALF)
    assert submit(variant, {"factors": "(1+x^2+x^3)(1+x)(1+x+x^3)", "cosets": " "}) == first
    assert standing_of(variant).tries_left == 2


def test_going_back_to_an_older_answer_is_free_and_counts_as_the_last(assignment, question, student, variant):
    change(assignment, counted="last")
    for answers in (RIGHT, WRONG, RIGHT):
        make_submission(question, student, answers)
    assert standing_of(variant).tries_used == 2
    assert Grade.objects.get().points == 10


def test_an_unreadable_answer_uses_no_try_and_a_bounded_number_are_kept(variant):
    for count in range(MOST_UNREAD + 3):
        with pytest.raises(ValidationError) as refusal:
            submit(variant, {**RIGHT, "factors": f"(x+{count}\0"})
    assert list(refusal.value.message_dict) == ["factors"]
    assert not Submission.objects.exists()
    assert variant.unread_answers.count() == MOST_UNREAD


@pytest.mark.parametrize(
    ("answers", "options", "message"),
    [
        ({"factors": "  "}, {}, "Every step is blank"),
        ({"factors": "\u200b", "cosets": "\u3164\ufeff"}, {}, "Every step is blank"),
        (RIGHT, {"stamp": "1-2"}, "new numbers"),
        ({"syndromes": "1"}, {}, "No such step"),
        (RIGHT, {"written": "Because."}, "no written part"),
        (RIGHT, {"idempotency_key": "k" * 201}, "Keep the key"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(variant, answers, options, message):
    with pytest.raises(ValidationError, match=message):
        submit(variant, answers, **options)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (lambda: {"is_published": False}, "not open"),
        (lambda: {"opens_at": hours(1)}, "not open"),
        (lambda: {"due_at": hours(-1)}, "closed on"),
        (lambda: {"time_limit": 30}, "Start it first"),
    ],
)
def test_nothing_is_taken_outside_the_assignments_times(assignment, variant, settings, message):
    change(assignment, **settings())
    with pytest.raises(ValidationError, match=message):
        submit(variant, RIGHT)


def test_tries_run_out_but_a_repeated_post_still_gets_its_answer(assignment, variant):
    change(assignment, tries=1)
    first = submit(variant, WRONG, idempotency_key="a")
    with pytest.raises(ValidationError, match="all your tries"):
        submit(variant, RIGHT)
    with pytest.raises(ValidationError, match="different answers"):
        submit(variant, RIGHT, idempotency_key="a")
    assert submit(variant, WRONG, idempotency_key="a") == first


def test_final_answer_only_takes_and_scores_the_last_step(assignment, question, student, variant):
    change(assignment, final_only=True)
    with pytest.raises(ValidationError, match="No such step"):
        submit(variant, RIGHT)
    assert make_submission(question, student, {"code_count": "8"}).current.score == 1


def test_a_dropped_student_cannot_submit(student, variant):
    change(student, is_active=False)
    with pytest.raises(ValidationError, match="current students"):
        submit(variant, RIGHT)


def test_a_crash_in_the_reader_does_not_lose_the_answer(variant, monkeypatch):
    monkeypatch.setattr(Problem, "read", lambda *_: 1 / 0)
    assert submit(variant, RIGHT).answers == RIGHT


def test_the_database_refuses_a_second_submission_of_one_number(variant):
    submit(variant, WRONG)
    with pytest.raises(IntegrityError):
        variant.submissions.create(number=1, answers=RIGHT)


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("tries", "posts"), [(3, [RIGHT, RIGHT]), (1, [RIGHT, WRONG])])
def test_two_posts_at_once_use_one_try(assignment, variant, tries, posts):
    change(assignment, tries=tries)
    together = Barrier(2)

    def post(answers):
        own = Variant.objects.get(pk=variant.pk)
        together.wait()
        try:
            submit(own, answers)
        except ValidationError as refusal:
            assert refusal.code == "closed"
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(post, posts))
    assert Submission.objects.count() == 1
