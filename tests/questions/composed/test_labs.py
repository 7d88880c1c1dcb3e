"""A lab on the repetition code of length 4, whose decoder is a majority vote."""

from itertools import product

import pytest

from questions.bank.files.batch import solve_problem
from tests.questions.composed.conftest import marks, problem, sheet

RECEIVED = ["".join(bits) for bits in product("01", repeat=4)]
DECODED = [{0: "0000", 1: "0000", 2: "undecodable"}.get(word.count("1"), "1111") for word in RECEIVED]
LET = {"F": "GF(2)", "C": 'code(generator=matrix(F, "1111"))', "R": f'words(F, "{"; ".join(RECEIVED)}")'}
LAB = problem({"answer": "[decode(C, r) for r in R]", "upload": "yes", "files": ["R"]}, let=LET)


def mark(lines, data=LAB, end="\n"):
    return marks(data, a=end.join(lines) + end)["a"]


def test_the_student_downloads_an_item_to_a_line():
    assert sheet(LAB).file("R").split() == RECEIVED
    assert sheet(LAB).fields[0].is_upload


@pytest.mark.parametrize("end", ["\n", "\r\n", "\n\n", " \r"])
def test_line_ends_and_a_byte_order_mark_do_not_matter(end):
    assert mark(["\ufeff" + DECODED[0], *DECODED[1:]], end=end)["verdict"] == "correct"


def test_each_line_earns_its_share():
    assert mark(DECODED[:12])["credit"] == 12 / 16
    garbled = mark(["Segmentation fault", "", *DECODED[2:]])
    assert garbled["credit"] == 14 / 16
    assert "line 1, which cannot be read" in garbled["feedback"]


def test_a_file_of_something_else_uses_no_try():
    assert mark(["import sys", "print(1)"])["verdict"] == "invalid"
    assert "5,000 lines" in mark(["0000"] * 5001)["feedback"]


def test_feedback_names_the_kind_of_input_that_fails():
    lines = [
        word if word in ("0001", "1110") else right for word, right in zip(RECEIVED, DECODED, strict=True)
    ]
    assert "every word with an error in the last place" in mark(lines)["feedback"]
    never_gives_up = [line.replace("undecodable", "0000") for line in DECODED]
    assert "every word with too many errors" in mark(never_gives_up)["feedback"]


def test_an_author_can_name_the_kinds_of_input():
    part = {
        "answer": "[weight(r) for r in R]",
        "upload": "yes",
        "cases": '["odd word" if r[3] else "" for r in R]',
    }
    lines = [str(word[:3].count("1")) for word in RECEIVED]
    assert "fails on every odd word" in mark(lines, problem(part, let=LET))["feedback"]


def test_feedback_spots_output_that_is_reversed_or_shifted():
    echo = problem({"answer": "R", "upload": "yes"}, let=LET)
    assert "right but reversed" in mark([word[::-1] for word in RECEIVED], echo)["feedback"]
    assert "in reverse order" in mark(RECEIVED[::-1], echo)["feedback"]
    assert "one is missing" in mark(RECEIVED[:3] + RECEIVED[4:], echo)["feedback"]
    assert "such as a heading" in mark(["Output:", *RECEIVED], echo)["feedback"]


def test_lines_that_have_many_right_answers_are_each_put_to_their_own_test():
    accept = "all(c in C and distance(c, r) <= 2 for c, r in zip(a, R))"
    lab = problem({"answer": "[min(nearest(C, r)) for r in R]", "accept": accept, "upload": "yes"}, let=LET)
    lines = [line.replace("undecodable", "1111") for line in DECODED]
    assert mark(lines, lab)["verdict"] == "correct"
    assert mark(["?!", *lines[1:8]], lab)["credit"] == 7 / 16


def test_solve_gives_the_downloads_and_mark_takes_lines_as_a_list():
    assert solve_problem(LAB)["downloads"]["R"].split() == RECEIVED
    for answer in (DECODED, ", ".join(DECODED)):
        assert marks(LAB, a=answer)["a"]["verdict"] == "correct"


def test_a_set_may_be_uploaded_in_any_order():
    lab = problem({"answer": "set(all_words(F, 11))", "upload": "yes"}, let=LET)
    lines = [f"{number:011b}" for number in reversed(range(2048))]
    assert mark([*lines, lines[0]], lab)["verdict"] == "correct"
    assert mark(["?!", *lines[:512]], lab)["credit"] == 0.25
