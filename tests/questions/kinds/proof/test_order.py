from itertools import permutations
from random import Random

import pytest

from engine.orders import closure, edit_distance
from questions.bank.library import shipped_templates
from questions.errors import ProblemError
from questions.sheet import Sheet
from tests.questions.sheets import marks, problem

LINES = [
    {"id": "a", "text": "first"},
    {"id": "b", "text": "second", "after": "none"},
    {"text": "both", "after": ["a", "b"]},
    "end",
]


def mark(*texts):
    posed = problem("proof.order", claim="It holds.", lines=LINES, false_lines=["false"])
    letter = {text: label for label, text in posed.kind.lines.items()}
    return marks(posed, order=", ".join(letter[text] for text in texts))["order"]


def longest_common(first, second):
    if not first or not second:
        return 0
    if first[0] == second[0]:
        return 1 + longest_common(first[1:], second[1:])
    return max(longest_common(first[1:], second), longest_common(first, second[1:]))


def test_the_distance_is_that_to_the_nearest_valid_order():
    rng = Random(0)
    for _ in range(150):
        after = {
            item: [need for need in "abcde"[:index] if rng.random() < 0.4]
            for index, item in enumerate("abcde")
        }
        valid = [
            order
            for order in permutations(after)
            if all(order.index(need) < order.index(item) for item in after for need in after[item])
        ]
        answer = rng.sample("abcdexy", rng.randint(1, 6))
        nearest = min(len(answer) + 5 - 2 * longest_common(answer, order) for order in valid)
        assert edit_distance(answer, closure(after)) == nearest


@pytest.mark.parametrize(
    ("texts", "credit", "mistake"),
    [
        (("first", "second", "both", "end"), 1, None),
        (("second", "first", "both", "end"), 1, None),
        (("first", "both", "end"), 0.75, None),
        (("first", "second", "false", "both", "end"), 0.75, "false line used"),
        (("first", "both", "second", "end"), 0.5, "line before its grounds"),
        (("end", "both", "false"), 0, "false line used"),
    ],
)
def test_credit(texts, credit, mistake):
    result = mark(*texts)
    assert (result["credit"], result["mistake"]) == (credit, mistake)


def test_a_repeated_line_cannot_be_read():
    assert mark("first", "first")["verdict"] == "invalid"


def test_the_letters_say_nothing_of_the_order():
    template = shipped_templates()["proof-hamming-perfect"]
    sheets = [Sheet(template, template.draw({}, Random(seed))) for seed in range(80)]
    assert {sheet.key["order"][0] for sheet in sheets} == set("ABCDEFGH")
    assert all([label for label, _ in sheet.fields[0].choices] == list("ABCDEFGH") for sheet in sheets)
    assert len({sheet.problem.digest for sheet in sheets}) == 1


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["only"], "at least two"),
        (["same", "same"], "same text"),
        ([{"text": "one", "after": "2"}, "two"], "circle"),
        (["one", {"text": "two", "after": "9"}], "no line has that id"),
        ([{"So": "a colon"}, "two"], "Line 1"),
        ([str(number) for number in range(27)], "26 lines"),
    ],
)
def test_a_faulty_proof_is_refused(lines, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("proof.order", claim="It holds.", lines=lines)
