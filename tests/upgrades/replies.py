"""What a script reads over REST, and whether a later build still tells it the same."""

import re

from django.test import Client

LISTS = [
    "courses",
    "enrollments",
    "assignments",
    "questions",
    "extensions",
    "variants",
    "submissions",
    "grades",
]
# These are written afresh for each reply, and may be reworded.
WORDING = re.compile(r".*html|hint|.*label|refusal|error")


def read(token, path, student=None):
    """One thing, or every page of a list."""
    headers = {"Authorization": f"Bearer {token}"}
    if student:
        headers["Act-For"] = str(student)
    reply = Client().get(path if "://" in path else f"/api/v1/{path}", headers=headers).json()
    if "results" not in reply:
        return reply
    return reply["results"] + (read(token, reply["next"], student) if reply["next"] else [])


def as_released(new, old):
    """The new reply, less the fields that were added since the old one, and with its wording."""
    if isinstance(old, list) and isinstance(new, list) and len(new) == len(old):
        return list(map(as_released, new, old))
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    kept = {}
    for name in old.keys() & new.keys():
        is_reworded = WORDING.fullmatch(name) and isinstance(old[name], str) and old[name] and new[name]
        kept[name] = old[name] if is_reworded else as_released(new[name], old[name])
    return kept
