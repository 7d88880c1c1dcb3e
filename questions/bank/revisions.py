"""What a new version of a template means for the variants that students already have."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from questions.bank.problems import read_problem
from questions.bank.template import Template
from questions.problem import Problem

_WORDS = ("label", "ask", "hint", "explain", "mistakes", "cases")
# A slip in these is the author's, and must be open to correction after students have begun.
_MARKING = ("answer", "accept", "tolerance", "type")
_DRAWN = ("given", "choices")


def has_same_variants(old: Template, new: Template) -> bool:
    """Whether the two draw, ask and weigh alike."""
    return _substance(old, (*_WORDS, *_MARKING)) == _substance(new, (*_WORDS, *_MARKING))


def changes_marking(old: Template, new: Template) -> bool:
    return _substance(old, _WORDS) != _substance(new, _WORDS)


def carried_over(problem: Mapping[str, Any], template: Template) -> Problem:
    """A stored composed problem, with the wording and parts of a version that has the same variants."""
    parts = []
    for stored, part in zip(problem["parts"], template.parts, strict=True):
        drawn = {name: stored[name] for name in _DRAWN if name in stored}
        parts.append({name: value for name, value in part.items() if name != "options"} | drawn)
    return read_problem({**problem, "wording": template.wording, "parts": parts})


def _substance(template: Template, free: Collection[str]) -> Template:
    parts = []
    for part in template.parts:
        kept = {name: value for name, value in part.items() if name not in free}
        if isinstance(kept.get("written"), dict):
            kept["written"] = {name: value for name, value in kept["written"].items() if name != "answer"}
        parts.append(kept)
    return replace(
        template,
        title="",
        topic="",
        difficulty="",
        wording="",
        power_table=True,
        written=template.written and replace(template.written, prompt=""),
        prompts={},
        keywords=[],
        minutes=0,
        few_variants="",
        same_answer=[],
        parts=parts,
    )
