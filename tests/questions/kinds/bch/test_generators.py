import pytest

from questions.errors import ProblemError
from tests.questions.kinds.bch.oracle import mistake, vanishes
from tests.questions.sheets import drawn, problem, verdicts

DOUBLE = {"q": 16, "modulus": "x^4+x+1", "t": 2}


@pytest.mark.parametrize(
    ("options", "n", "k"),
    [
        ({"q": 32, "t": 4}, 31, 11),
        ({"q": 256, "t": 10}, 255, 179),
        ({"q": 4096, "t": 2}, 4095, 4071),
        ({"q": 64, "n": 21, "t": 2}, 21, 12),
        ({"q": 243, "n": 11, "distance": 2}, 11, 6),
        ({"q": 16, "alphabet": 4, "t": 2}, 15, 9),
        ({"q": 16, "first_root": 0, "distance": 6}, 15, 6),
    ],
    ids=str,
)
def test_constructed_codes_have_their_published_parameters(options, n, k):
    posed = drawn("bch.construct", modulus="", **options)
    assert (posed.key.value("n"), posed.key.value("k")) == (n, k)
    assert vanishes(posed.kind.code, posed.key.value("generator").coefficients)


def test_a_wrong_minimal_polynomial_is_followed_to_the_rate():
    found = verdicts(
        problem("bch.construct", **DOUBLE),
        minimal_polynomials="x^4+x+1, x^2+x+1",
        generator="x^6+x^5+x^4+x^3+1",
        k="9",
        rate="3/5",
    )
    assert list(found.values()) == ["partial", "follow-through", "follow-through", "follow-through"]


@pytest.mark.parametrize(
    ("answers", "name"),
    [
        ({"minimal_polynomials": "x^4+x+1"}, "too few roots"),
        ({"generator": "x^12+x^11+x^10+x^9+x^8+x^6+x^5+x+1"}, "repeated factor"),
        ({"n": "16"}, "length q"),
        ({"k": "8"}, "degree for dimension"),
    ],
)
def test_named_mistakes_in_constructing(answers, name):
    assert mistake(problem("bch.construct", **DOUBLE), **answers) == name


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("bch.encode", {"q": 32, "t": 3}),
        ("bch.encode", {"q": 27, "length": 15}),
        ("bch.encode", {"alphabet": 4}),
        ("rs.encode", {"q": 9, "distance": 4, "first_root": 2}),
        ("rs.encode", {"q": 256, "t": 16}),
        ("rs.encode", {"q": 929, "length": 12}),
    ],
    ids=str,
)
def test_the_codeword_has_the_roots_and_ends_in_the_message(kind, options):
    posed = drawn(kind, **options)
    symbols, message = posed.key.value("codeword").symbols, posed.kind.message.symbols
    assert vanishes(posed.kind.design, symbols)
    assert symbols[-len(message) :] == message


def test_a_short_message_shortens_a_reed_solomon_code():
    posed = problem("rs.encode", {"order": "high-first"}, q=929, t=2, message="3 2 1")
    assert posed.answers()["codeword"] == "3, 2, 1, 382, 191, 487, 474"


@pytest.mark.parametrize(
    ("generator", "name"),
    [("x^2+3x+3", "wrong first root"), ("x+4", "too few roots"), ("x^2+5x+6", "lost minus sign")],
)
def test_named_mistakes_in_a_generator(generator, name):
    assert mistake(problem("rs.encode", q=7, t=1, message="1234"), generator=generator) == name


def test_the_family_of_length_63_matches_the_published_table():
    table = {57: 1, 51: 2, 45: 3, 39: 4, 36: 5, 30: 6, 24: 7, 18: 10, 16: 11, 10: 13, 7: 15, 1: 31}
    assert dict(problem("bch.family", q=64).key.value("codes")) == table


@pytest.mark.parametrize(
    ("answers", "name"),
    [
        ({"codes": "(11,1), (7,2), (5,3), (1,4)"}, "least t"),
        ({"codes": "(11,1), (7,2), (5,3), (1,4), (1,5), (1,6), (1,7)"}, "one code for each t"),
        ({"codes": "(1,11), (2,7), (3,5), (7,1)"}, "pairs reversed"),
        ({"count": "7"}, "one code for each t"),
    ],
)
def test_named_mistakes_in_a_family(answers, name):
    assert mistake(problem("bch.family", q=16), **answers) == name


@pytest.mark.parametrize(("q", "cause"), [(3, "at least 4"), (4093, "too many")])
def test_a_family_that_cannot_be_listed_is_refused(q, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("bch.family", q=q)


def test_a_length_that_the_question_states_is_not_asked_for():
    assert "n" not in problem("bch.construct", q=16, modulus="x^4+x+1", t=1, length=12).steps
