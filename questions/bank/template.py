"""A template: a kind, what to draw from or pin, its wording, and which steps are asked at what weight."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields
from random import Random
from typing import Any, Self

from questions.bank.randomiser import Randomiser, proven
from questions.bank.statement import placeholders, used_placeholders
from questions.errors import ProblemError, quoted
from questions.notation import Notation
from questions.plain_data import as_text, flattened
from questions.problem import Problem
from questions.registry import kind_named

TOPICS = {
    "fields": "Finite fields",
    "polynomials": "Polynomials",
    "linear": "Linear codes",
    "hamming": "Hamming and Golay codes",
    "bounds": "Bounds",
    "cyclic": "Cyclic codes",
    "bch": "BCH codes",
    "reed-solomon": "Reed–Solomon codes",
    "reed-muller": "Reed–Muller codes",
    "basics": "Codes and channels",
    "convolutional": "Convolutional codes",
    "ldpc": "LDPC codes",
    "source": "Source coding",
    "proofs": "Proofs",
}
DIFFICULTIES = {"easy": "Easy", "medium": "Medium", "hard": "Hard"}
_FLAGS = {"yes": True, "true": True, "no": False, "false": False}
_MAX_WORDING = 20_000

CourseNotation = Notation | Mapping[str, str]


@dataclass(frozen=True)
class WrittenPart:
    """A proof or a reason, marked by hand beside the automatic steps."""

    prompt: str
    weight: float = 1
    rubric: tuple[tuple[str, float], ...] = ()

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Self:
        _refuse_unknown(data, ("prompt", "weight", "rubric"), "A written part")
        if not _text(data, "prompt"):
            raise ProblemError("A written part needs a prompt.")
        lines = data.get("rubric") or []
        if not isinstance(lines, list) or not all(
            isinstance(line, dict) and line.get("criterion") for line in lines
        ):
            raise ProblemError("A rubric is a list of {criterion, points}.")
        rubric = tuple(
            (_text(line, "criterion"), _weight(line.get("points", "1"), "points")) for line in lines
        )
        return cls(
            _text(data, "prompt"), _weight(data.get("weight", "1"), "The written part's weight"), rubric
        )

    def to_data(self) -> dict[str, Any]:
        rubric = [{"criterion": criterion, "points": points} for criterion, points in self.rubric]
        return {"prompt": self.prompt, "weight": self.weight, "rubric": rubric}


@dataclass(frozen=True)
class Template:
    """With `given`, every student gets that very problem. Empty `wording` and `steps` mean the kind's own."""

    slug: str
    title: str
    kind: str
    topic: str = ""
    difficulty: str = "medium"
    options: dict[str, str] = field(default_factory=dict)
    given: dict[str, Any] = field(default_factory=dict)
    notation: dict[str, str] = field(default_factory=dict)
    wording: str = ""
    steps: dict[str, float] = field(default_factory=dict)
    power_table: bool = True
    written: WrittenPart | None = None

    @classmethod
    def from_data(cls, data: Any) -> Self:
        if not isinstance(data, Mapping):
            raise ProblemError("A template is a mapping with at least a kind.")
        data = as_text(dict(data))
        _refuse_unknown(data, [each.name for each in fields(cls)], "A template")
        kind = kind_named(_text(data, "kind"))
        title = _text(data, "title") or kind.title
        steps = {
            name: _weight(text, f"The weight of {name}") for name, text in _mapping(data, "steps").items()
        }
        _refuse_unknown(steps, [step.name for step in kind.steps], f"The list of steps of {kind.name}")
        if steps and not any(steps.values()):
            raise ProblemError("At least one step needs a weight above 0.")
        Notation.from_data(_mapping(data, "notation"))
        return cls(
            slug=_text(data, "slug")
            or re.sub("[^a-z0-9]+", "-", title.lower()).strip("-")[:60]
            or "template",
            title=title,
            kind=kind.name,
            topic=_one_of(data, "topic", TOPICS, kind.topic),
            difficulty=_one_of(data, "difficulty", DIFFICULTIES, "medium"),
            options={name: _option(value) for name, value in _mapping(data, "options").items()},
            given=_mapping(data, "given"),
            notation=_mapping(data, "notation"),
            wording=_text(data, "wording"),
            steps=steps,
            power_table=_FLAGS[_one_of(data, "power_table", _FLAGS, "yes")],
            written=WrittenPart.from_data(_mapping(data, "written")) if data.get("written") else None,
        )

    def to_data(self) -> dict[str, Any]:
        data = vars(self) | {"written": self.written and self.written.to_data()}
        return {name: value for name, value in data.items() if value or value is False}

    def check(self, course_notation: CourseNotation) -> None:
        """Draw a few variants, to find what is wrong before a student does."""
        rng = Random(0)
        for _ in range(1 if self.given else 3):
            problem = self.draw(course_notation, rng)
            if not any(self.weights(problem).values()):
                raise ProblemError(
                    f"None of the chosen steps applies. Choose from: {', '.join(problem.steps)}."
                )
            _refuse_unknown(
                used_placeholders(self.wording), placeholders(problem), "The list of placeholders"
            )

    def draw(self, course_notation: CourseNotation, rng: Random, avoid: Collection[str] = ()) -> Problem:
        randomiser = self._randomiser(course_notation)
        if not self.given:
            return randomiser.draw(rng, avoid)
        return proven(
            Problem(randomiser.kind, randomiser.notation, self.given | randomiser.kind.vary(self.given, rng))
        )

    def pool_size(self, course_notation: CourseNotation) -> int | None:
        """How many different problems there are, or None if there are many."""
        if self.given:
            return 1
        pool = self._randomiser(course_notation).pool()
        return len(pool) if pool else None

    def weights(self, problem: Problem) -> dict[str, float]:
        return (
            {name: self.steps[name] for name in problem.steps if name in self.steps}
            if self.steps
            else problem.default_weights
        )

    def _randomiser(self, course_notation: CourseNotation) -> Randomiser:
        course = course_notation.to_data() if isinstance(course_notation, Notation) else dict(course_notation)
        return Randomiser.of(kind_named(self.kind), Notation.from_data(course | self.notation), self.options)


def _refuse_unknown(names: Collection[str], known: Collection[str], holder: str) -> None:
    for name in names:
        if name not in known:
            raise ProblemError(f"{holder} has no {quoted(name)}. It has: {', '.join(known)}.")


def _text(data: Mapping[str, Any], name: str) -> str:
    value = data.get(name, "")
    if not isinstance(value, str) or len(value) > _MAX_WORDING:
        raise ProblemError(f"{name} must be text of at most {_MAX_WORDING:,} characters.")
    return value.strip()


def _mapping(data: Mapping[str, Any], name: str) -> dict[str, Any]:
    value = data.get(name) or {}
    if not isinstance(value, dict):
        raise ProblemError(f"{name} must be a mapping of names to values.")
    return value


def _one_of(data: Mapping[str, Any], name: str, choices: Collection[str], default: str) -> str:
    value = _text(data, name).lower() or default
    if value not in choices:
        raise ProblemError(f"{name} must be one of {', '.join(choices)}, not {quoted(value)}.")
    return value


def _option(value: Any) -> str:
    return "|".join(map(flattened, value)) if isinstance(value, list) else flattened(value)


def _weight(text: Any, what: str) -> float:
    try:
        weight = float(text)
    except (TypeError, ValueError):
        weight = math.nan
    if not 0 <= weight <= 1000:
        raise ProblemError(f"{what} must be a number from 0 to 1000, not {quoted(str(text))}.")
    return int(weight) if weight.is_integer() else weight
