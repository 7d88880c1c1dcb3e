from collections import defaultdict

import pytest

from engine import coset_leaders
from engine.codes import golay
from engine.column_search import ColumnSearch
from tests.engine.small_codes import matrix, small_checks, space, word


def leaders_by_brute_force(check):
    cosets = defaultdict(list)
    for each in sorted(space(check.field, check.width), key=lambda each: each.weight):
        cosets[check @ each].append(each)
    return {s: [each for each in coset if each.weight == coset[0].weight] for s, coset in cosets.items()}


def test_every_method_finds_a_lightest_word():
    for check in small_checks():
        expected, table = leaders_by_brute_force(check), coset_leaders.syndrome_table(check)
        assert table.keys() == expected.keys()
        assert all(table[syndrome] in leaders for syndrome, leaders in expected.items())
        for syndrome, leaders in list(expected.items())[::7]:
            assert coset_leaders.leaders(check, syndrome) == sorted(leaders)
            assert sorted(ColumnSearch(check).lightest_solutions(syndrome)) == sorted(leaders)


def test_dependent_rows_leave_some_syndromes_unreached():
    with pytest.raises(ValueError, match="No word has this syndrome"):
        coset_leaders.leaders(matrix(2, "110 110"), word(2, "10"))


def test_the_golay_code_has_its_published_coset_weights():
    assert coset_leaders.leader_weights(golay.GENERATOR) == [1, 24, 276, 2024, 1771]
