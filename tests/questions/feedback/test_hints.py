"""Help short of the solution."""

from random import Random

from questions.bank.sheet import Sheet
from questions.bank.template import Template
from tests.questions.marking.test_marker import GIVEN, NOTATION, RIGHT
from tests.questions.sheets import problem
from tests.questions.test_every_kind import NOTATIONS, SHIPPED, each


def bch_sheet(**given):
    return Sheet(
        Template.from_data({"kind": "bch.decode"}), problem("bch.decode", NOTATION, **GIVEN, **given)
    )


@each(SHIPPED)
def test_every_step_has_a_hint_and_a_first_line_that_stops_short(template):
    sheet = Sheet(template, template.draw(NOTATIONS[3], Random(0)))
    problem, key = sheet.problem, sheet.key
    for field in sheet.fields:
        line = sheet.first_line(field.name, key)
        assert field.method_hint_html
        assert line or {"undecodable", "none"} & set(key.values()), field.name
        assert "unreadable-formula" not in field.method_hint_html + line
        answer = problem.latex(field.name, problem.key.value(field.name))
        assert len(answer) < 3 or f"= {answer}<" not in line, field.name


def test_the_first_line_uses_the_students_own_numbers_and_never_a_blank_steps_key():
    sheet = bch_sheet(method="direct")
    assert "S_1 = β^{4}" in sheet.first_line("locator", {"syndromes": "β^4, β^10"})
    assert "“Syndromes”" in sheet.first_line("locator", {})
    assert "“Syndromes”" in sheet.first_line("locator", {"syndromes": "unreadable"})


def test_one_step_can_be_revealed_after_a_slip():
    solved = bch_sheet().solved("positions", RIGHT | {"syndromes": "β^4, β^10", "positions": "1"})
    assert "<mn>12</mn>" in solved.answer_html
    assert solved.working_html


def test_a_template_rewords_a_prompt():
    template = Template.from_data({"kind": "bch.decode", "prompts": {"positions": "Locate {{ t }} errors."}})
    field = Sheet(template, bch_sheet().problem).fields[3]
    assert field.prompt_html.startswith("Locate ")
    assert "<mn>2</mn>" in field.prompt_html
