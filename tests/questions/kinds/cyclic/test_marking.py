import pytest

from questions.errors import ProblemError
from tests.questions.sheets import marks, problem, verdicts

HAMMING = {"q": 2, "n": 7, "generator": "x^3+x+1"}
MESSAGE = HAMMING | {"message": "1011"}
SPARSE = HAMMING | {"message": "0011"}
# The codeword 1101000, with an error at x^5.
RECEIVED = HAMMING | {"received": "1101010"}
TERNARY = {"q": 3, "n": 4, "generator": "x^2+1"}
FRAME = {"generator": "x^3+x+1", "received": "1101010"}
FOLLOWS = "follow-through"


@pytest.mark.parametrize(
    ("kind", "given", "step", "answer", "mistake"),
    [
        ("factor", {"q": 2, "n": 9}, "factors", "(x^3+1)(x^6+x^3+1)", "reducible factor"),
        ("factor", {"q": 3, "n": 6}, "factors", "(x+1)(x+2)", "multiplicity left out"),
        ("factor", {"q": 2, "n": 7}, "code_count", "6", "trivial codes left out"),
        ("list-codes", {"q": 2, "n": 3}, "generators", "x+1, x^2+x+1", "trivial codes left out"),
        ("list-codes", {"q": 2, "n": 15, "k": 11}, "generators", "x^11+1", "degree k"),
        ("list-codes", {"q": 2, "n": 7}, "generators", "x+1, x^3+x+1, x^3+x^2+1", "irreducible factors only"),
        ("matrices", HAMMING, "k", "3", "redundancy for dimension"),
        ("encode", MESSAGE, "information", "x^3+x^4+x^6", "message reversed"),
        ("encode", MESSAGE, "information", "x^4+x^6+x^7", "shifted by k"),
        ("encode", MESSAGE, "remainder", "x^3+x^2+x+1", "quotient for remainder"),
        ("encode", MESSAGE, "remainder", "x^2+x", "message not shifted"),
        ("encode", MESSAGE | {"encoding": "product"}, "codeword", "1001011", "the other encoding"),
        ("encode", SPARSE, "codeword", "0011010", "check symbols at the wrong end"),
        ("encode", TERNARY | {"message": "12"}, "codeword", "2112", "remainder added"),
        (
            "decode",
            RECEIVED | {"syndrome_by": "check-polynomial"},
            "syndrome",
            "1+x^5+x^6+x^9",
            "not reduced",
        ),
        ("decode", RECEIVED, "error", "1110000", "syndrome taken for the error"),
        ("decode", RECEIVED | {"received": "0110101"}, "message", "0110", "message from the wrong end"),
        ("decode", HAMMING | {"received": "1001011"}, "message", "1111", "the other encoding"),
        (
            "decode",
            {"q": 3, "n": 3, "generator": "x^2+x+1", "received": "112"},
            "codeword",
            "110",
            "error added",
        ),
        ("crc", FRAME, "remainder", "x", "zeros appended"),
        ("crc", FRAME, "remainder", "x+1", "frame reversed"),
        ("error-trapping", RECEIVED | {"t": 1}, "shifts", "x+x^2+x^3", "not reduced"),
        ("error-trapping", RECEIVED | {"t": 1}, "error", "1", "not shifted back"),
        ("error-trapping", RECEIVED | {"t": 1}, "error", "x^2", "shifted the wrong way"),
    ],
)
def test_a_mistake_is_named(kind, given, step, answer, mistake):
    assert marks(problem(f"cyclic.{kind}", **given), **{step: answer})[step]["mistake"] == mistake


def test_generators_may_be_products_or_multiples():
    posed = problem("cyclic.list-codes", q=3, n=4, k=2)
    assert verdicts(posed, generators="(1-x)(x+1), x^2+1") == {"generators": "correct"}


def test_a_misread_message_is_followed_but_an_unshifted_one_is_not():
    posed = problem("cyclic.encode", **HAMMING, message="0001")
    found = verdicts(posed, information="x^5", remainder="x^2+x+1", codeword="1110010")
    assert list(found.values()) == ["incorrect", FOLLOWS, FOLLOWS]
    assert set(verdicts(posed, information="x", remainder="x", codeword="0").values()) == {"incorrect"}


def test_a_wrong_generator_from_the_check_polynomial_is_followed():
    posed = problem("cyclic.encode", q=2, n=7, check_polynomial="x^4+x^2+x+1", message="1000")
    found = verdicts(posed, generator="x^3+x^2+1", remainder="x^2+1", codeword="1011000")
    assert list(found.values()) == ["incorrect", FOLLOWS, FOLLOWS]


def test_a_wrong_syndrome_is_followed_to_the_message():
    found = verdicts(problem("cyclic.decode", **RECEIVED), syndrome="x^2+1", error="x^6", message="1011")
    assert list(found.values()) == ["incorrect", FOLLOWS, FOLLOWS]


def test_either_of_two_nearest_codewords_will_do_and_the_choice_binds():
    posed = problem("cyclic.decode", **TERNARY, received="1000")
    assert set(verdicts(posed, error="0020", codeword="1010", message="10").values()) == {"correct"}
    assert verdicts(posed, codeword="1010") == verdicts(posed, codeword="0000") == {"codeword": "correct"}
    assert verdicts(posed, error="0020", codeword="0000")["codeword"] == "incorrect"


@pytest.mark.parametrize("shifts", ["x^2+1, 1", "x^2+x+1, x^2+1, 1", "101, 100, 010", "s2 = 1, s1 = x^2+1"])
def test_shifted_syndromes_may_start_early_or_run_on(shifts):
    posed = problem("cyclic.error-trapping", **RECEIVED, t=1)
    assert set(verdicts(posed, shifts=shifts, error="x^5", codeword="1101000").values()) == {"correct"}


def test_evenly_spread_errors_are_never_trapped():
    generator = "x^10+x^8+x^5+x^4+x^2+x+1"
    posed = problem("cyclic.error-trapping", q=2, n=15, generator=generator, t=3, received="1+x^5+x^10")
    assert posed.answers()["codeword"] == "undecodable"
    assert len(posed.key.value("shifts")) == 14


@pytest.mark.parametrize(
    ("kind", "given", "cause"),
    [
        ("list-codes", {"q": 2, "n": 255}, "too many to list"),
        ("matrices", {"q": 2, "n": 7}, "exactly one of"),
        ("matrices", HAMMING | {"check_polynomial": "x+1"}, "exactly one of"),
        ("matrices", {"q": 2, "n": 7, "check_polynomial": "x^2+1"}, "does not divide"),
        ("matrices", {"q": 2, "n": 7, "generator": "0"}, "does not divide"),
        ("matrices", {"q": 2, "n": 7, "roots": "a", "root_modulus": "x^4+x+1"}, "roots of x"),
        ("matrices", {"q": 4, "n": 7, "roots": "γ", "root_modulus": "x^3+x+1"}, "an extension"),
        ("encode", HAMMING | {"generator": "x^7+1", "message": "1"}, "zero code"),
        ("error-trapping", RECEIVED | {"t": 2}, "cannot correct 2 errors"),
        ("crc", FRAME | {"generator": "1"}, "degree 1 or more"),
    ],
)
def test_a_problem_that_is_not_valid_is_refused(kind, given, cause):
    with pytest.raises(ProblemError, match=cause):
        problem(f"cyclic.{kind}", **given)


@pytest.mark.parametrize(("rows", "verdict"), [("x^3+x+1", "incorrect"), ("1101000; 0110100", "partial")])
def test_the_generator_alone_is_no_part_of_a_matrix(rows, verdict):
    assert verdicts(problem("cyclic.matrices", **HAMMING), generator_matrix=rows) == {
        "generator_matrix": verdict
    }


def test_a_dividend_that_leaves_little_to_divide_is_not_followed():
    found = verdicts(
        problem("cyclic.encode", **MESSAGE), information="x^4", remainder="x^2+x", codeword="0110100"
    )
    assert set(found.values()) == {"incorrect"}


def test_a_message_read_backwards_is_followed_though_it_is_shorter():
    posed = problem("cyclic.encode", **SPARSE)
    assert verdicts(posed, information="x^4+x^3", remainder="x^2+1")["remainder"] == FOLLOWS


@pytest.mark.parametrize("order", ["low-first", "high-first"])
@pytest.mark.parametrize(
    ("kind", "given", "name", "number", "polynomial"),
    [
        ("cyclic.crc", {"received": "1011"}, "generator", "0x11021", "x^16+x^12+x^5+1"),
        ("cyclic.matrices", {"q": 2, "n": 7, "roots": "α"}, "root_modulus", "0b1011", "x^3+x+1"),
    ],
)
def test_a_given_polynomial_may_be_a_number(kind, given, name, number, polynomial, order):
    first, second = (
        problem(kind, {"order": order}, **given, **{name: each}) for each in (number, polynomial)
    )
    assert first.digest == second.digest
