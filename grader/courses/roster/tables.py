"""From a file as someone saved it to rows of clean cells."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from django.core.exceptions import ValidationError

from grader.courses.roster import workbooks
from grader.courses.roster.encodings import decode

MOST_BYTES = 4 * 1024 * 1024
MOST_ROWS = 20_000
MOST_COLUMNS = 500
MOST_LINES = 10 * MOST_ROWS
MOST_CELLS = 2_000_000
MOST_FILLED_CELLS = 300_000
MOST_LETTERS = 2 * MOST_BYTES
SEPARATORS = "\t;,|"

# Rows by their number in the file. Empty ones are left out.
Table = dict[int, list[str]]


@dataclass
class Contents:
    """Either a workbook's visible sheets by name, or text."""

    sheets: dict[str, Table] | None = None
    text: str = ""
    guessed_encoding: str = ""


@dataclass
class Allowance:
    """What a file may still expand to. A workbook can use one long text in every cell, and skip columns."""

    cells: int = MOST_CELLS
    filled_cells: int = MOST_FILLED_CELLS
    letters: int = MOST_LETTERS

    def spend(self, row: list[str]) -> None:
        self.cells -= max(len(row), MOST_CELLS // MOST_LINES)
        self.filled_cells -= len(row) - row.count("")
        self.letters -= sum(map(len, row))
        if self.cells < 0:
            raise _too_large(f"{MOST_CELLS:,} cells or {MOST_LINES:,} rows, counting empty ones")
        if self.filled_cells < 0:
            raise _too_large(f"{MOST_FILLED_CELLS:,} filled cells")
        if self.letters < 0:
            raise _too_large(f"{MOST_LETTERS:,} characters")


def tables_in(data: bytes, encoding: str = "") -> list[Table]:
    """Every way to read a file, for the caller to choose from: each sheet, and each separator."""
    contents = open_file(data, encoding)
    found = from_text(contents.text) if contents.sheets is None else contents.sheets.values()
    tables = []
    for table in found:
        tables += [table, *unpacked(table)]
    return tables


def open_file(data: bytes, encoding: str = "") -> Contents:
    if len(data) > MOST_BYTES:
        raise ValidationError("The file is larger than 4 MB. Remove the columns that are not needed.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValidationError("This is an old or password-protected workbook. Save it as xlsx or CSV.")
    if re.match(rb"%PDF|(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)", data, re.I):
        raise ValidationError("This is a web page or a PDF. Open it, copy its table, and paste the rows.")
    if data.startswith(b"PK\x03\x04"):
        allowance = Allowance()
        return Contents({name: _table(rows, allowance) for name, rows in workbooks.visible_sheets(data)})
    text, guess = decode(data, encoding)
    return Contents(text=plain_text(text), guessed_encoding=guess)


def plain_text(text: str) -> str:
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise ValidationError("The file is not text. Save it as CSV or xlsx.")
    return text


def clean(cell: str) -> str:
    if cell.isascii() and cell.isalnum():
        return cell
    text = re.sub("[\ufeff\u200b\u200e\u200f\u2060\xad]", "", cell)
    if len(text) < 500:  # A long run of accents takes quadratic time, and no field is that long.
        text = unicodedata.normalize("NFC", text)
    text = " ".join(re.sub(r"\x1b\[[\d;]*m|[\x00-\x1f\x7f]", " ", text).split())
    # Both are ways to tell a spreadsheet that 007 is text.
    if protected := re.fullmatch(r"""="([^"]*)"|'([\d=+@-].*)""", text):
        return protected[1] or protected[2] or ""
    return text


def from_text(text: str) -> Iterator[Table]:
    """The text as a table, once for each separator that it might use."""
    declared = re.match(r'\ufeff?"?sep=(.)"?\s*$', text[:20].split("\n")[0])
    present = [separator for separator in SEPARATORS if separator in text]
    text = _without_empty_end(text)
    if max(text.count("\n"), text.count("\r")) > MOST_LINES:
        raise _too_large(f"{MOST_LINES:,} lines, counting empty ones")
    for separator in declared[1] if declared else present or ",":
        rows = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
        try:
            yield _table(_whole(rows) if text.count('"') % 2 else rows, Allowance())
        except (csv.Error, ValueError):
            raise ValidationError(
                f"Row {rows.line_num} is too long. Is a quotation mark left open?"
            ) from None
    if not present:
        yield _spaced(text)


def unpacked(table: Table) -> list[Table]:
    """Excel puts each whole line in one cell when a file's separator is not that of its own language."""
    if not table or any(any(row[1:]) for row in table.values()):
        return []
    lines = [""] * max(table)
    for number, row in table.items():
        lines[number - 1] = row[0]
    return list(from_text("\n".join(lines)))


def _without_empty_end(text: str) -> str:
    """Spreadsheets can end with a million empty rows."""
    last_letter = len(text.rstrip(f"{SEPARATORS} \r\n"))
    return text[:last_letter] + re.split("[\r\n]", text[last_letter:], maxsplit=1)[0]


def _spaced(text: str) -> Table:
    """Columns that are set apart by spaces. An empty cell would shift the rest, so every row must be full."""
    padded = re.sub(r"(?<!\S)[^\s@]+@\S+", r" \g<0> ", text)
    table = _table((re.split(" {2,}", line.strip()) for line in padded.splitlines()), Allowance())
    return table if len(set(map(len, table.values()))) == 1 else {}


def _whole(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """A quotation mark that is left open would swallow the students below it."""
    for number, row in enumerate(rows, 1):
        if any("@" in cell.partition("\n")[2] for cell in row):
            raise ValidationError(f"Row {number}: a quotation mark is left open.")
        yield row


def _table(rows: Iterable[list[str]], allowance: Allowance) -> Table:
    table = {}
    for number, row in enumerate(rows, 1):
        allowance.spend(row)
        if not any(row):
            continue
        cells = [cell and clean(cell) for cell in row[:MOST_COLUMNS]]
        if any(cells):
            table[number] = cells
        if len(table) > MOST_ROWS:
            raise ValidationError(f"The file has more than {MOST_ROWS:,} rows. Import it in parts.")
    return table


def _too_large(limit: str) -> ValidationError:
    return ValidationError(f"The file has more than {limit}. Keep only the rows and columns that are needed.")
