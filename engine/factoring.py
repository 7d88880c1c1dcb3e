"""Factoring polynomials by Berlekamp's algorithm, which needs no splitting field."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache
from random import Random
from types import MappingProxyType

from engine.conjugates import cyclotomic_cosets
from engine.field import Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word


def factor(polynomial: Poly) -> dict[Poly, int]:
    """The monic irreducible factors in increasing order, with their multiplicities.

    >>> from engine.fields import GF
    >>> {each.coefficients: times for each, times in factor(cyclic_modulus(GF(2), 6)).items()}
    {(1, 1): 2, (1, 1, 1): 2}
    """
    if not polynomial:
        raise ValueError("The zero polynomial has no factorisation.")
    field, rest, weight = polynomial.field, polynomial.monic(), 1
    factors: Counter[Poly] = Counter()
    while rest.degree > 0:
        if derivative := rest.derivative():
            repeated = rest.gcd(derivative)
            factors.update(dict.fromkeys(_berlekamp(rest // repeated), weight))
            rest = repeated
        else:
            # Only a p-th power has no derivative, and a^(q/p) is the p-th root of a.
            rest = Poly(field, [field.power(a, field.q // field.p) for a in rest.coefficients[:: field.p]])
            weight *= field.p
    return dict(sorted(factors.items()))


def cyclic_modulus(field: Field, n: int) -> Poly:
    """x^n - 1."""
    return Poly.monomial(field, n) - Poly.monomial(field, 0)


@lru_cache(maxsize=1024)
def cyclic_factors(field: Field, n: int) -> Mapping[Poly, int]:
    """The factorisation of x^n - 1, one cyclotomic polynomial at a time."""
    times = 1
    while n and n % field.p == 0:
        n //= field.p
        times *= field.p
    if not n:
        raise ValueError("The zero polynomial has no factorisation.")
    cyclotomic: dict[int, Poly] = {}
    factors = []
    for order in range(1, n + 1):
        if n % order == 0:
            lower = Poly.product(
                field, (each for divisor, each in cyclotomic.items() if order % divisor == 0)
            )
            cyclotomic[order] = cyclic_modulus(field, order) // lower
            factors += _split_cyclotomic(cyclotomic[order], order)
    return MappingProxyType(dict.fromkeys(sorted(factors), times))


def _split_cyclotomic(polynomial: Poly, order: int) -> list[Poly]:
    """Its factors have one degree. A residue has v^q = v when its coefficients agree over each coset."""
    field, rng = polynomial.field, Random(0)
    cosets = cyclotomic_cosets(field.q, order)
    degree = max(map(len, cosets))
    factors, pieces = [], [polynomial]
    while pieces:
        piece = pieces.pop()
        if piece.degree == degree:
            factors.append(piece)
            continue
        coefficients = [0] * order
        for coset in cosets:
            value = rng.randrange(field.q)
            for exponent in coset:
                coefficients[exponent] = value
        pieces += _split(piece, Poly(field, coefficients) % piece)
    return factors


def _berlekamp(squarefree: Poly) -> list[Poly]:
    if squarefree.degree == 1:
        return [squarefree]
    basis = _fixed_residues(squarefree)
    # The draws decide only how soon the factors part, never what they are.
    rng = Random(0)
    pieces = [squarefree]
    while len(pieces) < basis.height:
        residue = (Word.random(squarefree.field, basis.height, rng) @ basis).poly
        parts = []
        for piece in pieces:
            parts += _split(piece, residue % piece)
        pieces = parts
    return pieces


def _fixed_residues(modulus: Poly) -> Matrix:
    """A basis of the residues with v^q = v. It has one row for each irreducible factor."""
    field, size = modulus.field, modulus.degree
    shifts = [pow(Poly.monomial(field, 1), field.q, modulus)]
    while len(shifts) < size:
        shifts.append(shifts[-1].shifted(1) % modulus)
    times_frobenius = field.combiner([shift.padded(size) for shift in shifts], size)
    power: Sequence[int] = Poly.monomial(field, 0).padded(size)
    rows = []
    for degree in range(size):
        row = list(power)
        row[degree] = field.subtract(row[degree], 1)
        rows.append(row)
        power = times_frobenius(power)
    return Matrix.of(field, rows).transposed().null_space()


def _split(piece: Poly, residue: Poly) -> list[Poly]:
    """The residue is a constant modulo each factor. Part the factors by its trace or quadratic character."""
    field = piece.field
    if residue.degree < 1:
        return [piece]
    if field.p == 2:
        test = residue
        for _ in range(field.m - 1):
            test = test * test % piece + residue
    else:
        test = pow(residue, (field.q - 1) // 2, piece) - Poly.monomial(field, 0)
    common = piece.gcd(test)
    return [part for part in (common, piece // common) if part.degree > 0]
