"""A step: a pure function of the givens and of the earlier steps that it names as parameters."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from typing import Any, TypeVar

from questions.answers import AnswerType, Mistake, Undecodable
from questions.prose import Prose

# What a step may raise when a wrong value leads it to a singular matrix, a division by zero or the like.
DEAD_ENDS = (ArithmeticError, ValueError, LookupError)

_ROLES = ("working", "accepts", "alternatives", "route", "binds", "misread", "mistake", "reason", "opening")
Function = TypeVar("Function", bound=Callable[..., Any])
Rubric = tuple[tuple[str, float], ...]
# Markdown, or a function of the kind's instance that gives it.
Wording = str | Callable[[Any], str]


class Unworkable(ValueError):
    """A dead end whose text is for the student."""


class TooMuchWork(Unworkable):
    """An answer is too large to check. It is refused, as one that cannot be read is."""


def gives_up(value: Any) -> bool:
    """Whether a value says that the work cannot go on. Every step that rests on it then has that value."""
    return isinstance(value, Undecodable)


@dataclass(frozen=True, eq=False)
class _Needing:
    names: tuple[str, ...]
    function: Callable[..., Any]
    sees_giving_up: bool

    def __call__(self, *arguments: Any) -> Any:
        return self.function(*arguments)


def needing(
    names: Iterable[str], function: Callable[..., Any], sees_giving_up: bool = False
) -> Callable[..., Any]:
    """A step's or a hook's function, for needs that are known only once the problem is read.

    With `sees_giving_up` it is run even on a value that gives up, and decides for itself what follows.

    >>> parameters(needing(["fix.syndrome"], lambda kind, *values: values))
    ('fix.syndrome',)
    """
    return _Needing(tuple(names), function, sees_giving_up)


def is_stopped_by(function: Callable[..., Any], value: Any) -> bool:
    """Whether a function that needs this value has nothing to work on."""
    return gives_up(value) and not (isinstance(function, _Needing) and function.sees_giving_up)


def parameters(function: Callable[..., Any]) -> tuple[str, ...]:
    """The names of the values that a function needs, after the kind's instance."""
    if isinstance(function, _Needing):
        return function.names
    return _signature(function)


@cache
def _signature(function: Callable[..., Any]) -> tuple[str, ...]:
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
    prompt: Wording
    weight: float = 1
    when: Callable[[Any], bool] | None = None
    effort: Callable[[Any], int] | None = None
    extra: bool = False
    # Filled in by `linked`.
    hooks: tuple[Hook, ...] = ()
    needs: tuple[Step, ...] = ()
    ancestors: frozenset[str] = field(default_factory=frozenset)
    hint: Wording = ""
    # Whether follow-through from this step needs a sign that the work is on the student's own givens.
    own_work: bool = False
    # Whether the step uses the word that differs between variants, so that to agree with it is such a sign.
    anchor: bool = False
    # Whether `solve` gives only an example, so that the `accepts` hooks alone say what is valid.
    only_accepts: bool = False
    # Steps with the same part are one piece of work. Without one, a step is a part by itself.
    part: str = ""
    # Only a written step has a rubric, which may be empty.
    rubric: Rubric | None = None
    model_answer: str = ""

    @cached_property
    def is_written(self) -> bool:
        return self.rubric is not None

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return parameters(self.solve)

    def prompt_for(self, kind: Any) -> str:
        return self.prompt(kind) if callable(self.prompt) else self.prompt

    def hint_for(self, kind: Any) -> str:
        return self.hint(kind) if callable(self.hint) else self.hint

    @cached_property
    def hooked(self) -> Mapping[str, list[Hook]]:
        """The hooks of each role, in the order that they were written."""
        return {role: [hook for hook in self.hooks if hook.role == role] for role in _ROLES}

    @cached_property
    def choices(self) -> list[Hook]:
        """The alternatives for earlier steps that can change this one."""
        earlier = [hook for hook in self.offered if hook.step != self.name]
        return [hook for hook in earlier if self.name in hook.affects or not hook.affects]

    @cached_property
    def offered(self) -> list[Hook]:
        """The alternatives for this step, and for all that it rests on."""
        earlier = dict.fromkeys(hook for need in self.needs for hook in need.offered)
        return [*earlier, *self.hooked["alternatives"]]

    def working(self, function: Function) -> Function:
        """Yields the blocks of the worked solution. It may name this step, for its value."""
        return self._hook("working")(function)

    def accepts(self, function: Function) -> Function:
        """Says whether `answer` is valid too, though not the key's. A valid answer binds later steps."""
        return self._hook("accepts")(function)

    def alternatives(self, *affects: str) -> Callable[[Function], Function]:
        """Yields the other valid values, tried for the named later steps if the student showed none."""
        return self._hook("alternatives", affects=affects)

    def route(self, function: Function) -> Function:
        """Gives the step's value by another way through the student's work, or None.

        Where it names `answer`, each item comes from the student's items before it. Where it names a later
        step, as in a table whose columns are two steps, it gets what the student wrote there, or None.
        """
        return self._hook("route")(function)

    def binds(self, function: Function) -> Function:
        """Gives the valid value that a wrong `answer` still commits the student to, such as its order."""
        return self._hook("binds")(function)

    def misread(self, function: Function) -> Function:
        """Says whether one misread symbol of a given would lead to the wrong `answer`."""
        return self._hook("misread")(function)

    def mistake(self, name: str, lesson: str) -> Callable[[Function], Function]:
        """Solves the step wrongly on purpose, or returns None where that mistake cannot be made."""
        return self._hook("mistake", mistake=Mistake(name, lesson))

    def symptom(self, name: str, lesson: str) -> Callable[[Function], Function]:
        """Says whether the wrong `answer` shows this mistake, where the mistake has no one result."""
        return self._hook("mistake", mistake=Mistake(name, lesson), is_symptom=True)

    def reason(self, function: Function) -> Function:
        """Returns a sentence on the check that the wrong `answer` fails, or None. It never states the key."""
        return self._hook("reason")(function)

    def opening(self, function: Function) -> Function:
        """Returns the method's first line, in Markdown, on the student's own values. It stops short."""
        return self._hook("opening")(function)

    def _hook(self, role: str, **details: Any) -> Callable[[Function], Function]:
        def tag(function: Function) -> Function:
            vars(function).setdefault("hooks", []).append(Hook(self.name, role, function, **details))
            return function

        return tag


def step(
    label: str,
    answer_type: AnswerType[Any] | Callable[[Any], AnswerType[Any]],
    prompt: Wording,
    *,
    weight: float = 1,
    when: Callable[[Any], bool] | None = None,
    effort: Callable[[Any], int] | None = None,
    extra: bool = False,
    hint: Wording = "",
    own_work: bool = False,
    anchor: bool = False,
) -> Callable[[Callable[..., Any]], Step]:
    """Make a method a step. `answer_type`, `prompt` and `when` may be functions of the kind's instance.

    A step that `when` rules out is not asked, but later steps can still name it. `effort` measures the
    work that a value leaves, such as a locator's degree: a wrong value with less earns no follow-through.
    An `extra` step is asked only by templates that list it. A `hint` names the method.
    """
    type_for = answer_type if callable(answer_type) else lambda _: answer_type

    def declare(solve: Callable[..., Any]) -> Step:
        name = getattr(solve, "__name__", "")
        return Step(
            name,
            label,
            type_for,
            solve,
            prompt,
            weight,
            when,
            effort,
            extra,
            hint=hint,
            own_work=own_work,
            anchor=anchor,
        )

    return declare


def written_step(
    name: str, label: str, prompt: Wording, weight: float = 1, rubric: Rubric = (), model_answer: str = ""
) -> Step:
    """A step whose verdict comes from a person."""
    no_key = needing([], lambda kind: "")
    return Step(
        name, label, lambda kind: Prose(), no_key, prompt, weight, rubric=rubric, model_answer=model_answer
    )


def linked(steps: Iterable[Step], hooks: Iterable[Hook] = ()) -> tuple[Step, ...]:
    """The steps as a graph, each with its hooks and after the steps that it needs."""
    declared = {step.name: step for step in steps}
    added = tuple(hooks)
    ordered: dict[str, Step] = {}

    def place(step: Step) -> Step:
        if step.name not in ordered:
            needs = tuple(place(declared[name]) for name in parameters(step.solve) if name in declared)
            ancestors = frozenset(name for need in needs for name in (need.name, *need.ancestors))
            own = step.hooks + tuple(hook for hook in added if hook.step == step.name)
            ordered[step.name] = replace(step, hooks=own, needs=needs, ancestors=ancestors)
        return ordered[step.name]

    for step in declared.values():
        place(step)
    return tuple(ordered.values())
