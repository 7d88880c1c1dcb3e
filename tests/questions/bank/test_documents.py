import pytest

from questions.bank.files.documents import load
from questions.errors import ProblemError


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("given:\n\tq: 2\n", "Line 2 is indented with a tab"),
        ("id:\u00a0a\nkind: b\n", "Line 1 has a no-break"),
    ],
)
def test_an_unseen_fault_in_a_file_is_named(source, cause):
    with pytest.raises(ProblemError, match=cause):
        load(source)


@pytest.mark.parametrize(
    "text",
    [
        "a: &a " + "x" * 100_000 + "\nb: [" + "*a, " * 30_000 + "]",
        "a: &a {" + "".join(f"k{n}: 1, " for n in range(2000)) + "}\nb: [" + "{<<: *a}, " * 3000 + "]",
    ],
    ids=["text", "merges"],
)
def test_a_file_is_counted_with_its_aliases_written_out(text):
    with pytest.raises(ProblemError, match=r"too large\. The limit is .* characters"):
        load(text)
