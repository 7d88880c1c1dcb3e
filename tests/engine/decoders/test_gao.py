from random import Random

import pytest

from engine.codes.evaluation import EvaluationCode
from engine.codes.word_list import distance
from engine.decoders.gao import gao
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word


@pytest.mark.parametrize(("q", "n", "k"), [(7, 7, 2), (7, 6, 2), (8, 7, 2), (9, 6, 1)])
def test_it_finds_the_codeword_within_t_or_gives_up(q, n, k):
    field, rng = GF(q), Random(q)
    code = EvaluationCode(Word(field, tuple(range(n))), k)
    messages = {Poly(field, divmod(number, q)[::-1]) for number in range(q**k)}
    codewords = {code.encode(message): message for message in messages}
    for errors in list(range(n)) * 6:
        received = rng.choice(sorted(codewords)) + Word.random(field, n, rng, errors)
        near = [message for word, message in codewords.items() if distance(word, received) <= code.t]
        assert gao(code, received).message == (near[0] if near else None)
