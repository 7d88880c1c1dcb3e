"""A kind of question. An instance is one problem of that kind, and holds its givens."""

import inspect
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import replace
from random import Random
from typing import Any, ClassVar, NamedTuple

from engine.field import Field
from questions.display.blocks import Block
from questions.given import Given
from questions.step import Step, parameters
from questions.writing import Writer


class Option(NamedTuple):
    """Something that a template can set. A value may offer a choice, as `7|9|15` or `2..4`."""

    default: str
    help: str


def field_options(q: str) -> dict[str, Option]:
    return {
        "q": Option(q, "The size of the field."),
        "modulus": Option(
            "", "The modulus, or `any` for a random primitive one. The least primitive if empty."
        ),
    }


class Kind(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    topic: ClassVar[str]
    # For the catalogue: the givens, with optional ones in brackets.
    givens: ClassVar[str]
    options: ClassVar[dict[str, Option]] = {}
    # Whether words stand for polynomials, and so follow the course's `order`.
    polynomial_words: ClassVar[bool] = False
    steps: ClassVar[tuple[Step, ...]]

    def __init_subclass__(cls) -> None:
        members = {name: member for base in reversed(cls.__mro__) for name, member in vars(base).items()}
        declared = {name: member for name, member in members.items() if isinstance(member, Step)}
        hooks = [
            hook
            for member in members.values()
            if inspect.isfunction(member)
            for hook in vars(member).get("hooks", ())
        ]
        ordered: dict[str, Step] = {}

        def place(step: Step) -> Step:
            if step.name not in ordered:
                needs = [place(declared[name]) for name in parameters(step.solve) if name in declared]
                ancestors = frozenset(name for need in needs for name in (need.name, *need.ancestors))
                own = tuple(hook for hook in hooks if hook.step == step.name)
                ordered[step.name] = replace(step, hooks=own, needs=tuple(needs), ancestors=ancestors)
            return ordered[step.name]

        for step in declared.values():
            place(step)
        cls.steps = tuple(ordered.values())

    def __init__(self, given: Given) -> None:
        """Subclasses go on to read their givens, raising ValueError with the cause for a bad one."""
        self.notation = given.notation
        self.tex = Writer(given.notation, is_latex=True)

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

    def table_field(self) -> Field | None:
        """The field whose table of powers may be shown beside the question, if that gives nothing away."""
        return None

    def is_trivial(self) -> bool:
        """Whether to draw again. A trivial problem is set only where the options allow no other."""
        return False

    def workload(self) -> int | None:
        """A count of the work by hand, where it varies. Draws far from the usual count are rejected."""
        return None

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
