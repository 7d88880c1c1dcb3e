"""The kind whose steps a question's own `parts` make."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from functools import partial
from random import Random
from typing import Any

from engine.field import Field
from engine.matrix import Matrix
from questions.composed.answered import Answered
from questions.composed.budget import spending
from questions.composed.context import Context
from questions.composed.formulas import Formula
from questions.composed.operators import bulk
from questions.composed.parts import AnsweredPart, Part, UsedPart, WrittenPart
from questions.composed.question import PROBLEM_KEYS, read_question
from questions.composed.used import Used
from questions.composed.values import in_order, noun
from questions.composed.wording import Wording, written
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Kind
from questions.notation import Notation
from questions.plain_data import flattened
from questions.step import Step, linked, written_step
from questions.writing import Writer

# Where a problem's literals are not written in the notation that it is shown in.
LITERALS = "literal_notation"
# A sheet is followed on two paths, and its mistakes and reasons are worked out too.
_SHEET_BUDGETS = 1.5
_MOST_SHOWN = 200
_DECISIVE = ("answer", "use")


class Composed(Kind):
    """Ask several things of one code, in your own order, with short expressions for the answers."""

    name = "composed"
    title = "Composed question"
    topic = "linear"
    givens = "[let], [wording], parts"
    top_level_givens = (*PROBLEM_KEYS, LITERALS)

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self._texts = {name: given.raw(name) for name in given.texts}
        self.question = read_question(self._texts)
        literals = Notation.from_data(self._texts[LITERALS]) if LITERALS in given else self.notation
        self.context = Context(self.question, self.notation, literals)
        self._statement: list[Block] = []
        self._stated: list[Any] = []
        self._used: list[Used] = []
        with spending(self.question.budget()) as self.spent:
            self.context.evaluate_let()
            self._statement += self._shown(self.question.wording)
            self.steps = linked([step for part in self.question.parts for step in self._steps_of(part)])

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        raise ValueError("A composed question is drawn from its template: coset draw --template FILE.")

    @classmethod
    def has_polynomial_words(cls, texts: Mapping[str, Any]) -> bool:
        return read_question(texts).has_polynomial_words

    def _shown(self, wording: Wording, more: Mapping[str, Any] | None = None) -> list[Block]:
        values = self.context.shown(wording, {**self.context.let, **(more or {})})
        for shown in values:
            is_list = isinstance(shown.value, tuple | frozenset)
            self._stated += shown.value if is_list else [shown.value]
        return wording.blocks(values, self.tex)

    def _prompt(self, ask: Wording) -> str:
        """A prompt is one paragraph, so its figures and tables go to the statement."""
        blocks = self._shown(ask)
        self._statement += [block for block in blocks if not isinstance(block, str)]
        return "\n\n".join(block for block in blocks if isinstance(block, str))

    def _steps_of(self, part: Part) -> list[Step]:
        context = self.context
        if isinstance(part, AnsweredPart):
            return [Answered(part, context).step(self._prompt(part.ask))]
        if isinstance(part, WrittenPart):
            scope = context.let | context.values
            model = "\n\n".join(context.markdown(each, scope) for each in part.shown_after() if each)
            step = written_step(
                part.name, part.label, self._prompt(part.ask), part.weight, part.rubric, model
            )
            return [replace(step, hint=context.markdown(part.hint))]
        assert isinstance(part, UsedPart)
        used = Used(part, context)
        self._used.append(used)
        if own := used.own_placeholders():
            self._statement += self._shown(part.ask, own)
            return used.steps("")
        return used.steps(self._prompt(part.ask))

    def check_explanations(self) -> None:
        """A solution passes over an explanation that fails, so its author is told beforehand."""
        with self.budget():
            for part in self.question.parts:
                letters = {name: Formula.letter(name) for name in getattr(part, "variables", ())}
                self.context.blocks(part.explain, self.context.let | self.context.values | letters)

    def wording(self) -> Iterator[Block]:
        return iter(self._statement)

    def table_field(self) -> Field | None:
        """None where a kind that is used keeps its own table back, as one that asks for the table does."""
        fields = [used.problem.kind.table_field() for used in self._used]
        asks_for_it = any(
            used.part.kind.topic == "fields" and not field
            for used, field in zip(self._used, fields, strict=True)
        )
        fields += [self.context.let[name] for name in sorted(self.context.let)]
        extensions = (field for field in fields if isinstance(field, Field) and field.m > 1)
        return None if asks_for_it else next(extensions, None)

    def stated(self, step_name: str) -> Iterable[Any]:
        """A question with no placeholders states its values in its own words."""
        if not self._stated:
            return [*self.context.let.values(), *self._givens_of(step_name)]
        return [*self._stated, *self._givens_of(step_name)]

    def _givens_of(self, step_name: str) -> Iterable[Any]:
        for used in self._used:
            if step_name.startswith(f"{used.part.name}."):
                return used.problem.given.values.values()
        return ()

    def identity(self) -> Any:
        return identity(self._texts, self.context.literals)

    def files(self) -> Mapping[str, Callable[[], str]]:
        return {name: partial(self._file, name) for name in self.question.files}

    def _file(self, name: str) -> str:
        value = self.context.let[name]
        if isinstance(value, Matrix):
            value = tuple(value.words)
        items = (
            in_order(value)
            if isinstance(value, frozenset)
            else value
            if isinstance(value, tuple)
            else [value]
        )
        writer = Writer(self.notation)
        return "".join(f"{written(item, writer)}\n" for item in items)

    def shown_values(self) -> dict[str, str]:
        """Each value of `let` as text, or only its sort where it is long."""
        shown = {}
        for name, value in self.context.let.items():
            shown[name] = noun(type(value))
            with suppress(ValueError):
                if bulk(value) <= _MOST_SHOWN:
                    shown[name] = written(value, Writer(self.notation), name in self.question.check_matrices)
        return shown

    def budget(self) -> AbstractContextManager[Any]:
        return spending(self.question.budget(_SHEET_BUDGETS))


def identity(texts: Mapping[str, Any], literals: Notation) -> Any:
    """What decides the answers.

    Wording, weights and shuffling are left out: practice is kept from showing an open exam's solution by
    this, and a mended misprint must not make the two look unlike.
    """
    parts = {}
    for index, part in enumerate(texts["parts"] if isinstance(texts["parts"], list) else [texts["parts"]]):
        about = {key: "".join(flattened(part[key]).split()) for key in _DECISIVE if key in part}
        if isinstance(part.get("choices"), list):
            about["choices"] = flattened(sorted(map(flattened, part["choices"])))
        if isinstance(part.get("given"), dict):
            about |= {f"given {name}": text for name, text in part["given"].items() if name != "shuffle"}
        if "written" in part:
            has_key = isinstance(part["written"], dict) and any(part["written"].values())
            about["written"] = part["written"] if has_key else part.get("ask")
        parts[flattened(part.get("name") or index)] = about
    return {"let": texts.get("let") or {}, "parts": parts, "notation": literals.to_data()}
