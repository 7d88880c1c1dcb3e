import re
from dataclasses import dataclass

from questions.answers.base import AnswerType
from questions.notation import Notation
from questions.reading import lists
from questions.reading.tree import Phrase
from questions.writing import Writer

_LONGEST = 64


@dataclass(frozen=True)
class AString(AnswerType[str]):
    """A codeword of a variable-length code, over an alphabet that need not be a field."""

    q: int
    is_atomic = True

    nouns = frozenset(("codeword", "word", "code"))

    def recognise(self, text: str, notation: Notation) -> str:
        if not self._is_string(text):
            raise LookupError
        return text

    def value(self, phrase: Phrase, notation: Notation) -> str:
        inside = phrase.unwrapped()
        # A program may print a codeword as a tuple of its digits.
        digits = [cell.text for cell in lists.cells(inside)] if phrase.is_wrapped else []
        text = "".join(digits) if set(map(len, digits)) == {1} else inside.text
        if not self._is_string(text):
            raise phrase.error(f"{{}} is not a string of up to {_LONGEST} digits below {self.q}.")
        return text

    def radix(self, notation: Notation) -> str:
        return "binary" if self.q == 2 else ""

    def _is_string(self, text: str) -> bool:
        return bool(re.fullmatch(f"[0-{self.q - 1}]{{1,{_LONGEST}}}", text))

    def write(self, value: str, writer: Writer) -> str:
        return value

    def hint(self, notation: Notation) -> str:
        return "a string of bits" if self.q == 2 else f"a string of digits from 0 to {self.q - 1}"

    def plural_hint(self, notation: Notation) -> str:
        return self.hint(notation).replace("a string", "strings")

    def spoiled(self, value: str) -> str:
        return value + "0"

    def is_empty(self, value: str) -> bool:
        return not value.strip("0")
