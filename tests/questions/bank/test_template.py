from random import Random

import pytest

from questions.bank.files.documents import dump, load
from questions.bank.library import ready_course, shipped_files, shipped_templates
from questions.bank.template import Template
from questions.display.markup import markdown_html
from questions.errors import ProblemError
from questions.sheet import Sheet


def factoring(**fields):
    return Template.from_data({"kind": "cyclic.factor"} | fields)


def sheet(template):
    return Sheet(template, template.draw({}, Random(0)))


def test_the_bank_is_large_and_no_slug_hides_another():
    items = [item for file in shipped_files() for item in load(file.read_bytes())]
    assert len(items) == len(shipped_templates()) >= 120


def test_every_shipped_template_survives_export():
    templates = list(shipped_templates().values())
    assert [
        Template.from_data(item) for item in load(dump([each.to_data() for each in templates]))
    ] == templates


def test_the_ready_course_has_twelve_weeks_of_shipped_templates():
    weeks = ready_course()
    assert len(weeks) == 12
    assert all(len(week.templates) >= 3 and set(week.templates) <= set(shipped_templates()) for week in weeks)


def test_a_small_pool_is_counted_and_spent_before_it_repeats():
    template = factoring(options={"n": ["7", "9", "15", "17"]})
    rng, seen = Random(0), set()
    for _ in range(4):
        seen.add(template.draw({}, rng, avoid=seen).digest)
    assert template.pool_size({}) == len(seen) == 4
    assert template.draw({}, rng, avoid=seen).digest in seen
    assert Template.from_data({"kind": "bch.decode"}).pool_size({}) is None


def test_a_template_overrides_the_courses_notation():
    problem = factoring(notation={"symbol": "gamma"}).draw({"symbol": "β", "elements": "hex"}, Random(0))
    assert problem.to_data()["notation"] == {"symbol": "γ", "elements": "hex"}


def test_placeholders_are_filled_inside_and_outside_formulas():
    html = sheet(
        factoring(given={"q": 2, "n": 23}, wording="Let $n = {{ n }}$ and q be {{q}}. {{ wording }}")
    ).statement_html
    assert html.count("<mn>23</mn>") == 2
    assert "{{" not in html


def test_only_the_chosen_steps_are_asked_and_scored():
    asked = sheet(factoring(given={"q": 2, "n": 9}, steps={"factors": 3, "code_count": 1}))
    assert [field.name for field in asked.fields] == ["factors", "code_count"]
    assert asked.mark({"code_count": "8", "cosets": "{0}"}).score == 0.25


@pytest.mark.parametrize(
    "text",
    [
        "<script>x</script>",
        r"$\text{<script>}$",
        r"$\nonsense <script>$",
        "![x](//a.example/x.png)",
        "[x](javascript:y)",
    ],
)
def test_an_authors_text_stays_text(text):
    assert not any(tag in markdown_html(text) for tag in ("<script", "<img", 'href="javascript'))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"kind": "cyclic.facter"}, "Did you mean cyclic.factor"),
        ({"option": {}}, "no “option”"),
        ({"options": {"m": 3}}, "no option “m”"),
        ({"options": {"q": 6}}, "not a power of a prime"),
        ({"steps": {"factor": 1}}, "no “factor”"),
        ({"steps": {"factors": "nan"}}, "must be a number"),
        ({"steps": {"factors": 0}}, "above 0"),
        ({"steps": {"cosets": 1}, "given": {"q": 2, "n": 6}}, "None of the chosen steps"),
        ({"notation": {"order": "sideways"}}, "low-first"),
        ({"given": {"q": 2}}, "n is missing"),
        ({"given": {"q": 16, "n": 5}}, "needs a modulus"),
        ({"given": {"q": 2, "n": 7, "t": 1}}, "no use for “t”"),
        ({"wording": "{{ length }}"}, "no “length”"),
        ({"written": {"weight": 2}}, "needs a prompt"),
    ],
)
def test_a_faulty_template_is_refused_with_its_cause(fields, cause):
    with pytest.raises(ProblemError, match=cause):
        factoring(**fields).check({})
