from itertools import product
from math import log2
from random import Random

import numpy as np
import pytest

from engine import information


def random_rows(rng, count, width):
    rows = np.array([[rng.random() ** 2 for _ in range(width)] for _ in range(count)])
    return rows / rows.sum(axis=1, keepdims=True)


def from_joint(joint):
    independent = np.outer(joint.sum(axis=1), joint.sum(axis=0))
    return float((joint * np.log2(joint / independent)).sum())


@pytest.mark.parametrize("seed", range(4))
def test_capacity_is_the_greatest_mutual_information_on_a_grid(seed):
    channel = random_rows(Random(seed), 2, 3)
    on_grid = max(from_joint(np.array([[p], [1 - p]]) * channel) for p in np.linspace(0.001, 0.999, 400))
    found = information.mutual_information(information.best_inputs(channel.tolist()), channel.tolist())
    assert found == pytest.approx(on_grid, abs=1e-5)


def test_an_input_that_is_of_no_use_is_left_out():
    assert information.best_inputs([[1, 0], [0.5, 0.5], [0, 1]]) == pytest.approx([0.5, 0, 0.5], abs=1e-5)


@pytest.mark.parametrize("rate", [0.25, 0.35, 0.5])
def test_above_the_critical_rate_the_exponent_is_the_sphere_packing_one(rate):
    """For the symmetric channel it is D(δ || p), where H(δ) = 1 - R."""
    p, deltas = 0.1, np.linspace(0.1, 0.5, 200_001)
    delta = deltas[np.argmin(abs(-deltas * np.log2(deltas) - (1 - deltas) * np.log2(1 - deltas) - 1 + rate))]
    expected = delta * log2(delta / p) + (1 - delta) * log2((1 - delta) / (1 - p))
    assert information.error_exponent([0.5, 0.5], [[0.9, 0.1], [0.1, 0.9]], rate) == pytest.approx(
        expected, abs=1e-5
    )


@pytest.mark.parametrize(
    ("source", "slope"), list(product([[0.5, 0.3, 0.2], [0.6, 0.25, 0.1, 0.05]], [1, 1.6, 3]))
)
def test_the_rate_distortion_function_agrees_with_blahut_s_iteration(source, slope):
    wrong = 1 - np.eye(len(source))
    outputs = np.full(len(source), 1 / len(source))
    for _ in range(3000):
        test = outputs * np.exp(-slope * wrong)
        joint = np.array(source)[:, None] * test / test.sum(axis=1, keepdims=True)
        outputs = np.maximum(joint.sum(axis=0), 1e-100)
    distortion = float((joint * wrong).sum())
    assert information.hamming_rate_distortion(source, distortion) == pytest.approx(
        from_joint(joint), abs=1e-5
    )
