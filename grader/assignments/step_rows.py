"""A sheet's steps as a page shows them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grader.assignments.models import Marking, Variant
from grader.assignments.services.submissions import asked_fields
from questions.sheet import Field, Reading

VERDICTS = {
    "correct": ("✓", "Correct"),
    "follow-through": ("↳", "Follow-through"),
    "partial": ("½", "Partly right"),
    "incorrect": ("✗", "Incorrect"),
    "invalid": ("?", "Could not be read"),
    "blank": ("–", "Left blank"),
}


@dataclass(frozen=True)
class Row:
    number: int
    field: Field
    text: str
    reading: Reading | None
    out_of: float
    mark: Mapping[str, Any] | None = None
    override: Mapping[str, Any] | None = None
    is_edited: bool = False

    @property
    def points(self) -> float:
        return self.out_of * self.mark["credit"] if self.mark else 0

    @property
    def verdict(self) -> str:
        return self.mark["verdict"] if self.mark else ""

    @property
    def sign(self) -> str:
        return VERDICTS[self.verdict][0]

    @property
    def words(self) -> str:
        return VERDICTS[self.verdict][1]

    @property
    def chosen_lines(self) -> list[tuple[str, str]]:
        """The lines that an answer to an "order" step picks."""
        choices = dict(self.field.choices or ())
        labels = self.reading.text.replace(",", " ").split() if self.reading else []
        return [(label, choices[label]) for label in labels if label in choices]


@dataclass(frozen=True)
class Rows:
    steps: list[Row]
    written_out_of: float

    def __iter__(self) -> Any:
        return iter(self.steps)

    @property
    def followed(self) -> list[Row]:
        return [row for row in self.steps if row.verdict == "follow-through"]

    @property
    def slip(self) -> Row | None:
        return next((row for row in self.steps if row.verdict in ("incorrect", "partial")), None)


def rows_of(variant: Variant, answers: Mapping[str, str], marking: Marking | None = None) -> Rows:
    """Pass a marking only if the viewer may see its verdicts."""
    fields = asked_fields(variant)
    if marking is not None:  # A regrade may have changed which steps are asked.
        fields = [field for field in variant.sheet.fields if field.name in marking.steps]
    marks = marking.steps if marking else {}
    weights = {field.name: marks.get(field.name, {}).get("weight", field.weight) for field in fields}
    written = variant.question.template.template.written
    written_weight = written.weight if written else 0
    unit = variant.question.points / (sum(weights.values()) + written_weight or 1)
    steps = []
    for number, field in enumerate(fields, start=1):
        name, text = field.name, answers.get(field.name, "")
        steps.append(
            Row(
                number,
                field,
                text,
                reading_of(variant, name, text),
                unit * weights[name],
                marks.get(name),
                marking.overrides.get(name) if marking else None,
                is_edited=marking is not None
                and text.strip() != marking.submission.answers.get(name, "").strip(),
            )
        )
    return Rows(steps, unit * written_weight)


def reading_of(variant: Variant, step: str, text: str) -> Reading | None:
    try:
        return variant.sheet.read(step, text) if text.strip() else None
    except Exception:
        return None  # A saved answer that crashes the reader must not lock its owner out of the page.
