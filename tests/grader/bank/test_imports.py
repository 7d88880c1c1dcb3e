from itertools import count
from pathlib import Path

import pytest
import yaml
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile

from grader.bank.models import Entry
from grader.bank.services.imports import import_templates
from questions.bank.library import shipped_templates
from tests.grader.bank.conftest import make_entry, url

TWO = """
- {kind: cyclic.factor, options: {n: 7}}
- {kind: cyclic.factor, slug: nine, given: {q: 2, n: 9}}
"""


def test_an_export_imports_into_another_course(instructor_client, course, outsider, outsider_client):
    entry = make_entry(course, title="β/γ: “no”", wording="no\n\n{{ n }}", written={"prompt": "0101"})
    download = instructor_client.get(url("export", entry.key))
    assert download["Content-Disposition"] == 'attachment; filename="no.yaml"'
    upload = SimpleUploadedFile("t.yaml", download.text.encode("utf-16"))
    outsider_client.post(url("import", course=outsider.course.slug), {"file": upload})
    assert outsider.course.bank_entries.get().current == entry.current


def test_exporting_everything_repeats_no_slug(instructor_client, course):
    make_entry(course, slug=next(iter(shipped_templates())))
    slugs = {
        item["slug"] for item in yaml.load(instructor_client.get(url("export-all")).text, yaml.BaseLoader)
    }
    assert len(slugs) == len(shipped_templates()) + 1


def test_it_is_safe_to_repeat_and_a_known_slug_is_a_new_version(course):
    assert import_templates(course, TWO, None) == {"added": 2}
    assert import_templates(course, TWO, None) == {"unchanged": 2}
    assert import_templates(course, TWO.replace("n: 9", "n: 15"), None) == {"unchanged": 1, "updated": 1}
    assert Entry.objects.count() == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TWO + "- {kind: cyclic.facter, title: Third}", "Template 3, “Third”: .*Did you mean cyclic.factor"),
        (TWO + "- {kind: cyclic.factor, options: {q: 6}}", "Template 3: .*prime"),
        (TWO + "- {kind: cyclic.factor, slug: nine}", "used twice"),
        (TWO + "- just words", "Template 3: A template is a mapping"),
        (TWO + "- [", "not valid YAML"),
        (TWO + "- {kind: cyclic.factor, title: " + "x" * 201 + "}", "at most 200"),
        ("[]", "This has 0"),
    ],
)
def test_one_fault_imports_nothing(course, text, cause):
    with pytest.raises(ValidationError, match=cause):
        import_templates(course, text, None)
    assert not Entry.objects.exists()


def test_the_page_keeps_pasted_text_that_it_refuses(instructor_client):
    page = instructor_client.post(url("import"), {"text": "kind: nothing-known"}).text
    assert "There is no kind" in page
    assert "kind: nothing-known" in page
    assert "one or the other" in instructor_client.post(url("import")).text


def test_the_manuals_example_imports(course):
    manual = (Path(__file__).parents[3] / "docs" / "templates.md").read_text("utf-8")
    assert import_templates(course, manual.partition("```yaml")[2].partition("```")[0], None) == {"added": 3}


def test_a_small_file_cannot_keep_the_server_checking_for_long(course, monkeypatch):
    monkeypatch.setattr("grader.bank.services.imports.thread_time", count(step=5).__next__)
    with pytest.raises(ValidationError, match="takes over 8 seconds"):
        import_templates(course, "- &one {kind: cyclic.factor}\n" + "- *one\n" * 400, None)
    with pytest.raises(ValidationError, match="from number 2 on were not checked"):
        import_templates(course, "- &one {kind: nothing}\n" + "- *one\n" * 400, None)
