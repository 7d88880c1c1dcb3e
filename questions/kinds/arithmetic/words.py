"""Words as a student may misread them."""

from collections.abc import Callable, Iterator

from engine.word import Word


def is_misreading(
    word: Word, received: Word, syndrome_of: Callable[[Word], object], syndrome: object
) -> bool:
    """Whether the word is one symbol off the received one, and accounts for a student's wrong syndrome."""
    return (word - received).weight == 1 and syndrome_of(word) == syndrome != syndrome_of(received)


def with_one_bit_flipped(word: Word) -> Iterator[Word]:
    for place in range(len(word)):
        yield word + Word.sparse(word.field, len(word), {place: word.field.one})
