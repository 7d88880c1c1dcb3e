"""Working for decoding by a check matrix."""

from collections.abc import Iterator

from engine.matrix import Matrix
from engine.word import Word
from questions.display.blocks import Block
from questions.display.rows import combination, difference
from questions.display.vectors import Vectors
from questions.writing import Writer


def syndrome_working(check: Matrix, word: Word, tex: Writer) -> Iterator[Block]:
    place = Vectors(tex.notation).place
    if word.field.q == 2:
        yield f"Add the {place}s of $H$ where the word has a 1."
    else:
        yield f"Multiply each {place} of $H$ by the word's symbol in that position, and add."
    yield combination(word, check.transposed(), tex, by_position=True)


def correction_working(received: Word, error: Word, tex: Writer) -> Iterator[Block]:
    yield "Subtract the error from the received word."
    yield difference(received, error, ("r", "e", "r - e"), tex)
