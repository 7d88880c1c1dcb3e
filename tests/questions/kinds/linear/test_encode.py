from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples, word
from tests.questions.sheets import problem


def test_against_integer_arithmetic():
    for given, key in samples("linear.encode", q=7):
        columns = list(zip(*rows(given["generator"]), strict=True))
        assert word(key["codeword"]) == oracle.times(columns, word(given["message"]), 7)


def test_gf4_is_not_the_integers_modulo_4():
    posed = problem("linear.encode", {"elements": "integer"}, q=4, generator="1 0 2; 0 1 1", message="2 3")
    assert posed.answers() == {"codeword": "2, 3, 0"}
    assert mistake(posed, codeword="2 3 3") == "integer arithmetic"
    assert mistake(posed, codeword="3 2 3") == "message reversed"
