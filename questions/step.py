"""A step: a pure function of the givens and of the earlier steps that it names as parameters."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, TypeVar

from questions.answers import AnswerType, Mistake

_ROLES = ("working", "accepts", "alternatives", "mistake")
Function = TypeVar("Function", bound=Callable[..., Any])


@cache
def parameters(function: Callable[..., Any]) -> tuple[str, ...]:
    return tuple(inspect.signature(function).parameters)[1:]


@dataclass(frozen=True)
class Hook:
    """A method that adds something to a step. Like the step, it names the values that it needs."""

    step: str
    role: str
    function: Callable[..., Any]
    mistake: Mistake | None = None
    is_symptom: bool = False
    affects: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    name: str
    label: str
    answer_type: Callable[[Any], AnswerType[Any]]
    solve: Callable[..., Any]
    prompt: str | Callable[[Any], str]
    weight: float
    when: Callable[[Any], bool] | None
    effort: Callable[[Any], int] | None
    extra: bool
    # Filled in for each kind that has the step.
    hooks: tuple[Hook, ...] = ()
    needs: tuple[Step, ...] = ()
    ancestors: frozenset[str] = field(default_factory=frozenset)

    @cached_property
    def hooked(self) -> Mapping[str, list[Hook]]:
        """The hooks of each role, in the order that they were written."""
        return {role: [hook for hook in self.hooks if hook.role == role] for role in _ROLES}

    @cached_property
    def choices(self) -> list[Hook]:
        """The alternatives for earlier steps that can change this one."""
        hooks = (hook for need in self.needs for hook in need.offered)
        return [hook for hook in dict.fromkeys(hooks) if self.name in hook.affects or not hook.affects]

    @property
    def offered(self) -> list[Hook]:
        return [*(hook for need in self.needs for hook in need.offered), *self.hooked["alternatives"]]

    def working(self, function: Function) -> Function:
        """Yields the blocks of the worked solution. It may name this step, for its value."""
        return self._hook("working")(function)

    def accepts(self, function: Function) -> Function:
        """Says whether `answer` is valid too, though not the key's. A valid answer binds later steps."""
        return self._hook("accepts")(function)

    def alternatives(self, *affects: str) -> Callable[[Function], Function]:
        """Yields the other valid values, tried for the named later steps if the student showed none."""
        return self._hook("alternatives", affects=affects)

    def mistake(self, name: str, lesson: str) -> Callable[[Function], Function]:
        """Solves the step wrongly on purpose, or returns None where that mistake cannot be made."""
        return self._hook("mistake", mistake=Mistake(name, lesson))

    def symptom(self, name: str, lesson: str) -> Callable[[Function], Function]:
        """Says whether the wrong `answer` shows this mistake, where the mistake has no one result."""
        return self._hook("mistake", mistake=Mistake(name, lesson), is_symptom=True)

    def _hook(self, role: str, **details: Any) -> Callable[[Function], Function]:
        def tag(function: Function) -> Function:
            vars(function).setdefault("hooks", []).append(Hook(self.name, role, function, **details))
            return function

        return tag


def step(
    label: str,
    answer_type: AnswerType[Any] | Callable[[Any], AnswerType[Any]],
    prompt: str | Callable[[Any], str],
    *,
    weight: float = 1,
    when: Callable[[Any], bool] | None = None,
    effort: Callable[[Any], int] | None = None,
    extra: bool = False,
) -> Callable[[Callable[..., Any]], Step]:
    """Make a method a step. `answer_type`, `prompt` and `when` may be functions of the kind's instance.

    A step that `when` rules out is not asked, but later steps can still name it. `effort` measures the
    work that a value leaves, such as a locator's degree: a wrong value with less earns no follow-through.
    An `extra` step is asked only by templates that list it.
    """
    type_for = answer_type if callable(answer_type) else lambda _: answer_type
    return lambda solve: Step(solve.__name__, label, type_for, solve, prompt, weight, when, effort, extra)
