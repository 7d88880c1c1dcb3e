"""The little number theory that finite fields need."""

from collections.abc import Sequence
from functools import lru_cache


def prime_factors(number: int) -> list[int]:
    """The distinct primes that divide a positive number, in increasing order.

    >>> prime_factors(63)
    [3, 7]
    """
    primes = []
    candidate = 2
    while candidate * candidate <= number:
        if number % candidate == 0:
            primes.append(candidate)
            while number % candidate == 0:
                number //= candidate
        candidate += 1
    if number > 1:
        primes.append(number)
    return primes


@lru_cache(maxsize=256)
def prime_power(number: int) -> tuple[int, int]:
    """The pair (p, m) with p prime and p^m equal to the number.

    >>> prime_power(81)
    (3, 4)
    """
    primes = prime_factors(number)
    if len(primes) != 1:
        raise ValueError(f"There is no field with {number} elements: {number} is not a power of a prime.")
    exponent = 1
    while primes[0] ** exponent < number:
        exponent += 1
    return primes[0], exponent


def to_digits(number: int, base: int, length: int) -> tuple[int, ...]:
    """The lowest `length` digits of a number, least significant first.

    >>> to_digits(11, 2, 5)
    (1, 1, 0, 1, 0)
    """
    return tuple(number // base**place % base for place in range(length))


def from_digits(digits: Sequence[int], base: int) -> int:
    return sum(digit * base**place for place, digit in enumerate(digits))
