from itertools import combinations
from random import Random

import pytest

from engine.codes.word_list import distance
from engine.fields import GF
from engine.word import Word
from questions.answers import UNDECODABLE
from questions.composed.errors import Fault
from tests.questions.composed.functions.helpers import evaluate


@pytest.mark.parametrize(
    "source",
    [
        "hamming_code(GF(3), 2)",
        "repetition_code(GF(2), 8)",
        "extended(hamming_code(GF(2), 3))",
        "code(generator=identity(GF(2), 3))",
        "random_code(GF(4), 7, 3, distance=3)",
        'code(words=words(GF(2), "00000, 10011, 11100, 01111, 00111"))',
        "cyclic_code(7, rs_generator(alpha(GF(8))^3, 6, first=2))",
        "polynomial_code(5, rs_generator(alpha(GF(7)), 4, first=0))",
        "cyclic_code(8, from_roots([alpha(GF(9))^j for j in [0, 1, 2, 4, 5, 6]]))",
    ],
)
def test_distance_nearest_and_decode_agree_with_brute_force(source):
    code, rng = evaluate(source), Random(0)
    words = code.held.codewords
    least = min(distance(*pair) for pair in combinations(words, 2))
    assert evaluate("distance(C)", C=code) == least
    for errors in list(range(code.n + 1)) * 3:
        received = rng.choice(words) + Word.random(code.field, code.n, rng, errors)
        closest = min(distance(word, received) for word in words)
        nearest = {word for word in words if distance(word, received) == closest}
        assert evaluate("nearest(C, r)", C=code, r=received) == nearest
        expected = min(nearest) if 2 * closest < least else UNDECODABLE
        assert evaluate("decode(C, r)", C=code, r=received) == expected


def test_a_code_too_large_to_list_or_tabulate_is_searched():
    code = evaluate("evaluation_code(word(GF(64), range(10)), 4)")
    sent = evaluate("random_codeword(C)", C=code)
    assert evaluate("decode(C, c + random_word(GF(64), 10, weight=3))", C=code, c=sent) == sent


@pytest.mark.parametrize(
    ("cosets", "least"), [("1, 3, 5", 7), ("1, 3, 15", 5), ("1, 3, 5, 7", 11), ("0, 1, 3, 5", 8)]
)
def test_a_thousand_words_of_a_cyclic_code_of_length_31_fit_an_ordinary_budget(cosets, least):
    code = evaluate(f"cyclic_code(31, product(minimal_polynomial(alpha(GF(32))^j) for j in [{cosets}]))")
    rng = Random(0)
    sent = [Word.random(GF(2), code.linear.k, rng) @ code.linear.generator for _ in range(1000)]
    received = tuple(word + Word.random(GF(2), 31, rng, rng.randint(0, (least - 1) // 2)) for word in sent)
    assert evaluate("[decode(C, r) for r in R]", C=code, R=received) == tuple(sent)


@pytest.mark.parametrize(
    "source",
    [
        "all_words(GF(256), 30)",
        "codewords(hamming_code(GF(2), 6))",
        "weight_distribution(code(generator=random_matrix(GF(3), 30, 60)))",
        "rank(random_matrix(GF(3), 600, 600))",
        "subsets(range(1000), 500)",
        "range(10^30)",
        "factors(random_poly(GF(256), 1000))",
        'is_primitive(poly(GF(2), "x^127+x+1"))',
        "syndrome_table(random_matrix(GF(2), 40, 80))",
        "irreducibles(GF(16), 12)",
        "prime_factors(2^127 - 1)",
    ],
)
def test_what_is_too_large_is_refused_before_it_is_done(source):
    with pytest.raises(Fault, match=r"too (large|much)"):
        evaluate(source)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ('code(words=words(GF(2), "01; 011"))', "different lengths"),
        ('dimension(code(words=words(GF(2), "01, 11")))', "needs a linear code"),
        ('decode(hamming_code(GF(2), 3), word(GF(2), "101"))', "3 symbols, where 7"),
        ('decode(hamming_code(GF(2), 2), word(GF(3), "101"))', "mixes"),
        ('cyclic_code(8, poly(GF(2), "x^3+x+1"))', "does not divide"),
        ('GF(16, "x^4+1")', "reducible"),
        ("entropy([1/2, 1/3])", "add up to 1"),
        ("random_code(GF(2), 6, 3, distance=4)", "was found"),
        ("code()", "just one of"),
    ],
)
def test_a_refusal_names_its_cause(source, cause):
    with pytest.raises(Fault, match=cause):
        evaluate(source)


def test_one_row_and_one_column_are_matrices():
    assert evaluate('matrix(GF(2), "1; 0; 1", 1) == transpose(matrix(GF(2), "101", 3))')
