"""Finds the kinds under `questions.kinds`."""

import pkgutil
from collections.abc import Mapping
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from types import MappingProxyType

from questions import kinds
from questions.errors import ProblemError, quoted
from questions.kind import Kind


@cache
def _by_name() -> Mapping[str, type[Kind]]:
    modules = (
        import_module(found.name) for found in pkgutil.walk_packages(kinds.__path__, "questions.kinds.")
    )
    classes = (member for module in modules for member in vars(module).values() if isinstance(member, type))
    named = {each.name: each for each in classes if issubclass(each, Kind) and "name" in vars(each)}
    return MappingProxyType(dict(sorted(named.items())))


def all_kinds() -> list[type[Kind]]:
    return list(_by_name().values())


def kind_named(name: str) -> type[Kind]:
    if not name:
        raise ProblemError("The kind is missing. Give one such as bch.decode.")
    if name not in _by_name():
        close = get_close_matches(name[:100], _by_name(), n=1)
        raise ProblemError(
            f"There is no kind {quoted(name)}." + (f" Did you mean {close[0]}?" if close else "")
        )
    return _by_name()[name]
