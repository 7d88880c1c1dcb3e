"""Random linear codes, and random bases for them."""

from random import Random

from engine.codes.linear import LinearCode
from engine.column_search import ColumnSearch
from engine.field import Field
from engine.matrix import Matrix
from engine.meter import Meter, unmetered
from engine.word import Word

_TRIES = 40


class NotFound(ValueError):
    """Another try may do better."""


def random_code(
    field: Field, n: int, k: int, distance: int, rng: Random, meter: Meter = unmetered
) -> LinearCode:
    """A code with a generator (I | A) and at least this distance, by Varshamov's construction.

    Each new column of the check matrix avoids the span of any `distance` - 2 earlier ones. That can
    fail by bad luck, as well as where there is no such code.

    >>> from engine.fields import GF
    >>> random_code(GF(2), 7, 4, 3, Random(0)).distance
    3
    """
    if not 0 <= k <= n:
        raise ValueError(f"A code of length {n} cannot have dimension {k}.")
    if k and distance > n - k + 1:
        raise ValueError(f"No [{n}, {k}] code has distance {distance}.")
    columns = list(Matrix.identity(field, n - k).rows)
    for made in range(k):
        # The last column uses each check symbol that the others have not, so that none is always zero.
        unused = []
        if made == k - 1:
            unused = [i for i in range(n - k) if not any(each[i] for each in columns[:made])]
        search = ColumnSearch(Matrix.of(field, columns, n - k).transposed())
        for _ in range(_TRIES):
            column = _heavy_word(field, n - k, distance - 1, unused, rng)
            steps = search.steps_left
            is_spanned = distance >= 2 and search.reaches(column, distance - 2)
            meter((steps - search.steps_left) * (20 + n - k))
            if not is_spanned:
                break
        else:
            raise NotFound(f"No [{n}, {k}] code of distance {distance} was found. Try a greater length.")
        columns.insert(0, column.symbols)
    return LinearCode.checked_by(Matrix.of(field, columns, n - k).transposed())


def _heavy_word(field: Field, length: int, least: int, places: list[int], rng: Random) -> Word:
    word = Word.random(field, length, rng)
    if word.weight < least:
        word = Word.random(field, length, rng, least)
    return word + Word.sparse(field, length, {i: field.one for i in places if not word[i]})


def random_self_dual_code(field: Field, n: int, rng: Random) -> LinearCode:
    """Every self-orthogonal code lies in a self-dual one, so the basis can grow a word at a time."""
    if n % (4 if field.q % 4 == 3 else 2):
        raise ValueError(f"There is no self-dual code of length {n} over {field}.")
    basis = Matrix(field, (), n)
    while 2 * basis.height < n:
        dual = basis.null_space()
        word = Word.random(field, dual.height, rng) @ dual
        while word.dot(word):
            word = Word.random(field, dual.height, rng) @ dual
        basis = Matrix.of(field, (*basis.rows, word.symbols)).reduced()
    return LinearCode(basis)


def mixed(basis: Matrix, rng: Random) -> Matrix:
    """Another basis of the same space."""
    field, rows = basis.field, basis.words
    for i in range(len(rows)):
        others = Matrix.of(field, (row.symbols for row in rows[:i] + rows[i + 1 :]), basis.width)
        scaled = rows[i] * field(rng.randrange(1, field.q))
        rows[i] = scaled + Word.random(field, others.height, rng) @ others
    rng.shuffle(rows)
    return Matrix.of(field, (row.symbols for row in rows), basis.width)


def with_dependent_row(basis: Matrix, rng: Random) -> Matrix:
    rows = list(basis.rows)
    extra = Word.random(basis.field, len(rows), rng, min(2, len(rows))) @ basis
    rows.insert(rng.randint(0, len(rows)), extra.symbols)
    return Matrix.of(basis.field, rows)


def shuffled(matrix: Matrix, rng: Random) -> Matrix:
    return matrix.with_columns(rng.sample(range(matrix.width), matrix.width))
