"""A person's name, from whichever columns hold it."""

import re
from typing import NamedTuple

from grader.courses.names import SUFFIX

# What registrars write for a part that someone does not have. LNU stands for "last name unknown".
PLACEHOLDER = re.compile(
    r"[\W_]+|\W*(n/a|n\.a\.|[fl]nu|n[fl]n|xx+|none|blank|unknown|not applicable"
    r"|no ?(sur|(last|family|first|given) ?)name)\W*",
    re.I,
)
# Na and Null are surnames too, so these count only beside a name that is not in capitals.
PLACEHOLDERS_IN_CAPITALS = ("NA", "NULL", "NIL")


class Name(NamedTuple):
    """The parts are empty unless the file keeps them apart."""

    whole: str
    given_name: str = ""
    surname: str = ""


def name_in(cells: dict[str, str]) -> Name:
    first, last, whole = (cells.get(key, "")[:500] for key in ("first", "last", "name"))
    if first and last:
        return _from_parts(first, f"{cells.get('particle', '')} {last}".strip())
    part = first or last
    if part and whole and part not in whole:
        # "Name" beside "Surname" is a given name, and beside "Vorname" a surname.
        return _from_parts(first or whole, last or whole)
    surname, comma, given_name = (piece.strip() for piece in whole.partition(","))
    if comma and "," not in given_name and not SUFFIX.fullmatch(given_name):
        return _from_parts(given_name, surname)
    if not whole:
        return _from_parts(first, last)
    words = whole.split()
    if len(words) > 1:
        ends = (0, len(words) - 1)
        words = [
            word for place, word in enumerate(words) if place not in ends or not PLACEHOLDER.fullmatch(word)
        ]
    return Name(" ".join(words))


def _from_parts(given_name: str, surname: str) -> Name:
    if _is_placeholder(surname, beside=given_name):
        surname = ""
    if _is_placeholder(given_name, beside=surname):
        given_name = ""
    return Name(f"{given_name} {surname}".strip(), given_name, surname)


def _is_placeholder(part: str, beside: str) -> bool:
    return bool(PLACEHOLDER.fullmatch(part)) or (part in PLACEHOLDERS_IN_CAPITALS and not beside.isupper())
