"""One student's deadlines, whether they may submit, and what they may see."""

from grader.assignments.policy.standing import Standing, is_released, shows_total, standing_of, standings_of
from grader.assignments.policy.terms import Terms, terms_by_student, terms_for, terms_of_class

__all__ = [
    "Standing",
    "Terms",
    "is_released",
    "shows_total",
    "standing_of",
    "standings_of",
    "terms_by_student",
    "terms_for",
    "terms_of_class",
]
