"""The editor of composed templates, with no script: every button is a post."""

import pytest

from grader.assignments.services.assigned_questions import add_question
from grader.assignments.services.variants import variant_for
from grader.bank.models import Entry
from grader.bank.services import templates
from questions.sheet import Template, starter
from tests.grader.assignments.factories import make_assignment
from tests.grader.bank.conftest import url
from tests.grader.bank.pages import filled

BLANK = url("new") + "?kind=composed"
SQUARE = {
    "let": "n = choose(11, 12, 13, 14, 15, 16,\r\n17, 18, 19, 20)",
    "wording": "Take {{ n }}.",
    "part-0-name": "items",
    "part-0-ask": "Square it.",
    "part-0-answer": "n^2",
}


@pytest.fixture
def editor(instructor_client):
    """Opens a page, and gives a function that types into the latest one and presses a button."""

    def open_at(address):
        pages = [instructor_client.get(address)]

        def press(action, typed=None):
            pages.append(
                instructor_client.post(address, filled(pages[-1]) | (typed or {}) | {"action": action})
            )
            return pages[-1]

        return press

    return open_at


def saved():
    return Entry.objects.get().current.template


def test_parts_are_added_moved_and_removed(editor):
    press = editor(BLANK)
    press("add:written", SQUARE)
    press("add:choice", {"part-1-ask": "Why?", "part-1-rubric": "2: Says why", "part-1-model": "So."})
    press("add:kind", {"new_kind": "cyclic.factor"})
    press("up:1", {"part-3-given-q": "2", "part-3-given-n": "n", "part-3-steps": ["factors"]})
    press("remove:2")
    press("save", {"title": "Squares", "part-1-mistakes": "2 * n => That is twice it."})
    assert saved().slug == "squares"
    assert saved().parts == [
        {
            "name": "part2",
            "ask": "Why?",
            "written": {"rubric": [{"points": "2", "criterion": "Says why"}], "answer": "So."},
        },
        {
            "name": "items",
            "ask": "Square it.",
            "answer": "n^2",
            "mistakes": [{"answer": "2 * n", "say": "That is twice it."}],
        },
        {"name": "part4", "use": "cyclic.factor", "given": {"q": "2", "n": "n"}, "steps": ["factors"]},
    ]


def test_the_form_and_yaml_are_two_views_of_one_template(editor):
    press = editor(BLANK + "&example")
    for action in ("yaml", "form", "down:0", "up:1", "yaml", "save"):
        press(action)
    assert saved() == starter()


def test_a_draft_with_a_fault_still_goes_between_the_views(editor):
    press = editor(BLANK)
    text = filled(press("yaml", SQUARE | {"part-0-answer": "m^2"}))["text"]
    assert "not valid YAML" in press("form", {"text": text + "\n: ["}).text
    page = press("form", {"text": text})
    assert (filled(page)["part-0-answer"], page.context["at_fault"].name) == ("m^2", "part-0-answer")


@pytest.mark.parametrize(
    ("typed", "field", "cause"),
    [
        ({"let": "n = chose(1, 2)"}, "let", "Did you mean choose?"),
        ({"let": "n + 1"}, "let", "a name and an equals sign"),
        ({"require": "n < 0"}, "require", "does not hold"),
        ({"wording": "{{ items }}"}, "wording", "cannot be shown here"),
        ({"part-0-answer": "1 / (n - 15)"}, "part-0-answer", "division by zero"),
        ({"part-0-accept": "items < 300"}, "part-0-accept", "own answer fails"),
        ({"part-0-tolerance": "small"}, "part-0-tolerance", "such as 0.001"),
    ],
)
def test_a_fault_is_laid_at_its_field_and_nothing_is_saved_or_lost(editor, typed, field, cause):
    page = editor(BLANK)("save", SQUARE | typed)
    assert (cause in page.text, page.context["at_fault"].name) == (True, field)
    assert filled(page).items() >= (SQUARE | typed).items()
    assert not Entry.objects.exists()


def test_a_serious_warning_takes_a_second_save(editor):
    press = editor(BLANK)
    assert "only 2 different problems" in press("save", SQUARE | {"let": "n = choose(3, 4)"}).text
    assert not Entry.objects.exists()
    press("save")
    assert saved().let == {"n": "choose(3, 4)"}


def test_parts_can_be_added_to_a_built_in_template(editor):
    press = editor(url("copy", "bch-decode-double"))
    press("compose")
    press("add:value")
    press("save", {"part-1-ask": "Its weight?", "part-1-answer": "weight(main.codeword)"})
    assert list(saved().asked_steps())[-3:] == ["main.codeword", "main.message", "part2"]


def test_a_draft_is_tried_and_its_files_downloaded_with_nothing_stored(editor, instructor_client):
    page = editor(BLANK)("try", SQUARE | {"let": "n = 12\r\nL = [1, 2]", "files": "L"})
    trial = filled(page)
    assert "scores 100%" in instructor_client.post(url("try-draft"), trial | {"step-items": "144"}).text
    assert instructor_client.post(url("try-draft"), trial | {"file": "L"}).text == "1\n2\n"
    assert not Entry.objects.exists()


def test_every_function_is_in_the_reference(assistant_client):
    assert "<code>random_word(field, " in assistant_client.get(url("functions")).text


def test_a_wrong_key_can_be_corrected_under_students_who_have_begun(instructor_client, course, student):
    def version(answer, let="choose(11, 12, 13)"):
        part = {"name": "values", "ask": f"As {answer}.", "answer": answer}
        return Template.from_data({"kind": "composed", "let": {"n": let}, "parts": [part]})

    entry = templates.create(course, version("2 * n"), None)
    question = add_question(make_assignment(course), entry.current)
    variant = variant_for(question, student)
    n = int(variant.problem["let"]["n"])

    def update(template):
        templates.revise(entry, template, None)
        page = instructor_client.post(url("update", entry.key, question.pk), follow=True)
        return page.text, question.variants.get()

    text, variant = update(version("n^2"))
    assert (variant.key, variant.sheet.fields[0].prompt_html) == ({"values": str(n * n)}, "As n^2.")
    assert "until you regrade" in text
    text, variant = update(version("n^2", let="choose(1, 2)"))
    assert ("have their variants already" in text, variant.key) == (True, {"values": str(n * n)})
