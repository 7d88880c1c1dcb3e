"""Polynomials.

`f(a)` is the value of a polynomial at an element, which may lie in an extension of a prime field.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from engine import factoring, fields
from engine.codes.evaluation import EvaluationCode
from engine.divisors import Divisors
from engine.field import Element, Field
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import capped_power, charge, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import charge_division, require_between, require_field, require_word
from questions.composed.functions.numbers import prime_factors
from questions.composed.values import Factors
from questions.display.blocks import Block, Table
from questions.display.division import division_working
from questions.display.factoring import factoring_working, product_latex
from questions.display.products import multiplication_working
from questions.writing import Writer


@function(phrase="the degree of {0}")
def degree(polynomial: Poly) -> int:
    """The highest power of x, or −1 for the zero polynomial.

    Example:
        degree(poly(GF(2), "x^3+x+1")) == 3
    """
    return polynomial.degree


@function()
def coefficient(polynomial: Poly, degree: int) -> Element:
    """The coefficient of this power of x.

    Example:
        coefficient(poly(GF(5), "3x^2+1"), 2) == 3
    """
    return polynomial.coefficient(degree)


@function(phrase="the monic multiple of {0}")
def monic(polynomial: Poly) -> Poly:
    """The multiple whose leading coefficient is 1.

    Example:
        monic(poly(GF(5), "2x+1")) == poly(GF(5), "x+3")
    """
    charge_words(1, polynomial.degree)
    return polynomial.monic()


@function(phrase="the reciprocal of {0}", hint="Reverse the coefficients.")
def reciprocal(polynomial: Poly) -> Poly:
    """The polynomial with its coefficients reversed.

    Example:
        reciprocal(poly(GF(2), "x^3+x+1")) == poly(GF(2), "x^3+x^2+1")
    """
    charge_words(1, polynomial.degree)
    return polynomial.reciprocal()


@function(phrase="the derivative of {0}")
def derivative(polynomial: Poly) -> Poly:
    """The formal derivative.

    Example:
        derivative(poly(GF(2), "x^3+x^2+1")) == poly(GF(2), "x^2")
    """
    charge_words(3, polynomial.degree)
    return polynomial.derivative()


@function(phrase="the product of {0} and {1}", hint="Multiply by each term, and add the like powers.")
def multiply(left: Poly, right: Poly) -> Poly:
    """As `*`, with long multiplication in the solution.

    Example:
        multiply(poly(GF(2), "x+1"), poly(GF(2), "x+1")) == poly(GF(2), "x^2+1")
    """
    require_field(left.field, right)
    charge_division(left.degree + right.degree, min(left.degree, right.degree))
    return left * right


@multiply.working
def _long_multiplication(tex: Writer, result: Poly, left: Poly, right: Poly) -> Iterator[Block]:
    return multiplication_working(left, right, tex)


@function(phrase="the quotient of {0} by {1}", hint="Use long division.")
def quotient(dividend: Poly, divisor: Poly) -> Poly:
    """As `//`, with long division in the solution.

    Example:
        quotient(poly(GF(2), "x^3"), poly(GF(2), "x+1")) == poly(GF(2), "x^2+x+1")
    """
    require_field(dividend.field, divisor)
    charge_division(dividend.degree, divisor.degree)
    return dividend // divisor


@function(phrase="the remainder of {0} by {1}", hint="Use long division.")
def remainder(dividend: Poly | Word, divisor: Poly) -> Poly:
    """As `%`, with long division in the solution. A word stands for its polynomial.

    Example:
        remainder(poly(GF(2), "x^3"), poly(GF(2), "x^3+x+1")) == poly(GF(2), "x+1")
    """
    dividend = as_polynomial(dividend)
    require_field(dividend.field, divisor)
    charge_division(dividend.degree, divisor.degree)
    return dividend % divisor


def as_polynomial(value: Poly | Word) -> Poly:
    return value.poly if isinstance(value, Word) else value


@quotient.working
@remainder.working
def _long_division(tex: Writer, result: Poly, dividend: Poly | Word, divisor: Poly) -> Iterator[Block]:
    return division_working(as_polynomial(dividend), divisor, tex)


@quotient.reason
def _leaves_too_much(writer: Writer, answer: Poly, dividend: Poly, divisor: Poly) -> str | None:
    left = dividend - multiply(answer, divisor)
    return f"Taking your quotient times the divisor away leaves degree {left.degree}, so more can be divided."


@remainder.reason
def _not_the_remainder(writer: Writer, answer: Poly, dividend: Poly | Word, divisor: Poly) -> str | None:
    if answer.degree >= divisor.degree:
        return f"A remainder has degree below {divisor.degree}, and yours has degree {answer.degree}."
    return f"Taking {writer(answer)} from the dividend does not leave a multiple of {writer(divisor)}."


@function(
    phrase="the factors of {0}", hint="Divide by the irreducible polynomials, from the lowest degree up."
)
def factors(polynomial: Poly) -> Factors:
    """The monic irreducible factors, each as often as it occurs. They are typed as a product.

    Example:
        list(factors(poly(GF(2), "x^3+1"))) == [poly(GF(2), "x+1"), poly(GF(2), "x^2+x+1")]
    """
    return Factors(Counter(_factored(polynomial)).elements())


def _is_cyclic_modulus(polynomial: Poly) -> bool:
    return polynomial.degree > 0 and polynomial == factoring.cyclic_modulus(
        polynomial.field, polynomial.degree
    )


def _factored(polynomial: Poly) -> dict[Poly, int]:
    field, size = polynomial.field, polynomial.degree + 10
    if _is_cyclic_modulus(polynomial):
        charge(8 * size * size * field.q.bit_length())
        return dict(factoring.cyclic_factors(field, polynomial.degree))
    charge(size * size * (size * (2 if field.q > 3 else 1) + 40 * field.q.bit_length()), 4 * size * size)
    return factoring.factor(polynomial)


@factors.working
def _dividing_out(tex: Writer, result: Sequence[Poly], polynomial: Poly) -> Iterator[Block]:
    if _is_cyclic_modulus(polynomial):
        yield from factoring_working(polynomial.field, polynomial.degree, tex)
        return
    rows = []
    for each in result:
        polynomial //= each
        rows.append([f"${tex(each)}$", f"${tex(polynomial)}$"])
    yield "Try the irreducible polynomials from the lowest degree up, and divide out each that goes in."
    yield Table(["Factor", "What is left"], rows)


@factors.reason
def _not_a_factor(writer: Writer, answer: Sequence[Poly], polynomial: Poly) -> str | None:
    for each in answer:
        if each.degree > 0 and remainder(polynomial, each):
            return f"{writer(each)} does not divide the polynomial."
        if each.degree > 0 and not is_irreducible(each):
            return f"{writer(each)} can be factored further."
    return (
        f"The degrees of your factors add up to {sum(each.degree for each in answer)}, not"
        f" {polynomial.degree}."
    )


@function(phrase="the divisors of {0}", hint="Factor it, and multiply the factors in every way.")
def divisors(polynomial: Poly, degree: int | None = None) -> frozenset[Poly]:
    """The set of monic divisors, or of those with this degree.

    Example:
        len(divisors(poly(GF(2), "x^7+1"))) == 8 and len(divisors(poly(GF(2), "x^7+1"), 3)) == 2
    """
    found = Divisors(_factored(polynomial))
    charge_words(min(found.counts(degree).total(), 10**18) * (polynomial.degree + 10), polynomial.degree)
    return frozenset(Poly.product(polynomial.field, each) for each in found.listed(degree))


@divisors.working
def _products(tex: Writer, result: frozenset[Poly], polynomial: Poly, degree: int | None) -> Iterator[Block]:
    yield f"The polynomial factors as ${product_latex(factors(polynomial), tex)}$."
    if len(result) <= 16:
        rows = [[f"${product_latex(factors(each), tex)}$", f"${tex(each)}$"] for each in sorted(result)]
        yield Table(["Choice of factors", "Divisor"], rows)


@function(hint="Look for a factor of at most half the degree.")
def is_irreducible(polynomial: Poly) -> bool:
    """Whether it has positive degree and no factor of lower positive degree.

    Example:
        is_irreducible(poly(GF(2), "x^2+x+1")) and not is_irreducible(poly(GF(2), "x^2+1"))
    """
    _charge_powers(polynomial)
    return fields.is_irreducible(polynomial)


def _charge_powers(modulus: Poly, times: int = 1) -> None:
    charge_division(modulus.degree, modulus.degree, 2 * times * modulus.degree * modulus.field.q.bit_length())


@is_irreducible.working
def _factor_found(tex: Writer, result: bool, polynomial: Poly) -> Iterator[Block]:
    if result:
        yield f"No polynomial of degree from 1 to {polynomial.degree // 2} divides it." * (
            polynomial.degree > 1
        )
    elif polynomial.degree > 0:
        yield f"It has the factors ${product_latex(factors(polynomial), tex)}$."


@function(hint="Check that it is irreducible, and that its root has the greatest possible order.")
def is_primitive(value: Poly | Element) -> bool:
    """Whether an element generates its field, or a polynomial is irreducible with such a root.

    Example:
        is_primitive(poly(GF(2), "x^4+x+1")) and not is_primitive(poly(GF(2), "x^4+x^3+x^2+x+1"))
    """
    if isinstance(value, Element):
        return value.is_primitive
    if not is_irreducible(value):
        return False
    charge(capped_power(value.field.q, (value.degree + 1) // 2))
    _charge_powers(value, len(prime_factors(value.field.q**value.degree - 1)))
    return fields.is_primitive(value)


@function()
def irreducibles(field: Field, degree: int) -> list[Poly]:
    """Every monic irreducible polynomial of this degree.

    Example:
        irreducibles(GF(2), 2) == [poly(GF(2), "x^2+x+1")]
    """
    require_between("The degree", degree, 1)
    charge_words(capped_power(field.q, degree), degree)
    return [each for each in fields.monic_polynomials(field, degree) if is_irreducible(each)]


@function(phrase="the roots of {0}", hint="Evaluate the polynomial at each element.")
def roots(polynomial: Poly, field: Field | None = None) -> frozenset[Element]:
    """The set of roots in the polynomial's own field, or in an extension of its prime field.

    Example:
        roots(poly(GF(2), "x^3+x+1"), GF(8)) == {element(GF(8), "a")^i for i in [1, 2, 4]}
    """
    field = field or polynomial.field
    if polynomial.field.q != field.p:
        require_field(field, polynomial)
    charge(3 * field.q * (polynomial.degree + 5))
    return frozenset(polynomial.over(field).roots())


@roots.reason
def _not_a_root(
    writer: Writer, answer: Sequence[Element], polynomial: Poly, field: Field | None
) -> str | None:
    for each in sorted(answer):
        if polynomial(each):
            return f"The value at {writer(each)} is {writer(polynomial(each))}, not 0."
    return "These are roots, but there are more."


@function(hint="Multiply the factors x − c together.")
def from_roots(roots: Sequence[Element]) -> Poly:
    """The monic polynomial with these roots.

    Example:
        from_roots(word(GF(7), "23")) == poly(GF(7), "x^2+2x+6")
    """
    require_between("The number of roots", len(roots), 1)
    require_field(roots[0].field, *roots)
    charge_division(len(roots), len(roots) + 30, times=2)
    return Poly.from_roots(roots[0].field, roots)


@from_roots.working
def _one_at_a_time(tex: Writer, result: Poly, roots: Sequence[Element]) -> Iterator[Block]:
    if len(roots) <= 16:
        rows = [
            [f"${tex(root)}$", f"${tex(from_roots(roots[:count]))}$"] for count, root in enumerate(roots, 1)
        ]
        yield "Multiply in one factor $x - c$ for each root $c$:"
        yield Table(["$c$", "Product so far"], rows, highlighted=[len(rows) - 1])


@from_roots.reason
def _misses_a_root(writer: Writer, answer: Poly, roots: Sequence[Element]) -> str | None:
    for root in roots:
        if answer(root):
            return f"Your polynomial at {writer(root)} is {writer(answer(root))}, not 0."
    return f"It must be monic, and of degree {len(roots)}."


@function(hint="Use Lagrange's formula.")
def interpolate(points: Word, values: Word) -> Poly:
    """The polynomial of least degree that takes these values at these points.

    Example:
        interpolate(word(GF(7), "012"), word(GF(7), "125")) == poly(GF(7), "x^2+1")
    """
    require_word(values, points.field, len(points))
    charge_division(len(points), len(points), times=10)
    return EvaluationCode(points, 1).interpolate(values)


@interpolate.reason
def _misses_a_point(writer: Writer, answer: Poly, points: Word, values: Word) -> str | None:
    for point, value in zip(points, values, strict=True):
        if answer(point) is not value:
            return f"Your polynomial at {writer(point)} is {writer(answer(point))}, not {writer(value)}."
    return f"It fits the points, but a polynomial of degree below {len(points)} does too."
