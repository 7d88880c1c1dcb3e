"""A sheet's steps as a page shows them."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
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
    "held": ("…", "Waiting for staff"),
    "pending": ("…", "Waiting for staff"),
}
OVERRIDDEN = {"correct": "Full credit", "partial": "Part credit", "incorrect": "No credit"}
AROUND_A_FAULT = 30


@dataclass(frozen=True)
class Echo:
    """How a typed answer reads."""

    typed: str
    reading: Reading
    cells: list[list[str]] | None = None

    @property
    def fault(self) -> tuple[str, str, str] | None:
        """What cannot be read, between the text before and after it."""
        if self.reading.place is None:
            return None
        start, end = self.reading.place
        before, after = self.typed[:start], self.typed[end:]
        if len(before) > AROUND_A_FAULT:
            before = "…" + before[-AROUND_A_FAULT:]
        if len(after) > AROUND_A_FAULT:
            after = after[:AROUND_A_FAULT] + "…"
        return before, self.typed[start:end], after

    @property
    def cells_json(self) -> str:
        return json.dumps({"text": self.typed, "cells": self.cells})


@dataclass(frozen=True)
class Row:
    number: int
    field: Field
    text: str
    echo: Echo | None
    out_of: float
    mark: Mapping[str, Any] | None = None
    override: Mapping[str, Any] | None = None
    is_edited: bool = False
    # The step in the saved draft, and the other versions of it that were saved.
    base: str = ""
    versions: Sequence[str] = ()

    @property
    def reading(self) -> Reading | None:
        return self.echo.reading if self.echo else None

    @property
    def points(self) -> float:
        return self.out_of * self.mark["credit"] if self.mark else 0

    @property
    def verdict(self) -> str:
        """What staff decided, or else what the marker said."""
        if self.override:
            return {1: "correct", 0: "incorrect"}.get(self.override["credit"], "partial")
        return self.mark["verdict"] if self.mark else ""

    @property
    def is_waiting(self) -> bool:
        return self.verdict in ("held", "pending")

    @property
    def sign(self) -> str:
        return VERDICTS[self.verdict][0]

    @property
    def words(self) -> str:
        return OVERRIDDEN[self.verdict] if self.override else VERDICTS[self.verdict][1]

    @property
    def shows_feedback(self) -> bool:
        """The marker's reason for a fault is out of place once staff have found none."""
        is_overruled = self.override and self.verdict == "correct"
        return bool(self.mark and not is_overruled and (self.mark["feedback"] or self.mark["mistake"]))

    @property
    def chosen_labels(self) -> list[str]:
        """The choices or lines that the answer picks."""
        choices = dict(self.field.choices or ())
        labels = self.reading.text.replace(",", " ").split() if self.reading else []
        return [label for label in labels if label in choices]

    @property
    def chosen_lines(self) -> list[tuple[str, str]]:
        choices = dict(self.field.choices or ())
        return [(label, choices[label]) for label in self.chosen_labels]

    @property
    def is_tall(self) -> bool:
        """A box of one line would run several lines together."""
        return self.field.widget in ("area", "prose") or self.field.grid is not None or "\n" in self.text

    @property
    def grid_json(self) -> str:
        return json.dumps(asdict(self.field.grid)) if self.field.grid else ""


@dataclass(frozen=True)
class Rows:
    steps: list[Row]
    written_out_of: float

    def __iter__(self) -> Iterator[Row]:
        return iter(self.steps)

    @property
    def followed(self) -> list[Row]:
        return [row for row in self.steps if row.verdict == "follow-through"]

    @property
    def held(self) -> list[Row]:
        return [row for row in self.steps if row.verdict == "held"]

    @property
    def slip(self) -> Row | None:
        return next((row for row in self.steps if row.verdict in ("incorrect", "partial")), None)


def rows_of(variant: Variant, answers: Mapping[str, str], marking: Marking | None = None) -> Rows:
    """Pass a marking only if the viewer may see its verdicts."""
    fields = asked_fields(variant)
    marks, overrides, submitted = {}, {}, answers
    if marking is not None:  # A regrade may have changed which steps are asked.
        fields = [each for each in variant.sheet.fields if each.name in marking.steps]
        marks, overrides, submitted = marking.steps, marking.overrides, marking.submission.answers
    weights = {each.name: marks.get(each.name, {}).get("weight", each.weight) for each in fields}
    written = variant.question.template.template.written
    written_weight = written.weight if written else 0
    unit = variant.question.points / (sum(weights.values()) + written_weight or 1)
    steps = []
    for number, asked in enumerate(fields, start=1):
        name = asked.name
        text = answers.get(name, "")
        row = Row(
            number=number,
            field=asked,
            text=text,
            echo=echo_of(variant, name, text),
            out_of=unit * weights[name],
            mark=marks.get(name),
            override=overrides.get(name),
            is_edited=text.strip() != submitted.get(name, "").strip(),
            base=variant.draft.get(name, ""),
            versions=variant.draft_conflicts.get(name, []),
        )
        steps.append(row)
    return Rows(steps, unit * written_weight)


def echo_of(variant: Variant, step: str, text: str) -> Echo | None:
    if not text.strip():
        return None
    sheet = variant.sheet
    try:
        # A grid writes tabs, and can take its own text back with no help.
        return Echo(text, sheet.read(step, text), None if "\t" in text else sheet.cells(step, text))
    except Exception:
        return None  # A saved answer that crashes the reader must not lock its owner out of the page.


def reading_of(variant: Variant, step: str, text: str) -> Reading | None:
    echo = echo_of(variant, step, text)
    return echo.reading if echo else None
