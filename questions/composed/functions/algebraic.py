"""BCH and Reed–Solomon codes."""

from collections.abc import Iterator

from engine.codes import bch
from engine.codes.vandermonde import VandermondeCode
from engine.conjugates import cyclotomic_cosets
from engine.decoders import algebraic
from engine.decoders.berlekamp_massey import berlekamp_massey
from engine.field import Element
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, Undecodable
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import decode_algebraically
from questions.composed.functions.checks import charge_division, require_between, require_field
from questions.composed.functions.constructions import vandermonde
from questions.composed.functions.factoring import roots
from questions.composed.functions.finite_fields import order, powers
from questions.composed.functions.polynomials import as_polynomial
from questions.display.blocks import Block, Table
from questions.display.decoding import horner_table
from questions.display.generators import factors_working, product_working
from questions.display.rows import coefficient
from questions.writing import Writer


def _designed(base: int, root: Element, distance: int, first: int, n: int | None = None) -> bch.BCHCode:
    require_between("The designed distance", distance, 2, min(255, order(root)))
    require_between("The first root", first, 0, root.field.q)
    require_between("The length", n or root.order, 2)
    charge_words(5, n or root.order)
    return bch.bch_code(base, root, distance, first, n)


def _generator(code: bch.BCHCode) -> Poly:
    charge_division(code.n - code.k, code.n - code.k + 100)
    return code.generator


@function(hint="Multiply the different minimal polynomials of the consecutive roots.", polynomial_words=True)
def bch_generator(root: Element, distance: int, first: int = 1) -> Poly:
    """The least polynomial over the prime field with distance − 1 consecutive powers of an element as roots.

    Example:
        bch_generator(alpha(GF(16)), 5) == poly(GF(2), "x^8+x^7+x^6+x^4+1")
    """
    return _generator(_designed(root.field.p, root, distance, first))


@function(hint="Multiply the factors x − αʲ over the consecutive roots.", polynomial_words=True)
def rs_generator(root: Element, distance: int, first: int = 1) -> Poly:
    """The monic polynomial whose roots are just those powers.

    Example:
        rs_generator(alpha(GF(8)), 3) == poly(GF(8), "x^2 + a^4 x + a^3")
    """
    return _generator(_designed(root.field.q, root, distance, first))


def _built(tex: Writer, code: bch.BCHCode) -> Iterator[Block]:
    name = tex(code.root)
    yield from factors_working(code, name if len(name) == 1 else f"({name})", tex)
    yield from product_working(code.minimal_polynomials, tex)


@bch_generator.working
def _bch_built(tex: Writer, result: Poly, root: Element, distance: int, first: int) -> Iterator[Block]:
    return _built(tex, _designed(root.field.p, root, distance, first))


@rs_generator.working
def _rs_built(tex: Writer, result: Poly, root: Element, distance: int, first: int) -> Iterator[Block]:
    return _built(tex, _designed(root.field.q, root, distance, first))


@bch_generator.reason
@rs_generator.reason
def _misses_a_root(writer: Writer, answer: Poly, root: Element, distance: int, first: int) -> str | None:
    for exponent in range(first, first + distance - 1):
        if value := answer(root**exponent):
            return f"Your polynomial at {writer(root**exponent)} is {writer(value)}, not 0."
    return "It has the right roots, but it must be the monic polynomial of least degree that does."


@function(
    phrase="the exponents of the roots of {0}",
    hint="Evaluate the polynomial at one power from each cyclotomic coset.",
)
def root_exponents(polynomial: Poly, root: Element) -> frozenset[int]:
    """The set of exponents j, below the element's order, at whose powers the polynomial is zero.

    Example:
        root_exponents(poly(GF(2), "x^3+x+1"), alpha(GF(8))) == {1, 2, 4}
    """
    zeros = roots(polynomial, root.field)
    return frozenset(exponent for exponent, power in enumerate(powers(root)) if power in zeros)


@root_exponents.working
def _by_cosets(tex: Writer, result: frozenset[int], polynomial: Poly, root: Element) -> Iterator[Block]:
    cosets = cyclotomic_cosets(polynomial.field.q, root.order)
    if len(cosets) <= 16:
        yield "Conjugates are roots together, so one power from each cyclotomic coset is enough."
        rows = [[f"${tex(coset)}$", f"${tex(polynomial(root ** coset[0]))}$"] for coset in cosets]
        found = [index for index, coset in enumerate(cosets) if coset[0] in result]
        yield Table(["Exponents", "Value at the first"], rows, highlighted=found)


@function(
    phrase="the designed distance of {0}", hint="Find the longest run of consecutive powers among the roots."
)
def designed_distance(generator: Poly, root: Element) -> int:
    """The BCH bound: one more than the longest run of consecutive powers of the element among the roots.

    Example:
        designed_distance(poly(GF(2), "x^4+x^3+x^2+1"), alpha(GF(8))) == 4
    """
    exponents, n = root_exponents(generator, root), order(root)
    longest = run = 0
    for exponent in range(2 * n):
        run = run + 1 if exponent % n in exponents else 0
        longest = max(longest, run)
    return min(longest, n) + 1


@function(hint="Evaluate the word's polynomial at each of the consecutive roots.", polynomial_words=True)
def syndromes(word: Word | Poly, root: Element, count: int, first: int = 1) -> list[Element]:
    """The values of a word at this many consecutive powers of an element.

    Example:
        syndromes(word(GF(2), "0100000"), alpha(GF(8)), 2) == [alpha(GF(8)), alpha(GF(8))^2]
    """
    require_between("The number of syndromes", count, 1)
    polynomial = as_polynomial(word)
    if polynomial.field.q != root.field.p:
        require_field(root.field, polynomial)
    charge(3 * count * (polynomial.degree + 10))
    return [polynomial(root**exponent) for exponent in range(first, first + count)]


@syndromes.working
def _by_horner(
    tex: Writer, result: object, word: Word | Poly, root: Element, count: int, first: int
) -> Iterator[Block]:
    polynomial = as_polynomial(word)
    if 0 < polynomial.degree < 32 and count <= 8:
        yield (
            "Use Horner's scheme at each root: multiply the running total by it, and add the next"
            " coefficient."
        )
        yield horner_table(polynomial.coefficients, [root**j for j in range(first, first + count)], tex)


@function(hint="Find the shortest linear recurrence that the syndromes obey.")
def error_locator(syndromes: Word) -> Poly:
    """The product of 1 − Xx over the error locators X, by the Berlekamp–Massey algorithm.

    Example:
        error_locator(word(GF(7), "1326")) == poly(GF(7), "1 - 3x")
    """
    charge_words(8 * len(syndromes), len(syndromes))
    return berlekamp_massey(syndromes).locator


@function(hint="Find the error locator from the syndromes, then its roots, then the error values.")
def error_with_syndromes(locators: Word, syndromes: Word, first: int = 0) -> Word | Undecodable:
    """The light error with these syndromes, where check j has the entries Xʲ for the locators X.

    Example:
        error_with_syndromes(word(GF(7), "123456"), word(GF(7), "2645")) == word(GF(7), "002000")
    """
    error = _find_error(locators, syndromes, first).error
    return UNDECODABLE if error is None else error


def _find_error(locators: Word, syndromes: Word, first: int) -> algebraic.Decoding:
    require_field(locators.field, syndromes)
    require_between("The first power", first, 0, locators.field.q)
    if len(set(locators.symbols) - {0}) < len(locators):
        raise ValueError("The locators must all be different, and none can be zero.")
    charge_words(40 * len(syndromes), len(locators))
    charge(len(syndromes) ** 3)
    code = VandermondeCode(locators.field.q, locators, first, len(syndromes))
    return algebraic.find_error(code, syndromes)


@error_with_syndromes.working
def _located(
    tex: Writer, result: Word | Undecodable, locators: Word, sums: Word, first: int
) -> Iterator[Block]:
    yield f"The syndromes are ${tex(list(sums))}$."
    if not isinstance(result, Word):
        yield f"No error of weight at most {len(sums) // 2} has them."
        return
    if not result.weight:
        yield "They are all zero, so there is no error."
        return
    places, count = [locators[place] for place in result.support], result.weight
    if count == 1:
        yield (
            f"Each is ${tex(places[0])}$ times the one before, so there is one error, and that is its"
            " locator."
        )
    else:
        yield (
            f"No shorter recurrence fits them, so look for {count} errors. Their locators are the"
            " roots of a monic"
            rf" $f$ of degree {count} with $\sum_i f_i S_{{j+i}} = 0$ for each $j$. Solving these"
            " equations gives"
            f" $f = {tex(Poly.from_roots(locators.field, places))}$, whose roots are ${tex(places)}$."
        )
    unknowns = [f"e_{{{index + 1}}}" for index in range(count)]
    for row, total in zip(vandermonde(places, count, first).words, sums, strict=False):
        terms = [f"{coefficient(entry, tex)} {unknown}" for entry, unknown in zip(row, unknowns, strict=True)]
        yield f"$${' + '.join(terms)} = {tex(total)}$$"
    values = [
        f"${unknown} = {tex(result[place])}$" for unknown, place in zip(unknowns, result.support, strict=True)
    ]
    yield f"So {', '.join(values)}."


@error_with_syndromes.reason
def _other_syndromes(writer: Writer, answer: object, locators: Word, sums: Word, first: int) -> str | None:
    if not isinstance(answer, Word) or len(answer) != len(locators):
        return None
    found = vandermonde(list(locators), len(sums), first) @ answer
    if found != sums:
        return f"Your error has the syndromes {writer(list(found))}."
    return f"Your error has the right syndromes, but its weight is {answer.weight}."


@function(hint="Find the syndromes, the error locator and its roots.", polynomial_words=True)
def bch_decode(word: Word, root: Element, distance: int, first: int = 1) -> Word | Undecodable:
    """Decodes up to the designed distance, in the BCH or Reed–Solomon code that the word's field implies.

    A shorter word is decoded in the shortened code.

    Example:
        bch_decode(word(GF(2), "100000001000000"), alpha(GF(16)), 5) == 0
    """
    if word.field.q != root.field.p:
        require_field(root.field, word)
    codeword = decode_algebraically(_designed(word.field.q, root, distance, first, len(word)), word)
    return UNDECODABLE if codeword is None else codeword
