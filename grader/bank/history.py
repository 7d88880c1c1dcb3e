"""A template's latest versions, each with what it changed."""

from itertools import zip_longest

from grader.bank.models import Entry, Revision
from questions.sheet import Template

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
    "prompts": "prompts",
    "let": "values",
    "require": "conditions",
    "parts": "parts",
    "files": "files",
    "polynomial_words": "order of words",
    "keywords": "keywords",
    "minutes": "minutes of work",
    "few_variants": "note on variants",
    "same_answer": "steps that never vary",
}


def history_of(entry: Entry) -> list[tuple[Revision, list[str]]]:
    revisions = list(entry.revisions.select_related("author", "version")[: MOST_SHOWN + 1])
    pairs = zip_longest(revisions[:MOST_SHOWN], revisions[1:])
    return [
        (new, differences(old.version.template, new.version.template) if old else []) for new, old in pairs
    ]


def differences(before: Template, after: Template) -> list[str]:
    return [label for part, label in PARTS.items() if getattr(before, part) != getattr(after, part)]
