from collections import Counter

import pytest

from questions.errors import ProblemError
from tests.engine.oracle import every_field, flint_factors, flint_poly
from tests.questions.kinds.field.variants import variants
from tests.questions.sheets import marks, problem, verdicts


@every_field
def test_division_agrees_with_flint(field):
    for kind, key in variants("poly.divide", field):
        expected = divmod(flint_poly(kind.dividend), flint_poly(kind.divisor))
        assert (flint_poly(key("quotient")), flint_poly(key("remainder"))) == expected


@every_field
@pytest.mark.parametrize("shape", ["irreducible", "rootless", "root"])
def test_irreducibility_agrees_with_flint(field, shape):
    for kind, key in variants("poly.irreducible", field, 2, shape=shape):
        theirs = flint_poly(kind.polynomial)
        assert key("is_irreducible") == theirs.is_irreducible() == (shape == "irreducible")
        assert len(key("roots")) == len(theirs.roots()) == (shape == "root")
        assert Counter(key("factors")) == flint_factors(kind.polynomial)


def test_a_linear_polynomial_is_irreducible_despite_its_root():
    answers = problem("poly.irreducible", q=7, polynomial="3x+1").answers()
    assert (answers["roots"], answers["is_irreducible"]) == ("2", "yes")


def test_an_invented_root_does_not_settle_the_question():
    posed = problem("poly.irreducible", q=2, polynomial="x^4+x+1")
    assert set(verdicts(posed, roots="1", is_irreducible="no").values()) == {"incorrect"}


def test_having_no_roots_is_not_enough():
    mark = marks(problem("poly.irreducible", q=2, polynomial="x^4+x^2+1"), is_irreducible="yes")
    assert mark["is_irreducible"]["mistake"] == "no roots taken as enough"


def test_a_division_that_stops_early_is_named_and_followed():
    posed = problem("poly.divide", q=2, dividend="x^5+1", divisor="x^2+x")
    found = marks(posed, quotient="x^3+x^2+x", remainder="x^2+1")
    assert (found["quotient"]["mistake"], found["remainder"]["verdict"]) == (
        "stopped early",
        "follow-through",
    )


def test_a_divisor_taken_as_monic_is_named():
    posed = problem("poly.divide", q=5, dividend="x^2+1", divisor="2x+2")
    assert marks(posed, quotient="x+4")["quotient"]["mistake"] == "leading coefficient ignored"


def test_division_by_zero_is_refused():
    with pytest.raises(ProblemError, match="must not be zero"):
        problem("poly.divide", q=2, dividend="x", divisor="0")


def test_a_guessed_quotient_leaves_no_remainder_to_follow():
    posed = problem("poly.divide", q=2, dividend="x^6+x^3+1", divisor="x^2+x+1")
    assert set(verdicts(posed, quotient="x^4+1", remainder="x^5+x^4+x^3+x^2+x").values()) == {"incorrect"}
