import pytest

from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize("matrix", ["generator", "check"])
@pytest.mark.parametrize("form", ["shuffled", "dependent"])
def test_the_generator_spans_the_code_and_the_checks_define_it(matrix, form):
    for given, key in samples("linear.matrices", q=3, n=5, k=2, matrix=matrix, form=form):
        words = oracle.codewords(given)
        assert len(rows(key["standard_generator"])) == 2
        assert oracle.span(rows(key["standard_generator"]), 3) == words
        assert matrix == "check" or oracle.kernel(rows(key["check_matrix"]), 3) == words


def test_pivots_need_not_come_first_and_zero_rows_may_stay():
    posed = problem("linear.matrices", q=2, generator="01101; 01110; 00011")
    answers = {"standard_generator": "01101; 00011; 00000", "check_matrix": "10000; 01100; 01011; 11100"}
    assert set(verdicts(posed, **answers).values()) == {"correct"}


def test_column_vectors_transpose_both_matrices():
    posed = problem("linear.matrices", {"vectors": "columns"}, q=3, generator="11; 01; 21")
    assert posed.answers() == {"standard_generator": "10; 01; 22", "check_matrix": "1; 1; 1"}
    assert verdicts(posed, check_matrix="111") == {"check_matrix": "invalid"}


def test_the_check_matrix_follows_a_wrong_generator():
    posed = problem("linear.matrices", q=5, generator="1112; 0134")
    assert verdicts(posed, standard_generator="1032; 0134", check_matrix="2210; 3101") == {
        "standard_generator": "partial",
        "check_matrix": "follow-through",
    }


def test_mistakes():
    assert (
        mistake(problem("linear.matrices", q=5, generator="1112; 0134"), standard_generator="1112; 0134")
        == "not fully reduced"
    )
    posed = problem("linear.matrices", q=5, check="1210; 3401")
    assert mistake(posed, standard_generator="1013; 0124") == "lost minus sign"
    assert mistake(posed, standard_generator="1031; 0142") == "dual code"
