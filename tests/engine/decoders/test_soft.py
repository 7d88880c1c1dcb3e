from math import exp, log
from random import Random

import pytest

from engine.codes.linear import LinearCode
from engine.decoders.soft import box_plus, correlation, min_sum, propagate
from engine.fields import GF
from engine.matrix import Matrix

TREE = Matrix.of(GF(2), [(1, 1, 1, 0, 0, 0, 0), (0, 0, 1, 1, 1, 0, 0), (0, 0, 0, 0, 1, 1, 1)])


@pytest.mark.parametrize(("rule", "gather"), [(box_plus, sum), (min_sum, max)])
def test_on_a_tree_propagation_gives_the_exact_ratios(rule, gather):
    rng = Random(0)
    ratios = [rng.uniform(-3, 3) for _ in range(7)]
    chances = {word: exp(correlation(word, ratios) / 2) for word in LinearCode.checked_by(TREE).codewords}
    for place, total in enumerate(propagate(TREE, ratios, 3, rule)):
        zero, one = (gather(p for word, p in chances.items() if word.symbols[place] == bit) for bit in (0, 1))
        assert total == pytest.approx(log(zero / one))


def test_very_sure_bits_do_not_overflow():
    assert box_plus([80, -90]) == pytest.approx(-80, abs=0.001)
