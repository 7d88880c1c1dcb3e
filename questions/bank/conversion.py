"""A template of a built-in kind as a composed one, so that more parts can be added to it."""

from typing import Any

from questions.bank.template import WRITTEN, Template
from questions.composed.drawing import as_plain
from questions.composed.kind import Composed

PART = "main"


def as_composed(template: Template) -> Template:
    """The kind becomes the first part, and draws its givens as before."""
    if template.is_composed:
        return template
    part: dict[str, Any] = {"name": PART, "ask": template.wording or "{{ wording }}", "use": template.kind}
    if template.given:
        part["given"] = as_plain(template.given)
    elif template.options:
        part["options"] = template.options
    if template.steps:
        part["steps"] = template.steps
    parts = [part]
    if written := template.written:
        rubric = written.to_data()["rubric"]
        parts.append(
            {"name": WRITTEN, "ask": written.prompt, "weight": written.weight, "written": {"rubric": rubric}}
        )
    data = template.to_data()
    for name in ("options", "given", "wording", "steps", "written"):
        data.pop(name, None)
    data["prompts"] = {f"{PART}.{name}": text for name, text in template.prompts.items() if "{{" not in text}
    data["same_answer"] = [f"{PART}.{name}" for name in template.same_answer]
    return Template.from_data(data | {"kind": Composed.name, "parts": parts})
