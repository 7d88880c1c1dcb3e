"""The answer to a written part, which only a person can judge."""

from questions.answers import AnswerType
from questions.errors import Unreadable
from questions.notation import Notation
from questions.writing import Writer

MAX_PROSE_CHARACTERS = 20_000


class Prose(AnswerType[str]):
    """Plain text with LaTeX between dollars, kept as it was typed."""

    widget = "prose"

    def read(self, text: str, notation: Notation) -> str:
        text = text.replace("\r\n", "\n").strip()
        if len(text) > MAX_PROSE_CHARACTERS:
            raise Unreadable(f"Keep a written answer to {MAX_PROSE_CHARACTERS:,} characters.")
        return text

    def write(self, value: str, writer: Writer) -> str:
        return value

    def hint(self, notation: Notation) -> str:
        return "your answer in sentences, with any LaTeX between dollar signs"

    def spoiled(self, value: str) -> str:
        return value
