"""Factoring x^n - 1 from each cyclotomic coset to its minimal polynomial."""

from collections import Counter
from collections.abc import Iterator
from math import gcd

from engine.conjugates import cyclotomic_cosets, embedding, minimal_polynomial
from engine.factoring import cyclic_factors
from engine.field import Element, Field
from engine.poly import Poly
from questions.answers.elements import root_notation
from questions.display.blocks import Block, Table
from questions.display.factoring import product_latex, repetition_sentence
from questions.display.powers import field_phrase, power_table
from questions.writing import Writer

_MOST_EXPANSIONS = 4


def roots_wording(field: Field, root: Element, tex: Writer) -> Iterator[Block]:
    """Where the roots of unity lie. `root` has the greatest order among them."""
    root_tex, extension, name = _root_tex(field, root, tex), root.field, _name(field, root, tex)
    if name != root_tex(root):
        name += f" = {root_tex(root)}"
    yield (
        f"The roots of $x^{{{root.order}}} - 1$ are the powers of ${name}$ "
        f"in {field_phrase(extension, root_tex)}."
    )
    # The table beside the question is then that of the smaller field.
    if field.m > 1 and extension is not field:
        yield f"There ${tex.notation.symbol} = {root_tex(embedding(field, extension).lift(field.root))}$."
        yield power_table(extension.primitive, root_tex)


def cosets_working(field: Field, n: int, root: Element, tex: Writer) -> Iterator[Block]:
    order, name = root.order, _name(field, root, tex)
    if order < n:
        yield repetition_sentence(field, n, n // order, tex)
    yield (
        f"Each cyclotomic coset modulo {order} gives one irreducible factor: the minimal polynomial of "
        f"${name}^s$, which is the product of $x - {name}^j$ over the coset of $s$."
    )
    cosets = cyclotomic_cosets(field.q, order)
    rows = [
        [f"${tex.braced(tex(coset))}$", f"${tex(minimal_polynomial(root ** coset[0], field))}$"]
        for coset in cosets
    ]
    yield Table(["Coset", "Minimal polynomial"], rows)
    for coset in [coset for coset in cosets if len(coset) > 1][:_MOST_EXPANSIONS]:
        yield from _one_coset(field, root, coset, tex)
    factors = Counter(cyclic_factors(field, n)).elements()
    yield f"So $x^{{{n}}} - 1 = {product_latex(factors, tex)}$."


def _one_coset(field: Field, root: Element, coset: tuple[int, ...], tex: Writer) -> Iterator[Block]:
    root_tex, first = _root_tex(field, root, tex), root ** coset[0]
    start = f"For the coset of {coset[0]}"
    factor = tex(minimal_polynomial(first, field))
    if len(coset) == sum(gcd(j, first.order) == 1 for j in range(first.order)):
        yield (
            f"{start}, no multiplying is needed: it gives every root of order {first.order}. Divide "
            f"$x^{{{first.order}}} - 1$ by its factors whose roots have a smaller order, which leaves "
            f"${factor}$."
        )
        return
    yield f"{start}, multiply in one root at a time:"
    roots = [root**j for j in coset]
    rows = []
    for count, each in enumerate(roots, start=1):
        rows.append([f"${root_tex(each)}$", f"${root_tex(Poly.from_roots(root.field, roots[:count]))}$"])
    yield Table(["Root", "Product so far"], rows, highlighted=[len(rows) - 1])
    if rows[-1][1] != f"${factor}$":
        yield f"These coefficients lie in ${tex(field)}$, where the product is ${factor}$."


def _root_tex(field: Field, root: Element, tex: Writer) -> Writer:
    return Writer(root_notation(field, root.field, tex.notation), is_latex=True)


def _name(field: Field, root: Element, tex: Writer) -> str:
    if root.field.m > 1 and root is root.field.root:
        return _root_tex(field, root, tex).notation.symbol
    return "η" if tex.notation.symbol == "ξ" else "ξ"
