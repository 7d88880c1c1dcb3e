from itertools import product
from random import Random

import pytest

from engine.codes.evaluation import EvaluationCode
from engine.decoders.berlekamp_welch import berlekamp_welch, numerator_for
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word


@pytest.mark.parametrize(("q", "n", "k"), [(7, 7, 2), (7, 6, 2), (8, 7, 2), (9, 5, 2), (5, 3, 2), (4, 4, 1)])
def test_any_word_decodes_as_brute_force_says(q, n, k):
    field, rng = GF(q), Random(q)
    code = EvaluationCode(Word(field, tuple(range(n))), k)
    codewords = {Poly(field, each): code.encode(Poly(field, each)) for each in product(range(q), repeat=k)}
    for weight in list(range(n)) * 6:
        received = rng.choice(list(codewords.values())) + Word.random(field, n, rng, weight)
        near = next(
            (message for message, word in codewords.items() if (received - word).weight <= code.t), None
        )
        found = berlekamp_welch(code, received)
        assert found.message == near
        if near is not None:
            assert numerator_for(code, received, found.locator) == near * found.locator


def test_repeated_points_are_refused():
    with pytest.raises(ValueError, match="different"):
        EvaluationCode(Word(GF(5), (1, 2, 1)), 1)


@pytest.mark.parametrize(("q", "errors"), [(23, 0), (23, 4), (23, 8), (27, 7), (32, 12)])
def test_a_long_code_s_shortcut_gives_the_reduced_system_itself(q, errors):
    field, rng = GF(q), Random(errors)
    code = EvaluationCode(Word(field, tuple(range(22))), 7)
    message = Word.random(field, 7, rng).poly
    solved = berlekamp_welch(code, code.encode(message) + Word.random(field, 22, rng, errors))
    assert solved.reduced == solved.equations.reduced()
    assert solved.message == (message if errors <= 7 else None)
