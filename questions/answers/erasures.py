from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from engine.field import Element, Field
from engine.word import Word
from questions.answers.base import AnswerType
from questions.answers.words import AWord
from questions.notation import Notation
from questions.reading.tree import Phrase
from questions.writing import Writer


class ErasedWord(NamedTuple):
    """The word is zero at the erased positions."""

    word: Word
    positions: tuple[int, ...]

    @classmethod
    def of(cls, word: Word, positions: Iterable[int]) -> "ErasedWord":
        erased = tuple(sorted(positions))
        return cls(word - Word.sparse(word.field, len(word), {j: word[j] for j in erased}), erased)


@dataclass(frozen=True)
class AnErasedWord(AnswerType[ErasedWord]):
    """A word with ? for each symbol that was lost."""

    field: Field
    length: int | None = None

    def value(self, phrase: Phrase, notation: Notation) -> ErasedWord:
        # The erased places are those where filling in with 0 and with 1 give different words.
        zeros, ones = (self._filled(phrase, each, notation) for each in self.field.elements[:2])
        return ErasedWord(zeros, (ones - zeros).support)

    def _filled(self, phrase: Phrase, filling: Element, notation: Notation) -> Word:
        text = Writer(notation).element(filling)
        return AWord(self.field, self.length).value(
            phrase.respelt(lambda atom: atom.replace("?", text)), notation
        )

    def write(self, value: ErasedWord, writer: Writer) -> str:
        unknown = "{?}" if writer.is_latex else "?"
        symbols = [unknown if j in value.positions else writer(each) for j, each in enumerate(value.word)]
        symbols = symbols[::-1] if writer.notation.reverses_words else symbols
        if self.field.m == 1 and self.field.q <= 10:
            return "".join(symbols)
        return f"({writer.joined(symbols)})" if writer.is_latex else writer.joined(symbols)

    def hint(self, notation: Notation) -> str:
        return f"{AWord(self.field, self.length).hint(notation)}, with ? for an erasure"

    def conventions(self, notation: Notation) -> Iterable[str]:
        return AWord(self.field).conventions(notation)

    def spoiled(self, value: ErasedWord) -> ErasedWord:
        return value._replace(word=AWord(self.field).spoiled(value.word))
