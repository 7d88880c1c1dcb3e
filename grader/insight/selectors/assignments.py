"""What a class's work says about each question. It takes the same few queries for a class of any size."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from statistics import fmean
from typing import Any, NamedTuple

from django.db.models import Count, Max, Min, Q

from grader.assignments.models import AssignedQuestion, Assignment, Submission, UnreadAnswer
from grader.courses.models import Role
from grader.insight import statistics
from grader.insight.failures import how_it_fails
from questions.sheet import Verdict

MOST_MISTAKES = 8
MOST_UNREAD = 10
BY_THE_CLASS = Q(variant__enrollment__role=Role.STUDENT, variant__enrollment__is_active=True)
UNSETTLED = Q(current__is_held=True) | Q(current__awaits_staff=True)
_SHEET = [
    "pk",
    "variant__question",
    "variant",
    "number",
    "variant__enrollment",
    "current__steps",
    "current__score",
]


@dataclass(frozen=True)
class StepCount:
    label: str
    wrong: int
    blank: int

    @property
    def total(self) -> int:
        return self.wrong + self.blank


class Example(NamedTuple):
    """The try that shows a mistake."""

    variant: int
    number: int
    student: str


@dataclass(frozen=True)
class Mistake:
    step: str
    # Its name, or for one that has none, how it fails.
    name: str
    examples: list[Example]


Tally = dict[tuple[str, str], list[Example]]


@dataclass
class QuestionInsight:
    question: AssignedQuestion
    shares: list[float] = field(default_factory=list)
    with_the_rest: list[tuple[float, float]] = field(default_factory=list)
    sheets: int = 0
    # How many are in no score because a written part or held follow-through waits for staff.
    waiting: int = 0
    asked: set[str] = field(default_factory=set)
    first_faults: Counter[tuple[str, bool]] = field(default_factory=Counter)
    named: Tally = field(default_factory=lambda: defaultdict(list))
    unnamed: Tally = field(default_factory=lambda: defaultdict(list))
    unread: list[dict[str, Any]] = field(default_factory=list)
    more_unread: int = 0

    @cached_property
    def labels(self) -> dict[str, str]:
        """By step, in the order of working, which the stored markings do not keep."""
        return {name: label for name, (label, _) in self.question.template.template.asked_steps().items()}

    def add_sheet(self, example: Example, marks: dict[str, Any]) -> None:
        self.sheets += 1
        steps = [step for step in self.labels if step in marks and not marks[step].get("is_written")]
        self.asked.update(steps)
        faults = [step for step in steps if _is_a_fault(marks[step])]
        if faults:
            self.first_faults[faults[0], marks[faults[0]]["verdict"] == Verdict.BLANK] += 1
        for step in faults:
            if name := marks[step].get("mistake"):
                self.named[step, name].append(example)
            elif failure := how_it_fails(marks[step]):
                self.unnamed[step, failure].append(example)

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
        return self._commonest(self.named)

    @property
    def failures(self) -> list[Mistake]:
        return self._commonest(self.unnamed)

    def _commonest(self, tally: Tally) -> list[Mistake]:
        commonest = sorted(tally.items(), key=lambda item: (-len(item[1]), item[0]))[:MOST_MISTAKES]
        return [Mistake(self.labels[step], name, examples) for (step, name), examples in commonest]


def study(assignment: Assignment, *, latest: bool = False, by_student: bool = False) -> list[QuestionInsight]:
    """Steps and mistakes come from first tries, before feedback has hidden them, or else from the latest.

    `by_student` counts each student once, however much they practise, and leaves out what is held as a copy.
    A score that waits for staff is then in no figure.
    """
    questions = assignment.questions.select_related("template")
    insights = {question.pk: QuestionInsight(question) for question in questions}
    marked = Submission.objects.filter(BY_THE_CLASS, variant__question__in=insights, current__isnull=False)
    unsettled = set(marked.filter(UNSETTLED).values_list("pk", flat=True)) if by_student else set()
    counted = marked.filter(current__is_held=False) if by_student else marked
    one_each = ["variant__question", "variant__enrollment"] if by_student else ["variant"]
    chosen = counted.order_by().values(*one_each).annotate(one=(Max if latest else Min)("pk")).values("one")
    sheets = Submission.objects.filter(pk__in=chosen).order_by("variant__enrollment__sort_key", "pk")
    names = {student.pk: student.name for student in assignment.course.enrollments.students().iterator()}
    for pk, question, variant, number, student, marks, share in sheets.values_list(*_SHEET).iterator():
        insight = insights[question]
        insight.add_sheet(Example(variant, number, names.get(student, "")), marks)
        is_in_no_grade = assignment.is_practice or insight.question.is_dropped
        if is_in_no_grade and pk not in unsettled:
            insight.shares.append(share)
    _add_grades(assignment, insights, unsettled)
    _add_unread(insights)
    return list(insights.values())


def _is_a_fault(mark: dict[str, Any]) -> bool:
    """Follow-through is no new fault, and nor is a step that was not needed or that staff have accepted."""
    if mark["verdict"] == Verdict.BLANK and not mark["weight"]:
        return False
    return mark["verdict"] not in (Verdict.FOLLOW_THROUGH, Verdict.HELD) and mark["credit"] < 1


def _add_grades(assignment: Assignment, insights: dict[int, QuestionInsight], unsettled: set[int]) -> None:
    grades = assignment.grades.filter(enrollment__role=Role.STUDENT, enrollment__is_active=True)
    for parts in grades.values_list("questions", flat=True).iterator():
        points = sum(part["points"] for part in parts.values())
        out_of = sum(part["out_of"] for part in parts.values())
        for question, part in parts.items():
            insight = insights.get(int(question))
            if not insight or insight.question.is_dropped or not (part["submission"] and part["out_of"]):
                continue
            if part["submission"] in unsettled:
                insight.waiting += 1
                continue
            share = part["points"] / part["out_of"]
            insight.shares.append(share)
            if out_of > part["out_of"]:
                insight.with_the_rest.append((share, (points - part["points"]) / (out_of - part["out_of"])))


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
