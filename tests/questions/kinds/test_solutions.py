"""Worked solutions say where each step comes from, and what it shows."""

from random import Random

import pytest

from questions.bank.files.batch import solve_problem
from questions.bank.library import shipped_templates
from questions.display.plain import blocks_text
from tests.questions.sheets import problem

HAMMING = {"q": 2, "check": "0001111; 0110011; 1010101"}


def working(posed):
    return solve_problem(posed.to_data())["working"]


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"$\binom{7}{2}$", "C(7, 2)"),
        (r"$00 \xrightarrow{1} 10$", "00 -1→ 10"),
        (r"$C \subseteq C^{\perp}$", "C ⊆ C^⊥"),
        (r"$a \pm b$", "a ± b"),
        (r"${}+x^{2}$", "+x^2"),
        (r"$x \times{}$ divisor", "x × divisor"),
        (r"$1{?}0$", "1?0"),
    ],
)
def test_plain_text_has_no_latex_left(latex, text):
    assert blocks_text([latex]) == text


@pytest.mark.parametrize(
    ("kind", "given", "step", "text"),
    [
        (
            "poly.irreducible",
            {"q": 7, "polynomial": "x^2+3"},
            "is_irreducible",
            "root 2 gives the factor x + 5",
        ),
        ("field.primitive-element", {"q": 7}, "element", "so 3 is primitive"),
        ("hamming.construct", {"q": 2, "r": 3}, "n", "length 3: n = 2^3 - 1 = 7"),
        ("hamming.decode", HAMMING | {"received": "1110000"}, "codeword", "already a codeword"),
        ("hamming.decode", HAMMING | {"received": "1000000"}, "syndrome", "Position 0: 0 0 1"),
        ("linear.parameters", HAMMING, "codewords", "Solving the checks gives"),
    ],
)
def test_a_step_says_what_it_shows(kind, given, step, text):
    assert text in working(problem(kind, **given))[step]


@pytest.mark.parametrize(
    ("slug", "step", "text"),
    [
        ("linear-parameters-columns", "distance", "are dependent"),
        ("cyclic-decode-check", "table", "The syndrome of 1 is h(x)"),
        ("bch-construct-15", "minimal_polynomials", "of α is the field's modulus"),
        ("golay-correct-or-detect", "error", "If at most three bits are wrong"),
        ("bounds-plotkin", "plotkin", "qd / (qd - (q - 1)n)"),
        ("berlekamp-welch-double", "locator", "Q(a_i) - r_i (E(a_i) - a_i^2) = r_i a_i^2"),
    ],
)
def test_a_shipped_solution_names_its_method(slug, step, text):
    assert text in working(shipped_templates()[slug].draw({}, Random(0)))[step]


def test_the_dual_of_column_words_is_not_called_a_check_matrix():
    posed = problem("linear.dual", {"vectors": "column-words"}, q=3, generator="11; 01; 12; 10")
    assert "check matrix" not in working(posed)["dual_weights"]
