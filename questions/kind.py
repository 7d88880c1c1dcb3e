"""A kind of question. An instance is one problem of that kind, and holds its givens."""

import inspect
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from functools import lru_cache
from random import Random
from typing import Any, ClassVar, NamedTuple

from engine.field import Field
from questions.display.blocks import Block
from questions.given import Given
from questions.notation import Notation
from questions.step import Step, linked
from questions.writing import Writer

# The steps that a class declares are one piece of work.
_WHOLE = "whole"


class Option(NamedTuple):
    """Something that a template can set. A value may offer a choice, as `7|9|15` or `2..4`."""

    default: str
    help: str
    # What a new template starts with, where the default is kept for the sake of older ones.
    suggested: str = ""


def field_options(q: str) -> dict[str, Option]:
    return {
        "q": Option(q, "The size of the field."),
        "modulus": Option(
            "", "The modulus, or `any` for a random primitive one. The least primitive if empty."
        ),
    }


@lru_cache(maxsize=256)
def _writers(notation: Notation) -> tuple[Writer, Writer]:
    """One pair for each notation, since caches that are keyed by a writer then compare by identity."""
    return Writer(notation), Writer(notation, is_latex=True)


class Kind(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    topic: ClassVar[str]
    # For the catalogue: the givens, with optional ones in brackets.
    givens: ClassVar[str]
    options: ClassVar[dict[str, Option]] = {}
    # Whether words stand for polynomials, and so follow the course's `order`.
    polynomial_words: ClassVar[bool] = False
    # For a kind that encodes or decodes: follow-through needs a sign that the work is on this very problem.
    own_work: ClassVar[bool] = False
    # Givens that a file writes beside `kind`, and not under `given`.
    top_level_givens: ClassVar[tuple[str, ...]] = ()
    # The class has the steps that it declares. A problem may replace them with its own.
    steps: tuple[Step, ...]

    def __init_subclass__(cls) -> None:
        members: dict[str, Any] = {}
        for base in reversed(cls.__mro__):
            members |= vars(base)
        steps, hooks = [], []
        for member in members.values():
            if isinstance(member, Step):
                steps.append(replace(member, part=_WHOLE, own_work=cls.own_work or member.own_work))
            elif inspect.isfunction(member):
                hooks += vars(member).get("hooks", ())
        cls.steps = linked(steps, hooks)

    def __init__(self, given: Given) -> None:
        """Subclasses go on to read their givens, raising ValueError with the cause for a bad one."""
        self.notation = given.notation
        self.writer, self.tex = _writers(given.notation)
        self._given = given

    @classmethod
    @abstractmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        """Random givens, as engine values, numbers or text. A `field` stands for `q` and `modulus`."""

    @classmethod
    def has_polynomial_words(cls, texts: Mapping[str, Any]) -> bool:
        """For a kind in which that depends on its givens or options."""
        return cls.polynomial_words

    @classmethod
    def vary(cls, pinned: Mapping[str, Any], rng: Random) -> dict[str, str]:
        """Givens that differ between students even where a template pins the problem."""
        return {}

    @abstractmethod
    def wording(self) -> Iterable[Block]:
        """The statement. The answer types add their conventions to it."""

    def layout(self) -> Hashable:
        """All that decides which steps are asked, and their types. Problems with the same layout share those.

        With None, they are worked out for each problem.
        """
        return None

    def table_field(self) -> Field | None:
        """The field whose table of powers may be shown beside the question, if that gives nothing away."""
        return None

    def is_trivial(self) -> bool:
        """Whether to draw again. A trivial problem is set only where the options allow no other."""
        return False

    def workload(self) -> int | None:
        """A count of the work by hand, where it varies. Draws far from the usual count are rejected."""
        return None

    def stated(self, step_name: str) -> Iterable[Any]:
        """The values that the question prints for a step. To copy one out is no work."""
        return self._given.values.values()

    def identity(self) -> Any:
        """Plain data that is equal for the same problem, in any notation or spelling, however shuffled."""
        plain = Writer(Notation())
        texts = self._given.texts | {name: write(plain) for name, write in self._given.writers.items()}
        varied = self.vary({}, Random(0))
        return {name: text for name, text in texts.items() if name not in varied}

    def files(self) -> Mapping[str, Callable[[], str]]:
        """What the student downloads, by name. Each text is made only when it is asked for."""
        return {}

    def budget(self) -> AbstractContextManager[Any]:
        """Bounds the work of the key, or of one whole sheet, where the size of the givens does not."""
        return nullcontext()

    @classmethod
    def describe(cls) -> dict[str, Any]:
        return {
            "kind": cls.name,
            "title": cls.title,
            "topic": cls.topic,
            "givens": cls.givens,
            "steps": [step.name for step in cls.steps],
            "options": {name: option._asdict() for name, option in cls.options.items()},
        }
