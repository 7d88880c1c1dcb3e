"""Reading a platform's JSON, which may have anything anywhere."""

import html
import re
from dataclasses import dataclass, replace
from typing import Any

from grader.core.text import storable
from grader.courses.models import Role
from grader.lti import vocabulary

_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_ASSISTING = ("TeachingAssistant", "Grader")
_ESCAPED = re.compile(r"&(amp|lt|gt|quot|#0?39|#x27);")


def _at(data: Any, path: tuple[str, ...]) -> Any:
    for key in path:
        data = data.get(key) if isinstance(data, dict) else None
    return data


def text(data: Any, *path: str) -> str:
    """The text at this path, fit to store, or "" if there is none."""
    value = _at(data, path)
    if not isinstance(value, str | int) or isinstance(value, bool):
        return ""
    return storable(str(value))


def cleaned(data: Any) -> Any:
    """The same JSON, with all its text fit to store."""
    if isinstance(data, dict):
        return {storable(key): cleaned(value) for key, value in data.items()}
    if isinstance(data, list):
        return [cleaned(item) for item in data]
    return storable(data) if isinstance(data, str) else data


def texts(data: Any, *path: str) -> list[str]:
    value = _at(data, path)
    return [text(item) for item in value] if isinstance(value, list) else []


def number(data: Any, *path: str) -> float | None:
    value = _at(data, path)
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return float(value) if is_number and abs(value) < 1e12 else None


def _unescaped(name: str) -> str:
    return _ESCAPED.sub(lambda entity: html.unescape(entity[0]), name)


def course_role(roles: list[str]) -> Role | None:
    """Only roles in the course count: a lecturer of the institution may be a student of this course."""
    if vocabulary.TEST_USER in roles:
        return None
    names = {role.removeprefix(_MEMBERSHIP).lstrip("#/") for role in roles}
    principals = {name.partition("#")[0] for name in names}
    # An assistant is sent as an instructor too, so the narrower role is looked for first.
    if any(name.removeprefix("Instructor#").startswith(_ASSISTING) for name in names):
        return Role.ASSISTANT
    if principals & {"Instructor", "Administrator"}:
        return Role.INSTRUCTOR
    return Role.STUDENT if "Learner" in principals else None


@dataclass(frozen=True)
class Person:
    subject: str
    role: Role | None
    name: str
    email: str
    student_id: str

    @classmethod
    def from_launch(cls, claims: dict[str, Any]) -> "Person":
        student_id = text(claims, vocabulary.LIS, "person_sourcedid")
        return cls._read(claims, text(claims, "sub"), texts(claims, vocabulary.ROLES), student_id)

    @classmethod
    def from_roster(cls, member: Any) -> "Person":
        roles = texts(member, "roles") if text(member, "status") in ("", "Active") else []
        person = cls._read(member, text(member, "user_id"), roles, text(member, "lis_person_sourcedid"))
        # Moodle escapes its roster as if for a page.
        return replace(person, name=_unescaped(person.name), email=_unescaped(person.email))

    @classmethod
    def _read(cls, data: Any, subject: str, roles: list[str], student_id: str) -> "Person":
        name = text(data, "name") or f"{text(data, 'given_name')} {text(data, 'family_name')}"
        # Canvas leaves the name of a variable in place when it has no value for it.
        student_id = "" if student_id.startswith("$") else student_id
        return cls(subject, course_role(roles), " ".join(name.split()), text(data, "email"), student_id)
