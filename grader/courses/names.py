"""How names are sorted and searched."""

import re

from grader.core.text import folded

SUFFIX = re.compile(r"(Jr|Sr|JR|SR)\.?|II|III|IV")


def sort_key(name: str, given_name: str = "", surname: str = "") -> str:
    """By surname, and then by given name. Where the roster does not say, the last word is the surname.

    >>> sort_key("Student Élève Jr."), sort_key("Élève, Student"), sort_key("A de B", "A", "de B")
    ('eleve 0 student', 'eleve 0 student', 'de b 0 a')
    """
    if not surname and given_name:
        surname, given_name = given_name, ""
    if not surname:
        surname, given_name = _guess_parts(name)
    # Databases differ on spaces, and all put a digit before any letter. So Li comes before Lin in each.
    return folded(f"{surname} 0 {given_name}")[:400]


def _guess_parts(name: str) -> tuple[str, str]:
    words = name.split() or [""]
    if len(words) > 2 and SUFFIX.fullmatch(words[-1]):
        words = [*words[:-2], words[-2].rstrip(",")]
    surname, comma, given_name = " ".join(words).partition(", ")
    if comma:
        return surname, given_name
    return words[-1], " ".join(words[:-1])


def search_key(*texts: str | None) -> str:
    """Every word follows a space, so that a search can ask for the start of one."""
    return folded("".join(f" {text}" for text in texts if text))
