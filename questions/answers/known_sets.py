from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from questions.answers.collections import SetOf


@dataclass(frozen=True, kw_only=True)
class SetBeyond(SetOf):
    """A set with members that the question makes obvious. Listing only those earns no partial credit."""

    obvious: tuple[Any, ...]

    def is_empty(self, value: Sequence[Any]) -> bool:
        return all(item in self.obvious for item in value)
