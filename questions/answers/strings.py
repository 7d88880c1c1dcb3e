import re
from dataclasses import dataclass

from questions.answers.base import AnswerType
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.reading.pieces import result, unwrapped
from questions.writing import Writer

_LONGEST = 64


@dataclass(frozen=True)
class AString(AnswerType[str]):
    """A codeword of a variable-length code, over an alphabet that need not be a field."""

    q: int
    is_atomic = True

    def parse(self, text: str, notation: Notation) -> str:
        digits = unwrapped(result(text)).strip("'")
        if not re.fullmatch(f"[0-{self.q - 1}]{{1,{_LONGEST}}}", digits):
            raise Unreadable(f"{quoted(digits)} is not a string of up to {_LONGEST} digits below {self.q}.")
        return digits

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
