"""Syndromes, the search for roots, Forney's formula and the correction, as on a blackboard."""

from collections.abc import Iterator, Sequence

from engine.codes.vandermonde import VandermondeCode
from engine.decoders.algebraic import Decoding
from engine.decoders.key_equation import forney, root_search, roots_in
from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.display.blocks import Block, Table
from questions.display.letters import Letters
from questions.writing import Writer, element_style

_LONGEST_BOARD = 32


def cell(value: object, tex: Writer) -> str:
    return f"${tex(value, tex.notation.variable_letter)}$"


def listed(terms: list[str], most: int = 4) -> str:
    return r",\ ".join(terms if len(terms) <= most else [*terms[:2], r"\ldots", terms[-1]])


def summed(terms: list[str]) -> str:
    return " + ".join(terms if len(terms) <= 3 else [*terms[:2], r"\cdots", terms[-1]])


def word_display(name: str, word: Word, tex: Writer, erasures: Sequence[int] = ()) -> Block:
    """A long word is broken into lines. An erased zero is shown as a question mark."""
    symbols = ["?" if i in erasures and not each else tex(each) for i, each in enumerate(word)]
    symbols = symbols[::-1] if tex.notation.reverses_words else symbols
    if word.field.q == 2 and not erasures:
        size = 5 if len(word) % 5 == 0 else 4 if len(word) % 4 == 0 or len(word) > 10 else len(word)
        groups = ["".join(symbols[start : start + size]) for start in range(0, len(word), size)]
        return f"${name} = " + "$ $".join(groups) + "$"
    return f"${name} = (" + ",$ $".join(symbols) + ")$"


def check_matrix_formula(code: VandermondeCode, exponents: Sequence[int], tex: Writer) -> Block:
    if code.n > _LONGEST_BOARD:
        return rf"$$H = ({Letters(tex.notation).place}^j), \quad j \in \{{{tex(list(exponents))}\}}$$"
    rows = (code.check_matrix.rows[j - code.first] for j in exponents)
    name = "H^T" if tex.notation.transposes_check else "H"
    return f"$${name} = {tex(Matrix.of(code.field, rows))}$$"


def syndrome_working(code: VandermondeCode, word: Word, asked: Sequence[int], tex: Writer) -> Iterator[Block]:
    field, syndromes = code.field, code.syndromes(word)
    is_cyclic = tex.notation.polynomial_words
    if is_cyclic and code.base > 2 and 2 * word.weight > code.n:
        yield (
            "Use Horner's scheme at each root: multiply the running total by it, and add "
            "the next coefficient. Start from the highest degree."
        )
        yield horner_table(word.symbols, [code.locators[1] ** j for j in asked], tex)
    else:
        yield (
            "Each non-zero symbol adds one term, its value times "
            f"${Letters(tex.notation).place}^j$, to $S_j$."
        )
        yield _terms_table(code, word, asked, tex)
    results = [
        f"$S_{{{j}}} = {'' if j in asked else f'S_{{{j // 2}}}^2 = '}{tex(field(value))}$"
        for j, value in zip(code.exponents, syndromes.symbols, strict=True)
    ]
    yield f"So {', '.join(results)}."


def horner_table(coefficients: Sequence[int], points: Sequence[Element], tex: Writer) -> Table:
    """A column of running totals for each point, from the top coefficient down to the values."""
    field = points[0].field
    columns = [coefficients[::-1], *(field.horner(coefficients, point.value) for point in points)]
    rows = [[cell(field(value), tex) for value in row] for row in zip(*columns, strict=True)]
    header = ["Coefficient", *(f"At ${tex(point)}$" for point in points)]
    return _ending_in_totals(header, rows)


def horner_cells(polynomial: Poly, point: Element, tex: Writer) -> list[str]:
    """The point, the value, and last the running totals, which a narrow screen may cut off."""
    *totals, value = map(point.field, point.field.horner(polynomial.coefficients or (0,), point.value))
    return [
        cell(point, tex),
        cell(value, tex),
        f"${listed(list(map(tex, totals)), 8)}$" if totals else "",
    ]


def _terms_table(code: VandermondeCode, word: Word, asked: Sequence[int], tex: Writer) -> Table:
    field, first = code.field, tex.notation.first_position
    rows = [
        [f"${i + first}$", *(_addend(field(word.symbols[i]) * code.locators[i] ** j, tex) for j in asked)]
        for i in word.support
    ]
    syndromes = code.syndromes(word)
    rows.append(["Sum", *(_addend(syndromes[j - code.first], tex) for j in asked)])
    return _ending_in_totals(["Position", *(f"Term of $S_{{{j}}}$" for j in asked)], rows)


def _ending_in_totals(header: list[str], rows: list[list[str]]) -> Table:
    if len(rows) > _LONGEST_BOARD:
        rows = [*rows[:8], ["⋮"] * len(header), *rows[-3:]]
    return Table(header, rows, highlighted=[len(rows) - 1])


def _addend(element: Element, tex: Writer) -> str:
    """Powers cannot be added by eye, so each is shown with its polynomial."""
    field = element.field
    if element and element_style(field, tex.notation) == "power" and element.log >= field.m:
        return f"${tex(element)} = {tex.element(element, 'polynomial')}$"
    return cell(element, tex)


def root_working(code: VandermondeCode, locator: Poly, tex: Writer) -> Iterator[Block]:
    """The locator is the product of (1 - Xz), and is shown as the course defines it."""
    if locator.degree < 1:
        yield "The locator is a constant, so it has no roots."
        return
    field, first, roots = code.field, tex.notation.first_position, roots_in(root_search(code, locator))
    letters = Letters(tex.notation)
    if letters.is_direct:
        shown, point, points = locator.reciprocal(), letters.place, code.locators.symbols
    else:
        shown, point, points = locator, f"{letters.place}^{{-1}}", tuple(code.inverse_locators)
    if locator.degree == 1 and roots:
        yield (
            f"The one root of ${tex(shown, letters.variable)}$ is ${point} = "
            f"{tex(field(points[roots[0]]))}$, "
            f"which belongs to position {roots[0] + first}."
        )
        return
    tried = range(code.n) if code.n <= _LONGEST_BOARD // 2 else roots
    rows = [[f"${i + first}$", *horner_cells(shown, field(points[i]), tex)] for i in tried]
    only = "" if len(tried) == code.n else " Only the roots are shown."
    yield (
        f"Evaluate ${letters.locator_of()} = {tex(shown, letters.variable)}$ at ${point}$ for each position, "
        f"by Horner's scheme.{only}"
    )
    if rows:
        header = ["Position", f"${point}$", f"${letters.locator_of(point)}$", "Running totals"]
        yield Table(header, rows, highlighted=[row for row, i in enumerate(tried) if i in roots])
    places = ", ".join(str(i + first) for i in roots)
    yield (
        f"It vanishes at position{'s' * (len(roots) > 1)} {places}."
        if roots
        else "It vanishes at no position."
    )


def failure_working(code: VandermondeCode, decoding: Decoding, tex: Writer) -> Iterator[Block]:
    if decoding.locator is None:
        reason = "There is no locator"
    elif 2 * decoding.attempt.count > len(decoding.modified):
        reason = "That is more errors than the code can correct"
    else:
        yield from root_working(code, decoding.locator, tex)
        reason = "The locator has too few roots among the positions"
        if len(decoding.values) == len(decoding.positions) == decoding.locator.degree:
            reason = "No error of the code's symbols in those positions gives all the syndromes"
    yield f"{reason}. No codeword is near enough, and the word is undecodable."


def forney_working(
    code: VandermondeCode, locator: Poly, evaluator: Poly, positions: Sequence[int], tex: Writer
) -> Iterator[Block]:
    if not positions:
        yield "There are no errors, and so no values."
        return
    letters = Letters(tex.notation)
    z, root = letters.variable, f"{letters.place}^{{-1}}"
    yield (
        f"With ${letters.inverse_of()} = {tex(locator, z)}$ and ${letters.evaluator_of()} = "
        f"{tex(evaluator, z)}$, "
        f"the derivative is ${letters.slope_of()} = {tex(locator.derivative(), z)}$. Forney's formula gives "
        "each value:"
    )
    yield f"$$Y = {forney_formula(code, tex)}$$"
    rows = []
    for row in forney(code, locator, evaluator, positions):
        cells = [cell(each, tex) for each in (row.value, row.root, row.evaluated, row.slope)]
        rows.append([f"${row.position + tex.notation.first_position}$", *cells])
    header = [
        "Position",
        "$Y$",
        f"${root}$",
        f"${letters.evaluator_of(root)}$",
        f"${letters.slope_of(root)}$",
    ]
    yield Table(header, rows)


def forney_formula(code: VandermondeCode, tex: Writer) -> str:
    letters = Letters(tex.notation)
    root = f"{letters.place}^{{-1}}"
    power = "" if code.first == 1 else tex.power(letters.place, 1 - code.first)
    sign = "-" if code.field.p > 2 else ""
    return rf"{sign}{power}\frac{{{letters.evaluator_of(root)}}}{{{letters.slope_of(root)}}}"


def correction_working(received: Word, codeword: Word, tex: Writer) -> Iterator[Block]:
    error, first = received - codeword, tex.notation.first_position
    if not error.weight:
        yield "The received word is already a codeword."
        return
    places, letter = error.support, tex.notation.received_letter
    action = "Flip each bit that is in error" if error.field.q == 2 else "Subtract each error"
    yield f"{action}. The other positions stay as they are."
    rows = [[f"${i + first}$", *(cell(word[i], tex) for word in (received, error, codeword))] for i in places]
    yield Table(["Position", f"${letter}$", "$e$", f"$c = {letter} - e$"], rows)
