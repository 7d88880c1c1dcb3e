"""Bounds."""

from collections.abc import Iterator

from engine import bounds
from questions.composed.budget import charge
from questions.composed.function import function
from questions.composed.functions.checks import require_between
from questions.composed.values import NONE_EXISTS, NoneExists
from questions.display.blocks import Block
from questions.display.weights import ball_working
from questions.limits import MAX_FIELD_SIZE
from questions.writing import Writer


def _check(q: int, n: int, d: int, least: int = 1) -> None:
    require_between("q", q, 2, MAX_FIELD_SIZE)
    require_between("n", n, 0)
    if d < least:
        raise ValueError(f"The distance must be at least {least}.")
    charge(30 + min(n, d) * (10 + n))


@function(hint="For each distance i, choose i places and a wrong symbol for each.")
def ball_size(q: int, n: int, t: int) -> int:
    """How many words of length n over q symbols lie within distance t of a given one.

    Example:
        ball_size(2, 23, 3) == 2^11
    """
    _check(q, n, t, least=0)
    return bounds.ball_size(q, n, t)


@ball_size.working
def _spheres(tex: Writer, result: int, q: int, n: int, t: int) -> Iterator[Block]:
    if min(n, t) <= 12:
        yield from ball_working(q, n, t)


@function(hint="Divide the size of the space by the size of a ball of radius t.")
def hamming_bound(q: int, n: int, d: int) -> int:
    """The most codewords that sphere packing allows at distance d.

    Example:
        hamming_bound(2, 8, 3) == 28
    """
    _check(q, n, d)
    return bounds.sphere_packing(q, n, d)


@hamming_bound.working
def _packed(tex: Writer, result: int, q: int, n: int, d: int) -> Iterator[Block]:
    t = (d - 1) // 2
    yield f"At distance {d}, the balls of radius {t} around the codewords do not meet."
    yield from _spheres(tex, 0, q, n, t)
    yield (
        rf"So there are at most $\lfloor {q}^{{{n}}} / {bounds.ball_size(q, n, t)} \rfloor = {result}$"
        " codewords."
    )


@function(hint="Delete d − 1 places. The codewords are still different.")
def singleton_bound(q: int, n: int, d: int) -> int:
    """The most codewords that Singleton's bound allows: q^(n − d + 1).

    Example:
        singleton_bound(2, 7, 3) == 32
    """
    _check(q, n, d)
    return max(1, bounds.singleton(q, n, min(d, n + 1)))


@singleton_bound.working
def _punctured(tex: Writer, result: int, q: int, n: int, d: int) -> Iterator[Block]:
    yield (
        f"With {d - 1} of the {n} places deleted, the codewords are still different. So there are at most"
        f" ${q}^{{{max(0, n - d + 1)}}}$."
    )


@function(hint="Count the sum of the distances between all pairs in two ways.")
def plotkin_bound(q: int, n: int, d: int) -> int | NoneExists:
    """The most codewords that Plotkin's bound allows, or none_exists unless d > (1 − 1/q)n.

    Example:
        plotkin_bound(2, 7, 4) == 8
    """
    _check(q, n, d)
    return bounds.plotkin(q, n, d) or NONE_EXISTS


@function(hint="Add d, d/q, d/q² and so on for k terms, each rounded up.")
def griesmer_bound(q: int, k: int, d: int) -> int:
    """The least length that Griesmer's bound allows for a linear code.

    Example:
        griesmer_bound(2, 4, 3) == 7
    """
    _check(q, k, d)
    charge(k * k)
    return sum(bounds.griesmer_terms(q, k, d))


@griesmer_bound.working
def _terms(tex: Writer, result: int, q: int, k: int, d: int) -> Iterator[Block]:
    terms = " + ".join(map(str, bounds.griesmer_terms(q, k, d)))
    yield rf"Add $\lceil {d} / {q}^i \rceil$ for $i$ below {k}: ${terms} = {result}$."


@function(hint="Divide the size of the space by the size of a ball of radius d − 1.")
def gilbert_bound(q: int, n: int, d: int) -> int:
    """A number of codewords that some code of distance d reaches.

    Example:
        gilbert_bound(2, 7, 3) == 5
    """
    _check(q, n, d)
    return bounds.gilbert(q, n, d)


@gilbert_bound.working
def _covered(tex: Writer, result: int, q: int, n: int, d: int) -> Iterator[Block]:
    yield f"If no word can be added to a code, the balls of radius {d - 1} around its words cover the space."
    yield from _spheres(tex, 0, q, n, d - 1)
    ball = bounds.ball_size(q, n, d - 1)
    yield rf"So it has at least $\lceil {q}^{{{n}}} / {ball} \rceil = {result}$ words."


@function(hint="Compare a ball of radius d − 2 in length n − 1 with q^(n − k).")
def varshamov_bound(q: int, n: int, d: int) -> int:
    """A dimension that some linear code of distance d reaches, by Varshamov's bound.

    Example:
        varshamov_bound(2, 7, 3) == 4
    """
    _check(q, n, d)
    require_between("The distance", d, 1, n)
    charge(n * n)
    return bounds.varshamov(q, n, d)
