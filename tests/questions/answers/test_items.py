"""Answers that are marked item by item, and typed in grids."""

import pytest

from engine.fields import GF
from engine.matrix import Matrix
from questions.answers import (
    ABasis,
    ACount,
    AFactorisation,
    AMatrix,
    AnElement,
    APolynomial,
    AWord,
    Headings,
    ListOf,
    OrUndecodable,
    SetOf,
    TupleOf,
)
from questions.answers.arrays import AStandardArray, ASyndromeTable
from questions.answers.trellises import AMetric, PathMetrics
from questions.answers.weights import AWeightDistribution
from questions.notation import Notation
from questions.writing import Writer

PLAIN = Notation()
COLUMNS = Notation(vectors="columns")
CHECK = Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)])
ARRAY = "000 111; 100 011; 010 101; 001 110"
POWERS = ListOf(AnElement(GF(8), reduced=True), headings=Headings("{symbol}^#", ("Polynomial",), first=0))
METRICS = PathMetrics(ListOf(AMetric(), 2), 2, headings=Headings("Block #", ("0", "1")))


@pytest.mark.parametrize(
    ("answer_type", "notation", "given", "expected", "marks"),
    [
        (ListOf(ACount()), PLAIN, "1, 5, 3, 4", "1, 2, 3", "+-+-"),
        (SetOf(ACount()), PLAIN, "3, 9, 1", "1, 2, 3", "+-+"),
        (OrUndecodable(SetOf(ACount())), PLAIN, "3, 9", "undecodable", "--"),
        (METRICS, PLAIN, "(2, x), (1, 3)", "(2, x), (4, 3)", "++-+"),
        (AMatrix(GF(2)), PLAIN, "111; 011", "101; 011", "+-++++"),
        (AMatrix(GF(2)), COLUMNS, "10; 11; 11", "10; 01; 11", "++-+++"),
        (ABasis(GF(2)), PLAIN, "110; 110; 100", "101; 011", "+++------"),
        (AFactorisation(GF(2)), PLAIN, "(x+1)^2 (x^2+x+1)", "(x+1)(x^2+x+1)", "+-+"),
        (AWeightDistribution(3), PLAIN, "1, 0, 2, 1", "1, 0, 3, 0", "++--"),
        (AStandardArray(CHECK), PLAIN, "000 111; 001 100; 011 100; 010 101", ARRAY, "+++--+++"),
        (AStandardArray(CHECK), PLAIN, "000 110; 001 110", ARRAY, "+-++"),
        (AStandardArray(CHECK), PLAIN, "000 111; 000 111", ARRAY, "++--"),
        (ASyndromeTable(CHECK), PLAIN, "100 10; 010 01", "100 10", "+++-"),
    ],
)
def test_each_item_is_marked_where_it_was_typed(answer_type, notation, given, expected, marks):
    value = answer_type.read(given, notation)
    right = answer_type.right_items(value, answer_type.read(expected, notation))
    assert "".join("-+"[mark] for mark in answer_type.as_typed(value, right, notation)) == marks
    texts = answer_type.item_texts(value, Writer(notation))
    assert len(answer_type.items(value)) == sum(map(len, texts)) == len(marks)


@pytest.mark.parametrize(("answer_type", "text"), [(AWord(GF(2)), "101"), (TupleOf(ACount(), 2), "1, 2")])
def test_a_word_or_a_pair_is_one_item(answer_type, text):
    assert answer_type.items(answer_type.read(text, PLAIN)) is None


@pytest.mark.parametrize(
    ("answer_type", "text", "cells"),
    [
        (AMatrix(GF(2)), "G = [1 0 1; 0 1 1]", [["1", "0", "1"], ["0", "1", "1"]]),
        (AMatrix(GF(4), 2), "a + 1\t0\n1\ta", [["a + 1", "0"], ["1", "a"]]),
        (POWERS, "1, a, a^2, a+1", [["1"], ["α"], ["α^2"], ["α + 1"]]),
        (METRICS, "(2, x), (1, 3)", [["2", "∞"], ["1", "3"]]),
        (AStandardArray(CHECK), "000 111; 100 011", [["000", "111"], ["100", "011"]]),
    ],
)
def test_text_fills_a_grid_that_gives_the_same_value(answer_type, text, cells):
    assert answer_type.cells(text, PLAIN) == cells
    typed = answer_type.grid(PLAIN).text([*cells, [""]])
    assert answer_type.read(typed, PLAIN) == answer_type.read(text, PLAIN)


def test_an_unfinished_grid_is_kept_and_other_text_is_not_forced_into_one():
    assert AMatrix(GF(2)).cells("1\t_\n7\t1", PLAIN) == [["1", ""], ["7", "1"]]
    assert AMatrix(GF(2)).cells("101; 01", PLAIN) is None


def test_a_grid_shows_only_the_sizes_that_the_question_states():
    grid = AMatrix(GF(2), 4).grid(Notation(positions="from-1"))
    assert (grid.columns.labels, grid.columns.can_grow, grid.rows.can_grow) == (tuple("1234"), False, True)
    assert AMatrix(GF(2), 4).grid(COLUMNS).columns.can_grow
    assert POWERS.grid(Notation(symbol="β")).rows.labels == ("β^0", "β^1", "β^2")
    larger = Matrix.of(GF(2), [(1, 1, 0, 1, 1)])
    assert AStandardArray(CHECK).grid(PLAIN) == AStandardArray(larger).grid(PLAIN)


@pytest.mark.parametrize(("key", "reversals"), [("x", []), ("x^3 + x^2", ["x + 1"])])
def test_only_a_sum_can_be_seen_to_be_reversed(key, reversals):
    polynomial = APolynomial(GF(2))
    wrong = [value for _, value in polynomial.mistakes(polynomial.read(key, PLAIN), PLAIN)]
    assert wrong == [polynomial.read(text, PLAIN) for text in reversals]
