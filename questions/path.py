"""One way through a problem's graph of steps."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from typing import Any

from questions.answers import UNDECODABLE, AnswerType
from questions.kind import Kind
from questions.step import Step, parameters

# What a step may raise when a wrong value leads it to a singular matrix, a division by zero or the like.
DEAD_ENDS = (ArithmeticError, ValueError, LookupError)
_MAX_ALTERNATIVES = 4096


class Path:
    """The steps' values, where some are held at a student's answers and the rest follow from those."""

    def __init__(self, kind: Kind, key: Path | None = None, held: Mapping[str, Any] | None = None) -> None:
        self.kind = kind
        self.key = key
        self.steps: dict[str, Step] = key.steps if key else {step.name: step for step in kind.steps}
        self.held = dict(held or {})
        self._implied: dict[str, Any] = {}
        self._answered: set[str] = set()
        self._admitted: list[tuple[Step, AnswerType[Any], Any]] = []

    def value(self, name: str) -> Any:
        """A step's value on this path, or else the given of that name."""
        if name in self.held:
            return self.held[name]
        if name in self._implied:
            return self._implied[name]
        return self.implied(name) if name in self.steps else getattr(self.kind, name)

    def implied(self, name: str) -> Any:
        """What the earlier values lead to. Once a decoder has given up, so has every step after it."""
        if name in self._implied:
            return self._implied[name]
        if self.key and not self.strays_before(name):
            value = self.key.implied(name)
        else:
            value = self._run(self.steps[name].solve, answer=None, after_giving_up=UNDECODABLE)
        self._implied[name] = value
        return value

    def _run(self, function: Callable[..., Any], answer: Any, after_giving_up: Any) -> Any:
        arguments = [self.kind]
        for need in parameters(function):
            if need == "answer":
                arguments.append(answer)
            elif (value := self.value(need)) is UNDECODABLE:
                return after_giving_up
            else:
                arguments.append(value)
        return function(*arguments)

    def strays_before(self, name: str) -> bool:
        return not self.steps[name].ancestors.isdisjoint(self.held)

    def call(self, function: Callable[..., Any], answer: Any = None) -> Any:
        """Run a hook on this path's values."""
        return function(
            self.kind, *(answer if need == "answer" else self.value(need) for need in parameters(function))
        )

    def hold(self, name: str, value: Any) -> None:
        assert self.key
        self._answered.add(name)
        if self.strays_before(name) or value != self.key.implied(name):
            self.held[name] = value
            for later in [other for other in self._implied if name in self.steps[other].ancestors]:
                del self._implied[later]

    def admits(self, step: Step, answer_type: AnswerType[Any], value: Any) -> bool:
        """Whether the value is valid here. If it needs a choice that was left open, that choice is made."""
        if not self._fits(step, answer_type, value):
            earlier = [*self._admitted, (step, answer_type, value)]
            for name, alternative in self._open_choices(step, value):
                kept = {
                    other: held
                    for other, held in self.held.items()
                    if name not in self.steps[other].ancestors
                }
                trial = Path(self.kind, self.key, kept | {name: alternative})
                if all(trial._fits(*answer) for answer in earlier if name in answer[0].ancestors):
                    self.hold(name, alternative)
                    self._answered.discard(name)
                    break
            else:
                return False
        self._admitted.append((step, answer_type, value))
        return True

    def _fits(self, step: Step, answer_type: AnswerType[Any], value: Any) -> bool:
        if answer_type.same(value, self.implied(step.name)):
            return True
        hooks = step.hooked["accepts"] if value is not UNDECODABLE else []
        return any(self.test(hook.function, value) for hook in hooks)

    def test(self, function: Callable[..., Any], answer: Any = None) -> Any:
        """As `call`, but None where the hook has nothing to work on, or the answer leads it to a dead end."""
        try:
            return self._run(function, answer, after_giving_up=None)
        except DEAD_ENDS:
            return None

    def has_open_choice(self, step: Step) -> bool:
        return any(hook.step not in self._answered for hook in step.choices)

    def _open_choices(self, step: Step, answer: Any) -> Iterator[tuple[str, Any]]:
        for hook in step.choices:
            if hook.step not in self._answered:
                for alternative in islice(self.test(hook.function, answer) or (), _MAX_ALTERNATIVES):
                    yield hook.step, alternative
