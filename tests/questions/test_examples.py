"""Problems from five courses, slips and ways of typing, each with the verdicts that it is owed."""

from pathlib import Path

import pytest

from questions.bank.files.batch import mark_problem
from questions.bank.files.documents import load

CASES = [
    case
    for file in sorted(Path(__file__).parents[1].glob("examples/*.yaml"))
    for case in load(file.read_bytes())
]
SHEETS = [case for case in CASES if "answers" in case]
TRIES = [
    case
    | {
        "answers": {step: text},
        "expect": {step: verdict},
        "mistakes": {},
        "wrong_items": {},
        "least_credit": {},
    }
    for case in CASES
    for step, text, verdict in case.get("tries", [])
]
CREDIT = {"correct": 1, "follow-through": 1, "incorrect": 0, "invalid": 0, "blank": 0}


def each(cases):
    return pytest.mark.parametrize("case", cases, ids=lambda case: f"{case['kind']}:{case['id']}")


@each(SHEETS + TRIES)
def test_verdicts(case):
    steps = mark_problem(case)["steps"]
    for name in case["answers"]:
        mark, wanted = steps[name], case.get("expect", {}).get(name, "correct")
        assert mark["verdict"] in ([wanted] if isinstance(wanted, str) else wanted), mark
        assert (
            0 < mark["credit"] < 1
            if mark["verdict"] == "partial"
            else mark["credit"] == CREDIT[mark["verdict"]]
        )
    for name, mistake in case.get("mistakes", {}).items():
        assert steps[name]["mistake"] == mistake
    for name, credit in case.get("least_credit", {}).items():
        assert steps[name]["credit"] >= float(credit)
    for name, places in case.get("wrong_items", {}).items():
        wrong = [place for place, verdict in enumerate(steps[name]["items"]) if not CREDIT[verdict]]
        assert wrong == list(map(int, places))


@each([case for case in CASES if "refused" in case])
def test_refusals(case):
    assert "no kind" not in mark_problem(case)["error"]
