"""Copies of an assignment to print. The questions and the key come from the same problems."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from random import Random

from django.core.exceptions import ValidationError
from django.utils.crypto import salted_hmac

from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.scoring import rounded
from grader.assignments.services.sittings import questions_for
from grader.assignments.services.variants import variant_for
from grader.courses.models import Enrollment
from questions.sheet import Field, Notation, Problem, ProblemError, Sheet, digest_of, read_problem

COPIES_TO_A_BATCH = 40


@dataclass(frozen=True)
class KeyLine:
    field: Field
    answer_html: str
    points: float
    # For a written part: each line of its rubric, with points that add up to the part's.
    rubric: list[tuple[str, float]]


@dataclass(frozen=True)
class Item:
    question: AssignedQuestion
    sheet: Sheet

    @property
    def fields(self) -> list[Field]:
        return [field for field in self.sheet.fields if field.name in self._weights]

    @property
    def key(self) -> list[KeyLine]:
        answers = {step.name: step.answer_html for step in self.sheet.solution}
        worths = _shared_out(self.question.points, [self._weights[field.name] for field in self.fields])
        lines = []
        for field, points in zip(self.fields, worths, strict=True):
            rubric = dict(self.question.rubric(field.name)) if field.is_written else {}
            scaled = list(zip(rubric, _shared_out(points, list(rubric.values())), strict=True))
            lines.append(KeyLine(field, answers[field.name], points, scaled))
        return lines

    @cached_property
    def _weights(self) -> dict[str, float]:
        sheet = self.sheet
        if not self.question.assignment.final_only:
            return sheet.weights
        written = {field.name: field.weight for field in sheet.fields if field.is_written}
        return written | {sheet.final_step: sheet.weights[sheet.final_step] or 1}


def _shared_out(points: float, weights: list[float]) -> list[float]:
    """In hundredths that add up exactly.

    >>> _shared_out(10, [1, 1, 1])
    [3.33, 3.34, 3.33]
    """
    running = [rounded(points * so_far / (sum(weights) or 1)) for so_far in accumulate(weights, initial=0)]
    return [round(after - before, 2) for before, after in pairwise(running)]


@dataclass(frozen=True)
class Copy:
    items: list[Item]
    student: Enrollment | None = None
    number: int = 0

    @property
    def code(self) -> str:
        """Printed on a copy and on its key, so that a marker can see that they belong together."""
        return code_of([item.sheet.problem.digest for item in self.items])


def code_of(problem_digests: list[str]) -> str:
    return digest_of(problem_digests)[:6].upper()


def copy_for(assignment: Assignment, student: Enrollment) -> Copy:
    """The variants that the student also has on the site, so that they can type their answers in."""
    questions = [question for question in questions_for(assignment, student) if not question.is_dropped]
    return Copy(
        [_item(question, read_problem(variant_for(question, student).problem)) for question in questions],
        student,
    )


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
        return _item(question, problem)

    return [
        Copy([draw(one) for one in _from_pools(questions, rng)], number=index + 1) for index in range(count)
    ]


def _item(question: AssignedQuestion, problem: Problem) -> Item:
    template = question.template.template
    return Item(question, Sheet(template, problem, question.weights or None))


def _from_pools(questions: list[AssignedQuestion], rng: Random) -> list[AssignedQuestion]:
    chosen = [question for question in questions if not question.pool]
    for pool in dict.fromkeys(question.pool for question in questions if question.pool):
        members = [question for question in questions if question.pool == pool]
        chosen += rng.sample(members, min(pool.draw, len(members)))
    return [question for question in questions if question in chosen]
