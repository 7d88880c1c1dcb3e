"""Channels and information.

Information is in bits. A channel is a list with a row for each input, which holds the chance of each output.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import erfc, sqrt

from engine import channel as symmetric
from engine import huffman, information
from questions.composed.budget import charge
from questions.composed.function import function
from questions.composed.functions.checks import exact, require_between, require_distribution
from questions.composed.values import Real
from questions.display.blocks import Block, Table
from questions.writing import Writer

Distribution = Sequence[Real]
Channel = Sequence[Sequence[Real]]


def rounded(number: Real) -> str:
    return (
        f"{float(number):.5g}"
        if abs(float(number)) >= 1e-4
        else f"{float(number):.10f}".rstrip("0").rstrip(".")
    )


@function(phrase="the entropy of {0}", hint="Add up −p log₂ p over the probabilities.")
def entropy(probabilities: Distribution, base: Real = 2) -> float:
    """The entropy of a distribution, in bits unless another base is given.

    Example:
        entropy([1/2, 1/4, 1/4]) == 1.5
    """
    require_distribution(probabilities)
    if base <= 1:
        raise ValueError("The base must be greater than 1.")
    return huffman.entropy(list(map(float, probabilities)), float(base))


@entropy.working
def _terms(tex: Writer, result: float, probabilities: Distribution, base: Real) -> Iterator[Block]:
    if len(probabilities) <= 16:
        rows = [[rounded(p), rounded(huffman.entropy([p], float(base)))] for p in probabilities]
        header = ["$p$", rf"$-p \log_{{{rounded(base)}}} p$"]
        yield Table(header, [*rows, ["Entropy", rounded(result)]], ruled=[len(rows)], highlighted=[len(rows)])


def _check(channel: Channel, inputs: Distribution | None = None) -> None:
    if not channel or len({len(row) for row in channel}) > 1:
        raise ValueError("A channel needs rows of one length.")
    for row in channel:
        require_distribution(row)
    if inputs is not None:
        require_distribution(inputs)
        if len(inputs) != len(channel):
            raise ValueError(
                f"The channel has {len(channel)} inputs, and the distribution has {len(inputs)}."
            )


@function(hint="For each output, add up the input's probability times the transition's.")
def output_distribution(inputs: Distribution, channel: Channel) -> Sequence[Real]:
    """The probability of each output.

    Example:
        output_distribution([1/2, 1/2], [[1, 0], [1/2, 1/2]]) == [3/4, 1/4]
    """
    _check(channel, inputs)
    return information.output_distribution(
        list(map(_kept, inputs)), [list(map(_kept, row)) for row in channel]
    )


def _kept(probability: Real) -> Fraction | float:
    return probability if isinstance(probability, float) else exact(probability)


@output_distribution.working
def _total_probability(
    tex: Writer, result: Distribution, inputs: Distribution, channel: Channel
) -> Iterator[Block]:
    if len(channel) <= 4 and len(result) <= 8:
        for index, total in enumerate(result):
            terms = [
                rf"{rounded(p)} \cdot {rounded(row[index])}" for p, row in zip(inputs, channel, strict=True)
            ]
            yield f"Output {index + 1} has probability ${' + '.join(terms)} = {rounded(total)}$."


@function(hint="Average the entropies of the channel's rows.")
def conditional_entropy(inputs: Distribution, channel: Channel) -> float:
    """H(Y|X), the entropy of the output given the input.

    Example:
        conditional_entropy([1/2, 1/2], [[1, 0], [1/2, 1/2]]) == 0.5
    """
    _check(channel, inputs)
    return information.noise_entropy(inputs, channel)


@conditional_entropy.working
def _row_entropies(tex: Writer, result: float, inputs: Distribution, channel: Channel) -> Iterator[Block]:
    if len(channel) <= 8:
        terms = [
            rf"{rounded(p)} \cdot {rounded(entropy(row))}" for p, row in zip(inputs, channel, strict=True)
        ]
        yield (
            rf"Weight each row's entropy by its input: $H(Y \mid X) = {' + '.join(terms)} ="
            f" {rounded(result)}$."
        )


@function(hint="Take H(Y|X) from H(Y).")
def mutual_information(inputs: Distribution, channel: Channel) -> float:
    """I(X; Y) between the input and the output.

    Example:
        mutual_information([1/2, 1/2], [[3/4, 1/4, 0], [0, 1/4, 3/4]]) == 0.75
    """
    output_distribution(inputs, channel)
    return information.mutual_information(inputs, channel)


@mutual_information.working
def _difference(tex: Writer, result: float, inputs: Distribution, channel: Channel) -> Iterator[Block]:
    output, noise = entropy(output_distribution(inputs, channel)), conditional_entropy(inputs, channel)
    yield rf"$I(X; Y) = H(Y) - H(Y \mid X) = {rounded(output)} - {rounded(noise)} = {rounded(result)}$."


@function()
def best_inputs(channel: Channel) -> Sequence[float]:
    """An input distribution that reaches capacity, by the Blahut–Arimoto algorithm.

    Example:
        round(best_inputs([[1, 0], [1/2, 1/2]])[0], 3) == 0.6
    """
    _check(channel)
    return information.best_inputs(channel, charge)


@function(
    hint="Choose the input distribution that makes I(X; Y) greatest. In a symmetric channel it is uniform."
)
def capacity(channel: Channel) -> float:
    """The capacity, in bits for each use.

    Example:
        round(capacity([[1, 0], [1/2, 1/2]]), 4) == round(log2(5/4), 4)
    """
    return mutual_information(best_inputs(channel), channel)


@capacity.working
def _at_the_best(tex: Writer, result: float, channel: Channel) -> Iterator[Block]:
    inputs = best_inputs(channel)
    yield f"The mutual information is greatest at the input probabilities {', '.join(map(rounded, inputs))}."
    yield from _difference(tex, result, inputs, channel)


@function(hint="Add up p log₂(p/q).")
def relative_entropy(first: Distribution, second: Distribution) -> float:
    """The Kullback–Leibler divergence of the first distribution from the second.

    Example:
        relative_entropy([1, 0], [1/2, 1/2]) == 1
    """
    _check([first, second])
    return information.divergence(first, second)


@function(hint="Take −log₂ of the sum, over the outputs, of the squared mean of √P(y|x).")
def cutoff_rate(inputs: Distribution, channel: Channel) -> float:
    """Gallager's E₀(1). Some code of length n and R bits a symbol fails at most 2^(−n(R₀ − R)) of the time.

    Example:
        cutoff_rate([1/2, 1/2], [[0.9, 0.1], [0.1, 0.9]]) == 1 - log2(1.6)
    """
    _check(channel, inputs)
    return information.gallager_function(inputs, channel, 1)


@function()
def error_exponent(inputs: Distribution, channel: Channel, rate: float) -> float:
    """The random-coding exponent E at a rate in bits. A good code of length n fails at most 2^(−nE) of uses.

    Example:
        round(error_exponent([1/2, 1/2], [[0.9, 0.1], [0.1, 0.9]], 0.1), 4) == round(0.9 - log2(1.6), 4)
    """
    _check(channel, inputs)
    charge(8000 * len(channel) * len(channel[0]))
    return information.error_exponent(inputs, channel, rate)


@function(hint="For small D, R(D) = H(X) − H(D) − D log₂(m − 1).")
def rate_distortion(source: Distribution, distortion: float) -> float:
    """The fewest bits a symbol that reproduce a source with this share of its symbols wrong.

    Example:
        rate_distortion([1/2, 1/2], 0.1) == 1 - entropy([0.1, 0.9])
    """
    require_distribution(source)
    require_between("The distortion", distortion, 0, 1)
    charge(len(source) ** 2)
    return information.hamming_rate_distortion(source, distortion)


@function()
def gaussian_tail(x: float) -> float:
    """Q(x), the chance that a standard normal variable exceeds x.

    Example:
        round(gaussian_tail(1.96), 3) == 0.025
    """
    return erfc(x / sqrt(2)) / 2


@function(hint="An error of weight i has probability pⁱ(1 − p)ⁿ⁻ⁱ.")
def pattern_probability(counts: Sequence[int], n: int, p: Fraction) -> Fraction:
    """The chance that a binary symmetric channel makes one of a set of errors, `counts[i]` of weight i.

    Example:
        pattern_probability([1, 3], 3, 0.1) == 0.972
    """
    require_between("n", n, 1)
    require_between("The number of counts", len(counts), 0, n + 1)
    require_between("p", p, 0, 1)
    charge(len(counts) * (20 + n * exact(p).denominator.bit_length()))
    return symmetric.probability(counts, n, p)


@pattern_probability.working
def _by_weight(tex: Writer, result: Fraction, counts: Sequence[int], n: int, p: Fraction) -> Iterator[Block]:
    terms = [
        rf"{count} \cdot {rounded(p)}^{{{weight}}} \cdot {rounded(1 - p)}^{{{n - weight}}}"
        for weight, count in enumerate(counts)
        if count
    ]
    if 0 < len(terms) <= 8:
        yield rf"Add the errors of each weight: ${'$ $+ '.join(terms)}$ $\approx {rounded(result)}$."
