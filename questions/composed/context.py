"""What the parts of one problem share: its notation, and the values of `let` and of the key so far."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from random import Random
from typing import Any

from questions.answers import AnswerType
from questions.composed.answers.inference import as_value
from questions.composed.errors import AuthorError
from questions.composed.evaluator import Evaluator, Recorder, Scope
from questions.composed.expression import Expression, TooLarge
from questions.composed.question import Question, is_check_matrix
from questions.composed.shapes import Shapes
from questions.composed.wording import Shown, Wording
from questions.display.blocks import Block
from questions.notation import Notation
from questions.step import TooMuchWork, Unworkable
from questions.writing import Writer


def literal_notation(literals: Notation, is_check: bool) -> Notation:
    """That in which an expression's matrices are typed, where a course transposes only its generators."""
    if is_check and literals.uses_columns and not literals.transposes_check:
        return replace(literals, vectors="rows")
    return literals


class Context:
    def __init__(self, question: Question, notation: Notation, literals: Notation) -> None:
        self.question = question
        self.notation = notation
        self.literals = literals.for_words(notation.polynomial_words)
        self.tex = Writer(notation, is_latex=True)
        self.shapes = Shapes(self.literals, self.tex)
        self.let: dict[str, Any] = {}
        # By step: its type, and its key both as that type holds it and as expressions see it.
        self.types: dict[str, AnswerType[Any]] = {}
        self.answers: dict[str, Any] = {}
        self.values: dict[str, Any] = {}

    def evaluator(self, name: str = "", rng: Random | None = None) -> Evaluator:
        """For the expression that defines this name."""
        return Evaluator(self.literals_of(name), self.tex, rng)

    def recorder(self, name: str = "") -> Recorder:
        return Recorder(self.literals_of(name), self.tex)

    def literals_of(self, name: str) -> Notation:
        return literal_notation(self.literals, name in self.question.check_matrices)

    def evaluate_let(self) -> None:
        for name in self.question.let_order:
            expression = self.question.let[name]
            self.let[name] = expression.value(self.evaluator(name), self.let)
            self.shapes.note(name, *self.shapes.of(expression, self.let[name], {}))
        for condition in self.question.require:
            if not condition.holds(self.evaluator(), self.let):
                raise condition.error("This does not hold.")

    def needs(self, expressions: Iterable[Expression | None]) -> list[str]:
        """The steps so far that these use."""
        names = [name for each in expressions if each for name in each.names]
        return [name for name in dict.fromkeys(names) if name in self.values]

    def is_key(self, answers: Mapping[str, Any]) -> bool:
        return all(answer is self.answers[name] for name, answer in answers.items())

    def scope(self, answers: Mapping[str, Any]) -> dict[str, Any]:
        """The values of `let`, and of these steps' answers."""
        scope = dict(self.let)
        for name, answer in answers.items():
            is_key = answer is self.answers[name]
            scope[name] = self.values[name] if is_key else as_value(answer, self.types[name])
        return scope

    def shown(self, wording: Wording, scope: Scope | None = None) -> list[Shown]:
        checks = self.question.check_matrices
        values = []
        for each in wording.placeholders:
            value = each.value(self.evaluator(), self.let if scope is None else scope)
            values.append(Shown(value, is_check_matrix(each.root, checks)))
        return values

    def blocks(self, wording: Wording, scope: Scope | None = None) -> list[Block]:
        return wording.blocks(self.shown(wording, scope), self.tex)

    def markdown(self, wording: Wording, scope: Scope | None = None) -> str:
        return "\n\n".join(block for block in self.blocks(wording, scope) if isinstance(block, str))

    def text(self, wording: Wording) -> str:
        """With no LaTeX for the values, as feedback and a choice's label have them."""
        blocks = wording.blocks(self.shown(wording), Writer(self.notation))
        return " ".join(block for block in blocks if isinstance(block, str))


@contextmanager
def explained(lead: str) -> Iterator[None]:
    """A fault that a student's value causes is told to them, without the author's expression."""
    try:
        yield
    except TooLarge:
        raise TooMuchWork(f"{lead}: it is too large to work with.") from None
    except AuthorError as error:
        raise Unworkable(f"{lead}. {error.cause}") from None
