"""Sheets that hold no work earn next to nothing, over every kind. Honest slips are followed."""

from functools import cache
from random import Random
from statistics import mean

from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, SetOf
from questions.bank.template import Template
from questions.marking.path import Path
from questions.plain_data import flattened
from questions.sheet import Sheet
from questions.step import DEAD_ENDS
from tests.questions.test_every_kind import DEFAULTS, each

SEEDS = range(6)


@cache
def sheets_of(kind):
    template = Template.from_data({"kind": kind})
    return [Sheet(template, template.draw({}, Random(seed))) for seed in SEEDS]


def sheets(template):
    return sheets_of(template.kind)


def zeroed(value):
    match value:
        case Element():
            return value.field.zero
        case Poly():
            return Poly(value.field)
        case Word():
            return Word.zero(value.field, len(value))
        case Matrix():
            return Matrix.of(value.field, [[0] * value.width] * value.height, value.width)
        case list() | tuple() if value:
            return [zeroed(item) for item in value]
        case str():
            return "0"
        case int() if not isinstance(value, bool):
            return 0
    raise TypeError


def zeros(sheet):
    """Zeros in the very shape of each answer, so that as many as possible can be read."""
    answers = {}
    for name in sheet.key:
        try:
            answers[name] = sheet.problem.text(name, zeroed(sheet.problem.key.value(name)))
        except (TypeError, AttributeError):
            answers[name] = "0"
    return answers


def best_echo(sheet):
    """The best score from writing any one of the givens in every box."""
    givens = map(flattened, sheet.problem.to_data()["given"].values())
    return max(sheet.mark(dict.fromkeys(sheet.key, text)).score for text in givens)


def averages(score):
    return {template.kind: mean(map(score, sheets(template))) for template in DEFAULTS}


def test_a_sheet_of_zeros_earns_at_most_a_tenth():
    by_kind = averages(lambda sheet: sheet.mark(zeros(sheet)).score)
    assert mean(by_kind.values()) <= 0.1
    assert max(by_kind.values()) <= 0.35, by_kind


def test_repeating_the_givens_earns_at_most_a_tenth():
    by_kind = averages(best_echo)
    assert mean(by_kind.values()) <= 0.1
    assert max(by_kind.values()) <= 0.4, by_kind


def test_giving_up_earns_nothing_on_a_word_that_can_be_decoded():
    for template in DEFAULTS:
        for sheet in sheets(template):
            if "undecodable" not in sheet.key.values():
                assert sheet.mark(dict.fromkeys(sheet.key, "undecodable")).score == 0


def test_padding_a_set_earns_nothing():
    padded = 0
    for template in DEFAULTS:
        first, *others = sheets(template)
        problem = first.problem
        for name in first.key:
            answer_type, key = problem.types[name], problem.key.value(name)
            inner = getattr(answer_type, "inner", answer_type)
            if not isinstance(inner, SetOf) or key is UNDECODABLE:
                continue
            texts = [
                other.key.get(name, "")
                for other in others
                if not first.read(name, other.key.get(name, "")).error
            ]
            found = [
                item for text in texts if text not in ("", "undecodable") for item in problem.read(name, text)
            ]
            extras = [item for item in found if inner.normal([item])[0] not in inner.normal(key)]
            extras = list(inner.normal(extras))
            if key and len(extras) >= len(key):
                padded += 1
                assert first.mark({name: problem.text(name, [*key, *extras])}).score == 0, (
                    template.kind,
                    name,
                )
    assert padded >= 5


def slipped(sheet, step):
    """The sheet of a student who slips at one step and goes on soundly."""
    problem = sheet.problem
    own = Path(problem.kind, problem.key)
    own.hold(
        step, problem.read(step, problem.text(step, problem.types[step].spoiled(problem.key.value(step))))
    )
    return {name: problem.text(name, own.value(name)) for name in sheet.key}


@each(DEFAULTS)
def test_an_honest_slip_is_followed_and_never_flagged(template):
    for sheet in sheets(template):
        for step in sheet.key:
            try:
                answers = slipped(sheet, step)
            except DEAD_ENDS:
                continue
            marks = sheet.mark(answers).steps
            for name, mark in marks.items():
                is_excused = mark.verdict == "invalid" or "removed the work" in mark.feedback
                assert name == step or mark.credit == 1 or is_excused, (step, name, answers)
            if sum(mark.is_slip for mark in marks.values()) == 1:
                assert sheet.copy_digest(answers) is None, (step, answers)


def test_a_classmates_solution_is_recognised():
    recognised = []
    for template in DEFAULTS:
        own, *others = sheets(template)
        for other in others:
            marks = own.mark(other.key).steps.values()
            if any(mark.verdict == "follow-through" for mark in marks) and all(
                mark.read_as for mark in marks
            ):
                digest = own.copy_digest(other.key)
                assert digest in (None, other.solution_digest)
                recognised.append(digest is not None)
    # The rest differ from the student's own solution by no more than one slip would.
    assert mean(recognised) > 0.75
