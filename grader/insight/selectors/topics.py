"""The term by topic. A standing in a topic is the mean of their latest try at each question on it."""

from collections import defaultdict
from dataclasses import dataclass, field
from statistics import fmean

from django.db.models import Avg, Case, Max, QuerySet, Value, When

from grader.assignments.models import AssignedQuestion, Feedback, Submission
from grader.assignments.policy import standing_of
from grader.assignments.visibility import feedback_for, visible_questions, visible_submissions
from grader.courses.models import Course, Enrollment
from grader.gradebook.selectors import Gradebook
from grader.insight.selectors.assignments import BY_THE_CLASS, UNSETTLED
from questions.sheet import TOPICS

MASTERED = 0.8
WEAK = 0.5
MOST_MISSED = 1


@dataclass
class ClassTopic:
    topic: str
    untried: int
    # By enrollment, from 0 to 1.
    shares: dict[int, float] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return TOPICS[self.topic]

    @property
    def mean(self) -> float | None:
        return fmean(self.shares.values()) if self.shares else None

    @property
    def mastered(self) -> int:
        return sum(share >= MASTERED for share in self.shares.values())

    @property
    def weak(self) -> int:
        return sum(share < WEAK for share in self.shares.values())

    @property
    def learning(self) -> int:
        return len(self.shares) - self.mastered - self.weak


@dataclass(frozen=True)
class OwnTopic:
    topic: str
    share: float
    questions: int
    practice: list[AssignedQuestion]

    @property
    def title(self) -> str:
        return TOPICS[self.topic]

    @property
    def is_mastered(self) -> bool:
        return self.share >= MASTERED

    @property
    def is_weak(self) -> bool:
        return self.share < WEAK


@dataclass(frozen=True)
class Straggler:
    student: Enrollment
    percent_so_far: float | None
    missed: int
    weak_topics: list[str]


def class_topics(course: Course) -> list[ClassTopic]:
    """In teaching order: each topic that has marked work."""
    questions: dict[str, list[int]] = defaultdict(list)
    for question in AssignedQuestion.objects.filter(assignment__course=course).select_related("template"):
        questions[_topic_of(question)].append(question.pk)
    topic = Case(*(When(variant__question__in=ids, then=Value(name)) for name, ids in questions.items()))
    tries = _latest(Submission.objects.filter(BY_THE_CLASS, variant__enrollment__course=course))
    means = tries.annotate(topic=topic).values_list("topic", "variant__enrollment").order_by()
    shares: dict[str, dict[int, float]] = defaultdict(dict)
    for name, student, share in means.annotate(share=Avg("current__score")) if questions else ():
        shares[name][student] = round(share, 6)
    size = course.enrollments.students().count()
    return [ClassTopic(name, size - len(shares[name]), shares[name]) for name in TOPICS if name in shares]


def falling_behind(course: Course, topics: list[ClassTopic]) -> list[Straggler]:
    """Lowest first: those with under half marks so far, or with several assignments missed."""
    found = []
    for row in Gradebook(course).stream(course.enrollments.students()):
        missed = sum(cell.is_missing and not cell.column.is_extra_credit for cell in row.cells)
        percent = row.so_far.percent
        is_settled = not any(cell.is_waiting and cell.is_due for cell in row.cells)
        if missed > MOST_MISSED or (is_settled and percent is not None and percent < 100 * WEAK):
            weak = [topic.title for topic in topics if topic.shares.get(row.student.pk, 1) < WEAK]
            found.append(Straggler(row.student, percent, missed, weak))
    return sorted(found, key=lambda each: each.percent_so_far or 0)


def own_topics(student: Enrollment) -> list[OwnTopic]:
    """Weakest first, from the scores that the student may see."""
    own = visible_submissions(student)
    scores: dict[str, list[float]] = defaultdict(list)
    for submission in own.filter(pk__in=_latest(own).values("pk")):
        if submission.current and feedback_for(standing_of(submission.variant)) != Feedback.NONE:
            scores[_topic_of(submission.variant.question)].append(submission.current.score)
    practice = visible_questions(student, is_practice=True)
    topics = []
    for topic, shares in scores.items():
        on_topic = [question for question in practice if _topic_of(question) == topic]
        topics.append(OwnTopic(topic, round(fmean(shares), 6), len(shares), on_topic))
    return sorted(topics, key=lambda each: (each.share, each.topic))


def _latest(submissions: QuerySet[Submission]) -> QuerySet[Submission]:
    """Each student's last settled try at each question that has not been dropped."""
    settled = submissions.filter(current__isnull=False, variant__question__is_dropped=False).exclude(
        UNSETTLED
    )
    groups = settled.order_by().values("variant__enrollment", "variant__question")
    return Submission.objects.filter(pk__in=groups.annotate(last=Max("pk")).values("last"))


def _topic_of(question: AssignedQuestion) -> str:
    return question.template.template.topic
