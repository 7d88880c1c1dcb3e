"""Cyclic codes and shift registers."""

from collections.abc import Iterator, Sequence

from engine import shift_register
from engine.codes import cyclic
from engine.codes.cyclic import CyclicCode
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import (
    charge_division,
    charge_matrix,
    is_bytewise,
    require_between,
    require_field,
    require_word,
)
from questions.composed.functions.polynomials import remainder
from questions.display.blocks import Block, Table
from questions.display.division import division_working
from questions.display.products import multiplication_working
from questions.writing import Writer


@function(phrase="the cyclic code", polynomial_words=True)
def cyclic_code(n: int, generator: Poly) -> Code:
    """The cyclic code of length n with this generator polynomial, which must divide xⁿ − 1.

    Example:
        distance(cyclic_code(7, poly(GF(2), "x^3+x+1"))) == 3
    """
    check_polynomial(n, generator)
    return polynomial_code(n, generator)


@function(polynomial_words=True)
def polynomial_code(n: int, generator: Poly) -> Code:
    """The multiples of any polynomial that have degree below n: a shortened cyclic code, or a CRC.

    Example:
        distance(polynomial_code(12, poly(GF(2), "x^3+x+1"))) == 2
    """
    require_between("n", n, 1)
    return Code.multiples_of(CyclicCode(n, generator))


@function(phrase="the check polynomial of {1}", hint="Divide xⁿ − 1 by the generator.", polynomial_words=True)
def check_polynomial(n: int, generator: Poly) -> Poly:
    """(xⁿ − 1) / generator.

    Example:
        check_polynomial(7, poly(GF(2), "x^3+x+1")) == poly(GF(2), "x^4+x^2+x+1")
    """
    require_between("n", n, 1)
    charge_division(n, generator.degree)
    return cyclic.cofactor(n, generator)


@check_polynomial.working
def _divided(tex: Writer, result: Poly, n: int, generator: Poly) -> Iterator[Block]:
    return division_working(result * generator, generator, tex)


@check_polynomial.reason
def _wrong_product(writer: Writer, answer: Poly, n: int, generator: Poly) -> str | None:
    return f"Your polynomial times the generator is {writer(answer * generator)}, not x^{n} − 1."


@function(hint="Check that the cyclic shift of each basis word is a codeword.")
def is_cyclic(code: Code) -> bool:
    """Whether the code is linear, and holds the cyclic shift of each of its words.

    Example:
        is_cyclic(repetition_code(GF(2), 3)) and not is_cyclic(hamming_code(GF(2), 3))
    """
    charge_division(code.n, code.n)
    return bool(code.polynomial and code.polynomial.is_cyclic)


@function(hint="Find the monic codeword of least degree.", polynomial_words=True)
def generator_polynomial(code: Code) -> Poly:
    """The monic polynomial whose multiples are the codewords.

    Example:
        generator_polynomial(repetition_code(GF(2), 3)) == poly(GF(2), "x^2+x+1")
    """
    if not code.polynomial:
        raise ValueError("This code is not made of the multiples of one polynomial.")
    return code.polynomial.generator


@function(
    hint="Write the coefficients in the first row, and shift them one place in each row after.",
    polynomial_words=True,
)
def shift_matrix(polynomial: Poly, n: int) -> Matrix:
    """The rows f, xf, x²f and so on, for as long as they fit in n places.

    Example:
        shift_matrix(poly(GF(2), "1+x"), 3) == matrix(GF(2), "110; 011")
    """
    require_between("n", n, 1)
    require_between("The degree", polynomial.degree, 0, n)
    charge_matrix(n - polynomial.degree, n)
    return cyclic.shift_matrix(polynomial, n)


@shift_matrix.working
def _shifted(tex: Writer, result: Matrix, polynomial: Poly, n: int) -> Iterator[Block]:
    yield (
        f"Take ${tex(polynomial)}$ as a word of length {n}, and its shifts up to"
        f" $x^{{{result.height - 1}}}$ times it."
    )


@function(
    phrase="the encoding of {1}",
    hint="For a systematic codeword, shift the message up by n − k and subtract its remainder modulo g.",
    polynomial_words=True,
)
def cyclic_encode(generator: Poly, message: Word, systematic: bool = True) -> Word:
    """The codeword with the message in its high degrees, or else the product of message and generator.

    Example:
        cyclic_encode(poly(GF(2), "x^3+x+1"), word(GF(2), "1011")) == word(GF(2), "1001011")
        cyclic_encode(poly(GF(2), "x+1"), word(GF(2), "11"), systematic=no) == word(GF(2), "101")
    """
    require_field(generator.field, message)
    n = len(message) + generator.degree
    charge_division(n, _width(generator))
    return CyclicCode(n, generator).encode(message, systematic)


def _width(generator: Poly) -> int:
    return 0 if is_bytewise(generator.field) else generator.degree


@cyclic_encode.working
def _encoded(tex: Writer, result: Word, generator: Poly, message: Word, systematic: bool) -> Iterator[Block]:
    yield f"The message ${tex(message)}$ is the polynomial ${tex(message.poly)}$."
    if systematic:
        information = message.poly.shifted(generator.degree)
        yield f"Multiply it by ${tex.power('x', generator.degree)}$, to get ${tex(information)}$."
        yield from division_working(information, generator, tex)
        yield f"Subtract the remainder: ${tex(result.poly)}$."
    else:
        yield from multiplication_working(message.poly, generator, tex)


@cyclic_encode.reason
def _not_encoded(
    writer: Writer, answer: Word, generator: Poly, message: Word, systematic: bool
) -> str | None:
    if left := remainder(answer, generator):
        return f"Your word leaves the remainder {writer(left)} modulo the generator, so it is not a codeword."
    return f"This is the codeword of the message {writer(cyclic_message(generator, answer, systematic))}."


@function(hint="A systematic message is in the high degrees. Otherwise, divide by g.", polynomial_words=True)
def cyclic_message(generator: Poly, codeword: Word, systematic: bool = True) -> Word:
    """The message of a codeword, under either encoding.

    Example:
        cyclic_message(poly(GF(2), "x^3+x+1"), word(GF(2), "1001011")) == word(GF(2), "1011")
    """
    require_field(generator.field, codeword)
    charge_division(len(codeword), _width(generator))
    return CyclicCode(len(codeword), generator).message(codeword, systematic)


@cyclic_message.working
def _recovered(
    tex: Writer, result: Word, generator: Poly, codeword: Word, systematic: bool
) -> Iterator[Block]:
    if systematic:
        yield f"The message is the coefficients of ${tex.power('x', generator.degree)}$ and above."
    else:
        yield from division_working(codeword.poly, generator, tex)


@function(
    hint="At each clock, form the feedback, shift, and add the feedback at the taps.", polynomial_words=True
)
def register_states(generator: Poly, word: Word, premultiplied: bool = True) -> list[Word]:
    """The register of a systematic encoder after each symbol, the highest degree first in.

    With `premultiplied=no` the symbols enter at the low end, as in a syndrome circuit.

    Example:
        register_states(poly(GF(2), "x^3+x+1"), word(GF(2), "1011")) == words(GF(2), "110, 101, 100, 100")
    """
    require_field(generator.field, word)
    require_between("The degree of the generator", generator.degree, 1)
    charge_words(8 * len(word), generator.degree)
    return shift_register.register_states(generator, word, premultiplied)


@register_states.working
def _clocked(
    tex: Writer, result: Sequence[Word], generator: Poly, word: Word, premultiplied: bool
) -> Iterator[Block]:
    before = Word.zero(word.field, generator.degree)
    rows = [["0", "", "", f"${tex(before)}$"]]
    for clock, (symbol, state) in enumerate(zip(word.reversed(), result[:32], strict=False), start=1):
        feedback = before[-1] + symbol if premultiplied else before[-1]
        rows.append([str(clock), f"${tex(symbol)}$", f"${tex(feedback)}$", f"${tex(state)}$"])
        before = state
    source = "the input plus the top cell" if premultiplied else "the top cell"
    yield (
        f"The feedback is {source}. Shift each cell up, and subtract the feedback times the generator's taps."
    )
    yield Table(["Clock", "Input", "Feedback", "Register"], rows, highlighted=[len(rows) - 1])


@function(hint="Each term is fixed by the m before it.")
def recurrence(characteristic: Poly, start: Word, length: int) -> Word:
    """The output of a linear feedback shift register with this characteristic polynomial.

    Example:
        recurrence(poly(GF(2), "x^3+x+1"), word(GF(2), "100"), 7) == word(GF(2), "1001011")
    """
    require_word(start, characteristic.field, characteristic.degree)
    require_between("The length", length, 1)
    charge(2 * length * (characteristic.degree + 10), length)
    return shift_register.recurrence(characteristic, start, length)
