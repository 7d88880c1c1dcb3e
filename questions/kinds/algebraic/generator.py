"""Finding the generator of a BCH or Reed-Solomon code, and encoding with it."""

from collections.abc import Iterator

from engine.codes.bch import BCHCode, bch_code
from engine.field import Field
from engine.poly import Poly
from engine.word import Word
from questions.answers import APolynomial
from questions.display.blocks import Block
from questions.display.decoding import word_display
from questions.display.generators import factors_working, product_working
from questions.kind import Kind
from questions.kinds.algebraic.design import code_sentences, root_name, why_not_generator
from questions.kinds.systematic.encoder import Encoding
from questions.step import step


class WithGenerator(Kind):
    design: BCHCode
    polynomial_words = True

    def table_field(self) -> Field:
        return self.design.field

    @step(
        "Generator",
        lambda self: APolynomial(self.design.alphabet),
        "Find the monic generator polynomial $g(x)$.",
        weight=2,
        effort=lambda generator: generator.degree,
        hint="Multiply the minimal polynomials of the roots, taking each different one once.",
    )
    def generator(self) -> Poly:
        return self.design.generator

    @generator.mistake("wrong first root", "Check which power the run of consecutive roots starts from.")
    def _another_first_root(self) -> Poly:
        code = self.design
        return bch_code(code.base, code.root, code.checks + 1, int(code.first != 1)).generator

    @generator.mistake("too few roots", "Correction t errors takes 2t consecutive roots, not t.")
    def _half_the_roots(self) -> Poly:
        code = self.design
        return bch_code(code.base, code.root, code.t + 1, code.first).generator

    @generator.mistake("lost minus sign", "The factor for a root a is x − a, and here −1 is not 1.")
    def _roots_negated(self) -> Poly:
        code = self.design
        roots = (-(code.root**exponent) for coset in code.cosets for exponent in coset)
        return Poly.from_roots(code.field, roots).over(code.alphabet)

    @generator.working
    def _from_its_roots(self) -> Iterator[Block]:
        yield from factors_working(self.design, root_name(self.design, self.tex), self.tex)
        yield from product_working(self.design.minimal_polynomials, self.tex)

    @generator.opening
    def _start_generator(self) -> str:
        name, coset = root_name(self.design, self.tex), self.design.cosets[0]
        factors = "".join(f"(x - {name}^{{{exponent}}})" for exponent in coset)
        return f"The first root gives the factor ${factors}$."

    @generator.reason
    def _check_generator(self, answer: Poly) -> str | None:
        return why_not_generator(self.design, answer, self.writer)


class EncodingFromRoots(Encoding, WithGenerator):
    def pose(self, design: BCHCode, message: Word) -> None:
        self.design, self.code, self.field, self.message = design, design.cyclic, design.alphabet, message

    def wording(self) -> Iterator[Block]:
        yield code_sentences(self.design, self.tex)
        yield "Encode this message systematically, so that it holds the high degrees of the codeword:"
        yield word_display("m", self.message, self.tex)
