from questions.marking.path import Path
from questions.step import DEAD_ENDS

__all__ = ["DEAD_ENDS", "Path"]
