from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes import modified
from engine.codes.linear import LinearCode
from engine.matrix import Matrix
from questions import properties
from questions.answers import ABasis, ACount, APosition, SetOf
from questions.answers.elements import LOST_SIGN
from questions.display.blocks import Block
from questions.display.rows import combination, row_reduction
from questions.display.weights import distance_working, positions
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import CodeKind, draw_code, matrix_options, size_options
from questions.kinds.matrix_codes.steps import check_working
from questions.step import step

_OPERATIONS = ("extend", "puncture", "shorten")


class Modify(CodeKind):
    """Find the parameters and matrices of a code after extending, puncturing or shortening it."""

    name = "code.modify"
    title = "Extend, puncture or shorten a code"
    givens = "field, generator or check, operation, [positions (the last by default)]"
    options = (
        size_options("7|8", "3", "3")
        | matrix_options("mixed")
        | {
            "operation": Option("shorten", "`extend`, `puncture` or `shorten`."),
            "places": Option("1", "How many positions are punctured or shortened."),
        }
    )

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        given.raw("operation")
        self.operation = given.choice("operation", _OPERATIONS)
        self.basis = (
            self.matrix if self.has_generator and self.matrix.height == self.code.k else self.code.generator
        )
        self.places = [] if self.operation == "extend" else [self.code.n - 1]
        if self.places and "positions" in given:
            self.places = sorted(given.read("positions", SetOf(APosition(self.code.n))))
        if self.operation != "extend" and not 0 < len(self.places) < self.code.n:
            raise ValueError("At least one position must be deleted, and at least one must be left.")
        change = modified.punctured if self.operation == "puncture" else modified.shortened
        self.changed = change(self.basis, self.places) if self.places else modified.extended(self.basis)
        self.result = LinearCode.generated_by(self.changed)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = draw_code(options, rng)
        drawn = cls.present(code, options, rng) | {"operation": options.choice("operation", _OPERATIONS)}
        if drawn["operation"] != "extend":
            n, first = code.n, options.notation.first_position
            drawn["positions"] = sorted(
                rng.sample(range(first, first + n), options.integer("places", 1, n - 1))
            )
        return drawn

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        where = f"position{'s' * (len(self.places) > 1)} {positions(self.places, self.tex)}"
        where = "the last position" if self.places == [self.code.n - 1] else where
        task = {
            "extend": (
                "Extend it: append to each codeword the symbol that makes all its symbols add up to zero."
            ),
            "puncture": f"Puncture it: delete {where} from every codeword.",
            "shorten": f"Shorten it: keep the codewords that are zero at {where}, and delete those zeros.",
        }
        yield f"{task[self.operation]} Describe the new code."

    @step(
        "Length",
        ACount(),
        "What is its length?",
        weight=0.5,
        hint="Extending adds a position, and puncturing or shortening takes some away.",
    )
    def n(self) -> int:
        return self.result.n

    @n.working
    def _places(self, n: int) -> Iterator[Block]:
        yield f"${self.code.n} {f'- {len(self.places)}' if self.places else '+ 1'} = {n}$."

    @n.opening
    def _start_n(self) -> str:
        return f"Count the positions of ${self.letter}$ first."

    @step(
        "Generator matrix",
        lambda self: ABasis(self.field, longest_lone_line=self.code.n + 1),
        "Give any generator matrix for it.",
        weight=3,
        effort=lambda matrix: matrix.rank,
        hint=(
            "Apply the operation to a basis. To shorten, first find a basis of the words with those zeros."
        ),
    )
    def generator_matrix(self) -> Matrix:
        return self.changed if self.changed.height == self.result.k else self.result.generator

    @generator_matrix.mistake(
        "punctured, not shortened", "Shortening discards some codewords before it deletes any position."
    )
    def _punctured(self) -> Matrix | None:
        return modified.punctured(self.basis, self.places) if self.places else None

    @generator_matrix.mistake(
        "shortened, not punctured",
        "Puncturing keeps every codeword, whatever it holds in the deleted positions.",
    )
    def _shortened(self) -> Matrix | None:
        return modified.shortened(self.basis, self.places) if self.places else None

    @generator_matrix.mistake(*LOST_SIGN)
    def _sum_appended(self) -> Matrix | None:
        rows = ((*row[:-1], self.field.negate(row[-1])) for row in self.changed.rows)
        return None if self.places else Matrix.of(self.field, rows, self.result.n)

    @generator_matrix.working
    def _operation(self) -> Iterator[Block]:
        line = self.vectors.line
        if self.basis != self.matrix:
            yield f"Reducing ${self.letter}$ gives this generator matrix of $C$:"
            yield f"$${self.tex.code_matrix(self.basis)}$$"
        if self.operation == "shorten":
            yield f"Combine the {line}s so as to leave a basis of the codewords with those zeros:"
            for message in modified.vanishing(self.basis, self.places).words:
                if message.weight == 1:
                    yield f"{line.capitalize()} {message.support[0] + 1} has them already."
                else:
                    yield combination(message, self.basis, self.tex)
        yield (
            f"Delete the chosen positions from each {line}:"
            if self.places
            else f"Append to each {line} minus the sum of its entries:"
        )
        yield f"$${self.tex.code_matrix(self.changed)}$$"
        if self.changed.height > self.result.k:
            yield f"These {line}s are now dependent, so reduce them to a basis."

    @generator_matrix.opening
    def _start_generator_matrix(self) -> str:
        return f"Start from a basis of $C$, which reducing ${self.letter}$ gives."

    @generator_matrix.reason
    def _check_generator_matrix(self, answer: Matrix) -> str | None:
        return properties.not_a_basis(answer, self.result.check, self.writer)

    @step(
        "Dimension",
        ACount(),
        "What is its dimension?",
        hint="The dimension is the rank of the new generator.",
    )
    def k(self, generator_matrix: Matrix) -> int:
        return generator_matrix.rank

    @k.working
    def _rank(self, k: int) -> Iterator[Block]:
        yield f"The new generator matrix has rank {k}. The dimension was {self.code.k}."

    @k.opening
    def _start_k(self, generator_matrix: Matrix) -> str:
        return f"Are the {generator_matrix.height} {self.vectors.line}s of your matrix independent?"

    @step(
        "Check matrix",
        lambda self: ABasis(self.field, longest_lone_line=self.code.n + 1, spare_rows=True, is_check=True),
        "Give any check matrix for it.",
        weight=2,
        hint=r"Reduce the new generator. For $(I \mid A)$ in rows, the checks are $(-A^{\top} \mid I)$.",
    )
    def check_matrix(self, generator_matrix: Matrix) -> Matrix:
        return self._code(generator_matrix).check

    @check_matrix.working
    def _null_space(self, generator_matrix: Matrix) -> Iterator[Block]:
        yield "Reduce the new generator matrix."
        yield from row_reduction(generator_matrix, self.tex)
        yield from check_working(generator_matrix, self)

    @check_matrix.opening
    def _start_check_matrix(self, generator_matrix: Matrix) -> str:
        return f"Reduce ${self.tex.code_matrix(generator_matrix)}$."

    @check_matrix.reason
    def _check_check_matrix(self, answer: Matrix, generator_matrix: Matrix) -> str | None:
        return properties.not_orthogonal(answer, generator_matrix, self.writer, "the new generator")

    @step(
        "Minimum distance",
        ACount(),
        "What is its minimum distance?",
        weight=2,
        when=lambda self: self.result.k > 0,
        hint="In a linear code, the minimum distance is the least weight of a non-zero codeword.",
    )
    def distance(self, generator_matrix: Matrix) -> int:
        return self._code(generator_matrix).distance

    @distance.working
    def _least_weight(self) -> Iterator[Block]:
        return distance_working(self.result, self.tex)

    @distance.opening
    def _start_distance(self, generator_matrix: Matrix) -> str:
        return f"List the combinations of ${self.tex(generator_matrix.words)}$."

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)

    def _code(self, generator: Matrix) -> LinearCode:
        if generator.width > self.code.n + 1:
            raise ValueError("None of these operations makes a code so long.")
        # The zero code may be typed as a bare 0, whatever its length.
        is_zero = not any(map(any, generator.rows))
        return LinearCode.generated_by(Matrix(self.field, (), self.result.n) if is_zero else generator)
