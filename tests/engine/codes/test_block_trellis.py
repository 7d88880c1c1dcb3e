from random import Random

import pytest

from engine.codes.block_trellis import is_minimal_span, minimal_span_form, sections, state_profile
from engine.codes.linear import LinearCode
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word


@pytest.mark.parametrize(("q", "n", "k"), [(2, 8, 4), (2, 6, 5), (2, 7, 1), (3, 6, 3), (4, 5, 2)])
def test_the_paths_are_the_codewords_and_the_states_are_forney_s(q, n, k):
    rng = Random(n)
    for _ in range(5):
        generator = Matrix.of(GF(q), [Word.random(GF(q), n, rng).symbols for _ in range(k)])
        code, form = LinearCode.generated_by(generator), minimal_span_form(generator)
        words = [word.symbols for word in code.codewords]
        assert is_minimal_span(form) and form.reduced() == code.generator
        for cut, states in enumerate(state_profile(generator)):
            past, future = (
                sum(not any(word[cut:]) for word in words),
                sum(not any(word[:cut]) for word in words),
            )
            assert states * past * future == code.size
        paths = [((), ())]
        for section in sections(generator):
            paths = [
                ((*path, b.symbol), b.after) for path, state in paths for b in section if b.before == state
            ]
        assert sorted(path for path, _ in paths) == sorted(words)
