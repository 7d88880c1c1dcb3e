"""Long division and Euclid's algorithm, as on a blackboard."""

from collections.abc import Iterator, Sequence

from engine.division import EuclidRow, LongDivision, long_division
from engine.poly import Poly
from questions.display.blocks import Block, Table
from questions.writing import Writer

WIDEST_BOARD = 24
_MOST_ROWS = 40


def division_working(dividend: Poly, divisor: Poly, tex: Writer, letter: str = "x") -> Iterator[Block]:
    division = long_division(dividend, divisor)
    quotient, remainder = tex(division.quotient, letter), tex(division.remainder, letter)
    if not division.rows:
        yield f"${remainder}$ has lower degree than ${tex(divisor, letter)}$, so it is its own remainder."
        return
    yield f"Divide by ${tex(divisor, letter)}$, subtracting one multiple of it at a time:"
    yield (_board if dividend.degree <= WIDEST_BOARD else _listing)(division, tex, letter)
    yield f"The quotient is ${quotient}$ and the remainder is ${remainder}$."


def first_subtraction(dividend: Poly, divisor: Poly, tex: Writer) -> str:
    """The first line of a long division, without its result."""
    if dividend.degree < divisor.degree:
        return f"Compare the degrees of ${tex(dividend)}$ and ${tex(divisor)}$."
    top = Poly.monomial(dividend.field, dividend.degree, dividend.leading.value)
    return f"In ${tex(dividend)}$, cancel ${tex(top)}$ by subtracting a multiple of ${tex(divisor)}$."


def euclid_table(a: Poly, b: Poly, rows: Sequence[EuclidRow], tex: Writer, letter: str = "x") -> Table:
    start = [["", f"${tex(a, letter)}$", "$0$"], ["", f"${tex(b, letter)}$", "$1$"]]
    steps = [
        [f"${tex(each, letter)}$" for each in (row.quotient, row.remainder, row.cofactor)] for row in rows
    ]
    numbered = [[f"${index}$", *row] for index, row in enumerate(start + steps, start=-1)]
    header = ["$i$", "Quotient $q_i$", "Remainder $r_i$", "$t_i = t_{i-2} - q_i t_{i-1}$"]
    return Table(header, numbered, highlighted=[len(numbered) - 1])


def board_cells(polynomial: Poly, top: int, tex: Writer, letter: str = "x") -> list[str]:
    """A cell for each power from the top one down, so that like powers stand in one column."""
    row = []
    for degree in reversed(range(top + 1)):
        term = Poly.monomial(polynomial.field, degree, polynomial.coefficient(degree).value)
        sign = "{}+" if degree < polynomial.degree else ""
        row.append(f"${sign}{tex(term, letter)}$" if term or not (degree or polynomial) else "")
    return row


def _board(division: LongDivision, tex: Writer, letter: str) -> Table:
    top = division.dividend.degree
    rows = [["", *board_cells(division.dividend, top, tex, letter)]]
    for row in division.rows:
        rows += [
            [
                rf"${tex(row.term, letter)} \times{{}}$ divisor",
                *board_cells(row.subtracted, top, tex, letter),
            ],
            ["", *board_cells(row.left, top, tex, letter)],
        ]
    return Table([], rows, "board", ruled=range(2, len(rows), 2), highlighted=[len(rows) - 1])


def _listing(division: LongDivision, tex: Writer, letter: str) -> Table:
    rows = [
        [f"${tex(row.term, letter)}$", f"${tex(row.left, letter)}$"] for row in division.rows[:_MOST_ROWS]
    ]
    if len(division.rows) > _MOST_ROWS:
        rows[-1] = ["and so on, to", f"${tex(division.remainder, letter)}$"]
    return Table(["Multiple of the divisor", "What is left"], rows, highlighted=[len(rows) - 1])
