"""Reading the keys of a template's mapping, with errors that name the one at fault."""

from collections.abc import Collection, Mapping
from typing import Any

from questions.composed.errors import suggestion
from questions.errors import ProblemError, quoted
from questions.plain_data import flattened

_MAX_WORDING = 20_000
_MAX_KEYWORDS = 40


def refuse_unknown(names: Collection[str], known: Collection[str], holder: str) -> None:
    for name in names:
        if name not in known:
            advice = suggestion(name, known)
            raise ProblemError(f"{holder} has no {quoted(name)}.{advice} It has: {', '.join(known)}.")


def text_at(data: Mapping[str, Any], name: str) -> str:
    value = data.get(name, "")
    if not isinstance(value, str) or len(value) > _MAX_WORDING:
        raise ProblemError(f"{name} must be text of at most {_MAX_WORDING:,} characters.")
    return value.strip()


def mapping_at(data: Mapping[str, Any], name: str) -> dict[str, Any]:
    value = data.get(name) or {}
    if not isinstance(value, dict):
        raise ProblemError(f"{name} must be a mapping of names to values.")
    return value


def list_at(data: Mapping[str, Any], name: str) -> list[Any]:
    """One item may stand without its list."""
    value = data.get(name) or []
    return value if isinstance(value, list) else [value]


def parts_in(data: Mapping[str, Any]) -> list[dict[str, Any]]:
    parts = list_at(data, "parts")
    if not all(isinstance(part, dict) for part in parts):
        raise ProblemError("parts must be a list of mappings, each with its name, ask and answer.")
    return parts


def keywords_in(data: Mapping[str, Any]) -> list[str]:
    pieces = [piece for item in list_at(data, "keywords") for piece in flattened(item).split(",")]
    keywords = list(dict.fromkeys(" ".join(piece.split()) for piece in pieces if piece.strip()))
    if len(keywords) > _MAX_KEYWORDS or any(len(keyword) > 80 for keyword in keywords):
        raise ProblemError(f"There can be {_MAX_KEYWORDS} keywords, of up to 80 characters each.")
    return keywords


def one_of(data: Mapping[str, Any], name: str, choices: Collection[str], default: str) -> str:
    value = text_at(data, name).lower() or default
    if value not in choices:
        raise ProblemError(f"{name} must be one of {', '.join(choices)}, not {quoted(value)}.")
    return value
