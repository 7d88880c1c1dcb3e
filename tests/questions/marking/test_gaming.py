"""Sheets that hold no work earn next to nothing, over every kind. Honest slips are followed."""

from functools import cache
from itertools import permutations
from random import Random
from statistics import mean

from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, SetOf
from questions.bank.template import Template
from questions.kinds.registry import kind_named
from questions.plain_data import flattened
from questions.problem import Problem
from questions.sheet import Sheet
from questions.writing import Writer
from tests.questions.test_every_kind import DEFAULTS, each

SEEDS = range(6)
CODING = [template for template in DEFAULTS if kind_named(template.kind).own_work]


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


def test_a_sheet_of_zeros_earns_under_a_twentieth():
    by_kind = averages(lambda sheet: sheet.mark(zeros(sheet)).score)
    assert mean(by_kind.values()) < 0.05
    assert max(by_kind.values()) <= 0.35, by_kind


def pairs(template):
    """Each sheet, with another variant's."""
    return [(own, other) for own, other in permutations(sheets(template), 2) if own.key != other.key]


def test_another_variants_key_is_followed_through_in_under_a_twentieth_of_steps():
    marks = []
    for template in CODING:
        for own, other in pairs(template):
            marks += own.mark(other.key).steps.values()
    assert len(CODING) >= 20
    assert mean(mark.shows("follow-through") for mark in marks) < 0.08
    assert mean(mark.verdict == "follow-through" for mark in marks) < 0.05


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


def unfinished(answers):
    """The sheet as it stood after each of its steps."""
    steps = list(answers.items())
    return [dict(steps[:count]) for count in range(1, len(steps) + 1)]


@each(DEFAULTS)
def test_an_honest_slip_is_followed_and_never_held_or_flagged(template):
    for sheet in sheets(template)[:4]:
        problem = sheet.problem
        for step in sheet.key:
            answers = sheet.carried_on(step, problem.types[step].spoiled(problem.key.value(step)))
            marks = sheet.mark(answers).steps
            for name in answers:
                is_excused = "agrees with your earlier work" in marks[name].feedback
                assert name == step or marks[name].credit == 1 or is_excused, (step, name, answers)
            assert sheet.copied_from(answers, {"classmate": answers}) is None, (step, answers)
            assert not any(sheet.mark(part).is_held for part in unfinished(answers)), (
                step,
                answers,
            )


@each(CODING)
def test_one_misread_symbol_is_one_slip(template):
    rng = Random(0)
    for sheet in sheets(template):
        problem = sheet.problem
        for name in ("received", "message", "error"):
            word = problem.given.values.get(name)
            if not isinstance(word, Word):
                continue
            misread = Writer(problem.notation)(word + Word.random(word.field, len(word), rng, 1))
            other = Problem(type(problem.kind), problem.notation, problem.given.texts | {name: misread})
            answers = Sheet(template, other).key
            assert not any(sheet.mark(part).is_held for part in unfinished(answers)), answers
            assert not sheet.suspect(answers), answers
            if (
                "syndrome" in "".join(answers)
                and "codeword" in answers
                and "undecodable" not in answers.values()
            ):
                last = sheet.mark(answers).steps["codeword"]
                assert last.credit == 1 or "agrees with your earlier work" in last.feedback, answers


def test_a_classmates_solution_is_recognised_even_with_its_last_box_empty():
    whole, cut = [], []
    for template in DEFAULTS:
        keys = {index: sheet.key for index, sheet in enumerate(sheets(template))}
        own, *others = sheets(template)
        for other in others:
            marks = own.mark(other.key, trusted=True).steps.values()
            if sum(mark.verdict == "follow-through" for mark in marks) < 2:
                continue
            found = own.copied_from(other.key, keys)
            assert found is None or keys[found] == other.key
            whole.append(found is not None)
            cut.append(own.copied_from(unfinished(other.key)[-2], keys) is not None)
    # The rest differ from the student's own solution by no more than one slip would.
    assert mean(whole) > 0.8
    assert mean(cut) > 0.7
