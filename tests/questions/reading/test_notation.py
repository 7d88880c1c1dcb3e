"""A course's own moduli, letters and vectors."""

from random import Random

import pytest

from engine.fields import GF
from engine.matrix import Matrix
from questions.answers import AMatrix
from questions.errors import ProblemError
from questions.given import Given, check_moduli
from questions.notation import Notation
from questions.writing import Writer

COURSE = Notation.from_data({"moduli": {"16": "x^4+x^3+1", "256": "0x12d"}})


def test_moduli_are_stored_as_text_that_reads_back():
    assert COURSE.to_data() == {"moduli": "16: x^4+x^3+1; 256: 0x12d"}
    assert Notation.from_data({"moduli": "GF(256) = 0x12d\n16: x^4+x^3+1"}) == COURSE


@pytest.mark.parametrize(
    ("options", "modulus"),
    [
        ({"q": "16"}, (1, 0, 0, 1, 1)),
        ({"q": "16", "modulus": "any"}, (1, 0, 0, 1, 1)),
        ({"q": "16", "modulus": "x^4+x+1"}, (1, 1, 0, 0, 1)),
    ],
)
def test_the_course_s_modulus_serves_unless_the_template_names_one(options, modulus):
    assert {Given(options, COURSE).draw_field(Random(seed)).modulus for seed in range(8)} == {modulus}


def test_a_pinned_problem_may_leave_the_modulus_to_the_course():
    assert Given({"q": "16"}, COURSE).field().modulus == (1, 0, 0, 1, 1)


def test_an_exercise_on_the_modulus_still_varies_it():
    options = Given({"q": "16", "modulus": "any"}, COURSE)
    assert len({options.draw_field(Random(seed), varies_modulus=True) for seed in range(8)}) == 2


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"moduli": "16: x^4+x^2+1"}, "GF\\(16\\)"),
        ({"moduli": "16: x^3+x+1"}, "degree 4"),
        ({"moduli": "16: x^4+x^3+x^2+x+1"}, "primitive"),
        ({"moduli": "7: x+1"}, "prime field"),
        ({"moduli": "6: x+1"}, "GF\\(6\\)"),
        ({"moduli": "16: 10011"}, "as in 16"),
        ({"moduli": "8: x^3+x+1; 8: x^3+x^2+1"}, "two moduli"),
        ({"locator_letter": "<b>"}, "one Greek or Latin letter"),
        ({"variable_letter": "a"}, "field element"),
    ],
)
def test_a_setting_that_cannot_work_is_refused_with_its_cause(data, cause):
    with pytest.raises(ProblemError, match=cause):
        check_moduli(Notation.from_data(data))


def test_a_letter_may_be_given_by_its_name():
    notation = Notation.from_data({"locator_letter": "sigma", "evaluator_letter": "\\Gamma"})
    assert (notation.locator_letter, notation.evaluator_letter) == ("σ", "Γ")


@pytest.mark.parametrize(
    ("vectors", "generator", "check"),
    [
        ("rows", "101; 011", "101; 011"),
        ("columns", "10; 01; 11", "10; 01; 11"),
        ("column-words", "10; 01; 11", "101; 011"),
    ],
)
def test_which_matrices_a_course_transposes(vectors, generator, check):
    notation, matrix = Notation(vectors=vectors), Matrix.of(GF(2), [(1, 0, 1), (0, 1, 1)])
    for answer_type, text in [(AMatrix(GF(2)), generator), (AMatrix(GF(2), is_check=True), check)]:
        assert answer_type.write(matrix, Writer(notation)) == text
        assert answer_type.read(text, notation) == matrix


@pytest.mark.parametrize("text", ["1; 0; 1", "1\n0\n1\n", [["1"], ["0"], ["1"]]])
def test_a_given_matrix_may_have_one_column(text):
    assert Given({"check": text}, Notation()).read("check", AMatrix(GF(2))).rows == ((1,), (0,), (1,))
