"""Reading an xlsx file. It is a zip, so a small one can hold a great deal, and is measured first."""

import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any
from xml.parsers import expat

from django.core.exceptions import ValidationError

MOST_UNZIPPED_BYTES = 20 * 1024 * 1024
MOST_PARTS = 1000
# Every element of the XML counts toward one of these. Those of formatting take longest to read.
LIMITS = {"cells": 200_000, "values": 500_000, "rows": 100_000, "sheets": 50, "items of formatting": 30_000}
COUNTED_AS = {"c": "cells", "row": "rows", "sheet": "sheets"} | dict.fromkeys(
    ["v", "f", "is", "si", "t"], "values"
)
UNREADABLE = "The file is not a workbook that can be read. Save it as xlsx or CSV."


def visible_sheets(data: bytes) -> Iterator[tuple[str, Iterator[list[str]]]]:
    """Each one's name and rows."""
    from openpyxl import load_workbook

    with _damage_explained():
        _measure(zipfile.ZipFile(io.BytesIO(data)))
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    for sheet in book:
        if sheet.sheet_state == "visible":
            yield sheet.title, _rows_of(sheet)


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except ValidationError:
        raise
    except Exception as error:  # A damaged workbook can raise almost anything.
        raise ValidationError(UNREADABLE) from error


def _measure(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    if len(parts) > MOST_PARTS:
        raise _too_large(f"{MOST_PARTS:,} parts")
    if sum(part.file_size for part in parts) > MOST_UNZIPPED_BYTES:
        raise _too_large(f"{MOST_UNZIPPED_BYTES >> 20} MB when unzipped")
    counts: Counter[str] = Counter()
    sheet_sources: set[str] = set()

    def count(tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        kind = COUNTED_AS.get(name, "items of formatting")
        counts[kind] += 1
        if counts[kind] > LIMITS[kind]:
            raise _too_large(f"{LIMITS[kind]:,} {kind}, counting empty ones")
        if source := _source_of_sheet(name, attributes):
            if source in sheet_sources:  # One part would be read over and over.
                raise ValidationError(UNREADABLE)
            sheet_sources.add(source)

    def refuse_entities(*_: object) -> None:
        raise ValidationError(UNREADABLE)

    for part in parts:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EntityDeclHandler = count, refuse_entities
        with suppress(expat.ExpatError), archive.open(part) as file:  # A picture is no XML.
            parser.Parse(file.read(part.file_size), True)


def _source_of_sheet(name: str, attributes: dict[str, str]) -> str:
    if name == "sheet":
        return next((value for key, value in attributes.items() if key.endswith(":id")), "")
    if name == "Relationship" and attributes.get("Type", "").endswith("/worksheet"):
        return attributes.get("Target", "").rpartition("/")[2]
    return ""


def _too_large(limit: str) -> ValidationError:
    return ValidationError(f"The workbook has more than {limit}. Save the sheet that you need as CSV.")


def _rows_of(sheet: Any) -> Iterator[list[str]]:
    with _damage_explained():
        sheet.reset_dimensions()  # Some programs record the wrong size.
        for row in sheet.iter_rows():
            yield [_shown(cell) for cell in row]


def _shown(cell: Any) -> str:
    """A cell as its owner sees it: 123 in the format 000000 is the ID 000123."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        width = len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0
        return str(int(value)).zfill(width)
    return "" if value is None else str(value)
