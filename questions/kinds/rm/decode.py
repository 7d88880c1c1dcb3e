from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.boolean import subcubes
from engine.decoders.majority import check_sums, majorities, majority_logic, stripped
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import UNDECODABLE, AWord, ListOf, OrUndecodable
from questions.display.blocks import Block, Table
from questions.display.decoding import listed, word_display
from questions.given import Given
from questions.kind import Option
from questions.kinds.arithmetic.words import is_misreading, with_one_bit_flipped
from questions.kinds.rm import base
from questions.step import step

Votes = Sequence[Word]


class Decode(base.InReedMullerCode):
    """Decode a Reed-Muller word of any order by Reed's majority logic. A tied vote makes it undecodable."""

    name = "rm.decode"
    title = "Decode by majority logic"
    givens = "r, m, received"
    own_work = True
    options = base.CODE_OPTIONS | {
        "errors": Option("", "The number of errors. As many as can be corrected if empty.")
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = base.read_code(given)
        self.received = given.read("received", AWord(GF(2), self.code.n))
        # Here r is the order, and the variables are v.
        self.letter = "y" if self.notation.received_letter in "rv" else self.notation.received_letter
        self.top = self.code.cube.monomials(self.code.r)
        self.vote_labels = range(1, len(self.top) + 1) if self.code.r == 1 else ()

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = base.read_code(options)
        error = Word.random(GF(2), code.n, rng, options.integer("errors", 0, code.n, code.t))
        return {
            "r": code.r,
            "m": code.cube.m,
            "received": code.encode(Word.random(GF(2), code.k, rng)) + error,
        }

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        yield "A codeword was sent, and this word is received:"
        yield word_display(self.letter, self.received, self.tex)
        yield "Decode it by Reed's majority logic. If a vote is tied, answer *undecodable* from there on."

    def is_trivial(self) -> bool:
        winners = majorities(check_sums(self.code.cube, self.code.r, self.received))
        return winners is not None and not winners.weight

    def _votes_prompt(self) -> str:
        names = listed([base.monomial_tex(monomial) for monomial in self.top])
        group = "two places that differ only in that variable"
        if self.code.r > 1:
            group = f"{2**self.code.r} places that differ only in that monomial's variables"
        return (
            f"Give a row of check sums for the coefficient of each of ${names}$. Each sum adds the {group}. "
            "Along a row, put the sums in the order of their first places."
        )

    @step(
        "Votes",
        lambda self: ListOf(AWord(GF(2), self.code.distance), len(self.top), self.vote_labels),
        _votes_prompt,
        weight=3,
        anchor=True,
        when=lambda self: self.code.r > 0,
        hint="Add the bits of each group of places that differ only in the monomial's variables.",
    )
    def votes(self) -> Votes:
        return tuple(check_sums(self.code.cube, self.code.r, self.received).words)

    @votes.misread
    def _one_bit_off(self, answer: Votes) -> bool:
        words = with_one_bit_flipped(self.received)
        return any(
            list(answer) == list(check_sums(self.code.cube, self.code.r, word).words) for word in words
        )

    @votes.mistake(*base.OTHER_VARIABLES)
    def _mirrored_votes(self) -> Votes:
        return check_sums(base.mirrored(self.code.cube), self.code.r, self.received).words

    @votes.working
    def _first_ballot(self) -> Iterator[Block]:
        return self._ballot(self.code.r, self.received)

    @votes.opening
    def _start_votes(self) -> str:
        cube, monomial = self.code.cube, self.top[0]
        places = ", ".join(map(str, subcubes(cube.size, cube.place(monomial))[0]))
        return f"The first check sum for ${base.monomial_tex(monomial)}$ adds the places {places}."

    @votes.reason
    def _check_votes(self, answer: Votes, votes: Votes) -> str | None:
        for number, (monomial, row, true) in enumerate(zip(self.top, answer, votes, strict=True), start=1):
            for index in (row - true).support:
                places = subcubes(self.code.n, self.code.cube.place(monomial))[index]
                return (
                    f"In row {number}, the bits in places {', '.join(map(str, places))} do not add up to "
                    f"{row.symbols[index]}."
                )
        return None

    def _ballot(self, degree: int, word: Word) -> Iterator[Block]:
        cube, rows = self.code.cube, []
        for monomial, votes in zip(cube.monomials(degree), check_sums(cube, degree, word).words, strict=True):
            groups = [
                "+".join(map(str, places[:8])) + "+…" * (degree > 3)
                for places in subcubes(cube.size, cube.place(monomial))[:3]
            ]
            margin = 2 * votes.weight - len(votes)
            places = ", ".join(groups) + ", …" * (len(votes) > 3)
            result = f"${int(margin > 0)}$" if margin else "tied"
            rows.append([f"${base.monomial_tex(monomial)}$", places, f"${self.tex(votes)}$", result])
        yield Table(["Monomial", "Places added", "Check sums", "Majority"], rows)

    def _winners(self, votes: Votes) -> Word | None:
        return majorities(Matrix.of(GF(2), (row.symbols for row in votes)))

    @step(
        "What is left",
        lambda self: OrUndecodable(AWord(GF(2), self.code.n)),
        lambda self: (
            f"Subtract from ${self.letter}$ the terms of degree {self.code.r} that the votes choose. "
            "What is left?"
        ),
        when=lambda self: self.code.r > 0,
        extra=True,
        hint="Each monomial whose votes are mostly 1 is in the word. Subtract its truth table.",
    )
    def residue(self, votes: Votes) -> Any:
        winners = self._winners(votes)
        return (
            UNDECODABLE if winners is None else stripped(self.code.cube, self.code.r, self.received, winners)
        )

    @residue.accepts
    def _of_the_misread_word(self, answer: Word, votes: Votes, residue: Word) -> bool:
        def votes_of(word: Word) -> list[Word]:
            return list(check_sums(self.code.cube, self.code.r, word).words)

        return is_misreading(answer + self.received - residue, self.received, votes_of, list(votes))

    @residue.working
    def _stripping(self, votes: Votes) -> Iterator[Block]:
        if (winners := self._winners(votes)) is None:
            yield "A vote is tied, so the word is undecodable."
        else:
            yield from self._subtraction(self.code.r, self.received, winners)

    @residue.opening
    def _start_residue(self, votes: Votes) -> str:
        return f"Take the majority of ${self.tex(votes[0])}$ first."

    def _subtraction(self, degree: int, word: Word, winners: Word) -> Iterator[Block]:
        cube = self.code.cube
        chosen = [cube.monomials(degree)[index] for index in winners.support]
        terms = [(f"${base.monomial_tex(each)}$", cube.values(frozenset([each]))) for each in chosen]
        yield f"Subtract the monomials of degree {degree} that won their votes."
        yield base.words_table(
            "", [("Before", word), *terms, ("Left", stripped(cube, degree, word, winners))]
        )

    @step(
        "Message",
        lambda self: OrUndecodable(AWord(GF(2), self.code.k)),
        "Find the message.",
        weight=2,
        effort=lambda message: min(1, message.part(1).weight),
        hint=(
            "Each coefficient is the majority of its votes. Subtract those terms, and vote on the next "
            "degree down."
        ),
    )
    def message(self, votes: Votes, residue: Word) -> Any:
        winners, lower = self._winners(votes), Word(GF(2), ())
        if self.code.r:
            found = majority_logic(base.reed_muller(self.code.r - 1, self.code.cube), residue).message
            if found is None:
                return UNDECODABLE
            lower = found
        return UNDECODABLE if winners is None else Word(GF(2), lower.symbols + winners.symbols)

    @message.mistake(
        "constant term wrong",
        "Vote on the constant term last, on what is left once all other terms are subtracted.",
    )
    def _constant_flipped(self, message: Word) -> Word:
        return message + Word.sparse(GF(2), len(message), {0: GF(2).one})

    @message.mistake(*base.OTHER_VARIABLES)
    def _mirrored_message(self) -> Word | None:
        return majority_logic(
            base.reed_muller(self.code.r, base.mirrored(self.code.cube)), self.received
        ).message

    @message.working
    def _later_ballots(self) -> Iterator[Block]:
        ballots = majority_logic(self.code, self.received).ballots
        for ballot in ballots[1:] or ballots:
            if ballot.degree:
                yield f"Vote on the monomials of degree {ballot.degree}, using what is left."
                yield from self._ballot(ballot.degree, ballot.word)
            else:
                yield (
                    f"Each bit that is left is a vote on the constant term: {ballot.word.weight} of "
                    f"{self.code.n} are 1."
                )
            if ballot.winners is None:
                yield "A vote is tied, so the word is undecodable."
            elif ballot.degree:
                yield from self._subtraction(ballot.degree, ballot.word, ballot.winners)
            else:
                yield (
                    f"So the constant term is {ballot.winners.symbols[0]}. The message is all the "
                    "majorities, in the order in which the question lists the monomials."
                )

    @message.opening
    def _start_message(self, votes: Votes) -> str:
        return f"Take the majority of ${self.tex(votes[0])}$ first."

    @message.reason
    def _check_message(self, answer: Word) -> str:
        return (
            "Your message encodes as a word at distance "
            f"{(self.code.encode(answer) - self.received).weight} from the received one."
        )

    @step(
        "Codeword",
        lambda self: OrUndecodable(AWord(GF(2), self.code.n)),
        "Give the corrected word.",
        hint="Encode the message again.",
    )
    def codeword(self, message: Word) -> Word:
        return self.code.encode(message)

    @codeword.working
    def _encoding(self, message: Word) -> Iterator[Block]:
        yield "Encode the message again."
        yield self.encoding_table(message)

    @codeword.opening
    def _start_codeword(self, message: Word) -> str:
        return f"Add the truth tables of the monomials that ${self.tex(message)}$ picks out."
