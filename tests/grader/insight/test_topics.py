import pytest

from grader.assignments.models import Marking
from grader.insight.selectors import class_topics, falling_behind, own_topics
from tests.grader.assignments.factories import (
    hours,
    make_assignment,
    make_question,
    make_submission,
    make_template,
)
from tests.grader.factories import enrol

ENCODE = {"q": "2", "n": "7", "generator": "1+x+x^3", "message": "1001"}
WRONG = {"codeword": "1111001"}


@pytest.fixture
def questions(course):
    """One on cyclic codes, and one on fields."""
    sheet = make_assignment(course)
    cyclic = make_template("cyclic.encode", given=ENCODE, steps={"codeword": 1})
    return make_question(sheet, cyclic), make_question(sheet, make_template("field.cosets", topic="fields"))


def test_a_topic_goes_by_each_students_latest_try(course, questions, student, classmate, instructor_client):
    cyclic, fields = questions
    make_submission(cyclic, student, WRONG)
    make_submission(cyclic, student)
    make_submission(cyclic, classmate, WRONG)
    make_submission(fields, classmate)
    Marking.objects.filter(submission=make_submission(cyclic, enrol(course))).update(is_held=True)
    counts = {
        each.topic: (each.mastered, each.weak, each.untried, each.mean) for each in class_topics(course)
    }
    assert counts == {"fields": (1, 0, 2, 1), "cyclic": (1, 1, 1, 0.5)}
    assert "Cyclic codes" in instructor_client.get("/courses/coding/insight/").text


def test_only_what_is_due_puts_a_student_behind(course, questions, student, classmate):
    make_submission(questions[0], student, WRONG)
    for question in questions:
        make_submission(question, classmate)
    assert falling_behind(course, class_topics(course)) == []
    course.assignments.update(due_at=hours(-1))
    [behind] = falling_behind(course, class_topics(course))
    assert (behind.student, behind.percent_so_far, behind.weak_topics) == (student, 0, ["Cyclic codes"])


def test_a_student_gets_their_weak_topics_with_practice_and_no_hidden_score(
    course, questions, student, student_client
):
    make_submission(questions[0], student, WRONG)
    make_submission(questions[1], student)
    practice = make_question(make_assignment(course, is_practice=True), make_template("cyclic.factor"))
    make_question(make_assignment(course, is_practice=True, is_published=False))
    assert [(each.topic, each.share, each.practice) for each in own_topics(student)] == [
        ("cyclic", 0, [practice]),
        ("fields", 1, []),
    ]
    assert f"/questions/{practice.pk}/" in student_client.get("/courses/coding/topics/").text
    course.assignments.filter(is_practice=False).update(feedback="none")
    assert own_topics(student) == []


def test_a_course_with_no_work_has_its_pages(course, instructor_client, student_client):
    assert "No work has been marked" in instructor_client.get("/courses/coding/insight/").text
    assert "Nothing to show yet" in student_client.get("/courses/coding/topics/").text
