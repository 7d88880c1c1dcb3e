"""A problem as a template sets it: everything that a page needs, with no Django."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import Any

from questions.bank import statement
from questions.bank.template import Template
from questions.display.html import blocks_html
from questions.display.markup import formula_html, inline_html
from questions.display.powers import table_beside
from questions.errors import Unreadable
from questions.marking.marker import Marker
from questions.marking.results import Result
from questions.path import Path
from questions.problem import Problem, digest_of
from questions.reading.clean import is_blank

_MAX_TYPESET = 2000


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    prompt_html: str
    hint: str
    weight: float
    widget: str
    choices: list[tuple[str, str]]


@dataclass(frozen=True)
class Reading:
    is_blank: bool = False
    error: str = ""
    text: str = ""
    html: str = ""


@dataclass(frozen=True)
class Received:
    digest: str  # The same for answers that are equal in value, and so must be marked alike.
    errors: dict[str, str]  # Why a step cannot be read.


@dataclass(frozen=True)
class Solved:
    name: str
    label: str
    answer_html: str
    working_html: str


@dataclass(frozen=True)
class Explanation:
    name: str
    label: str
    theirs_html: str
    right_html: str
    working_html: str


class Sheet:
    """`statement_html`, `power_table_html`, `fields` and `read` reveal nothing about the answer."""

    def __init__(
        self, template: Template, problem: Problem, weights: Mapping[str, float] | None = None
    ) -> None:
        self.template = template
        self.problem = problem
        self.weights = {
            name: (weights or {}).get(name, own) for name, own in template.weights(problem).items()
        }

    @cached_property
    def statement_html(self) -> str:
        html = blocks_html(statement.statement(self.problem, self.template.wording))
        conventions = statement.conventions(self.problem, list(self.weights))
        return html + (f'<p class="conventions">{inline_html(conventions)}</p>' if conventions else "")

    @property
    def power_table_html(self) -> str:
        field = self.problem.kind.table_field() if self.template.power_table else None
        return table_beside(field, self.problem.notation) if field else ""

    @property
    def placeholders(self) -> list[str]:
        return statement.placeholders(self.problem)

    @cached_property
    def fields(self) -> list[Field]:
        problem = self.problem
        return [
            Field(
                name,
                problem.steps[name].label,
                inline_html(statement.prompt(problem, name)),
                f"Type {problem.types[name].hint(problem.notation)}.",
                weight,
                problem.types[name].widget,
                [(label, inline_html(text)) for label, text in problem.types[name].choices()],
            )
            for name, weight in self.weights.items()
        ]

    @property
    def final_step(self) -> str:
        return list(self.weights)[-1]

    def read(self, step: str, text: str) -> Reading:
        if is_blank(text):
            return Reading(is_blank=True)
        try:
            value = self.problem.read(step, text)
        except Unreadable as error:
            return Reading(error=str(error))
        return Reading(text=self.problem.text(step, value), html=self._html(step, value))

    def receive(self, answers: Mapping[str, str]) -> Received:
        written, errors = {}, {}
        for name in self.weights:
            if not is_blank(text := answers.get(name, "")):
                try:
                    value = self.problem.read(name, text)
                except Unreadable as error:
                    written[name], errors[name] = text, str(error)
                    continue
                # The order or scale of a choice decides what later steps must say.
                binds = self.problem.steps[name].hooked["alternatives"]
                written[name] = self.problem.text(name, value) if binds else self._normal_text(name, value)
        return Received(digest_of(written), errors)

    def mark(
        self, answers: Mapping[str, str], follow_through: float = 1.0, final_only: bool = False
    ) -> Result:
        weights = {self.final_step: self.weights[self.final_step] or 1} if final_only else self.weights
        return Marker(self.problem, answers, weights, follow_through).result

    @property
    def key(self) -> dict[str, str]:
        return {name: self.problem.text(name, self.problem.key.value(name)) for name in self.weights}

    @cached_property
    def solution(self) -> list[Solved]:
        """The asked steps, and those that they rest on."""
        steps, key = self.problem.steps, self.problem.key
        shown = {name for asked in self.weights for name in (asked, *steps[asked].ancestors)}
        return [
            Solved(name, step.label, self._html(name, key.value(name)), self._working_html(key, name))
            for name, step in steps.items()
            if name in shown
        ]

    def explain(self, answers: Mapping[str, str]) -> Explanation | None:
        """The first step that went wrong, worked from the student's own valid choices."""
        marker = Marker(self.problem, answers, self.weights)
        name = next((name for name, mark in marker.marks.items() if mark.is_slip), None)
        if name is None:
            return None
        theirs, right = self._html(name, marker.values[name]), self._html(name, marker.sound.value(name))
        return Explanation(
            name, self.problem.steps[name].label, theirs, right, self._working_html(marker.sound, name)
        )

    @cached_property
    def solution_digest(self) -> str:
        return self._values_digest({name: self.problem.key.value(name) for name in self.weights})

    def copy_digest(self, answers: Mapping[str, str]) -> str | None:
        """What a classmate's `solution_digest` would be, were this sheet a copy of it.

        None where the sheet may be honest work: among many classmates, one small or familiar slip will
        often match somebody's solution by chance.
        """
        marker = Marker(self.problem, answers, self.weights)
        slips = [name for name, mark in marker.marks.items() if mark.is_slip]
        if not slips or len(marker.values) < len(self.weights):
            return None
        first = slips[0]
        is_near = self.problem.types[first].is_near(marker.values[first], marker.sound.value(first))
        if len(slips) == 1 and (is_near or marker.marks[first].mistake):
            return None
        return self._values_digest(marker.values)

    def _values_digest(self, values: Mapping[str, Any]) -> str:
        return digest_of({name: self._normal_text(name, value) for name, value in values.items()})

    def _normal_text(self, name: str, value: Any) -> str:
        return self.problem.text(name, self.problem.types[name].normal(value))

    def _html(self, name: str, value: Any) -> str:
        latex = self.problem.latex(name, value)
        return formula_html(latex) if len(latex) <= _MAX_TYPESET else escape(self.problem.text(name, value))

    def _working_html(self, path: Path, name: str) -> str:
        return blocks_html(statement.working(path, name))
