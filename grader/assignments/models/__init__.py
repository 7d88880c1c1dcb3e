from grader.assignments.models.assignments import (
    AssignedQuestion,
    Assignment,
    Counted,
    Extension,
    Feedback,
    FullFeedback,
    Pool,
    Solutions,
)
from grader.assignments.models.marks import Flag, Grade, Marking
from grader.assignments.models.work import Sitting, Submission, UnreadAnswer, Variant

__all__ = [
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
