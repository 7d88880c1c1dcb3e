"""Which column holds what."""

import re
import unicodedata

from django.core.exceptions import ValidationError

# Compared without case, accents, spaces or punctuation. Within a field, an earlier group is preferred.
SPELLINGS = {
    "email": [
        "email, email address, emails, mail, mail address, email id, email addr, student email, "
        "student email address, university email, uni email, school email, institutional email, "
        "campus email, primary email, email adresse, email adres, adresse email, adresse de courriel, "
        "courriel, correo, correo electronico, direccion de correo, endereco de email, indirizzo email, "
        "epost, адрес электронной почты, почта, メールアドレス, 邮箱, 电子邮件, 이메일",
        "sis login id, login id, login, username, user name",
    ],
    "name": [
        "name, full name, student name, student full name, name of student, names, first name last name, "
        "first name surname, nombre completo, nome, naam, namn, navn, фио, 氏名, 姓名, 이름",
        "student, display name, sortable name, last first, last name first name, participant",
    ],
    "first": [
        "first name, first names, first, given name, given names, forename, forenames, other names, fname, "
        "student first name, vorname, prenom, nombre, voornaam, fornamn, fornavn, imie, имя",
        "preferred name, preferred first name",
    ],
    "particle": ["tussenvoegsel"],
    "last": [
        "last name, last, surname, family name, lname, student last name, student surname, nachname, nom, "
        "nom de famille, apellido, apellidos, cognome, sobrenome, achternaam, efternamn, etternavn, "
        "nazwisko, фамилия"
    ],
    "student_id": [
        # Beside this one, "Student ID" is Canvas's own number for the account.
        "student sis id",
        "student id, student number, student no, student num, student id number, student id no, sid, "
        "sis user id, sis id, id number, id no, matriculation number, matric number, matric no, "
        "registration number, reg no, roll number, roll no, university id, banner id, emplid, "
        "org defined id, matrikelnummer, id nummer, numero etudiant, numero d'identification, numero de id, "
        "matricola, matricula, studentnummer, nr albumu, 学籍番号, 学号, 학번",
        "id, user id, candidate number",
    ],
    "section": [
        "section, sections, section name, section number, section no, section id, course section, "
        "class section, lab section, sec, sect",
        "group, groups, group1, tutorial, tutorial group, lab group, class, gruppe, gruppen, groupe, "
        "groupes, grupo, grupos, gruppo, groep, grupa, turma, группа",
    ],
    "role": ["role, roles"],
    "status": ["registration status, enrollment status, enrolment status", "status"],
}


def _key(heading: str) -> str:
    heading = re.sub(r"\(.*\)|^your |['’]s\b", "", heading.casefold().replace("#", "no"))
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading)))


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
            if field != "status" and _cells(body, other) != _cells(body, column):
                raise ValidationError(
                    f"Row {number}: the columns “{headings[column]}” and “{headings[other]}” mean the same "
                    "and hold different things. Remove or rename one."
                )
        columns[field] = column
    return columns


def _cells(body: list[list[str]], column: int) -> list[str]:
    return [row[column] if column < len(row) else "" for row in body]
