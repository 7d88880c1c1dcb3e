"""One way through a problem's graph of steps."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from questions.answers import AnswerType
from questions.key import Key
from questions.kind import Kind
from questions.step import DEAD_ENDS, Hook, Step

_MAX_ALTERNATIVES = 4096
_NOTHING = object()


class Path(Key):
    """The steps' values, where some are held at a student's answers and the rest follow from those."""

    def __init__(self, kind: Kind, key: Key, held: Mapping[str, Any] | None = None) -> None:
        self.kind = kind
        self.key = key
        self.steps = key.steps
        self.held = dict(held or {})
        # What stopped an answer from being checked, by its step.
        self.obstacles: dict[str, Exception] = {}
        self._implied = {}
        self._answered: set[str] = set()
        self._admitted: list[tuple[Step, AnswerType[Any], Any]] = []

    def value(self, name: str) -> Any:
        if name in self.held:
            return self.held[name]
        if name in self._implied:
            return self._implied[name]
        return self.implied(name) if name in self.steps else getattr(self.kind, name)

    def implied(self, name: str) -> Any:
        """Until the path leaves the key, the key has done the work."""
        if name not in self._implied:
            self._implied[name] = self._solve(name) if self.strays_before(name) else self.key.implied(name)
        return self._implied[name]

    def strays_before(self, name: str) -> bool:
        return not self.steps[name].ancestors.isdisjoint(self.held)

    def hold(self, name: str, value: Any) -> None:
        self._answered.add(name)
        if not self.strays_before(name) and value == self.key.implied(name):
            return
        self.held[name] = value
        for later in list(self._implied):
            if name in self.steps[later].ancestors:
                del self._implied[later]

    def agree(self, step: Step, answer_type: AnswerType[Any], value: Any) -> None:
        """Take in an answer that is the key's own, on a path that has not left the key."""
        self._answered.add(step.name)
        self._admitted.append((step, answer_type, value))

    def admits(self, step: Step, answer_type: AnswerType[Any], value: Any) -> bool:
        """Whether the value is valid here. If it needs a choice that was left open, that choice is made."""
        answer = (step, answer_type, value)
        try:
            is_valid = self._fits(*answer) or (self.has_open_choice(step) and self._choose_to_fit(*answer))
        except DEAD_ENDS as error:
            self.obstacles[step.name] = error
            return False
        if is_valid:
            self._admitted.append(answer)
        return is_valid

    def review(self, hook: Hook, answer: Any) -> Any:
        """Test a hook once its step has been answered. The step's own name still means what it should be."""
        own = self.held.pop(hook.step, _NOTHING)
        try:
            return self.test(hook.function, answer)
        finally:
            if own is not _NOTHING:
                self.held[hook.step] = own

    def has_open_choice(self, step: Step) -> bool:
        return bool(step.choices) and any(hook.step not in self._answered for hook in step.choices)

    def _fits(self, step: Step, answer_type: AnswerType[Any], value: Any) -> bool:
        if not step.only_accepts and answer_type.same(value, self.implied(step.name)):
            return True
        for hook in step.hooked["accepts"]:
            try:
                if self.consult(hook.function, value):
                    return True
            except DEAD_ENDS as error:
                self.obstacles[step.name] = error
        return False

    def _choose_to_fit(self, step: Step, answer_type: AnswerType[Any], value: Any) -> bool:
        """Make an open choice so that this answer fits, with all those that were admitted before it."""
        answers = [*self._admitted, (step, answer_type, value)]
        for name, alternative in self._open_choices(step, value):
            kept = {other: held for other, held in self.held.items() if not self._rests_on(other, name)}
            trial = Path(self.kind, self.key, kept | {name: alternative})
            if all(trial._fits(*answer) for answer in answers if name in answer[0].ancestors):
                self.hold(name, alternative)
                self._answered.discard(name)
                return True
        return False

    def _rests_on(self, later: str, name: str) -> bool:
        return name in self.steps[later].ancestors

    def _open_choices(self, step: Step, answer: Any) -> Iterator[tuple[str, Any]]:
        for hook in step.choices:
            if hook.step not in self._answered:
                for alternative in islice(self.test(hook.function, answer) or (), _MAX_ALTERNATIVES):
                    yield hook.step, alternative
