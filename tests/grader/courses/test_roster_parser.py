import io
import zipfile
from dataclasses import astuple

import pytest
from django.core.exceptions import ValidationError
from openpyxl import Workbook

from grader.courses.roster.parser import read_file

PLAIN = "Email,Name,Student ID,Section\na@example.edu,Élève Zoë,007,A\nb@example.edu,Student Two,010,B\n"
PEOPLE = [("a@example.edu", "Élève Zoë", "007", "A"), ("b@example.edu", "Student Two", "010", "B")]
CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (41),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"Zoë, Élève",501,007,a@example.edu,A,9.50,95.00
"Two, Student",502,010,b@example.edu,B,,
"Student, Test",599,,8d3f0c9a77,A,,
"""
MOODLE = """"First name","Last name","ID number","Email address",Groups
Élève,Zoë,007,a@example.edu,A
Student,Two,010,b@example.edu,B
"""


def read(data, **options):
    data = data.encode() if isinstance(data, str) else data
    return [astuple(person)[:4] for person in read_file(data, **options).people]


def workbook(**sheets):
    book, file = Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        sheet["C2"].number_format = "000"
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_any_encoding_and_separator(encoding, separator):
    assert read(PLAIN.replace(",", separator).replace("\n", "\r\n").encode(encoding)) == PEOPLE


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Élève Müller", "mac_roman"),
        ("Słuchacz Żółć", "cp1250"),
        ("Příliš Žluťoučký", "cp1250"),
        ("Dobrý Přítel", "cp1250"),
        ("Öğrenci Çalışkan", "cp1254"),
        ("Søndag Århus", "cp1252"),
        ("Студент Первый", "cp1251"),
        ("Один Ученик", "cp1251"),
        ("学生 さくら", "cp932"),
    ],
)
def test_an_encoding_that_had_to_be_guessed_is_named(name, encoding):
    roster = read_file(f"email,name\na@example.edu,{name}".encode(encoding))
    assert roster.people[0].name == name
    assert "Check the names" in roster.notes[0]


def test_the_encoding_can_be_given():
    assert read("email,name\na@example.edu,Öğrenci".encode("cp1254"), encoding="cp1254")[0][1] == "Öğrenci"


@pytest.mark.parametrize(
    "text",
    [
        CANVAS,
        MOODLE,
        "Coding Theory, Autumn\nEmail: staff@example.edu\n\n,,,\n" + PLAIN + "\n,,,\nTotal: 2\n",
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace("Email,Name,Student ID,Section", " E-MAIL ADDRESS ,full_name,Student #,Lab group"),
        PLAIN.replace("Email", "Contact"),
        PLAIN.replace("007", '="007"').replace("010", "'010").replace("a@", "\xa0mailto:A@"),
        PLAIN.replace("\n", "\r"),
        PLAIN + PLAIN,
        PLAIN + "\nGenerated on 1 September\nPage 1 of 1",
        PLAIN.replace(",", "   "),
        PLAIN.replace(",", " | ").replace("Section\n", "Section\n--- | --- | --- | ---\n"),
        PLAIN.replace("Email,Name,Student ID", "Student's e-mail,Your name,OrgDefinedId").replace(
            ",0", ",#0"
        ),
        "".join(f'"{line}"\n' for line in PLAIN.splitlines()),
        pytest.param(workbook(Class=[[line] for line in PLAIN.splitlines()]), id="whole lines in cells"),
        *(
            "\n".join([headings, *MOODLE.splitlines()[1:]])
            for headings in (
                "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen",
                "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,Groupes",
                "Nombre,Apellido(s),Número de ID,Dirección de correo,Grupos",
                "Nome,Cognome,Matricola,Indirizzo email,Gruppo",
            )
        ),
        MOODLE.replace("First name", "Name").replace("Last name", "Surname"),
    ],
)
def test_layouts_that_people_save(text):
    assert read(text) == PEOPLE


def test_a_workbook_keeps_the_zeros_that_it_shows():
    rows = [["Email", "Name", "ID", "Section"], ["a@example.edu", "Élève Zoë", 7, "A"], [], PEOPLE[1]]
    assert read(workbook(Notes=[["Nothing here"]], Class=rows)) == PEOPLE


@pytest.mark.parametrize(
    "text",
    [
        'Student One <a@example.edu>; "Student Two" <b@example.edu>',
        "Student One\ta@example.edu\nStudent Two\tb@example.edu",
        "Student One a@example.edu\nStudent Two b@example.edu",
    ],
)
def test_pasted_lists_need_no_headings(text):
    assert read(text) == [("a@example.edu", "Student One", "", ""), ("b@example.edu", "Student Two", "", "")]


def test_bare_addresses_may_share_a_line():
    assert [person[0] for person in read("a@example.edu\nb@example.edu, c@example.edu")] == [
        f"{letter}@example.edu" for letter in "abc"
    ]


def test_what_the_reader_should_check_is_noted():
    assert read_file(
        b"Email,Pupil,Status\na@example.edu,One,Enrolled\nb@example.edu,Two,Withdrawn"
    ).notes == [
        "Row 3 is included, though its status is “Withdrawn”.",
        "No names were found. If a column holds them, head it “Name”.",
    ]


def test_canvas_s_own_number_is_not_taken_for_the_student_id():
    assert read("Email,Student ID,Student SIS ID\na@example.edu,501,007")[0][2] == "007"


def test_staff_in_an_export_are_not_made_students():
    roster = read_file(b"Email,Role\na@example.edu,Student\nb@example.edu,Non-editing teacher")
    assert [person.email for person in roster.people] == ["a@example.edu"]
    assert roster.notes[0].startswith("Row 3 is left out")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (PLAIN + "not an address,Student Three", "Row 4: “not an address” is not an email"),
        (PLAIN + "\n,Student Three,011", "Row 5: it has no email"),
        (PLAIN + "A@example.edu,Someone Else", "Row 4: the address a@example.edu is also in row 2"),
        (PLAIN + "c@example.edu,Student Three,007", "Row 4: the ID 007 is also in row 2"),
        (PLAIN + "c@example.edu,Three,Student,011,A", "Row 4: it has more cells"),
        (PLAIN + "c@example.edu,Student Three,1.23457E+11", "Row 4: a spreadsheet has rounded"),
        (PLAIN + "c@example.edu," + "x" * 201, "Row 4: the name is over 200"),
        ('Email,Note\na@example.edu,"open\nb@example.edu,', "Row 2: a quotation mark is left open"),
        ("Email,E-mail address\na@example.edu,b@example.edu", "Row 1: the columns “Email” and “E-mail"),
        ("a@example.edu,Student,007", "Row 1: no column is headed"),
        ("Name,ID\nStudent One,007", "Row 1: head the column"),
        (PLAIN.encode() + b"c@example.edu,\xff", "Row 4: a character is not UTF-8"),
        ("Email  ID  Section\na@example.edu      A", "Row 1: no column is headed"),
        ("<html><table><tr><td>a@example.edu", "web page"),
        ("Email,Name\n", "No students"),
        ("", "nothing to import"),
        (b"\x89PNG\0\0\0\rIHDR", "not text"),
        (b"PK\x03\x04 cut short", "not a workbook"),
        (b"\xd0\xcf\x11\xe0", "old or password-protected"),
        pytest.param(b"x" * 5_000_000, "larger than 4 MB", id="large"),
        pytest.param(workbook(A=[["a@example.edu"]], B=[["b@example.edu"]]), "“A” and “B”", id="sheets"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_row_and_cause(data, message):
    with pytest.raises(ValidationError) as refusal:
        read(data)
    assert message in refusal.value.messages[0]


def test_someone_listed_for_a_lecture_and_a_lab_keeps_both():
    assert read(PLAIN + "A@example.edu,Élève Zoë,,Lab 2\na@example.edu,,007,A")[0] == (
        *PEOPLE[0][:3],
        "A; Lab 2",
    )
    assert read("Email,Lecture section,Lab section\na@example.edu,L1,Lab 2")[0][3] == "L1; Lab 2"


@pytest.mark.parametrize(
    ("values", "is_year"),
    [
        *((values, True) for values in ("Junior|Senior", "SO|JR", "2|3", "2027|2028", "2nd year|Year 3")),
        *((values, False) for values in ("A|B", "Tue 10|Thu 14", "101|102", "1A|1B")),
    ],
)
def test_a_class_column_is_a_section_unless_it_holds_the_year_of_study(values, is_year):
    one, other = values.split("|")
    roster = read_file(f"Email,Name,Class\na@example.edu,A,{one}\nb@example.edu,B,{other}".encode())
    assert [person.section for person in roster.people] == (["", ""] if is_year else [one, other])
    assert len(roster.notes) == is_year


@pytest.mark.parametrize(
    ("headings", "cells", "name"),
    [
        (
            "Student Last,Student First Middle",
            "de Zoë,Élève Two",
            ("Élève Two de Zoë", "Élève Two", "de Zoë"),
        ),
        ("Legal first name,Surname / Family name", "Élève,Zoë", ("Élève Zoë", "Élève", "Zoë")),
        *(
            ("First,Last", f"Élève,{mark}", ("Élève", "Élève", ""))
            for mark in (".", "-", "LNU", "N/A", "NA", "")
        ),
        ("First,Last", "FNU,Élève", ("Élève", "", "Élève")),
        ("First,Last", "STUDENT,NA", ("STUDENT NA", "STUDENT", "NA")),
        ("First,Last", "Student,Null", ("Student Null", "Student", "Null")),
        ("Name", '"., Élève"', ("Élève", "Élève", "")),
        ("Name", "Élève .", ("Élève", "", "")),
        ("Name", '"Zoë, Élève"', ("Élève Zoë", "Élève", "Zoë")),
    ],
)
def test_names_and_their_parts(headings, cells, name):
    [person] = read_file(f"Email,{headings}\na@example.edu,{cells}".encode()).people
    assert (person.name, person.given_name, person.surname) == name


def with_rows(xml):
    original, file = zipfile.ZipFile(io.BytesIO(workbook(Class=[["Email"]]))), io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as changed:
        for name in original.namelist():
            part = original.read(name)
            if name.endswith("sheet2.xml"):
                part = part.replace(b"</sheetData>", xml + b"</sheetData>")
            changed.writestr(name, part)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: with_rows(b"<row>" + b"<c/>" * 9_000_000 + b"</row>"), "20 MB when unzipped"),
        (lambda: with_rows(b"<row>" + b"<c/>" * 300_000 + b"</row>"), "200,000 cells"),
        (lambda: with_rows(b'<row><c r="XFD9"/></row>' * 20_000), "2,000,000 cells"),
        (lambda: with_rows(b'<row r="900000000"><c><v>1</v></c></row>'), "200,000 rows"),
        (lambda: workbook(Class=[["x" * 30_000]] * 300), "8,388,608 characters"),
        (lambda: b"a,b\n" + b"\n" * 3_000_000 + b"c", "200,000 lines"),
        (lambda: b"a," * 2_000_000, "2,000,000 cells"),
    ],
)
def test_a_small_file_that_expands_is_refused_with_the_limit(make, limit):
    with pytest.raises(ValidationError, match=limit):
        read_file(make())
