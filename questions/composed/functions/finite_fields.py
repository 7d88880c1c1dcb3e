"""Elements of a field."""

from collections.abc import Iterator

from engine import conjugates, fields
from engine.field import Element, Field
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import require_between
from questions.display.blocks import Block, Table
from questions.display.products import conjugates_working, root_product_working
from questions.writing import Writer


@function()
def alpha(field: Field) -> Element:
    """The root of the field's modulus. In a prime field it is the least primitive element.

    Example:
        alpha(GF(8))^3 == alpha(GF(8)) + 1 and alpha(GF(7)) == 3
    """
    return field.root


@function()
def modulus(field: Field) -> Poly:
    """The polynomial that defines the field over its prime field.

    Example:
        modulus(GF(16)) == poly(GF(2), "x^4+x+1")
    """
    return Poly(fields.GF(field.p), field.modulus)


@function(phrase="the order of {0}", hint="The order divides q − 1, so try those powers.")
def order(element: Element) -> int:
    """The least positive power of a non-zero element that is 1.

    Example:
        order(alpha(GF(16))^3) == 5
    """
    if not element:
        raise ValueError("No power of zero is 1.")
    return element.order


@order.working
def _trial_powers(tex: Writer, result: int, element: Element) -> Iterator[Block]:
    units = element.field.q - 1
    divisors = [each for each in range(1, result + 1) if units % each == 0]
    rows = [[str(each), f"${tex.element(element**each, 'polynomial')}$"] for each in divisors]
    yield f"The order divides {units}. Raise ${tex(element)}$ to each divisor in turn, until 1 appears."
    yield Table(["Exponent", "Power"], rows, highlighted=[len(rows) - 1])


@order.reason
def _not_the_order(writer: Writer, answer: int, element: Element) -> str | None:
    if answer < 1:
        return "An order is a positive number."
    if element**answer is not element.field.one:
        return f"The element to the power {answer} is {writer(element**answer)}, not 1."
    return "That power is 1, but so is a lower one."


@function(phrase="the powers of {0}")
def powers(element: Element) -> list[Element]:
    """1, a, a² and so on, until just before 1 recurs.

    Example:
        powers(element(GF(7), 2)) == [1, 2, 4]
    """
    charge_words(5, order(element))
    return element.powers()


@function(phrase="the exponent of {0}", hint="Look the element up in the table of powers.")
def exponent(element: Element, base: Element | None = None) -> int:
    """The least power of the base that gives the element. The base is α by default.

    Example:
        exponent(alpha(GF(8)) + 1) == 3
    """
    listed = powers(element.field.root if base is None else base)
    if element not in listed:
        raise ValueError("The element is not a power of the base.")
    return listed.index(element)


@function(phrase="the coordinates of {0}")
def coordinates(element: Element) -> Word:
    """The coefficients of 1, α, α² and so on, as a word over the prime field.

    Example:
        coordinates(alpha(GF(8))^3) == word(GF(2), "110")
    """
    charge_words(3, element.field.m)
    return Word(fields.GF(element.field.p), element.digits)


@function(
    "conjugates", phrase="the conjugates of {0}", hint="Raise to the power p until the element returns."
)
def conjugates_of(element: Element, size: int | None = None) -> frozenset[Element]:
    """The set of conjugates over the prime field, or over the subfield of this size.

    Example:
        {exponent(each) for each in conjugates(alpha(GF(16))^3)} == {3, 6, 9, 12}
    """
    charge(200)
    return frozenset(conjugates.conjugates(element, size))


@conjugates_of.working
def _frobenius(tex: Writer, result: object, element: Element, size: int | None) -> Iterator[Block]:
    return conjugates_working(element, size or element.field.p, tex)


@function(phrase="the minimal polynomial of {0}", hint="Multiply the factors x − c over the conjugates c.")
def minimal_polynomial(element: Element, over: Field | None = None) -> Poly:
    """The least monic polynomial with this root, over the prime field or another subfield.

    Example:
        minimal_polynomial(alpha(GF(16))^5) == poly(GF(2), "x^2+x+1")
    """
    charge(1500 + (over.q * 60 if over else 0))
    return conjugates.minimal_polynomial(element, over)


@minimal_polynomial.working
def _over_conjugates(tex: Writer, result: Poly, element: Element, over: Field | None) -> Iterator[Block]:
    yield from conjugates_working(element, result.field.q, tex)
    yield from root_product_working(conjugates.conjugates(element, result.field.q), tex)


@minimal_polynomial.reason
def _not_minimal(writer: Writer, answer: Poly, element: Element, over: Field | None) -> str | None:
    value = conjugates.embedding(answer.field, element.field).lift_poly(answer)(element)
    if value:
        return f"Your polynomial at {writer(element)} is {writer(value)}, not 0."
    return "The element is a root, but the polynomial must be monic and irreducible."


@function(hint="Zero, and the elements whose order divides the size less one.")
def subfield(field: Field, size: int) -> frozenset[Element]:
    """The set of elements of the subfield of this size.

    Example:
        alpha(GF(16))^5 in subfield(GF(16), 4)
    """
    charge_words(5, field.q)
    return frozenset(conjugates.subfield(field, size))


@function(hint="Multiply by q modulo n until the number recurs.")
def cyclotomic_coset(q: int, n: int, start: int) -> frozenset[int]:
    """The set of start, start·q, start·q² and so on, modulo n.

    Example:
        cyclotomic_coset(2, 15, 3) == {3, 6, 9, 12}
    """
    _charge_cosets(q, n)
    return frozenset(conjugates.cyclotomic_coset(q, n, start))


@function(hint="Multiply by q modulo n until the number recurs, and start again from the least not yet seen.")
def cyclotomic_cosets(q: int, n: int) -> frozenset[frozenset[int]]:
    """The set of all the cyclotomic cosets of q modulo n.

    Example:
        cyclotomic_cosets(2, 7) == {{0}, {1, 2, 4}, {3, 5, 6}}
    """
    _charge_cosets(q, n)
    return frozenset(map(frozenset, conjugates.cyclotomic_cosets(q, n)))


def _charge_cosets(q: int, n: int) -> None:
    require_between("q", q, 2, 4096)
    require_between("n", n, 1, 4095)
    charge_words(n, 20)
