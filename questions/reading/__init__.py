"""Text to tokens to one tree, under the grammar in grammar.py. Nothing here knows the right answer."""

from questions.reading.characters import is_blank
from questions.reading.subject import Subject
from questions.reading.typed import Typed

__all__ = ["Subject", "Typed", "is_blank"]
