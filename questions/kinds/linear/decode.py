from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes.hamming import single_error
from engine.codes.linear import LinearCode, information_set, message_of
from engine.coset_leaders import coset_member, leaders, lightest
from engine.matrix import Matrix
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, AnswerType, AWord, ListOf, OrUndecodable, SetOf, Undecodable
from questions.answers.grids import Headings
from questions.display.blocks import Block, Table
from questions.display.rows import combination
from questions.display.syndromes import correction_working, first_terms, syndrome_working
from questions.display.weights import positions
from questions.given import Given
from questions.kind import Option
from questions.kinds.arithmetic.words import is_misreading
from questions.kinds.matrix_codes import codes
from questions.kinds.matrix_codes.steps import ADDED
from questions.step import step

_RULES = {
    "complete": "If several words could lead the coset, choose any one.",
    "incomplete": (
        "If several words could lead the coset, do not choose: answer “retransmit” or “undecodable”."
    ),
    "bounded": (
        r"If its weight is above $\lfloor (d - 1)/2 \rfloor$, where $d$ is the minimum distance, answer"
        " “retransmit” from there on."
    ),
}


class Decode(codes.CodeKind):
    """Decode a word by its syndrome and a coset leader. An incomplete decoder may ask for it again."""

    name = "linear.decode"
    title = "Syndrome decoding"
    givens = "field, check, [generator], received, [decoding]"
    options = codes.size_options("7", "3", "3") | {
        "errors": Option("1", "The number of errors."),
        "decoding": Option(
            "complete",
            "`complete`; `incomplete`, which gives up on a tie; or `bounded`, which gives up past t errors.",
        ),
    }
    matrices = ("check",)
    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", AWord(self.field, self.code.n))
        self.decoding = given.choice("decoding", list(_RULES))
        self.is_listed = self.code.size <= codes.MOST_LISTED
        self.generator = Matrix(self.field, (), self.code.n)
        if "generator" in given:
            self.generator = codes.read_matrix(given, "generator", self.field, self.code.n)
            if LinearCode.generated_by(self.generator) != self.code:
                raise ValueError("generator and check are matrices of different codes.")
            if self.generator.height > self.code.k:
                raise ValueError("The words of generator are dependent, so they do not decide a message.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = codes.draw_code(options, rng)
        error = Word.random(code.field, code.n, rng, options.integer("errors", 0))
        decoding = options.choice("decoding", list(_RULES))
        return {
            "field": code.field,
            "check": codes.check_text(code.check, options),
            "generator": code.generator if code.k else None,
            "received": codes.random_codeword(code, rng) + error,
            "decoding": None if decoding == "complete" else decoding,
        }

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        if self.generator.rows:
            yield f"A message $m$ is sent as $c = {self.vectors.times('m', 'G')}$, where"
            yield f"$$G = {self.tex.code_matrix(self.generator)}$$"
        yield (
            f"The word ${self.notation.received_letter} = {self.tex(self.received)}$ is received. Decode "
            "it, taking as the error a word"
            f" of least weight in its coset. {_RULES[self.decoding]}"
        )

    def is_trivial(self) -> bool:
        is_own_leader = self.received in leaders(self.matrix, self.matrix @ self.received)
        return super().is_trivial() or self.received in self.code or is_own_leader

    def workload(self) -> int:
        # Doubled, so that one error more or less is never within the randomiser's tolerance.
        return 2 * leaders(self.matrix, self.matrix @ self.received)[0].weight

    def _headings(self) -> Headings:
        return Headings("Position #", ("Syndrome",), self.notation.first_position)

    def _word(self, length: int) -> AnswerType[Any]:
        word = AWord(self.field, length)
        return word if self.decoding == "complete" else OrUndecodable(word)

    @step(
        "Table",
        lambda self: ListOf(
            AWord(self.field, self.matrix.height), self.code.n, range(self.code.n), headings=self._headings()
        ),
        r"Give the syndromes of the unit vectors $10 \dots 0$ to $0 \dots 01$, in that order.",
        hint="A unit vector picks out the part of $H$ that belongs to its position.",
    )
    def table(self) -> list[Word]:
        return self.matrix.columns

    @table.working
    def _columns(self) -> Iterator[Block]:
        yield (
            f"A unit vector picks out one {self.matrix_vectors.place} of $H$, so the syndromes are its"
            f" {self.matrix_vectors.place}s."
        )

    @table.opening
    def _start_table(self) -> str:
        return f"Multiply out ${self.vectors.syndrome('e')}$ for the $e$ whose only 1 comes first."

    @table.reason
    def _check_table(self, answer: Sequence[Word], table: Sequence[Word]) -> str:
        place = next(place for place, word in enumerate(answer) if word != table[place])
        return (
            f"Your {self.writer(answer[place])} is not the {self.matrix_vectors.place} of H at position "
            f"{place + self.notation.first_position}."
        )

    @step(
        "Syndrome",
        lambda self: AWord(self.field, self.matrix.height),
        lambda self: f"Find the syndrome $s = {self.vectors.syndrome(self.notation.received_letter)}$.",
        weight=2,
        anchor=True,
        hint=("Add up the parts of $H$ that belong to the word's non-zero positions, each times its symbol."),
    )
    def syndrome(self, table: Sequence[Word], received: Word) -> Word:
        return self._check(table) @ received

    @syndrome.misread
    def _one_symbol_off(self, answer: Word, syndrome: Word) -> bool:
        return bool(single_error(self.matrix, answer - syndrome))

    @syndrome.working
    def _sum(self, received: Word) -> Iterator[Block]:
        return syndrome_working(self.matrix, received, self.tex)

    @syndrome.opening
    def _start_syndrome(self) -> str:
        return first_terms(self.received, self.tex)

    @syndrome.reason
    def _check_syndrome(self, answer: Word, table: Sequence[Word]) -> str | None:
        return properties.failed_check(self._check(table), self.received, answer, self.writer)

    @step(
        "Coset",
        lambda self: SetOf(AWord(self.field, self.code.n)),
        lambda self: (
            f"List the coset of ${self.notation.received_letter}$: all the words that have this syndrome."
        ),
        weight=2,
        when=lambda self: self.is_listed,
        effort=len,
        hint="Add the received word to every codeword.",
    )
    def coset(self, syndrome: Word) -> list[Word]:
        return self.code.coset(coset_member(self.matrix, syndrome)) if self.is_listed else []

    @coset.working
    def _row_of_the_array(self, received: Word) -> Iterator[Block]:
        yield (
            f"Add ${self.notation.received_letter}$ to each codeword. This is its row of the standard array."
        )
        words = self.code.coset(received)
        rows = [[f"${self.tex(word - received)}$", f"${self.tex(word)}$", str(word.weight)] for word in words]
        least = [words.index(word) for word in lightest(words)]
        yield Table(
            ["Codeword $c$", f"${self.notation.received_letter} + c$", "Weight"], rows, highlighted=least
        )

    @coset.opening
    def _start_coset(self) -> str:
        return (
            f"The coset holds ${self.tex(self.received)}$ itself, and its sum with each combination of "
            "a basis."
        )

    @coset.reason
    def _check_coset(self, answer: Sequence[Word], syndrome: Word) -> str | None:
        for word in answer:
            if self.matrix @ word != syndrome:
                return (
                    f"Your {self.writer(word)} has syndrome {self.writer(self.matrix @ word)}, so it is in "
                    "another coset."
                )
        return None

    @step(
        "Error",
        lambda self: self._word(self.code.n),
        "Give the error $e$.",
        weight=2,
        hint=(
            "Make the syndrome from as few rows of your table as you can, or take a lightest word of "
            "the coset."
        ),
    )
    def error(self, table: Sequence[Word], syndrome: Word, coset: Sequence[Word]) -> Word | Undecodable:
        first, *others = self._leaders(table, syndrome, coset)
        if self.decoding == "bounded" and self.code.k and 2 * first.weight >= self.code.distance:
            return UNDECODABLE
        return UNDECODABLE if self.decoding == "incomplete" and others else first

    @error.accepts
    def _any_leader(
        self, answer: Word, table: Sequence[Word], syndrome: Word, coset: Sequence[Word], error: Word
    ) -> bool:
        return answer in self._leaders(table, syndrome, coset) or answer in leaders(
            self._check(table), syndrome
        )

    @error.alternatives()
    def _other_leaders(
        self, table: Sequence[Word], syndrome: Word, coset: Sequence[Word], error: Word
    ) -> list[Word]:
        return [word for word in self._leaders(table, syndrome, coset) if word != error]

    @error.symptom("not a leader", "This word has the right syndrome, but its coset holds a lighter one.")
    def _too_heavy(self, answer: Word, syndrome: Word) -> bool:
        return self.matrix @ answer == syndrome and answer not in leaders(self.matrix, syndrome)

    @error.symptom(
        "decoded by a guess", "This word leads the coset, but read again when this decoder must give up."
    )
    def _guessed(self, answer: Word, syndrome: Word) -> bool:
        return self.decoding != "complete" and answer in leaders(self.matrix, syndrome)

    @error.working
    def _least_weight(self, syndrome: Word, error: Word | Undecodable) -> Iterator[Block]:
        found = leaders(self.matrix, syndrome)
        leader, place = found[0] if error is UNDECODABLE else error, self.matrix_vectors.place
        if not leader.weight:
            yield "The syndrome is zero, so the received word is a codeword."
            return
        yield f"Write $s$ with as few {place}s of $H$ as possible. It takes {leader.weight}:"
        yield combination(leader, self.matrix.transposed(), self.tex, by_position=True)
        if len(found) > 1:
            yield f"The coset has {len(found)} words of that weight, such as ${self.tex(found[:2])}$."
        if error is UNDECODABLE:
            reason = (
                f"As $d = {self.code.distance}$, that is too many errors"
                if self.decoding == "bounded"
                else "They tie"
            )
            yield f"{reason}, so ask for the word to be sent again."
        else:
            yield f"So $e = {self.tex(leader)}$."

    @error.opening
    def _start_error(self, syndrome: Word) -> str:
        return (
            f"Look for ${self.tex(syndrome)}$, or a multiple of it, among the syndromes of the unit vectors."
        )

    @error.reason
    def _check_error(self, answer: Word, syndrome: Word) -> str | None:
        return properties.not_a_leader(self.matrix, answer, syndrome, self.writer)

    @step(
        "Codeword",
        lambda self: self._word(self.code.n),
        "Give the decoded codeword $c$.",
        anchor=True,
        hint="Subtract the error from the received word.",
    )
    def codeword(self, received: Word, error: Word) -> Word:
        return received - error

    @codeword.mistake(*ADDED)
    def _added(self, received: Word, error: Word) -> Word:
        return received + error

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndrome: Word, error: Word) -> bool:
        word = answer + error
        return is_misreading(word, self.received, lambda each: self.matrix @ each, syndrome)

    @codeword.working
    def _subtraction(self, received: Word, error: Word) -> Iterator[Block]:
        return correction_working(received, error, self.tex)

    @codeword.opening
    def _start_codeword(self, error: Word) -> str:
        return f"$c = {self.tex(self.received)} - {self.tex(error)}$"

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        return properties.not_decoded(self.matrix, answer, self.received, self.writer)

    @step(
        "Message",
        lambda self: self._word(self.code.k),
        "Give the message $m$.",
        when=lambda self: bool(self.generator.rows),
        hint="Find the combination of the words of $G$ that gives the codeword.",
    )
    def message(self, codeword: Word) -> Word:
        return message_of(self.generator, codeword)

    @message.mistake(
        "message read before correcting", "Correct the word first: the error may be in the message symbols."
    )
    def _uncorrected(self, received: Word) -> Word:
        return message_of(self.generator, received)

    @message.mistake(
        "first symbols taken",
        "The message is the start of the codeword only if the generator starts with the identity.",
    )
    def _prefix(self, codeword: Word) -> Word:
        return codeword.part(0, self.code.k)

    @message.working
    def _read_off(self, message: Word) -> Iterator[Block]:
        places = positions(information_set(self.generator), self.tex)
        yield (
            f"Solve ${self.vectors.times('m', 'G')} = c$ at positions {places}, which gives "
            f"$m = {self.tex(message)}$. As a check, encoding it gives $c$ back:"
        )
        yield combination(message, self.generator, self.tex)

    @message.opening
    def _start_message(self, codeword: Word) -> str:
        return f"Solve ${self.vectors.times('m', 'G')} = {self.tex(codeword)}$."

    @message.reason
    def _check_message(self, answer: Word) -> str:
        return (
            f"Your message encodes as {self.writer(answer @ self.generator)}, which is not the decoded word."
        )

    def _check(self, table: Sequence[Word]) -> Matrix:
        return Matrix.of(self.field, (word.symbols for word in table)).transposed()

    def _leaders(self, table: Sequence[Word], syndrome: Word, coset: Sequence[Word]) -> list[Word]:
        return lightest(coset) if coset else leaders(self._check(table), syndrome)
