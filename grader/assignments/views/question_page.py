"""All that a student's question page shows. What the policy hides never reaches its template."""

from dataclasses import dataclass
from typing import Any

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Feedback, Submission
from grader.assignments.policy import Standing, Terms
from grader.assignments.services import solutions
from grader.assignments.services.grades import points_for
from grader.assignments.step_rows import rows_of
from grader.assignments.views.typed import draft_pass, stamp_of
from grader.core.compiled import first


@dataclass(frozen=True)
class Try:
    submission: Submission
    points: float | None
    is_late: bool
    counts: bool


def tries_of(standing: Standing, shows_scores: bool) -> tuple[list[Try], dict[str, Any] | None]:
    """The submissions, and the question's part of the stored grade."""
    variant, terms = standing.variant, standing.terms
    part = None
    if (
        shows_scores
        and not terms.assignment.is_practice
        and any(each.current for each in standing.submissions)
    ):
        grade = first(selectors.grade(terms.assignment.pk, variant.enrollment_id))
        part = grade.questions.get(str(variant.question_id)) if grade else None
    tries = [
        Try(
            each,
            _points(terms, variant.question, each) if shows_scores else None,
            terms.is_late(each.received_at),
            counts=part is not None and part["submission"] == each.pk,
        )
        for each in standing.submissions
    ]
    return tries, part


def chosen_try(tries: list[Try], number: str) -> Try | None:
    return next((each for each in tries if str(each.submission.number) == number), None)


def work_context(standing: Standing, number: str = "") -> dict[str, Any]:
    variant, terms = standing.variant, standing.terms
    shows_solution = solutions.reveal(standing)
    feedback = solutions.feedback_for(standing)
    tries, part = tries_of(standing, feedback != Feedback.NONE)
    asked_for = chosen_try(tries, number)
    is_editing = not standing.refusal and asked_for is None
    shown = asked_for or (tries[-1] if tries else None)
    submission = shown.submission if shown else None
    marking = submission.current if submission and feedback == Feedback.STEPS else None
    if marking and submission:
        marking.submission = submission

    answers, written = variant.draft, variant.draft_written
    has_draft = standing.has_unsent_draft
    if submission and not (is_editing and has_draft):
        answers, written = submission.answers, submission.written
    context = {
        "variant": variant,
        "question": variant.question,
        "assignment": terms.assignment,
        "terms": terms,
        "standing": standing,
        "feedback": feedback,
        "is_withheld": feedback != standing.feedback,
        "tries": tries,
        "part": part,
        "shown": shown,
        "marking": marking,
        "is_editing": is_editing,
        "has_draft": has_draft,
        "rows": rows_of(variant, answers, marking),
        "written": written,
        "written_part": variant.question.template.template.written,
        "worth_now": points_for(terms, variant.question, standing.now, 1),
        "is_late_now": terms.is_late(standing.now),
        "seconds_left": terms.seconds_left(standing.now),
        "stamp": stamp_of(variant),
        "draft_pass": draft_pass(variant),
    }
    if not is_editing and submission and has_draft:
        context["unsent"] = [row for row in rows_of(variant, variant.draft) if row.text]
    if shows_solution:
        context["solution"] = variant.sheet.solution
        if submission and submission.current:
            context["explanation"] = variant.sheet.explain(submission.answers)
    return context


def _points(terms: Terms, question: AssignedQuestion, submission: Submission) -> float | None:
    marking = submission.current
    return points_for(terms, question, submission.received_at, marking.score) if marking else None
