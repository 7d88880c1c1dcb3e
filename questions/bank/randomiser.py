"""Draws fair problems of a kind."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from random import Random
from statistics import median
from typing import Any

from engine.field import Field
from engine.fields import GF
from engine.matrix import Matrix
from engine.poly import Poly
from questions.errors import ProblemError, quoted
from questions.given import Given
from questions.kind import Kind
from questions.marking.marker import Marker
from questions.notation import Notation
from questions.problem import Problem
from questions.writing import Writer

SMALL_POOL = 130
_ATTEMPTS = 60
_RANGE = re.compile(r"([0-9]{1,9}) ?\.\. ?([0-9]{1,9})")
Options = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Randomiser:
    """An option that the kind does not declare pins the given of that name."""

    kind: type[Kind]
    notation: Notation
    options: Options

    @classmethod
    def of(cls, kind: type[Kind], notation: Notation, options: Mapping[str, str]) -> "Randomiser":
        for name in options:
            if name not in kind.options and name not in re.findall(r"\w+", kind.givens):
                known = ", ".join(kind.options) or "none"
                raise ProblemError(f"{kind.name} has no option {quoted(name)}. Its options: {known}.")
        defaults = {name: option.default for name, option in kind.options.items()}
        return cls(kind, notation, tuple((defaults | dict(options)).items()))

    def draw(self, rng: Random, avoid: Collection[str] = ()) -> Problem:
        """A problem whose digest is not among those to avoid, unless the pool is spent."""
        problem = self.fair(rng)
        if problem.digest in avoid:
            pool = self.pool()
            fresh = [each for each in pool if each.digest not in avoid] if pool else []
            others = () if pool else (self.fair(rng) for _ in range(_ATTEMPTS))
            problem = (
                rng.choice(fresh) if fresh else next((p for p in others if p.digest not in avoid), problem)
            )
        return proven(problem)

    def pool(self) -> tuple[Problem, ...] | None:
        """Every problem that these options give, or None if there are many."""
        return _pool(self)

    def fair(self, rng: Random) -> Problem:
        """Neither trivial nor unusually long, and not yet proven."""
        fallback, refusals = None, []
        for _ in range(_ATTEMPTS):
            settled = replace(self, options=tuple((name, _settled(text, rng)) for name, text in self.options))
            try:
                problem = settled._any(rng)
            except ProblemError as error:
                # One choice among several may be impossible while the others are fine.
                refusals.append(error)
                continue
            if problem.kind.is_trivial():
                fallback = fallback or problem
            elif settled._is_usual(problem):
                return problem
            else:
                fallback = problem
        if fallback is None:
            raise refusals[0]
        return fallback

    def _any(self, rng: Random) -> Problem:
        pinned = {name: text for name, text in self.options if name not in self.kind.options}
        notation = self.notation.for_words(self.kind.has_polynomial_words(dict(self.options)))
        try:
            drawn = self.kind.draw(Given(dict(self.options), notation), rng)
        except (ValueError, ArithmeticError) as error:
            raise ProblemError(str(error)) from error
        return Problem(self.kind, notation, _written(drawn, Writer(notation)) | pinned)

    def _is_usual(self, problem: Problem) -> bool:
        workload = problem.kind.workload()
        if workload is None or (usual := _usual_workload(self)) is None:
            return True
        return abs(workload - usual) <= max(1, usual / 4)


def proven(problem: Problem) -> Problem:
    """The problem, once its own key has been typed out, read back and given full marks."""
    marks = Marker(problem, problem.answers(), dict.fromkeys(problem.machine_steps, 1)).marks
    for name, mark in marks.items():
        if mark.verdict != "correct":
            raise ProblemError(f"The answer to {name} cannot be marked at this size. {mark.feedback}")
    return problem


def _settled(text: str, rng: Random) -> str:
    choice = rng.choice(text.split("|")).strip()
    if bounds := _RANGE.fullmatch(choice):
        return str(rng.randint(*sorted(map(int, bounds.groups()))))
    return choice


def _written(drawn: Mapping[str, Any], writer: Writer) -> dict[str, Any]:
    texts: dict[str, Any] = {}
    for name, value in drawn.items():
        if isinstance(value, Field):
            texts["q"] = str(value.q)
            if value.m > 1:
                texts["modulus"] = writer(Poly(GF(value.p), value.modulus))
        elif isinstance(value, list) and all(isinstance(item, str | dict) for item in value):
            texts[name] = value
        elif value is not None:
            texts[name] = writer.code_matrix(value) if isinstance(value, Matrix) else writer(value)
    return texts


@lru_cache(maxsize=4096)
def _usual_workload(settled: Randomiser) -> float | None:
    rng, workloads = Random(0), []
    for _ in range(15):
        with suppress(ProblemError):
            kind = settled._any(rng).kind
            if not kind.is_trivial() and (workload := kind.workload()) is not None:
                workloads.append(workload)
    return median(workloads) if workloads else None


@lru_cache(maxsize=256)
def _pool(randomiser: Randomiser) -> tuple[Problem, ...] | None:
    """Draws until so long passes with nothing new that a missed problem is very unlikely."""
    rng, repeats = Random(0), 0
    found: dict[str, Problem] = {}
    while repeats < 8 * len(found) + 20:
        problem = randomiser.fair(rng)
        repeats = repeats + 1 if problem.digest in found else 0
        found.setdefault(problem.digest, problem)
        if len(found) > SMALL_POOL:
            return None
    return tuple(found.values())
