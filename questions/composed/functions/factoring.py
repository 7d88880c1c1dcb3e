"""Factors and roots."""

from collections import Counter
from collections.abc import Iterator, Sequence

from engine import factoring, fields
from engine.divisors import Divisors
from engine.field import Element, Field
from engine.poly import Poly
from questions.composed.budget import capped_power, charge, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import charge_division, require_between, require_field
from questions.composed.functions.numbers import prime_factors
from questions.composed.functions.polynomials import remainder
from questions.composed.values import Factors
from questions.display.blocks import Block, Table
from questions.display.factoring import factoring_working, product_latex
from questions.writing import Writer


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
