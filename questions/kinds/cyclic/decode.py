from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes.cyclic import CyclicCode, cofactor, unit_syndromes
from engine.coset_leaders import leader, leaders
from engine.factoring import cyclic_modulus
from engine.matrix import Matrix
from engine.poly import Poly
from engine.trapping import Trap
from engine.word import Word
from questions import properties
from questions.answers import APolynomial, AWord, ListOf
from questions.answers.grids import Headings
from questions.display.blocks import Block, Table
from questions.display.division import division_working
from questions.display.products import multiplication_working
from questions.given import Given
from questions.kind import Option
from questions.kinds.cyclic.base import CODE_GIVENS, ENCODINGS, code_options, draw_code
from questions.kinds.cyclic.correction import Correction
from questions.kinds.cyclic.registers import is_single_error, shifted_on
from questions.step import step

_SYNDROMES = ("remainder", "check-polynomial")
_TABLE = Headings("x^#", ("Syndrome",), first=0)


class Decode(Correction):
    """Correct a word of a cyclic code by looking its syndrome up among those of the single errors."""

    name = "cyclic.decode"
    title = "Syndrome decoding in a cyclic code"
    givens = f"{CODE_GIVENS}, received, [encoding], [syndrome_by]"
    options = code_options("7|9|15") | {
        "errors": Option("1", "How many symbols are changed."),
        "encoding": Option("systematic", "systematic or product."),
        "syndrome_by": Option("remainder", "remainder or check-polynomial."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.is_systematic = given.choice("encoding", ENCODINGS) == "systematic"
        self.by_remainder = given.choice("syndrome_by", _SYNDROMES) == "remainder"
        self.syndrome_length = self.code.redundancy if self.by_remainder else self.n
        if self.n > 255:
            raise ValueError("n must be 255 at most.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        errors = options.integer("errors", 0)
        code, givens = draw_code(options, rng, Trap(errors))
        sent = code.encode(Word.random(code.field, code.k, rng))
        return givens | {
            "received": sent + Word.random(code.field, code.n, rng, errors),
            "encoding": options.choice("encoding", ENCODINGS),
            "syndrome_by": options.choice("syndrome_by", _SYNDROMES),
        }

    def is_trivial(self) -> bool:
        is_short = self.received.poly.degree < self.code.redundancy or self.received.weight < 3
        # A lone error among the check symbols is its own remainder, so it needs no table.
        return is_short or (self.by_remainder and self.code.syndrome(self.received).weight == 1)

    def workload(self) -> int:
        return (self.received.poly // self.code.generator if self.by_remainder else self.received).weight

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        sent = "systematically, in the high degrees" if self.is_systematic else "as $m(x)g(x)$"
        yield (
            f"A message was encoded {sent}, and ${self.notation.received_letter} = "
            f"{self.tex(self.received)}$ arrives. Decode it."
        )
        if self.by_remainder:
            yield "The syndrome of a word is its remainder on division by $g(x)$."
        else:
            modulus = f"x^{{{self.n}}} - 1"
            yield f"The syndrome of a word is its product with $h(x) = ({modulus})/g(x)$, modulo ${modulus}$."

    def _rule(self, generator: Poly) -> tuple[Poly, Poly]:
        """What a word is multiplied by, and then reduced modulo, to give its syndrome."""
        if self.by_remainder:
            return Poly.monomial(self.field, 0), generator
        return cofactor(self.n, generator), cyclic_modulus(self.field, self.n)

    def syndrome_of(self, word: Word) -> Poly:
        multiplier, modulus = self._rule(self.code.generator)
        return word.poly * multiplier % modulus

    def _system(self, table: Sequence[Poly], syndrome: Poly) -> tuple[Matrix, Word]:
        columns = Matrix.of(self.field, (each.padded(self.syndrome_length) for each in table))
        return columns.transposed(), Word.from_poly(syndrome, self.syndrome_length)

    @step(
        "Syndrome table",
        lambda self: ListOf(APolynomial(self.field), self.n, indices=range(self.n), headings=_TABLE),
        lambda self: f"List the syndromes of $x^i$, in order from $i = 0$ to ${self.n - 1}$.",
        weight=2,
        when=lambda self: (
            self.n * self.syndrome_length * (1 if self.field.q == 2 else 2 * self.field.m) < 2100
        ),
        hint="Each syndrome is $x$ times the one before, reduced.",
    )
    def table(self, generator: Poly) -> tuple[Poly, ...]:
        return unit_syndromes(*self._rule(generator), self.n)

    @table.route
    def _own_shifts(self, answer: Sequence[Poly], generator: Poly, table: Sequence[Poly]) -> list[Poly]:
        carried = [table[0], *shifted_on(answer[:-1], self._rule(generator)[1])]
        return carried + list(table[len(carried) :])

    @table.working
    def _shifting(self, generator: Poly, table: Sequence[Poly]) -> Iterator[Block]:
        if not self.by_remainder:
            yield f"The syndrome of 1 is $h(x) = (x^{{{self.n}}} - 1)/g(x)$, so find that first."
            yield from division_working(cyclic_modulus(self.field, self.n), generator, self.tex)
        first, modulus = map(self.tex, self._rule(generator))
        yield f"Start from ${first}$. Each row is $x$ times the one before, reduced modulo ${modulus}$."
        rows = [[f"${self.tex.power('x', i)}$", f"${self.tex(each)}$"] for i, each in enumerate(table)]
        yield Table(["Error", "Syndrome"], rows)

    @table.opening
    def _start_table(self, generator: Poly) -> str:
        modulus = self.tex(generator) if self.by_remainder else f"x^{{{self.n}}} - 1"
        return (
            f"Start from {'$1$' if self.by_remainder else '$h(x)$'}, and reduce modulo ${modulus}$ as you go."
        )

    @step(
        "Syndrome",
        lambda self: APolynomial(self.field),
        lambda self: f"Find the syndrome of ${self.notation.received_letter}(x)$.",
        weight=2,
        anchor=True,
        hint="Add the table's rows for the terms of the received word, or work from the definition.",
    )
    def syndrome(self, generator: Poly) -> Poly:
        multiplier, modulus = self._rule(generator)
        return self.received.poly * multiplier % modulus

    @syndrome.route
    def _from_the_table(self, table: Sequence[Poly]) -> Poly:
        return sum((table[i] * self.received[i] for i in self.received.support), Poly(self.field))

    @syndrome.misread
    def _one_symbol_off(self, answer: Poly, table: Sequence[Poly], syndrome: Poly) -> bool:
        return is_single_error(answer - syndrome, table)

    @syndrome.mistake("not reduced", "The product must be reduced: xⁿ is 1, so the high powers wrap round.")
    def _unreduced(self, generator: Poly) -> Poly | None:
        return None if self.by_remainder else self.received.poly * cofactor(self.n, generator)

    @syndrome.working
    def _reducing(self, generator: Poly, syndrome: Poly) -> Iterator[Block]:
        if self.by_remainder:
            yield from division_working(self.received.poly, generator, self.tex)
        else:
            yield from multiplication_working(cofactor(self.n, generator), self.received.poly, self.tex)
            yield f"Put $x^{{{self.n}}} = 1$ to get ${self.tex(syndrome)}$."

    @syndrome.opening
    def _start_syndrome(self) -> str:
        return f"The received word is ${self.tex(self.received.poly)}$."

    @syndrome.reason
    def _check_syndrome(self, answer: Poly, generator: Poly) -> str | None:
        return properties.not_reduced(answer, self._rule(generator)[1])

    @step(
        "Error",
        lambda self: self.word_type(),
        "Give an error of least weight that has this syndrome.",
        hint="Find the syndrome in your table, or else as a sum of as few rows as you can.",
    )
    def error(self, table: Sequence[Poly], syndrome: Poly) -> Word:
        return leader(*self._system(table, syndrome))

    @error.accepts
    def _any_leader(self, answer: Word, table: Sequence[Poly], syndrome: Poly) -> bool:
        return answer in self._leaders(table, syndrome)

    @error.alternatives()
    def _leaders(self, table: Sequence[Poly], syndrome: Poly) -> list[Word]:
        return leaders(*self._system(table, syndrome))

    @error.mistake("syndrome taken for the error", "A syndrome only points to the error. Look it up.")
    def _the_syndrome(self, syndrome: Poly) -> Word:
        return Word.from_poly(syndrome, self.n)

    @error.working
    def _looking_up(self, table: Sequence[Poly], syndrome: Poly, error: Word) -> Iterator[Block]:
        terms = [Poly.monomial(self.field, i, error.symbols[i]) for i in error.support]
        rows = [[f"${self.tex(term)}$", f"${self.tex(table[term.degree] * term.leading)}$"] for term in terms]
        if not rows:
            yield "The syndrome is zero, so the received word is a codeword and $e(x) = 0$."
            return
        yield f"Make ${self.tex(syndrome)}$ from the syndromes of as few single errors as possible:"
        yield Table(["Error", "Syndrome"], rows)
        yield f"So $e(x) = {self.tex(error.poly)}$."

    @error.opening
    def _start_error(self, syndrome: Poly) -> str:
        return f"Look for ${self.tex(syndrome)}$ among the syndromes of the single errors."

    @error.reason
    def _check_error(self, answer: Word, generator: Poly, syndrome: Poly) -> str:
        multiplier, modulus = self._rule(generator)
        found = answer.poly * multiplier % modulus
        if found == syndrome:
            return f"Your error has the right syndrome, but so has one of weight below {answer.weight}."
        return f"Your error has syndrome {self.writer(found)}, which is not the one that it has to explain."

    @step(
        "Message",
        lambda self: AWord(self.field, self.code.k),
        "Give the message.",
        when=lambda self: self.code.k > 0,
        hint=("Undo the encoding: read off the high degrees if it is systematic, or else divide by $g(x)$."),
    )
    def message(self, generator: Poly, codeword: Word) -> Word:
        return CyclicCode(self.n, generator).message(codeword, self.is_systematic)

    @message.mistake("the other encoding", "Undo the encoding that the question describes.")
    def _other_encoding(self, codeword: Word) -> Word:
        return self.code.message(codeword, not self.is_systematic)

    @message.mistake("message from the wrong end", "Check which degrees of the codeword hold the message.")
    def _low_degrees(self, codeword: Word) -> Word | None:
        return codeword.part(0, self.code.k) if self.is_systematic else None

    @message.working
    def _unencoding(self, generator: Poly, codeword: Word, message: Word) -> Iterator[Block]:
        if self.is_systematic:
            yield f"The message is the coefficients from ${self.tex.power('x', generator.degree)}$ upward."
        else:
            yield from division_working(codeword.poly, generator, self.tex)
        yield f"So $m(x) = {self.tex(message.poly)}$, which is the word ${self.tex(message)}$."

    @message.opening
    def _start_message(self, codeword: Word) -> str:
        return f"Your codeword is ${self.tex(codeword.poly)}$."

    @message.reason
    def _check_message(self, answer: Word) -> str:
        return (
            f"Your message encodes as {self.writer(self.code.encode(answer, self.is_systematic))}, "
            "which is not the decoded word."
        )
