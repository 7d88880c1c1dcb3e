"""Building fields: `GF(7)`, `GF(16)`, or `GF(16, (1, 0, 0, 1, 1))` for the modulus 1 + x^3 + x^4."""

from collections.abc import Iterator, Sequence
from functools import cache
from threading import Lock

from engine.field import Field
from engine.integers import from_digits, prime_factors, prime_power, to_digits
from engine.poly import Poly

_fields: dict[tuple[int, tuple[int, ...]], Field] = {}
_registering = Lock()


def GF(q: int, modulus: Sequence[int] | None = None) -> Field:
    """The field of q elements. The default modulus is the least primitive polynomial.

    >>> GF(16).modulus
    (1, 1, 0, 0, 1)
    >>> GF(7)(3) * GF(7)(5)
    GF(7)(1)
    """
    p, m = prime_power(q)
    if m == 1:
        return _field(p, (0, 1))
    if modulus is None:
        return _field(p, default_modulus(q).coefficients)
    known = _fields.get((p, tuple(modulus)))
    if known and known.q == q:
        return known
    polynomial = Poly(GF(p), modulus)
    if polynomial.degree != m:
        raise ValueError(f"The modulus of GF({q}) must have degree {m}.")
    return _field(p, polynomial.monic().coefficients)


@cache
def default_modulus(q: int) -> Poly:
    p, m = prime_power(q)
    return next(modulus for modulus in monic_polynomials(GF(p), m) if is_primitive(modulus))


def monic_polynomials(field: Field, degree: int) -> Iterator[Poly]:
    for number in range(field.q**degree):
        yield Poly(field, (*to_digits(number, field.q, degree), 1))


def is_irreducible(polynomial: Poly) -> bool:
    """Ben-Or's test: no factor in common with x^(q^i) - x for any i up to half the degree.

    >>> is_irreducible(Poly(GF(2), (1, 0, 1, 0, 1)))  # The square of 1 + x + x^2.
    False
    """
    x = power = Poly.monomial(polynomial.field, 1)
    for _ in range(polynomial.degree // 2):
        power = pow(power, polynomial.field.q, polynomial)
        if polynomial.gcd(power - x).degree > 0:
            return False
    return polynomial.degree > 0


def is_primitive(polynomial: Poly) -> bool:
    """Whether it is irreducible, and its root generates the field.

    >>> is_primitive(Poly(GF(2), (1, 1, 0, 0, 1))), is_primitive(Poly(GF(2), (1, 1, 1, 1, 1)))
    (True, False)
    """
    return is_irreducible(polynomial) and _generates(Poly.monomial(polynomial.field, 1), polynomial)


def _generates(residue: Poly, modulus: Poly) -> bool:
    if not residue % modulus:
        return False
    order = modulus.field.q**modulus.degree - 1
    one = Poly.monomial(modulus.field, 0)
    return all(pow(residue, order // prime, modulus) != one for prime in prime_factors(order))


def _field(p: int, modulus: tuple[int, ...]) -> Field:
    if (p, modulus) not in _fields:
        powers = _prime_field_powers(p) if len(modulus) == 2 else _powers(Poly(GF(p), modulus))
        # Elements compare by identity, so two threads must end up with the same field.
        with _registering:
            _fields.setdefault((p, modulus), Field(p, modulus, powers))
    return _fields[p, modulus]


def _prime_field_powers(p: int) -> list[int]:
    primes = prime_factors(p - 1)
    root = 1
    while any(pow(root, (p - 1) // prime, p) == 1 for prime in primes):
        root += 1
    return [pow(root, exponent, p) for exponent in range(p - 1)]


def _powers(modulus: Poly) -> list[int]:
    if not is_irreducible(modulus):
        raise ValueError(f"The modulus is reducible over {modulus.field}, so it does not give a field.")
    p, m = modulus.field.p, modulus.degree
    residues = (Poly(modulus.field, to_digits(number, p, m)) for number in range(p, p**m))
    generator = next(residue for residue in residues if _generates(residue, modulus))
    powers, power = [], Poly.monomial(modulus.field, 0)
    for _ in range(p**m - 1):
        powers.append(from_digits(power.coefficients, p))
        power = generator * power % modulus
    return powers
