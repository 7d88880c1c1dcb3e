"""The gradebook's rows as each program wants them."""

from collections.abc import Iterable, Iterator

from grader.assignments.services.grades import rounded
from grader.core import spreadsheets
from grader.gradebook.book import Book, Row


def plain(book: Book, rows: Iterable[Row]) -> Iterator[spreadsheets.Row]:
    titles = (
        f"{title} (out of {column.out_of:g})"
        for title, column in zip(_titles(book), book.columns, strict=True)
    )
    yield ["Name", "Email", "Student ID", "Section", *titles, "Total", "Out of", "Percent"]
    for row in rows:
        who = row.student
        points = (cell.points for cell in row.cells)
        yield [
            who.name,
            who.contact,
            who.student_id,
            who.section,
            *points,
            row.points,
            row.out_of,
            row.percent,
        ]


def canvas(book: Book, rows: Iterable[Row]) -> Iterator[spreadsheets.Row]:
    """Canvas needs these columns in this order. "ID" is its own number, so it matches on the SIS ones."""
    yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *_titles(book)]
    yield ["Points Possible", None, None, None, None, *(column.out_of for column in book.columns)]
    for row in rows:
        who = row.student
        yield [who.name, None, who.student_id, who.contact, who.section, *_out_of_the_column(row)]


def moodle(book: Book, rows: Iterable[Row]) -> Iterator[spreadsheets.Row]:
    yield ["Email address", "ID number", "Full name", *_titles(book)]
    for row in rows:
        yield [row.student.contact, row.student.student_id, row.student.name, *_out_of_the_column(row)]


def _out_of_the_column(row: Row) -> Iterator[float | None]:
    """An LMS has one maximum for the class. A student who drew a dropped question keeps their share of it."""
    for cell in row.cells:
        if cell.points is None or not cell.out_of:
            yield None
        else:
            yield rounded(cell.points * cell.column.out_of / cell.out_of)


def _titles(book: Book) -> list[str]:
    """Canvas finds a column by its heading, so no two may be the same."""
    titles: list[str] = []
    for column in book.columns:
        title, number = column.assignment.title, 1
        while title in titles:
            number += 1
            title = f"{column.assignment.title} no. {number}"
        titles.append(title)
    return titles
