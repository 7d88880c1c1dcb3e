from itertools import combinations

import pytest

from questions.errors import ProblemError
from tests.questions.kinds.bch.oracle import mistake
from tests.questions.sheets import drawn, problem, verdicts

FIRST_ORDER = problem("rm.decode", r=1, m=4, received="1100111100111011")
OTHER_END = "variables numbered from the other end"


def truth_table(monomials, m, variables):
    points = (f"{j:0{m}b}"[:: -1 if variables == "v1-low" else 1] for j in range(2**m))
    return tuple(sum(all(point[i - 1] == "1" for i in each) for each in monomials) % 2 for point in points)


@pytest.mark.parametrize("variables", ["v1-low", "v1-high"])
@pytest.mark.parametrize("kind", ["rm.encode", "rm.decode"])
@pytest.mark.parametrize(("r", "m"), [(0, 3), (1, 3), (2, 5), (3, 6), (3, 3), (2, 8)])
def test_the_codeword_is_the_truth_table_of_the_message(kind, r, m, variables):
    posed = drawn(kind, notation={"variables": variables}, r=r, m=m)
    monomials = [each for degree in range(r + 1) for each in combinations(range(1, m + 1), degree)]
    codeword = posed.key.value("codeword")
    assert codeword.symbols == truth_table(
        [monomials[i] for i in posed.key.value("message").support], m, variables
    )
    assert kind == "rm.encode" or (posed.kind.received - codeword).weight == (2 ** (m - r) - 1) // 2


@pytest.mark.parametrize("variables", ["v1-low", "v1-high"])
@pytest.mark.parametrize("m", [1, 3, 6])
def test_the_polynomial_has_the_given_values(m, variables):
    posed = drawn("boolean.normal-form", notation={"variables": variables}, m=m)
    monomials = [[int(name[1:]) for name in monomial] for monomial in posed.key.value("polynomial")]
    assert truth_table(monomials, m, variables) == posed.kind.values.symbols


def test_a_wrong_row_of_votes_is_followed_to_the_codeword():
    # Without v2, nine of the bits that are left are 1.
    found = verdicts(
        FIRST_ORDER,
        votes="00000010; 01000101; 00111000; 11110100",
        message="10001",
        codeword="1111111100000000",
    )
    assert list(found.values()) == ["partial", "follow-through", "follow-through"]


def test_a_tie_is_undecodable():
    posed = problem("rm.decode", r=1, m=3, received="11000000")
    found = verdicts(posed, votes="0000; 1100; 1100", message="undecodable", codeword="undecodable")
    assert set(found.values()) == {"correct"}


@pytest.mark.parametrize(
    ("posed", "answers", "name"),
    [
        (FIRST_ORDER, {"message": "00101"}, "constant term wrong"),
        (FIRST_ORDER, {"message": "11010"}, OTHER_END),
        (FIRST_ORDER, {"votes": "11110100; 00111000; 11001101; 00000010"}, OTHER_END),
        (problem("rm.encode", r=1, m=2, message="110"), {"codeword": "1100"}, OTHER_END),
        (problem("rm.encode", r=1, m=2, message="110"), {"codeword": "0110"}, "message reversed"),
        (problem("rm.encode", r=1, m=2, message="110"), {"generator_matrix": "1111;0011;0101"}, OTHER_END),
        (problem("boolean.normal-form", values="0100"), {"polynomial": "v2 + v1v2"}, OTHER_END),
        (problem("boolean.normal-form", values="0100"), {"polynomial": "v1"}, "a monomial for each 1"),
    ],
)
def test_named_mistakes(posed, answers, name):
    assert mistake(posed, **answers) == name


@pytest.mark.parametrize(
    ("kind", "given", "cause"),
    [
        ("boolean.normal-form", {"values": "011010"}, "has 6"),
        ("rm.encode", {"r": 4, "m": 3, "message": "1"}, "r must be from 0 to 3"),
        ("rm.decode", {"r": 1, "m": 20, "received": "1"}, "m must be from 1 to 8"),
    ],
)
def test_bad_problems_are_refused(kind, given, cause):
    with pytest.raises(ProblemError, match=cause):
        problem(kind, **given)


def test_labelled_votes_may_come_in_any_order():
    posed = problem("rm.decode", r=1, m=3, received="01010111")
    assert verdicts(posed, votes="v3: 0010\nv2: 0010\nv1: 1110") == {"votes": "correct"}


def test_an_invented_matrix_or_a_constant_message_leaves_no_work_to_follow():
    encoding = problem("rm.encode", r=1, m=2, message="111")
    assert verdicts(encoding, generator_matrix="1111; 1111; 1111", codeword="1111")["codeword"] == "incorrect"
    decoding = problem("rm.decode", r=1, m=3, received="10101011")
    assert verdicts(decoding, message="1000", codeword="11111111")["codeword"] == "incorrect"
