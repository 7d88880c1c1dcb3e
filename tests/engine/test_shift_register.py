from random import Random

import pytest

from engine.fields import GF
from engine.shift_register import register_states
from engine.word import Word
from tests.engine.oracle import flint_poly, from_flint, random_poly


@pytest.mark.parametrize("q", [2, 5, 8])
@pytest.mark.parametrize("premultiplied", [True, False])
def test_the_register_holds_the_remainder_of_what_has_entered(q, premultiplied):
    field, rng = GF(q), Random(q)
    divisor, word = random_poly(field, 4, rng), Word.random(field, 9, rng)
    for clock, state in enumerate(register_states(divisor, word, premultiplied), start=1):
        entered = word.part(9 - clock).poly.shifted(4 * premultiplied)
        assert state.poly == from_flint(field, flint_poly(entered) % flint_poly(divisor))
