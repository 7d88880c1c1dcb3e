from fractions import Fraction
from functools import reduce
from itertools import product

import numpy as np

from engine.codes import polar

GENERATOR = reduce(np.kron, [np.array([[1, 0], [1, 1]])] * 3)
INPUTS = np.array(list(product((0, 1), repeat=8)))
CODEWORDS = INPUTS @ GENERATOR % 2


def test_the_transform_is_the_kronecker_power():
    assert [polar.transform(bits) for bits in INPUTS.tolist()] == CODEWORDS.tolist()


def test_an_input_is_erased_just_when_the_word_and_the_earlier_inputs_leave_it_open():
    sent, erasure = INPUTS[0b10110101], Fraction(3, 10)
    word = sent @ GENERATOR % 2
    chances = [0] * 8
    for kept in INPUTS.astype(bool):
        received = [int(bit) if is_kept else None for bit, is_kept in zip(word, kept, strict=True)]
        fitting = INPUTS[(CODEWORDS[:, kept] == word[kept]).all(axis=1)]
        for place in range(8):
            is_open = len(set(fitting[:, place])) > 1
            assert polar.descent(received, sent[:place].tolist())[-1] == [None if is_open else sent[place]]
            chances[place] += is_open * erasure ** int((~kept).sum()) * (1 - erasure) ** int(kept.sum())
            fitting = fitting[fitting[:, place] == sent[place]]
    assert polar.erasure_levels(erasure, 3)[-1] == chances
