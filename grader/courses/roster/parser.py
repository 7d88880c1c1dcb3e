"""From a roster's rows to a list of students. Nothing here touches the database."""

import re
from dataclasses import dataclass, field, replace

from django.core.exceptions import ValidationError

from grader.courses.models import join_sections, split_sections
from grader.courses.roster.headings import MEANINGS
from grader.courses.roster.layouts import Layout, is_email, layout_of_file
from grader.courses.roster.names import Name, name_in

MOST_PROBLEMS = 20
LONGEST = {"email": 254, "name": 200, "student_id": 100, "section": 300}
STAFF_ROLES = re.compile(r"teach|instructor|assistant|\bta\b|tutor|lecturer|manager|designer|observer", re.I)
HAS_LEFT = re.compile(r"withdr|drop|wait ?list|suspend|inactive|cancel", re.I)
NAMED_ADDRESS = re.compile(r"(?P<name>[^<>@]*)<(?P<email>[^<>]+)>")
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
    given_name: str = ""
    surname: str = ""


@dataclass
class Roster:
    people: list[Person] = field(default_factory=list)
    # What was guessed or left out, for the reader to check.
    notes: list[str] = field(default_factory=list)


class _People:
    """Those read so far. Someone may have a row for each section, and the rows must otherwise agree."""

    def __init__(self) -> None:
        self.by_email: dict[str, Person] = {}
        self._first_rows: dict[str, int] = {}
        self._email_by_id: dict[str, str] = {}

    def add(self, number: int, person: Person) -> None:
        email = person.email
        self._first_rows.setdefault(email, number)
        earlier = self.by_email.get(email, person)
        for old, new in [(earlier.name, person.name), (earlier.student_id, person.student_id)]:
            if old and new and old.casefold() != new.casefold():
                raise self._clash(f"address {email}", email)
        holder = self._email_by_id.setdefault(person.student_id, email)
        if person.student_id and holder != email:
            raise self._clash(f"ID {person.student_id}", holder)
        merged = replace(
            earlier if earlier.name else person,
            student_id=earlier.student_id or person.student_id,
            section=join_sections(split_sections(earlier.section) + split_sections(person.section)),
        )
        _check_lengths(merged)
        self.by_email[email] = merged

    def _clash(self, what: str, email: str) -> ValidationError:
        return ValidationError(f"the {what} is also in row {self._first_rows[email]}, with other details.")


def read_file(data: bytes, encoding: str = "") -> Roster:
    return read_roster(layout_of_file(data, encoding))


def read_roster(layout: Layout) -> Roster:
    _check_meanings(layout)
    people, notes, problems = _People(), list(layout.notes), []
    used = [(column, meaning) for column, meaning in enumerate(layout.meanings) if meaning]
    for number, row in layout.body.items():
        cells = _cells_of(row, used)
        if row == layout.headings or _is_furniture(row, cells):
            continue
        if STAFF_ROLES.search(cells.get("role", "")):
            notes.append(f"Row {number} is left out: its role is “{cells['role']}”. Add staff one by one.")
            continue
        try:
            if any(row[len(layout.meanings) :]):
                raise ValidationError(
                    "it has more cells than there are headings. Quote any name with a comma."
                )
            people.add(number, _person(cells))
        except ValidationError as problem:
            problems.append(f"Row {number}: {problem.messages[0]}")
        if HAS_LEFT.search(cells.get("status", "")):
            notes.append(f"Row {number} is included, though its status is “{cells['status']}”.")
    if len(problems) > MOST_PROBLEMS:
        problems[MOST_PROBLEMS:] = [f"And {len(problems) - MOST_PROBLEMS} more rows."]
    if problems or not people.by_email:
        raise ValidationError(problems or "No students were found.")
    if len(layout.headings) > len(used) and not any(person.name for person in people.by_email.values()):
        notes.append("No names were found. If a column holds them, head it “Name”.")
    return Roster(list(people.by_email.values()), notes)


def _check_meanings(layout: Layout) -> None:
    row = f"Row {layout.first_row}"
    if not layout.body:
        raise ValidationError("No students were found.")
    if "email" not in layout.meanings and layout.headings:
        raise ValidationError(f"{row}: head the column of students' addresses “Email”, and fill it in.")
    if "email" not in layout.meanings:
        raise ValidationError(
            f"{row}: no column is headed “Email”. Start with a row of headings, "
            "such as: Email, Name, Student ID, Section."
        )
    for meaning in MEANINGS.keys() - {"", "section"}:
        columns = [column for column, held in enumerate(layout.meanings) if held == meaning]
        if len(columns) > 1:
            one, other = (
                f"“{layout.headings[each]}”" if layout.headings else each + 1 for each in columns[:2]
            )
            raise ValidationError(
                f"{row}: the columns {one} and {other} mean the same and hold different things. Use only one."
            )


def _cells_of(row: list[str], used: list[tuple[int, str]]) -> dict[str, str]:
    cells, sections = {}, []
    for column, meaning in used:
        cell = row[column] if column < len(row) else ""
        cells[meaning] = cell
        if meaning == "section" and cell != "No groups":  # Moodle's words for an empty cell.
            sections.append(cell)
    return cells | {"section": join_sections(sections)}


def _is_furniture(row: list[str], cells: dict[str, str]) -> bool:
    if any("@" in cell for cell in row):
        return False
    labels = (next(filter(None, row), ""), name_in(cells).whole)
    return not any(cells.values()) or any(map(NOT_A_PERSON.fullmatch, labels))


def _person(cells: dict[str, str]) -> Person:
    email, name = cells["email"], name_in(cells)
    if named := NAMED_ADDRESS.fullmatch(email):
        email = named["email"]
        name = name if name.whole else Name(named["name"].strip('" '))
    email = email.lower().removeprefix("mailto:")
    if not email:
        raise ValidationError("it has no email address.")
    if not is_email(email):
        raise ValidationError(f"“{email[:80]}” is not an email address.")
    student_id = cells.get("student_id", "").removeprefix("#")  # Brightspace puts one before an ID.
    if re.fullmatch(r"\d[.,]\d+E\+\d+", student_id, re.I):
        raise ValidationError(f"a spreadsheet has rounded the ID to {student_id}. Format IDs as text.")
    for value in (name.whole, student_id, cells["section"]):
        if "@" in value and value.lower() != email:
            raise ValidationError(f"“{value[:80]}” holds an address. Is a cell or a quotation mark missing?")
    return Person(email, name.whole, student_id, cells["section"], name.given_name, name.surname)


def _check_lengths(person: Person) -> None:
    for key, longest in LONGEST.items():
        if len(getattr(person, key)) > longest:
            raise ValidationError(f"the {key.replace('_id', ' ID')} is over {longest} characters long.")
