from collections.abc import Iterator, Sequence
from math import gcd
from random import Random
from typing import Any

from engine.conjugates import cyclotomic_coset, cyclotomic_cosets
from questions.answers import ACount, SetOf
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Kind, Option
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


class CyclotomicCosets(WithCosets):
    """Partition the integers modulo n into cyclotomic cosets."""

    name = "field.cosets"
    title = "Cyclotomic cosets"
    topic = "fields"
    givens = "q, n"
    options = {"q": Option("2", "The multiplier."), "n": Option("15|17|21|23", "The modulus, coprime to q.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q, self.n = given.field_size(), given.integer("n")
        if gcd(self.q, self.n) != 1:
            raise ValueError(f"q and n must be coprime, and {self.q} and {self.n} are not.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return {"q": options.field_size(), "n": options.integer("n")}

    def is_trivial(self) -> bool:
        return self.q % self.n == 1

    def wording(self) -> Iterator[Block]:
        yield (
            rf"The cyclotomic coset of $s$ is $\{{s, {self.q}s, {self.q}^2 s, \ldots\}}$, with each member "
            f"reduced modulo {self.n}. Partition the integers modulo {self.n} into these cosets."
        )
