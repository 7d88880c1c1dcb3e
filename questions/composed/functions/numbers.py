"""Numbers."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from engine import integers
from engine.field import Element
from engine.poly import Poly
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import charge_division, require_between, require_field
from questions.composed.values import Real
from questions.display.blocks import Block, Table
from questions.writing import Writer

_LARGEST = 10_000


@function()
def binomial(n: int, k: int) -> int:
    """The number of ways to choose k things from n.

    Example:
        binomial(5, 2) == 10
    """
    if not 0 <= k <= n:
        return 0
    limbs = min(k, n - k) * n.bit_length() // 64 + 1
    charge(min(k, n - k) * limbs)
    return math.comb(n, k)


@function()
def factorial(n: int) -> int:
    """The number of orders of n things.

    Example:
        factorial(5) == 120
    """
    require_between("n", n, 0, 1000)
    charge(n)
    return math.factorial(n)


@function()
def log(number: Real, base: Real) -> Real:
    """The logarithm to a base. It is exact where it is a whole number.

    Example:
        log(81, 3) == 4
    """
    if base == 1:
        raise ValueError("A logarithm cannot have the base 1.")
    estimate = ln(number) / ln(base)
    whole = round(estimate)
    is_exact = not isinstance(number, float) and not isinstance(base, float)
    if is_exact and math.isclose(estimate, whole) and abs(whole) < 2 * _LARGEST:
        ratio = Fraction(base)
        charge(abs(whole) * (ratio.numerator.bit_length() + ratio.denominator.bit_length()))
        if ratio**whole == number:
            return whole
    return estimate


@function()
def log2(number: Real) -> Real:
    """The logarithm to base 2.

    Example:
        log2(1/8) == -3
    """
    return log(number, 2)


@function()
def ln(number: Real) -> float:
    """The natural logarithm.

    Example:
        ln(exp(2)) == 2
    """
    if number <= 0:
        raise ValueError("Only a positive number has a logarithm.")
    if isinstance(number, Fraction) and not 1e-300 < number < 1e300:
        return math.log(number.numerator) - math.log(number.denominator)
    return math.log(number)


@function()
def exp(number: Real) -> float:
    """e to this power.

    Example:
        2.718 < exp(1) < 2.719
    """
    if number > 700:
        raise ValueError("This power of e is too large.")
    return math.exp(max(number, -1000))


@function()
def pi() -> float:
    """The number π.

    Example:
        3.141 < pi() < 3.142
    """
    return math.pi


@function()
def sqrt(number: Real) -> Real:
    """The square root. It is exact where it is a fraction.

    Example:
        sqrt(9/4) == 3/2
    """
    if number < 0:
        raise ValueError("A negative number has no square root.")
    if not isinstance(number, float):
        charge(number.numerator.bit_length() + number.denominator.bit_length())
        root = Fraction(math.isqrt(number.numerator), math.isqrt(number.denominator))
        if root * root == number:
            return root
    return math.sqrt(number)


@function()
def floor(number: Real) -> int:
    """The number rounded down.

    Example:
        floor(7/2) == 3
    """
    return math.floor(number)


@function()
def ceil(number: Real) -> int:
    """The number rounded up.

    Example:
        ceil(7/2) == 4
    """
    return math.ceil(number)


@function()
def round_(number: Real, places: int = 0) -> Fraction:
    """The nearest decimal with this many places, as an exact number. A half rounds up.

    Example:
        round(2/3, 2) == 0.67
    """
    require_between("places", places, 0, 100)
    charge(200)
    return Fraction(math.floor(Fraction(number) * 10**places + Fraction(1, 2)), 10**places)


@function()
def abs_(number: Real) -> Real:
    """The size of a number, without its sign.

    Example:
        abs(-3) == 3
    """
    return -number if number < 0 else number


@function(phrase="the greatest common divisor of {0} and {1}", hint="Use Euclid's algorithm.")
def gcd(left: int | Poly, right: int | Poly) -> int | Poly:
    """The greatest common divisor of two whole numbers, or the monic one of two polynomials.

    Example:
        gcd(12, 15) == 3
        gcd(poly(GF(2), "x^2+1"), poly(GF(2), "x^3+1")) == poly(GF(2), "x+1")
    """
    if isinstance(left, int) and isinstance(right, int):
        charge(left.bit_length() + right.bit_length())
        return math.gcd(left, right)
    if isinstance(left, int) or isinstance(right, int):
        raise ValueError("gcd takes two whole numbers or two polynomials.")
    require_field(left.field, right)
    charge_division(max(left.degree, right.degree), min(left.degree, right.degree) + 40, times=2)
    return left.gcd(right)


@gcd.working
def _euclid(tex: Writer, result: int | Poly, left: int | Poly, right: int | Poly) -> Iterator[Block]:
    if not isinstance(left, Poly) or not isinstance(right, Poly) or max(left.degree, right.degree) > 32:
        return
    rows = []
    while right:
        quotient, remainder = divmod(left, right)
        rows.append([f"${tex(each)}$" for each in (left, right, quotient, remainder)])
        left, right = right, remainder
    yield "Divide, then divide the divisor by the remainder, until nothing remains."
    yield Table(["Dividend", "Divisor", "Quotient", "Remainder"], rows)
    yield f"The last divisor, made monic, is ${tex(result)}$."


@function()
def is_prime(number: int) -> bool:
    """Whether the number is prime.

    Example:
        is_prime(31) and not is_prime(63)
    """
    return number > 1 and prime_factors(number) == [number]


@function()
def prime_factors(number: int) -> list[int]:
    """The primes that divide a positive number, each once.

    Example:
        prime_factors(63) == [3, 7]
    """
    if number < 1:
        raise ValueError("Only a positive number has prime factors.")
    charge(2 * math.isqrt(number))
    return integers.prime_factors(number)


@function()
def digits(number: int, base: int, length: int) -> Sequence[int]:
    """The last digits of a number in a base, the most significant first.

    Example:
        digits(11, 3, 4) == [0, 1, 0, 2]
    """
    require_between("The base", base, 2, _LARGEST)
    require_between("The length", length, 0)
    charge_words(1 + (length + number.bit_length()) // 16, length)
    return integers.to_digits(number, base, length)[::-1]


@function()
def number(digits: Sequence[int | Element], base: int = 10) -> int:
    """The number with these digits, the most significant first. A word's symbols count as digits.

    Example:
        number([1, 0, 2], 3) == number(word(GF(3), "102"), 3) == 11
    """
    require_between("The base", base, 2, _LARGEST)
    require_between("The number of digits", len(digits), 0)
    charge_words(1 + len(digits) // 16, len(digits))
    return integers.from_digits([integer(digit) for digit in reversed(digits)], base)


@function()
def integer(value: Element | int) -> int:
    """The number of an element, as the course's `integer` notation writes it, or of a position from 0.

    Example:
        integer(element(GF(8), "a^2+1")) == 5
    """
    return value.value if isinstance(value, Element) else int(value)
