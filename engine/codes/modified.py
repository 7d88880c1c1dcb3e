"""New linear codes from old, as operations on generator matrices."""

from collections.abc import Collection

from engine.matrix import Matrix


def extended(generator: Matrix) -> Matrix:
    """Append the symbol that makes each word's symbols add up to zero.

    >>> from engine.fields import GF
    >>> extended(Matrix.of(GF(3), [(1, 1, 0)])).rows
    ((1, 1, 0, 1),)
    """
    field, ones = generator.field, [1] * generator.width
    rows = ((*row, field.negate(field.dot(row, ones))) for row in generator.rows)
    return Matrix.of(field, rows, generator.width + 1)


def punctured(generator: Matrix, positions: Collection[int]) -> Matrix:
    """Delete these places from every word. The rows may become dependent."""
    return generator.with_columns(j for j in range(generator.width) if j not in positions)


def vanishing(generator: Matrix, positions: Collection[int]) -> Matrix:
    """A basis of the messages whose codewords are zero in these places."""
    return generator.with_columns(positions).transposed().null_space()


def shortened(generator: Matrix, positions: Collection[int]) -> Matrix:
    """Keep the words that are zero in these places, and delete the places.

    >>> from engine.fields import GF
    >>> shortened(Matrix.of(GF(2), [(1, 0, 1), (0, 1, 1)]), [2]).rows
    ((1, 1),)
    """
    rows = [(message @ generator).symbols for message in vanishing(generator, positions).words]
    return punctured(Matrix.of(generator.field, rows, generator.width), positions)


def plotkin_sum(first: Matrix, second: Matrix) -> Matrix:
    """The words (u, u + v), with u from the first code and v from the second.

    >>> from engine.fields import GF
    >>> plotkin_sum(Matrix.of(GF(2), [(1, 0)]), Matrix.of(GF(2), [(1, 1)])).rows
    ((1, 0, 1, 0), (0, 0, 1, 1))
    """
    rows = [row + row for row in first.rows] + [(0,) * first.width + row for row in second.rows]
    return Matrix.of(first.field, rows, 2 * first.width)
