"""Draws problems from a composed template."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from random import Random
from typing import Any

from questions.bank.randomiser import SMALL_POOL, proven
from questions.composed.budget import Budget
from questions.composed.drawing import draw_let, shuffled_parts
from questions.composed.errors import AuthorError
from questions.composed.expression import TooLarge
from questions.composed.kind import LITERALS, Composed, identity
from questions.composed.question import Question, read_question
from questions.errors import ProblemError
from questions.notation import Notation
from questions.problem import Problem, digest_of

Let = dict[str, str]
_ATTEMPTS = 60
# For a draw whose key then fails, as where it turns out to divide by zero.
_SECOND_CHANCES = 8


@dataclass(frozen=True)
class ComposedRandomiser:
    """`literals` is the template's own notation, so that its literals mean the same in every course."""

    document: str
    notation: Notation
    literals: Notation

    @classmethod
    def of(cls, data: Mapping[str, Any], notation: Notation, own: Notation) -> "ComposedRandomiser":
        return cls(json.dumps(data), notation, replace(own, moduli=notation.moduli))

    @cached_property
    def question(self) -> Question:
        return read_question(json.loads(self.document))

    def draw(self, rng: Random, avoid: Collection[str] = ()) -> Problem:
        """A problem whose digest is not among those to avoid, unless the pool is spent."""
        budget = self.question.budget()
        for _ in range(_SECOND_CHANCES if self.question.is_random else 0):
            let = self._fresh(rng, avoid, budget)
            try:
                return proven(self.problem(let, rng))
            except TooLarge:
                raise
            except ProblemError:
                budget.work -= self.question.budget().work / _SECOND_CHANCES / 2
        return proven(self.problem(self._fresh(rng, avoid, self.question.budget()), rng))

    def let(self, rng: Random, budget: Budget | None = None) -> Let:
        if not self.question.is_random:
            return {name: expression.source for name, expression in self.question.let.items()}
        return draw_let(self.question, self.literals, rng, budget or self.question.budget())

    def problem(self, let: Let, rng: Random) -> Problem:
        texts = self.question.keys.data | {"let": let, "parts": shuffled_parts(self.question, rng)}
        if self.question.is_random:
            texts.pop("require", None)
        if self.literals != self.notation:
            texts[LITERALS] = self.literals.to_data() or {"elements": self.literals.elements}
        return Problem(Composed, self.notation, {name: value for name, value in texts.items() if value})

    def digest(self, let: Let) -> str:
        """That of the problem which would be made."""
        return digest_of([Composed.name, identity(self.question.keys.data | {"let": let}, self.literals)])

    def pool(self) -> tuple[Let, ...] | None:
        """Every draw that there is, or None if there are many."""
        return _pool(self)

    def _fresh(self, rng: Random, avoid: Collection[str], budget: Budget) -> Let:
        let = self.let(rng, budget)
        if not avoid or self.digest(let) not in avoid:
            return let
        if pool := self.pool():
            return rng.choice([each for each in pool if self.digest(each) not in avoid] or [let])
        for _ in range(_ATTEMPTS):
            let = self.let(rng)
            if self.digest(let) not in avoid:
                break
        return let


@lru_cache(maxsize=256)
def _pool(randomiser: ComposedRandomiser) -> tuple[Let, ...] | None:
    """Draws until so long passes with nothing new that a missed problem is unlikely, or the budget ends."""
    rng, repeats = Random(0), 0
    budget = randomiser.question.budget()
    found: dict[str, Let] = {}
    while repeats < 8 * len(found) + 20 and len(found) <= SMALL_POOL:
        budget.size = randomiser.question.budget().size
        try:
            let = randomiser.let(rng, budget)
        except AuthorError:
            if not found:
                raise
            return tuple(found.values()) if repeats > 2 * len(found) else None
        digest = digest_of(let)
        repeats = repeats + 1 if digest in found else 0
        found.setdefault(digest, let)
    return tuple(found.values()) if len(found) <= SMALL_POOL else None
