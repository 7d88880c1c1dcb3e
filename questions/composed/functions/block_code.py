"""A code as a value of expressions. Whatever takes work is charged once, however often it is used."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, partial
from math import comb
from typing import Any

from engine import bounds
from engine.codes.bch import BCHCode, as_reed_solomon
from engine.codes.cyclic import CyclicCode
from engine.codes.linear import LinearCode
from engine.codes.word_list import WordListCode
from engine.column_search import MOST_STEPS, ColumnSearch
from engine.decoders import algebraic
from engine.decoders.bounded import ListDecoder, SyndromeDecoder
from engine.enumeration import MOST_RANKED_LENGTH
from engine.matrix import Matrix
from engine.word import Word
from questions.composed.budget import OVERHEAD, capped_power, charge, charge_once, charge_words
from questions.composed.functions.checks import charge_reduction, is_bytewise, require_word, stacked
from questions.composed.values import Structure
from questions.writing import Writer

_MOST_LISTED = 2048
_MOST_ERRORS = 60_000


class Code(Structure):
    """Words that are closed under sums and multiples are held as a linear code, so equal codes match."""

    noun = "a code"

    def __init__(self, held: LinearCode | WordListCode) -> None:
        self.held = held
        self.field = held.field
        self.n = held.n
        self.is_linear = isinstance(held, LinearCode)
        self._hash = hash(held)

    @classmethod
    def generated_by(cls, generator: Matrix) -> Code:
        charge_reduction(generator.height, generator.width)
        charge_words(generator.width, generator.width)
        return cls(LinearCode.generated_by(generator))

    @classmethod
    def checked_by(cls, check: Matrix) -> Code:
        charge_reduction(check.height, check.width)
        charge_words(2 * check.width, check.width)
        return cls(LinearCode.checked_by(check))

    @classmethod
    def multiples_of(cls, cyclic: CyclicCode) -> Code:
        charge_words(2 * cyclic.n, cyclic.n)
        if not cyclic.generator.coefficient(0):
            charge_reduction(cyclic.k, cyclic.n)
        return cls(cyclic.linear)

    @classmethod
    def of_words(cls, words: Iterable[Word]) -> Code:
        rows = stacked(dict.fromkeys(words))
        span = cls.generated_by(rows)
        return span if span.size == rows.height else cls(WordListCode(frozenset(rows.words)))

    @property
    def size(self) -> int:
        return self.held.size

    @property
    def linear(self) -> LinearCode:
        if not isinstance(self.held, LinearCode):
            raise ValueError("This needs a linear code, and these words do not form one.")
        return self.held

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Code) and self._hash == other._hash and self.held == other.held

    def __contains__(self, item: Any) -> bool:
        if not isinstance(item, Word):
            raise ValueError("Only a word can be in a code.")
        require_word(item, self.field, len(item))
        charge(2 * self.n * (self.n - self.linear.k + 1) if self.is_linear else self.n)
        return len(item) == self.n and item in self.held

    def members(self) -> list[Word]:
        charge_words(2 * min(self.size, 10**18), self.n)
        return self.held.codewords

    @property
    def polynomial(self) -> CyclicCode | None:
        """The same code as the multiples of a polynomial, if it is one."""
        charge_once((self, "polynomial"), 3 * self.n * self.n)
        return self._polynomial

    @cached_property
    def _polynomial(self) -> CyclicCode | None:
        return CyclicCode.matching(self.linear) if self.is_linear else None

    @property
    def reed_solomon(self) -> BCHCode | None:
        if self.n >= self.field.q or not self.polynomial:
            return None
        charge_once((self, "roots"), 8 * self.field.q * (self.polynomial.redundancy + 5))
        return self._reed_solomon

    @cached_property
    def _reed_solomon(self) -> BCHCode | None:
        return as_reed_solomon(self._polynomial) if self._polynomial else None

    @property
    def weights(self) -> tuple[int, ...]:
        charge_once((self, "weights"), self._counting_work)
        return self.held.weights

    @property
    def _counting_work(self) -> int:
        if not self.is_linear:
            return self.size * self.n
        q, n = self.field.q, self.n
        fewer = min(self.linear.k, n - self.linear.k)
        transform = n * n * (8 + n // 32) if fewer < self.linear.k else 0
        if self.linear.is_countable or n > MOST_RANKED_LENGTH:
            return transform + (
                3 * capped_power(2, fewer) if q == 2 else capped_power(q, fewer - 1) * (3 * n + 60)
            )
        return int(2**n * (200 + fewer * fewer * 30))

    @property
    def distance(self) -> int:
        if not self.is_linear:
            charge_once((self, "distance"), self.size**2 * (self.n + 10) // 2)
        elif self.reed_solomon:
            return self.n - self.linear.k + 1
        elif self.linear.is_countable:
            charge_once((self, "weights"), self._counting_work)
        else:
            charge_once((self, "distance"), self.search_work(self.n - self.linear.k + 1))
        return self.held.distance

    def search_work(self, weight: int) -> int:
        """Of a search among the columns of the check matrix, for a word of at most this weight."""
        steps = sum(comb(self.n, size) * (size + 1) for size in range(min(weight, 20) + 1))
        return 25 * min(steps, MOST_STEPS)

    @property
    def radius(self) -> int:
        """How many errors it corrects. A lone word is always recovered."""
        return (self.distance - 1) // 2 if self.size > 1 else self.n

    @property
    def is_listable(self) -> bool:
        return not self.is_linear or self.size <= _MOST_LISTED

    def distances_to(self, word: Word) -> Iterable[tuple[Word, int]]:
        self._charge_listing()
        decoder = _list_decoder(self, 0)
        return zip(decoder.codewords, decoder.distances(word), strict=True)

    def _charge_listing(self) -> None:
        cells = 2 * self.size * (self.n + OVERHEAD)
        charge_once((self, "list"), cells, cells)
        charge(self.size * (1 + self.n // 32 if self.field.q == 2 else self.n + 10))

    def decode(self, received: Word) -> Word | None:
        """The codeword within the radius, by the cheapest method that suits the code."""
        require_word(received, self.field, self.n)
        charge_words(3, self.n)
        if reed_solomon := self.reed_solomon:
            return decode_algebraically(reed_solomon, received)
        radius = self.radius
        ball = _ball_size(self.field.q, self.n, radius)
        if self.is_linear and ball <= (min(self.size, _MOST_ERRORS) if self.is_listable else _MOST_ERRORS):
            checks = self.n - self.linear.k
            charge_once((self, "table"), ball * (30 + radius * (checks + 10) // 2), ball * (checks + 25))
            charge(self.n * (2 if self.field.q == 2 else checks + 2))
            return _syndrome_decoder(self, radius).decode(received)
        if self.is_listable:
            self._charge_listing()
            return _list_decoder(self, radius).decode(received)
        charge(2 * self.search_work(radius))
        search, syndrome = partial(ColumnSearch, self.linear.check), self.linear.check @ received
        if not search().reaches(syndrome, radius):
            return None
        return received - search().lightest_solutions(syndrome)[0]

    def literal(self, write: Callable[[Any], str]) -> str:
        if not self.is_linear:
            return f"code(words={write(tuple(self.held.codewords))})"
        if self.n > 32 and 2 * self.linear.k > self.n:
            return f"code(check={write(self.linear.check)})"
        return f"code(generator={write(self.linear.generator)})"

    def shown(self, writer: Writer) -> str:
        if self.size > 64:
            raise ValueError("A placeholder lists a code of at most 64 words. Show its generator matrix.")
        return writer.braced(writer(self.held.codewords))

    def why_lacks(self, item: Any, writer: Writer) -> str | None:
        if not isinstance(item, Word):
            return None
        if len(item) != self.n:
            return f"{writer(item)} has {len(item)} symbols, and a codeword has {self.n}."
        return f"{writer(item)} is not a codeword."

    def why_differs(self, theirs: Any, writer: Writer) -> str | None:
        if not isinstance(theirs, Code) or theirs.field is not self.field:
            return None
        if theirs.n != self.n:
            return f"Your answer gives words of length {theirs.n}, and the code has length {self.n}."
        samples = theirs.linear.generator.words if theirs.is_linear else theirs.held.codewords
        for word in samples:
            if word not in self:
                return f"Your answer admits the word {writer(word)}, which is not in the code."
        return f"Your answer gives only {theirs.size} of the codewords."


def decode_algebraically(code: BCHCode, received: Word, erasures: tuple[int, ...] = ()) -> Word | None:
    charge_once(
        (code.n, code.checks, code.first, code.root), 10 * code.n * code.checks, 4 * code.n * code.checks
    )
    per_symbol = 10 if is_bytewise(code.field) else 2 * code.checks
    charge(code.n * per_symbol + code.checks * (200 + 4 * code.checks))
    return algebraic.decode(code, received, "berlekamp-massey", erasures)


_ball_size = lru_cache(maxsize=64)(bounds.ball_size)


@lru_cache(maxsize=4)
def _syndrome_decoder(code: Code, radius: int) -> SyndromeDecoder:
    return SyndromeDecoder(code.linear, radius)


@lru_cache(maxsize=8)
def _list_decoder(code: Code, radius: int) -> ListDecoder:
    return ListDecoder(code.held.codewords, radius)
