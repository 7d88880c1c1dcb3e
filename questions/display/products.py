"""Multiplying polynomials, as on a blackboard."""

from collections.abc import Iterator, Sequence

from engine.conjugates import conjugates
from engine.field import Element
from engine.fields import GF
from engine.poly import Poly
from questions.display.blocks import Block, Table
from questions.display.division import WIDEST_BOARD, board_cells
from questions.writing import Writer


def multiplication_working(terms: Poly, other: Poly, tex: Writer) -> Iterator[Block]:
    """One row for each term of the first polynomial, with like powers in one column."""
    product = terms * other
    if product and product.degree <= WIDEST_BOARD:
        monomials = (Poly.monomial(terms.field, i, a) for i, a in enumerate(terms.coefficients) if a)
        rows = [
            [f"times ${tex(term)}$", *board_cells(term * other, product.degree, tex)]
            for term in reversed(list(monomials))
        ]
        yield f"Multiply ${tex(other)}$ by each term of ${tex(terms)}$, and add the columns:"
        total = ["sum", *board_cells(product, product.degree, tex)]
        yield Table([], [*rows, total], "board", ruled=[len(rows)], highlighted=[len(rows)])
    else:
        yield f"$({tex(terms)})({tex(other)}) = {tex(product)}$."


def conjugates_working(element: Element, size: int, tex: Writer) -> Iterator[Block]:
    chain = r" \to ".join(map(tex, (*conjugates(element, size), element)))
    action = "Square" if size == 2 else f"Raise to the power {size}"
    yield f"{action} again and again, until the element returns: ${chain}$."


def root_product_working(roots: Sequence[Element], tex: Writer) -> Iterator[Block]:
    field = roots[0].field
    rows = [
        [f"${tex(root)}$", f"${tex(Poly.from_roots(field, roots[: index + 1]))}$"]
        for index, root in enumerate(roots)
    ]
    yield "Multiply in one factor $x - c$ for each conjugate $c$:"
    yield Table(["$c$", "Product so far"], rows, highlighted=[len(rows) - 1])
    product = Poly.from_roots(field, roots)
    if max(product.coefficients) < field.p and (plain := tex(product.over(GF(field.p)))) != tex(product):
        yield f"These coefficients lie in the prime field, so the product is ${plain}$."
