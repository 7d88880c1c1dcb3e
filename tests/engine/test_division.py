from random import Random

from engine.division import euclid, long_division
from tests.engine.oracle import binary, every_field, flint_poly, random_poly


@every_field
def test_each_row_of_a_long_division_cancels_the_top_term(field):
    rng = Random(field.q)
    for _ in range(15):
        dividend, divisor = (random_poly(field, rng.randrange(limit), rng) for limit in (12, 5))
        division = long_division(dividend, divisor)
        left, by = flint_poly(dividend), flint_poly(divisor)
        assert (flint_poly(division.quotient), flint_poly(division.remainder)) == divmod(left, by)
        for row in division.rows:
            assert row.term.weight == 1
            assert flint_poly(row.subtracted) == flint_poly(row.term) * by
            assert row.left.degree < left.degree()
            left -= flint_poly(row.subtracted)
            assert flint_poly(row.left) == left
        assert left == flint_poly(division.remainder)


@every_field
def test_euclid_keeps_its_cofactors_and_stops_at_the_first_small_remainder(field):
    rng = Random(field.q)
    for below in (1, 2, 3):
        a, b = random_poly(field, 8, rng), random_poly(field, 6, rng)
        rows = euclid(a, b, below)
        x, y = flint_poly(a), flint_poly(b)
        for row in rows:
            assert (flint_poly(row.quotient), flint_poly(row.remainder)) == divmod(x, y)
            assert flint_poly(row.cofactor * b) % flint_poly(a) == x % y
            x, y = y, x % y
        assert [row.remainder.degree < below for row in rows] == [False] * (len(rows) - 1) + [True]


def test_euclid_replays_a_course_example():
    rows = euclid(binary(4, 1, 0), binary(3, 2, 1, 0))
    assert [row.quotient for row in rows] == [binary(1, 0), binary(2, 1, 0)]
    assert [row.remainder for row in rows] == [binary(1), binary(0)]
    assert rows[-1].cofactor == binary(3)
