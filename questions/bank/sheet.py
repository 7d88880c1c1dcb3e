"""A problem as a template sets it: everything that a page needs, with no Django."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import Any

from engine.field import Field as FiniteField
from questions.answers.grids import Grid
from questions.bank import statement
from questions.bank.template import WRITTEN, Template
from questions.display.html import blocks_html
from questions.display.markup import formula_html, inline_html, markdown_html, typed_html
from questions.display.plain import blocks_text
from questions.display.powers import table_beside
from questions.errors import Unreadable
from questions.feedback.hints import first_line
from questions.feedback.reasons import explained
from questions.key import Key
from questions.marking import copies
from questions.marking.marker import Marker
from questions.marking.path import Path
from questions.marking.results import Result
from questions.problem import Problem, digest_of
from questions.reading import is_blank
from questions.step import Rubric, written_step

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
    is_written: bool = False
    rubric: Rubric = ()
    # For staff, and for the solution.
    model_answer_html: str = ""
    grid: Grid | None = None
    # Names the method. `hint` says only how to type the answer.
    method_hint_html: str = ""
    method_hint: str = ""
    # The text to send for "None exists", where that is offered.
    none_text: str = ""
    is_upload: bool = False


@dataclass(frozen=True)
class Reading:
    is_blank: bool = False
    error: str = ""
    text: str = ""
    html: str = ""
    # The start and end of what cannot be read, in the text as typed.
    place: tuple[int, int] | None = None
    # Names any label, working or remark that was not taken as the answer.
    note: str = ""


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
        self,
        template: Template,
        problem: Problem,
        weights: Mapping[str, float] | None = None,
    ) -> None:
        self.template = template
        own = template.weights(problem)
        if part := template.written:
            problem = problem.with_step(
                written_step(WRITTEN, "Written part", part.prompt, rubric=part.rubric)
            )
            own = own | {WRITTEN: part.weight}
        self.problem = problem
        self.weights = {name: (weights or {}).get(name, weight) for name, weight in own.items()}
        self.machine_steps = [name for name in self.weights if not problem.steps[name].is_written]

    @cached_property
    def statement_html(self) -> str:
        html = blocks_html(statement.statement(self.problem, self.template.own_wording))
        conventions = statement.conventions(self.problem, list(self.weights))
        return html + (f'<p class="conventions">{inline_html(conventions)}</p>' if conventions else "")

    @property
    def table_field(self) -> FiniteField | None:
        """The field whose powers, and whose calculator, may stand beside the question."""
        return self.problem.kind.table_field() if self.template.power_table else None

    @property
    def power_table_html(self) -> str:
        field = self.table_field
        return table_beside(field, self.problem.notation) if field else ""

    @property
    def symbol(self) -> str:
        """The course's symbol, if an answer may need it."""
        symbol = self.problem.notation.symbol
        texts = [self.statement_html, *(field.hint for field in self.fields)]
        return symbol if any(symbol in text for text in texts) else ""

    @property
    def file_names(self) -> list[str]:
        return list(self.problem.kind.files())

    def file(self, name: str) -> str:
        return self.problem.kind.files()[name]()

    @property
    def placeholders(self) -> list[str]:
        return statement.placeholders(self.problem)

    @cached_property
    def fields(self) -> list[Field]:
        return [self._field(name) for name in self.weights]

    def _field(self, name: str) -> Field:
        problem = self.problem
        step, answer_type = problem.steps[name], problem.types[name]
        prompt = statement.prompt(problem, name, self.template.prompts.get(name, ""))
        return Field(
            name=name,
            label=step.label,
            prompt_html=markdown_html(prompt) if step.is_written else inline_html(prompt),
            hint=f"Type {answer_type.hint(problem.notation)}.",
            weight=self.weights[name],
            widget=answer_type.widget,
            choices=[(label, inline_html(text)) for label, text in answer_type.choices()],
            grid=answer_type.grid(problem.notation),
            none_text=getattr(answer_type, "none_text", ""),
            is_upload=getattr(answer_type, "is_upload", False),
            method_hint_html=inline_html(step.hint_for(problem.kind)),
            method_hint=blocks_text([step.hint_for(problem.kind)]),
            is_written=step.is_written,
            rubric=step.rubric or (),
            model_answer_html=markdown_html(step.model_answer),
        )

    @property
    def final_step(self) -> str:
        """The last step that the machine marks, if there is one."""
        return (self.machine_steps or list(self.weights))[-1]

    def read(self, step: str, text: str) -> Reading:
        if is_blank(text):
            return Reading(is_blank=True)
        try:
            value, note = self.problem.read_noting(step, text)
        except Unreadable as error:
            return Reading(error=str(error), place=error.place)
        return Reading(text=self.problem.text(step, value), html=self._html(step, value), note=note)

    def cells(self, step: str, text: str) -> list[list[str]] | None:
        """Typed or pasted text as the cells of the step's grid. None where it can only be shown as text."""
        return self.problem.types[step].cells(text, self.problem.notation)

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
                written[name] = (
                    self.problem.text(name, value) if binds else self.problem.normal_text(name, value)
                )
        return Received(digest_of(written), errors)

    def mark(
        self,
        answers: Mapping[str, str],
        follow_through: float = 1.0,
        final_only: bool = False,
        hold: bool = False,
        trusted: bool = False,
    ) -> Result:
        """`hold` holds all follow-through for staff. Once they have `trusted` a sheet, none is held."""
        weights = self.weights
        if final_only:
            weights = {name: weight for name, weight in weights.items() if name not in self.machine_steps}
            weights[self.final_step] = self.weights[self.final_step] or 1
        return explained(Marker(self.problem, answers, weights, follow_through, hold, trusted))

    def marked_items(self, step: str, text: str, items: Sequence[str]) -> list[list[tuple[str, str]]]:
        """A marked answer as rows of cells, each with its HTML and verdict. Empty if it has no such items."""
        try:
            value = self.problem.read(step, text)
        except Unreadable:
            return []
        rows = self.problem.types[step].item_texts(value, self.problem.kind.tex)
        # A stored mark may be older than the reader.
        if sum(map(len, rows)) != len(items):
            return []
        verdicts = iter(items)
        return [[(formula_html(cell), next(verdicts)) for cell in row] for row in rows]

    @property
    def key(self) -> dict[str, str]:
        return {name: self.problem.text(name, self.problem.key.value(name)) for name in self.machine_steps}

    @cached_property
    def solution(self) -> list[Solved]:
        """The asked steps, and those that they rest on."""
        steps = self.problem.steps
        shown = {name for asked in self.weights for name in (asked, *steps[asked].ancestors)}
        return [self._solved(self.problem.key, name) for name in steps if name in shown]

    def first_line(self, step: str, answers: Mapping[str, str]) -> str:
        """HTML for the start of a step's method, on the student's own earlier answers. It may be empty."""
        work = Marker(self.problem, answers, self.weights, trusted=True).work
        line = first_line(work, self.problem.step(step))
        return inline_html(line)

    def solved(self, step: str, answers: Mapping[str, str]) -> Solved:
        """One step of the solution, worked from the student's own valid choices before it."""
        ancestors = self.problem.step(step).ancestors
        earlier = {name: text for name, text in answers.items() if name in ancestors}
        sound = Marker(self.problem, earlier, self.weights, trusted=True).work.sound
        with self.problem.kind.budget():
            is_workable = self.problem.steps[step].is_written or sound.has_value(step)
            return self._solved(sound if is_workable else self.problem.key, step)

    def _solved(self, path: Key, name: str) -> Solved:
        step = self.problem.steps[name]
        if step.is_written:
            return Solved(name, step.label, "", markdown_html(step.model_answer))
        return Solved(name, step.label, self._html(name, path.value(name)), self._working_html(path, name))

    def explain(self, answers: Mapping[str, str]) -> Explanation | None:
        """The first step that went wrong, worked from the student's own valid choices."""
        work = Marker(self.problem, answers, self.weights, trusted=True).work
        for name, mark in work.marks.items():
            if mark.is_slip:
                solved = self.solved(name, answers)
                theirs = self._html(name, work.values[name])
                return Explanation(name, solved.label, theirs, solved.answer_html, solved.working_html)
        return None

    def suspect(self, answers: Mapping[str, str]) -> bool:
        """Whether the sheet is worth comparing with other variants' keys."""
        return copies.is_suspect(Marker(self.problem, answers, self.weights).work)

    def copied_from(
        self, answers: Mapping[str, str], keys: Mapping[copies.Owner, Mapping[str, str]]
    ) -> copies.Owner | None:
        """Whose `key` the sheet, or part of it, is copied from. None where it may be honest work."""
        return copies.copied_from(Marker(self.problem, answers, self.weights).work, keys)

    def carried_on(self, step: str, value: Any) -> dict[str, str]:
        """The sheet of someone who got this value at this step, and worked on soundly from it."""
        problem = self.problem
        path = Path(problem.kind, problem.key)
        # Some slips cannot even be typed, and the student would notice those.
        with suppress(Unreadable):
            path.hold(step, problem.read(step, problem.text(step, value)))
        answers = {}
        with problem.kind.budget():
            for name in self.machine_steps:
                if name != step and not path.has_value(name):
                    break
                text = problem.text(name, path.value(name))
                if not self.read(name, text).error:
                    answers[name] = text
        return answers

    def _html(self, name: str, value: Any) -> str:
        if self.problem.steps[name].is_written:
            return typed_html(value)
        latex = self.problem.latex(name, value)
        return formula_html(latex) if len(latex) <= _MAX_TYPESET else escape(self.problem.text(name, value))

    def _working_html(self, path: Key, name: str) -> str:
        return blocks_html(statement.working(path, name))
