"""From a file as someone saved it to a list of students. Nothing here touches the database."""

import re
from dataclasses import dataclass, field
from itertools import islice, takewhile

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from grader.courses.roster import tables
from grader.courses.roster.encodings import decode
from grader.courses.roster.headings import columns_of, fields_in
from grader.courses.roster.tables import Table

MOST_BYTES = 4 * 1024 * 1024
MOST_PROBLEMS = 20
MOST_TITLE_ROWS = 50
LONGEST = {"email": 254, "name": 200, "student_id": 100, "section": 100}
STAFF_ROLES = re.compile(r"teach|instructor|assistant|\bta\b|tutor|lecturer|manager|designer|observer", re.I)
HAS_LEFT = re.compile(r"withdr|drop|wait ?list|suspend|inactive|cancel", re.I)
NAMED_ADDRESS = re.compile(r"(?P<name>[^<>@]*)<(?P<email>[^<>]+)>")
LISTED_ADDRESS = re.compile(
    r'(?:(?:"([^"\n]{0,200})"|([^<>@;\t\n]{0,200})) *<([^<>\s]+)>|([^<>@;,"\s]+@[^<>@;,"\s]+))[\s;,]*'
)
# What Canvas adds to its gradebook, and what reports end with.
NOT_A_PERSON = re.compile(
    r"points possible|student, test|test student|\d+ (students|rows|records)\b.*|page \d.*|```\w*|[-=:+ ]+"
    r"|((grand )?total|count|average|(report )?(generated|printed|exported)|end of)\b.*",
    re.I,
)


@dataclass(frozen=True)
class Person:
    email: str
    name: str = ""
    student_id: str = ""
    section: str = ""


@dataclass
class Roster:
    people: list[Person] = field(default_factory=list)
    # What was guessed or left out, for the reader to check.
    notes: list[str] = field(default_factory=list)


def read_file(data: bytes, encoding: str = "") -> Roster:
    if len(data) > MOST_BYTES:
        raise ValidationError("The file is larger than 4 MB. Remove the columns that are not needed.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValidationError("This is an old or password-protected workbook. Save it as xlsx or CSV.")
    if re.match(rb"%PDF|(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)", data, re.I):
        raise ValidationError("This is a web page or a PDF. Open it, copy its table, and paste the rows.")
    if data.startswith(b"PK\x03\x04"):
        return _read_table(_unpacked(_only_roster(tables.from_workbook(data))))
    text, guess = decode(data, encoding)
    roster = read_text(text)
    if guess:
        roster.notes.insert(
            0, f"The file does not name its encoding, and was read as {guess}. Check the names."
        )
    return roster


def read_text(text: str) -> Roster:
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise ValidationError("The file is not text. Save it as CSV or xlsx.")
    if addresses := _address_list(text):
        return _read_table(addresses)
    return _read_table(_unpacked(max(tables.from_text(text), key=_likelihood)))


def _unpacked(table: Table) -> Table:
    """Excel puts each whole line in one cell when a file's separator is not that of its own language."""
    if not table or any(any(row[1:]) for row in table.values()):
        return table
    lines = (table.get(number, [""])[0] for number in range(1, max(table) + 1))
    return max([table, *tables.from_text("\n".join(lines))], key=_likelihood)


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
    rosters = {name: table for name, table in sheets.items() if _likelihood(_unpacked(table))[1]}
    if len(rosters) > 1:
        names = " and ".join(f"“{name}”" for name in rosters)
        raise ValidationError(
            f"The sheets {names} each hold email addresses. Keep one, or import them in turn."
        )
    return next(iter((rosters or sheets).values()), {})


def _likelihood(table: Table) -> tuple[int, int]:
    """The right separator gives the most headings, and the most cells that are just an address."""
    top = list(islice(table.values(), MOST_TITLE_ROWS))
    addresses = sum(_is_email(cell) for row in top for cell in row if "@" in cell)
    return max((len(fields_in(row)) for row in top), default=0), addresses


def _read_table(table: Table) -> Roster:
    headings, columns, body = _split(table)
    roster, problems = Roster(), []
    seen: dict[tuple[str, str], tuple[int, Person]] = {}
    for number, row in body.items():
        cells = {name: row[column] for name, column in columns.items() if column < len(row)}
        if row == headings or _is_furniture(row, cells):
            continue
        if STAFF_ROLES.search(cells.get("role", "")):
            roster.notes.append(
                f"Row {number} is left out: its role is “{cells['role']}”. Add staff one by one."
            )
            continue
        try:
            if headings and any(row[len(headings) :]):
                raise ValidationError(
                    "it has more cells than there are headings. Quote any name with a comma."
                )
            person = _person(cells)
            if _is_new(number, person, seen):
                roster.people.append(person)
            if HAS_LEFT.search(cells.get("status", "")):
                roster.notes.append(f"Row {number} is included, though its status is “{cells['status']}”.")
        except ValidationError as problem:
            problems.append(f"Row {number}: {problem.messages[0]}")
    if len(problems) > MOST_PROBLEMS:
        problems[MOST_PROBLEMS:] = [f"And {len(problems) - MOST_PROBLEMS} more rows."]
    if problems or not roster.people:
        raise ValidationError(problems or "No students were found.")
    if len(headings) > len(columns) and not any(person.name for person in roster.people):
        roster.notes.append("No names were found. If a column holds them, head it “Name”.")
    return roster


def _split(table: Table) -> tuple[list[str], dict[str, int], Table]:
    """The headings, what they mean, and the rows below them. Any rows above are a title."""
    if not table:
        raise ValidationError("There is nothing to import.")
    top = list(islice(table, MOST_TITLE_ROWS))
    headed = [number for number in top if "email" in fields_in(table[number])] or [
        number
        for number in takewhile(lambda n: "@" not in "".join(table[n]), top)
        if fields_in(table[number])
    ]
    if not headed:
        return [], _columns_without_headings(table), table
    start = max(headed, key=lambda number: len(fields_in(table[number])))
    body = {number: row for number, row in table.items() if number > start}
    columns = columns_of(start, table[start], list(body.values()))
    return table[start], {"email": _address_column(start, body, columns), **columns}, body


def _address_column(start: int, body: Table, columns: dict[str, int]) -> int:
    """Under a heading that we do not know, the only column of addresses will do."""
    if "email" in columns or not body:
        return columns.get("email", 0)
    found = {column for row in body.values() for column, cell in enumerate(row) if "@" in cell}
    if len(found) != 1:
        raise ValidationError(f"Row {start}: head the column of students' addresses “Email”, and fill it in.")
    return found.pop()


def _columns_without_headings(table: Table) -> dict[str, int]:
    """An address beside a name is plain enough. Anything more could be an ID, a section or a surname."""
    number, row = next(iter(table.items()))
    filled = [column for column, cell in enumerate(row) if cell]
    emails = [column for column in filled if _is_email(row[column])]
    names = [column for column in filled if not re.search(r"[\d@]", row[column])]
    is_uniform = not any(any(other[len(row) :]) for other in table.values())
    if is_uniform and len(emails) == 1 and len(names) == len(filled) - 1 <= 1:
        return dict(zip(("email", "name"), emails + names, strict=False))
    raise ValidationError(
        f"Row {number}: no column is headed “Email”. Start with a row of headings, "
        "such as: Email, Name, Student ID, Section."
    )


def _is_furniture(row: list[str], cells: dict[str, str]) -> bool:
    if any("@" in cell for cell in row):
        return False
    labels = (next(filter(None, row)), _name(cells))
    return not any(cells.values()) or any(map(NOT_A_PERSON.fullmatch, labels))


def _person(cells: dict[str, str]) -> Person:
    email = cells.get("email", "")
    named = NAMED_ADDRESS.fullmatch(email)
    email = (named["email"] if named else email).lower().removeprefix("mailto:")
    if not _is_email(email):
        raise ValidationError(
            f"“{email[:80]}” is not an email address." if email else "it has no email address."
        )
    name = _name(cells) or (named["name"].strip('" ') if named else "")
    # Brightspace puts # before an ID, and Moodle has words for an empty cell.
    section = re.sub("^No groups$", "", cells.get("section", ""))
    person = Person(email, name, cells.get("student_id", "").removeprefix("#"), section)
    if re.fullmatch(r"\d[.,]\d+E\+\d+", person.student_id, re.I):
        raise ValidationError(f"a spreadsheet has rounded the ID to {person.student_id}. Format IDs as text.")
    for key, value in vars(person).items():
        if len(value) > LONGEST[key]:
            raise ValidationError(f"the {key.replace('_id', ' ID')} is over {LONGEST[key]} characters long.")
        if key != "email" and "@" in value and value.lower() != email:
            raise ValidationError(f"“{value[:80]}” holds an address. Is a cell or a quotation mark missing?")
    return person


def _name(cells: dict[str, str]) -> str:
    first, last, whole = (cells.get(key, "") for key in ("first", "last", "name"))
    if first and last:
        return " ".join(filter(None, (first, cells.get("particle"), last)))
    if (first or last) and whole and (first or last) not in whole:
        # "Name" beside "Surname" is a given name, and beside "Vorname" a surname.
        return f"{first} {whole}" if first else f"{whole} {last}"
    surname, comma, given = (part.strip() for part in whole.partition(","))
    if comma and "," not in given and not re.fullmatch(r"Jr\.?|Sr\.?|II|III|IV", given):
        return f"{given} {surname}".strip()
    return whole or first or last


def _is_new(number: int, person: Person, seen: dict[tuple[str, str], tuple[int, Person]]) -> bool:
    """A row may be repeated exactly, but two different rows may not share an address or an ID."""
    for label, value in (("address", person.email), ("ID", person.student_id)):
        earlier, other = seen.setdefault((label, value), (number, person))
        if value and other != person:
            raise ValidationError(f"the {label} {value} is also in row {earlier}, with other details.")
    return seen["address", person.email][0] == number


def _is_email(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return True
