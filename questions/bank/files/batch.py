"""Drawing, solving and marking problems as plain data, for the commands and the REST API."""

from collections.abc import Callable, Mapping
from functools import partial
from random import Random
from typing import Any

from questions.bank import statement
from questions.bank.library import starter
from questions.bank.problems import kind_named, read_problem
from questions.bank.randomiser import Randomiser, proven
from questions.bank.template import Template
from questions.composed.kind import Composed
from questions.display.blocks import Block
from questions.display.plain import blocks_text
from questions.errors import ProblemError
from questions.feedback.reasons import explained
from questions.marking.marker import Marker
from questions.notation import KEYS, Notation
from questions.plain_data import as_text, flattened
from questions.problem import Problem
from questions.reading import is_blank


def draw_problems(
    kind: str, count: int = 1, seed: int | str | None = None, settings: Mapping[str, str] | None = None
) -> list[dict[str, Any]]:
    """`settings` mixes options and notation. No problem repeats until the pool is spent."""
    settings = settings or {}
    notation = Notation.from_data({key: value for key, value in settings.items() if key in KEYS})
    options = {key: value for key, value in settings.items() if key not in KEYS}
    if kind == Composed.name:
        return draw_from_template(starter(), count, seed, settings)
    randomiser = Randomiser.of(kind_named(kind), notation, options)
    return _drawn(randomiser.draw, count, Random(None if seed is None else f"{kind} {seed}"))


def draw_from_template(
    template: Template,
    count: int = 1,
    seed: int | str | None = None,
    settings: Mapping[str, str] | None = None,
) -> list[dict[str, Any]]:
    """`settings` has the course's notation, and options in place of the template's."""
    settings = settings or {}
    notation = {key: value for key, value in settings.items() if key in KEYS}
    if options := {key: value for key, value in settings.items() if key not in KEYS}:
        template = Template.from_data(template.to_data() | {"options": template.options | options})
    rng = Random(None if seed is None else f"{template.slug} {seed}")
    return _drawn(partial(template.draw, notation), count, rng)


def _drawn(draw: Callable[[Random, set[str]], Problem], count: int, rng: Random) -> list[dict[str, Any]]:
    seen: set[str] = set()
    problems = []
    for _ in range(count):
        problem = draw(rng, seen)
        seen = set() if problem.digest in seen else seen
        seen.add(problem.digest)
        problems.append(problem.to_data())
    return problems


def solve_problem(data: Any) -> dict[str, Any]:
    try:
        problem = read_problem(data)
        answers = proven(problem).answers()
    except ProblemError as error:
        return refusal(data, str(error))
    if isinstance(problem.kind, Composed):
        answers = {name: text for name, text in answers.items() if name in problem.default_weights}
    wording = [*statement.statement(problem), statement.conventions(problem, list(problem.steps))]
    if isinstance(problem.kind, Composed):
        wording += [f"({name}) {statement.prompt(problem, name)}" for name in problem.default_weights]
    downloads = {name: text() for name, text in problem.kind.files().items()}
    working = {name: blocks_text(_working(problem, name)) for name in problem.steps}
    return (
        _identity(data)
        | problem.to_data()
        | {"statement": blocks_text(wording), "answers": answers, "working": working}
        | ({"downloads": downloads} if downloads else {})
    )


def _working(problem: Problem, name: str) -> list[Block]:
    step = problem.steps[name]
    return [step.model_answer] if step.is_written else statement.working(problem.key, name)


def mark_problem(data: Any) -> dict[str, Any]:
    try:
        problem = read_problem(data)
        answers = _answers(data, problem)
        weights = problem.default_weights | {name: problem.steps[name].weight for name in answers}
        return {"id": None} | _identity(data) | explained(Marker(problem, answers, weights)).to_data()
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
    texts = {}
    for name, value in answers.items():
        is_lines = isinstance(value, list) and getattr(problem.types.get(name), "is_upload", False)
        texts[name] = "\n".join(map(flattened, value)) if is_lines else flattened(value)
    known = {step.name for step in problem.kind.steps}
    return {
        problem.step(name).name: text
        for name, text in texts.items()
        if not (name in known and is_blank(text))
    }
