"""One kind's steps as a part of another question."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from questions.answers import ACount
from questions.kind import Kind
from questions.problem import Problem
from questions.step import Hook, Step, needing, parameters


def embedded(
    part: str, problem: Problem, build: Callable[..., Kind], weights: Mapping[str, float]
) -> list[Step]:
    """The problem's steps, named `part.step`, after a hidden step `part` that makes the kind's instance.

    `build` names the earlier steps that the givens come from, so the part is made again from a student's
    own values. What is asked, and how it is read, stay as in `problem`. Only steps with weights are asked.
    """
    holder = Step(part, part, lambda kind: ACount(), build, "", when=lambda kind: False)
    return [holder, *(_moved(step, part, problem, weights) for step in problem.kind.steps)]


def _moved(step: Step, part: str, problem: Problem, weights: Mapping[str, float]) -> Step:
    inner = problem.kind
    return replace(
        step,
        name=f"{part}.{step.name}",
        answer_type=lambda kind: problem.types[step.name],
        solve=_on_part(step.solve, part, inner),
        prompt=lambda kind: step.prompt_for(inner),
        hint=lambda kind: step.hint_for(inner),
        weight=weights.get(step.name, step.weight),
        when=lambda kind: step.name in problem.steps,
        extra=step.name not in weights,
        part=part,
        hooks=tuple(_moved_hook(hook, part, inner) for hook in step.hooks),
    )


def _moved_hook(hook: Hook, part: str, inner: Kind) -> Hook:
    return replace(
        hook,
        step=f"{part}.{hook.step}",
        function=_on_part(hook.function, part, inner),
        affects=tuple(f"{part}.{name}" for name in hook.affects),
    )


def _on_part(function: Callable[..., Any], part: str, inner: Kind) -> Callable[..., Any]:
    """The function, run on the part's instance. Its steps come from the path, and its givens from that."""
    names = parameters(function)
    outer_names = {step.name: f"{part}.{step.name}" for step in inner.steps} | {"answer": "answer"}
    passed = [name for name in names if name in outer_names]

    def run(kind: Kind, instance: Kind, *values: Any) -> Any:
        known = dict(zip(passed, values, strict=True))
        arguments = [known[name] if name in known else getattr(instance, name) for name in names]
        return function(instance, *arguments)

    return needing([part, *(outer_names[name] for name in passed)], run)
