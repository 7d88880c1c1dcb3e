"""Copies of an assignment to print. The questions and the key come from the same problems."""

from dataclasses import dataclass
from random import Random

from django.core.exceptions import ValidationError
from django.utils.crypto import salted_hmac

from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.services.sittings import questions_for
from grader.assignments.services.variants import variant_for
from grader.courses.models import Enrollment
from questions.sheet import Field, Notation, ProblemError, Sheet, Solved, digest_of

COPIES_TO_A_BATCH = 40


@dataclass(frozen=True)
class Item:
    question: AssignedQuestion
    sheet: Sheet

    @property
    def fields(self) -> list[Field]:
        return [field for field in self.sheet.fields if field.name in self._weights]

    @property
    def key(self) -> list[tuple[Solved, float]]:
        """The answer to each step that is asked, and its points."""
        solved = {step.name: step for step in self.sheet.solution}
        return [(solved[name], self._points_for(weight)) for name, weight in self._weights.items()]

    @property
    def written_points(self) -> float:
        return self._points_for(self._written_weight)

    @property
    def _written_weight(self) -> float:
        return self.sheet.template.written.weight if self.sheet.template.written else 0

    @property
    def _weights(self) -> dict[str, float]:
        weights, last = self.sheet.weights, self.sheet.final_step
        return {last: weights[last] or 1} if self.question.assignment.final_only else weights

    def _points_for(self, weight: float) -> float:
        return self.question.points * weight / (sum(self._weights.values()) + self._written_weight or 1)


@dataclass(frozen=True)
class Copy:
    items: list[Item]
    student: Enrollment | None = None
    number: int = 0

    @property
    def code(self) -> str:
        """Printed on a copy and on its key, so that a marker can see that they belong together."""
        return digest_of([item.sheet.problem.digest for item in self.items])[:6].upper()


def copy_for(assignment: Assignment, student: Enrollment) -> Copy:
    """The variants that the student also has on the site, so that they can type their answers in."""
    questions = [question for question in questions_for(assignment, student) if not question.is_dropped]
    return Copy([Item(question, variant_for(question, student).sheet) for question in questions], student)


def spare_copies(assignment: Assignment, count: int) -> list[Copy]:
    """Copies with no name. They are not stored: a secret seed draws the same ones again for the key."""
    rng = Random(salted_hmac("spare copies", str(assignment.pk), algorithm="sha256").digest())
    questions = list(assignment.questions.filter(is_dropped=False).select_related("template", "pool"))
    notation = Notation.from_data(assignment.course.notation)
    used: set[str] = set()

    def draw(question: AssignedQuestion) -> Item:
        template = question.template.template
        try:
            problem = template.draw(notation, rng, avoid=used)
        except ProblemError as error:
            raise ValidationError(f"“{question.title}” cannot be drawn: {error}") from error
        used.add(problem.digest)
        return Item(question, Sheet(template, problem, question.weights or None))

    return [
        Copy([draw(one) for one in _from_pools(questions, rng)], number=index + 1) for index in range(count)
    ]


def _from_pools(questions: list[AssignedQuestion], rng: Random) -> list[AssignedQuestion]:
    chosen = [question for question in questions if not question.pool]
    for pool in dict.fromkeys(question.pool for question in questions if question.pool):
        members = [question for question in questions if question.pool == pool]
        chosen += rng.sample(members, min(pool.draw, len(members)))
    return [question for question in questions if question in chosen]
