"""What a course can see of the bank: its own templates, those that others share, and the shipped ones."""

import re
from dataclasses import dataclass

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404

from grader.bank.models import Entry
from grader.courses.models import Course
from questions.models import QuestionTemplate
from questions.sheet import DIFFICULTIES, TOPICS, Template, shipped_templates

SOURCES = {"own": "This course", "shared": "Shared by other courses", "shipped": "Comes with Coset"}


class NotInBank(Http404, LookupError):
    """No such template, or one that is private to another course."""


@dataclass(frozen=True)
class Listing:
    key: str
    template: Template
    source: str = "shipped"
    entry: Entry | None = None

    @property
    def is_editable(self) -> bool:
        return self.source == "own"

    @property
    def topic(self) -> str:
        return TOPICS.get(self.template.topic, "")

    @property
    def difficulty(self) -> str:
        return DIFFICULTIES[self.template.difficulty]

    def version(self) -> QuestionTemplate:
        return self.entry.current if self.entry else QuestionTemplate.store(self.template)

    def mentions(self, words: str) -> bool:
        template = self.template
        text = _searchable(
            f"{template.title} {template.slug} {template.kind} {self.topic} {template.wording}"
        )
        return all(word in text for word in _searchable(words).split())


def visible(
    course: Course, *, search: str = "", topic: str = "", difficulty: str = "", source: str = ""
) -> list[Listing]:
    """The course's own templates come first. An empty filter lets everything through."""
    stored = [_listing(course, entry) for entry in _entries(course).order_by("-pk")]
    stored.sort(key=lambda listing: not listing.is_editable)
    shipped = [Listing(slug, template) for slug, template in shipped_templates().items()]
    topics = list(TOPICS)
    shipped.sort(key=lambda listing: topics.index(listing.template.topic))
    return [
        listing
        for listing in stored + shipped
        if (not topic or listing.template.topic == topic)
        and (not difficulty or listing.template.difficulty == difficulty)
        and (not source or listing.source == source)
        and listing.mentions(search or "")
    ]


def find(course: Course, key: str) -> Listing:
    if template := shipped_templates().get(key):
        return Listing(key, template)
    own = re.fullmatch(r"own-([1-9][0-9]{0,17})", key)
    if own and (entry := _entries(course).filter(pk=own[1]).first()):
        return _listing(course, entry)
    raise NotInBank("This course's bank has no such template.")


def own_entry(course: Course, key: str) -> Entry:
    listing = find(course, key)
    if not (listing.entry and listing.is_editable):
        raise PermissionDenied("This template is not your course's own. Copy it, and change the copy.")
    return listing.entry


def _entries(course: Course) -> QuerySet[Entry]:
    return Entry.objects.filter(Q(course=course) | Q(is_shared=True)).select_related("current", "course")


def _listing(course: Course, entry: Entry) -> Listing:
    source = "own" if entry.course_id == course.pk else "shared"
    return Listing(entry.key, entry.current.template, source, entry)


def _searchable(text: str) -> str:
    """Titles write Reed–Solomon with a dash that nobody types."""
    return re.sub(r"[-‐–—−]", " ", text.casefold())
