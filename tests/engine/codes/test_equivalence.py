from itertools import permutations, product
from random import Random

import pytest

from engine.codes.equivalence import order_leading_to
from engine.codes.linear import LinearCode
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
