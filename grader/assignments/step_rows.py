"""A sheet's steps as a page shows them."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

from django.utils.text import Truncator

from grader.assignments.models import Marking, Variant
from grader.assignments.models.work import FILES_ONLY, Files, filled_in
from grader.assignments.services.drafts import LONGEST_DRAFT
from grader.assignments.services.hints import Hint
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
MOST_CELLS = 600


@dataclass(frozen=True)
class Echo:
    """How a typed answer reads."""

    typed: str
    reading: Reading
    cells: list[list[str]] | None = None
    is_prose: bool = False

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
class Cell:
    html: str
    verdict: str

    @property
    def sign(self) -> str:
        return VERDICTS[self.verdict][0]

    @property
    def words(self) -> str:
        return VERDICTS[self.verdict][1]


@dataclass(frozen=True)
class Row:
    number: int
    field: Field
    text: str
    variant: Variant
    out_of: float
    mark: Mapping[str, Any] | None = None
    override: Mapping[str, Any] | None = None
    hand_mark: Mapping[str, Any] | None = None
    rubric: Sequence[tuple[str, float]] = ()
    # The answer's items, row by row, each with its verdict.
    cells: Sequence[Sequence[Cell]] = ()
    files: Sequence[Mapping[str, Any]] = ()
    hint: Hint | None = None
    hint_cost: float = 0
    is_edited: bool = False
    # The step in the saved draft, and the other versions of it that were saved.
    base: str = ""
    versions: Sequence[str] = ()

    @cached_property
    def echo(self) -> Echo | None:
        return echo_of(self.variant, self.field.name, self.text)

    @property
    def is_untouched(self) -> bool:
        return not (self.text or self.base or self.mark or self.files or self.versions or self.hint)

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
    def rubric_points(self) -> list[tuple[str, float, float]]:
        """Each criterion, with the points given for it and the most that it can have."""
        given = self.hand_mark["rubric"] if self.hand_mark else []
        return [(line, points, most) for (line, most), points in zip(self.rubric, given, strict=False)]

    @property
    def excerpt(self) -> str:
        """The start of an upload that is too long for a page. Empty for any other answer."""
        if len(self.text) <= LONGEST_DRAFT:
            return ""
        return "\n".join(Truncator(line).chars(60) for line in self.text.splitlines()[:3])

    @property
    def line_count(self) -> int:
        return len(self.text.strip().splitlines())

    @property
    def choices(self) -> list[tuple[str, str]]:
        none = [(self.field.none_text, "None exists")] if self.field.none_text else []
        return [*self.field.choices, *none]

    @property
    def chosen_labels(self) -> list[str]:
        """The choices or lines that the answer picks."""
        labels = self.reading.text.split(", ") if self.reading else []
        return [label for label in labels if label in dict(self.choices)]

    @property
    def chosen_lines(self) -> list[tuple[str, str]]:
        lines = dict(self.choices)
        return [(label, lines[label]) for label in self.chosen_labels if self.field.widget == "order"]

    @property
    def is_choice(self) -> bool:
        return self.field.widget in ("choice", "choices")

    @property
    def is_tall(self) -> bool:
        """A box of one line would run several lines together."""
        return (
            self.field.widget in ("area", "prose")
            or self.field.grid is not None
            or self.field.is_upload
            or "\n" in self.text
        )

    @property
    def grid_json(self) -> str:
        return json.dumps(asdict(self.field.grid)) if self.field.grid else ""


@dataclass(frozen=True)
class Rows:
    steps: list[Row]

    def __iter__(self) -> Iterator[Row]:
        return iter(self.steps)

    def with_hints(self, hints: Mapping[str, Hint]) -> "Rows":
        if not hints:
            return self
        return Rows([replace(row, hint=hints.get(row.field.name)) for row in self.steps])

    @property
    def takes_files(self) -> bool:
        return any(row.field.is_written or row.field.is_upload for row in self.steps)

    @property
    def unread(self) -> list[str]:
        return [row.field.name for row in self.steps if row.reading and row.reading.error]

    @property
    def followed(self) -> list[Row]:
        return [row for row in self.steps if row.verdict == "follow-through"]

    @property
    def slip(self) -> Row | None:
        return next((row for row in self.steps if row.verdict in ("incorrect", "partial")), None)


def rows_of(
    variant: Variant,
    answers: Mapping[str, str],
    marking: Marking | None = None,
    files: Files | None = None,
) -> Rows:
    """Pass a marking only if the viewer may see its verdicts. The files default to its submission's."""
    if marking is None:
        weights = {field.name: field.weight for field in asked_fields(variant)}
    else:  # A regrade may have changed which steps are asked.
        weights = {name: mark["weight"] for name, mark in marking.steps.items()}
    if files is None:
        files = marking.submission.attachments if marking else {}
    unit = variant.question.points / (sum(weights.values()) or 1)
    fields = [field for field in variant.sheet.fields if field.name in weights]
    steps = []
    for number, field in enumerate(fields, start=1):
        name = field.name
        text = "" if answers.get(name) == FILES_ONLY else answers.get(name, "")
        row = Row(
            number=number,
            field=field,
            text=text,
            variant=variant,
            out_of=unit * weights[name],
            files=files.get(name, []),
            base=variant.draft.get(name, ""),
            versions=variant.draft_conflicts.get(name, []),
        )
        steps.append(_marked(row, marking) if marking else row)
    return Rows(steps)


def _marked(row: Row, marking: Marking) -> Row:
    name, variant = row.field.name, row.variant
    text, files = marking.submission.work_on(name)
    row = replace(
        row,
        mark=marking.steps[name],
        override=marking.overrides.get(name),
        hint_cost=marking.submission.hint_costs.get(name, 0),
        hand_mark=marking.hand_marks.get(name),
        rubric=variant.question.rubric(name) if name in marking.hand_marks else (),
        is_edited=filled_in({name: row.text}) != filled_in({name: text}) or row.files != files,
    )
    items = marking.steps[name].get("items", [])
    if row.override or len(set(items)) < 2 or len(items) > MOST_CELLS or row.field.is_upload:
        return row
    cells = [[Cell(*cell) for cell in line] for line in variant.sheet.marked_items(name, text, items)]
    return replace(row, cells=cells)


def echo_of(variant: Variant, step: str, text: str) -> Echo | None:
    if not text.strip() or len(text) > LONGEST_DRAFT:
        return None
    sheet = variant.sheet
    try:
        # A grid writes tabs, and can take its own text back with no help.
        cells = None if "\t" in text else sheet.cells(step, text)
        return Echo(text, sheet.read(step, text), cells, is_prose=step not in sheet.machine_steps)
    except Exception:
        return None  # A saved answer that crashes the reader must not lock its owner out of the page.
