from collections import defaultdict
from itertools import product

import pytest

from engine.fields import GF
from engine.matrix import Matrix
from engine.syndrome_lookup import errors_of_weight
from engine.word import Word


@pytest.mark.parametrize("q", [2, 3, 4])
def test_the_lightest_errors_agree_with_brute_force(q):
    field = GF(q)
    check = Matrix.of(field, [(1, 0, 0, 1, q - 1), (0, 1, 0, 1, 0), (0, 0, 1, 1, 0)])
    cosets = defaultdict(list)
    for symbols in product(range(q), repeat=5):
        cosets[check @ Word(field, symbols)].append(Word(field, symbols))
    for syndrome, words in cosets.items():
        if least := min(word.weight for word in words):
            expected = [word for word in words if word.weight == least]
            assert sorted(errors_of_weight(check, syndrome, least)) == expected
