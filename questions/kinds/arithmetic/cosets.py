"""The step that lists cyclotomic cosets."""

from collections.abc import Iterator, Sequence
from math import gcd

from engine.conjugates import cyclotomic_coset, cyclotomic_cosets
from questions.answers import ACount, SetOf
from questions.display.blocks import Block, Table
from questions.kind import Kind
from questions.step import step

Cosets = Sequence[Sequence[int]]


class APartition(SetOf):
    def overlap(self, value: Cosets, expected: Cosets) -> float:
        """{0} may be left out, so it counts neither for an answer nor against it."""
        return super().overlap(*([coset for coset in each if any(coset)] for each in (value, expected)))


class WithCosets(Kind):
    """The step that lists the cyclotomic cosets of q modulo n."""

    q: int
    n: int

    @step(
        "Cyclotomic cosets",
        APartition(SetOf(ACount())),
        lambda self: (
            f"List the cyclotomic cosets of {self.q} modulo {self.n}. You may leave out $\\{{0\\}}$."
        ),
        when=lambda self: gcd(self.q, self.n) == 1,
        hint="Start from the least number not yet used, and keep multiplying until it comes round again.",
    )
    def cosets(self) -> Cosets:
        return cyclotomic_cosets(self.q, self.n)

    @cosets.accepts
    def _without_zero(self, answer: Cosets, cosets: Cosets) -> bool:
        return set(map(frozenset, answer)) == set(map(frozenset, cosets[1:]))

    @cosets.symptom("not reduced", "Every member of a coset is a remainder modulo n, from 0 to n − 1.")
    def _not_reduced(self, answer: Cosets) -> bool:
        return any(member >= self.n for coset in answer for member in coset)

    @cosets.symptom(
        "coset cut short", "A coset is complete only when multiplying returns to its first member."
    )
    def _cut_short(self, answer: Cosets) -> bool:
        return any(set(coset) < set(cyclotomic_coset(self.q, self.n, coset[0])) for coset in answer)

    @cosets.working
    def _orbits(self, cosets: Cosets) -> Iterator[Block]:
        yield (
            f"Start from the least number not yet used, and multiply by {self.q} modulo {self.n} until it "
            "comes round again."
        )
        chains = (r" \to ".join(map(str, (*coset, coset[0]))) for coset in cosets)
        rows = [[f"${chain}$", str(len(coset))] for chain, coset in zip(chains, cosets, strict=True)]
        yield Table(["Coset", "Size"], rows)

    @cosets.opening
    def _start_cosets(self) -> str:
        return rf"The coset of 1 starts $1 \to {self.q % self.n} \to \cdots$, modulo {self.n}."

    @cosets.reason
    def _check_cosets(self, answer: Cosets) -> str | None:
        for coset in answer:
            for member in coset:
                if member * self.q % self.n not in coset:
                    return f"Your set with {member} in it lacks {member} times {self.q}, modulo {self.n}."
        return None
