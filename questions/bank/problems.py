"""Every kind that a file may name: the built-in ones, and `composed`, which can use them."""

from collections.abc import Mapping
from typing import Any

from questions.composed.kind import Composed
from questions.errors import ProblemError
from questions.kind import Kind
from questions.kinds import registry
from questions.problem import Problem


def all_kinds() -> list[type[Kind]]:
    return [*registry.all_kinds(), Composed]


def kind_named(name: str) -> type[Kind]:
    return Composed if name == Composed.name else registry.kind_named(name)


def shown_values(problem: Problem) -> dict[str, str]:
    """What a composed problem's `let` came to, for its author."""
    return problem.kind.shown_values() if isinstance(problem.kind, Composed) else {}


def read_problem(data: Any) -> Problem:
    if not isinstance(data, Mapping) or not isinstance(data.get("kind"), str):
        raise ProblemError("A problem is a mapping with a kind and its givens.")
    return Problem.of(kind_named(data["kind"]), data)
