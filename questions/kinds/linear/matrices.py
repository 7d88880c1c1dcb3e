from collections.abc import Iterator

from engine.matrix import Matrix
from questions import properties
from questions.answers import ABasis
from questions.answers.elements import LOST_SIGN
from questions.answers.matrices import AnEchelonForm
from questions.display.blocks import Block
from questions.display.rows import row_reduction, turned
from questions.display.weights import positions
from questions.kinds.matrix_codes.codes import CodeKind, matrix_options, size_options
from questions.kinds.matrix_codes.steps import check_working
from questions.step import step


class Matrices(CodeKind):
    """Find a code's generator matrix in reduced echelon form, and a check matrix if none is given."""

    name = "linear.matrices"
    title = "Generator and check matrices"
    options = size_options("6|7", "3", "2") | matrix_options("mixed")

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield f"Find its standard generator matrix{' and a check matrix' * self.has_generator}."

    def is_trivial(self) -> bool:
        return super().is_trivial() or (self.has_generator and self.operations(self.matrix) < self.code.k)

    def workload(self) -> int:
        return self.operations(self.matrix if self.has_generator else turned(self.matrix))

    @step(
        "Standard generator",
        lambda self: AnEchelonForm(self.field, self.code.n),
        lambda self: (
            f"Give the generator matrix of $C$ that is in reduced {self.vectors.line} echelon form. Do not"
            f" permute the positions. This is ${self.vectors.blocks('I', 'A')}$ if the pivots come first."
        ),
        weight=2,
        effort=lambda matrix: matrix.rank,
        hint=(
            "Use Gauss–Jordan elimination. From a check matrix, then solve for the positions that have "
            "no pivot."
        ),
    )
    def standard_generator(self) -> Matrix:
        return self.code.generator

    @standard_generator.symptom(
        "not fully reduced",
        "This spans the code, but each pivot must be a 1, later than the last, with only zeros in its"
        " position elsewhere.",
    )
    def _unreduced(self, answer: Matrix) -> bool:
        return answer.reduced() == self.code.generator

    @standard_generator.mistake(
        "dual code",
        "That generates the dual. The codewords are the solutions of the checks, not the checks themselves.",
    )
    def _dual(self) -> Matrix | None:
        return None if self.has_generator else self.matrix.reduced()

    @standard_generator.mistake(*LOST_SIGN)
    def _generator_unsigned(self) -> Matrix | None:
        return None if self.has_generator else _sign_lost(self.code.generator)

    @standard_generator.working
    def _elimination(self) -> Iterator[Block]:
        if self.has_generator:
            yield f"Reduce $G$ one pivot at a time, and drop any zero {self.vectors.line}s."
            yield from row_reduction(self.matrix, self.tex)
            return
        yield "Reduce $H$, taking the pivots from the last position backwards."
        yield from row_reduction(self.matrix, self.matrix_vectors.tex, from_right=True)
        check = self.matrix_vectors.blocks("B", "I")
        generator = self.vectors.blocks("I", r"-B^{\top}" if self.matrix_vectors == self.vectors else "-B")
        yield (
            "The positions without a pivot are free. Set each to 1 in turn, with the others 0, and solve the"
            f" checks. This turns ${check}$ into ${generator}$."
        )

    @standard_generator.opening
    def _start_standard_generator(self) -> str:
        return (
            f"Choose a pivot in the {'first' if self.has_generator else 'last'} "
            f"{self.matrix_vectors.place} of ${self.letter}$, and clear the rest of it."
        )

    @standard_generator.reason
    def _check_standard_generator(self, answer: Matrix) -> str | None:
        return properties.not_a_basis(answer, self.code.check, self.writer)

    @step(
        "Check matrix",
        lambda self: ABasis(self.field, self.code.n, spare_rows=True, is_check=True),
        "Give any check matrix of $C$.",
        weight=2,
        when=lambda self: self.has_generator,
        hint=r"For a generator $(I \mid A)$ in rows, the checks are $(-A^{\top} \mid I)$.",
    )
    def check_matrix(self, standard_generator: Matrix) -> Matrix:
        return standard_generator.null_space()

    @check_matrix.mistake(*LOST_SIGN)
    def _check_unsigned(self, standard_generator: Matrix) -> Matrix:
        return _sign_lost(standard_generator.reduced()).null_space()

    @check_matrix.working
    def _null_space(self, standard_generator: Matrix) -> Iterator[Block]:
        return check_working(standard_generator, self)

    @check_matrix.opening
    def _start_check_matrix(self, standard_generator: Matrix) -> str:
        return (
            "Your generator has its pivots at positions "
            f"{positions(standard_generator.pivots(), self.tex)}. The other positions hold $A$."
        )

    @check_matrix.reason
    def _check_check_matrix(self, answer: Matrix) -> str | None:
        return properties.not_orthogonal(answer, self.matrix, self.writer)


def _sign_lost(reduced: Matrix) -> Matrix:
    """(I | -A) for (I | A)."""
    pivots, negate = reduced.pivots(), reduced.field.negate
    rows = ([entry if j in pivots else negate(entry) for j, entry in enumerate(row)] for row in reduced.rows)
    return Matrix.of(reduced.field, rows, reduced.width)
