"""Draws problems from a composed template."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from random import Random
from time import thread_time
from typing import Any

from questions.bank.randomiser import SMALL_POOL, Randomiser, proven
from questions.composed.budget import Budget
from questions.composed.drawing import draw_let, drawn_parts, shuffled
from questions.composed.errors import AuthorError
from questions.composed.kind import LITERALS, Composed, identity
from questions.composed.parts import UsedPart
from questions.composed.question import Question, read_question
from questions.errors import ProblemError
from questions.notation import Notation
from questions.problem import Problem, digest_of
from questions.writing import Writer

# The `let` and `parts` of a problem, before anything is shuffled.
Drawn = dict[str, Any]
_ATTEMPTS = 60
# For a draw whose key then fails, as where it turns out to divide by zero.
_SECOND_CHANCES = 8
_QUICK_SECONDS = 0.1
_KIND_DRAW = 5000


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
        for _ in range(_SECOND_CHANCES if self.question.is_random else 0):
            started = thread_time()
            drawn = self._fresh(rng, avoid, self.question.budget())
            try:
                return proven(self._problem(drawn, rng))
            except ProblemError:
                if thread_time() - started > _QUICK_SECONDS:
                    raise
        return self.draw_once(rng)

    def draw_once(self, rng: Random) -> Problem:
        """With no second chance, so that an author learns of any draw that has no key."""
        return proven(self._problem(self.any(rng, self.question.budget()), rng))

    def any(self, rng: Random, budget: Budget) -> Drawn:
        question = self.question
        let = {name: expression.source for name, expression in question.let.items()}
        if question.is_random:
            let = draw_let(question, self.literals, rng, budget)
        givens = {}
        for part in question.self_drawn:
            try:
                budget.charge(_KIND_DRAW)
                givens[part.name] = self._givens(part, rng)
            except ValueError as error:
                raise part.keys.error("options", str(error)) from None
        return {"let": let, "parts": drawn_parts(question, givens)}

    def _givens(self, part: UsedPart, rng: Random) -> dict[str, Any]:
        """Written in the order of words that the whole question has."""
        own = Randomiser.of(part.kind, self.notation, part.options).fair(rng)
        whole = self.notation.for_words(self.question.has_polynomial_words)
        if own.notation.reverses_words == whole.reverses_words:
            return own.given.texts
        rewritten = {name: write(Writer(whole)) for name, write in own.given.writers.items()}
        return {name: rewritten.get(name, text) for name, text in own.given.texts.items()}

    def _problem(self, drawn: Drawn, rng: Random) -> Problem:
        texts = self.question.keys.data | drawn | {"parts": shuffled(self.question, drawn["parts"], rng)}
        if self.question.is_random:
            texts.pop("require", None)
        if self.literals != self.notation:
            texts[LITERALS] = self.literals.to_data() or {"elements": self.literals.elements}
        return Problem(Composed, self.notation, {name: value for name, value in texts.items() if value})

    def _digest(self, drawn: Drawn) -> str:
        """That of the problem which would be made."""
        return digest_of([Composed.name, identity(drawn, self.literals)])

    def pool(self) -> tuple[Drawn, ...] | None:
        """Every draw that there is, or None if there are many."""
        return _pool(self)

    def _fresh(self, rng: Random, avoid: Collection[str], budget: Budget) -> Drawn:
        drawn = self.any(rng, budget)
        if not avoid or self._digest(drawn) not in avoid:
            return drawn
        if pool := self.pool():
            return rng.choice([each for each in pool if self._digest(each) not in avoid] or [drawn])
        for _ in range(_ATTEMPTS):
            drawn = self.any(rng, self.question.budget())
            if self._digest(drawn) not in avoid:
                break
        return drawn


@lru_cache(maxsize=256)
def _pool(randomiser: ComposedRandomiser) -> tuple[Drawn, ...] | None:
    """Draws until so long passes with nothing new that a missed problem is unlikely, or the budget ends."""
    rng, repeats = Random(0), 0
    budget = randomiser.question.budget()
    found: dict[str, Drawn] = {}
    while repeats < 8 * len(found) + 20 and len(found) <= SMALL_POOL:
        budget.size = randomiser.question.budget().size
        try:
            drawn = randomiser.any(rng, budget)
        except AuthorError:
            if not found:
                raise
            return tuple(found.values()) if repeats > 2 * len(found) else None
        digest = digest_of(identity(drawn, randomiser.literals))
        repeats = repeats + 1 if digest in found else 0
        found.setdefault(digest, drawn)
    return tuple(found.values()) if len(found) <= SMALL_POOL else None
