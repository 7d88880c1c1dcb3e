"""Words as a student may misread them."""

from collections.abc import Iterator

from engine.word import Word


def with_one_bit_flipped(word: Word) -> Iterator[Word]:
    for place in range(len(word)):
        yield word + Word.sparse(word.field, len(word), {place: word.field.one})
