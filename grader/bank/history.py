"""A template's latest versions, each with what it changed."""

from itertools import zip_longest

from grader.bank.models import Entry, Revision

MOST_SHOWN = 20
PARTS = {
    "title": "title",
    "kind": "kind",
    "topic": "topic",
    "difficulty": "difficulty",
    "wording": "statement",
    "power_table": "power table",
    "options": "options",
    "given": "givens",
    "steps": "steps",
    "written": "written part",
    "notation": "notation",
}


def history_of(entry: Entry) -> list[tuple[Revision, list[str]]]:
    revisions = list(entry.revisions.select_related("author", "version")[: MOST_SHOWN + 1])
    pairs = zip_longest(revisions[:MOST_SHOWN], revisions[1:])
    return [(new, _changed(old, new) if old else []) for new, old in pairs]


def _changed(old: Revision, new: Revision) -> list[str]:
    before, after = old.version.template, new.version.template
    return [label for part, label in PARTS.items() if getattr(before, part) != getattr(after, part)]
