"""What a course can see of the bank: its own templates, those that others share, and the shipped ones."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404

from grader.assignments.models import AssignedQuestion
from grader.bank.models import Entry, Revision
from grader.courses.models import Course
from questions.models import QuestionTemplate
from questions.sheet import (
    DIFFICULTIES,
    TEACHING_ORDER,
    TOPICS,
    Template,
    dump,
    most_alike,
    ranked,
    shipped_templates,
)

SOURCES = {"own": "This course", "shared": "Shared by other courses", "shipped": "Comes with Coset"}
MOST_NEIGHBOURS = 6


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

    @property
    def marking(self) -> str:
        """Who marks it, in a few words."""
        by_hand, steps = len(self.template.written_parts), self.template.asked_steps()
        if not by_hand:
            return "Marked by Coset"
        return (
            "Marked by hand"
            if by_hand == len(steps)
            else f"{by_hand} part{'s' * (by_hand > 1)} marked by hand"
        )

    def version(self) -> QuestionTemplate:
        return self.entry.current if self.entry else QuestionTemplate.store(self.template)


def visible(
    course: Course, *, search: str = "", topic: str = "", difficulty: str = "", source: str = ""
) -> list[Listing]:
    """The best match comes first, or else the course's own. An empty filter lets everything through."""
    stored = [_listing(course, entry) for entry in _entries(course).order_by("-pk")]
    stored.sort(key=lambda listing: not listing.is_editable)
    shipped = [Listing(slug, template) for slug, template in shipped_templates().items()]
    topics = list(TOPICS)
    shipped.sort(key=lambda listing: topics.index(listing.template.topic))
    listings = stored + shipped
    if search:
        listings = [listings[index] for index in ranked([each.template for each in listings], search)]
    return [
        listing
        for listing in listings
        if (not topic or listing.template.topic == topic)
        and (not difficulty or listing.template.difficulty == difficulty)
        and (not source or listing.source == source)
    ]


def in_teaching_order(listings: Iterable[Listing]) -> list[Listing]:
    """By topic, and within one from easy to hard, after the course's own."""
    levels = list(DIFFICULTIES)

    def place(listing: Listing) -> tuple[int, bool, int]:
        template = listing.template
        return (
            TEACHING_ORDER.index(template.topic),
            not listing.is_editable,
            levels.index(template.difficulty),
        )

    return sorted(listings, key=place)


def neighbours(course: Course, listing: Listing) -> list[Listing]:
    """The templates most like this one, with no more than two of any built-in kind."""
    others = [each for each in visible(course) if each.key != listing.key]
    chosen: list[Listing] = []
    for index in most_alike([each.template for each in others], listing.template):
        template = others[index].template
        if template.is_composed or sum(each.template.kind == template.kind for each in chosen) < 2:
            chosen.append(others[index])
        if len(chosen) == MOST_NEIGHBOURS:
            break
    return chosen


def uses(courses: Iterable[Course], listings: Sequence[Listing]) -> dict[str, list[AssignedQuestion]]:
    """By key, the questions of these courses that have some version of each template."""
    # An earlier release's version of a shipped template is known by its names.
    shipped = {_names(each.template): each.key for each in listings if not each.entry}
    entries = {each.entry.pk: each.key for each in listings if each.entry}
    keys = defaultdict(set)
    for version, entry in Revision.objects.filter(entry__in=entries).values_list("version", "entry"):
        keys[version].add(entries[entry])
    questions = AssignedQuestion.objects.filter(assignment__course__in=courses)
    found = defaultdict(list)
    for question in questions.select_related("assignment__course", "template").order_by(
        "assignment", "position"
    ):
        for key in filter(
            None, [*keys[question.template_id], shipped.get(_names(question.template.template))]
        ):
            found[key].append(question)
    return {each.key: found[each.key] for each in listings}


def _names(template: Template) -> tuple[str, str, str]:
    return template.slug, template.kind, template.title


def as_yaml(listings: Sequence[Listing]) -> str:
    """A copy may have its original's slug, and a file may not use one twice."""
    items, slugs = [], set()
    for listing in listings:
        item = listing.template.to_data()
        if item["slug"] in slugs:
            item["slug"] += f"-{listing.entry.pk if listing.entry else 'original'}"
        slugs.add(item["slug"])
        items.append(item)
    return dump(items)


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
