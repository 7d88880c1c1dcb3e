"""Problem and template files: YAML or JSON, in which every scalar is text."""

import codecs
import json
import re
from collections.abc import Hashable
from typing import Any

import yaml

from questions.errors import ProblemError, quoted
from questions.plain_data import as_text


class _Loader(yaml.BaseLoader):
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        """As usual, but a repeated key is refused rather than lost, and `<<` merges."""
        keys = [key.value for key, _ in node.value if isinstance(key.value, str)]
        if len(set(keys)) < len(keys):
            repeated = next(key for index, key in enumerate(keys) if key in keys[:index])
            raise ProblemError(f"Line {node.start_mark.line + 1}: {quoted(repeated)} is given twice.")
        mapping = super().construct_mapping(node, deep)
        return mapping.pop("<<") | mapping if isinstance(mapping.get("<<"), dict) else mapping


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
    except (yaml.YAMLError, RecursionError):
        raise ProblemError("This is not YAML or JSON text.") from None
    if not documents:
        raise ProblemError("The file is empty.")
    return [item for each in as_text(documents) for item in (each if isinstance(each, list) else [each])]


def dump(items: Any) -> str:
    return yaml.dump(items, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=110)


def _parsed(text: str) -> list[Any]:
    try:
        return [json.loads(text, parse_int=str, parse_float=str, parse_constant=str)]
    except json.JSONDecodeError:
        return [document for document in yaml.load_all(text, _Loader) if document != ""]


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
