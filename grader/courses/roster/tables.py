"""From text or a workbook to rows of clean cells."""

import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.core.exceptions import ValidationError

MOST_ROWS = 20_000
MOST_COLUMNS = 500
MOST_UNZIPPED_BYTES = 40 * 1024 * 1024
SEPARATORS = "\t;,|"

# Rows by their number in the file. Empty ones are left out.
Table = dict[int, list[str]]


def clean(cell: str) -> str:
    text = unicodedata.normalize("NFC", re.sub("[\ufeff\u200b\u200e\u200f\u2060\xad]", "", cell))
    text = " ".join(re.sub(r"\x1b\[[\d;]*m|[\x00-\x1f\x7f]", " ", text).split())
    # Both are ways to tell a spreadsheet that 007 is text.
    if protected := re.fullmatch(r"""="([^"]*)"|'([\d=+@-].*)""", text):
        return protected[1] or protected[2] or ""
    return text


def from_text(text: str) -> Iterator[Table]:
    """The text as a table, once for each separator that it might use."""
    declared = re.match(r'\ufeff?"?sep=(.)"?\s*$', text[:20].split("\n")[0])
    for separator in declared[1] if declared else [each for each in SEPARATORS if each in text] or ",":
        rows = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
        try:
            yield _table(_whole(rows) if text.count('"') % 2 else rows)
        except (csv.Error, ValueError):
            raise ValidationError(
                f"Row {rows.line_num} is too long. Is a quotation mark left open?"
            ) from None
    if not any(separator in text for separator in SEPARATORS):
        yield _spaced(text)


def _spaced(text: str) -> Table:
    """Columns that are set apart by spaces. An empty cell would shift the rest, so every row must be full."""
    padded = re.sub(r"(?<!\S)[^\s@]+@\S+", r" \g<0> ", text)
    table = _table(re.split(" {2,}", line.strip()) for line in padded.splitlines())
    return table if len(set(map(len, table.values()))) == 1 else {}


def _whole(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """A quotation mark that is left open would swallow the students below it."""
    for number, row in enumerate(rows, 1):
        if any("@" in cell.partition("\n")[2] for cell in row):
            raise ValidationError(f"Row {number}: a quotation mark is left open.")
        yield row


def from_workbook(data: bytes) -> dict[str, Table]:
    """Each visible sheet, by its name."""
    from openpyxl import load_workbook

    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MOST_UNZIPPED_BYTES:
            raise ValidationError("The workbook is too large. Save the roster's sheet as CSV.")
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        return {sheet.title: _table(_rows_of(sheet)) for sheet in book if sheet.sheet_state == "visible"}
    except ValidationError:
        raise
    except Exception as error:  # A damaged workbook can raise almost anything.
        raise ValidationError(
            "The file is not a workbook that can be read. Save it as xlsx or CSV."
        ) from error


def _rows_of(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # Some programs record the wrong size.
    for row in sheet.iter_rows():
        yield [_shown(cell) for cell in row[:MOST_COLUMNS]]


def _shown(cell: Any) -> str:
    """A cell as its owner sees it: 123 in the format 000000 is the ID 000123."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        width = len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0
        return str(int(value)).zfill(width)
    return "" if value is None else str(value)


def _table(rows: Iterable[list[str]]) -> Table:
    table = {}
    # Spreadsheets can end with a million empty rows.
    for number, row in enumerate(islice(rows, 60 * MOST_ROWS), 1):
        if any(row) and any(cells := [clean(cell) for cell in row[:MOST_COLUMNS]]):
            table[number] = cells
        if len(table) > MOST_ROWS:
            raise ValidationError(f"The roster has more than {MOST_ROWS:,} rows. Import it in parts.")
    return table
