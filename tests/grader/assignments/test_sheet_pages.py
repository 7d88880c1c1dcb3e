"""What the question page shows and takes, for each sort of step."""

import pytest
import yaml

from grader.assignments.models import Submission, Variant
from grader.assignments.services import marks
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.variants import variant_for
from grader.review.services import queries
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change, seven
from tests.grader.assignments.factories import WRITTEN, make_question, make_submission, make_template
from tests.grader.assignments.test_student_pages import form, url

# The steps have the names of a dictionary's methods.
MIXED = yaml.safe_load("""
let: {F: GF(2), G: 'matrix(F, "1011; 0101")'}
wording: A code has the generator matrix $${{ G }}$$
parts:
  - {name: items, ask: Give $G$ again., answer: G}
  - {name: keys, ask: Say why., written: {rubric: [{criterion: A reason, points: 2}]}}
  - {name: values, ask: Tick., choices: [Is linear, Short, Perfect], answer: "{'Is linear', 'Short'}"}
  - {name: one, ask: Name the field., choices: [Binary, Ternary], answer: "'Binary'"}
  - {name: odd, ask: Give a codeword of weight 4., answer: none_exists, type: matrices(F), or_none: yes}
""")
ANSWERS = {
    "items": "1\t0\t1\t1\n0\t1\t0\t1",
    "keys": "2*2*2 = 8\n>= d, as $2^3$",
    "values": ["Is linear", "Short"],
    "one": "Binary",
    "odd": "none exists",
}


def mixed():
    return make_template("composed", **MIXED)


@pytest.fixture
def sheet(assignment, student):
    return variant_for(make_question(assignment, mixed(), points=5), student)


def hand_in(client, variant, answers):
    client.post(url("question", variant.question), form(variant, answers))
    mark_pending(Submission.objects.last().pk)
    return client.get(url("question", variant.question)).text


def test_every_sort_of_step_is_taken_and_a_written_one_waits(student_client, instructor, assignment, sheet):
    page = hand_in(student_client, sheet, ANSWERS)
    assert "4 points so far, of 5" in page and "Full marks" not in page and "<b>0</b>" not in page
    assert 'value="Is linear" checked' in page and 'value="Perfect" checked' not in page
    assert 'value="Binary" checked' in page and "2*2*2 = 8<br>&gt;= d, as <span" in page
    assert "Waiting for staff" in student_client.get(url("detail", assignment)).text
    assert "waiting for staff" in student_client.get(url("list")).text

    marks.mark_written(Submission.objects.get(), author=instructor.user, rubric=[1], comment="Why *8*?")
    student_client.post(url("draft", sheet), form(sheet, {"items": "1 0 ("}))
    page = student_client.get(url("question", sheet.question), {"try": 1}).text
    assert "4.5 out of 5" in page and "A reason</span>: 1 of 2" in page and "Why *8*?" in page


def test_the_preview_of_a_written_part_is_what_the_marker_reads(student_client, instructor_client, sheet):
    echo = student_client.post(url("draft", sheet), form(sheet, ANSWERS)).json()["steps"]["keys"]["echo"]
    hand_in(student_client, sheet, ANSWERS)
    shown = echo[echo.index('<span class="as-typed">') : echo.rindex("</span>")]
    assert "<msup>" in shown and shown in instructor_client.get(url("sheet", sheet)).text


@pytest.mark.parametrize(("feedback", "wrong_cells"), [("steps", 1), ("score", 0)])
def test_wrong_cells_show_where_verdicts_do(student_client, assignment, sheet, feedback, wrong_cells):
    change(assignment, feedback=feedback)
    page = hand_in(student_client, sheet, {"items": "1011; 0111"})
    assert page.count('<td class="is-incorrect">') == wrong_cells
    assert page.count('<td class="is-correct">') == 7 * wrong_cells


def test_an_unreadable_step_named_items_is_explained(student_client, sheet):
    page = student_client.post(url("question", sheet.question), form(sheet, {"items": "1 0 ("}))
    assert page.status_code == 422 and "Step 1</a> could not be read" in page.text


def test_the_preview_marks_the_place_that_cannot_be_read_and_names_a_remark(student_client, variant):
    typed = {"factors": "(x+1)(x^3+q+1)", "code_count": "8 (in all)"}
    steps = student_client.post(url("draft", variant), form(variant, typed)).json()["steps"]
    assert "q" in steps["factors"]["echo"].partition("<mark>")[2].partition("</mark>")[0]
    assert "in all" in steps["code_count"]["echo"].partition("Read as")[2]


def test_only_the_final_answer_and_the_written_part_are_asked(student_client, assignment, student):
    change(assignment, final_only=True)
    variant = variant_for(make_question(assignment, seven(written=WRITTEN)), student)
    rows = student_client.get(url("question", variant.question)).context["rows"]
    assert [row.field.name for row in rows] == ["code_count", "written"]


def test_a_reply_shows_on_the_course_page(student_client, classmate_client, instructor, question, student):
    query = queries.ask(make_submission(question, student, HALF).variant, "Why?")
    assert "Replies" not in student_client.get(url("list")).text
    queries.reply(query, "As 2*2*2 = 8.", instructor.user)
    assert "As 2*2*2 = 8." in student_client.get(url("list")).text
    assert "Replies" not in classmate_client.get(url("list")).text


def test_an_exam_opens_only_to_the_room_password(student_client, assignment, question, time_machine):
    change(assignment, room_password="Galois 16")

    def start(password):
        return student_client.post(url("start", assignment), {"password": password}, follow=True).text

    assert "not the room password" in start("") and "Galois" not in start("galois")
    assert student_client.get(url("question", question)).status_code == 302
    for _ in range(8):
        student_client.post(url("start", assignment), {"password": "é\0"})
    assert "Wait a minute" in start("Galois 16")
    time_machine.move_to(assignment.created_at.timestamp() + 120)
    assert question.title in start(" galois 16")


def test_staff_try_a_draft_as_a_student_and_nothing_is_saved(assistant_client, assignment, question):
    change(assignment, is_published=False, instructions="Show *all* steps.", time_limit=20, feedback="score")
    cover = assistant_client.get(url("preview", assignment), {"seed": "a"}).text
    assert "<em>all</em>" in cover and "You have 20 minutes for 1 question" in cover
    address = url("preview_question", question) + "?seed=a"
    assert address in assistant_client.get(url("preview", assignment), {"seed": "a", "started": 1}).text
    answers = {f"step-{name}": text for name, text in (RIGHT | WRONG).items()}
    tried = assistant_client.post(address, answers).text
    assert "7.5 out of 10" in tried and "verdict-name" not in tried
    assert not Variant.objects.exists()
