from grader.insight.selectors.assignments import Mistake, QuestionInsight, study
from grader.insight.selectors.topics import class_topics, falling_behind, own_topics

__all__ = ["Mistake", "QuestionInsight", "class_topics", "falling_behind", "own_topics", "study"]
