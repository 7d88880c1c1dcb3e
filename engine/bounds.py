"""Bounds on codes of length n and minimum distance d over an alphabet of q symbols."""

from math import comb


def sphere_sizes(q: int, n: int, radius: int) -> list[int]:
    """How many words lie at distance 0, 1, ..., radius from a given one."""
    return [comb(n, i) * (q - 1) ** i for i in range(min(radius, n) + 1)]


def ball_size(q: int, n: int, radius: int) -> int:
    """How many words lie within the radius of a given one.

    >>> ball_size(2, 23, 3)  # The Golay code is perfect.
    2048
    """
    return sum(sphere_sizes(q, n, radius))


def singleton(q: int, n: int, d: int) -> int:
    """The most codewords."""
    return int(q ** (n - d + 1))


def plotkin(q: int, n: int, d: int) -> int | None:
    """The most codewords, d / (d - θn) with θ = 1 - 1/q. It says nothing unless d > θn.

    >>> plotkin(2, 7, 4), plotkin(2, 8, 4)
    (8, None)
    """
    excess = q * d - (q - 1) * n
    return q * d // excess if excess > 0 else None


def griesmer_terms(q: int, k: int, d: int) -> list[int]:
    """Their sum is the least length of a linear code of dimension k.

    >>> griesmer_terms(2, 3, 4)
    [4, 2, 1]
    """
    return [-(-d // q**i) for i in range(k)]


def sphere_packing(q: int, n: int, d: int) -> int:
    """The most codewords, by Hamming's bound.

    >>> sphere_packing(2, 8, 3)
    28
    """
    return int(q**n) // ball_size(q, n, (d - 1) // 2)


def gilbert(q: int, n: int, d: int) -> int:
    """Some code has this many codewords.

    >>> gilbert(2, 7, 3)
    5
    """
    return -(-int(q**n) // ball_size(q, n, d - 1))


def varshamov(q: int, n: int, d: int) -> int:
    """Some linear code has this dimension: the greatest k with V(n - 1, d - 2) < q^(n - k).

    >>> varshamov(2, 7, 3)
    4
    """
    ball = ball_size(q, n - 1, d - 2)
    redundancy = 0
    while q**redundancy <= ball:
        redundancy += 1
    return n - redundancy
