"""A generator polynomial, built up from its roots."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import mul

from engine.codes.bch import BCHCode
from engine.poly import Poly
from questions.display.blocks import Block, Table
from questions.display.products import root_product_working
from questions.writing import Writer

_MOST_PRODUCTS = 16
_MOST_EXPANSIONS = 4


def factors_working(code: BCHCode, root: str, tex: Writer) -> Iterator[Block]:
    if code.base == code.field.q:
        yield f"Each root ${root}^j$ gives one factor $x - {root}^j$."
        return
    yield (
        f"A root brings its conjugates with it: multiply the exponent by {code.base} modulo "
        f"{code.root.order} "
        f"until it recurs. The product of $x - {root}^j$ over each class is a minimal polynomial."
    )
    rows = [
        [f"${root}^{{{coset[0]}}}$", f"${tex(coset)}$", f"${tex(polynomial)}$"]
        for coset, polynomial in zip(code.cosets, code.minimal_polynomials, strict=True)
    ]
    yield Table(["Root", "Exponents $j$ of its conjugates", "Minimal polynomial"], rows)
    for coset in code.cosets if len(code.cosets) <= _MOST_EXPANSIONS else ():
        if code.base == code.field.p and code.field.m > 1 and code.root ** coset[0] is code.field.root:
            yield f"The minimal polynomial of ${tex.notation.symbol}$ is the field's modulus."
        elif len(coset) > 1:
            yield f"Now the minimal polynomial of ${tex.power(root, coset[0])}$."
            yield from root_product_working([code.root**exponent for exponent in coset], tex)


def product_working(factors: Sequence[Poly], tex: Writer) -> Iterator[Block]:
    products = list(accumulate(factors, mul))
    if 1 < len(factors) <= _MOST_PRODUCTS:
        yield "Multiply the factors, one at a time:"
        rows = [
            [f"${tex(factor)}$", f"${tex(product)}$"]
            for factor, product in zip(factors, products, strict=True)
        ]
        yield Table(["Factor", "Product so far"], rows, highlighted=[len(rows) - 1])
    else:
        yield (
            f"The generator is {'the one factor' if len(factors) == 1 else 'their product'}, "
            f"${tex(products[-1])}$."
        )
