"""Finding the permutation of a code's positions that leads to a given standard form."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, groupby
from math import comb
from operator import attrgetter

from engine.codes.linear import LinearCode
from engine.matrix import Matrix
from engine.meter import Meter, allowance, unmetered
from engine.word import Word

_MOST_ENTRIES = 2_000_000
_MOST_SYMBOLS = 2**19
_LONGEST = 64
_MOST_MATCHING = 20_000_000
Row = tuple[int, ...]


def can_search(code: LinearCode) -> bool:
    """The search lists the code or its dual, or else reduces the generator for every set of k positions."""
    return _can_list(code) or comb(code.n, code.k) * code.k * code.n <= _MOST_ENTRIES


def _can_list(code: LinearCode) -> bool:
    words = code.field.q ** min(code.k, code.n - code.k)
    return bool(code.n <= _LONGEST and words * code.n * code.field.q <= _MOST_SYMBOLS)


def order_leading_to(code: LinearCode, form: Matrix) -> tuple[int, ...] | None:
    """An order of the positions in which the code's reduced generator is this (I | A), if there is one.

    >>> from engine.fields import GF
    >>> code = LinearCode.generated_by(Matrix.of(GF(2), [(1, 1, 0), (0, 0, 1)]))
    >>> order_leading_to(code, Matrix.of(GF(2), [(1, 0, 1), (0, 1, 0)]))
    (0, 2, 1)
    """
    n, k = code.n, code.k
    if not k or form.with_columns(range(k)) != Matrix.identity(code.field, k):
        return None
    if code.is_countable and code.weights != LinearCode(form).weights:
        return None
    if _can_list(code):
        return permutation_between(code, LinearCode(form), allowance(_MOST_MATCHING))
    wanted = [row[k:] for row in form.rows]
    for front in combinations(range(n), k):
        back = [j for j in range(n) if j not in front]
        reduced = code.generator.with_columns([*front, *back]).reduced().rows
        rows = {j: row[k:] for j, row in zip(front, reduced, strict=True)}
        if reduced[-1][k - 1] and (order := _row_order(rows, wanted, ())):
            columns = dict(zip(back, _columns([rows[j] for j in order]), strict=True))
            return (*order, *(_take(columns, column) for column in _columns(wanted)))
    return None


def permutation_between(
    code: LinearCode, target: LinearCode, meter: Meter = unmetered
) -> tuple[int, ...] | None:
    """An order of a code's positions that gives the target.

    A permutation takes light words to light words. So match the positions one at a time, and sort each code's
    light words into classes by their symbols so far: matching classes must stay the same size.
    """
    if 2 * code.k > code.n:
        code, target = code.dual, target.dual
    ours, theirs = _Partition.of(code), _Partition.of(target)
    if ours.classes != theirs.classes:
        return None
    matching = _match(ours, theirs, meter)
    return None if matching is None else tuple(matching[j] for j in range(code.n))


@dataclass(frozen=True)
class _Partition:
    """A set of words is a number, with a bit for each word."""

    classes: list[int]
    # For each position not yet matched, the words that have each symbol there.
    columns: dict[int, tuple[int, ...]]

    @classmethod
    def of(cls, code: LinearCode) -> "_Partition":
        words = _light_words(code)
        columns = {}
        for j in range(code.n):
            masks = [0] * code.field.q
            for index, word in enumerate(words):
                masks[word.symbols[j]] |= 1 << index
            columns[j] = tuple(masks)
        by_weight: Counter[int] = Counter()
        for index, word in enumerate(words):
            by_weight[word.weight] |= 1 << index
        return cls(list(by_weight.values()), columns)

    def profiles(self) -> dict[Row, list[int]]:
        """The positions, grouped by how their symbols fall in each class."""
        groups = defaultdict(list)
        for j, masks in self.columns.items():
            profile = [(words & mask).bit_count() for words in self.classes for mask in masks[1:]]
            groups[tuple(profile)].append(j)
        return groups

    def split_by(self, position: int) -> "_Partition":
        parts = [words & mask for words in self.classes for mask in self.columns[position]]
        columns = {j: masks for j, masks in self.columns.items() if j != position}
        return _Partition([words for words in parts if words], columns)


def _light_words(code: LinearCode) -> list[Word]:
    """All the words up to the least weight at which they span the code, lightest first."""
    words: list[Word] = []
    basis = Matrix(code.field, (), code.n)
    for _, group in groupby(sorted(code.codewords, key=attrgetter("weight")), attrgetter("weight")):
        if basis.height == code.k:
            break
        added = list(group)
        words += added
        basis = Matrix.of(code.field, [*basis.rows, *(word.symbols for word in added)]).reduced()
    return words


def _match(ours: _Partition, theirs: _Partition, meter: Meter) -> dict[int, int] | None:
    """Our position for each of theirs."""
    if not theirs.columns:
        return {}
    meter(3 * len(ours.classes) * sum(map(len, ours.columns.values())))
    our_groups, their_groups = ours.profiles(), theirs.profiles()
    if any(len(our_groups[profile]) != len(places) for profile, places in their_groups.items()):
        return None
    rarest = min(their_groups, key=lambda profile: len(their_groups[profile]))
    place = their_groups[rarest][0]
    # Of equal columns, only one need be tried.
    candidates = {ours.columns[j]: j for j in reversed(our_groups[rarest])}
    for j in sorted(candidates.values()):
        rest = _match(ours.split_by(j), theirs.split_by(place), meter)
        if rest is not None:
            return {place: j} | rest
    return None


def _row_order(rows: Mapping[int, Row], wanted: Sequence[Row], placed: Row) -> Row | None:
    """Extend an order of the rows, for as long as it shows the wanted columns in some order."""
    if sorted(_columns([rows[j] for j in placed])) != sorted(_columns(wanted[: len(placed)])):
        return None
    if len(placed) == len(wanted):
        return placed
    # Of equal rows, only one need be tried.
    unplaced = {row: j for j, row in rows.items() if j not in placed}
    return next(filter(None, (_row_order(rows, wanted, (*placed, j)) for j in unplaced.values())), None)


def _columns(rows: Sequence[Row]) -> list[Row]:
    return list(zip(*rows, strict=True))


def _take(columns: dict[int, Row], column: Row) -> int:
    position = next(j for j, each in columns.items() if each == column)
    del columns[position]
    return position
