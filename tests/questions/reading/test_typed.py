"""The texts in typed.txt are read as their value, or refused at a place."""

from pathlib import Path

import pytest

from questions.errors import Unreadable
from tests.questions.reading.steps import STEPS


def sections():
    found = {}
    for line in Path(__file__).with_name("typed.txt").read_text("utf-8").splitlines():
        if line.startswith("== "):
            texts = found.setdefault(tuple(line[3:].split(": ", 1)), [])
        elif line and not line.startswith("# "):
            texts += [text.replace("⏎", "\n").replace("⇥", "\t") for text in line.split(" ¦ ")]
    return found


SECTIONS = sections()


def outcome(step, text):
    try:
        return STEPS[step].read_as(text)
    except Unreadable as error:
        start, end = error.place
        assert 0 <= start < end <= len(text)
        return "refused"


@pytest.mark.parametrize(("step", "expected"), SECTIONS)
def test_as_students_type(step, expected):
    outcomes = {text: outcome(step, text) for text in SECTIONS[step, expected]}
    assert {text: found for text, found in outcomes.items() if found != expected} == {}
