"""Every change to a course's own templates. None is stored until variants have been drawn from it."""

from dataclasses import replace
from itertools import count
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.text import slugify

from grader.accounts.models import User
from grader.bank.history import differences
from grader.bank.models import Entry
from grader.courses.models import Course
from questions.models import QuestionTemplate
from questions.sheet import KEYS, Notation, ProblemError, Template, kind_named, shipped_templates

LONGEST_TITLE = 200


def suggested(kind: str) -> Template:
    """A new template of a built-in kind, with the method that is taught by hand."""
    options = kind_named(kind).options
    chosen = {name: getattr(option, "suggested", "") for name, option in options.items()}
    return Template.from_data(
        {"kind": kind, "options": {name: text for name, text in chosen.items() if text}}
    )


def create(course: Course, template: Template, author: User | None, is_shared: bool = False) -> Entry:
    return store(Entry(course=course, is_shared=is_shared), checked(course, template), author)


def revise(entry: Entry, template: Template, author: User | None, is_shared: bool | None = None) -> Entry:
    template = checked(entry.course, template)
    with transaction.atomic():
        store(entry, template, author)
        if is_shared is not None:
            share(entry, is_shared)
    return entry


def refuse_if_changed(entry: Entry, opened: int) -> None:
    """`opened` is the id of the version that an editor began from."""
    earlier = entry.revisions.filter(version=opened).select_related("version").first()
    if opened == entry.current_id or earlier is None:
        return
    author = entry.revisions.select_related("author")[0].author or "someone"
    changed = ", ".join(differences(earlier.version.template, entry.current.template))
    raise ValidationError(
        f"Since you opened this page, {author} changed the {changed}. Nothing is saved yet. "
        "Save again to replace their version with yours; theirs stays among the versions.",
        code="conflict",
    )


def delete(entry: Entry) -> None:
    """Assignments keep the version that they took."""
    entry.delete()


def share(entry: Entry, is_shared: bool) -> None:
    entry.is_shared = is_shared
    entry.save(update_fields=["is_shared"])


def checked(course: Course, template: Template) -> Template:
    """The template as the bank would keep it."""
    if len(template.title) > LONGEST_TITLE:
        raise ValidationError(f"A title has at most {LONGEST_TITLE} characters.")
    try:
        # A shipped template is tested before it ships, and a lab takes seconds to draw.
        if template != shipped_templates().get(template.slug):
            template.check(course.notation)
    except ProblemError as error:
        raise ValidationError(str(error)) from error
    if not template.given:
        return template
    # Givens are text, and would mean something else in a course that writes its words the other way round.
    notation = Notation.from_data(course.notation | template.notation)
    pinned = {key: getattr(notation, key) for key in KEYS if not key.endswith("_letter")}
    return replace(
        template, notation={key: value for key, value in pinned.items() if value} | template.notation
    )


@transaction.atomic
def store(entry: Entry, template: Template, author: User | None) -> Entry:
    """Make a checked template the entry's current version. The entry keeps its slug for life."""
    slug = entry.current.template.slug if entry.pk else _free_slug(entry.course, template.slug)
    template = replace(template, slug=slug)
    if not entry.pk or template != entry.current.template:
        entry.current = QuestionTemplate.store(template)
        entry.save(update_fields=["current"] if entry.pk else None)
        entry.revisions.create(version=entry.current, author=author)
    return entry


def by_slug(course: Course) -> dict[str, Entry]:
    return {entry.current.template.slug: entry for entry in course.bank_entries.select_related("current")}


def copy_entries(source: Course, target: Course, **_: Any) -> None:
    """The copies are private, so that a shared template is not listed once for every term."""
    for entry in source.bank_entries.order_by("pk"):
        copy = target.bank_entries.create(current_id=entry.current_id)
        # A copied assignment may have an earlier version, and is found by it.
        for version_id in entry.revisions.order_by("pk").values_list("version", flat=True):
            copy.revisions.create(version_id=version_id)


def plain_slug(text: str) -> str:
    return slugify(text)[:80] or "template"


def _free_slug(course: Course, wanted: str) -> str:
    slug, taken = plain_slug(wanted), by_slug(course)
    candidates = (f"{slug[:75]}-{number}" if number > 1 else slug for number in count(1))
    return next(candidate for candidate in candidates if candidate not in taken)
