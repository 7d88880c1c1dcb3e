"""Polynomials.

`f(a)` is the value of a polynomial at an element, which may lie in an extension of a prime field.
"""

from collections.abc import Iterator, Sequence

from engine.codes.evaluation import EvaluationCode
from engine.field import Element
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge_words
from questions.composed.function import function
from questions.composed.functions.checks import charge_division, require_between, require_field, require_word
from questions.display.blocks import Block, Table
from questions.display.division import division_working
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
