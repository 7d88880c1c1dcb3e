"""Decoding many words of one code: by a table of the light errors, or by a list of the codewords."""

from collections.abc import Sequence
from itertools import combinations, product

from engine.codes.linear import LinearCode
from engine.codes.word_list import distance
from engine.word import Word


class SyndromeDecoder:
    """Corrects up to `radius` errors, which must be less than half the distance.

    >>> from engine.codes import golay
    >>> decoder = SyndromeDecoder(LinearCode(golay.GENERATOR), 3)
    >>> decoder.decode(Word(golay.B.field, (1, 1, 1) + (0,) * 21)).weight
    0
    >>> decoder.decode(Word(golay.B.field, (1, 1, 1, 1) + (0,) * 20)) is None
    True
    """

    def __init__(self, code: LinearCode, radius: int) -> None:
        self.field = code.field
        self.columns = code.check.transposed().rows
        self.height = code.check.height
        self.syndrome_of = self.field.combiner(self.columns, self.height)
        self.errors: dict[tuple[int, ...], tuple[tuple[int, ...], tuple[int, ...]]] = {}
        for weight in range(radius + 1):
            for places in combinations(range(code.n), weight):
                columns = [self.columns[place] for place in places]
                for values in product(range(1, self.field.q), repeat=weight):
                    syndrome = self.field.combine(values, columns, self.height)
                    self.errors[tuple(syndrome)] = places, values

    def decode(self, received: Word) -> Word | None:
        error = self.errors.get(tuple(self.syndrome_of(received.symbols)))
        if error is None:
            return None
        symbols = list(received.symbols)
        for place, value in zip(*error, strict=True):
            symbols[place] = self.field.subtract(symbols[place], value)
        return Word(self.field, tuple(symbols))


class ListDecoder:
    """Measures the distance to every codeword, so the code need not be linear.

    >>> from engine.fields import GF
    >>> decoder = ListDecoder([Word(GF(2), (0, 0, 0)), Word(GF(2), (1, 1, 1))], 1)
    >>> decoder.decode(Word(GF(2), (1, 0, 1))).symbols
    (1, 1, 1)
    """

    def __init__(self, codewords: Sequence[Word], radius: int) -> None:
        self.codewords = codewords
        self.radius = radius
        self.numbers = [int.from_bytes(word.symbols) for word in codewords if word.field.q == 2]

    def distances(self, received: Word) -> list[int]:
        if not self.numbers:
            return [distance(word, received) for word in self.codewords]
        number = int.from_bytes(received.symbols)
        return [(number ^ other).bit_count() for other in self.numbers]

    def decode(self, received: Word) -> Word | None:
        distances = self.distances(received)
        least = min(distances)
        return self.codewords[distances.index(least)] if least <= self.radius else None
