"""The true value of each of a problem's steps."""

from collections.abc import Callable
from typing import Any

from questions.answers import Undecodable
from questions.kind import Kind
from questions.step import DEAD_ENDS, Step, is_stopped_by, parameters


class Key:
    """Each value is worked out when it is first wanted, and kept."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind
        self.steps: dict[str, Step] = {step.name: step for step in kind.steps}
        self._implied: dict[str, Any] = {}

    def value(self, name: str) -> Any:
        """A step's value, or else the given of that name."""
        if name in self._implied:
            return self._implied[name]
        if name in self.steps:
            return self.implied(name)
        return getattr(self.kind, name)

    def implied(self, name: str) -> Any:
        """What the earlier values lead to."""
        if name not in self._implied:
            self._implied[name] = self._solve(name)
        return self._implied[name]

    def has_value(self, name: str) -> bool:
        """Whether the earlier values lead anywhere."""
        try:
            self.implied(name)
        except DEAD_ENDS:
            return False
        return True

    def call(self, function: Callable[..., Any], answer: Any = None) -> Any:
        """Run a hook on the values that it names."""
        arguments = [answer if need == "answer" else self.value(need) for need in parameters(function)]
        return function(self.kind, *arguments)

    def consult(self, function: Callable[..., Any], answer: Any = None) -> Any:
        """As `call`, but None where the work was given up before the hook had anything to go on."""
        arguments = []
        for need in parameters(function):
            arguments.append(answer if need == "answer" else self.value(need))
        for value in arguments:
            if type(value) is Undecodable and is_stopped_by(function, value):
                return None
        return function(self.kind, *arguments)

    def test(self, function: Callable[..., Any], answer: Any = None) -> Any:
        """As `consult`, and None too where the answer leads the hook to a dead end."""
        try:
            return self.consult(function, answer)
        except DEAD_ENDS:
            return None

    def _solve(self, name: str) -> Any:
        """Once the work is given up, so is every step that rests on it."""
        step = self.steps[name]
        arguments = []
        for need in step.parameters:
            value = self.value(need)
            if type(value) is Undecodable and is_stopped_by(step.solve, value):
                return value
            arguments.append(value)
        return step.solve(self.kind, *arguments)
