"""Factoring x^n - 1, as on a blackboard."""

from collections import Counter
from collections.abc import Iterable, Iterator

from engine.cyclotomic import coset_splits, cyclotomic_factors
from engine.factoring import cyclic_factors
from engine.field import Field
from engine.poly import Poly
from questions.answers import AFactorisation
from questions.display.blocks import Block, Table
from questions.writing import Writer


def product_latex(factors: Iterable[Poly], tex: Writer) -> str:
    listed = list(factors)
    return AFactorisation(listed[0].field).write(listed, tex) if listed else "1"


def repetition_sentence(field: Field, n: int, times: int, tex: Writer) -> str:
    return (
        f"In characteristic {field.p}, $x^{{{n}}} - 1 = ({tex.power('x', n // times)} - 1)^{{{times}}}$. "
        f"So factor the bracket, and take each factor {times} times."
    )


def factoring_working(field: Field, n: int, tex: Writer) -> Iterator[Block]:
    factors = cyclic_factors(field, n)
    times = max(factors.values())
    if times > 1:
        yield repetition_sentence(field, n, times, tex)
    groups = cyclotomic_factors(field, n // times)
    yield (
        rf"Group the roots by their order $d$, which divides {n // times}. Those of order $d$ belong to "
        r"the cyclotomic polynomial $\Phi_d$, which is $x^d - 1$ divided by $\Phi_e$ for each smaller "
        r"divisor $e$ of $d$. Its irreducible factors all have degree $m$, the least with "
        rf"${field.q}^m \equiv 1 \pmod{{d}}$."
    )
    rows = [
        [str(order), f"${tex(Poly.product(field, group))}$", str(group[0].degree), str(len(group))]
        for order, group in groups.items()
    ]
    yield Table(["$d$", r"$\Phi_d$", "$m$", "Number of factors"], rows)
    for order, group in groups.items():
        if len(group) > 1:
            yield from _splitting(order, group, tex)
    yield f"So $x^{{{n}}} - 1 = {product_latex(Counter(factors).elements(), tex)}$."


def _splitting(order: int, factors: list[Poly], tex: Writer) -> Iterator[Block]:
    if factors[0].degree == 1:
        roots = sorted(-factor.coefficient(0) for factor in factors)
        yield rf"The roots of $\Phi_{{{order}}}$ are the elements of order {order}: ${tex(roots)}$."
        return
    yield (
        rf"To split $\Phi_{{{order}}}$, sum $x^i$ over a cyclotomic coset modulo {order}. The sum $s$ has "
        rf"$s^{{{factors[0].field.q}}} \equiv s$, so it is a constant $c$ modulo each irreducible factor. "
        r"Euclid's algorithm separates them:"
    )
    rows = [
        [f"${tex(each)}$" if each is not None else "" for each in (*shown, value, part)]
        for split in coset_splits(factors, order)
        for index, (value, part) in enumerate(split.parts.items())
        for shown in [(None, None) if index else (split.piece, split.coset_sum)]
    ]
    yield Table(["$f$", "$s$", "$c$", r"$\gcd(f, s - c)$"], rows)
