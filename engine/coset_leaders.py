"""Coset leaders: the words of least weight with a given syndrome, found without listing the space."""

from collections.abc import Sequence
from functools import lru_cache

from engine.codes.linear import LinearCode
from engine.column_search import MOST_STEPS, ColumnSearch, SearchTooLong
from engine.enumeration import MOST_SYMBOLS
from engine.matrix import Matrix
from engine.word import Word

MOST_COSETS = 4096


def coset_member(check: Matrix, syndrome: Word) -> Word:
    """Some word with this syndrome."""
    field = check.field
    rows = check.beside(Matrix.of(field, zip(syndrome.symbols), 1)).reduced().rows
    if rows and rows[-1].index(1) == check.width:
        raise ValueError("No word has this syndrome.")
    return Word.sparse(field, check.width, {row.index(1): field(row[-1]) for row in rows})


def lightest(words: Sequence[Word]) -> list[Word]:
    least = min(word.weight for word in words)
    return sorted(word for word in words if word.weight == least)


@lru_cache(maxsize=1024)
def leaders(check: Matrix, syndrome: Word) -> list[Word]:
    """Every leader of one coset. Light errors are tried first, until listing the coset is quicker."""
    code, member = LinearCode.checked_by(check), coset_member(check, syndrome)
    can_list = code.size * code.n <= MOST_SYMBOLS
    try:
        return lightest(
            ColumnSearch(check, code.size if can_list else MOST_STEPS).lightest_solutions(syndrome)
        )
    except SearchTooLong:
        if not can_list:
            raise
        return lightest(code.coset(member))


def leader(check: Matrix, syndrome: Word) -> Word:
    return leaders(check, syndrome)[0]


@lru_cache(maxsize=64)
def syndrome_table(check: Matrix) -> dict[Word, Word]:
    """A leader for every syndrome, lightest first. Each is a lighter leader with one more error."""
    field, count = check.field, check.field.q**check.rank
    if count > MOST_COSETS:
        raise ValueError(f"A syndrome table may have {MOST_COSETS} rows, and this one would have more.")
    table = {Word.zero(field, check.height): Word.zero(field, check.width)}
    queue, columns = list(table.items()), check.columns
    for syndrome, error in queue:
        # A coset's first leader in this order extends another coset's first, at a later place.
        for j in range(max(error.support, default=-1) + 1, check.width):
            for value in field.elements[1:]:
                if len(table) == count:
                    return table
                if (reached := syndrome + columns[j] * value) not in table:
                    table[reached] = error + Word.sparse(field, check.width, {j: value})
                    queue.append((reached, table[reached]))
    return table


def leader_weights(check: Matrix) -> list[int]:
    """How many cosets have a leader of weight 0, 1 and so on, up to the covering radius."""
    weights = [error.weight for error in syndrome_table(check).values()]
    return [weights.count(weight) for weight in range(weights[-1] + 1)]
