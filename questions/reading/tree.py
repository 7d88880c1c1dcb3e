"""The tree of an answer: a phrase is a run of nodes, and a bracketed node holds a phrase."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from questions.errors import Unreadable, quoted
from questions.reading.typed import Typed

CLOSING = {"(": ")", "[": "]", "{": "}"}


@dataclass(slots=True)
class Node:
    """An atom such as `S_1` or `3x`, a sign, or an opening bracket with what is `inside` it."""

    text: str
    start: int
    end: int
    gap: str
    inside: Phrase | None = None

    @property
    def is_atom(self) -> bool:
        return self.text[0].isalnum() or self.text[0] in "?_" or (self.text[0] == "." and self.text != ".")

    @property
    def word(self) -> str:
        """The atom in lower case, if it is two Latin letters or more and so may be English."""
        text = self.text
        is_word = len(text) > 1 and text.isascii() and text[0].isalpha() and text[-1].isalpha()
        return text.lower() if is_word and (text.isalpha() or "-" in text or "'" in text) else ""

    def changed(self, text: str | None = None, gap: str | None = None, inside: Phrase | None = None) -> Node:
        gap = self.gap if gap is None else gap
        return Node(text or self.text, self.start, self.end, gap, self.inside if inside is None else inside)


class Phrase:
    __slots__ = ("_spellings", "_text", "nodes", "source")

    def __init__(self, nodes: list[Node], source: Typed) -> None:
        self.nodes = nodes
        self.source = source
        self._text: str | None = None
        self._spellings: set[str] | None = None

    def __len__(self) -> int:
        return len(self.nodes)

    def __iter__(self) -> Iterator[Node]:
        return iter(self.nodes)

    def __getitem__(self, part: slice) -> Phrase:
        return Phrase(self.nodes[part], self.source)

    def __str__(self) -> str:
        """As the student typed it."""
        return self.source[slice(*self.place or (0, len(self.source)))]

    def of(self, nodes: Iterable[Node]) -> Phrase:
        return Phrase(list(nodes), self.source)

    @property
    def text(self) -> str:
        """The phrase in one spelling, with a space for any gap."""
        if self._text is None:
            parts: list[str] = []
            for node in self.nodes:
                if node.gap and parts:
                    parts.append(" ")
                parts.append(node.text)
                if node.inside is not None:
                    parts += (node.inside.text, CLOSING[node.text])
            self._text = "".join(parts)
        return self._text

    @property
    def place(self) -> tuple[int, int] | None:
        if not self.nodes:
            return None
        return min(node.start for node in self.nodes), max(node.end for node in self.nodes)

    def error(self, message: str) -> Unreadable:
        """A refusal that marks this phrase, and quotes it in place of {} in the message."""
        return Unreadable(
            message.replace("{}", quoted(str(self)), 1), place=self.place or (0, len(self.source))
        )

    def set_aside(self) -> None:
        if self.place:
            self.source.set_aside.append(self.place)

    @property
    def is_wrapped(self) -> bool:
        return len(self.nodes) == 1 and self.nodes[0].inside is not None

    def inner(self) -> Phrase:
        """What is inside the brackets, if the phrase is one pair of them."""
        inside = self.nodes[0].inside if len(self.nodes) == 1 else None
        return self if inside is None else inside

    def unwrapped(self) -> Phrase:
        phrase = self
        while phrase.is_wrapped:
            phrase = phrase.inner()
        return phrase

    def find(self, texts: Collection[str]) -> list[int]:
        """Where these signs or words stand, outside any brackets."""
        if self._spellings is None:
            self._spellings = {node.text.lower() for node in self.nodes}
        if self._spellings.isdisjoint(texts):
            return []
        return [index for index, node in enumerate(self.nodes) if node.text.lower() in texts]

    def has_gap(self, gap: str) -> bool:
        return any(node.gap == gap for node in self.nodes[1:])

    @property
    def is_on_one_line(self) -> bool:
        """Whether `text` has lost none of its layout, and no printout's header applies to it."""
        if len(self.source) < 200 and self.source.isprintable():
            return True
        return not self.source.modulus and all(node.gap in " " for node in islice(self.walk(), 1, None))

    def walk(self) -> Iterator[Node]:
        for node in self.nodes:
            yield node
            if node.inside is not None:
                yield from node.inside.walk()

    def trimmed(self, signs: Collection[str] = (",", ";")) -> Phrase:
        start, end = 0, len(self.nodes)
        while start < end and self.nodes[start].text in signs:
            start += 1
        while start < end and self.nodes[end - 1].text in signs:
            end -= 1
        return self if end - start == len(self.nodes) else self[start:end]

    def respelt(self, spell: Callable[[str], str]) -> Phrase:
        """The same tree with other letters in its atoms."""
        nodes = []
        for node in self.nodes:
            if node.inside is not None:
                nodes.append(node.changed(inside=node.inside.respelt(spell)))
            else:
                nodes.append(node.changed(spell(node.text)) if node.is_atom else node)
        return self.of(nodes)
