import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem, verdicts

POSED = problem("linear.equivalent", {"positions": "from-1"}, q=2, generator="1101; 0011")


def test_the_standard_form_spans_the_permuted_code():
    for given, key in samples("linear.equivalent", q=3):
        order, form = oracle.numbers(key["permutation"]), rows(key["standard_generator"])
        assert order != sorted(order)
        assert [row[:3] for row in form] == [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
        assert oracle.span(form, 3) == {tuple(each[j] for j in order) for each in oracle.codewords(given)}


def test_any_valid_permutation_binds_the_matrix():
    assert set(verdicts(POSED, permutation="3412", standard_generator="1011; 0111").values()) == {"correct"}
    assert (
        verdicts(POSED, permutation="1 3 2 4", standard_generator="1001; 0111")["standard_generator"]
        != "correct"
    )
    assert verdicts(POSED, standard_generator="1011; 0111") == {"standard_generator": "correct"}


@pytest.mark.parametrize(("text", "verdict"), [("1 2 3 4", "incorrect"), ("1 3 3 4", "invalid")])
def test_other_permutations(text, verdict):
    assert verdicts(POSED, permutation=text) == {"permutation": verdict}


def test_the_inverse_permutation_is_named():
    posed = problem("linear.equivalent", q=2, generator="0110; 0011")
    assert mistake(posed, permutation="3, 0, 1, 2") == "inverse permutation"


def test_a_long_code_needs_no_permutation_beside_its_standard_form():
    posed = problem("linear.equivalent", q=2, generator="111100000; 000111111")
    assert verdicts(posed, standard_generator="101010101; 010111011") == {"standard_generator": "incorrect"}
    assert verdicts(posed, standard_generator="101000110; 010111011") == {"standard_generator": "correct"}


def test_a_dependent_row_may_stay_as_zeros():
    posed = problem("linear.equivalent", q=2, generator="1101; 0011; 1110")
    assert verdicts(posed, standard_generator="1011; 0101; 0000") == {"standard_generator": "correct"}


def test_a_code_too_long_to_search_is_refused():
    with pytest.raises(ProblemError, match="too many words"):
        problem("linear.equivalent", q=2, generator="; ".join(f"{1 << i:030b}" for i in range(15)))
