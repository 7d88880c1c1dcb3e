"""What the marker returns."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    PARTIAL = "partial"
    INCORRECT = "incorrect"
    INVALID = "invalid"
    BLANK = "blank"
    HELD = "held"
    PENDING = "pending"


_SLIPS = (Verdict.PARTIAL, Verdict.INCORRECT)


def weighted_mean(parts: Iterable[tuple[float, float]]) -> float:
    """A score, from pairs of credit and weight. With no weight at all it is 0.

    >>> weighted_mean([(1, 3), (0.5, 1)])
    0.875
    """
    earned = 0.0
    total = 0.0
    for credit, weight in parts:
        earned += credit * weight
        total += weight
    return earned / total if total else 0.0


class StepMark(NamedTuple):
    verdict: Verdict
    credit: float
    weight: float
    read_as: str = ""
    feedback: str = ""
    mistake: str | None = None
    # Row by row, in the order typed. None where the answer is one item.
    items: tuple[Verdict, ...] | None = None

    @property
    def is_slip(self) -> bool:
        return self.verdict in _SLIPS

    def shows(self, verdict: Verdict) -> bool:
        """Whether the step, or any item of it, has this verdict."""
        return self.verdict is verdict or verdict in (self.items or ())

    def to_data(self) -> dict[str, Any]:
        data = self._asdict() | {"verdict": self.verdict.value}
        del data["items"]
        if self.items:
            data["items"] = [item.value for item in self.items]
        return data


@dataclass(frozen=True)
class Result:
    steps: dict[str, StepMark]
    written: frozenset[str] = frozenset()

    @property
    def score(self) -> float:
        """Over the steps that the machine marks. Written ones wait for a person."""
        marks = [mark for name, mark in self.steps.items() if name not in self.written]
        return weighted_mean((mark.credit, mark.weight) for mark in marks)

    @property
    def is_held(self) -> bool:
        return any(mark.shows(Verdict.HELD) for mark in self.steps.values())

    def to_data(self) -> dict[str, Any]:
        return {"score": self.score, "steps": {name: mark.to_data() for name, mark in self.steps.items()}}
