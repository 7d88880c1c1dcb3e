import pytest

from questions.answers import UNDECODABLE
from questions.bank.template import Template
from questions.errors import ProblemError
from questions.sheet import Sheet
from tests.questions.kinds.bch.oracle import mistake, vanishes
from tests.questions.sheets import drawn, marks, problem, verdicts

FIELD = {"q": 16, "modulus": "x^4+x^3+1"}
TWO_ERRORS = problem("bch.decode", **FIELD, t=2, received="111011000110101")
# 1 + x + x^3 has S1 = α^7 and S3 = α^4, and no codeword within two places.
TOO_MANY = problem("bch.decode", q=16, modulus="x^4+x+1", t=2, received="1+x+x^3")


@pytest.mark.parametrize("method", ["peterson", "euclid", "berlekamp-massey"])
@pytest.mark.parametrize(
    "options",
    [
        {"t": 1},
        {"q": 32, "t": 4},
        {"q": 64, "n": 21},
        {"q": 32, "length": 20, "distance": 6, "first_root": 0},
        {"q": 32, "first_root": 3},
        {"q": 27, "t": 3},
        {"alphabet": 4},
        {"modulus": "x^4+x^3+x^2+x+1", "primitive": "α+1"},
        {"q": 256, "t": 8},
    ],
    ids=str,
)
def test_the_key_is_a_codeword_t_places_away(options, method):
    posed = drawn("bch.decode", method=method, **options)
    code, codeword = posed.kind.code, posed.key.value("codeword")
    assert vanishes(code, codeword.symbols)
    assert (posed.kind.word - codeword).support == posed.key.value("positions")
    assert len(posed.key.value("positions")) == code.t
    assert all(
        step.working_html for step in Sheet(Template.from_data({"kind": "bch.decode"}), posed).solution
    )


def test_a_drawn_word_always_has_an_error_in_its_message():
    assert all(max(drawn("bch.decode", seed).key.value("positions")) >= 8 for seed in range(30))


def test_the_question_does_not_show_how_many_errors_there_are():
    template = Template.from_data({"kind": "bch.decode"})
    sheets = [Sheet(template, drawn("bch.decode", errors=errors)) for errors in range(4)]
    assert [sheet.problem.key.value("error_count") for sheet in sheets] == [0, 1, 2, UNDECODABLE]
    assert all(sheet.fields == sheets[0].fields for sheet in sheets)


@pytest.mark.parametrize(
    ("text", "verdict", "credit"),
    [
        ("α^9, α^3, α^10, α^6", "correct", 1),
        ("S4 = α^6, S3 = α^10, S2 = α^3, S1 = α^9", "correct", 1),
        ("α^9, α^4, α^10, α^6", "partial", 0.75),
        ("α, α^2, α^10, α^4", "partial", 0.5),
        ("α^9, α^3, α^10", "invalid", 0),
    ],
)
def test_all_the_syndromes_may_be_given(text, verdict, credit):
    mark = marks(TWO_ERRORS, syndromes=text)["syndromes"]
    assert (mark["verdict"], mark["credit"]) == (verdict, credit)


def test_the_working_on_the_way_to_giving_up_is_right():
    working = {"syndromes": "α^7, α^4", "error_count": "2", "locator": "1 + α^7 z + α^5 z^2"}
    for positions in ("none", "undecodable"):
        found = verdicts(TOO_MANY, **working, positions=positions, codeword="undecodable")
        assert set(found.values()) == {"correct"}


def test_other_working_on_an_undecodable_word_is_wrong():
    found = verdicts(TOO_MANY, error_count="1", locator="1 + z + z^2", positions="0, 1, 3")
    assert set(found.values()) == {"incorrect"}


def test_a_slip_that_leads_to_no_roots_is_followed_to_giving_up():
    posed = problem("bch.decode", q=16, modulus="x^4+x+1", t=2, received="1+x^9")
    working = {"syndromes": "α^7, α^4", "error_count": "2", "locator": "1 + α^7 z + α^5 z^2"}
    for ending in ({"positions": "undecodable"}, {"positions": "none", "codeword": "undecodable"}):
        syndromes, count, *rest = verdicts(posed, **working, **ending).values()
        assert (syndromes, count, set(rest)) == ("partial", "correct", {"follow-through"})


def test_a_wrong_locator_is_followed_to_the_message():
    found = verdicts(
        TWO_ERRORS,
        locator="(1+α^12 z)(1+α^14 z)",
        positions="12, 14",
        codeword="111011000110000",
        message="0110000",
    )
    assert list(found.values()) == ["incorrect", "follow-through", "follow-through", "follow-through"]


def test_counting_too_few_errors_earns_no_follow_through():
    found = verdicts(TWO_ERRORS, error_count="1", locator="1 + α^9 z", positions="9")
    assert set(found.values()) == {"incorrect"}


def test_counting_columns_run_from_the_left_in_any_order_of_words():
    given = {"q": 16, "modulus": "x^4+x+1", "t": 2, "columns": "counting", "received": "101011000010000"}
    posed = problem("bch.decode", {"order": "high-first", "positions": "from-1"}, **given)
    assert posed.answers()["positions"] == "6, 12"
    assert "message" not in posed.steps


def test_ternary_error_values_are_digits():
    posed = problem("bch.decode", q=9, modulus="x^2+x+2", t=2, received="02000100")
    assert (posed.answers()["positions"], posed.answers()["values"]) == ("1, 5", "2, 1")


@pytest.mark.parametrize(
    ("answers", "name"),
    [
        ({"syndromes": "α^9, α^3"}, "consecutive syndromes"),
        ({"locator": "z^2 + α^9 z + α^10"}, "reciprocal locator"),
        ({"positions": "2, 3"}, "roots not inverted"),
        ({"codeword": "000000000000110"}, "error given for the codeword"),
        ({"message": "1110110"}, "message from the wrong end"),
        ({"message": "0110101"}, "message not corrected"),
    ],
)
def test_named_mistakes(answers, name):
    assert mistake(TWO_ERRORS, **answers) == name


@pytest.mark.parametrize(
    ("changed", "name"),
    [
        ({"modulus": "x^4+x+1"}, "another modulus's table"),
        ({"received": "101011000110111"}, "word read backwards"),
    ],
)
def test_the_syndromes_of_a_misread_problem_are_recognised(changed, name):
    misread = problem("bch.decode", **dict(TWO_ERRORS.given.texts) | changed)
    assert mistake(TWO_ERRORS, syndromes=misread.answers()["syndromes"]) == name


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"t": 8}, "designed distance 17"),
        ({"t": 2, "distance": 5}, "no use for"),
        ({"distance": 2}, "at least 3"),
        ({"t": 1, "n": 7}, "must divide"),
        ({"t": 1, "alphabet": 8}, "subfield"),
        ({"t": 1, "primitive": "α^3"}, "does not generate"),
        ({"t": 1, "alphabet": 4, "received": "α x"}, "outside the subfield"),
        ({"t": 1, "q": 4096, "modulus": "x^12+x^6+x^4+x+1"}, "at most 1023"),
    ],
)
def test_bad_problems_are_refused(given, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("bch.decode", **FIELD | {"received": "x"} | given)


def test_shrinking_the_matrix_until_it_is_not_singular_is_valid_on_the_way_to_giving_up():
    # One error away from the double-error code's generator, which S5 alone notices.
    posed = problem("bch.decode", q=16, modulus="x^4+x+1", t=3, received="x^8+x^7+x^6+x^4+1+x^2")
    answers = {"error_count": "1", "locator": "1 + α^2 z", "positions": "2", "codeword": "undecodable"}
    assert set(verdicts(posed, **answers).values()) == {"correct"}
