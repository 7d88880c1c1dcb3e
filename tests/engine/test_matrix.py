from itertools import product
from random import Random

import flint
import pytest

from engine.fields import GF
from engine.matrix import Matrix, Scale, Subtract, Swap
from engine.word import Word
from tests.engine.oracle import every_field


def matrices(field, count=20):
    """Sparse enough that ranks fall short and pivots wander."""
    rng = Random(field.q)
    for _ in range(count):
        height, width = rng.randint(1, 5), rng.randint(1, 7)
        yield Matrix.of(
            field, (Word.random(field, width, rng, rng.randint(0, width)).symbols for _ in range(height))
        )


@pytest.mark.parametrize("p", [2, 3, 7, 929])
def test_reduction_agrees_with_flint(p):
    for matrix in matrices(GF(p), 60):
        theirs, rank = flint.nmod_mat(list(map(list, matrix.rows)), p).rref()
        assert matrix.reduced().rows == tuple(tuple(map(int, row)) for row in theirs.tolist()[:rank])
        assert matrix.rank == len(matrix.pivots()) == rank


def test_reduction_over_an_extension_field_agrees_with_galois():
    import galois

    theirs = galois.GF(
        16, irreducible_poly="x^4 + x + 1", primitive_element=2, verify=False, compile="python-calculate"
    )
    for matrix in matrices(GF(16)):
        rows = theirs(matrix.rows).row_reduce().tolist()
        assert matrix.reduced().rows == tuple(tuple(row) for row in rows if any(row))


@every_field
def test_the_recorded_operations_lead_to_the_reduced_form(field):
    for matrix in matrices(field):
        rows = matrix.words
        for stage in matrix.reduction():
            for operation in stage.operations:
                match operation:
                    case Swap(i, j):
                        rows[i], rows[j] = rows[j], rows[i]
                    case Scale(i, factor):
                        rows[i] *= factor
                    case Subtract(i, factor, j):
                        rows[i] -= rows[j] * factor
            assert rows == stage.result.words
        assert [row for row in rows if row.weight] == matrix.reduced().words


@every_field
def test_the_null_space_is_orthogonal_and_of_full_size(field):
    for matrix in matrices(field):
        null = matrix.null_space()
        assert null.rank == null.height == matrix.width - matrix.rank
        assert not any((matrix @ word).weight for word in null.words)


@pytest.mark.parametrize("q", [3, 4])
def test_solving_agrees_with_brute_force(q):
    field, rng = GF(q), Random(q)
    for _ in range(60):
        matrix = Matrix.of(field, (Word.random(field, 3, rng).symbols for _ in range(rng.randint(2, 4))))
        target = Word.random(field, matrix.height, rng)
        words = (Word(field, symbols) for symbols in product(range(q), repeat=3))
        solutions = [word for word in words if word @ matrix.transposed() == target]
        if len(solutions) == 1:
            assert matrix.solve(target) == solutions[0]
        else:
            with pytest.raises(ValueError, match="more than one" if solutions else "no solution"):
                matrix.solve(target)


def test_the_zero_code_and_the_whole_space_are_each_others_null_space():
    field = GF(5)
    assert Matrix.identity(field, 3).null_space() == Matrix.of(field, [], 3)
    assert Matrix.of(field, [], 3).null_space() == Matrix.identity(field, 3)
