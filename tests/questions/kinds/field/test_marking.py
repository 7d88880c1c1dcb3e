import pytest

from questions.errors import ProblemError
from tests.questions.sheets import marks, problem, verdicts

GF8 = {"q": 8, "modulus": "x^3+x+1"}
GF9 = {"q": 9, "modulus": "x^2+x+2"}
GF16 = {"q": 16, "modulus": "x^4+x+1"}
IMPRIMITIVE = {"q": 16, "modulus": "x^4+x^3+x^2+x+1"}
FOLLOWS = "follow-through"


@pytest.mark.parametrize(
    ("kind", "given", "step", "answer", "mistake"),
    [
        ("power-table", GF8, "powers", "1, a, a^2, a+1, a^2+a, a^2+a+1, a^2+1, 1", "one power too many"),
        ("power-table", {"q": 4}, "powers", "a, a+1, 1", "started from the first power"),
        ("power-table", GF8, "powers", "1, a, a^2, a^2+1, a^2+a+1, a+1, a^2+a", "another modulus's table"),
        ("power-table", GF8, "order", "8", "zero counted"),
        ("primitive-element", IMPRIMITIVE, "element", "a", "root taken as primitive"),
        (
            "minimal-polynomial",
            GF9 | {"element": "a"},
            "conjugates",
            "a, a^2",
            "squared in odd characteristic",
        ),
        ("minimal-polynomial", GF9 | {"element": "a"}, "minimal_polynomial", "x^2+2x+2", "roots added"),
        (
            "minimal-polynomial",
            GF16 | {"element": "a", "subfield": 4},
            "conjugates",
            "a, a^2, a^4, a^8",
            "conjugates over the prime field",
        ),
        ("multiply", GF8 | {"a": "a^2+a", "b": "a+1"}, "unreduced", "1", "reduced too soon"),
        ("multiply", GF8 | {"a": "a^2+a", "b": "a+1"}, "product", "a", "multiplied as integers"),
        ("multiply", GF8 | {"a": "a^2+a+1", "b": "a+1"}, "product", "1", "high powers dropped"),
        ("multiplier", {"q": 4}, "formulas", "a0b0, a0b1 + a1b0", "high powers dropped"),
        ("multiplier", {"q": 4}, "formulas", "a0b0 + a1b1, a0b1 + a1b0", "high powers wrapped round"),
        ("inverse", {"q": 101, "element": 30}, "cofactor", "11", "the other cofactor"),
        ("inverse", GF9 | {"element": "a+1"}, "inverse", "2a", "last remainder ignored"),
        ("root", GF16 | {"element": "a^5", "degree": 7}, "exponent", "3", "exponents modulo q"),
        ("root", GF16 | {"element": "a^7", "degree": 2}, "exponent", "14", "power for root"),
        ("subfield", GF16 | {"size": 4}, "elements", "1, a^5, a^10", "zero left out"),
        ("subfield", GF16 | {"size": 4}, "elements", "0, 1, a, a+1", "the first few elements"),
        ("cosets", {"q": 2, "n": 7}, "cosets", "{1,2,4}, {3,6,12}", "not reduced"),
        ("cosets", {"q": 2, "n": 7}, "cosets", "{1,2,4}, {3,6}, {5}", "coset cut short"),
    ],
)
def test_a_mistake_is_named(kind, given, step, answer, mistake):
    assert marks(problem(f"field.{kind}", **given), **{step: answer})[step]["mistake"] == mistake


def test_the_chosen_primitive_element_binds_its_polynomial():
    posed = problem("field.primitive-element", **GF16)
    assert set(verdicts(posed, element="a^7", minimal_polynomial="x^4+x^3+1").values()) == {"correct"}
    assert verdicts(posed, element="a", minimal_polynomial="x^4+x^3+1")["minimal_polynomial"] == "incorrect"
    assert verdicts(posed, minimal_polynomial="x^4+x^3+1") == {"minimal_polynomial": "correct"}


def test_copying_the_root_and_the_modulus_earns_nothing():
    posed = problem("field.primitive-element", **IMPRIMITIVE)
    assert set(verdicts(posed, element="a", minimal_polynomial="x^4+x^3+x^2+x+1").values()) == {"incorrect"}
    assert verdicts(posed, element="a^2", minimal_polynomial="x^4+x^3+x^2+x+1")["element"] == "incorrect"


def test_a_table_cut_short_earns_no_follow_through():
    posed = problem("field.power-table", **GF8)
    found = verdicts(posed, powers="1, a", order="2", is_primitive="no")
    assert found == {"powers": "incorrect", "order": "incorrect", "is_primitive": "incorrect"}


def test_a_table_too_long_to_type_is_not_asked_for():
    posed = problem("field.power-table", q=4096, modulus="x^12+x^6+x^4+x+1")
    assert posed.answers() == {"order": "4095", "is_primitive": "yes"}


def test_the_wrong_conjugates_are_followed():
    posed = problem("field.minimal-polynomial", **GF16, element="a^3")
    found = verdicts(posed, conjugates="a^7, a^14, a^13, a^11", minimal_polynomial="x^4+x^3+1")
    assert found == {"conjugates": "incorrect", "minimal_polynomial": FOLLOWS}


def test_a_wrong_product_is_reduced_correctly():
    posed = problem("field.multiply", **GF16, a="a^3+a^2+1", b="a^2")
    assert verdicts(posed, unreduced="x^5+x^2", product="a") == {"unreduced": "incorrect", "product": FOLLOWS}


def test_euclid_may_run_on_to_zero_and_the_cofactor_may_be_scaled():
    posed = problem("field.inverse", **GF9, element="a+1")
    for cofactor in ("2x", "x"):
        found = verdicts(posed, quotients="x, 2x+2", remainders="2, 0", cofactor=cofactor, inverse="a")
        assert set(found.values()) == {"correct"}


def test_a_prime_field_takes_either_sign_of_cofactor():
    posed = problem("field.inverse", q=101, element=30)
    for cofactor in ("-37", "64"):
        found = verdicts(
            posed, quotients="3 2 1 2 1", remainders="11 8 3 2 1", cofactor=cofactor, inverse="64"
        )
        assert set(found.values()) == {"correct"}


def test_a_wrong_quotient_is_followed_to_the_inverse():
    posed = problem("field.inverse", **GF16, element="a^3+a^2+a+1")
    found = verdicts(posed, quotients="x+1, x^2+x", cofactor="x^3+x+1", inverse="a^3+a+1")
    assert found == {"quotients": "partial", "cofactor": FOLLOWS, "inverse": FOLLOWS}


def test_a_formula_may_be_factored():
    posed = problem("field.multiplier", q=4)
    assert verdicts(posed, formulas="c1 = a0b1 + a1(b0 + b1), c0 = b1a1 + a0b0") == {"formulas": "correct"}


@pytest.mark.parametrize("answer", ["2", "7", "12", "-3", "α^7", "e = 17"])
def test_every_root_is_accepted(answer):
    posed = problem("field.root", **GF16, element="a^6", degree=3)
    assert verdicts(posed, exponent=answer) == {"exponent": "correct"}


@pytest.mark.parametrize(
    ("kind", "given", "cause"),
    [
        ("inverse", GF8 | {"element": 0}, "no inverse"),
        ("root", GF16 | {"element": "a", "degree": 3}, "No power"),
        ("root", IMPRIMITIVE | {"element": "a+1", "degree": 2}, "Give a primitive element"),
        ("subfield", GF16 | {"size": 8}, "no subfield"),
        ("minimal-polynomial", GF16 | {"element": "a", "subfield": 3}, "no subfield"),
        ("cosets", {"q": 2, "n": 10}, "coprime"),
    ],
)
def test_a_problem_that_is_not_valid_is_refused(kind, given, cause):
    with pytest.raises(ProblemError, match=cause):
        problem(f"field.{kind}", **given)


@pytest.mark.parametrize(
    ("kind", "given", "answers"),
    [
        ("multiply", {"a": "a^3+1", "b": "a+1"}, {"unreduced": "x^6", "product": "a^6"}),
        ("minimal-polynomial", {"element": "a^3"}, {"conjugates": "a^3"}),
        ("subfield", {"size": 4}, {"elements": "0, 1"}),
    ],
)
def test_answers_that_take_no_work_earn_nothing(kind, given, answers):
    assert set(verdicts(problem(f"field.{kind}", **GF16, **given), **answers).values()) == {"incorrect"}


def test_the_laws_of_exponents_do_not_replace_euclid():
    posed = problem("field.inverse", **GF16, element="α^2")
    assert verdicts(posed, cofactor="x^13", inverse="α^-2") == {"cofactor": "incorrect", "inverse": "invalid"}
    assert posed.kind.is_trivial()


@pytest.mark.parametrize("cosets", ["{1, 2, 4}", "{0}, {1, 2, 4}"])
def test_the_zero_coset_does_not_change_partial_credit(cosets):
    assert marks(problem("field.cosets", q=2, n=7), cosets=cosets)["cosets"]["credit"] == 0.5


def test_an_element_that_is_its_own_root_is_trivial():
    assert problem("field.root", **GF16, element="α^5", degree=4).kind.is_trivial()
    assert not problem("field.root", **GF16, element="α^7", degree=4).kind.is_trivial()
