import pytest
from django.core.exceptions import ValidationError

from grader.assignments.models import Marking
from grader.assignments.services import marks
from grader.assignments.services.variants import next_practice
from grader.courses.services import enrollments
from grader.insight import statistics
from grader.insight.selectors import study
from tests.grader.api.factories import Api
from tests.grader.assignments.factories import (
    WRITTEN,
    make_assignment,
    make_question,
    make_submission,
    make_template,
)
from tests.grader.courses.helpers import count_queries
from tests.grader.factories import enrol

# x^3 (1 + x^3) leaves x + x^2 on division by 1 + x + x^3.
GIVEN = {"q": "2", "n": "7", "generator": "1+x+x^3", "message": "1001"}


@pytest.fixture
def question(course):
    template = make_template("cyclic.encode", given=GIVEN, steps={"remainder": 1, "codeword": 1})
    return make_question(make_assignment(course), template)


def page_of(assignment):
    return f"/courses/coding/assignments/{assignment.pk}/insight/"


def reversed_codeword(variant):
    return variant.sheet.key | {"codeword": "1001110"}


def wrong_remainder(variant):
    return {"remainder": "1", "codeword": "1001001"}


def test_it_finds_the_first_fault_and_names_the_mistake(
    course, question, student, classmate, instructor_client
):
    sheet = make_submission(question, student, reversed_codeword).variant
    make_submission(question, student)
    make_submission(question, classmate, wrong_remainder)
    make_submission(question, enrol(course), {"codeword": "0111001"})
    make_submission(question, enrol(course))
    enrollments.drop(make_submission(question, enrol(course), wrong_remainder).variant.enrollment)

    [first] = study(question.assignment)
    assert [(step.wrong, step.blank) for step in first.steps] == [(1, 1), (1, 0)]
    assert (first.sheets, first.faultless, first.full_marks) == (4, 1, 2)
    [mistake] = [each for each in first.mistakes if each.examples == [(sheet.pk, 1, "Student 01")]]
    query = {"question": question.pk, "step": mistake.step, "mistake": mistake.name}
    for page in (instructor_client.get(page_of(question.assignment), each) for each in ({}, query)):
        assert f"/courses/coding/variants/{sheet.pk}/?try=1" in page.text

    [latest] = study(question.assignment, latest=True)
    assert [(step.wrong, step.blank) for step in latest.steps] == [(1, 1), (0, 0)]


def test_unread_answers_are_grouped_and_stay_text(question, student, classmate, instructor_client):
    for person in (student, classmate):
        with pytest.raises(ValidationError):
            make_submission(question, person, {"codeword": "<b>01"})
    response = instructor_client.get(page_of(question.assignment))
    assert [(each["count"], each["example"]) for each in response.context["insights"][0].unread] == [
        (2, "<b>01")
    ]
    assert "<b>" not in response.text


def test_a_script_gets_the_same_insight(question, student, classmate, instructor):
    sheet = make_submission(question, student, reversed_codeword).variant
    make_submission(question, student)
    with pytest.raises(ValidationError):
        make_submission(question, classmate, {"codeword": "01"})
    api, path = Api(instructor, can_write=False), f"assignments/{question.assignment_id}/insight/"

    [first], [latest] = api.all(path), api.all(f"{path}?tries=latest")
    assert (first["question"], first["sheets"], first["mean"]) == (question.pk, 1, 1)
    assert first["histogram"][-1] == {"start": 90, "end": 100, "count": 1}
    assert [step["wrong"] for step in first["first_faults"]] == [0, 1]
    assert [mistake["variants"] for mistake in first["mistakes"]] == [[sheet.pk]]
    assert [(each["example"], each["count"]) for each in first["unread"]] == [("01", 1)]
    assert latest["mistakes"] == []


def test_discrimination_leaves_the_question_out_of_its_own_total(course, question):
    other = make_question(question.assignment, question.template)
    for points in [(0, 0), (0, 10), (10, 10), (10, 10), (10, 0), (0, 0)]:
        parts = {
            str(each.pk): {"points": earned, "out_of": 10, "submission": 1}
            for each, earned in zip((question, other), points, strict=True)
        }
        question.assignment.grades.create(enrollment=enrol(course), questions=parts)
    # The phi coefficient of the table [[2, 1], [1, 2]] is (4 - 1) / 9.
    assert study(question.assignment)[0].discrimination == pytest.approx(1 / 3)


@pytest.mark.parametrize("pairs", [[(0, 0), (1, 1)], [(0.1, share / 10) for share in range(7)]])
def test_too_few_or_equal_scores_have_no_discrimination(pairs):
    assert statistics.discrimination(pairs) is None


def test_a_score_on_a_boundary_goes_in_the_upper_band():
    bands = statistics.histogram([0, 0.0999, 0.1, 0.7 - 0.4, 0.9, 1])
    assert [band.count for band in bands] == [2, 1, 0, 1, 0, 0, 0, 0, 0, 2]


def test_practice_is_scored_from_its_markings(course, question, student):
    practice = make_question(make_assignment(course, is_practice=True))
    make_submission(practice, student)
    assert study(practice.assignment)[0].mean == Marking.objects.get().score == 1


def test_the_queries_do_not_grow_with_the_class(course, question, student, instructor_client):
    make_submission(question, student, reversed_codeword)
    few = count_queries(instructor_client, page_of(question.assignment))
    for _ in range(8):
        make_submission(question, enrol(course), reversed_codeword)
    assert count_queries(instructor_client, page_of(question.assignment)) == few


def test_a_student_counts_once_and_a_held_copy_not_at_all(course, student, classmate):
    practice = make_question(make_assignment(course, is_practice=True), make_template("cyclic.encode"))
    for _ in range(3):
        variant = make_submission(practice, student, {"remainder": "0"}).variant
        next_practice(practice, student, variant.round)
    Marking.objects.filter(submission=make_submission(practice, classmate)).update(is_held=True)
    assert study(practice.assignment)[0].sheets == 4
    assert study(practice.assignment, by_student=True)[0].sheets == 1


def test_a_written_part_that_waits_for_staff_is_no_zero(course, student, classmate):
    question = make_question(make_assignment(course), make_template(written=WRITTEN))
    make_submission(question, student, written="Because.")
    marks.mark_written(make_submission(question, classmate, written="Since."), author=None, credit=1)
    [found] = study(question.assignment, by_student=True)
    assert (found.mean, found.waiting, found.faultless) == (1, 1, 2)


def test_unnamed_wrong_answers_are_grouped_by_how_they_fail(course, question, instructor_client):
    for codeword in ("1111001", "0101001"):  # Each is one place from the codeword 0111001.
        make_submission(question, enrol(course), {"remainder": "x + x^2", "codeword": codeword})
    [failure] = study(question.assignment, by_student=True)[0].failures
    assert (failure.step, len(failure.examples)) == ("Codeword", 2)
    query = {"question": question.pk, "step": failure.step, "mistake": failure.name}
    assert instructor_client.get(page_of(question.assignment), query).text.count("?try=1") == 2
