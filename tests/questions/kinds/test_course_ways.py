"""Questions and solutions in a course's own method, letters and matrices."""

import re
from random import Random

import pytest

from engine.codes import golay
from questions.bank.files.batch import solve_problem
from questions.bank.library import shipped_templates
from questions.bank.sheet import Sheet
from questions.bank.template import Template
from tests.questions.sheets import drawn, problem, verdicts

TWO_ERRORS = {"q": 16, "modulus": "x^4+x^3+1", "t": 2, "received": "111011000110101"}


def working(posed):
    return solve_problem(posed.to_data())["working"]


def test_two_binary_errors_by_the_quadratic():
    notation = {"locator": "direct-roots"}
    steps = working(problem("bch.decode", notation, method="direct", **TWO_ERRORS))
    assert "rank" not in steps
    assert steps["error_count"].startswith("S_1^3 = α^12 and S_3 = α^10 differ")
    assert "z^2 + S_1 z + (S_1^2 + S_3/S_1) = z^2 + α^9z + α^10" in steps["locator"]
    assert "rank" in working(problem("bch.decode", notation, **TWO_ERRORS))


@pytest.mark.parametrize("errors", [0, 1, 2, 3])
def test_the_formulas_agree_with_petersons_method(errors):
    direct, peterson = (
        drawn("bch.decode", errors=errors, method=method) for method in ("direct", "peterson")
    )
    assert direct.answers().items() <= peterson.answers().items()
    assert all(working(direct).values())


def test_one_error_modulo_a_prime_takes_two_lines():
    # An error of 7 in place 5, on the zero word.
    posed = problem(
        "vandermonde.decode",
        {"positions": "from-1"},
        q=11,
        t=1,
        method="direct",
        received="0 0 0 0 7 0 0 0 0 0",
    )
    steps = working(posed)
    assert list(steps) == ["syndromes", "positions", "values", "codeword"]
    assert steps["values"] == "Its size is S_0 = 7."
    assert steps["positions"].endswith("= 5, which belongs to position 5.")
    assert verdicts(posed, syndromes="7, 3", positions="2", values="7")["positions"] == "follow-through"


def test_factoring_goes_from_each_coset_to_its_minimal_polynomial():
    text = working(problem("cyclic.factor", q=2, n=15, method="cosets"))["factors"]
    assert re.search(r"\{3, 6, 12, 9\} +x\^4 \+ x\^3 \+ x\^2 \+ x \+ 1", text)
    assert "gcd" not in text
    assert "gcd" in working(problem("cyclic.factor", q=2, n=15))["factors"]


@pytest.mark.parametrize(("k", "outcome"), [(4, "may exist"), (5, "cannot exist")])
def test_a_bound_ends_with_what_it_shows(k, outcome):
    assert outcome in working(problem("bounds.sphere-packing", q=2, n=7, t=1, k=k))["bound_holds"]
    assert outcome in working(problem("bounds.compare", q=2, n=7, k=k, distance=3))["is_mds"]


@pytest.mark.parametrize("method", ["peterson", "euclid", "berlekamp-massey"])
@pytest.mark.parametrize("locator", ["inverse-roots", "direct-roots"])
def test_a_question_keeps_to_the_courses_letters(method, locator):
    letters = {"received_letter": "y", "locator_letter": "σ", "evaluator_letter": "ω", "variable_letter": "x"}
    posed = drawn("rs.decode", 0, letters | {"locator": locator}, method=method, t=3, erasures=2)
    template = Template.from_data({"kind": "rs.decode", "steps": dict.fromkeys(posed.steps, 1)})
    sheet = Sheet(template, posed)
    parts = [sheet.statement_html, *(step.answer_html + step.working_html for step in sheet.solution)]
    for field in sheet.fields:
        parts += [field.prompt_html, field.method_hint_html, sheet.first_line(field.name, sheet.key)]
    used = set(re.findall(r"<mi[^>]*>(.)</mi>", "".join(parts)))
    assert {"y", "σ", "ω", "x"} <= used
    assert not used & {"Λ", "Ω", "z"}


def test_a_proof_uses_the_courses_symbol_and_says_why_each_false_line_is_false():
    posed = shipped_templates()["proof-bch-cyclic"].draw({"symbol": "β"}, Random(0))
    solved = solve_problem(posed.to_data())
    assert "β" in solved["statement"]
    assert "α" not in solved["statement"] + solved["working"]["order"]
    assert "does not hold the shift" in solved["working"]["order"]
    assert not any("does not hold" in text for _, text in posed.types["order"].choices())


def test_with_column_words_only_the_generator_is_transposed():
    given = drawn("linear.decode", 0, {"vectors": "column-words"}).to_data()["given"]
    assert (len(given["generator"].split(";")), len(given["check"].split(";"))) == (7, 4)


def test_golay_with_another_textbooks_matrix():
    rows = [row[1:] + row[:1] for row in golay.B.rows]
    b = "; ".join("".join(map(str, row)) for row in rows)
    # The first word of (I | B), with errors in its places 1, 14 and 20.
    sent = [1] + [0] * 11 + list(rows[0])
    received = [bit ^ (place in (1, 14, 20)) for place, bit in enumerate(sent)]
    posed = problem("golay.decode", b=b, received="".join(map(str, received)))
    assert posed.answers()["codeword"] == "".join(map(str, sent))
    assert drawn("golay.decode", b=b).answers()["codeword"] != "undecodable"
    with pytest.raises(ValueError, match="distance"):
        problem("golay.decode", b="; ".join(["1" * 12] * 12), received="0" * 24)


def test_a_code_of_length_24_is_brought_to_standard_form():
    generator = "; ".join("".join(map(str, row[::-1])) for row in golay.GENERATOR.rows)
    posed = problem("linear.equivalent", q=2, generator=generator)
    form = "; ".join("".join(map(str, row)) for row in golay.GENERATOR.rows)
    assert verdicts(posed, standard_generator=form) == {"standard_generator": "correct"}


def test_up_to_two_errors_draws_none_one_two_and_more():
    template, rng = shipped_templates()["bch-decode-double"], Random(0)
    counts = {template.draw({}, rng).answers()["error_count"] for _ in range(60)}
    assert counts == {"0", "1", "2", "undecodable"}
