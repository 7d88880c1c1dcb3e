"""Templates from a YAML file: all or nothing, and safe to repeat."""

from collections import Counter
from dataclasses import replace
from time import thread_time

from django.core.exceptions import ValidationError
from django.db import transaction

from grader.accounts.models import User
from grader.bank.models import Entry
from grader.bank.services.templates import by_slug, checked, plain_slug, store
from grader.courses.models import Course
from questions.sheet import ProblemError, Template, load, quoted

MOST_TEMPLATES = 500
MOST_SECONDS = 8
SECONDS_AFTER_A_FAULT = 0.5


def import_templates(course: Course, source: str | bytes, author: User | None) -> Counter[str]:
    """How many were added, updated and unchanged. A slug that the course has already is a new version."""
    # Checked before the transaction, since drawing is slow and SQLite has one writer at a time.
    templates = _read(course, source)
    outcomes: Counter[str] = Counter()
    with transaction.atomic():
        entries = by_slug(course)
        for slug, template in templates:
            entry = entries.get(slug) if slug else _identical(template, entries)
            before = entry.current_id if entry else None
            stored = store(entry or Entry(course=course), template, author)
            outcomes[
                "added" if not before else "unchanged" if before == stored.current_id else "updated"
            ] += 1
    return outcomes


def _read(course: Course, source: str | bytes) -> list[tuple[str, Template]]:
    """Each template with its slug, which is empty unless the file gives one. Those with one come first."""
    try:
        items = load(source)
    except ProblemError as error:
        raise ValidationError(str(error)) from error
    if not 0 < len(items) <= MOST_TEMPLATES:
        raise ValidationError(
            f"Import from 1 to {MOST_TEMPLATES} templates at a time. This has {len(items)}."
        )
    templates: list[tuple[str, Template]] = []
    faults: list[str] = []
    started = thread_time()
    for number, item in enumerate(items, start=1):
        seconds = thread_time() - started
        if faults and seconds > SECONDS_AFTER_A_FAULT:
            raise ValidationError([*faults, f"The templates from number {number} on were not checked."])
        if seconds > MOST_SECONDS:
            raise ValidationError(
                f"Checking this file takes over {MOST_SECONDS} seconds. Import {number - 1} at a time."
            )
        try:
            template = checked(course, Template.from_data(item))
            slug = plain_slug(template.slug) if item.get("slug") else ""
            if slug and slug in dict(templates):
                raise ProblemError(f"The slug {quoted(slug)} is used twice.")
            templates.append((slug, template))
        except (ProblemError, ValidationError) as error:
            title = f", {quoted(str(item['title']))}" if isinstance(item, dict) and item.get("title") else ""
            faults.append(f"Template {number}{title}: {error.args[0]}")
    if faults:
        raise ValidationError(faults)
    return sorted(templates, key=lambda pair: not pair[0])


def _identical(template: Template, entries: dict[str, Entry]) -> Entry | None:
    alike = (each for slug, each in entries.items() if each.current.template == replace(template, slug=slug))
    return next(alike, None)
