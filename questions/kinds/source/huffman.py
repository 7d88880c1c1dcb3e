from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise, permutations
from math import e, log
from random import Random
from typing import Any

from engine import huffman
from questions.answers import ListOf, TupleOf
from questions.answers.reals import AReal
from questions.answers.strings import AString
from questions.display.blocks import Block, Table
from questions.display.tree import code_tree
from questions.given import Given
from questions.kind import Kind, Option
from questions.step import step

_MAX_SYMBOLS = 32
_ROUNDED = AReal(Fraction(5, 1000))


class Huffman(Kind):
    """Find any optimal prefix code for a source, with its mean length, and the source's entropy."""

    name = "source.huffman"
    title = "Build a Huffman code"
    topic = "source"
    givens = "probabilities (or whole-number frequencies), [q: the size of the code's alphabet, 2 by default]"
    options = {
        "symbols": Option("6", "The number of source symbols."),
        "q": Option("2", "The size of the code's alphabet."),
        "denominator": Option("100", "Every probability is a multiple of 1 over this."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q = given.integer("q", 2, 10, default=2)
        self.probabilities = given.read("probabilities", ListOf(AReal()))
        if all(count.denominator == 1 and count > 0 for count in self.probabilities):
            total = sum(self.probabilities)
            self.probabilities = [count / total for count in self.probabilities]
        if not 2 <= len(self.probabilities) <= _MAX_SYMBOLS:
            raise ValueError(f"There must be from 2 to {_MAX_SYMBOLS} probabilities.")
        if min(self.probabilities) < Fraction(1, 10**9) or sum(self.probabilities) != 1:
            raise ValueError("The probabilities must be positive, and add up to exactly 1.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        symbols = options.integer("symbols", 2, _MAX_SYMBOLS)
        denominator = options.integer("denominator", symbols, 10_000)
        cuts = [0, *sorted(rng.sample(range(1, denominator), symbols - 1)), denominator]
        shares = [Fraction(high - low, denominator) for low, high in pairwise(cuts)]
        is_decimal = 10_000 % denominator == 0
        written = (f"{float(share):g}" if is_decimal else str(share) for share in shares)
        return {"q": options.integer("q", 2, 10), "probabilities": ", ".join(written)}

    def is_trivial(self) -> bool:
        return len(set(map(len, huffman.huffman_code(self.probabilities, self.q)))) == 1

    def _number(self, value: Fraction) -> str:
        return AReal().write(value, self.tex)

    def wording(self) -> Iterator[Block]:
        yield "A memoryless source emits these symbols:"
        rows = [[f"$s_{{{i}}}$", f"${self._number(p)}$"] for i, p in enumerate(self.probabilities, start=1)]
        yield Table(["Symbol", "Probability"], rows)
        alphabet = "binary prefix code" if self.q == 2 else f"prefix code with the digits 0 to {self.q - 1}"
        yield f"Find a {alphabet} whose mean length is as small as it can be."

    @step(
        "Code",
        lambda self: TupleOf(AString(self.q), len(self.probabilities), range(1, len(self.probabilities) + 1)),
        "Give the codewords of $s_1$, $s_2$ and so on, in that order.",
        weight=6,
        effort=lambda code: min(2, len(set(map(len, code)))),
        hint="Keep merging the least likely nodes, and then read each word from the root.",
    )
    def code(self) -> list[str]:
        return huffman.huffman_code(self.probabilities, self.q)

    @code.accepts
    def _is_optimal(self, answer: Sequence[str], code: Sequence[str]) -> bool:
        lengths = {huffman.mean_length(self.probabilities, each) for each in (answer, code)}
        return huffman.is_prefix_free(answer) and len(lengths) == 1

    @code.mistake("tree read from the leaves", "Read each codeword from the root down to its leaf.")
    def _read_upwards(self, code: Sequence[str]) -> list[str]:
        return [word[::-1] for word in code]

    @code.symptom(
        "not a prefix code", "One of your codewords begins another, so a receiver could not split them."
    )
    def _has_prefix(self, answer: Sequence[str]) -> bool:
        return not huffman.is_prefix_free(answer)

    @code.symptom(
        "long word for a likely symbol", "A likelier symbol never needs a longer word than a rarer one."
    )
    def _is_misassigned(self, answer: Sequence[str]) -> bool:
        pairs = list(zip(self.probabilities, map(len, answer), strict=True))
        return any(p > other and length > shorter for p, length in pairs for other, shorter in pairs)

    @code.working
    def _merges(self) -> Iterator[Block]:
        merges = huffman.merges(self.probabilities, self.q)
        first = len(merges[0].children)
        short = f" Take only {first} the first time, so that the last merge is full." * (first < self.q)
        yield f"Keep merging the {self.q} least likely nodes, then read each word from the root.{short}"
        sums = (" + ".join(self._number(child.probability) for child in node.children) for node in merges)
        yield Table(
            ["Merge", "New node"],
            [
                [f"${terms}$", f"${self._number(node.probability)}$"]
                for terms, node in zip(sums, merges, strict=True)
            ],
        )
        yield code_tree(merges[-1], self._number)

    @code.opening
    def _start_code(self) -> str:
        return (
            "In order, the probabilities are "
            f"${self.tex.joined(map(self._number, sorted(self.probabilities)))}$."
        )

    @code.reason
    def _check_code(self, answer: Sequence[str]) -> str:
        for (i, word), (j, other) in permutations(enumerate(answer, start=1), 2):
            if other.startswith(word):
                return f"Your word for s{i}, {word}, begins your word for s{j}."
        mean = float(huffman.mean_length(self.probabilities, answer))
        return f"This is a prefix code of mean length {mean:.4g}, and a shorter one exists."

    @step(
        "Mean length",
        _ROUNDED,
        "Find your code's mean length, in digits per symbol.",
        weight=2,
        hint="Weight the length of each word by the probability of its symbol.",
    )
    def mean_length(self, code: Sequence[str]) -> Fraction:
        return huffman.mean_length(self.probabilities, code)

    @mean_length.mistake("lengths not weighted", "Weight each length by the probability of its symbol.")
    def _unweighted(self, code: Sequence[str]) -> Fraction:
        return Fraction(sum(map(len, code)), len(code))

    @mean_length.working
    def _weighted_sum(self, code: Sequence[str], mean_length: Fraction) -> Iterator[Block]:
        terms = (
            rf"{self._number(p)} \cdot {len(word)}" for p, word in zip(self.probabilities, code, strict=True)
        )
        yield f"$${' + '.join(terms)} = {self._number(mean_length)}$$"

    @mean_length.opening
    def _start_mean_length(self, code: Sequence[str]) -> str:
        return rf"${self._number(self.probabilities[0])} \cdot {len(code[0])} + \cdots$"

    @step(
        "Entropy",
        _ROUNDED,
        lambda self: f"Find the entropy, with logarithms to base {self.q}.",
        weight=2,
        hint=r"Add $-p \log p$ over the symbols.",
    )
    def entropy(self) -> Fraction:
        return Fraction(huffman.entropy(self.probabilities, self.q))

    @entropy.mistake("natural logarithms", "The base of the logarithm is the size of the code's alphabet.")
    def _in_nats(self) -> Fraction:
        return Fraction(huffman.entropy(self.probabilities, e))

    @entropy.mistake(
        "entropy in bits", "This code is not binary, so take logarithms to the size of its alphabet."
    )
    def _in_bits(self) -> Fraction:
        return Fraction(huffman.entropy(self.probabilities, 2))

    @entropy.working
    def _surprises(self, entropy: Fraction) -> Iterator[Block]:
        rows = [[f"${self._number(p)}$", f"${-float(p) * log(p, self.q):.4f}$"] for p in self.probabilities]
        total = ["Sum", f"${float(entropy):.4f}$"]
        yield Table(["$p$", rf"$-p \log_{{{self.q}}} p$"], [*rows, total], highlighted=[len(rows)])

    @entropy.opening
    def _start_entropy(self) -> str:
        return (
            rf"$-{self._number(self.probabilities[0])} \log_{{{self.q}}} "
            rf"{self._number(self.probabilities[0])} - \cdots$"
        )

    @step(
        "Kraft sum",
        AReal(Fraction(1, 1000)),
        "Find the Kraft sum of your code's lengths.",
        hint=r"Add $q^{-\ell}$ over the lengths $\ell$ of the words.",
    )
    def kraft_sum(self, code: Sequence[str]) -> Fraction:
        return huffman.kraft_sum(code, self.q)

    @kraft_sum.working
    def _kraft_terms(self, code: Sequence[str], kraft_sum: Fraction) -> Iterator[Block]:
        yield f"$${' + '.join(f'{self.q}^{{-{len(word)}}}' for word in code)} = {kraft_sum}$$"

    @kraft_sum.opening
    def _start_kraft_sum(self, code: Sequence[str]) -> str:
        return rf"${self.q}^{{-{len(code[0])}}} + \cdots$"
