"""A problem: a kind, a notation and givens."""

import hashlib
import json
from collections.abc import Mapping
from functools import cached_property
from random import Random
from typing import Any, Self

from questions.answers import AnswerType
from questions.errors import ProblemError, Unreadable, quoted
from questions.given import Given
from questions.kind import Kind
from questions.notation import Notation
from questions.path import Path
from questions.plain_data import as_text
from questions.registry import kind_named
from questions.step import Step
from questions.writing import Writer


def digest_of(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:32]


class Problem:
    def __init__(self, kind: type[Kind], notation: Notation, given: Mapping[str, Any]) -> None:
        self.notation = notation.for_words(kind.has_polynomial_words(given))
        self.given = Given(given, self.notation)
        self._writer = Writer(self.notation)
        try:
            self.kind = kind(self.given)
        except (ValueError, ArithmeticError) as error:
            raise ProblemError(str(error)) from error
        if unused := [name for name in self.given.texts if name not in self.given.values]:
            raise ProblemError(
                f"{kind.name} has no use for {quoted(unused[0])} here. Its givens: {kind.givens}."
            )
        self.steps = {step.name: step for step in kind.steps if step.when is None or step.when(self.kind)}
        self.types: dict[str, AnswerType[Any]] = {
            name: step.answer_type(self.kind) for name, step in self.steps.items()
        }

    @classmethod
    def from_data(cls, data: Any) -> Self:
        if not isinstance(data, Mapping) or not isinstance(data.get("kind"), str):
            raise ProblemError("A problem is a mapping with a kind and its givens.")
        kind = kind_named(data["kind"])
        if not isinstance(data.get("given"), Mapping):
            raise ProblemError(f"given must be a mapping. The givens of {kind.name}: {kind.givens}.")
        return cls(kind, Notation.from_data(data.get("notation")), as_text(dict(data["given"])))

    def to_data(self) -> dict[str, Any]:
        return {"kind": self.kind.name, "notation": self.notation.to_data(), "given": dict(self.given.texts)}

    @cached_property
    def digest(self) -> str:
        """Equal for problems that are the same, in whatever notation or spelling, and however shuffled."""
        plain = Writer(Notation())
        given = self.given.texts | {name: write(plain) for name, write in self.given.writers.items()}
        varied = self.kind.vary({}, Random(0))
        return digest_of([self.kind.name, {name: text for name, text in given.items() if name not in varied}])

    @cached_property
    def key(self) -> Path:
        """Every step's true value."""
        path = Path(self.kind)
        try:
            for name in self.steps:
                path.value(name)
        except (ValueError, ArithmeticError) as error:
            raise ProblemError(str(error)) from error
        return path

    @property
    def default_weights(self) -> dict[str, float]:
        return {name: step.weight for name, step in self.steps.items() if not step.extra}

    def step(self, name: str) -> Step:
        if name not in self.steps:
            raise ProblemError(
                f"This problem has no step {quoted(name)}. Its steps: {', '.join(self.steps)}."
            )
        return self.steps[name]

    def read(self, name: str, text: str) -> Any:
        answer_type = self.types[self.step(name).name]
        try:
            return answer_type.read(text, self.notation)
        except Unreadable as error:
            raise Unreadable(f"{error} Type {answer_type.hint(self.notation)}.") from None

    def text(self, name: str, value: Any) -> str:
        return self.types[name].write(value, self._writer)

    def latex(self, name: str, value: Any) -> str:
        return self.types[name].write(value, self.kind.tex)

    def answers(self) -> dict[str, str]:
        """The key, as text that the marker accepts."""
        return {name: self.text(name, self.key.value(name)) for name in self.steps}
