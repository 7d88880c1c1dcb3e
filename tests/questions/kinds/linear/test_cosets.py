from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, samples
from tests.questions.sheets import problem, verdicts


def test_against_brute_force():
    for given, key in samples("linear.cosets", n=6, distance=3):
        words = oracle.codewords(given)
        assert int(key["coset_count"]) * len(words) == 3**6
        light = [
            each for each in oracle.kernel([(0,) * 6], 3) if 2 * oracle.weight(each) < oracle.distance(words)
        ]
        assert int(key["guaranteed_leaders"]) == len(light)


def test_mistakes_and_follow_through():
    posed = problem("linear.cosets", q=3, generator="11111")
    assert mistake(posed, coset_count="3") == "codewords counted"
    assert mistake(posed, guaranteed_leaders="16") == "ball counted as if binary"
    assert mistake(posed, guaranteed_leaders="50") == "zero word left out"
    assert verdicts(posed, distance="4", guaranteed_leaders="11")["guaranteed_leaders"] == "follow-through"
