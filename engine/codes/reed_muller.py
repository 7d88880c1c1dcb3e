"""Binary Reed-Muller codes."""

from dataclasses import dataclass
from functools import cached_property

from engine.boolean import Cube, Monomial
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word


@dataclass(frozen=True)
class ReedMullerCode:
    """RM(r, m): the truth tables of the Boolean polynomials of degree at most r.

    >>> code = ReedMullerCode(2, Cube(5))
    >>> code.n, code.k, code.distance
    (32, 16, 8)
    """

    r: int
    cube: Cube

    def __post_init__(self) -> None:
        if not 0 <= self.r <= self.cube.m:
            raise ValueError(f"The order r must be from 0 to m, which is {self.cube.m}.")

    @cached_property
    def monomials(self) -> list[Monomial]:
        return self.cube.up_to(self.r)

    @property
    def n(self) -> int:
        return self.cube.size

    @property
    def k(self) -> int:
        return len(self.monomials)

    @property
    def distance(self) -> int:
        return self.n >> self.r

    @property
    def t(self) -> int:
        return (self.distance - 1) // 2

    @cached_property
    def generator(self) -> Matrix:
        masks = map(self.cube.place, self.monomials)
        return Matrix.of(GF(2), ([int(j & mask == mask) for j in range(self.n)] for mask in masks))

    def encode(self, message: Word) -> Word:
        return message @ self.generator
