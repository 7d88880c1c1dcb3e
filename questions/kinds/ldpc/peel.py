from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random
from typing import Any

from engine.codes import ldpc
from engine.field import Element
from engine.fields import GF
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, AnElement, Undecodable
from questions.answers.collections import Digits
from questions.answers.erasures import AnErasedWord
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Option
from questions.kinds.ldpc.graph import PATTERNS, SparseCode, draw_codeword, graph_options
from questions.kinds.matrix_codes.codes import check_text
from questions.step import step

Rounds = Sequence[Sequence[int]]


def _positions(recoveries: list[list[ldpc.Recovery]]) -> list[tuple[int, ...]]:
    return [tuple(each.position for each in found) for found in recoveries]


class Peel(SparseCode):
    """Fill the erasures in a word of a binary LDPC code, one check at a time, or meet a stopping set."""

    name = "ldpc.peel"
    title = "Fill erasures by peeling"
    givens = "check, received with ? for erasures"
    options = graph_options("12", "6", "2", "3") | {
        "erasures": Option("5", "The number of erased bits."),
        "stuck": Option("no", "`yes` for words on which peeling meets a stopping set."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received, self.erased = given.read("received", AnErasedWord(GF(2), self.n))
        if not self.erased:
            raise ValueError("received has no erasure. Mark each with ?.")
        known = self.check.with_columns(self.erased).transposed().null_space()
        if (known @ (self.check @ self.received)).weight:
            raise ValueError("No codeword agrees with the bits of received that are not erased.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        check, sent = draw_codeword(options, rng)
        wanted, count = options.integer("rounds"), options.integer("erasures", 1, len(sent))
        is_stuck = options.choice("stuck", ["no", "yes"]) == "yes"
        for _ in range(PATTERNS):
            erased = rng.sample(range(len(sent)), count)
            rounds = ldpc.peel(check, sent, erased)
            if len(rounds) == wanted and (sum(map(len, rounds)) < count) == is_stuck:
                symbols = ("?" if place in erased else str(bit) for place, bit in enumerate(sent.symbols))
                return {"check": check_text(check, options), "received": "".join(symbols)}
        raise ValueError(f"No word with {count} erasures was found that takes {wanted} rounds.")

    def _labels(self) -> list[str]:
        return ["?" if place in self.erased else str(bit) for place, bit in enumerate(self.received.symbols)]

    @cached_property
    def _recoveries(self) -> list[list[ldpc.Recovery]]:
        return ldpc.peel(self.check, self.received, self.erased)

    def wording(self) -> Iterator[Block]:
        yield from self.code_wording(self._labels())
        yield (
            f"Fill the erasures in `{''.join(self._labels())}` by peeling. In each round, every check "
            "that starts the round with exactly one erased bit gives that bit. If erasures remain and no "
            "check has exactly one, the word is undecodable by this method."
        )

    @step(
        "Rounds",
        SparseCode.rounds_type,
        "For each round in turn, give the positions filled.",
        weight=2,
        anchor=True,
        hint="Look for the checks that are joined to exactly one erased bit.",
    )
    def rounds(self) -> Rounds:
        return _positions(self._recoveries)

    @rounds.route
    def _own_rounds(self, answer: Rounds) -> Rounds:
        """A position that was missed can be filled in the next round, and one filled too soon can be used."""
        left = set(self.erased)
        carried: list[tuple[int, ...]] = []
        for positions in answer[: len(self.erased)]:
            carried += _positions(ldpc.peel(self.check, self.received, left))[:1]
            left -= set(positions)
        return carried + _positions(ldpc.peel(self.check, self.received, left))

    @rounds.symptom(
        "rounds run together", "A bit that is found in one round can be used only from the next round on."
    )
    def _regrouped(self, answer: Rounds, rounds: Rounds) -> bool:
        return len(answer) < len(rounds) and set().union(*answer) == set().union(*rounds)

    @rounds.working
    def _checks_used(self) -> Iterator[Block]:
        left, rows = set(self.erased), []
        for number, found in enumerate(self._recoveries, start=1):
            alone = (f"$s_{{{each.check + 1}}}$ has only {self.places([each.position])}" for each in found)
            rows.append([str(number), self.places(sorted(left)), "; ".join(alone)])
            left -= {each.position for each in found}
        yield (
            Table(["Round", "Still erased", "Checks with one erasure"], rows)
            if rows
            else "No check has just one."
        )

    @rounds.opening
    def _start_rounds(self) -> str:
        return f"The erased positions are {self.places(self.erased)}. Count them on each check."

    @rounds.reason
    def _check_rounds(self, answer: Rounds, rounds: Rounds) -> str | None:
        for place in answer[0]:
            if place not in self.erased:
                return f"Position {self.places([place])} is not erased."
            if not rounds or place not in rounds[0]:
                return f"At the start, no check has position {self.places([place])} as its only erasure."
        return None

    @step(
        "Bits",
        lambda self: Digits(AnElement(GF(2)), indices=range(self.n)),
        "List the bits that you found, from left to right in the word.",
        effort=len,
        hint="The bits on a check add up to 0, so a lone erased bit is the sum of the others.",
    )
    def bits(self) -> list[Element]:
        found = sorted((each.position, each.bit) for found in self._recoveries for each in found)
        return [GF(2)(bit) for _, bit in found]

    @bits.route
    def _own_sums(self, answer: Sequence[Element]) -> list[Element]:
        return self._carried(self.received, answer)

    def _carried(self, word: Word, answer: Sequence[Element]) -> list[Element]:
        """Each bit from those that the student found in earlier rounds, by any check that gives it."""
        rounds = _positions(self._recoveries)
        written = dict(zip(sorted(place for found in rounds for place in found), answer, strict=True))
        left = set(self.erased)
        carried = {}
        for found in rounds:
            for place in found:
                sums = [row.dot(word) for row in self.check.words if left & set(row.support) == {place}]
                carried[place] = written[place] if written[place] in sums else sums[0]
            word = ldpc.flipped(word, [place for place in found if written[place]])
            left -= set(found)
        return [carried[place] for place in written]

    @bits.mistake("bits in the order found", "List the bits by their places in the word, not round by round.")
    def _as_found(self) -> list[Element]:
        return [GF(2)(each.bit) for found in self._recoveries for each in found]

    @bits.working
    def _sums(self) -> Iterator[Block]:
        labels, rows = self._labels(), []
        for each in (each for found in self._recoveries for each in found):
            support = self.check.words[each.check].support
            others = " + ".join(labels[place] for place in support if place != each.position) or "0"
            bit = f"$c_{{{self.places([each.position])}}} = {others} = {each.bit}$"
            rows.append([f"$s_{{{each.check + 1}}}$", self.places(support), bit])
            labels[each.position] = str(each.bit)
        yield Table(["Check", "Its positions", "The bit"], rows) if rows else "No bit can be found."

    @bits.opening
    def _start_bits(self) -> str:
        return (
            f"Take a check with only one of the positions {self.places(self.erased)}, and add its other bits."
        )

    @step(
        "Codeword",
        SparseCode.codeword_type,
        "Give the codeword.",
        anchor=True,
        hint="Put your bits into the erased places.",
    )
    def codeword(self, bits: Sequence[Element]) -> Word | Undecodable:
        if len(bits) < len(self.erased):
            return UNDECODABLE
        return self.received + Word.sparse(GF(2), self.n, dict(zip(self.erased, bits, strict=True)))

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, bits: Sequence[Element], codeword: Word) -> bool:
        """A miscopied bit that spoilt the bits found has been paid for there."""
        slip = answer - codeword
        if slip.weight != 1 or slip.support[0] in self.erased:
            return False
        return self._carried(self.received + slip, bits) == list(bits) != self._own_sums(bits)

    @codeword.working
    def _outcome(self, codeword: Word | Undecodable, rounds: Rounds) -> Iterator[Block]:
        if codeword is UNDECODABLE:
            left = sorted(set(self.erased).difference(*rounds))
            yield f"Positions {self.places(left)} are a stopping set: no check is on just one of them."
        else:
            yield f"With the bits that were found, shown filled, the word is ${self.tex(codeword)}$."
            yield self.graph(self.tex.symbols(codeword), self.erased)

    @codeword.opening
    def _start_codeword(self, bits: Sequence[Element]) -> str:
        return f"Put ${self.tex(list(bits))}$ into `{''.join(self._labels())}`."

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        for place in (answer - self.received).support:
            if place not in self.erased:
                return f"Your word changes position {self.places([place])}, which was not erased."
        return properties.not_a_codeword(self.check, answer, self.writer)
