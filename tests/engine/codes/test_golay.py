from random import Random

from engine.codes import golay
from engine.codes.linear import LinearCode
from engine.fields import GF
from engine.word import Word


def test_the_code_is_self_dual_with_the_published_weights():
    code = LinearCode.generated_by(golay.GENERATOR)
    assert code.dual == code
    assert golay.B.transposed() == golay.B
    assert {i: a for i, a in enumerate(code.weights) if a} == {0: 1, 8: 759, 12: 2576, 16: 759, 24: 1}


def test_three_errors_are_corrected_and_four_detected():
    rng = Random(1)
    for weight in [0, 1, 2, 3, 4] * 60:
        error = Word.random(GF(2), 24, rng, weight)
        syndrome = golay.GENERATOR @ error
        assert golay.error(syndrome, syndrome @ golay.B) == (error if weight < 4 else None)


def test_a_b_that_is_not_symmetric_decodes_too():
    rng = Random(0)
    b = golay.B.with_columns(rng.sample(range(12), 12))
    generator = golay.generator(b)
    assert b != b.transposed()
    for weight in [0, 1, 2, 3, 4] * 20:
        error = Word.random(GF(2), 24, rng, weight)
        syndrome = generator @ (Word.random(GF(2), 12, rng) @ generator + error)
        assert golay.error(syndrome, syndrome @ b, b) == (error if weight < 4 else None)
