"""Steps that belong to a problem: a kind as a part, written steps, and answers that cannot be checked."""

from contextlib import contextmanager

from engine.fields import GF
from questions.answers import ACount, APolynomial
from questions.bank.sheet import Sheet
from questions.bank.template import Template
from questions.embedding import embedded
from questions.kind import Kind
from questions.marking.marker import Marker
from questions.notation import Notation
from questions.problem import Problem
from questions.step import Hook, Step, TooMuchWork, Unworkable, linked, needing, written_step
from tests.questions.sheets import problem

BEYOND_REPAIR = {"q": 7, "t": 2, "received": "111000"}


def marked(steps, hooks=(), **answers):
    class Assembled(Kind):
        name = givens = "assembled"
        draw = wording = None
        budgets = 0

        def __init__(self, given):
            super().__init__(given)
            self.steps = linked(steps, hooks)

        @contextmanager
        def budget(self):
            self.budgets += 1
            yield

    posed = Problem(Assembled, Notation(), {})
    answers = {name.replace("__", "."): text for name, text in answers.items()}
    result = Marker(posed, answers, posed.default_weights).result
    assert posed.kind.budgets == 2  # One for the key, and one for the whole sheet.
    return result


def encoder(kind, generator):
    return problem("cyclic.encode", q=2, n=7, generator=generator.coefficients, message="1000").kind


def encoding_steps():
    posed = problem("cyclic.encode", q=2, n=7, generator="x^3+x+1", message="1000")
    key = posed.given.values["generator"]
    choice = Step("g", "Generator", lambda kind: APolynomial(GF(2)), needing([], lambda kind: key), "")
    return [choice, *embedded("encode", posed, needing(["g"], encoder), {"remainder": 1, "codeword": 1})]


def test_a_part_is_rebuilt_from_the_students_choice():
    any_cubic = Hook("g", "accepts", needing(["answer"], lambda kind, g: g.degree == 3))
    answers = {"g": "x^3+x^2+1", "encode__remainder": "x^2+1", "encode__codeword": "1011000"}
    assert marked(encoding_steps(), [any_cubic], **answers).score == 1
    steps = marked(encoding_steps(), **answers).steps
    assert [mark.verdict for mark in steps.values()] == ["incorrect", "follow-through", "follow-through"]


def test_a_part_that_cannot_be_built_from_a_slip_says_so():
    mark = marked(encoding_steps(), g="x^3+1", encode__remainder="1").steps["encode.remainder"]
    assert mark.verdict == "incorrect"
    assert "no value" in mark.feedback


def test_giving_up_in_one_part_excuses_nothing_in_another():
    posed = problem("rs.decode", **BEYOND_REPAIR)
    build = needing([], lambda kind: posed.kind)
    weights = {"syndromes": 1, "positions": 1, "codeword": 1}
    steps = [*embedded("a", posed, build, weights), *embedded("b", posed, build, weights)]
    result = marked(steps, a__syndromes=posed.answers()["syndromes"], a__positions="undecodable")
    assert (result.steps["a.codeword"].weight, result.steps["b.codeword"].weight) == (0, 1)


def test_an_answer_that_cannot_be_checked_is_explained():
    def accepts(kind, answer):
        raise TooMuchWork("Too large.") if answer > 100 else Unworkable("It has no inverse.")

    steps = [Step("n", "Number", lambda kind: ACount(), needing([], lambda kind: 3), "")]
    hooks = [Hook("n", "accepts", needing(["answer"], accepts))]
    small, large = (marked(steps, hooks, n=text).steps["n"] for text in ("4", "400"))
    assert (small.verdict, small.feedback) == ("incorrect", "It has no inverse.")
    assert (large.verdict, large.feedback) == ("invalid", "Too large.")


def test_written_steps_wait_for_a_person():
    steps = [written_step("why", "Why", "Why?"), written_step("how", "How", "How?")]
    marks = marked(steps, why="Because.").steps
    assert [(mark.verdict, mark.credit) for mark in marks.values()] == [("pending", 0), ("blank", 0)]


def test_a_templates_written_part_is_its_last_step():
    written = {"prompt": "Why?", "weight": 3, "rubric": [{"criterion": "Clear", "points": 2}]}
    template = Template.from_data({"kind": "rs.decode", "written": written})
    sheet = Sheet(template, problem("rs.decode", **BEYOND_REPAIR))
    last = sheet.fields[-1]
    assert (last.name, last.weight, last.rubric) == ("written", 3, (("Clear", 2),))
    assert list(sheet.mark({"written": "So."}, final_only=True).steps) == ["codeword", "written"]
    assert sheet.mark(sheet.key).score == 1
    preview = sheet.read("written", "<b>*a*</b> $x^2$").html
    assert preview.startswith("&lt;b&gt;*a*")
    assert "<msup>" in preview
