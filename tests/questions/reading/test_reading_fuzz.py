"""Whatever is typed, the reader gives a value that reads back, or a reason."""

import re
from contextlib import suppress
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.fields import GF
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import AMatrix, AnElement, APolynomial, AWord, ListOf
from questions.errors import Unreadable
from questions.limits import MAX_READING_WORK
from questions.notation import SETTINGS, Notation
from questions.reading import Typed
from questions.writing import Writer
from tests.questions.reading.steps import STEPS
from tests.questions.reading.test_typed import SECTIONS
from tests.questions.test_every_kind import DEFAULTS, NOTATIONS, each

FRAGMENTS = [
    *"0112359axzbFα^^+-*/=,; \n\t()[]{}.?|_'²₁−·$\\&%e∞٣\0",
    "0x",
    "0b",
    "and",
    "none",
    "\\frac",
    "^-",
    "S1=",
    *(
        " -> ",
        " or ",
        " so ",
        " since ",
        " mod ",
        " is ",
        " at most ",
        "≠",
        "≈",
        ":",
        " (",
        " errors",
        "Z(2)",
    ),
]
FIELDS = [GF(2), GF(7), GF(929), GF(4), GF(9), GF(16), GF(16, (1, 1, 1, 1, 1)), GF(121), GF(256)]


def mutated(text, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randint(0, len(text))
        text = text[:start] + rng.choice([*FRAGMENTS, ""]) + text[start + rng.choice([0, 0, 1, 2, 50]) :]
    return text


@each(DEFAULTS)
def test_mangled_answers(template):
    rng = Random(template.kind)
    for notation in NOTATIONS:
        problem = template.draw(notation, rng)
        for name, key in problem.answers().items():
            for _ in range(6):
                text = mutated(rng.choice([key[:200], key[:200], ""]), rng)
                try:
                    value = problem.read(name, text)
                except Unreadable:
                    continue
                written = problem.text(name, value)
                assert problem.text(name, problem.read(name, written)) == written, (name, text)


ACCEPTED = [
    (step, value, text) for (step, value), texts in SECTIONS.items() if value != "refused" for text in texts
]


def test_mangled_remarks_and_printouts():
    rng = Random(0)
    for _ in range(2500):
        name, _, text = rng.choice(ACCEPTED)
        step = STEPS[rng.choice([name, name, rng.choice(list(STEPS))])]
        try:
            written = step.read_as(mutated(text, rng))
        except Unreadable:
            continue
        assert step.read_as(written) == written


@pytest.mark.parametrize(
    "insertions", ["23456789", [" not ", "!", "¬", " never "]], ids=["digit", "negation"]
)
def test_an_insertion_changes_the_reading_or_is_named_as_set_aside(insertions):
    rng = Random(1)
    for name, value, text in ACCEPTED:
        step, inserted = STEPS[name], rng.choice(insertions)
        start = rng.randint(0, len(text))
        typed = step.typed(text[:start] + inserted + text[start:])
        with suppress(Unreadable):
            if step.read_as(typed) == value and not is_harmless(step, typed, start, inserted):
                assert any(first <= start + 1 and start < last for first, last in typed.set_aside), str(typed)
                assert typed.note


def is_harmless(step, typed, start, inserted):
    """Whether the insertion is used, yet means the same: "no!", α^39 for α^9, or a position twice."""
    before, after = typed[:start], typed[start + 1 :]
    if inserted == "!":
        is_sentence = "no" in step.answer_type.hint(step.notation) or "undecodable" in step.read_as(typed)
        return is_sentence and not after.startswith("=")
    is_exponent = re.search(r"[aα)1]\^[{(-]*[0-9]*$", before)
    is_repeated = step.subject.name == "positions" and not re.search("[0-9]", before[-1:] + after[:1])
    return inserted.isdigit() and bool(is_exponent or is_repeated)


FILLERS = [
    *("(", "1,", "x+", "\\text{", " \t", "a=", "(x+1)", "²", "\\frac{a}", "{1}", "𝑥 ", "\n"),
    *("1 (1) ", "1 so ", "1->", "(1, 1 (the bit)); ", "the ", "S1 = 1, "),
]


@pytest.mark.parametrize("filler", FILLERS)
def test_long_answers_are_read_or_refused_within_the_budget(filler):
    for answer_type in (
        APolynomial(GF(16), expanded=False),
        AMatrix(GF(2)),
        ListOf(ListOf(AnElement(GF(7)))),
    ):
        text = Typed((filler * 10_000)[:9_999] + "1")
        with suppress(Unreadable):
            answer_type.read(text, Notation())
        assert text.work < 2 * MAX_READING_WORK


def test_a_huge_matrix_is_refused_before_it_is_parsed():
    text = Typed("\n".join(["1 0 " * 100] * 200))
    with pytest.raises(Unreadable, match="longer than"):
        AMatrix(GF(2)).read(text, Notation())
    assert text.work == 0


@each(DEFAULTS)
def test_the_tree_agrees_with_what_is_recognised_without_it(template):
    for notation in NOTATIONS:
        problem = template.draw(notation, Random(2))
        for name, key in problem.answers().items():
            # A full stop sends the text the long way.
            assert problem.read(name, f"{key}.") == problem.read(name, key), key


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(
    field=st.sampled_from(FIELDS),
    numbers=st.lists(st.integers(0, 4000), min_size=2, max_size=6),
    notation=st.builds(
        Notation,
        polynomial_words=st.booleans(),
        **{
            key: st.sampled_from([*setting.choices, *"awxz" * (key == "symbol")])
            for key, setting in SETTINGS.items()
        },
    ),
    is_latex=st.booleans(),
)
def test_whatever_we_write_reads_back(field, numbers, notation, is_latex):
    symbols = tuple(number % field.q for number in numbers)
    for answer_type, value in [
        (AnElement(field), field(symbols[0])),
        (AnElement(field, reduced=True), field(symbols[0])),
        (APolynomial(field), Poly(field, symbols)),
        (APolynomial(field, letter="z"), Poly(field, symbols[:1])),
        (AWord(field), Word(field, symbols)),
        (AWord(field, len(symbols)), Word(field, symbols)),
        (ListOf(AnElement(field)), tuple(map(field, symbols))),
        (ListOf(AWord(field, len(symbols))), (Word(field, symbols), Word(field, symbols[::-1]))),
        (AMatrix(field), Matrix.of(field, [symbols, symbols[::-1]])),
    ]:
        assert answer_type.read(answer_type.write(value, Writer(notation, is_latex)), notation) == value
