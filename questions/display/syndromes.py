"""Working for decoding by a check matrix."""

from collections.abc import Iterator

from engine.matrix import Matrix
from engine.word import Word
from questions.display.blocks import Block
from questions.display.rows import combination, difference
from questions.display.vectors import Vectors
from questions.display.weights import positions
from questions.writing import Writer


def syndrome_working(check: Matrix, word: Word, tex: Writer) -> Iterator[Block]:
    place = Vectors(tex.notation).of_check.place
    if word.field.q == 2:
        yield f"Add the {place}s of $H$ where the word has a 1."
    else:
        yield f"Multiply each {place} of $H$ by the word's symbol in that position, and add."
    yield combination(word, check.transposed(), tex, by_position=True)


def first_terms(word: Word, tex: Writer) -> str:
    place = Vectors(tex.notation).of_check.place
    if not word.weight:
        return f"The word has no non-zero symbol, so it takes no {place} of $H$."
    return f"Combine the {place}s of $H$ at positions {positions(word.support, tex)}."


def correction_working(received: Word, error: Word, tex: Writer) -> Iterator[Block]:
    if not error.weight:
        yield "The received word is already a codeword."
        return
    yield "Subtract the error from the received word."
    letter = tex.notation.received_letter
    yield difference(received, error, (letter, "e", f"{letter} - e"), tex)
