"""Finding the roster in a file, and guessing what its columns hold."""

import re
from dataclasses import dataclass, field, replace
from itertools import islice

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from grader.courses.roster import tables
from grader.courses.roster.headings import fields_in, meanings_of
from grader.courses.roster.tables import Table

MOST_TITLE_ROWS = 50
LISTED_ADDRESS = re.compile(
    r'(?:(?:"([^"\n]{0,200})"|([^<>@;\t\n]{0,200})) {0,50}<([^<>\s]+)>|([^<>@;,"\s]+@[^<>@;,"\s]+))[\s;,]*'
)


@dataclass
class Layout:
    """A roster's rows and what each column holds, which the instructor may correct."""

    body: Table
    meanings: list[str]
    headings: list[str] = field(default_factory=list)
    first_row: int = 1  # The number of the row of headings, if there is one.
    notes: list[str] = field(default_factory=list)

    def with_meanings(self, chosen: dict[int, str]) -> "Layout":
        """The same rows, with some columns, counted from 0, read in another way."""
        meanings = [chosen.get(column, meaning) for column, meaning in enumerate(self.meanings)]
        if meanings == self.meanings:
            return self
        return replace(self, meanings=meanings, notes=[])  # The notes were on what had been guessed.


def layout_of_file(data: bytes, encoding: str = "") -> Layout:
    contents = tables.open_file(data, encoding)
    if contents.sheets is not None:
        return _layout(_only_roster(contents.sheets))
    layout = layout_of_text(contents.text)
    if guess := contents.guessed_encoding:
        layout.notes.insert(
            0, f"The file does not name its encoding, and was read as {guess}. Check the names."
        )
    return layout


def layout_of_text(text: str) -> Layout:
    text = tables.plain_text(text)
    return _layout(_address_list(text) or _unpacked(max(tables.from_text(text), key=_likelihood)))


def is_email(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return True


def _unpacked(table: Table) -> Table:
    return max([table, *tables.unpacked(table)], key=_likelihood)


def _address_list(text: str) -> Table | None:
    """Addresses as a mail program gives them: `Name <address>; address`, on one line or many."""
    table: Table = {}
    text, position = text.strip("\ufeff;, \t\r\n"), 0
    while position < len(text):
        found = LISTED_ADDRESS.match(text, position)
        if not found or len(table) > tables.MOST_ROWS:
            return None
        table[len(table) + 1] = [tables.clean(found[3] or found[4]), tables.clean(found[1] or found[2] or "")]
        position = found.end()
    return {0: ["email", "name"], **table} if table else None


def _only_roster(sheets: dict[str, Table]) -> Table:
    sheets = {name: _unpacked(table) for name, table in sheets.items()}
    rosters = {name: table for name, table in sheets.items() if _likelihood(table)[1]}
    if len(rosters) > 1:
        names = " and ".join(f"“{name}”" for name in rosters)
        raise ValidationError(
            f"The sheets {names} each hold email addresses. Keep one, or import them in turn."
        )
    return next(iter((rosters or sheets).values()), {})


def _likelihood(table: Table) -> tuple[int, int]:
    """The right separator gives the most headings, and the most cells that are just an address."""
    most_headings = addresses = 0
    for row in islice(table.values(), MOST_TITLE_ROWS):
        most_headings = max(most_headings, len(fields_in(row)))
        addresses += sum(is_email(cell) for cell in row if "@" in cell)
    return most_headings, addresses


def _layout(table: Table) -> Layout:
    if not table:
        raise ValidationError("There is nothing to import.")
    start = _row_of_headings(table)
    if start is None:
        return Layout(table, _meanings_without_headings(table), first_row=min(table))
    body = {number: row for number, row in table.items() if number > start}
    meanings, notes = meanings_of(table[start], list(body.values()))
    if "email" not in meanings:
        # Under a heading that we do not know, the only column of addresses will do.
        found = _columns_with_addresses(body)
        if len(found) == 1 and min(found) < len(meanings):
            meanings[found.pop()] = "email"
    return Layout(body, meanings, table[start], start, notes)


def _row_of_headings(table: Table) -> int | None:
    """Any rows above it are a title."""
    fields = {number: fields_in(table[number]) for number in islice(table, MOST_TITLE_ROWS)}
    candidates = [number for number in fields if "email" in fields[number]]
    if not candidates:
        for number in fields:
            if "@" in "".join(table[number]):
                break
            if fields[number]:
                candidates.append(number)
    return max(candidates, key=lambda number: len(fields[number]), default=None)


def _columns_with_addresses(body: Table) -> set[int]:
    found: set[int] = set()
    for row in body.values():
        found.update(column for column, cell in enumerate(row) if "@" in cell)
    return found


def _meanings_without_headings(table: Table) -> list[str]:
    """An address beside a name is plain enough. Anything more could be an ID, a section or a surname."""
    row = next(iter(table.values()))
    meanings = [""] * max(map(len, table.values()))
    filled = [column for column, cell in enumerate(row) if cell]
    emails = [column for column in filled if is_email(row[column])]
    names = [column for column in filled if not re.search(r"[\d@]", row[column])]
    is_uniform = not any(any(other[len(row) :]) for other in table.values())
    if is_uniform and len(emails) == 1 and len(names) == len(filled) - 1 <= 1:
        for meaning, column in zip(("email", "name"), emails + names, strict=False):
            meanings[column] = meaning
    return meanings
