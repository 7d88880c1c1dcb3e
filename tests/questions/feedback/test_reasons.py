"""A wrong answer is shown the check that it fails, and never the key."""

from itertools import permutations
from statistics import mean

import pytest

from questions.bank.sheet import Sheet
from questions.bank.template import Template
from tests.questions.marking.test_gaming import sheets
from tests.questions.sheets import problem
from tests.questions.test_every_kind import DEFAULTS

HAMMING = {"q": 2, "check": "0001111; 0110011; 1010101", "received": "1110100"}


def feedback(posed, **answers):
    sheet = Sheet(Template.from_data({"kind": posed.kind.name}), posed)
    return sheet.mark(answers).steps[list(answers)[-1]].feedback


@pytest.mark.parametrize(
    ("posed", "answers", "reason"),
    [
        (
            problem("field.minimal-polynomial", q=16, modulus="x^4+x+1", element="a^3"),
            {"minimal_polynomial": "x^4+x+1"},
            "Your polynomial at α³ is α⁵, not 0.",
        ),
        (
            problem("linear.matrices", q=2, generator="1011; 0101"),
            {"check_matrix": "1010; 0110"},
            "Row 2 of your H is not orthogonal to row 1 of G.",
        ),
        (
            problem("hamming.decode", **HAMMING),
            {"codeword": "1100000"},
            "Your word has syndrome 011, so it is not a codeword.",
        ),
        (
            problem("source.huffman", probabilities="0.5, 0.25, 0.125, 0.125"),
            {"code": "00, 01, 10, 11"},
            "This is a prefix code of mean length 2, and a shorter one exists.",
        ),
        (
            problem(
                "channel.error-probability",
                q=2,
                generator="100101; 010001; 001010",
                p="0.1",
                tolerance="0.00001",
            ),
            {"undetected_error": "0.0147"},
            "0.0147 is close: give five places.",
        ),
        (
            problem("field.inverse", q=107, element=51),
            {"inverse": "20"},
            "Your answer times the element is 57, not 1.",
        ),
    ],
)
def test_the_check_that_fails(posed, answers, reason):
    assert reason in feedback(posed, **answers)


def test_a_check_is_not_run_as_a_way_to_an_earlier_key():
    posed = problem("hamming.decode", **HAMMING)
    assert "101" not in feedback(posed, codeword=HAMMING["received"])
    assert "101" in feedback(posed, syndrome="101", codeword=HAMMING["received"])


def test_most_wrong_steps_of_another_variants_key_get_a_reason():
    """Neither a named mistake's lesson nor a bare "too large" counts."""
    shares = []
    for template in DEFAULTS:
        explained = []
        for own, other in permutations(sheets(template)[:4], 2):
            for name, mark in own.mark(other.key).steps.items():
                if not mark.is_slip or "agrees with your earlier work" in mark.feedback:
                    continue
                is_bare = (
                    mark.feedback.endswith(("too large.", "too small.")) or "no value for" in mark.feedback
                )
                explained.append(
                    bool(mark.feedback)
                    and not is_bare
                    and not (mark.mistake and mark.feedback.count(".") < 2)
                )
                assert len(own.key[name]) < 6 or f" {own.key[name]}." not in mark.feedback
        shares += explained
    assert mean(shares) > 0.8
