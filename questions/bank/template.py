"""A template: a kind, what to draw from or pin, its wording, and which steps are asked at what weight."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, fields
from random import Random
from time import thread_time
from typing import Any, Self

from questions.bank.composed_randomiser import ComposedRandomiser
from questions.bank.problems import kind_named
from questions.bank.randomiser import Randomiser, proven
from questions.bank.statement import placeholders, used_placeholders
from questions.bank.template_keys import (
    keywords_in,
    list_at,
    mapping_at,
    one_of,
    parts_in,
    refuse_unknown,
    text_at,
)
from questions.composed import parts as composed_parts
from questions.composed.keys import FLAGS
from questions.composed.kind import Composed
from questions.composed.question import PROBLEM_KEYS, Question, read_question
from questions.errors import ProblemError
from questions.notation import Notation
from questions.plain_data import as_text, as_weight, flattened, option_text
from questions.problem import Problem

TOPICS = {
    "fields": "Finite fields",
    "polynomials": "Polynomials",
    "linear": "Linear codes",
    "hamming": "Hamming and Golay codes",
    "bounds": "Bounds",
    "cyclic": "Cyclic codes",
    "bch": "BCH codes",
    "reed-solomon": "Reed–Solomon codes",
    "reed-muller": "Reed–Muller codes",
    "basics": "Codes and channels",
    "convolutional": "Convolutional codes and trellises",
    "ldpc": "LDPC codes and soft decisions",
    "polar": "Polar codes",
    "information": "Information theory",
    "source": "Source coding",
    "proofs": "Proofs",
}
# As a course goes. REST lists the bank in the order above.
TEACHING_ORDER = (
    *("basics", "linear", "hamming", "bounds", "polynomials", "fields", "cyclic", "bch", "reed-solomon"),
    *("reed-muller", "source", "information", "convolutional", "ldpc", "polar", "proofs"),
)
DIFFICULTIES = {"easy": "Easy", "medium": "Medium", "hard": "Hard"}
# The name of the step that a template's `written` adds.
WRITTEN = "written"
_COMPOSED_KEYS = ("let", "require", "files", "parts", "polynomial_words")
_MINUTES_A_STEP = {"easy": 2, "medium": 3.5, "hard": 5}
_MINUTES_TO_WRITE = 8
_CHECKED_DRAWS = 20
_TRIAL_SECONDS = 0.6

CourseNotation = Notation | Mapping[str, str]


@dataclass(frozen=True)
class WrittenPart:
    """A proof or a reason, marked by hand beside the automatic steps."""

    prompt: str
    weight: float = 1
    rubric: tuple[tuple[str, float], ...] = ()

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Self:
        refuse_unknown(data, ("prompt", "weight", "rubric"), "A written part")
        if not text_at(data, "prompt"):
            raise ProblemError("A written part needs a prompt.")
        lines = data.get("rubric") or []
        if not isinstance(lines, list) or not all(
            isinstance(line, dict) and line.get("criterion") for line in lines
        ):
            raise ProblemError("A rubric is a list of {criterion, points}.")
        rubric = tuple(
            (text_at(line, "criterion"), as_weight(line.get("points", "1"), "points")) for line in lines
        )
        return cls(
            text_at(data, "prompt"), as_weight(data.get("weight", "1"), "The written part's weight"), rubric
        )

    def to_data(self) -> dict[str, Any]:
        rubric = [{"criterion": criterion, "points": points} for criterion, points in self.rubric]
        return {"prompt": self.prompt, "weight": self.weight, "rubric": rubric}


@dataclass(frozen=True)
class Template:
    """With `given`, every student gets that very problem. Empty `wording` and `steps` mean the kind's own.

    A composed template has `let`, `require` and `parts` in place of `options` and `given`.
    """

    slug: str
    title: str
    kind: str
    topic: str = ""
    difficulty: str = "medium"
    options: dict[str, str] = field(default_factory=dict)
    given: dict[str, Any] = field(default_factory=dict)
    notation: dict[str, str] = field(default_factory=dict)
    wording: str = ""
    steps: dict[str, float] = field(default_factory=dict)
    power_table: bool = True
    written: WrittenPart | None = None
    # A step's prompt, in place of the kind's own.
    prompts: dict[str, str] = field(default_factory=dict)
    keywords: list[str] = field(default_factory=list)
    # Of work by hand. 0 leaves it to be estimated.
    minutes: int = 0
    # Why the mathematics allows only a few variants, and the steps whose answer it fixes.
    few_variants: str = ""
    same_answer: list[str] = field(default_factory=list)
    let: dict[str, str] = field(default_factory=dict)
    require: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    polynomial_words: str = ""
    parts: list[dict[str, Any]] = field(default_factory=list)

    @classmethod
    def from_data(cls, data: Any) -> Self:
        if not isinstance(data, Mapping):
            raise ProblemError("A template is a mapping with at least a kind.")
        data = as_text({name: value for name, value in data.items() if name != "id"})
        refuse_unknown(data, [each.name for each in fields(cls)], "A template")
        kind = kind_named(text_at(data, "kind"))
        title = text_at(data, "title") or kind.title
        steps = {
            name: as_weight(text, f"The weight of {name}") for name, text in mapping_at(data, "steps").items()
        }
        prompts = mapping_at(data, "prompts")
        for name in ("options", "given") if kind is Composed else _COMPOSED_KEYS:
            if data.get(name):
                raise ProblemError(f"A template of the kind {kind.name} has no {name}.")
        if kind is not Composed:
            names = [step.name for step in kind.steps]
            refuse_unknown([*steps, *prompts], names, f"The list of steps of {kind.name}")
        if steps and not any(steps.values()):
            raise ProblemError("At least one step needs a weight above 0.")
        Notation.from_data(mapping_at(data, "notation"))
        return cls(
            slug=text_at(data, "slug")
            or re.sub("[^a-z0-9]+", "-", title.lower()).strip("-")[:60]
            or "template",
            title=title,
            kind=kind.name,
            topic=one_of(data, "topic", TOPICS, kind.topic),
            difficulty=one_of(data, "difficulty", DIFFICULTIES, "medium"),
            options={name: option_text(value) for name, value in mapping_at(data, "options").items()},
            given=mapping_at(data, "given"),
            notation=mapping_at(data, "notation"),
            wording=text_at(data, "wording"),
            steps=steps,
            power_table=FLAGS[one_of(data, "power_table", FLAGS, "yes")],
            written=WrittenPart.from_data(mapping_at(data, "written")) if data.get("written") else None,
            prompts={name: text_at(prompts, name) for name in prompts if prompts[name]},
            keywords=keywords_in(data),
            minutes=math.ceil(as_weight(data.get("minutes") or "0", "minutes")),
            few_variants=text_at(data, "few_variants"),
            same_answer=[flattened(name) for name in list_at(data, "same_answer")],
            let={name: flattened(source) for name, source in mapping_at(data, "let").items()},
            require=[flattened(source) for source in list_at(data, "require")],
            files=[flattened(name) for name in list_at(data, "files")],
            polynomial_words=text_at(data, "polynomial_words"),
            parts=parts_in(data),
        )

    def to_data(self) -> dict[str, Any]:
        data = vars(self) | {"written": self.written and self.written.to_data()}
        if self.is_composed:
            data |= {"wording": data.pop("wording"), "parts": data.pop("parts")}
        return {name: value for name, value in data.items() if value or value is False}

    @property
    def is_composed(self) -> bool:
        return self.kind == Composed.name

    @property
    def own_wording(self) -> str:
        """What is filled with the givens. A composed problem carries its wording, and fills it itself."""
        return "" if self.is_composed else self.wording

    @property
    def question(self) -> Question:
        """A composed template's `let` and `parts`, checked."""
        return read_question(self._question_data)

    @property
    def _question_data(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in PROBLEM_KEYS if getattr(self, name)}

    def asked_steps(self) -> dict[str, tuple[str, float]]:
        """The label and weight of each step that a variant may ask, in order, with written ones."""
        if self.is_composed:
            own = {name: about for part in self.question.parts for name, about in part.asked().items()}
        else:
            steps = kind_named(self.kind).steps
            own = {step.name: (step.label, step.weight) for step in steps if self.steps or not step.extra}
        if self.steps:
            own = {name: (label, self.steps[name]) for name, (label, _) in own.items() if name in self.steps}
        return own | ({WRITTEN: ("Written part", self.written.weight)} if self.written else {})

    @property
    def written_parts(self) -> dict[str, WrittenPart]:
        """What staff mark by hand, by step. A composed prompt still has its placeholders."""
        found = {}
        if any("written" in part for part in self.parts):
            asked = self.asked_steps()
            for part in self.question.parts:
                if isinstance(part, composed_parts.WrittenPart) and part.name in asked:
                    found[part.name] = WrittenPart(part.ask.text, asked[part.name][1], part.rubric)
        return found | ({WRITTEN: self.written} if self.written else {})

    @property
    def minutes_of_work(self) -> int:
        """As the author says, or else a rough estimate to the nearest five."""
        if self.minutes:
            return self.minutes
        written = len(self.written_parts)
        steps = len(self.asked_steps()) - written
        return 5 * max(1, round((steps * _MINUTES_A_STEP[self.difficulty] + written * _MINUTES_TO_WRITE) / 5))

    def check(self, course_notation: CourseNotation) -> None:
        """Draw many variants, to find what is wrong before a student does."""
        for problem in self.trial_draws(course_notation, _CHECKED_DRAWS if self.is_composed else 3):
            self.check_against(problem)

    def check_against(self, problem: Problem) -> None:
        """Refuses steps and placeholders that the template names, and this problem of it has not."""
        if isinstance(problem.kind, Composed):
            problem.kind.check_explanations()
            names = [name for part in self.question.parts for name in part.asked()]
            refuse_unknown([*self.steps, *self.prompts], names, "The list of steps")
            if self.written and WRITTEN in names:
                raise ProblemError(f"A part cannot be called {WRITTEN} where the template has that key too.")
        if not any(self.weights(problem).values()):
            raise ProblemError(f"None of the chosen steps applies. Choose from: {', '.join(problem.steps)}.")
        used = used_placeholders(" ".join([self.own_wording, *self.prompts.values()]))
        refuse_unknown(used, placeholders(problem), "The list of placeholders")

    @property
    def is_random(self) -> bool:
        return self.question.is_random if self.is_composed else not self.given

    @property
    def is_lab(self) -> bool:
        """Such a problem may take seconds to draw and to mark."""
        return bool(self.files) or any("upload" in part or "files" in part for part in self.parts)

    def trial_draws(self, course_notation: CourseNotation, count: int) -> Iterator[Problem]:
        """The same variants each time, and fewer of them if they are slow. Any that fails raises."""
        rng, started = Random(0), thread_time()
        randomiser = self.randomiser(course_notation)
        for number in range(count if self.is_random else 1):
            if number and thread_time() - started > _TRIAL_SECONDS:
                return
            if isinstance(randomiser, ComposedRandomiser):
                yield randomiser.draw_once(rng)
            else:
                yield self.draw(course_notation, rng)

    def draw(self, course_notation: CourseNotation, rng: Random, avoid: Collection[str] = ()) -> Problem:
        randomiser = self.randomiser(course_notation)
        if not self.given or isinstance(randomiser, ComposedRandomiser):
            return randomiser.draw(rng, avoid)
        return proven(
            Problem(randomiser.kind, randomiser.notation, self.given | randomiser.kind.vary(self.given, rng))
        )

    def pool_size(self, course_notation: CourseNotation) -> int | None:
        """How many different problems there are, or None if there are many."""
        if not self.is_random:
            return 1
        pool = None if self.is_lab else self.randomiser(course_notation).pool()
        return len(pool) if pool else None

    def weights(self, problem: Problem) -> dict[str, float]:
        return (
            {name: self.steps[name] for name in problem.steps if name in self.steps}
            if self.steps
            else problem.default_weights
        )

    def randomiser(self, course_notation: CourseNotation) -> Randomiser | ComposedRandomiser:
        course = course_notation.to_data() if isinstance(course_notation, Notation) else dict(course_notation)
        notation = Notation.from_data(course | self.notation)
        if self.is_composed:
            return ComposedRandomiser.of(self._question_data, notation, Notation.from_data(self.notation))
        return Randomiser.of(kind_named(self.kind), notation, self.options)
