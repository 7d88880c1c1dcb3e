"""What must hold for every kind and every shipped template, in every notation."""

import re
from random import Random

import pytest

from questions.answers import UNDECODABLE
from questions.bank.files.batch import mark_problem, solve_problem
from questions.bank.library import shipped_templates
from questions.bank.problems import read_problem
from questions.bank.template import TOPICS, Template
from questions.kinds.registry import all_kinds
from questions.notation import LETTERS, SETTINGS
from questions.sheet import Sheet

# Between them, these take every value of every setting but the letters.
NOTATIONS = [
    {},
    {
        "elements": "polynomial",
        "symbol": "β",
        "positions": "from-1",
        "locator": "direct-roots",
        "locator_letter": "σ",
        "variable_letter": "x",
        "received_letter": "y",
    },
    {"elements": "integer", "order": "high-first", "variables": "v1-high", "vectors": "column-words"},
    {"elements": "hex", "vectors": "columns", "positions": "from-1", "order": "high-first"},
    {"elements": "bits", "symbol": "w", "locator": "direct-roots", "vectors": "columns"},
    {"elements": "letters", "symbol": "γ", "order": "high-first", "locator": "direct-roots"},
]
DEFAULTS = [Template.from_data({"kind": kind.name, "slug": "default"}) for kind in all_kinds()]
SHIPPED = [template for template in shipped_templates().values() if template.kind != "composed"]
TEMPLATES = [*DEFAULTS, *SHIPPED]


def each(templates):
    return pytest.mark.parametrize("template", templates, ids=lambda one: f"{one.kind}:{one.slug}")


def test_the_notations_cover_every_setting():
    for key, setting in SETTINGS.items():
        used = {notation.get(key, next(iter(setting.choices))) for notation in NOTATIONS}
        assert key in LETTERS or used == set(setting.choices)


@each(TEMPLATES)
def test_the_key_reads_back_and_scores_full_marks_and_a_spoiled_answer_does_not(template):
    # Each kind meets every notation, and each of its shipped templates meets half of them.
    half = slice(len(template.slug) % 2, None, 2) if template.slug != "default" else slice(None)
    for seed, notation in enumerate(NOTATIONS[half]):
        problem = read_problem(template.draw(notation, Random(seed)).to_data())
        assert_typeset_key_reads_back(problem)
        sheet = Sheet(template, problem)
        assert sheet.mark(sheet.key).score == 1
        spoiled = {
            name: problem.text(name, problem.types[name].spoiled(problem.key.value(name)))
            for name in sheet.key
            if problem.key.value(name) is not UNDECODABLE
        }
        # Where any of several answers will do, a spoiled one may happen to be valid too.
        results = [
            sheet.mark(sheet.key | {name: text}) for name, text in spoiled.items() if text != sheet.key[name]
        ]
        assert any(result.score < 1 for result in results) or not results, (notation, spoiled)
        assert sheet.mark(spoiled).score < 1 or spoiled == sheet.key


def assert_typeset_key_reads_back(problem):
    for name, answer_type in problem.types.items():
        value = problem.key.value(name)
        latex = problem.latex(name, value)
        if len(latex) < 10_000:
            assert answer_type.same(problem.read(name, latex), value), (problem.notation, name, latex)


@each(TEMPLATES)
def test_the_question_and_its_working_are_typeset(template):
    template.check({})
    for seed in (0, 3):
        sheet = Sheet(template, template.draw(NOTATIONS[seed], Random(seed)))
        assert all(step.working_html for step in sheet.solution)
        assert all(field.prompt_html and field.hint for field in sheet.fields)
        parts = [sheet.statement_html, sheet.power_table_html, *(field.prompt_html for field in sheet.fields)]
        html = "".join(parts + [step.working_html + step.answer_html for step in sheet.solution])
        assert not re.findall('class="unreadable-formula">[^<]*', html)
        assert not re.findall(
            r"[^<>]*[$\\][^<>]*", re.sub("<annotation.*?</annotation>", "", html, flags=re.DOTALL)
        )
        assert " style=" not in html


@each(DEFAULTS)
def test_solve_feeds_mark(template):
    assert template.topic in TOPICS
    solved = solve_problem(template.draw({}, Random(1)).to_data())
    assert all(solved["working"].values())
    assert mark_problem(solved)["score"] == 1


@each(TEMPLATES)
def test_no_mixture_of_wrong_answers_crashes_the_marker(template):
    rng = Random(0)
    problem, *others = (template.draw({}, rng) for _ in range(3))
    sheet = Sheet(template, problem)
    odd = ["", "0", "1", "none", "undecodable", "9999", "-1", "1, 2, 3", "x", "0, 0", "1; 1", "x^200 + 1"]
    keys = [each.answers() for each in (problem, *others)]
    for _ in range(12 if template.slug == "default" else 4):
        answers = {
            name: rng.choice([rng.choice(odd), *(key.get(name, "") for key in keys)]) for name in sheet.key
        }
        result = sheet.mark(answers)
        assert 0 <= result.score <= 1
        assert all(mark.feedback for mark in result.steps.values() if mark.verdict == "invalid")
        assert (sheet.explain(answers) is None) != any(mark.is_slip for mark in result.steps.values())
        sheet.copied_from(answers, dict(enumerate(keys)))


@each([template for template in DEFAULTS if re.search("decode|viterbi|welch|trapping|ldpc", template.kind)])
def test_a_decoding_kind_has_many_variants(template):
    rng, seen = Random(0), set()
    for _ in range(200):
        seen.add(template.draw({}, rng).digest)
        if len(seen) == 100:
            break
    assert len(seen) == 100


def test_every_kind_has_a_shipped_template():
    assert {template.kind for template in SHIPPED} == {kind.name for kind in all_kinds()}
