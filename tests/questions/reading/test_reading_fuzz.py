"""Whatever is typed, the reader gives a value that reads back, or a reason."""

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
from questions.notation import SETTINGS, Notation
from questions.writing import Writer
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
            for _ in range(25):
                text = mutated(rng.choice([key[:200], key[:200], ""]), rng)
                try:
                    value = problem.read(name, text)
                except Unreadable:
                    continue
                written = problem.text(name, value)
                assert problem.text(name, problem.read(name, written)) == written, (name, text)


@pytest.mark.parametrize(
    "filler", ["(", "1,", "x+", "\\text{", " \t", "a=", "(x+1)", "²", "\\frac{a}", "{1}", "𝑥 ", "\n"]
)
def test_long_answers_are_read_or_refused(filler):
    text = (filler * 10_000)[:9_999] + "1"
    for answer_type in (
        APolynomial(GF(16), expanded=False),
        AMatrix(GF(2)),
        ListOf(ListOf(AnElement(GF(7)))),
    ):
        with suppress(Unreadable):
            assert answer_type.read(text, Notation()) is not None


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
