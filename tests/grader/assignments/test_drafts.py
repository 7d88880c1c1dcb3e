import pytest

from grader.assignments.models import Submission, Variant
from grader.assignments.services.drafts import save_draft
from tests.grader.assignments.conftest import HALF
from tests.grader.assignments.factories import hours
from tests.grader.assignments.test_student_pages import form, url


@pytest.fixture
def tab(student_client, variant):
    """Post the code count from a tab that began with `base`. Gives the saved text and its other versions."""

    def post(text, base, **more):
        fields = form(variant, {"code_count": text}, **{"base-code_count": base}, **more)
        reply = student_client.post(url("draft", variant), fields).json()["steps"]["code_count"]
        saved = Variant.objects.get()
        assert reply["text"] == saved.draft.get("code_count", "")
        return reply["text"], saved.draft_conflicts.get("code_count", [])

    return post


def test_an_older_tab_blanks_nothing_that_a_newer_one_saved(student_client, variant):
    blank = {"base-cosets": "", "base-factors": ""}
    student_client.post(url("draft", variant), form(variant, {"cosets": "", **HALF}, **blank))
    reply = student_client.post(
        url("draft", variant), form(variant, {"cosets": "{0}", "factors": ""}, **blank)
    )
    assert Variant.objects.get().draft == {"cosets": "{0}", **HALF}
    assert reply.json()["steps"]["factors"]["text"] == HALF["factors"]


@pytest.mark.parametrize(
    ("text", "base", "more", "outcome"),
    [
        ("9", "8", {}, ("9", [])),
        ("", "8", {}, ("", [])),
        ("7", "7", {}, ("8", [])),
        ("8", "7", {}, ("8", [])),
        ("", "7", {}, ("8", [])),
        ("9", "7", {}, ("9", ["8"])),
        ("9", "7", {"age": "7200"}, ("8", ["9"])),
        ("89", ["7", "8"], {}, ("89", [])),
    ],
    ids=["edited", "erased", "stale", "alike", "erased in a stale tab", "conflict", "offline", "reply lost"],
)
def test_a_step_is_merged(tab, variant, text, base, more, outcome):
    save_draft(variant, {"code_count": "8"}, received_at=hours(-1))
    assert tab(text, base, **more) == outcome


@pytest.mark.parametrize(("choice", "kept"), [({"keep": "code_count"}, "90"), ({"use-code_count": "8"}, "8")])
def test_both_versions_stay_until_the_student_chooses(student_client, tab, question, variant, choice, kept):
    tab("8", "")
    tab("9", "")
    assert tab("90", "9") == ("90", ["8"])
    assert 'name="use-code_count" value="8"' in student_client.get(url("question", question)).text
    fields = form(variant, {"code_count": "90"}, **{"base-code_count": "90"}, **choice)
    student_client.post(url("question", question), fields)
    assert tab(kept, kept) == (kept, [])
    assert not Submission.objects.exists()


def test_a_save_that_another_overtakes_is_merged_with_it(variant):
    other = Variant.objects.get()
    save_draft(other, HALF, base={})
    save_draft(variant, {"code_count": "8"}, base={})
    assert Variant.objects.get().draft == HALF | {"code_count": "8"}


def test_a_stale_tab_submits_what_it_shows_and_the_rest_stays_a_draft(student_client, question, variant):
    save_draft(variant, HALF)
    fields = form(variant, {"factors": "", "code_count": "8"}, **{"base-factors": "", "base-code_count": ""})
    page = student_client.post(url("question", question), fields, follow=True).text
    assert Submission.objects.get().answers == {"code_count": "8"}
    assert (
        "Another tab or device" in page and HALF["factors"] in page and "Draft saved, not submitted" in page
    )
