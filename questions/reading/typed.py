"""A student's text, with what reading needs to know of the question, and what it set aside."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from questions.errors import Unreadable, quoted
from questions.limits import MAX_READING_WORK
from questions.reading.subject import Subject

if TYPE_CHECKING:
    from questions.reading.tree import Phrase


class Typed(str):
    """Pass one to `read` in place of plain text, and then ask it for its `note`."""

    _subject: Callable[[], Subject] = Subject
    # An author's given is written with care, where a student's answer may be mangled by pasting.
    is_given = False
    work = 0
    # A program's printout may say that its numbers are decimal, and which modulus they go by.
    has_integers = False
    modulus: int | None = None

    @classmethod
    def about(cls, text: str, subject: Callable[[], Subject]) -> Typed:
        """The subject is asked for only if the text has words or signs that depend on it."""
        typed = cls(text)
        typed._subject = subject
        return typed

    @cached_property
    def subject(self) -> Subject:
        return self._subject()

    @cached_property
    def set_aside(self) -> list[tuple[int, int]]:
        """The places of the labels, working and remarks."""
        return []

    @cached_property
    def moduli(self) -> list[Phrase]:
        """Those that a program printed with the value, as the 7 of `Mod(3, 7)`."""
        return []

    @property
    def note(self) -> str:
        """A sentence that names all that was not taken as the answer, if anything."""
        if "set_aside" not in vars(self):
            return ""
        places: list[tuple[int, int]] = []
        for start, end in sorted(self.set_aside):
            if places and start <= places[-1][1]:
                places[-1] = (places[-1][0], max(end, places[-1][1]))
            else:
                places.append((start, end))
        parts = [quoted(self[start:end]) for start, end in places]
        shown = ", ".join(parts[:6]) + (f" and {len(parts) - 6} more" if len(parts) > 6 else "")
        return f"Set aside as labels, working or remarks: {shown}." if parts else ""

    def spend(self, work: int) -> None:
        """Text can be tried in several ways at each level of a list, so the tries share one budget."""
        self.work += work
        if self.work > MAX_READING_WORK:
            raise Unreadable("The answer is too tangled to read. Give the values alone, without remarks.")
