from grader.assignments.models.assignments import (
    AssignedQuestion,
    Assignment,
    Counted,
    Feedback,
    FullFeedback,
    Pool,
    Solutions,
)
from grader.assignments.models.extensions import Accommodation, Extension
from grader.assignments.models.grades import Adjustment, Grade
from grader.assignments.models.marks import Flag, Marking
from grader.assignments.models.work import Sitting, Submission, UnreadAnswer, Variant

__all__ = [
    "Accommodation",
    "Adjustment",
    "AssignedQuestion",
    "Assignment",
    "Counted",
    "Extension",
    "Feedback",
    "Flag",
    "FullFeedback",
    "Grade",
    "Marking",
    "Pool",
    "Sitting",
    "Solutions",
    "Submission",
    "UnreadAnswer",
    "Variant",
]
