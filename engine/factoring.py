"""Factoring polynomials by Berlekamp's algorithm, which needs no splitting field."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import accumulate, chain, compress
from operator import xor
from random import Random
from types import MappingProxyType

from engine.conjugates import cyclotomic_cosets
from engine.field import Field
from engine.poly import Poly

# For so few, packing the rows of a multiplication costs more than it saves.
_FEW_POWERS = 16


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
    field, size = squarefree.field, squarefree.degree
    equations = _echelon(field, _fixed_residue_equations(squarefree))
    # The equations leave one free coefficient for each irreducible factor.
    count = size - len(equations)
    # The draws decide only how soon the factors part, never what they are.
    rng = Random(0)
    pieces = [squarefree]
    while len(pieces) < count:
        residue = Poly(field, _solution(field, equations, [rng.randrange(field.q) for _ in range(size)]))
        parts = []
        for piece in pieces:
            most = min(count - len(pieces) + 1, field.q)
            if piece.degree == 1:
                parts.append(piece)
            # Halving is quicker for many small factors, but pays for a large one again in every round.
            elif 2 * most > piece.degree:
                parts += _split(piece, residue % piece)
            else:
                parts += _split_by_values(piece, residue % piece, most)
        pieces = parts
    return pieces


def _fixed_residue_equations(modulus: Poly) -> list[Sequence[int]]:
    """The linear equations in a residue's coefficients that say v^q = v."""
    field = modulus.field
    columns = _powers(pow(Poly.monomial(field, 1), field.q, modulus), modulus, modulus.degree)
    for degree, column in enumerate(columns):
        column[degree] = field.subtract(column[degree], 1)
    return list(zip(*columns, strict=True))


def _powers(residue: Poly, modulus: Poly, count: int) -> list[list[int]]:
    """The coefficients of the first powers of a residue, from the zeroth."""
    size = modulus.degree
    if count <= _FEW_POWERS:
        one = Poly.monomial(modulus.field, 0)
        products = accumulate([residue] * (count - 1), lambda a, b: a * b % modulus, initial=one)
        return [list(product.padded(size)) for product in products]
    times_residue = _PackedRows(modulus.field, size)
    for _ in range(size):
        times_residue.append(residue.padded(size))
        residue = residue.shifted(1) % modulus
    powers = [[1] + [0] * (size - 1)]
    while len(powers) < count:
        powers.append(times_residue.combination(powers[-1]))
    return powers


def _split_by_values(piece: Poly, residue: Poly, most: int) -> list[Poly]:
    """The residue is a constant modulo each factor. These constants are its minimal polynomial's roots."""
    if residue.degree < 1:
        return [piece]
    field = piece.field
    equations = _echelon(field, list(zip(*_powers(residue, piece, most + 1), strict=True)))
    minimal = Poly(field, _solution(field, equations, Poly.monomial(field, len(equations)).padded(most + 1)))
    parts = []
    for value in minimal.roots()[1:]:
        parts.append(piece.gcd(residue - Poly.of(field, [value])))
        piece //= parts[-1]
        residue %= piece
    return [*parts, piece]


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


class _PackedRows:
    """Up to `size` rows of that length. Each digit of each symbol has a lane, so rows add in one go.

    A row is kept times each power of the root. Any multiple of it is a sum of those, times digits.

    >>> from engine.fields import GF
    >>> rows = _PackedRows(GF(9), 2)
    >>> rows.append([1, 3])
    >>> rows.append([0, 1])
    >>> rows.combination([2, 4])
    [2, 1]
    """

    def __init__(self, field: Field, size: int) -> None:
        self.field, self.size = field, size
        # XOR never carries. Other lanes have room for the greatest sum, and are reduced only when read.
        self.lane_bits = 1 if field.p == 2 else (size * field.m * (field.p - 1) ** 2 + field.p).bit_length()
        self.symbol_bytes = (self.lane_bits * field.m + 7) // 8
        self.codes, self.digits = _tables(field, self.lane_bits, self.symbol_bytes)
        self.multiples: list[list[int]] = []

    def append(self, row: Sequence[int]) -> None:
        field = self.field
        self.multiples.append([self._packed(field.scale(row, field.p**j)) for j in range(field.m)])

    def combination(self, factors: Sequence[int]) -> list[int]:
        digits = chain.from_iterable(self.digits[factor] for factor in factors)
        multiples = chain.from_iterable(self.multiples)
        return self._unpacked(self._sum(0, digits, multiples))

    def cleared(self, row: Sequence[int], places: Iterable[int]) -> list[int]:
        """The row with zeros in these places. Each kept row has -1 in its own, and 0 in the earlier ones."""
        total, bits = self._packed(row), 8 * self.symbol_bytes
        for place, multiples in zip(places, self.multiples, strict=True):
            factor = self._symbol(total >> bits * place & (1 << bits) - 1)
            total = self._sum(total, self.digits[factor], multiples)
        return self._unpacked(total)

    def _sum(self, total: int, digits: Iterable[int], multiples: Iterable[int]) -> int:
        if self.field.p == 2:
            return reduce(xor, compress(multiples, digits), total)
        # Adding is much cheaper than multiplying, so each digit multiplies only once.
        sums = {1: total}
        for digit, multiple in zip(digits, multiples, strict=True):
            if digit:
                sums[digit] = sums[digit] + multiple if digit in sums else multiple
        total = sums.pop(1)
        for digit, part in sums.items():
            total += digit * part
        return total

    def _packed(self, row: Sequence[int]) -> int:
        return int.from_bytes(b"".join([self.codes[symbol] for symbol in row]), "little")

    def _unpacked(self, total: int) -> list[int]:
        width = self.symbol_bytes
        data = total.to_bytes(width * self.size, "little")
        starts = range(0, len(data), width)
        return [self._symbol(int.from_bytes(data[start : start + width], "little")) for start in starts]

    def _symbol(self, lanes: int) -> int:
        p, bits = self.field.p, self.lane_bits
        if p == 2:
            return lanes
        symbol, mask = 0, (1 << bits) - 1
        for shift in range(bits * (self.field.m - 1), -1, -bits):
            symbol = symbol * p + (lanes >> shift & mask) % p
        return symbol


def _echelon(field: Field, rows: Sequence[Sequence[int]]) -> dict[int, list[int]]:
    """A basis of a matrix's rows, by pivot. Each has -1 at its pivot, and 0 at the earlier rows'."""
    packed = _PackedRows(field, len(rows[0]))
    basis: dict[int, list[int]] = {}
    for row in rows:
        rest = packed.cleared(row, basis)
        if any(rest):
            pivot = next(place for place, symbol in enumerate(rest) if symbol)
            basis[pivot] = field.scale(rest, field.divide(field.negate(1), rest[pivot]))
            packed.append(basis[pivot])
    return basis


def _solution(field: Field, basis: Mapping[int, Sequence[int]], free: Sequence[int]) -> list[int]:
    """The word that is orthogonal to an `_echelon` basis, and agrees with `free` away from its pivots."""
    word = list(free)
    for pivot in reversed(list(basis)):
        word[pivot] = field.add(word[pivot], field.dot(basis[pivot], word))
    return word


@lru_cache(maxsize=32)
def _tables(field: Field, lane_bits: int, symbol_bytes: int) -> tuple[list[bytes], list[tuple[int, ...]]]:
    """Each element's bytes, and its digits."""
    digits = [element.digits for element in field]
    numbers = (sum(digit << lane_bits * j for j, digit in enumerate(each)) for each in digits)
    return [number.to_bytes(symbol_bytes, "little") for number in numbers], digits
