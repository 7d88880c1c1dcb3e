"""Which column holds what."""

import re
import unicodedata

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
        "student, display name, sortable name, last first, last name first name, participant, "
        "last first middle, last first mi, surname first name",
    ],
    "first": [
        "first name, first names, first, given name, given names, forename, forenames, other names, fname, "
        "first middle, first middle name, first middle names, first and middle name, first and middle names, "
        "given, vorname, prenom, nombre, voornaam, fornamn, fornavn, imie, имя",
        "preferred name, preferred first name",
    ],
    "particle": ["tussenvoegsel"],
    "last": [
        "last name, last, surname, family name, family, lname, last names, surnames, nachname, nom, "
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
        "section, sections, section name, section number, section no, course section, class section, "
        "lab section, lecture section, discussion section, recitation section, sec, sect",
        "section id",
        "group, groups, group1, tutorial, tutorial group, lab group, class, gruppe, gruppen, groupe, "
        "groupes, grupo, grupos, gruppo, groep, grupa, turma, группа",
    ],
    "role": ["role, roles"],
    "status": ["registration status, enrollment status, enrolment status", "status"],
}

MEANINGS = {
    "": "Not used",
    "email": "Email",
    "name": "Whole name",
    "first": "Given names",
    "particle": "Start of the surname, such as “van”",
    "last": "Surname",
    "student_id": "Student ID",
    "section": "Section",
    "role": "Role",
    "status": "Status",
}
NAME_FIELDS = ("name", "first", "last")
LONGEST_HEADING = 100
YEAR_OF_STUDY = re.compile(
    r"(fresh|soph|jun|sen|(under|post)?grad|master|doctor|final|first|second|third|fourth|fifth|non.?degree).*"
    r"|f[ry]|so|[js]r|gr|[up]g|phd|msc?|.*\b(year|yr)\b.*|(y|yr|year|ug?|g)?0?[1-6]|[1-6](st|nd|rd|th)"
    r"|(class of )?(20|['’])\d\d",
    re.I,
)


def _key(heading: str) -> str:
    heading = re.sub(r"\(.*\)|^your |['’]s\b", "", heading[:LONGEST_HEADING].casefold().replace("#", "no"))
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading)))


_MEANINGS = {
    _key(spelling): (field, 2 * rank)
    for field, groups in SPELLINGS.items()
    for rank, group in enumerate(groups)
    for spelling in group.split(",")
}


def fields_in(row: list[str]) -> set[str]:
    return {field for field, _ in map(_meaning_of, row) if field}


def meanings_of(headings: list[str], body: list[list[str]]) -> tuple[list[str], list[str]]:
    """What each column holds, and notes on that. Where two are equally likely and differ, both are marked."""
    keys = [_key(heading) for heading in headings]
    candidates: dict[str, list[tuple[int, int]]] = {}
    notes = []
    for column, heading in enumerate(headings):
        field, rank = _meaning_of(heading)
        # Beside the SIS columns, "ID" is Canvas's own number for the account.
        if not field or (keys[column] == "id" and "sisuserid" in keys) or not any(cells_in(body, column)):
            continue
        if keys[column] == "class" and _holds_years(cells_in(body, column)):
            notes.append(f"“{heading}” seems to hold the year of study, so it is not read as a section.")
            continue
        candidates.setdefault(field, []).append((rank, column))
    meanings = [""] * len(headings)
    for field, ranked in candidates.items():
        (best_rank, best), *others = sorted(ranked)
        meanings[best] = field
        for rank, other in others:
            if rank == best_rank and field != "status" and cells_in(body, other) != cells_in(body, best):
                meanings[other] = field
    return meanings, notes


def cells_in(body: list[list[str]], column: int) -> list[str]:
    return [row[column] if column < len(row) else "" for row in body]


def _meaning_of(heading: str) -> tuple[str, int]:
    """The field, and how far down its list of spellings this one is."""
    if "@" in heading or len(heading) > LONGEST_HEADING:
        return "", 0
    if meaning := _MEANINGS.get(_key(heading)):
        return meaning
    # As in "Student Last", "Legal first name" or "Surname / Family name".
    alternatives = set()
    for part in heading.split("/"):
        alternatives.add(_MEANINGS.get(re.sub("^(student|legal|official)+", "", _key(part)), ("", 0)))
    field, rank = alternatives.pop()
    # It gives way to a heading that is spelt exactly.
    return (field, rank + 1) if field in NAME_FIELDS and not alternatives else ("", 0)


def _holds_years(cells: list[str]) -> bool:
    filled = [cell[:LONGEST_HEADING] for cell in cells if cell]
    years = [cell for cell in filled if YEAR_OF_STUDY.fullmatch(cell)]
    return 2 * len(years) > len(filled)
