"""The one score function. It touches no database."""

import math
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from grader.assignments.models import Adjustment, AssignedQuestion, Counted, Grade
from grader.assignments.policy import Terms

Basis, Kind = Grade.Basis, Adjustment.Kind


@dataclass(frozen=True)
class MarkedTry:
    submission: int
    question: int
    received_at: datetime
    score: float
    is_automatic: bool = False
    is_from_paper: bool = False


@dataclass(frozen=True)
class Record:
    """All that one student's grade depends on."""

    terms: Terms
    questions: list[AssignedQuestion]
    out_of: float
    tries: list[MarkedTry]
    adjustments: list[Adjustment] = field(default_factory=list)

    def in_force(self, kind: str) -> Adjustment | None:
        of_kind = [each for each in self.adjustments if each.kind == kind]
        return of_kind[-1] if of_kind and not of_kind[-1].is_lifted else None

    def without(self, kind: str) -> "Record":
        return replace(self, adjustments=[each for each in self.adjustments if each.kind != kind])

    def since(self, mark: Adjustment) -> "Record":
        """Without all that a recorded mark stands in place of."""
        tries = [each for each in self.tries if str(each.submission) not in mark.tries]
        return replace(self, tries=tries, adjustments=self.adjustments[self.adjustments.index(mark) + 1 :])

    @property
    def counted_questions(self) -> list[AssignedQuestion]:
        return [question for question in self.questions if not question.is_dropped]

    def tries_at(self, question: AssignedQuestion) -> list[MarkedTry]:
        """In order. Typing a paper's answers again corrects them, so only the newest typing is a try."""
        theirs = [each for each in self.tries if each.question == question.pk]
        typings = sorted(each.submission for each in theirs if each.is_from_paper)
        theirs = [each for each in theirs if each.submission not in typings[:-1]]
        return sorted(theirs, key=lambda each: (each.received_at, each.submission))


@dataclass(frozen=True)
class Score:
    """The fields of a grade."""

    points: float
    out_of: float
    questions: dict[str, dict[str, Any]]
    basis: str
    is_excused: bool
    submitted_at: datetime | None


def score(record: Record) -> Score | None:
    """None where there is neither marked work nor a decision by staff."""
    mark, excusal = record.in_force(Kind.MARK), record.in_force(Kind.EXCUSAL)
    if not (record.tries or mark or excusal):
        return None
    parts, points, basis = _earned(record)
    if mark:
        later_parts, later_points, later_basis = _earned(record.since(mark))
        points, basis = _recorded_points(mark, record), Basis.RECORDED
        if later_points > points:
            parts, points, basis = later_parts, later_points, later_basis

    # Every question that they drew from the pools may have been dropped.
    has_nothing_left = bool(record.questions) and not parts and basis == Basis.WORK
    return Score(
        points=points,
        out_of=0 if has_nothing_left else record.out_of,
        questions=parts,
        basis=basis,
        is_excused=has_nothing_left or excusal is not None,
        submitted_at=max((each.received_at for each in record.tries), default=None),
    )


def points_for(terms: Terms, question: AssignedQuestion, received_at: datetime, share: float) -> float:
    return _share_of(question.points, share * terms.credit_at(received_at))


def rounded(points: float) -> float:
    """To two places, with a half going up as it does by hand, even if the float falls just short of it."""
    return math.floor(points * 100 + 0.5 + 1e-7) / 100


def floor_tries(record: Record) -> dict[str, list[float]]:
    """What a floor remembers of each try: its score, and what it would have earned if perfect."""
    return {
        str(each.submission): [each.score, points_for(record.terms, question, each.received_at, 1)]
        for question in record.counted_questions
        for each in record.tries_at(question)
    }


def _earned(record: Record) -> tuple[dict[str, dict[str, Any]], float, str]:
    """Each question's part, the total of the tries or the floor under it, and which of those it is."""
    parts = {str(question.pk): _part(record, question) for question in record.counted_questions}
    scale = _scale(record)
    points = round(sum(part["points"] for part in parts.values()) * scale, 2)
    if floor := record.in_force(Kind.FLOOR):
        kept = rounded((floor.points or 0) - _taken_since(floor, record) * scale)
        if kept > points:
            return parts, kept, Basis.FLOOR
    return parts, points, Basis.WORK if scale == 1 else Basis.SCALED


def _share_of(points: float, share: float) -> float:
    """Perfect work is not rounded, or three thirds would not make the whole."""
    return points if share == 1 else min(points, rounded(points * share))


def _part(record: Record, question: AssignedQuestion) -> dict[str, Any]:
    terms = record.terms
    earned = {
        each: points_for(terms, question, each.received_at, each.score) for each in record.tries_at(question)
    }
    counted = _counted_try(record, earned)
    if counted is None:
        return {"points": 0.0, "out_of": question.points, "submission": None, "is_late": False}
    return {
        "points": earned[counted],
        "out_of": question.points,
        "submission": counted.submission,
        "is_late": terms.is_late(counted.received_at),
    }


def _counted_try(record: Record, earned: dict[MarkedTry, float]) -> MarkedTry | None:
    """A draft that was handed in by itself counts only where it earns more."""
    candidates = list(earned)
    if record.terms.assignment.counted == Counted.LAST:
        sent = [index for index, each in enumerate(candidates) if not each.is_automatic]
        candidates = candidates[max(sent, default=0) :]
    return max(candidates, key=earned.__getitem__, default=None)


def _scale(record: Record) -> float:
    """More than 1 for a student who drew a pooled question that was then dropped."""
    own = sum(question.points for question in record.counted_questions)
    return record.out_of / own if 0 < round(own, 2) < record.out_of else 1


def _taken_since(floor: Adjustment, record: Record) -> float:
    """What staff have taken from the tries that a floor protects. Otherwise no override could lower it."""
    taken = 0.0
    for question in record.counted_questions:
        then, now = {}, {}
        for each in record.tries_at(question):
            if remembered := floor.tries.get(str(each.submission)):
                old_score, worth = remembered
                then[each], now[each] = _share_of(worth, old_score), _share_of(worth, each.score)
        taken += _counted_points(record, then) - _counted_points(record, now)
    return max(0, taken)


def _counted_points(record: Record, earned: dict[MarkedTry, float]) -> float:
    counted = _counted_try(record, earned)
    return earned[counted] if counted else 0


def _recorded_points(mark: Adjustment, record: Record) -> float:
    """It keeps its share if a regrade changes the total. A paper column's marks stay as they were typed."""
    points = mark.points or 0
    if record.terms.assignment.is_paper or not mark.out_of or mark.out_of == record.out_of:
        return points
    return rounded(points / mark.out_of * record.out_of)
