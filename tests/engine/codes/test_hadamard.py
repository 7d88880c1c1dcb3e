import numpy as np
import pytest

from engine.codes.hadamard import hadamard_matrix, is_hadamard


@pytest.mark.parametrize("order", [1, 2, 4, 8, 12, 16, 20, 24, 28, 40])
def test_the_rows_are_orthogonal(order):
    signs = 1 - 2 * np.array(hadamard_matrix(order).rows)
    assert (signs @ signs.T == order * np.eye(order)).all()
    assert is_hadamard(hadamard_matrix(order))


@pytest.mark.parametrize(("order", "cause"), [(6, "No Hadamard matrix"), (36, "do not reach")])
def test_other_orders_are_refused(order, cause):
    with pytest.raises(ValueError, match=cause):
        hadamard_matrix(order)
