"""Drawing a composed template's `let`, and writing what was drawn out as literals."""

from collections import Counter
from collections.abc import Mapping
from random import Random
from typing import Any

from questions.composed.budget import Budget, spending
from questions.composed.context import Context
from questions.composed.errors import AuthorError
from questions.composed.expression import Expression, TooLarge
from questions.composed.literals import Literals
from questions.composed.parts import UsedPart
from questions.composed.question import Question
from questions.notation import Notation
from questions.writing import Writer

MAX_ATTEMPTS = 1000


def draw_let(question: Question, literals: Notation, rng: Random, budget: Budget) -> dict[str, str]:
    """`let` with nothing random left in it, for a draw that meets `require`.

    A draw on which an expression fails, as on a singular matrix, is one that does not meet it.
    """
    context = Context(question, literals.for_words(question.has_polynomial_words), literals)
    failures: Counter[str] = Counter()
    errors: dict[str, AuthorError] = {}
    size = budget.size
    with spending(budget):
        for _ in range(MAX_ATTEMPTS):
            # What a failed draw made is thrown away.
            budget.size = size
            try:
                return _written(context, _attempt(context, rng))
            except AuthorError as error:
                if isinstance(error, TooLarge) and failures.total() < 2:
                    raise
                failures[error.place.label + error.source] += 1
                errors.setdefault(error.place.label + error.source, error)
                if isinstance(error, TooLarge):
                    break
    worst, count = failures.most_common(1)[0]
    fault = errors[worst]
    tries = f" It failed in {count:,} of {failures.total():,} draws, and none succeeded."
    raise AuthorError(fault.place, fault.cause + tries, fault.source, fault.span)


def _attempt(context: Context, rng: Random) -> dict[str, Any]:
    question = context.question
    values: dict[str, Any] = {}
    waiting = list(question.require)
    for name in question.let_order:
        values[name] = question.let[name].value(context.evaluator(name, rng), values)
        # A condition is tested as soon as it can be, before work is spent on a draw that fails it.
        for condition in [each for each in waiting if _can_test(each, question, values)]:
            waiting.remove(condition)
            _require(condition, context, values)
    for condition in waiting:
        _require(condition, context, values)
    return values


def _can_test(condition: Expression, question: Question, values: Mapping[str, Any]) -> bool:
    return all(name in values or name not in question.let for name in condition.names)


def _require(condition: Expression, context: Context, values: Mapping[str, Any]) -> None:
    if not condition.holds(context.evaluator(), values):
        raise condition.error("This does not hold.")


def _written(context: Context, values: Mapping[str, Any]) -> dict[str, str]:
    let: dict[str, str] = {}
    earlier: dict[str, Any] = {}
    for name, value in values.items():
        expression = context.question.let[name]
        let[name] = expression.source
        if expression.is_random:
            try:
                let[name] = Literals(Writer(context.literals_of(name)), earlier)(value)
            except ValueError as error:
                raise TooLarge(expression.place, str(error), expression.source) from None
        earlier[name] = value
    return {name: let[name] for name in context.question.let}


def drawn_parts(question: Question, givens: Mapping[str, Mapping[str, Any]]) -> list[dict[str, Any]]:
    """The parts as their file has them, with the givens that some have drawn in place of their options."""
    parts = []
    for part, data in zip(question.parts, question.keys.items("parts"), strict=True):
        if part.name in givens:
            data = {name: value for name, value in data.items() if name != "options"}
            data["given"] = as_plain(givens[part.name])
        parts.append(data)
    return parts


def as_plain(given: Mapping[str, Any]) -> dict[str, Any]:
    """A problem's givens, quoted so that none is taken for an expression."""
    quoted = {name: f'"{text}"' for name, text in given.items() if isinstance(text, str) and name != "claim"}
    return dict(given) | quoted


def shuffled(question: Question, parts: list[dict[str, Any]], rng: Random) -> list[dict[str, Any]]:
    """With choices, and the lines of proofs, in an order of their own."""
    result = []
    for part, data in zip(question.parts, parts, strict=True):
        data = dict(data)
        if choices := part.keys.items("choices"):
            data["choices"] = rng.sample(choices, len(choices))
        if isinstance(part, UsedPart) and (varied := part.kind.vary(data["given"], rng)):
            data["given"] = data["given"] | as_plain(varied)
        result.append(data)
    return result
