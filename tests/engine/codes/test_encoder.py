from graphlib import CycleError, TopologicalSorter
from itertools import product
from random import Random

import pytest

from engine.codes.encoder import Encoder
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word

ONE = Poly(GF(2), [1])


def octal(digits):
    return Poly(GF(2), map(int, f"{int(digits, 8):b}"))


@pytest.mark.parametrize(
    ("generators", "distance"),
    [("5 7", 5), ("15 17", 6), ("23 35", 7), ("53 75", 8), ("133 171", 10), ("5 7 7", 8), ("13 15 17", 10)],
)
def test_the_published_free_distances(generators, distance):
    assert Encoder(tuple(map(octal, generators.split())), ONE).free_distance == distance


def test_catastrophic_means_a_silent_loop_in_the_state_diagram():
    polynomials = [Poly(GF(2), bits) for bits in product((0, 1), repeat=4) if any(bits)]
    for generators in product(polynomials[::2], polynomials):
        encoder = Encoder(generators, ONE)
        silent = TopologicalSorter()
        for move in encoder.transitions:
            if not any(move.output) and (any(move.state) or move.bit):
                silent.add(move.following, move.state)
        try:
            silent.prepare()
        except CycleError:
            assert encoder.is_catastrophic
        else:
            assert not encoder.is_catastrophic


def test_a_terminated_output_times_the_feedback_is_the_input_times_the_generator():
    rng = Random(0)
    feedback, forward = octal("13"), octal("15")
    for _ in range(20):
        moves = Encoder((feedback, forward), feedback).run(Word.random(GF(2), 9, rng).symbols, terminate=True)
        inputs, copy, parity = (
            Poly(GF(2), bits) for bits in zip(*((m.bit, *m.output) for m in moves), strict=True)
        )
        assert not any(moves[-1].following)
        assert copy == inputs
        assert parity * feedback == inputs * forward
