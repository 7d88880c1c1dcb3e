"""What a class's work says about each question. It takes the same few queries for a class of any size."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from statistics import fmean
from typing import Any

from django.db.models import Count, Max, Min, Q

from grader.assignments.models import AssignedQuestion, Assignment, Submission, UnreadAnswer
from grader.courses.models import Role
from grader.insight import statistics
from questions.sheet import Verdict, kind_named

MOST_MISTAKES = 8
MOST_UNREAD = 10
BY_THE_CLASS = Q(variant__enrollment__role=Role.STUDENT, variant__enrollment__is_active=True)


@dataclass(frozen=True)
class StepCount:
    label: str
    wrong: int
    blank: int

    @property
    def total(self) -> int:
        return self.wrong + self.blank


@dataclass(frozen=True)
class Mistake:
    step: str
    name: str
    # Each sheet's variant, and its student's name.
    sheets: list[tuple[int, str]]


@dataclass
class QuestionInsight:
    question: AssignedQuestion
    shares: list[float] = field(default_factory=list)
    with_the_rest: list[tuple[float, float]] = field(default_factory=list)
    sheets: int = 0
    asked: set[str] = field(default_factory=set)
    first_faults: Counter[tuple[str, bool]] = field(default_factory=Counter)
    named: dict[tuple[str, str], list[tuple[int, str]]] = field(default_factory=lambda: defaultdict(list))
    unread: list[dict[str, Any]] = field(default_factory=list)
    more_unread: int = 0

    @cached_property
    def labels(self) -> dict[str, str]:
        """By step, in the order of working, which the stored markings do not keep."""
        return {step.name: step.label for step in kind_named(self.question.template.kind).steps}

    def add_sheet(self, variant: int, student: str, marks: dict[str, Any]) -> None:
        self.sheets += 1
        self.asked.update(marks)
        faults = [step for step in self.labels if step in marks and _is_a_fault(marks[step])]
        if faults:
            self.first_faults[faults[0], marks[faults[0]]["verdict"] == Verdict.BLANK] += 1
        for step in faults:
            if name := marks[step].get("mistake"):
                self.named[step, name].append((variant, student))

    @property
    def mean(self) -> float | None:
        return fmean(self.shares) if self.shares else None

    @property
    def full_marks(self) -> int:
        return sum(round(share, 6) >= 1 for share in self.shares)

    @property
    def histogram(self) -> list[statistics.Band]:
        return statistics.histogram(self.shares)

    @cached_property
    def discrimination(self) -> float | None:
        return statistics.discrimination(self.with_the_rest)

    @property
    def steps(self) -> list[StepCount]:
        return [
            StepCount(label, self.first_faults[step, False], self.first_faults[step, True])
            for step, label in self.labels.items()
            if step in self.asked
        ]

    @property
    def faultless(self) -> int:
        return self.sheets - self.first_faults.total()

    @property
    def mistakes(self) -> list[Mistake]:
        commonest = sorted(self.named.items(), key=lambda item: (-len(item[1]), item[0]))
        return [
            Mistake(self.labels[step], name, sheets) for (step, name), sheets in commonest[:MOST_MISTAKES]
        ]


def study(assignment: Assignment, *, latest: bool = False) -> list[QuestionInsight]:
    """Steps and mistakes come from first tries, before feedback has hidden them, or else from the latest."""
    questions = assignment.questions.select_related("template")
    insights = {question.pk: QuestionInsight(question) for question in questions}
    marked = Submission.objects.filter(BY_THE_CLASS, variant__question__in=insights, current__isnull=False)
    chosen = marked.order_by().values("variant").annotate(one=(Max if latest else Min)("pk")).values("one")
    sheets = Submission.objects.filter(pk__in=chosen).order_by("variant__enrollment__user__name", "pk")
    for question, variant, student, marks, share in sheets.values_list(
        "variant__question", "variant", "variant__enrollment__user__name", "current__steps", "current__score"
    ).iterator():
        insights[question].add_sheet(variant, student or "Unnamed", marks)
        if assignment.is_practice or insights[question].question.is_dropped:  # These are in no grade.
            insights[question].shares.append(share)
    _add_grades(assignment, insights)
    _add_unread(insights)
    return list(insights.values())


def _is_a_fault(mark: dict[str, Any]) -> bool:
    """Follow-through is no new fault, and nor is a step that was not needed or that staff have accepted."""
    if mark["verdict"] == Verdict.BLANK and not mark["weight"]:
        return False
    return mark["verdict"] != Verdict.FOLLOW_THROUGH and mark["credit"] < 1


def _add_grades(assignment: Assignment, insights: dict[int, QuestionInsight]) -> None:
    grades = assignment.grades.filter(enrollment__role=Role.STUDENT, enrollment__is_active=True)
    for parts in grades.values_list("questions", flat=True).iterator():
        points, out_of = (sum(part[key] for part in parts.values()) for key in ("points", "out_of"))
        for question, part in parts.items():
            insight = insights.get(int(question))
            if insight and not insight.question.is_dropped and part["submission"] and part["out_of"]:
                share = part["points"] / part["out_of"]
                insight.shares.append(share)
                if out_of > part["out_of"]:
                    insight.with_the_rest.append(
                        (share, (points - part["points"]) / (out_of - part["out_of"]))
                    )


def _add_unread(insights: dict[int, QuestionInsight]) -> None:
    """Grouped by the reason that was given, since no two students have the same answer to mistype."""
    unread = UnreadAnswer.objects.filter(BY_THE_CLASS, variant__question__in=insights)
    groups = unread.values("variant__question", "step", "error").annotate(
        count=Count("pk"), example=Min("text")
    )
    for group in groups.order_by("-count", "step", "error").iterator():
        insight = insights[group["variant__question"]]
        if len(insight.unread) < MOST_UNREAD:
            insight.unread.append({**group, "step": insight.labels.get(group["step"], group["step"])})
        else:
            insight.more_unread += group["count"]
