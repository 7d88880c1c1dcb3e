"""Drawing, solving and marking problems as plain data, for the commands and the REST API."""

from collections.abc import Mapping
from random import Random
from typing import Any

from questions.bank import statement
from questions.bank.randomiser import Randomiser, proven
from questions.display.plain import blocks_text
from questions.errors import ProblemError
from questions.marking.marker import Marker
from questions.notation import SETTINGS, Notation
from questions.plain_data import as_text, flattened
from questions.problem import Problem
from questions.reading.clean import is_blank
from questions.registry import kind_named


def draw_problems(
    kind: str, count: int = 1, seed: int | str | None = None, settings: Mapping[str, str] | None = None
) -> list[dict[str, Any]]:
    """`settings` mixes options and notation. No problem repeats until the pool is spent."""
    settings = settings or {}
    notation = Notation.from_data({key: value for key, value in settings.items() if key in SETTINGS})
    options = {key: value for key, value in settings.items() if key not in SETTINGS}
    randomiser = Randomiser.of(kind_named(kind), notation, options)
    rng = Random(None if seed is None else f"{kind} {seed}")
    seen: set[str] = set()
    problems = []
    for _ in range(count):
        problem = randomiser.draw(rng, avoid=seen)
        seen = set() if problem.digest in seen else seen
        seen.add(problem.digest)
        problems.append(problem.to_data())
    return problems


def solve_problem(data: Any) -> dict[str, Any]:
    try:
        problem = Problem.from_data(data)
        answers = proven(problem).answers()
    except ProblemError as error:
        return refusal(data, str(error))
    wording = [*statement.statement(problem), statement.conventions(problem, list(problem.steps))]
    working = {name: blocks_text(statement.working(problem.key, name)) for name in problem.steps}
    return (
        _identity(data)
        | problem.to_data()
        | {"statement": blocks_text(wording), "answers": answers, "working": working}
    )


def mark_problem(data: Any) -> dict[str, Any]:
    try:
        problem = Problem.from_data(data)
        answers = _answers(data, problem)
        weights = problem.default_weights | {name: problem.steps[name].weight for name in answers}
        return {"id": None} | _identity(data) | Marker(problem, answers, weights).result.to_data()
    except ProblemError as error:
        return refusal(data, str(error))


def refusal(data: Any, cause: str) -> dict[str, Any]:
    return {"id": None} | _identity(data) | {"error": cause}


def _identity(data: Any) -> dict[str, Any]:
    return {"id": data["id"]} if isinstance(data, Mapping) and "id" in data else {}


def _answers(data: Mapping[str, Any], problem: Problem) -> dict[str, str]:
    answers = as_text(data.get("answers") or {})
    if not isinstance(answers, dict):
        raise ProblemError("answers must be a mapping from steps to text.")
    texts = {name: flattened(value) for name, value in answers.items()}
    known = {step.name for step in problem.kind.steps}
    return {
        problem.step(name).name: text
        for name, text in texts.items()
        if not (name in known and is_blank(text))
    }
