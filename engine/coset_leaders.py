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
    column = Matrix.of(field, zip(syndrome.symbols), 1)
    rows = check.beside(column).reduced().rows
    if rows and rows[-1].index(1) == check.width:
        raise ValueError("No word has this syndrome.")
    return Word.sparse(field, check.width, {row.index(1): field(row[-1]) for row in rows})


def lightest(words: Sequence[Word]) -> list[Word]:
    least = min(word.weight for word in words)
    return sorted(word for word in words if word.weight == least)


@lru_cache(maxsize=1024)
def leaders(check: Matrix, syndrome: Word) -> list[Word]:
    """Every leader of one coset. Light errors are tried first, until listing the coset is quicker.

    >>> from engine.fields import GF
    >>> check = Matrix.of(GF(2), [(1, 1, 1, 0), (0, 1, 0, 1)])
    >>> [word.symbols for word in leaders(check, Word(GF(2), (1, 0)))]
    [(0, 0, 1, 0), (1, 0, 0, 0)]
    """
    code = LinearCode.checked_by(check)
    member = coset_member(check, syndrome)
    can_list = code.size * code.n <= MOST_SYMBOLS
    search = ColumnSearch(check, code.size if can_list else MOST_STEPS)
    try:
        return lightest(search.lightest_solutions(syndrome))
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
                reached = syndrome + columns[j] * value
                if reached not in table:
                    table[reached] = error + Word.sparse(field, check.width, {j: value})
                    queue.append((reached, table[reached]))
    return table


def leader_weights(check: Matrix) -> list[int]:
    """How many cosets have a leader of weight 0, 1 and so on, up to the covering radius.

    >>> from engine.fields import GF
    >>> leader_weights(Matrix.of(GF(2), [(1, 1, 0), (1, 0, 1)]))
    [1, 3]
    """
    weights = [error.weight for error in syndrome_table(check).values()]
    return [weights.count(weight) for weight in range(weights[-1] + 1)]
