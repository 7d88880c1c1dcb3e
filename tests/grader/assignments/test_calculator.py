import re

import pytest

from engine.fields import GF
from questions.calculator import calculate
from questions.notation import Notation
from tests.grader.assignments.conftest import change
from tests.grader.assignments.factories import make_question, make_template
from tests.grader.assignments.test_student_pages import url

# x^8 + x^4 + x^3 + x + 1. The products are the worked ones of FIPS 197.
AES = GF(256, (1, 1, 0, 1, 1, 0, 0, 0, 1))


@pytest.mark.parametrize(
    ("field", "elements", "expression", "value"),
    [
        (AES, "hex", "57 * 83", "C1"),
        (AES, "hex", "57*13 + 0x01", "FF"),
        (AES, "hex", "53^-1", "CA"),
        (GF(16), "power", "α⁴ + alpha", "1"),
        (GF(16), "power", "(a+1)^2 / a^{3}", "α^5"),
        (GF(16), "power", "a^3a^14", "α^2"),
        (GF(7), "power", "12 × 3 − 1/2", "4"),
        (GF(7), "power", "-2^2", "3"),
        (GF(9), "polynomial", "2a + 2a", "α"),
    ],
)
def test_arithmetic(field, elements, expression, value):
    assert calculate(field, Notation(elements=elements), expression).text.split(" = ")[0] == value


@pytest.mark.parametrize(
    "expression",
    ["1/0", "0^-1", "a2", "1/a a", "x+1", "a^", "a^a", "a^2^3", "(a", "a)", "a+", "(" * 200, "1" * 201],
)
def test_what_has_no_one_value_is_refused(expression):
    calculation = calculate(GF(16), Notation(), expression)
    assert calculation.error and not calculation.text


@pytest.mark.parametrize("is_on", [True, False])
def test_the_page_has_a_calculator_unless_it_is_turned_off(student_client, assignment, student, is_on):
    change(assignment, has_calculator=is_on)
    question = make_question(assignment, make_template("bch.decode", options={"q": 16}))
    page = student_client.get(url("question", question)).text
    description = re.search('data-description="(.+?)"', page)[1]
    reply = student_client.post("/calculator/", {"description": description, "expression": "a^7 a^11"})
    assert ("Calculate in this field" in page, "<mn>3</mn>" in reply.text) == (is_on, is_on)
