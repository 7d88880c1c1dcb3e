"""Problem and template files: YAML or JSON, in which every scalar is text."""

import codecs
import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from questions.errors import ProblemError, quoted
from questions.plain_data import Allowance, as_text

# libyaml is some twenty times as fast. Python's own parser is laxer, and says more of what is wrong.
_FAST_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LONGEST_FOR_SLOW_PARSER = 100_000
# What aliases may add to the file's own size.
_ALIASED_VALUES = 100_000
_ALIASED_CHARACTERS = 2_000_000


class _Builder:
    """Builds data from the parser's events, and counts each alias at its full size before it is used."""

    def __init__(self, events: Iterator[yaml.Event], allowance: Allowance) -> None:
        self.events = events
        self.allowance = allowance
        self.anchors: dict[str | None, tuple[Any, int, int]] = {}

    def documents(self) -> list[Any]:
        roots = (self._value(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent))
        return [root for root in roots if root != ""]

    def _value(self, event: yaml.NodeEvent, depth: int) -> Any:
        allowance = self.allowance
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _at(event, f"Nothing before the alias {quoted(f'*{event.anchor}')} has that anchor.")
            value, values, characters = self.anchors[event.anchor]
            allowance.count(values, characters, depth)
            return value
        before = allowance.values, allowance.characters
        value = getattr(event, "value", "")
        allowance.count(1, len(value), depth)
        if isinstance(event, yaml.CollectionStartEvent):
            value = []
            while isinstance(inner := next(self.events), yaml.NodeEvent):
                value.append(self._value(inner, depth + 1))
        if isinstance(event, yaml.MappingStartEvent):
            value = _mapping(value, event)
        if event.anchor:
            self.anchors[event.anchor] = value, allowance.values - before[0], allowance.characters - before[1]
        return value


def _mapping(items: list[Any], event: yaml.Event) -> dict[str, Any]:
    """A repeated key is refused rather than lost, and `<<` merges."""
    mapping = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, str):
            raise _at(event, "A key must be text. Put text that starts with {{ between quotes.")
        if key in mapping:
            raise _at(event, f"{quoted(key)} is given twice.")
        mapping[key] = value
    return mapping.pop("<<") | mapping if isinstance(mapping.get("<<"), dict) else mapping


def _at(event: yaml.Event, cause: str) -> ProblemError:
    return ProblemError(f"Line {event.start_mark.line + 1}: {cause}" if event.start_mark else cause)


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(
    str,
    lambda dumper, text: dumper.represent_scalar(
        "tag:yaml.org,2002:str", text, "|" if "\n" in text else None
    ),
)


def load(source: str | bytes) -> list[Any]:
    """The items of a file that holds one item, a list, or several YAML documents."""
    text = _decoded(source) if isinstance(source, bytes) else source.removeprefix("\ufeff")
    try:
        documents = _parsed(text)
    except yaml.MarkedYAMLError as error:
        line = f"Line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise ProblemError(f"This is not valid YAML or JSON. {line}{error.problem}.{_advice(text)}") from None
    except (yaml.YAMLError, RecursionError, UnicodeError):
        raise ProblemError("This is not YAML or JSON text.") from None
    if not documents:
        raise ProblemError("The file is empty.")
    documents = as_text(documents, _allowance(text))
    return [item for each in documents for item in (each if isinstance(each, list) else [each])]


def dump(items: Any) -> str:
    return yaml.dump(items, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=110)


def _parsed(text: str) -> list[Any]:
    try:
        return [json.loads(text, parse_int=str, parse_float=str, parse_constant=str)]
    except json.JSONDecodeError:
        pass
    try:
        return _Builder(yaml.parse(text, _FAST_PARSER), _allowance(text)).documents()
    except yaml.YAMLError:
        if len(text) > _LONGEST_FOR_SLOW_PARSER:
            raise
    return _Builder(yaml.parse(text, yaml.BaseLoader), _allowance(text)).documents()


def _allowance(text: str) -> Allowance:
    return Allowance(_ALIASED_VALUES + len(text) // 4, _ALIASED_CHARACTERS + len(text))


def _advice(text: str) -> str:
    """Causes that cannot be seen in an editor, and that the parser does not name."""
    for pattern, advice in [
        (r"^ *\t", "is indented with a tab. Use spaces"),
        (r"^[ -]*(?:\w+:)?\u00a0", "has a no-break space. Type an ordinary one"),
    ]:
        if found := re.search(pattern, text, re.MULTILINE):
            return f" Line {len(text[: found.end()].splitlines())} {advice}."
    return ""


def _decoded(source: bytes) -> str:
    is_wide = source.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return source.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = source.count(b"\n", 0, error.start) + 1
        raise ProblemError(f"Line {line} is not UTF-8. Save the file as UTF-8 and try again.") from None
