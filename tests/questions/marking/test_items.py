"""A slip inside a step, carried on faithfully, costs one item. Each sheet here was worked by hand."""

import pytest

from questions.bank.sheet import Sheet
from questions.bank.template import Template
from tests.questions.sheets import marks, problem

GF8 = {"q": 8, "modulus": "x^3+x+1"}
# Its syndromes are 4, 6, 3, 4.
MODULO_7 = {"q": 7, "n": 6, "t": 2, "received": "324664"}


def pattern(mark):
    """A letter for each item: correct, incorrect, followed or held."""
    return "".join(verdict[0] for verdict in mark["items"])


def test_a_power_table():
    # α^4 is taken as α^2 + 1, and the table starts round again.
    powers = "1, a, a^2, a+1, a^2+1, 1, a"
    mark = marks(problem("field.power-table", **GF8), powers=powers)["powers"]
    assert (pattern(mark), mark["credit"]) == ("cccciff", 3 / 4)


@pytest.mark.parametrize("powers", ["1, a, a^2", "1, a, a^2, 0, 0, 0, 0"])
def test_the_powers_that_need_no_reducing_earn_nothing(powers):
    assert marks(problem("field.power-table", **GF8), powers=powers)["powers"]["credit"] == 0


def test_euclids_table_in_a_decoder():
    posed = problem("vandermonde.decode", method="euclid", **MODULO_7)
    # z^4 less (2z + 2)(4z^3 + 3z^2 + 6z + 4) is 3z^2 + z + 6, but its z is taken as 2z.
    found = marks(posed, quotients="2z + 2, 6z + 4", remainders="3z^2 + 2z + 6, 4z + 1")
    assert (pattern(found["quotients"]), pattern(found["remainders"])) == ("cf", "if")
    assert found["quotients"]["verdict"] == "follow-through"


def test_berlekamp_massey():
    posed = problem("vandermonde.decode", method="berlekamp-massey", **MODULO_7)
    # The first discrepancy is taken as 1, so the locators run 1 - z, 1 - 3z and 1 - 3z - 6z^2.
    assert pattern(marks(posed, discrepancies="1, 2, 6, 1")["discrepancies"]) == "ifff"


def test_a_table_of_syndromes_by_shifting():
    posed = problem("cyclic.decode", q=2, n=7, generator="x^3+x+1", received="1011011")
    mark = marks(posed, table="1, x, x^2, x^2+1, 1, x, x^2")["table"]
    assert (pattern(mark), mark["credit"]) == ("cccifff", 6 / 7)


def test_an_encoders_register():
    posed = problem("convolutional.encode", generators="1+D+D^3, 1+D^2", message="1011")
    assert pattern(marks(posed, states="100, 110, 111, 111, 011, 001, 000")["states"]) == "ciffccc"


def test_peeling():
    posed = problem("ldpc.peel", check="1100; 0110; 0011", received="1???")
    assert pattern(marks(posed, rounds="{1}, {2}, {3}", bits="0, 0, 0")["bits"]) == "iii"
    assert pattern(marks(posed, rounds="{1}, {2}, {3}", bits="1, 0, 0")["bits"]) == "cif"
    assert pattern(marks(posed, rounds="{1, 2}, {3}")["rounds"]) == "if"


def test_squared_syndromes():
    posed = problem("bch.decode", q=16, modulus="x^4+x^3+1", t=2, received="111011000110101")
    mark = marks(posed, syndromes="a^8, a, a^10, a^2")["syndromes"]
    assert (pattern(mark), mark["credit"]) == ("ifcf", 1 / 2)


def test_self_duality_follows_from_two_weight_distributions():
    posed = problem("linear.dual", q=2, generator="1100; 0011")
    found = marks(posed, weights="1, 0, 2, 0, 1", dual_weights="1, 0, 2, 1, 0", is_self_dual="no")
    assert found["is_self_dual"]["verdict"] == "follow-through"
    assert marks(posed, is_self_dual="no")["is_self_dual"]["verdict"] == "incorrect"


def test_followed_items_earn_the_instructors_rate_and_are_drawn_as_cells():
    sheet = Sheet(Template.from_data({"kind": "field.power-table"}), problem("field.power-table", **GF8))
    answers = {"powers": "1, a, a^2, a+1, a^2+1, 1, a"}
    mark = sheet.mark(answers, follow_through=0.5).steps["powers"]
    assert mark.credit == 1 / 2
    assert mark.feedback.startswith("Row “α⁴” is wrong.")
    rows = sheet.marked_items("powers", answers["powers"], mark.items)
    assert [verdict for ((_, verdict),) in rows] == list(mark.items)
    assert sheet.marked_items("powers", "1, a", mark.items) == []
    assert sheet.fields[0].grid.rows.labels[0] == "α^0"


def test_a_matrix_that_is_one_of_many_is_not_compared_with_the_key_by_cell():
    mark = marks(problem("hamming.construct", q=2, r=3), check_matrix="0001111; 0110011; 1010100")[
        "check_matrix"
    ]
    assert set(mark["items"]) == {"incorrect"}


def test_a_table_that_a_slip_ends_a_little_early_is_still_followed():
    # 101 - 74 is taken as 28.
    posed = problem("field.inverse", q=101, element=37)
    found = marks(posed, quotients="2, 1, 3", remainders="28, 9, 1", cofactor="-11", inverse="90")
    assert pattern(found.pop("remainders")) in ("iff", "ifc")
    assert {mark["verdict"] for mark in found.values()} == {"follow-through"}
    posed = problem("field.power-table", q=8, modulus="x^3+x^2+1")
    found = marks(posed, powers="1, a, a^2, a^2+1, a+1, a^2+a", order="6", is_primitive="no")
    assert found["order"]["verdict"] == found["is_primitive"]["verdict"] == "follow-through"


def test_a_remainder_follows_from_a_wrong_last_term():
    posed = problem("poly.divide", q=7, dividend="x^3+2x+1", divisor="x+3")
    assert marks(posed, quotient="x^2+4x+3", remainder="6")["remainder"]["verdict"] == "follow-through"
