from collections.abc import Iterator, Sequence

from engine.codes.equivalence import can_search, order_leading_to
from engine.matrix import Matrix
from questions import properties
from questions.answers import APosition
from questions.answers.matrices import AnEchelonForm
from questions.answers.permutations import APermutation
from questions.display.blocks import Block
from questions.display.rows import row_reduction
from questions.display.weights import positions
from questions.given import Given
from questions.kinds.matrix_codes.codes import CodeKind, form_option, size_options
from questions.step import step


class Equivalent(CodeKind):
    """Bring a generator matrix to standard form, by row operations and any valid permutation."""

    name = "linear.equivalent"
    title = "An equivalent code in standard form"
    givens = "field, generator"
    options = size_options("6", "3", "2") | form_option("shuffled")
    matrices = ("generator",)

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        if not can_search(self.code):
            raise ValueError(
                "The code has too many words to check a standard form against. Any length up to 16 will do,"
                " and so will up to 64 if the code or its dual has at most 8,192 words."
            )

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield (
            f"By {self.vectors.line} operations and a permutation of the {self.vectors.place}s, find a"
            f" generator matrix ${self.vectors.blocks('I', 'A')}$ of an equivalent code."
        )

    def is_trivial(self) -> bool:
        return (
            super().is_trivial() or self._is_standard(range(self.code.n)) or not self.operations(self.matrix)
        )

    def workload(self) -> int:
        return self.operations(self.matrix)

    def _is_standard(self, order: Sequence[int]) -> bool:
        return self.code.generator.with_columns(order[: self.code.k]).rank == self.code.k

    @step(
        "Permutation",
        lambda self: APermutation(APosition(self.code.n), self.code.n),
        lambda self: f"List the {self.vectors.place}s of $G$ in your new order, each by its old position.",
        hint="Reduce $G$, and bring its pivot positions to the front.",
    )
    def permutation(self) -> tuple[int, ...]:
        pivots = self.code.generator.pivots()
        return (*pivots, *(j for j in range(self.code.n) if j not in pivots))

    @permutation.accepts
    def _independent_first(self, answer: Sequence[int]) -> bool:
        return self._is_standard(answer)

    @permutation.alternatives()
    def _leading_to(self, answer: Matrix) -> list[tuple[int, ...]]:
        order = order_leading_to(self.code, answer)
        return [order] if order else []

    @permutation.symptom(
        "inverse permutation",
        "You seem to have said where each position goes. List instead the one that comes first, then"
        " second, and so on.",
    )
    def _inverted(self, answer: Sequence[int]) -> bool:
        return self._is_standard(_inverse(answer))

    @permutation.working
    def _pivots_first(self) -> Iterator[Block]:
        yield "Reduce $G$."
        yield from row_reduction(self.matrix, self.tex)
        pivots = positions(self.code.generator.pivots(), self.tex) or "none"
        yield (
            f"Bring the pivot positions ({pivots}) to the front. Any {self.code.k} independent"
            f" {self.vectors.place}s would do."
        )

    @permutation.opening
    def _start_permutation(self) -> str:
        return f"Clear the first non-zero {self.vectors.place} of $G$, of the {self.code.n} that it has."

    @permutation.reason
    def _check_permutation(self, answer: Sequence[int]) -> str:
        first = positions(answer[: self.code.k], self.writer)
        return (
            f"The {self.vectors.place}s at positions {first} are dependent, so they cannot become the "
            "identity."
        )

    @step(
        "Standard form",
        lambda self: AnEchelonForm(self.field, self.code.n),
        "Give the matrix in standard form that your permutation leads to.",
        weight=3,
        hint="Put the positions in your order, and reduce until the identity stands first.",
    )
    def standard_generator(self, permutation: Sequence[int]) -> Matrix:
        if not self._is_standard(permutation):
            raise ValueError("No standard form has the positions in this order.")
        return self.code.generator.with_columns(permutation).reduced()

    @standard_generator.mistake(
        "inverse permutation",
        "This matrix goes with the inverse of your permutation. Check which position you listed first.",
    )
    def _backwards(self, permutation: Sequence[int]) -> Matrix:
        return self.code.generator.with_columns(_inverse(permutation)).reduced()

    @standard_generator.working
    def _permuted(self, permutation: Sequence[int]) -> Iterator[Block]:
        permuted = self.code.generator.with_columns(permutation)
        yield (
            f"Put the reduced matrix's {self.vectors.place}s in the order {positions(permutation, self.tex)}:"
        )
        yield f"$${self.tex.code_matrix(permuted)}$$"
        yield from row_reduction(permuted, self.tex)

    @standard_generator.opening
    def _start_standard_generator(self, permutation: Sequence[int]) -> str:
        return f"Start from ${self.tex.code_matrix(self.matrix.with_columns(permutation))}$."

    @standard_generator.reason
    def _check_standard_generator(self, answer: Matrix, permutation: Sequence[int]) -> str | None:
        return properties.not_a_basis(answer, self.code.check.with_columns(permutation), self.writer)


def _inverse(permutation: Sequence[int]) -> list[int]:
    return sorted(range(len(permutation)), key=permutation.__getitem__)
