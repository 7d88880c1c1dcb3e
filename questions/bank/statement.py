"""A problem's statement and worked solution, as blocks."""

import re

from questions.display.blocks import Block
from questions.key import Key
from questions.problem import Problem
from questions.step import is_stopped_by, parameters

_PLACEHOLDER = re.compile(r"\{\{ *([A-Za-z_]+) *\}\}")
_MATHEMATICS = re.compile(r"(\$\$[^$]+\$\$|\$[^$]+\$)")
_OWN_WORDING = re.compile(r"\{\{ *wording *\}\}")


def placeholders(problem: Problem) -> list[str]:
    """What `{{ name }}` may name: a given, or `wording` for the kind's own statement."""
    return [*problem.given.writers, "wording"]


def used_placeholders(wording: str) -> list[str]:
    return _PLACEHOLDER.findall(wording)


def statement(problem: Problem, wording: str = "") -> list[Block]:
    first, *rest = _OWN_WORDING.split(wording or "{{ wording }}")
    blocks: list[Block] = [_filled(first, problem)]
    for part in rest:
        blocks += [*problem.kind.wording(), _filled(part, problem)]
    return [block for block in blocks if block]


def conventions(problem: Problem, steps: list[str]) -> str:
    """What the givens and the asked answers depend on."""
    types = [*problem.given.types, *(problem.types[name] for name in steps)]
    return " ".join(dict.fromkeys(line for each in types for line in each.conventions(problem.notation)))


def prompt(problem: Problem, name: str, wording: str = "") -> str:
    """`wording` is a template's own, in place of the kind's."""
    return _filled(wording, problem) if wording else problem.steps[name].prompt_for(problem.kind)


def working(path: Key, name: str) -> list[Block]:
    step = path.steps[name]
    if any(is_stopped_by(step.solve, path.value(need)) for need in parameters(step.solve)):
        return ["The decoder has already given up."]
    return [block for hook in step.hooked["working"] for block in path.call(hook.function)]


def _filled(wording: str, problem: Problem) -> str:
    def fill(text: str, form: str) -> str:
        def value(match: re.Match[str]) -> str:
            write = problem.given.writers.get(match[1])
            return form.format(write(problem.kind.tex)) if write else match[0]

        return _PLACEHOLDER.sub(value, text)

    parts = _MATHEMATICS.split(wording)
    return "".join(fill(part, "{{{}}}" if index % 2 else "${}$") for index, part in enumerate(parts)).strip()
