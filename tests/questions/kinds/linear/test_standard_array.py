import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, samples, word
from tests.questions.sheets import marks, problem, verdicts

ARRAY = problem("linear.standard-array", q=2, generator="1011; 0101")
ROWS = ["0000 1011 0101 1110", "1000 0011 1101 0110", "0100 1111 0001 1010", "0010 1001 0111 1100"]


def test_the_array_holds_each_word_once_under_a_lightest_leader():
    for given, key in samples("linear.standard-array", q=3, n=4):
        array = [[word(each) for each in line.split()] for line in key["table"].split(";")]
        assert len({each for row in array for each in row}) == 3**4
        assert set(array[0]) == oracle.codewords(given)
        assert all(oracle.weight(row[0]) == min(map(oracle.weight, row)) for row in array)
        farthest = max(
            min(oracle.weight(oracle.minus(row[-1], each, 3)) for each in array[0]) for row in array
        )
        assert int(key["covering_radius"]) == farthest


@pytest.mark.parametrize(
    ("lines", "credit", "named"),
    [
        (ROWS, 1, None),
        ([ROWS[0], ROWS[3], "0001 | 1010, 0100, 1111", ROWS[1]], 1, None),
        (ROWS[:3], 0.75, None),
        ([*ROWS[:3], "0010 0111 1100 1001"], 0.875, None),
        ([*ROWS[:3], "1001 0010 1100 0111"], 0.875, "not a leader"),
        ([*ROWS, "0001 1010 0100 1111"], 0.75, "coset repeated"),
        (["0000 0000 0000 0000"] * 4, 0, None),
    ],
)
def test_any_leaders_and_order_will_do_and_rows_earn_their_share(lines, credit, named):
    mark = marks(ARRAY, table="\n".join(lines))["table"]
    assert (mark["credit"], mark["mistake"]) == (credit, named)


def test_a_syndrome_table_may_have_its_columns_either_way_round():
    posed = problem("linear.standard-array", q=2, check="1010; 1101", layout="syndromes")
    for text in ["0000 00; 1000 11; 0001 01; 0010 10", "00 → 0000\n01 → 0100\n10 → 0010\n11 → 1000"]:
        assert verdicts(posed, table=text) == {"table": "correct"}
    assert verdicts(posed, table="0000; 1000") == {"table": "invalid"}
    assert mistake(posed, covering_radius="0") == "packing radius"


def test_an_array_too_large_to_type_is_refused():
    with pytest.raises(ProblemError, match="too many to type"):
        problem("linear.standard-array", q=2, generator="1" * 12)
