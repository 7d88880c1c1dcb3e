from collections.abc import Iterator, Sequence
from functools import reduce
from random import Random
from typing import Any

from engine.codes import ldpc
from engine.codes.hamming import single_error
from engine.fields import GF
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, ACount, AWord, Undecodable
from questions.answers.collections import Digits
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Option
from questions.kinds.arithmetic.words import is_misreading, with_one_bit_flipped
from questions.kinds.ldpc.graph import PATTERNS, SparseCode, draw_codeword, graph_options
from questions.kinds.matrix_codes.codes import check_text
from questions.step import step

Rounds = Sequence[Sequence[int]]
_MAX_ROUNDS = 20


class FlipBits(SparseCode):
    """Decode a binary LDPC code by flipping, in each round, every bit that is in the most failed checks."""

    name = "ldpc.bit-flip"
    title = "Decode by bit flipping"
    givens = "check, received, [max_rounds: 5 by default]"
    options = graph_options("15", "10", "3", "2") | {
        "errors": Option("2", "The number of bits received wrongly.")
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", AWord(GF(2), self.n))
        self.limit = given.integer("max_rounds", 1, _MAX_ROUNDS, default=5)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        check, sent = draw_codeword(options, rng)
        wanted, errors = options.integer("rounds", 1, 5), options.integer("errors")
        for _ in range(PATTERNS):
            received = sent + Word.random(GF(2), len(sent), rng, weight=errors)
            rounds = ldpc.bit_flips(check, received, ldpc.failure_counts(check, check @ received), wanted)
            if len(rounds) == wanted and reduce(ldpc.flipped, rounds, received) == sent:
                return {"check": check_text(check, options), "received": received}
        raise ValueError(
            f"No word with {errors} errors was found that bit flipping corrects in {wanted} rounds."
        )

    def wording(self) -> Iterator[Block]:
        yield from self.code_wording(self.tex.symbols(self.received))
        yield (
            f"Decode ${self.tex(self.received)}$ by bit flipping. In each round, count the failed checks "
            "on each bit, and flip together all the bits with the highest count. Stop when every check "
            f"holds, or give up after {self.limit} rounds."
        )

    @step(
        "Syndrome",
        lambda self: AWord(GF(2), self.check.height),
        "Find the received word's syndrome.",
        anchor=True,
        hint="Add the received bits that each check is joined to.",
    )
    def syndrome(self) -> Word:
        return self.check @ self.received

    @syndrome.misread
    def _one_symbol_off(self, answer: Word, syndrome: Word) -> bool:
        return bool(single_error(self.check, answer - syndrome))

    @syndrome.working
    def _sums(self, syndrome: Word) -> Iterator[Block]:
        rows = []
        for index, row in enumerate(self.check.words):
            bits = " + ".join(str(self.received.symbols[place]) for place in row.support) or "0"
            rows.append(
                [f"$s_{{{index + 1}}}$", self.places(row.support), f"${bits} = {syndrome.symbols[index]}$"]
            )
        yield Table(["Check", "Positions", "Sum"], rows, highlighted=syndrome.support)

    @syndrome.opening
    def _start_syndrome(self) -> str:
        return f"The first check is on positions {self.places(self.check.words[0].support)}."

    @syndrome.reason
    def _check_syndrome(self, answer: Word) -> str | None:
        return properties.failed_check(self.check, self.received, answer, self.writer)

    @step(
        "Counts",
        lambda self: Digits(ACount(), self.n),
        "In the first round, how many failed checks is each bit in?",
        hint="A check fails where the syndrome has a 1. Count those that each bit is joined to.",
    )
    def counts(self, syndrome: Word) -> list[int]:
        return ldpc.failure_counts(self.check, syndrome)

    @counts.mistake("satisfied checks counted", "Count the checks that fail: those whose syndrome bit is 1.")
    def _satisfied(self, syndrome: Word) -> list[int]:
        return ldpc.failure_counts(self.check, ldpc.flipped(syndrome, range(len(syndrome))))

    @counts.working
    def _edges(self, syndrome: Word, counts: Sequence[int]) -> Iterator[Block]:
        yield "The failed checks are filled. Each bit shows how many of its edges lead to one."
        touched = [place for place, count in enumerate(counts) if count]
        yield self.graph(list(map(str, counts)), touched, syndrome.support)

    @counts.opening
    def _start_counts(self, syndrome: Word) -> str:
        return (
            "By your syndrome, these checks fail: "
            f"{', '.join(str(index + 1) for index in syndrome.support) or 'none'}."
        )

    @step(
        "Flips",
        SparseCode.rounds_type,
        "For each round in turn, give the positions flipped.",
        weight=3,
        hint="Flip the bits with the highest count, and then work out the syndrome and the counts again.",
    )
    def flips(self, counts: Sequence[int]) -> Rounds:
        return ldpc.bit_flips(self.check, self.received, counts, self.limit)

    @flips.route
    def _own_rounds(self, answer: Rounds, counts: Sequence[int]) -> Rounds:
        word = self.received
        carried: list[tuple[int, ...]] = []
        for positions in answer[: self.limit]:
            carried += ldpc.bit_flips(self.check, word, counts, 1)
            word = ldpc.flipped(word, positions)
            counts = ldpc.failure_counts(self.check, self.check @ word)
        return carried + ldpc.bit_flips(self.check, word, counts, self.limit - len(carried))

    @flips.accepts
    def _of_a_misread_word(self, answer: Rounds, syndrome: Word, counts: Sequence[int]) -> bool:
        rounds = [tuple(sorted(positions)) for positions in answer]
        words = [word for word in with_one_bit_flipped(self.received) if self._is_misread(word, syndrome)]
        return any(rounds == ldpc.bit_flips(self.check, word, counts, self.limit) for word in words)

    def _is_misread(self, word: Word, syndrome: Word) -> bool:
        return is_misreading(word, self.received, lambda each: self.check @ each, syndrome)

    @flips.working
    def _rounds(self, flips: Rounds) -> Iterator[Block]:
        word, rows = self.received, []
        for number, positions in enumerate([*flips, ()], start=1):
            syndrome = self.check @ word
            counts = " ".join(map(str, ldpc.failure_counts(self.check, syndrome)))
            rows.append(
                [
                    str(number),
                    self.places(positions) or "stop",
                    f"${self.tex(word)}$",
                    f"${self.tex(syndrome)}$",
                    counts,
                ]
            )
            word = ldpc.flipped(word, positions)
        yield Table(["Round", "Flip", "Word before", "Syndrome", "Failed checks on each bit"], rows)

    @flips.opening
    def _start_flips(self, counts: Sequence[int]) -> str:
        return f"Your highest count is {max(counts)}."

    @flips.reason
    def _check_flips(self, answer: Rounds, counts: Sequence[int]) -> str | None:
        for place in answer[0]:
            if counts[place] < max(counts):
                return f"In the first round, position {self.places([place])} does not have the highest count."
        return None

    @step(
        "Codeword",
        SparseCode.codeword_type,
        "Give the decoded word.",
        anchor=True,
        hint="Apply the flips of every round to the received word.",
    )
    def codeword(self, flips: Rounds) -> Word | Undecodable:
        word = reduce(ldpc.flipped, flips, self.received)
        return UNDECODABLE if len(flips) >= self.limit and (self.check @ word).weight else word

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndrome: Word, flips: Rounds) -> bool:
        return self._is_misread(reduce(ldpc.flipped, flips, answer), syndrome)

    @codeword.working
    def _outcome(self, codeword: Word | Undecodable) -> Iterator[Block]:
        if codeword is UNDECODABLE:
            yield f"Some checks still fail after {self.limit} rounds, so the decoder gives up."
        else:
            yield f"After the flips the word is ${self.tex(codeword)}$, and every check holds."

    @codeword.opening
    def _start_codeword(self, flips: Rounds) -> str:
        return f"In ${self.tex(self.received)}$, first flip positions {self.places(flips[0])}."

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        return properties.not_decoded(self.check, answer, self.received, self.writer)
