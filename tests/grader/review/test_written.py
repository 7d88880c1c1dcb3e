"""Marking one written part across the class."""

import pytest
from django.core.exceptions import ValidationError

from grader.assignments.services import marks, rubrics
from grader.assignments.services.rubrics import Line
from tests.grader.assignments.factories import make_question, make_submission, make_template
from tests.grader.assignments.test_student_pages import url
from tests.grader.bank.pages import filled
from tests.grader.review.conftest import points, regrade

RUBRIC = [{"criterion": "Uses the bound", "points": 3}, {"criterion": "Concludes", "points": 1}]
PARTS = [
    {
        "name": "why",
        "label": "Reason",
        "ask": "Why?",
        "explain": "By the triangle.",
        "written": {"rubric": RUBRIC},
    },
    {"name": "t", "ask": "Halve 6.", "answer": "3"},
    {"name": "how", "label": "Method", "ask": "How?", "written": {"rubric": RUBRIC[1:]}},
]


@pytest.fixture
def essay(assignment):
    """Each part is worth 4 points."""
    parts = [part | {"weight": 1} for part in PARTS]
    return make_question(assignment, make_template("composed", parts=parts), points=12)


@pytest.fixture
def answers(essay, student, classmate):
    return [
        make_submission(essay, each, {"why": "2*2*2 = 8 >= $d$", "how": "So"})
        for each in (student, classmate)
    ]


def test_a_part_is_marked_down_the_class_with_its_key_and_no_names(
    assistant_client, essay, answers, student, classmate
):
    page = assistant_client.get(url("review:part", essay), {"step": "why", "names": "hidden"}, follow=True)
    assert all(words in page.text for words in ("2*2*2 = 8 &gt;=", "By the triangle.", "0 of 2 marked"))
    assert "Student 01" not in page.text

    def save(page, **typed):
        fields = {f"written-why-{name}": text for name, text in typed.items()}
        return assistant_client.post(
            page.redirect_chain[-1][0], filled(page) | fields | {"action": "written-why"}, follow=True
        )

    page = save(page, line0="3", line1="0", comment="Say what follows.")
    assert '<option value="Say what follows."' in page.text and "Student 02" not in page.text
    page = save(page, line0="1", line1="1", reused="Say what follows.")
    assert "Every answer is marked" in page.text
    assert (points(student), points(classmate)) == (3, 2)
    assert answers[1].markings.last().hand_marks["why"]["comment"] == "Say what follows."
    assert [part.step for part in assistant_client.get(url("review:queue")).context["parts"]] == ["how"]


def test_editing_a_line_updates_all_who_got_it(instructor_client, essay, answers, student, classmate):
    for answer, given in zip(answers, ([3, 0], [1.5, 1]), strict=True):
        marks.mark_written(answer, step="why", rubric=given)
    page = f"{url('review:rubric', essay)}?step=why"
    stale = filled(instructor_client.get(page))
    instructor_client.post(
        page, filled(instructor_client.get(page)) | {"criterion0": "Cites it", "points0": "1"}
    )
    assert (points(student), points(classmate)) == (2, 3)
    assert "Cites it" in instructor_client.get(url("sheet", answers[0].variant)).text
    assert "in the meantime" in instructor_client.post(page, stale | {"points1": "5"}).text

    rubrics.edit(essay, "why", [Line("Uses the bound", 3, 0), Line("Concludes", 1, 1)], None)
    assert (points(student), points(classmate)) == (3, 2.5)
    rubrics.edit(essay, "why", [Line("Concludes", 1, 1), Line("Is tidy", 1, None)], None)
    assert (points(student), points(classmate)) == (0, 2)


def test_points_typed_against_an_older_rubric_are_not_saved_unawares(
    assistant_client, essay, answers, student
):
    page = f"{url('review:part', essay)}?step=why&submission={answers[0].pk}"
    typed = {"action": "written-why", "written-why-line0": "3", "written-why-line1": "0"}
    stale = filled(assistant_client.get(page)) | typed
    rubrics.edit(essay, "why", [Line("Uses the bound", 7, 0), Line("Concludes", 1, 1)], None)
    warned = assistant_client.post(page, stale)
    assert "rubric was changed" in warned.text and points(student) == 0
    assistant_client.post(page, filled(warned) | typed)
    assert points(student) == 1.5


@pytest.mark.parametrize(
    "lines", [[], [Line("", 1)], [Line("A", 0, 0)], [Line("A", 1, 2)], [Line("A", float("nan"))]]
)
def test_a_rubric_that_makes_no_sense_is_refused(essay, lines):
    with pytest.raises(ValidationError):
        rubrics.edit(essay, "why", lines, None)


def test_a_regrade_changes_a_written_parts_weight(assignment, essay, answers, student, instructor):
    marks.mark_written(answers[0], step="why", credit=1)
    regrade(assignment, instructor, never_lower=False, questions={essay.pk: {"weights": {"why": 4}}})
    assert points(student) == 8


def test_with_several_parts_the_step_must_be_named(answers):
    with pytest.raises(ValidationError, match="why, how"):
        marks.mark_written(answers[0], credit=1)
