"""Reed-Solomon codes in their evaluation form."""

from dataclasses import dataclass

from engine.field import Field
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True, slots=True)
class EvaluationCode:
    """The values that the polynomials of degree less than k take at the points.

    >>> from engine.fields import GF
    >>> EvaluationCode(Word(GF(7), (0, 1, 2, 3)), 2).encode(Poly(GF(7), (1, 2))).symbols
    (1, 3, 5, 0)
    """

    points: Word
    k: int

    def __post_init__(self) -> None:
        if len(set(self.points.symbols)) < self.n:
            raise ValueError("The evaluation points must all be different.")
        if not 1 <= self.k <= self.n:
            raise ValueError(f"With {self.n} points, k must be from 1 to {self.n}.")

    @property
    def field(self) -> Field:
        return self.points.field

    @property
    def n(self) -> int:
        return len(self.points)

    @property
    def t(self) -> int:
        return (self.n - self.k) // 2

    @property
    def vanishing(self) -> Poly:
        """The product of x - a over the points."""
        return Poly.from_roots(self.field, self.points)

    def interpolate(self, values: Word) -> Poly:
        """The polynomial of degree less than n with these values, by Lagrange's formula.

        >>> from engine.fields import GF
        >>> EvaluationCode(Word(GF(7), (0, 1, 2)), 2).interpolate(Word(GF(7), (1, 2, 5))).coefficients
        (1, 0, 1)
        """
        field, vanishing = self.field, self.vanishing.coefficients
        total = [0] * self.n
        for point, value in zip(self.points.symbols, values.symbols, strict=True):
            # Horner's running totals are the quotient by x - a, from the top down.
            others = field.horner(vanishing, point)[-2::-1]
            total = field.add_multiple(total, field.divide(value, field.evaluate(others, point)), others)
        return Poly(field, total)

    def encode(self, message: Poly) -> Word:
        return Word.of(self.field, map(message, self.points))
