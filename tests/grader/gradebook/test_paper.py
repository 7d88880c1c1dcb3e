import pytest

from grader.assignments.models import Variant
from grader.assignments.services.variants import variant_for
from grader.gradebook.paper_copies import copy_for
from tests.grader.assignments.factories import make_assignment, make_question, make_template


@pytest.fixture
def question(course):
    return make_question(make_assignment(course), make_template("bch.decode"))


@pytest.fixture
def printed(assistant_client, question):
    url = f"/courses/coding/assignments/{question.assignment_id}/paper/"
    return lambda **query: assistant_client.get(url, query)


def codes(response):
    return [copy.code for copy in response.context["copies"]]


def test_each_student_has_their_own_variant_and_a_matching_key(question, printed, student, classmate):
    assert printed().status_code == 200
    assert not Variant.objects.exists()
    questions, key = printed(part="questions"), printed(part="key")
    assert codes(questions) == codes(key)
    assert len(set(codes(key))) == 2
    for person in (student, classmate):
        sheet = variant_for(question, person).sheet
        assert sheet.statement_html in questions.text
        assert sheet.solution[0].answer_html in key.text
        assert sheet.solution[0].answer_html not in questions.text


@pytest.mark.parametrize(
    ("final_only", "steps", "written"),
    [(False, [("factors", 6), ("code_count", 2)], 4), (True, [("code_count", 4)], 8)],
)
def test_the_key_has_the_steps_that_are_asked_with_their_points(course, student, final_only, steps, written):
    assignment = make_assignment(course, final_only=final_only)
    rubric = [{"criterion": "Cosets", "points": 1}, {"criterion": "Roots", "points": 3}]
    why = {"prompt": "Why?", "weight": 2, "rubric": rubric}
    template = make_template(steps={"factors": 3, "code_count": 1}, written=why)
    make_question(assignment, template, points=12)
    [item] = copy_for(assignment, student).items
    assert [(line.field.name, line.points) for line in item.key] == [*steps, ("written", written)]
    assert item.key[-1].rubric == [("Cosets", written / 4), ("Roots", 3 * written / 4)]


def test_spare_copies_differ_and_are_drawn_again_for_their_key(printed):
    spares = codes(printed(part="questions", spare=3))
    assert len(set(spares)) == 3
    assert codes(printed(part="solutions", spare=2)) == spares[:2]
    assert "copies" not in printed(part="key", spare=10_000).context


def test_copies_draw_from_pools_and_leave_out_dropped_questions(question, printed, student):
    pool = question.assignment.pools.create(name="A", draw=1)
    for details in ({"pool": pool}, {"pool": pool}, {"is_dropped": True}):
        make_question(question.assignment, **details)
    for query in ({}, {"spare": 1}):
        [copy] = printed(part="questions", **query).context["copies"]
        assert [item.question.pool for item in copy.items] == [None, pool]


def test_a_copy_is_opened_for_typing_by_its_code(assistant_client, question, printed, student, classmate):
    def open_copy(code, name=""):
        return assistant_client.post(
            printed().request["PATH_INFO"], {"code": code, "student": name}, follow=True
        )

    own = printed(part="questions").context["copies"][1]
    assert open_copy(own.code.lower()).context["variant"] == variant_for(question, classmate)
    assert "no spare one" in open_copy(own.code, student.name).text
    [_, spare] = printed(part="questions", spare=2).context["copies"]
    assert "This is a spare copy" in open_copy(spare.code).text
    given = open_copy(spare.code, classmate.name).context["variant"]
    assert (given.enrollment, given.problem_digest) == (classmate, spare.items[0].sheet.problem.digest)
    assert open_copy(own.code).context["variant"].round == 1
