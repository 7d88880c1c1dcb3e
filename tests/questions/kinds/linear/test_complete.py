import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, samples, typed
from tests.questions.sheets import problem


def test_one_codeword_fits_with_n_minus_k_erasures():
    for given, key in samples("linear.complete", n=5, k=2):
        fitting = [
            each
            for each in map(typed, oracle.codewords(given))
            if all(a in (b, "?") for a, b in zip(given["word"], each, strict=True))
        ]
        assert given["word"].count("?") == 3
        assert fitting == [key["codeword"]]


def test_mistakes():
    posed = problem("linear.complete", q=5, check="1111; 1234", word="12??")
    assert mistake(posed, codeword="1221") == "lost minus sign"
    assert mistake(posed, codeword="1310") == "known symbols changed"


@pytest.mark.parametrize(("erased", "cause"), [("1???", "do not decide"), ("111?", "No codeword")])
def test_refusals(erased, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("linear.complete", q=5, check="1111; 1234", word=erased)
