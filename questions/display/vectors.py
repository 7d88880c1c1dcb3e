"""The words and formulas that change when a course writes its vectors as columns."""

from dataclasses import dataclass

from questions.notation import Notation


@dataclass(frozen=True)
class Vectors:
    """In a generator or check matrix, each `line` is a word and each `place` belongs to one position."""

    notation: Notation

    @property
    def line(self) -> str:
        return "column" if self.notation.uses_columns else "row"

    @property
    def place(self) -> str:
        return "row" if self.notation.uses_columns else "column"

    def times(self, vector: str, matrix: str) -> str:
        return f"{matrix} {vector}" if self.notation.uses_columns else f"{vector} {matrix}"

    def syndrome(self, vector: str) -> str:
        return self.times(vector, r"H^{\top}")

    def blocks(self, first: str, second: str) -> str:
        if self.notation.uses_columns:
            return rf"\begin{{pmatrix}}{first} \\ {second}\end{{pmatrix}}"
        return rf"({first} \mid {second})"
