"""Which column holds what."""

import re
import unicodedata

from django.core.exceptions import ValidationError

# Compared without case, accents, spaces or punctuation. Within a field, an earlier group is preferred.
SPELLINGS = {
    "email": [
        "email, email address, emails, mail, mail address, email id, email addr, student email, "
        "student email address, university email, school email, institutional email, campus email, "
        "primary email, email adresse, adresse email, adresse de courriel, courriel, "
        "correo, correo electronico",
        "sis login id, login id, login, username, user name",
    ],
    "name": [
        "name, full name, student name, student full name, names, nombre completo",
        "student, display name, sortable name, last first, last name first name, participant",
    ],
    "first": [
        "first name, first names, first, given name, given names, forename, forenames, fname, "
        "student first name, vorname, prenom, nombre",
        "preferred name, preferred first name",
    ],
    "last": [
        "last name, last, surname, family name, lname, student last name, student surname, "
        "nachname, nom, nom de famille, apellido, apellidos"
    ],
    "student_id": [
        "student id, student number, student no, student num, student id number, sid, sis user id, sis id, "
        "id number, id no, matriculation number, matric number, matric no, registration number, reg no, "
        "roll number, roll no, university id, matrikelnummer, numero etudiant",
        "id, user id",
    ],
    "section": [
        "section, sections, section name, section number, section no, section id, course section, "
        "class section, lab section, sec",
        "group, groups, tutorial, tutorial group, lab group, class, gruppe, groupe, grupo",
    ],
    "role": ["role, roles"],
}


def _key(heading: str) -> str:
    heading = re.sub(r"\(.*\)", "", heading.replace("#", "no"))
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading).casefold()))


_MEANINGS = {
    _key(spelling): (field, rank)
    for field, groups in SPELLINGS.items()
    for rank, group in enumerate(groups)
    for spelling in group.split(",")
}


def fields_in(row: list[str]) -> set[str]:
    return {_MEANINGS[key][0] for cell in row if "@" not in cell and (key := _key(cell)) in _MEANINGS}


def columns_of(number: int, headings: list[str], body: list[list[str]]) -> dict[str, int]:
    """Each field's column. Two that are equally likely, and differ, are refused."""
    keys = [_key(heading) for heading in headings]
    candidates: dict[str, list[tuple[int, int]]] = {}
    for column, key in enumerate(keys):
        # Beside the SIS columns, "ID" is Canvas's own number for the account.
        if key in _MEANINGS and not (key == "id" and "sisuserid" in keys) and any(_cells(body, column)):
            field, rank = _MEANINGS[key]
            candidates.setdefault(field, []).append((rank, column))
    columns = {}
    for field, ranked in candidates.items():
        (rank, column), *others = sorted(ranked)
        for other in (other for other_rank, other in others if other_rank == rank):
            if _cells(body, other) != _cells(body, column):
                raise ValidationError(
                    f"Row {number}: the columns “{headings[column]}” and “{headings[other]}” mean the same "
                    "and hold different things. Remove or rename one."
                )
        columns[field] = column
    return columns


def _cells(body: list[list[str]], column: int) -> list[str]:
    return [row[column] if column < len(row) else "" for row in body]
