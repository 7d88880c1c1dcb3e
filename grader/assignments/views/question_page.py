"""All that a student's question page shows. What the policy hides never reaches its template."""

from dataclasses import dataclass
from typing import Any

from grader.assignments import selectors, visibility
from grader.assignments.models import Feedback, Submission, Variant
from grader.assignments.policy import Standing
from grader.assignments.scoring import points_for
from grader.assignments.services import hints
from grader.assignments.step_rows import rows_of
from grader.assignments.views.typed import draft_pass
from grader.core.compiled import first


@dataclass(frozen=True)
class Try:
    submission: Submission
    points: float | None
    is_late: bool
    counts: bool


def tries_of(standing: Standing, shows_scores: bool) -> tuple[list[Try], dict[str, Any] | None]:
    """The submissions, and the question's part of the stored grade."""
    part = _part_of_grade(standing) if shows_scores else None
    terms, question = standing.terms, standing.variant.question
    tries = []
    for submission in standing.submissions:
        points = None
        if shows_scores and submission.current:
            points = points_for(terms, question, submission.received_at, submission.current.score)
        counts = part is not None and part["submission"] == submission.pk
        tries.append(Try(submission, points, terms.is_late(submission.received_at), counts))
    return tries, part


def chosen_try(tries: list[Try], number: str) -> Try | None:
    return next((each for each in tries if str(each.submission.number) == number), None)


def round_query(variant: Variant) -> str:
    """What a question's address needs to stay on this variant once there is a newer one."""
    return f"?round={variant.round}" if variant.question.assignment.is_practice else ""


def work_context(standing: Standing, number: str = "") -> dict[str, Any]:
    variant, terms = standing.variant, standing.terms
    feedback = visibility.feedback_for(standing)
    tries, part = tries_of(standing, feedback != Feedback.NONE)
    asked_for = chosen_try(tries, number)
    last = tries[-1] if tries else None
    shown = asked_for or last
    submission = shown.submission if shown else None
    marking = submission.current if submission and feedback == Feedback.STEPS else None
    if marking and submission:
        marking.submission = submission

    is_editing = not standing.refusal and asked_for is None
    has_draft = variant.has_draft_after(last.submission if last else None)
    answers, files = variant.draft, variant.draft_attachments
    if submission and not (is_editing and has_draft):
        answers, files = submission.answers, submission.attachments
    is_withheld = feedback != standing.feedback
    taken_hints = hints.taken_by(standing, answers) if is_editing else {}
    deadline = terms.closes_at if terms.is_late(standing.now) else terms.due_at
    context = {
        "variant": variant,
        "question": variant.question,
        "assignment": terms.assignment,
        "terms": terms,
        "standing": standing,
        "feedback": feedback,
        "is_withheld": is_withheld,
        "tries": tries,
        "part": part,
        "shown": shown,
        "marking": marking,
        "is_editing": is_editing,
        "has_draft": has_draft,
        "rows": rows_of(variant, answers, marking, files).with_hints(taken_hints),
        "hint_cost": None if is_withheld else hints.cost_in(terms.assignment),
        "worth_now": points_for(terms, variant.question, standing.now, 1),
        "is_late_now": terms.is_late(standing.now),
        "seconds_left": terms.seconds_left(standing.now),
        "seconds_to_deadline": int((deadline - standing.now).total_seconds()) if deadline else 0,
        "round_query": round_query(variant),
        "draft_pass": draft_pass(variant),
    }
    if not is_editing and (variant.draft_conflicts or (submission and has_draft)):
        context["unsent"] = rows_of(variant, variant.draft, files=variant.draft_attachments)
    return context | _solution_context(standing, submission)


def _solution_context(standing: Standing, submission: Submission | None) -> dict[str, Any]:
    if not visibility.offers_solution(standing):
        return {}
    if not standing.is_revealed:
        return {"offers_solution": True}
    sheet = standing.variant.sheet
    explanation = None
    if submission and submission.current and not submission.is_bulky:  # It marks the sheet again.
        explanation = sheet.explain(submission.answers)
    return {"solution": sheet.solution, "explanation": explanation}


def _part_of_grade(standing: Standing) -> dict[str, Any] | None:
    variant, assignment = standing.variant, standing.terms.assignment
    if assignment.is_practice or not any(each.current for each in standing.submissions):
        return None
    grade = first(selectors.grade(assignment.pk, variant.enrollment_id))
    return grade.questions.get(str(variant.question_id)) if grade else None
