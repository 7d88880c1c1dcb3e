import re
from dataclasses import replace
from pathlib import Path

import pytest

from questions.bank.checks import examine
from questions.bank.files.documents import load
from questions.bank.library import starter
from questions.bank.template import Template
from tests.questions.composed.conftest import problem

WORD = {"w": "random_word(GF(2), 9)"}
SHOWN = {"let": WORD, "wording": "Take {{ w }}."}


def findings(data):
    report = examine(Template.from_data(data), {}, draws=12)
    assert not report.error
    return [finding.code for finding in report.warnings]


def test_the_example_that_the_editor_starts_from_passes():
    assert findings(starter().to_data()) == []


@pytest.mark.parametrize(
    ("data", "codes"),
    [
        (problem({"answer": "weight(w)"}, **SHOWN), []),
        (problem({"answer": "w[::-1]", "accept": "w * a == w * w[::-1] or a == 0"}, **SHOWN), ["lazy"]),
        (problem({"answer": "w"}, **SHOWN), ["lazy", "given-away"]),
        (problem({"answer": "len(w)"}, **SHOWN), ["same-answer"]),
        (problem({"answer": "len(w)"}, same_answer=["a"], **SHOWN), []),
        (problem({"answer": "weight(w)", "ask": "Is it {{ weight(w) }}?"}, **SHOWN), ["given-away"]),
        (problem({"answer": "weight(w)"}, let=WORD), ["unstated"]),
        (problem({"answer": "weight(w)", "ask": r"$\nosuch$"}, **SHOWN), ["latex"]),
        (problem({"answer": "2^n"}, let={"n": "choose(5, 7)"}, wording="{{ n }}"), ["few-variants"]),
        (problem({"answer": "2^n"}, let={"n": "choose(5, 7)"}, wording="{{ n }}", few_variants="Two."), []),
        (problem({"answer": "check_matrix(hamming_code(GF(2), 3))"}), ["one-of-many"]),
        ({"kind": "cyclic.encode", "wording": "Encode it, with {{ generator }}."}, ["unstated"]),
    ],
)
def test_what_the_checks_warn_of(data, codes):
    assert findings(data) == codes


def test_a_key_that_fails_its_own_test_in_some_variants_is_a_fault():
    data = problem({"answer": "weight(w)", "accept": "a < 6"}, **SHOWN)
    assert "own answer fails" in examine(Template.from_data(data), {}).error
    data = problem({"answer": "weight(w)", "explain": "{{ w[a + 9] }}"}, **SHOWN)
    assert "explain, at “w[a + 9]”" in examine(Template.from_data(data), {}).error
    assert "nowhere" in examine(replace(starter(), steps={"nowhere": 1}), {}).error


@pytest.mark.parametrize("page", ["tutorial.md", "composed.md"])
def test_the_manual_s_examples_pass(page):
    text = (Path(__file__).parents[3] / "docs" / page).read_text("utf-8")
    examples = [item for block in re.findall("```yaml\n(.*?)```", text, re.DOTALL) for item in load(block)]
    assert examples
    for data in examples:
        assert findings(data) == []
