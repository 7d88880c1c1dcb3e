"""The templates that ship with Coset, and the courses made from them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any

import yaml

from questions.bank.template import Template
from questions.kinds.proof.proofs import PROOFS_FILE

BANK = Path(__file__).parent / "shipped"


@dataclass(frozen=True)
class Week:
    title: str
    templates: tuple[str, ...]


@dataclass(frozen=True)
class ReadyCourse:
    title: str
    about: str
    weeks: list[Week]


@cache
def shipped_templates() -> Mapping[str, Template]:
    templates = (Template.from_data(item) for file in shipped_files() for item in _items(file))
    return MappingProxyType({template.slug: template for template in templates})


@cache
def starter() -> Template:
    """A short composed template, to show the form."""
    return Template.from_data(_items(BANK.with_name("starter.yaml")))


def shipped_files() -> list[Path]:
    built_in = sorted({*BANK.glob("*.yaml"), PROOFS_FILE}, key=lambda file: file.name)
    return built_in + sorted(BANK.glob("composed/*.yaml"))


@cache
def ready_courses() -> Mapping[str, ReadyCourse]:
    courses = {}
    for item in _items(BANK.with_name("courses.yaml")):
        weeks = [Week(week["title"], tuple(week["templates"])) for week in item["weeks"]]
        courses[item["slug"]] = ReadyCourse(item["title"], item["about"], weeks)
    return MappingProxyType(courses)


def ready_course() -> list[Week]:
    return next(iter(ready_courses().values())).weeks


def _items(file: Path) -> Any:
    # Our own files need none of the checks on uploads, so they can use the fast loader.
    return yaml.load(file.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
