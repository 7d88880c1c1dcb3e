from dataclasses import replace
from random import Random

import pytest

from grader.bank.forms.built_in import TemplateForm
from grader.bank.models import Entry
from grader.bank.views.editor import form_for
from grader.courses.models import Course
from questions.bank.library import shipped_templates
from questions.bank.template import Template, WrittenPart
from questions.kinds.registry import all_kinds
from questions.sheet import Sheet
from tests.grader.bank.conftest import url
from tests.grader.bank.pages import filled

NEW = url("new") + "?kind="


@pytest.fixture
def submit(instructor_client):
    def send(address, typed, action="save", **options):
        fields = filled(instructor_client.get(address)) | typed | {"action": action}
        return instructor_client.post(
            address, {name: text for name, text in fields.items() if text is not None}, **options
        )

    return send


def saved():
    return Entry.objects.get().current.template


def untouched(template):
    """The template after a trip through the form."""
    shown = form_for(Course(), template)
    sent = {field.name: "" if field.value() is None else field.value() for field in shown}
    form = form_for(Course(), template, sent)
    assert form.is_valid(), (template.slug, form.errors)
    return form.template


def test_a_new_template_with_every_part(submit):
    typed = {
        "title": "Week 7",
        "difficulty": "hard",
        "wording": "**Take** $n = {{ n }}$.\r\n\r\n{{ wording }}",
        "option-n": "7|15",
        "notation-symbol": "β",
        "ask-cosets": None,
        "weight-factors": "2.5",
        "weight-code_count": "1",
        "power_table": None,
        "written_prompt": "Why?",
        "written_weight": "2",
        "rubric": "2: Counts: the cosets\r\n\r\n0.5 points: Concludes",
    }
    submit(NEW + "cyclic.factor", typed)
    assert saved() == Template(
        "week-7",
        "Week 7",
        "cyclic.factor",
        "cyclic",
        "hard",
        options={"n": "7|15", "method": "cosets"},
        notation={"symbol": "β"},
        wording="**Take** $n = {{ n }}$.\n\n{{ wording }}",
        steps={"factors": 2.5, "code_count": 1},
        power_table=False,
        written=WrittenPart("Why?", 2, (("Counts: the cosets", 2), ("Concludes", 0.5))),
    )


def test_the_live_sample_follows_the_form_and_saves_nothing(submit):
    typed = {"wording": "**Take** <script>{{ n }}", "option-n": "11", "option-q": "2|3"}
    sample = submit(NEW + "cyclic.factor", typed, "update", headers={"HX-Request": "true"}).text
    assert "<strong>Take</strong> &lt;script&gt;" in sample
    assert "<mn>11</mn>" in sample
    assert "no placeholder for q." in sample
    assert not Entry.objects.exists()


def test_a_crash_in_a_kind_loses_nothing_typed(submit, monkeypatch):
    monkeypatch.setattr(Sheet, "solution", property(lambda _: 1 / 0))
    page = submit(NEW + "cyclic.factor", {"title": "Keep me"})
    assert "Coset failed" in page.text
    assert (filled(page)["title"], Entry.objects.count()) == ("Keep me", 0)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"option-q": "6"}, "prime"),
        ({"wording": "{{ colour }}"}, "colour"),
        ({"rubric": "Concludes"}, "points and a colon"),
        ({"rubric": "1: Concludes"}, "needs a prompt"),
        ({"ask-cosets": None, "ask-factors": None, "ask-code_count": None}, "at least one step"),
        ({"weight-factors": ""}, "Give a weight"),
        ({"source": "pinned"}, "Type the givens"),
        ({"source": "pinned", "given-q": "2"}, "n is missing"),
        ({"wording": "a\0"}, "Null characters"),
    ],
)
def test_a_fault_is_named_and_nothing_typed_is_lost(submit, typed, cause):
    page = submit(NEW + "cyclic.factor", typed | {"title": "Keep me"})
    assert cause in page.text
    assert (filled(page)["title"], Entry.objects.count()) == ("Keep me", 0)


def test_pinning_the_sample(submit, instructor_client):
    page = filled(submit(NEW + "cyclic.factor", {"option-q": "3", "option-n": "8", "title": "Pinned"}, "pin"))
    instructor_client.post(NEW + "cyclic.factor", page | {"action": "save"})
    assert (saved().title, saved().given) == ("Pinned", {"q": "3", "n": "8", "method": "cosets"})


def test_saving_makes_a_version_only_if_something_changed(submit, entry):
    submit(url("edit", entry.key), {})
    submit(url("edit", entry.key), {"title": "Renamed"})
    assert [each.version.title for each in entry.revisions.all()] == ["Renamed", "Our own question"]


def test_writing_a_proof_to_put_in_order(submit):
    lines = (
        "[u] Let $u \\in C$.\r\n[v] Let $v \\in C$. [after none]\r\n"
        "Then $u - v \\in C$. [after u, v]\r\nSo $d = w$."
    )
    typed = {
        "source": "pinned",
        "given-claim": "$d = w$",
        "given-lines": lines,
        "given-false_lines": "So $u = v$.",
    }
    submit(NEW + "proof.order", typed)
    assert saved().given["lines"] == [
        {"id": "u", "text": "Let $u \\in C$."},
        {"id": "v", "text": "Let $v \\in C$.", "after": "none"},
        {"text": "Then $u - v \\in C$.", "after": ["u", "v"]},
        "So $d = w$.",
    ]
    assert untouched(saved()) == saved()


def test_the_form_loses_nothing_of_any_shipped_template():
    for template in shipped_templates().values():
        assert untouched(template) == template


@pytest.mark.parametrize("kind", all_kinds(), ids=lambda kind: kind.name)
def test_every_kind_offers_a_field_for_each_given_and_can_be_pinned(kind):
    blank = Template.from_data({"kind": kind.name})
    problem = blank.draw({}, Random(1))
    given = {name: value for name, value in problem.to_data()["given"].items() if name != "shuffle"}
    assert {field.name.partition("-")[2] for field in TemplateForm(Course(), blank).given_fields()} >= set(
        given
    )
    pinned = untouched(replace(blank, given=given))
    assert Sheet(pinned, pinned.draw({}, Random(2))).statement_html == Sheet(blank, problem).statement_html
