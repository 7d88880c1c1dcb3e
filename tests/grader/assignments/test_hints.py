import pytest
from django.core.exceptions import ValidationError

from grader.assignments.models import Grade, Variant
from grader.assignments.services import hints
from grader.assignments.services.variants import variant_for
from tests.grader.assignments.conftest import HALF, RIGHT, change, seven
from tests.grader.assignments.factories import make_assignment, make_question, make_submission, make_template
from tests.grader.assignments.test_student_pages import form, url


def ask(client, variant, hint, answers=None, **more):
    fields = form(variant, answers or {}, hint=hint, **more)
    return client.post(url("question", variant.question), fields, follow=True).text


def test_marked_work_has_no_hints_unless_they_are_turned_on(student_client, variant):
    page = ask(student_client, variant, "1 factors", HALF)
    assert "gives no hints" in page and HALF["factors"] in page and 'name="hint"' not in page
    assert variant.sheet.fields[1].method_hint_html not in page


def test_a_hint_costs_what_was_shown_once_and_only_in_later_tries(
    student_client, assignment, question, student, variant
):
    change(assignment, gives_hints=True, hint_cost=0.2)
    make_submission(question, student, HALF)
    assert "Hint, for 20% of this step" in student_client.get(url("question", question)).text
    assert "cost of a hint has changed" in ask(student_client, variant, "1 factors", hint_cost="0.1")
    assert variant.sheet.fields[1].method_hint_html in ask(
        student_client, variant, "1 factors", hint_cost="0.2"
    )
    change(assignment, hint_cost=0.9)
    ask(student_client, variant, "2 factors")
    assert "Only practice" in ask(student_client, variant, "3 factors")
    assert Grade.objects.get().points == 5
    make_submission(question, student, RIGHT)
    assert Grade.objects.get().points == 9
    assert "A hint took 20% off" in student_client.get(url("question", question)).text


def test_practice_gives_the_first_line_and_one_step_and_carries_on(student_client, course, student):
    question = make_question(make_assignment(course, is_practice=True), make_template("bch.decode"))
    variant = variant_for(question, student)
    line = variant.sheet.first_line("syndromes", {})
    assert line not in ask(student_client, variant, "1 syndromes")
    assert line in ask(student_client, variant, "2 syndromes")
    page = ask(student_client, variant, "3 syndromes")
    first, *_, last = variant.sheet.solution
    assert first.working_html in page and last.working_html not in page
    assert make_submission(question, student).current.score == 1


def test_a_step_closes_again_once_its_problem_is_set_for_marks(student_client, course, assignment, student):
    practised = variant_for(make_question(make_assignment(course, is_practice=True), seven()), student)
    assert "is-key" in ask(student_client, practised, "3 factors")
    make_question(assignment, seven())
    assert "is-key" not in student_client.get(url("question", practised.question)).text
    with pytest.raises(ValidationError, match="set for marks"):
        hints.take(practised, "cosets", 1)
    assert list(Variant.objects.get(pk=practised.pk).hints) == ["factors"]
