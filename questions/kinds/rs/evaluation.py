"""What the two kinds on the evaluation form of Reed-Solomon codes share."""

from collections.abc import Iterator
from random import Random

from engine.codes.evaluation import EvaluationCode
from engine.field import Field
from engine.poly import Poly
from engine.word import Word
from questions.answers import AWord
from questions.display.blocks import Block, Table
from questions.display.decoding import horner_cells
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Kind, Option, field_options

_MOST_POINTS = 255


def evaluation_options(q: str, k: str) -> dict[str, Option]:
    return field_options(q) | {
        "k": Option(k, "The dimension."),
        "n": Option("", "The number of points, chosen at random. All the non-zero elements if empty."),
        "points": Option("", "The evaluation points, in place of n."),
    }


def read_code(given: Given, field: Field) -> EvaluationCode:
    return _code(given.read("points", AWord(field)), given)


def draw_code(options: Given, rng: Random) -> EvaluationCode:
    field = options.draw_field(rng)
    if "points" in options:
        return read_code(options, field)
    points = list(field.elements[1:]) if field.m == 1 else field.primitive.powers()
    if "n" in options:
        points.insert(0, field.zero)
        points = [points[i] for i in sorted(rng.sample(range(field.q), options.integer("n", 1, field.q)))]
    return _code(Word.of(field, points), options)


def draw_message(code: EvaluationCode, rng: Random) -> Poly:
    return Poly(
        code.field, (*Word.random(code.field, code.k - 1, rng).symbols, rng.randrange(1, code.field.q))
    )


def _code(points: Word, given: Given) -> EvaluationCode:
    if len(points) > _MOST_POINTS:
        raise ValueError(f"There can be at most {_MOST_POINTS} evaluation points, not {len(points)}.")
    return EvaluationCode(points, given.integer("k"))


class InEvaluationCode(Kind):
    topic = "reed-solomon"
    code: EvaluationCode

    def table_field(self) -> Field:
        return self.code.field

    def introduction(self) -> str:
        code, points = self.code, "$, $".join(self.tex.symbols(self.code.points))
        return (
            f"Work in {field_phrase(code.field, self.tex)}. The Reed–Solomon code $C$ encodes a "
            "polynomial $f(x)$ "
            f"of degree below {code.k} as the word of its values at these points, in this order: ${points}$."
        )

    def evaluations(self, message: Poly) -> Iterator[Block]:
        yield (
            f"Evaluate $f(x) = {self.tex(message)}$ at each point by Horner's scheme, from "
            "the top coefficient."
        )
        rows = [horner_cells(message, point, self.tex) for point in self.code.points]
        yield Table(["$a$", "$f(a)$", "Running totals"], rows)
