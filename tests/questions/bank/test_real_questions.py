"""Real courses' questions, set through the shipped templates with their own values."""

from dataclasses import replace
from pathlib import Path
from random import Random

import pytest
import yaml

from questions.bank.library import shipped_templates
from questions.marking.marker import Marker

CASES = yaml.load((Path(__file__).parents[2] / "examples/real/questions.yaml").read_bytes(), yaml.BaseLoader)


def verdicts(slug, let, answers, notation=None):
    template = shipped_templates()[slug]
    assert let.keys() <= template.let.keys()
    problem = replace(template, let=template.let | let, require=()).draw(notation or {}, Random(0))
    marks = Marker(problem, answers, dict.fromkeys(answers, 1)).marks
    return {name: marks[name].verdict for name in answers}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["template"])
def test_the_course_s_own_answers_are_correct(case):
    assert verdicts(case["template"], case["let"], case["answers"]) == dict.fromkeys(
        case["answers"], "correct"
    )


@pytest.mark.parametrize(
    ("slug", "step", "answer"),
    [
        ("build-or-rule-out", "C", "0000, 0011, 0101, 0110, 1001, 1010, 1100, 1110"),
        ("build-or-rule-out", "A", "none exists"),
        ("code-for-given-errors", "H", "0001111; 0110011; 1010101"),
        ("shortest-correcting-code", "W", "000000000, 000111110, 111000110, 111111000"),
        ("nonlinear-code-by-hand", "uncorrected", "10100"),
        ("hamming-unseen-and-unfixed", "unfixed", "010000000000000"),
        ("basis-from-a-set", "B2", "1010, 0101, 1111"),
        ("basis-of-a-dual", "B2", "1111"),
        ("isbn-13-missed-swap", "isbn", "9780306406158"),
        ("find-bch-generators", "g", "x^10 + x^5 + 1"),
        ("information-set-and-table", "information", "0, 1, 3, 4, 5, 6, 7"),
        (
            "minimal-span-and-trellis",
            "G",
            "1101000000; 1010010000; 0010000101; 0001011000; 0000101100; 0000011110",
        ),
        ("minimal-polynomial-in-your-field", "f", "x^6+x^3+1"),
        ("bch-on-your-own-element", "b", "α^2"),
    ],
)
def test_a_near_miss_at_an_example_is_not_correct(slug, step, answer):
    case = next(case for case in CASES if case["template"] == slug)
    assert verdicts(slug, case["let"], {step: answer})[step] in ("incorrect", "partial")


def test_another_valid_generator_binds_its_roots():
    case = next(case for case in CASES if case["template"] == "find-bch-generators")
    answers = {"h": "x^5 + x^3 + x + 1", "h_roots": "0, 7, 11, 13, 14"}
    assert set(verdicts(case["template"], case["let"], answers).values()) == {"correct"}
