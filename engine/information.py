"""Information in bits: what a memoryless channel carries, and what a source needs.

A channel has a row for each input, which holds the probability of each output.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import log2, sqrt

from engine.huffman import entropy
from engine.meter import Meter, unmetered

Probability = Fraction | float
Distribution = Sequence[Probability]
Channel = Sequence[Distribution]

MOST_ROUNDS = 4000
_PRECISION = 1e-7
_GOLDEN = (sqrt(5) - 1) / 2


def output_distribution(inputs: Distribution, channel: Channel) -> list[Probability]:
    return [_mean(inputs, column) for column in zip(*channel, strict=True)]


def noise_entropy(inputs: Distribution, channel: Channel) -> float:
    """H(Y|X)."""
    return float(_mean(inputs, [entropy(row) for row in channel]))


def mutual_information(inputs: Distribution, channel: Channel) -> float:
    """
    >>> round(mutual_information([0.5, 0.5], [[0.89, 0.11], [0.11, 0.89]]), 3)
    0.5
    """
    return max(0.0, entropy(output_distribution(inputs, channel)) - noise_entropy(inputs, channel))


def divergence(first: Distribution, second: Distribution) -> float:
    """The relative entropy D(first || second)."""
    total = 0.0
    for p, q in zip(first, second, strict=True):
        if p and not q:
            raise ValueError("The relative entropy is infinite.")
        if p:
            total += p * log2(p / q)
    return total


def best_inputs(channel: Channel, meter: Meter = unmetered) -> list[float]:
    """An input distribution that reaches capacity, by Blahut and Arimoto's algorithm.

    >>> [round(p, 3) for p in best_inputs([[1, 0], [0.5, 0.5]])]  # The Z-channel.
    [0.6, 0.4]
    """
    rows = [[float(p) for p in row] for row in channel]
    inputs = [1 / len(rows)] * len(rows)
    for _ in range(MOST_ROUNDS):
        meter(10 * len(rows) * (len(rows[0]) + 4))
        outputs = output_distribution(inputs, rows)
        gains = [divergence(row, outputs) for row in rows]
        # The capacity lies between the mean gain and the greatest.
        if max(gains) - _mean(inputs, gains) < _PRECISION:
            return inputs
        inputs = _normalised([p * 2**gain for p, gain in zip(inputs, gains, strict=True)])
    raise ValueError("The search for this channel's capacity does not settle.")


def gallager_function(inputs: Distribution, channel: Channel, rho: float) -> float:
    """E0(ρ). At ρ = 1 it is the cut-off rate."""
    total = 0.0
    for column in zip(*channel, strict=True):
        total += _mean(inputs, [float(p) ** (1 / (1 + rho)) for p in column]) ** (1 + rho)
    return -log2(total)


def error_exponent(inputs: Distribution, channel: Channel, rate: float) -> float:
    """The greatest E0(ρ) - ρR for ρ from 0 to 1. Some code of length n fails at most 2^(-nE) of the time.

    >>> round(error_exponent([0.5, 0.5], [[0.9, 0.1], [0.1, 0.9]], 0), 4)  # 1 - log2(1.6)
    0.3219
    """
    return _greatest(lambda rho: gallager_function(inputs, channel, rho) - rho * rate)


def hamming_rate_distortion(source: Distribution, distortion: float) -> float:
    """R(D), where D is the chance that a symbol is reproduced wrongly, by Erokhin's formula.

    Symbols rarer than some level are never reproduced. With m others, that level is the error left over
    for each of m - 1 wrong ones.

    >>> round(hamming_rate_distortion([0.5, 0.5], 0.11), 3)
    0.5
    """
    kept = sorted(map(float, source), reverse=True)
    while len(kept) > 1:
        mass = sum(kept)
        level = max(0.0, distortion - (1 - mass)) / (len(kept) - 1)
        if level <= kept[-1]:
            return max(0.0, entropy(kept) - entropy([1 - distortion] + [level] * (len(kept) - 1)))
        kept.pop()
    return 0.0


def _mean(weights: Distribution, values: Distribution) -> Probability:
    return sum((weight * value for weight, value in zip(weights, values, strict=True)), 0)


def _normalised(weights: Sequence[float]) -> list[float]:
    total = sum(weights)
    return [weight / total for weight in weights]


def _greatest(concave: Callable[[float], float]) -> float:
    """From 0 to 1, by golden-section search."""
    low, high = 0.0, 1.0
    while high - low > _PRECISION:
        step = _GOLDEN * (high - low)
        if concave(high - step) < concave(low + step):
            low = high - step
        else:
            high = low + step
    return max(0.0, concave(low), concave(high))
