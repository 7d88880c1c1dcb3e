"""The letters in which a course writes an algebraic decoder."""

from dataclasses import dataclass

from questions.notation import Notation


@dataclass(frozen=True)
class Letters:
    """
    >>> letters = Letters(Notation(locator="direct-roots", locator_letter="σ", variable_letter="x"))
    >>> letters.locator_of(), letters.inverse_of("X^{-1}")
    ('σ(x)', 'σ^*(X^{-1})')
    """

    notation: Notation

    @property
    def variable(self) -> str:
        return self.notation.variable_letter

    @property
    def place(self) -> str:
        """The locator of one position."""
        return "U" if self.variable == "X" else "X"

    @property
    def is_direct(self) -> bool:
        return self.notation.locator == "direct-roots"

    @property
    def locator(self) -> str:
        return self.notation.locator_letter

    @property
    def inverse(self) -> str:
        """The product of (1 - Xz), which the methods work with. It is the reverse of a direct locator."""
        return f"{self.locator}^*" if self.is_direct else self.locator

    @property
    def factor(self) -> str:
        return f"1 - {self.place}{self.variable}"

    def locator_of(self, argument: str = "") -> str:
        return f"{self.locator}({argument or self.variable})"

    def inverse_of(self, argument: str = "") -> str:
        return f"{self.inverse}({argument or self.variable})"

    def slope_of(self, argument: str = "") -> str:
        name = f"({self.inverse})" if self.is_direct else self.inverse
        return f"{name}'({argument or self.variable})"

    def evaluator_of(self, argument: str = "") -> str:
        return f"{self.notation.evaluator_letter}({argument or self.variable})"

    @property
    def erasure_locator(self) -> str:
        is_taken = "Γ" in (self.locator, self.notation.evaluator_letter)
        return f"{'E' if is_taken else 'Γ'}({self.variable})"

    @property
    def series(self) -> str:
        return f"S({self.variable})"
