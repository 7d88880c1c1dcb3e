"""Downloads that a spreadsheet will open, in which text stays text."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from tempfile import TemporaryFile

from django.http import FileResponse, StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

Row = Sequence[str | float | None]

FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


class Key(str):
    """A value that another program matches on, so it gets no apostrophe. The caller vouches for it."""


def csv_download(title: str, rows: Iterable[Row], *, for_excel: bool = True) -> StreamingHttpResponse:
    """Excel needs a byte-order mark to read UTF-8, and other programs may take it for part of a heading."""
    return StreamingHttpResponse(
        _csv_chunks(iter(rows), "\ufeff" if for_excel else ""),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, _file_name(title, "csv"))},
    )


def xlsx_download(title: str, rows: Iterable[Row]) -> FileResponse:
    # Imported here, since it would add to the memory of every process.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Coset")
    sheet.freeze_panes = "B2"
    for column in "ABC":
        sheet.column_dimensions[column].width = 28

    def text_cell(text: str) -> object:
        cell = WriteOnlyCell(sheet, _one_line(text))
        cell.data_type = "s"
        # Keeps it text even after someone edits the cell.
        cell.number_format = "@"
        return cell

    for row in rows:
        sheet.append([text_cell(value) if isinstance(value, str) else value for value in row])
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    book.save(file)
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=_file_name(title, "xlsx"))


def _csv_chunks(rows: Iterator[Row], start: str) -> Iterator[str]:
    yield start
    while chunk := list(islice(rows, 200)):
        text = io.StringIO()
        # Quoting keeps "a;=b" in one cell where the spreadsheet splits on semicolons.
        csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_csv_cell, row) for row in chunk)
        yield text.getvalue()


def _csv_cell(value: str | float | None) -> str | float | None:
    if isinstance(value, Key) or not isinstance(value, str):
        return value
    text = _one_line(value)
    return "'" + text if text.lstrip().startswith(FORMULA_STARTS) else text


def _one_line(text: str) -> str:
    return "".join(" " if character < " " or character in "\ufffe\uffff" else character for character in text)


def _file_name(title: str, extension: str) -> str:
    return f"{slugify(title)[:100] or 'coset'}.{extension}"
