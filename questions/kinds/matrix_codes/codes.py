"""What the kinds that set a linear code share: reading it, stating it and drawing one."""

from collections.abc import Iterator
from random import Random
from typing import Any, ClassVar

from engine.codes import random_codes
from engine.codes.linear import LinearCode
from engine.field import Field
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import AMatrix
from questions.display.blocks import Block
from questions.display.powers import field_phrase
from questions.display.vectors import Vectors
from questions.given import Given
from questions.kind import Kind, Option, field_options
from questions.writing import Writer

MAX_CODE_LENGTH = 256
MOST_LISTED = 16
MATRICES = ("generator", "check")
_FORMS = ("mixed", "standard", "shuffled", "dependent")


def size_options(n: str, k: str, distance: str, q: str = "2") -> dict[str, Option]:
    return field_options(q) | {
        "n": Option(n, "The length."),
        "k": Option(k, "The dimension."),
        "distance": Option(distance, "The least minimum distance that the code may have."),
    }


def form_option(form: str) -> dict[str, Option]:
    meaning = (
        "`standard`; `mixed` by row operations; mixed with its columns `shuffled`; or mixed with a"
        " `dependent` row."
    )
    return {"form": Option(form, f"How the matrix is shown: {meaning}")}


def matrix_options(form: str) -> dict[str, Option]:
    return {"matrix": Option("generator", "Which matrix is given: `generator` or `check`.")} | form_option(
        form
    )


def read_matrix(given: Given, name: str, field: Field, width: int | None = None) -> Matrix:
    matrix = given.read(name, AMatrix(field, width, is_check=name == "check"))
    if max(matrix.width, matrix.height) > MAX_CODE_LENGTH:
        raise ValueError(f"{name} may have at most {MAX_CODE_LENGTH} rows and {MAX_CODE_LENGTH} columns.")
    return matrix


def code_of(name: str, matrix: Matrix) -> LinearCode:
    return LinearCode.generated_by(matrix) if name == "generator" else LinearCode.checked_by(matrix)


def draw_code(options: Given, rng: Random) -> LinearCode:
    """A random code, unless the template pins a matrix."""
    field = options.draw_field(rng)
    for name in MATRICES:
        if name in options:
            return code_of(name, read_matrix(options, name, field))
    n, k = options.integer("n", 1, MAX_CODE_LENGTH), options.integer("k", 0, MAX_CODE_LENGTH)
    return random_codes.random_code(field, n, k, options.integer("distance"), rng)


def draw_matrix(code: LinearCode, name: str, options: Given, rng: Random) -> Matrix:
    if name in options:
        return read_matrix(options, name, code.field)
    matrix, form = code.generator if name == "generator" else code.check, options.choice("form", _FORMS)
    if form == "dependent":
        return random_codes.with_dependent_row(random_codes.mixed(matrix, rng), rng)
    matrix = matrix if form == "standard" else random_codes.mixed(matrix, rng)
    return random_codes.shuffled(matrix, rng) if form == "shuffled" else matrix


def check_text(matrix: Matrix, options: Given) -> str:
    """A drawn check matrix, as the course writes it."""
    return Writer(options.notation).check_matrix(matrix)


def has_idle_place(matrix: Matrix) -> bool:
    """A zero column is a symbol that is always zero, or one that goes unchecked."""
    return not all(map(any, matrix.transposed().rows))


def random_codeword(code: LinearCode, rng: Random) -> Word:
    return Word.random(code.field, code.k, rng) @ code.generator


class OverField(Kind):
    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field = given.field()
        self.vectors = Vectors(self.notation)

    @property
    def over(self) -> str:
        return f"over {field_phrase(self.field, self.tex)}"

    def table_field(self) -> Field:
        return self.field


class CodeKind(OverField):
    """A problem about a code that is given by one of `matrices`."""

    topic = "linear"
    givens = "field, generator or check"
    matrices: ClassVar[tuple[str, ...]] = MATRICES

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        names = [name for name in self.matrices if name in given] or self.matrices
        if len(names) > 1:
            raise ValueError("Give the code by one matrix: either generator or check.")
        self.has_generator = names[0] == "generator"
        self.matrix = read_matrix(given, names[0], self.field)
        self.code = code_of(names[0], self.matrix)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return cls.present(draw_code(options, rng), options, rng)

    @classmethod
    def present(cls, code: LinearCode, options: Given, rng: Random) -> dict[str, Any]:
        name = next(
            (name for name in cls.matrices if name in options), options.choice("matrix", cls.matrices)
        )
        matrix = draw_matrix(code, name, options, rng)
        return {"field": code.field, name: check_text(matrix, options) if name == "check" else matrix}

    def the_code(self) -> Iterator[Block]:
        if not self.has_generator:
            definition = "has the check matrix $H$"
        elif self.matrix.height == self.code.k and self.matrices != MATRICES:
            definition = "has the generator matrix $G$"
        else:
            # Calling it a generator matrix would say that its rows are independent.
            definition = f"is spanned by the {self.vectors.line}s of $G$"
        comma = "," * (self.field.m > 1)
        yield f"A linear code $C$ {self.over}{comma} {definition}:"
        yield f"$${self.letter} = {self.matrix_vectors.tex.code_matrix(self.matrix)}$$"

    @property
    def matrix_vectors(self) -> Vectors:
        """How the given matrix is laid out."""
        return self.vectors if self.has_generator else self.vectors.of_check

    @property
    def letter(self) -> str:
        return "G" if self.has_generator else "H"

    def is_trivial(self) -> bool:
        return has_idle_place(self.matrix) or has_idle_place(self.code.generator)

    def operations(self, matrix: Matrix) -> int:
        return sum(len(stage.operations) for stage in matrix.reduction())
