from random import Random

import pytest

from engine.boolean import Cube
from engine.codes.reed_muller import ReedMullerCode
from engine.decoders.majority import majority_logic
from engine.fields import GF
from engine.word import Word


def bits(text):
    return Word(GF(2), tuple(map(int, text)))


@pytest.mark.parametrize("v1_high", [False, True])
@pytest.mark.parametrize(("r", "m"), [(r, m) for m in range(1, 7) for r in range(m + 1)])
def test_every_order_corrects_up_to_t_errors(r, m, v1_high):
    code, rng = ReedMullerCode(r, Cube(m, v1_high)), Random(m)
    for errors in (0, code.t // 2, code.t, code.t):
        message = Word.random(GF(2), code.k, rng)
        received = code.encode(message) + Word.random(GF(2), code.n, rng, errors)
        assert majority_logic(code, received).message == message


def test_the_votes_of_a_course_example():
    found = majority_logic(ReedMullerCode(1, Cube(4)), bits("1100111100111011"))
    assert found.ballots[0].votes.words == [
        bits(row) for row in ("00000010", "11001101", "00111000", "11110100")
    ]
    assert found.message == bits("10101")


def test_a_tie_is_a_failure():
    assert majority_logic(ReedMullerCode(1, Cube(3)), bits("11000000")).message is None


@pytest.mark.parametrize("v1_high", [False, True])
def test_the_normal_form_takes_the_given_values(v1_high):
    rng = Random(3)
    for _ in range(20):
        values = Word.random(GF(2), 16, rng)
        polynomial = Cube(4, v1_high).normal_form(values)
        for place, value in enumerate(values.symbols):
            point = f"{place:04b}"[:: 1 if v1_high else -1]
            assert sum(all(point[i - 1] == "1" for i in monomial) for monomial in polynomial) % 2 == value
