from itertools import permutations, product
from random import Random

import pytest

from engine.codes import golay
from engine.codes.equivalence import can_search, order_leading_to, permutation_between
from engine.codes.linear import LinearCode
from engine.codes.random_codes import random_code, shuffled
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word


@pytest.mark.parametrize(("q", "n", "k"), [(2, 5, 2), (2, 5, 3), (3, 4, 2), (4, 3, 1), (2, 3, 3)])
def test_an_order_is_found_for_just_the_forms_that_some_permutation_gives(q, n, k):
    field, rng = GF(q), Random(n)
    identity = Matrix.identity(field, k)
    for _ in range(3):
        rest = Matrix.of(field, (Word.random(field, n - k, rng).symbols for _ in range(k)), n - k)
        code = LinearCode.generated_by(rest.beside(identity))
        reached = {code.generator.with_columns(order).reduced() for order in permutations(range(n))}
        for rows in product(product(range(q), repeat=n - k), repeat=k):
            form = identity.beside(Matrix.of(field, rows, n - k))
            order = order_leading_to(code, form)
            assert (order is not None) == (form in reached)
            assert order is None or code.generator.with_columns(order).reduced() == form


@pytest.mark.parametrize("name", ["golay", "random", "ternary", "large field"])
def test_an_order_is_found_in_a_long_code(name):
    rng = Random(1)
    code = {
        "golay": lambda: LinearCode(golay.GENERATOR),
        "random": lambda: random_code(GF(2), 24, 12, 3, rng),
        "ternary": lambda: random_code(GF(3), 20, 14, 3, rng),
        "large field": lambda: random_code(GF(256), 7, 3, 4, rng),
    }[name]()
    assert can_search(code)
    form = shuffled(code.generator, rng).reduced()
    while form.pivots() != list(range(code.k)):
        form = shuffled(code.generator, rng).reduced()
    assert code.generator.with_columns(order_leading_to(code, form)).reduced() == form


def test_codes_with_the_same_weights_need_not_be_equivalent():
    """The two doubly even self-dual codes of length 16: e8 + e8, and d16."""
    e8 = ["11110000", "00111100", "00001111", "01010101"]
    twice = [row + "0" * 8 for row in e8] + ["0" * 8 + row for row in e8]
    d16 = [("00" * i + "1111").ljust(16, "0") for i in range(7)] + ["01" * 8]
    first, second = (
        LinearCode.generated_by(Matrix.of(GF(2), [map(int, row) for row in rows])) for rows in (twice, d16)
    )
    assert first.weights == second.weights
    assert permutation_between(first, second) is None
