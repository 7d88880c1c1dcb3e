"""Factoring polynomials by Berlekamp's algorithm, which needs no splitting field."""

from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from random import Random
from types import MappingProxyType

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
    """The factorisation of x^n - 1."""
    return MappingProxyType(factor(cyclic_modulus(field, n)))


def _berlekamp(squarefree: Poly) -> list[Poly]:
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
    field, rows = modulus.field, []
    frobenius = pow(Poly.monomial(field, 1), field.q, modulus)
    power = Poly.monomial(field, 0)
    for degree in range(modulus.degree):
        rows.append((power - Poly.monomial(field, degree)).padded(modulus.degree))
        power = power * frobenius % modulus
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
