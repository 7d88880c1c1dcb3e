"""The three sorts of part, as an author writes them."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from questions.composed.errors import AuthorError, suggestion
from questions.composed.expression import Expression
from questions.composed.keys import Keys
from questions.composed.wording import Wording
from questions.errors import ProblemError, quoted
from questions.kind import Kind
from questions.kinds.registry import kind_named
from questions.plain_data import flattened, option_text
from questions.step import Rubric

_COMMON = ("name", "label", "ask", "weight", "hint", "explain", "files")
_ANSWERED: tuple[str, ...] = (
    "answer",
    "accept",
    "type",
    "or_none",
    "tolerance",
    "variables",
    "choices",
    "mistakes",
)
_ANSWERED += ("upload", "cases")
_USED = ("use", "given", "options", "steps")
PART_KEYS = (*_COMMON, *_ANSWERED, "written", *_USED)
_NAME = re.compile(r"\w[\w-]{0,39}")
_TOLERANCE = re.compile(r"([0-9]{0,12}\.?[0-9]{1,20}(?:[eE]-?[0-9]{1,2}|/[1-9][0-9]{0,12})?) ?(%?)")
_LETTER = re.compile(r"[^\W\d_]{1,12}(?:_?[0-9]{1,2})?")


class Slip(NamedTuple):
    name: str
    answer: Expression
    say: Wording


@dataclass(frozen=True)
class Part:
    keys: Keys
    name: str
    label: str
    ask: Wording
    weight: float
    hint: Wording
    explain: Wording
    files: list[str]

    def shown_before(self) -> list[Wording]:
        """What a student may read before the solution, and so may not use the value of any part."""
        return [self.ask, self.hint]

    def shown_after(self) -> list[Wording]:
        return [self.explain]

    def expressions(self) -> Iterator[Expression]:
        return iter(())

    def asked(self) -> dict[str, tuple[str, float]]:
        """The label and weight of each of its steps, as far as can be told with nothing drawn."""
        return {self.name: (self.label, self.weight)}

    def offers(self) -> list[str]:
        """The names by which later parts can use it."""
        return []


@dataclass(frozen=True)
class AnsweredPart(Part):
    answer: Expression
    accept: Expression | None
    type: Expression | None
    or_none: bool
    tolerance: Fraction
    is_relative: bool
    # Each letter, with the values to try it at where the author gives them.
    variables: dict[str, Expression | None]
    choices: list[Wording]
    mistakes: list[Slip]
    upload: bool
    # For each line of an upload, the kinds of input that it is.
    cases: Expression | None

    def shown_before(self) -> list[Wording]:
        return [self.ask, self.hint, *self.choices, *(slip.say for slip in self.mistakes)]

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, [self.answer, self.accept, self.type, self.cases, *self.variables.values()])
        yield from (slip.answer for slip in self.mistakes)

    def offers(self) -> list[str]:
        return [self.name]


@dataclass(frozen=True)
class WrittenPart(Part):
    rubric: Rubric
    model_answer: Wording

    def shown_after(self) -> list[Wording]:
        return [self.model_answer, self.explain]


@dataclass(frozen=True)
class UsedPart(Part):
    """A built-in kind. A given is an expression, or plain data that is passed on as it is.

    With no givens the kind draws its own, from `options`.
    """

    kind: type[Kind]
    given: dict[str, Any]
    steps: dict[str, float]
    options: dict[str, str]

    @property
    def texts(self) -> dict[str, Any]:
        """Its options and givens, as far as they can be read with nothing evaluated."""
        texts: dict[str, Any] = dict(self.options)
        for name, given in self.given.items():
            texts[name] = given.source.strip("\"'") if isinstance(given, Expression) else given
        return texts

    @property
    def given_names(self) -> list[str]:
        return list(dict.fromkeys([*re.findall(r"\w+", self.kind.givens), *self.given, "q", "modulus"]))

    @property
    def own_placeholders(self) -> list[str]:
        """What `ask` may show of the kind's problem: its statement, and its givens."""
        return ["wording", *self.given_names]

    def expressions(self) -> Iterator[Expression]:
        return (each for each in self.given.values() if isinstance(each, Expression))

    def asked(self) -> dict[str, tuple[str, float]]:
        chosen = [step for step in self.kind.steps if step.name in self.steps]
        return {f"{self.name}.{step.name}": (step.label, self.steps[step.name]) for step in chosen}

    def offers(self) -> list[str]:
        return [
            f"{self.name}.{name}" for name in [*(step.name for step in self.kind.steps), *self.given_names]
        ]


def read_part(data: Any, index: int, known: set[str]) -> Part:
    """`known` has the names that are defined before it."""
    name = data.get("name") if isinstance(data, Mapping) else None
    owner = f"part {quoted(name)}" if name and isinstance(name, str) else f"part {index + 1}"
    keys = Keys(data, ("parts", index), owner, PART_KEYS)
    name = unicodedata.normalize("NFKC", keys.text("name")) or f"part{index + 1}"
    if not _NAME.fullmatch(name):
        raise keys.error("name", "A name has up to 40 letters, digits and underscores, with no spaces.")
    common = {
        "keys": keys,
        "name": name,
        "label": keys.text("label")[:100] or _label(name),
        "ask": keys.wording("ask"),
        "weight": keys.weight("weight"),
        "hint": keys.wording("hint"),
        "explain": keys.wording("explain"),
        "files": keys.names("files"),
    }
    if "use" in keys:
        _refuse(keys, (*_ANSWERED, "written"), "that uses a kind")
        return _used(keys, common, known)
    if not common["ask"]:
        raise keys.error("ask", "Say what the student is to do.")
    if "written" in data and keys.data.get("written") != "no":
        _refuse(keys, (*_ANSWERED, *_USED), "that is written")
        return _written(keys, common)
    _refuse(keys, _USED, "without use")
    return _answered(keys, common, known)


def _label(name: str) -> str:
    """A symbol such as `d` or `r1` keeps its case."""
    words = name.replace("_", " ").strip() or name
    return words[0].upper() + words[1:] if re.match("[a-z]{3}", words) else words


def _refuse(keys: Keys, names: tuple[str, ...], sort: str) -> None:
    for name in names:
        if name in keys:
            raise keys.error(name, f"A part {sort} has no {name}.")


def _answered(keys: Keys, common: dict[str, Any], known: set[str]) -> AnsweredPart:
    choices = [Wording(keys.place("choices"), flattened(text).strip()) for text in keys.items("choices")]
    answer = _chosen(keys, choices, known) or keys.expression("answer")
    if answer is None:
        raise keys.error("answer", "Give the answer, or one valid answer. Or make the part written.")
    exclusive = [name for name in ("choices", "variables", "tolerance", "upload") if name in keys]
    if len(exclusive) > 1 and exclusive != ["tolerance", "upload"]:
        raise keys.error(exclusive[1], f"A part cannot have both {exclusive[0]} and {exclusive[1]}.")
    tolerance = _TOLERANCE.fullmatch(keys.text("tolerance") or "0")
    if not tolerance:
        raise keys.error("tolerance", "This must be a number such as 0.001, or a share such as 1%.")
    return AnsweredPart(
        **common,
        answer=answer,
        accept=keys.expression("accept"),
        type=keys.expression("type"),
        or_none=keys.flag("or_none"),
        tolerance=Fraction(tolerance[1]) / (100 if tolerance[2] else 1),
        is_relative=bool(tolerance[2]),
        variables=_variables(keys),
        choices=choices,
        mistakes=[_slip(keys, index, choices, known) for index in range(len(keys.items("mistakes")))],
        upload=keys.flag("upload"),
        cases=keys.expression("cases"),
    )


def _chosen(keys: Keys, choices: list[Wording], known: set[str]) -> Expression | None:
    """An answer that spells out its choices needs no quotes."""
    texts = {choice.text for choice in choices if not {'"', "”"} <= set(choice.text)} - known
    picked = [flattened(item).strip() for item in keys.items("answer")] if choices else []
    if not picked or not texts.issuperset(picked):
        return None
    source = ", ".join(f"“{text}”" if '"' in text else f'"{text}"' for text in picked)
    is_several = isinstance(keys.data["answer"], list)
    return Expression(keys.place("answer"), f"{{{source}}}" if is_several else source)


def _variables(keys: Keys) -> dict[str, Expression | None]:
    variables: dict[str, Expression | None] = {}
    if isinstance(keys.data.get("variables"), dict):
        for letter, source in sorted(keys.mapping("variables").items()):
            variables[letter] = Expression(keys.place("variables"), flattened(source)) if source else None
    else:
        variables = dict.fromkeys(keys.names("variables"))
    for letter in variables:
        if not _LETTER.fullmatch(letter):
            raise keys.error("variables", f"{quoted(letter)} is not a letter such as p, n or q1.")
    return variables


def _slip(part: Keys, index: int, choices: list[Wording], known: set[str]) -> Slip:
    owner = f"{part.owner}, mistake {index + 1}"
    keys = Keys(
        part.items("mistakes")[index], (*part.path, "mistakes", index), owner, ("answer", "say", "name")
    )
    answer = _chosen(keys, choices, known) or keys.expression("answer")
    if answer is None or "say" not in keys:
        raise keys.error("", "A mistake has the wrong answer, and what to say to it.")
    first_sentence = re.split(r"[.?!](?:\s|$)", keys.text("say"))[0] or keys.text("say")
    return Slip((keys.text("name") or first_sentence)[:80], answer, keys.wording("say"))


def _written(part: Keys, common: dict[str, Any]) -> WrittenPart:
    data = part.data.get("written", "yes")
    data = {} if data in ("yes", "true") else data
    keys = Keys(data, (*part.path, "written"), f"{part.owner}, written", ("rubric", "answer", "weight"))
    rubric = []
    for index, item in enumerate(keys.items("rubric")):
        line = Keys(item, (*keys.path, "rubric", index), f"{part.owner}, rubric", ("criterion", "points"))
        if not line.text("criterion"):
            raise line.error("", "A rubric is a list of {criterion, points}.")
        rubric.append((line.text("criterion"), line.weight("points")))
    if "weight" in keys:
        common["weight"] = keys.weight("weight")
    return WrittenPart(**common, rubric=tuple(rubric), model_answer=keys.wording("answer"))


def _used(keys: Keys, common: dict[str, Any], known: set[str]) -> UsedPart:
    try:
        kind = kind_named(keys.text("use"))
    except ProblemError as error:
        raise keys.error("use", str(error)) from None
    own = {step.name: step.weight for step in kind.steps}
    if isinstance(keys.data.get("steps"), dict):
        steps = {name: keys.weight("steps", text or "1") for name, text in keys.mapping("steps").items()}
    else:
        usual = [step.name for step in kind.steps if not step.extra]
        steps = {name: own.get(name, 1) for name in keys.names("steps") or usual}
    for name in steps:
        if name not in own:
            advice = suggestion(name, own) or f" Its steps: {', '.join(own)}."
            raise keys.error("steps", f"{kind.name} has no step {quoted(name)}.{advice}")
    if "weight" in keys and any(steps.values()):
        total = sum(steps.values())
        steps = {name: round(common["weight"] * weight / total, 6) for name, weight in steps.items()}
    given = {name: _given(keys, name, value, known) for name, value in keys.mapping("given").items()}
    options = {name: option_text(value) for name, value in keys.mapping("options").items()}
    if given and options:
        raise keys.error("options", "A part has givens, or options to draw them from, but not both.")
    # Without its claim, a proof cannot be put in order.
    if not common["ask"] or ("claim" in given and "wording" not in keys.text("ask")):
        common["ask"] = Wording(keys.place("ask"), f"{keys.text('ask')} {{{{ wording }}}}")
    return UsedPart(**common, kind=kind, given=given, steps=steps, options=options)


def _given(keys: Keys, name: str, value: Any, known: set[str]) -> Any:
    """Text such as `euclid`, `0110` or `x^4+x+1`, which names nothing of the question's, is plain."""
    if isinstance(value, list) and value and all(isinstance(each, str) and each in known for each in value):
        value = flattened(value)
    if not isinstance(value, str) or value.isdigit() or name == "claim":
        return value
    place = keys.place("given", name)
    expression = Expression(place._replace(label=f"{place.label} {name}"), value)
    try:
        is_plain = bool(expression.tree.names) and known.isdisjoint(expression.names)
    except AuthorError:
        if re.search(r"""\w\(.*["']""", value):
            raise
        return value
    return value if is_plain and not expression.tree.calls else expression
