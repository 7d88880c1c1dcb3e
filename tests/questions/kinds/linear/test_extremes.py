import pytest

from engine.codes import hamming
from engine.fields import GF
from questions.bank.files.batch import mark_problem, solve_problem
from questions.notation import Notation
from questions.writing import Writer
from tests.questions.kinds.linear.oracle import rows
from tests.questions.sheets import drawn, problem

BY_ONE_MATRIX = [
    "linear.matrices",
    "linear.parameters",
    "linear.dual",
    "linear.cosets",
    "linear.standard-array",
]
DRAWN = [
    *BY_ONE_MATRIX[:4],
    "linear.encode",
    "linear.decode",
    "linear.complete",
    "linear.plotkin",
    "linear.equivalent",
    "code.modify",
]


def assert_solved(kind, notation=None, **given):
    solved = solve_problem({"kind": kind, "notation": notation, "given": given})
    assert "error" not in solved, solved["error"]
    assert all(solved["working"].values())
    assert mark_problem(solved)["score"] == 1


@pytest.mark.parametrize("vectors", ["rows", "columns"])
@pytest.mark.parametrize("matrix", ["000; 000; 000", "100; 010; 001", "121; 212; 121", "1"])
def test_the_zero_code_the_whole_space_and_dependent_rows(matrix, vectors):
    notation, received = {"vectors": vectors}, "102"[: len(rows(matrix))]
    for name in ("generator", "check"):
        for kind in BY_ONE_MATRIX:
            assert_solved(kind, notation, q=3, **{name: matrix})
        for operation in ["extend", "puncture", "shorten"][: len(received)]:
            assert_solved("code.modify", notation, q=3, operation=operation, **{name: matrix})
    for decoding in ("complete", "incomplete", "bounded"):
        assert_solved("linear.decode", notation, q=3, check=matrix, received=received, decoding=decoding)
    assert_solved("linear.encode", notation, q=3, generator=matrix, message=received)
    assert_solved("linear.equivalent", notation, q=3, generator=matrix)
    assert_solved("linear.plotkin", notation, q=3, first=matrix, second=matrix)


@pytest.mark.parametrize("kind", DRAWN)
@pytest.mark.parametrize(
    ("q", "modulus", "elements"), [(9, "x^2+1", "power"), (256, "0x11b", "hex"), (929, "", "integer")]
)
def test_large_fields_and_moduli_that_are_not_primitive(kind, q, modulus, elements):
    posed = drawn(kind, notation={"elements": elements}, q=q, modulus=modulus, n=6, k=2, distance=3)
    assert_solved(kind, {"elements": elements}, **posed.to_data()["given"])


def test_a_code_of_length_255():
    check, received = Writer(Notation()).matrix(hamming.check_matrix(GF(2), 8)), "1" * 254 + "0"
    assert problem("linear.cosets", q=2, check=check).answers()["guaranteed_leaders"] == "256"
    assert_solved("linear.parameters", q=2, check=check)
    assert_solved("linear.decode", q=2, check=check, received=received)
    assert_solved("hamming.decode", q=2, check=check, received=received)
