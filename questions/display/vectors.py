"""The words and formulas that change when a course writes its vectors as columns."""

from dataclasses import dataclass, replace

from questions.notation import Notation
from questions.writing import Writer


@dataclass(frozen=True)
class Vectors:
    """In a generator matrix, each `line` is a word and each `place` belongs to one position."""

    notation: Notation

    @property
    def of_check(self) -> "Vectors":
        """For a check matrix, which some courses of column vectors do not transpose."""
        return self if self.notation.transposes_check else Vectors(replace(self.notation, vectors="rows"))

    @property
    def tex(self) -> Writer:
        return Writer(self.notation, is_latex=True)

    @property
    def line(self) -> str:
        return "column" if self.notation.uses_columns else "row"

    @property
    def place(self) -> str:
        return "row" if self.notation.uses_columns else "column"

    def times(self, vector: str, matrix: str) -> str:
        return f"{matrix} {vector}" if self.notation.uses_columns else f"{vector} {matrix}"

    def syndrome(self, vector: str) -> str:
        is_plain = self.notation.uses_columns and not self.notation.transposes_check
        return self.times(vector, "H" if is_plain else r"H^{\top}")

    def blocks(self, first: str, second: str) -> str:
        if self.notation.uses_columns:
            return rf"\begin{{pmatrix}}{first} \\ {second}\end{{pmatrix}}"
        return rf"({first} \mid {second})"
