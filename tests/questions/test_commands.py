import json
import subprocess
import sys
from pathlib import Path

import pytest

from questions.bank.files.documents import load
from questions.errors import ProblemError

MANAGE = Path(__file__).parents[2] / "manage.py"


def run(*arguments, text=""):
    return subprocess.run(
        [sys.executable, MANAGE, *arguments], input=text, capture_output=True, encoding="utf-8"
    )


@pytest.mark.parametrize("form", [[], ["--json"]])
def test_draw_solve_and_mark_make_a_pipeline(form):
    drawn = run(
        "draw", "bch.decode", "proof.order", "--count", "2", "--seed", "1", "--set", "elements=hex", *form
    )
    solved = run("solve", "-", *form, text=drawn.stdout)
    assert [item["score"] for item in json.loads(run("mark", "-", "--json", text=solved.stdout).stdout)] == [
        1
    ] * 4


def test_a_bad_problem_is_reported_and_the_rest_are_marked():
    good = {"id": "good", "kind": "cyclic.factor", "given": {"q": 2, "n": 9}, "answers": {"code_count": 8}}
    marked = run(
        "mark", "-", "--json", text=json.dumps([good | {"id": "bad", "answers": {"count": 8}}, "text", good])
    )
    bad, text, fine = json.loads(marked.stdout)
    assert marked.returncode == 1
    assert bad["id"] == "bad"
    assert "no step “count”" in bad["error"]
    assert "mapping" in text["error"]
    assert fine["steps"]["code_count"]["verdict"] == "correct"


def test_kinds_lists_steps_and_options():
    kinds = {item["kind"]: item for item in json.loads(run("kinds", "--json").stdout)}
    assert kinds["cyclic.factor"]["steps"] == ["cosets", "factors", "code_count"]
    assert "n" in kinds["cyclic.factor"]["options"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_every_scalar_is_text_in_any_unicode_file(encoding):
    source = "a: 0101\r\nb: no\r\nc: β\r\n".encode(encoding)
    assert load(source) == [{"a": "0101", "b": "no", "c": "β"}]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (b"", "empty"),
        (b"a: 1\na: 2", "twice"),
        (b"a: b\nc: [", "Line 2"),
        (b"a: \xe9", "UTF-8"),
        (b"[" * 5000, "not"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(source, cause):
    with pytest.raises(ProblemError, match=cause):
        load(source)
