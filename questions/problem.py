"""A problem: a kind, a notation and givens."""

import hashlib
import json
from collections.abc import Hashable, Mapping
from copy import copy
from functools import cached_property
from typing import Any, Self

from questions.answers import AnswerType
from questions.errors import ProblemError, Unreadable, quoted
from questions.given import Given
from questions.key import Key
from questions.kind import Kind
from questions.notation import Notation
from questions.plain_data import as_text
from questions.reading import Subject, Typed
from questions.step import Step

_Asked = tuple[Mapping[str, Step], Mapping[str, AnswerType[Any]]]
_MOST_LAYOUTS = 256
_layouts: dict[Hashable, _Asked] = {}


def digest_of(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:32]


def _asked_steps(kind: Kind) -> _Asked:
    """The steps that apply to a problem, and the type of each."""
    steps, types = {}, {}
    for step in kind.steps:
        if step.when is None or step.when(kind):
            steps[step.name] = step
            types[step.name] = step.answer_type(kind)
    return steps, types


def _shared_steps(kind: Kind) -> _Asked:
    layout = kind.layout()
    if layout is None:
        return _asked_steps(kind)
    asked = _layouts.get((type(kind), layout))
    if asked is None:
        if len(_layouts) >= _MOST_LAYOUTS:
            _layouts.clear()
        asked = _layouts[type(kind), layout] = _asked_steps(kind)
    return asked


class Problem:
    def __init__(
        self,
        kind: type[Kind],
        notation: Notation,
        given: Mapping[str, Any],
        polynomial_words: bool | None = None,
    ) -> None:
        """`polynomial_words` overrules the kind, where it is a part of a question with one order for all."""
        if polynomial_words is None:
            polynomial_words = kind.has_polynomial_words(given)
        self.notation = notation.for_words(polynomial_words)
        self.given = Given(given, self.notation)
        try:
            self.kind = kind(self.given)
        except ProblemError:
            raise
        except (ValueError, ArithmeticError) as error:
            raise ProblemError(str(error)) from error
        if unused := [name for name in self.given.texts if name not in self.given.values]:
            raise ProblemError(
                f"{kind.name} has no use for {quoted(unused[0])} here. Its givens: {kind.givens}."
            )
        self.steps, self.types = _shared_steps(self.kind)

    @classmethod
    def of(cls, kind: type[Kind], data: Mapping[str, Any]) -> Self:
        """The problem that a file's mapping describes, once its kind has been looked up."""
        given = data.get("given")
        if kind.top_level_givens:
            given = {name: data[name] for name in kind.top_level_givens if name in data}
        if not isinstance(given, Mapping):
            raise ProblemError(f"given must be a mapping. The givens of {kind.name}: {kind.givens}.")
        return cls(kind, Notation.from_data(data.get("notation")), as_text(dict(given)))

    def to_data(self) -> dict[str, Any]:
        data = {"kind": self.kind.name, "notation": self.notation.to_data()}
        if self.kind.top_level_givens:
            return data | self.given.texts
        return data | {"given": dict(self.given.texts)}

    def with_step(self, step: Step) -> Self:
        """The same problem, with one more step that needs none of the others."""
        problem = copy(self)
        problem.steps = {**self.steps, step.name: step}
        problem.types = {**self.types, step.name: step.answer_type(self.kind)}
        return problem

    @cached_property
    def digest(self) -> str:
        return digest_of([self.kind.name, self.kind.identity()])

    @cached_property
    def key(self) -> Key:
        """Every step's true value."""
        key = Key(self.kind)
        try:
            with self.kind.budget():
                for name in self.machine_steps:
                    key.implied(name)
        except (ValueError, ArithmeticError) as error:
            raise ProblemError(str(error)) from error
        return key

    @property
    def machine_steps(self) -> list[str]:
        """The steps that have a key, which are all but the written ones."""
        return [name for name, step in self.steps.items() if not step.is_written]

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
        return self.read_noting(name, text)[0]

    def read_noting(self, name: str, text: str) -> tuple[Any, str]:
        """The value of a typed answer, and a sentence on any label or remark that was set aside."""
        step = self.step(name)
        answer_type = self.types[name]
        typed = Typed.about(text, lambda: Subject(name, step.label, step.prompt_for(self.kind)))
        try:
            return answer_type.read(typed, self.notation), typed.note
        except Unreadable as error:
            raise Unreadable(f"{error} Type {answer_type.hint(self.notation)}.", place=error.place) from None

    def text(self, name: str, value: Any) -> str:
        return self.types[name].write(value, self.kind.writer)

    def normal_text(self, name: str, value: Any) -> str:
        """The same text for all the values that count as the same answer."""
        return self.text(name, self.types[name].normal(value))

    def latex(self, name: str, value: Any) -> str:
        return self.types[name].write(value, self.kind.tex)

    def answers(self) -> dict[str, str]:
        """The key, as text that the marker accepts."""
        return {name: self.text(name, self.key.value(name)) for name in self.machine_steps}
