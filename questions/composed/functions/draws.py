"""Random values, in `let` only."""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise
from random import Random
from typing import Any

from engine.codes import ldpc, random_codes
from engine.field import Field
from engine.fields import GF
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import charge_reduction, require_between, require_places
from questions.composed.functions.decoding import encode
from questions.composed.functions.factoring import is_irreducible, is_primitive
from questions.composed.functions.literals import field_of_size
from questions.given import course_field
from questions.notation import Notation

_DRAW = 8
_CODE_TRIES = 30


@function()
def choose(*options: Any, rng: Random) -> Any:
    """One of the arguments.

    Example:
        choose(2, 3) in [2, 3]
    """
    return random_item(options, rng=rng)


@function()
def random_item(items: Sequence[Any], *, rng: Random) -> Any:
    """One item of a list, a set or a field.

    Example:
        random_item(GF(4)) in GF(4)
    """
    if not items:
        raise ValueError("There is nothing to choose from.")
    return rng.choice(items)


@function()
def random_integer(low: int, high: int, *, rng: Random) -> int:
    """A whole number from low to high, both included.

    Example:
        1 <= random_integer(1, 6) <= 6
    """
    if low > high:
        raise ValueError(f"No number lies from {low} to {high}.")
    return rng.randint(low, high)


@function()
def sample(items: Sequence[Any], count: int, *, rng: Random) -> list[Any]:
    """This many different items, in a random order.

    Example:
        len(set(sample(range(9), 4))) == 4
    """
    require_between("The number of items", count, 0, len(items))
    charge(_DRAW * count, count)
    return rng.sample(items, count)


@function()
def shuffled(items: Sequence[Any], *, rng: Random) -> list[Any]:
    """The items in a random order.

    Example:
        sorted(shuffled([1, 2, 3])) == [1, 2, 3]
    """
    return sample(items, len(items), rng=rng)


@function()
def random_word(
    field: Field, length: int, weight: int | None = None, including: Sequence[int] = (), *, rng: Random
) -> Word:
    """Any word, or one of this weight. `including` lists positions that must be among its non-zero ones.

    Example:
        weight(random_word(GF(3), 6, weight=2)) == 2
        random_word(GF(2), 6, weight=1, including=[5]) == word(GF(2), "000001")
    """
    require_between("The length", length, 1)
    require_places(including, length)
    charge_words(1, length)
    if weight is None:
        charge(2 * length)
        symbols = rng.choices(range(field.q), k=length)
        places = list(including)
    else:
        require_between("The weight", weight, len(including), length)
        charge(2 * _DRAW * weight)
        symbols = [0] * length
        others = [place for place in rng.sample(range(length), weight) if place not in including]
        places = [*including, *others][:weight]
    for place in places:
        symbols[place] = rng.randrange(1, field.q)
    return Word(field, tuple(symbols))


@function()
def random_matrix(field: Field, rows: int, columns: int, rank: int | None = None, *, rng: Random) -> Matrix:
    """Any matrix, or one of this rank.

    Example:
        rank(random_matrix(GF(2), 4, 6, rank=3)) == 3
    """
    require_between("The number of rows", rows, 1)
    if rank is None:
        return Matrix.of(field, [random_word(field, columns, rng=rng).symbols for _ in range(rows)])
    require_between("The rank", rank, 1, min(rows, columns))
    factors, basis = _full_rank(field, rows, rank, rng), _full_rank(field, rank, columns, rng)
    return Matrix.of(field, [encode(basis, row).symbols for row in factors.words])


def _full_rank(field: Field, rows: int, columns: int, rng: Random) -> Matrix:
    while True:
        charge_reduction(rows, columns)
        matrix = random_matrix(field, rows, columns, rng=rng)
        if matrix.rank == min(rows, columns):
            return matrix


@function()
def random_code(field: Field, n: int, k: int, distance: int | None = None, *, rng: Random) -> Code:
    """A linear code with a generator (I | A), and at least this distance.

    Example:
        distance(random_code(GF(2), 7, 4, distance=3)) == 3
    """
    require_between("n", n, 1)
    require_between("k", k, 0, n)
    distance = distance or 1
    charge_reduction(n, n)
    for _ in range(_CODE_TRIES):
        charge_words(3 * k * n, n - k)
        with suppress(random_codes.NotFound):
            return Code(random_codes.random_code(field, n, k, distance, rng, charge))
    raise ValueError(f"No [{n}, {k}] code of distance {distance} was found. Try a greater length.")


@function()
def random_self_dual_code(field: Field, n: int, *, rng: Random) -> Code:
    """A code that is its own dual.

    Example:
        all(C == dual(C) for C in [random_self_dual_code(GF(2), 8)])
    """
    require_between("n", n, 2)
    charge_reduction(n, n, times=n + field.q)
    return Code(random_codes.random_self_dual_code(field, n, rng))


@function()
def random_codeword(code: Code, *, rng: Random) -> Word:
    """Any codeword.

    Example:
        random_codeword(hamming_code(GF(2), 3)) in hamming_code(GF(2), 3)
    """
    if not code.is_linear or not code.linear.k:
        return rng.choice(code.held.codewords)
    return encode(code.linear.generator, random_word(code.field, code.linear.k, rng=rng))


@function()
def random_basis(code: Code, *, rng: Random) -> Matrix:
    """Any generator matrix of a linear code. For a check matrix, take a basis of the dual.

    Example:
        code(generator=random_basis(hamming_code(GF(2), 3))) == hamming_code(GF(2), 3)
    """
    basis = code.linear.generator
    if not basis.rows:
        return basis
    factors = _full_rank(code.field, basis.height, basis.height, rng)
    return Matrix.of(code.field, [encode(basis, row).symbols for row in factors.words])


@function()
def shuffled_columns(matrix: Matrix, *, rng: Random) -> Matrix:
    """The matrix with its columns in a random order, which gives an equivalent code.

    Example:
        distance(code(check=shuffled_columns(hamming_matrix(GF(2), 3)))) == 3
    """
    charge_words(matrix.height + _DRAW, matrix.width)
    return random_codes.shuffled(matrix, rng)


@function()
def random_poly(field: Field, degree: int, *, rng: Random) -> Poly:
    """A monic polynomial of this degree.

    Example:
        degree(random_poly(GF(3), 4)) == 4
    """
    require_between("The degree", degree, 1)
    return Poly(field, (*random_word(field, degree, rng=rng).symbols, 1))


@function()
def random_irreducible(field: Field, degree: int, primitive: bool | None = None, *, rng: Random) -> Poly:
    """A monic irreducible polynomial. `primitive` asks for one that is primitive, or for one that is not.

    Example:
        random_irreducible(GF(2), 4, primitive=no) == poly(GF(2), "x^4+x^3+x^2+x+1")
    """
    for _ in range(60 * degree):
        candidate = random_poly(field, degree, rng=rng)
        if not candidate.coefficient(0) or not is_irreducible(candidate):
            continue
        if primitive is None or is_primitive(candidate) == primitive:
            return candidate
    raise ValueError(f"No such polynomial of degree {degree} was found over {field}.")


@function()
def random_field(q: int, *, rng: Random, notation: Notation) -> Field:
    """The field of q elements with the course's own modulus if it names one, or else with any primitive one.

    Example:
        is_primitive(alpha(random_field(16)))
    """
    field = field_of_size(q, notation=notation)
    if field.m == 1 or course_field(q, notation):
        return field
    return field_of_size(q, random_irreducible(GF(field.p), field.m, True, rng=rng), notation=notation)


@function()
def random_ldpc(checks: int, n: int, column_weight: int, *, rng: Random) -> Matrix:
    """A binary check matrix with rows of nearly equal weight, and few cycles of length 4.

    Example:
        all(weight(column) == 2 for column in columns(random_ldpc(4, 6, 2)))
    """
    require_between("The number of checks", checks, 1)
    require_between("n", n, 1)
    require_between("The column weight", column_weight, 1, checks)
    charge(n * checks * column_weight * (column_weight + 15), n * checks)
    return ldpc.random_check_matrix(checks, n, column_weight, rng)


@function()
def random_distribution(count: int, denominator: int = 100, *, rng: Random) -> list[Fraction]:
    """This many positive probabilities that add up to 1, each a multiple of 1/denominator.

    Example:
        sum(random_distribution(5, 20)) == 1
    """
    require_between("The denominator", denominator, 1, 10**9)
    require_between("The number of probabilities", count, 1, min(denominator, 1000))
    charge_words(count, 30)
    cuts = sorted(rng.sample(range(1, denominator), count - 1))
    return [Fraction(high - low, denominator) for low, high in pairwise([0, *cuts, denominator])]


@function()
def noisy_codewords(code: Code, count: int, errors: int, *, rng: Random) -> list[Word]:
    """Inputs for a decoding lab: codewords with errors, shuffled, in which the edge cases are common.

    A tenth each have no error, one in the first place, one in the last, and more than `errors`. A fifth have
    exactly `errors`, and the rest have from 1 to that many.

    Example:
        len(noisy_codewords(hamming_code(GF(2), 3), 20, errors=1)) == 20
    """
    require_between("The number of words", count, 1, 5000)
    require_between("The number of errors", errors, 1, code.n - 1)
    received = []
    for index in range(count):
        some, too_many = rng.randint(1, errors), rng.randint(errors + 1, min(errors + 2, code.n))
        cases = [(0, []), (some, [0]), (some, [code.n - 1]), (too_many, []), (errors, []), (errors, [])]
        weight, including = cases[index % 10] if index % 10 < len(cases) else (some, [])
        error = random_word(code.field, code.n, weight, including, rng=rng)
        received.append(random_codeword(code, rng=rng) + error)
    rng.shuffle(received)
    return received
