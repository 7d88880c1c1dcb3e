"""What the marker returns."""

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


class StepMark(NamedTuple):
    verdict: Verdict
    credit: float
    weight: float
    read_as: str = ""
    feedback: str = ""
    mistake: str | None = None

    @property
    def is_slip(self) -> bool:
        return self.verdict in (Verdict.PARTIAL, Verdict.INCORRECT)


@dataclass(frozen=True)
class Result:
    steps: dict[str, StepMark]

    @property
    def score(self) -> float:
        total = sum(mark.weight for mark in self.steps.values())
        return sum(mark.credit * mark.weight for mark in self.steps.values()) / total if total else 0.0

    def to_data(self) -> dict[str, Any]:
        steps = {name: mark._asdict() | {"verdict": mark.verdict.value} for name, mark in self.steps.items()}
        return {"score": self.score, "steps": steps}
