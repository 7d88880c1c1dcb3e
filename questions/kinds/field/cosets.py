from collections.abc import Iterator
from math import gcd
from random import Random
from typing import Any

from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Option
from questions.kinds.arithmetic.cosets import WithCosets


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
