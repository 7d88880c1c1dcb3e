import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples, word
from tests.questions.sheets import drawn, problem, verdicts

CODE = {"q": 2, "check": "0111000; 1100100; 1110010; 0010001", "generator": "1000110; 0101110; 0011011"}


@pytest.mark.parametrize(
    "options", [{}, {"q": 5, "n": 5, "k": 2}, {"n": 9, "k": 2, "distance": 5, "errors": 2}]
)
def test_the_codeword_is_a_nearest_one(options):
    for given, key in samples("linear.decode", **options):
        q, received = int(given["q"]), word(given["received"])
        assert word(key["syndrome"]) == oracle.times(rows(given["check"]), received, q)
        nearest = min(
            oracle.codewords(given), key=lambda each: oracle.weight(oracle.minus(received, each, q))
        )
        assert word(key["codeword"]) == nearest
        assert key["codeword"].startswith(key["message"])


@pytest.mark.parametrize("message", ["101", "111"])
def test_a_later_step_may_rest_on_either_leader_when_none_is_shown(message):
    assert verdicts(problem("linear.decode", **CODE, received="1111111"), message=message) == {
        "message": "correct"
    }


def test_a_wrong_syndrome_is_followed_to_the_message():
    posed = problem("linear.decode", **CODE, received="1000111")
    marked = verdicts(posed, syndrome="1110", error="0100000", codeword="1100111", message="110")
    assert list(marked.values()) == ["incorrect", *["follow-through"] * 3]


def test_a_wrong_zero_syndrome_earns_nothing():
    posed = problem("linear.decode", **CODE, received="0000110")
    marked = verdicts(posed, syndrome="0000", error="0000000", codeword="0000110", message="000")
    assert set(marked.values()) == {"incorrect"}


@pytest.mark.parametrize(
    ("decoding", "received", "error"),
    [
        ("incomplete", "111000", "undecodable"),
        ("incomplete", "110000", "110000"),
        ("bounded", "111000", "undecodable"),
    ],
)
def test_incomplete_decoding_gives_up_on_a_tie(decoding, received, error):
    check = "110000; 101000; 100100; 100010; 100001"
    assert (
        problem("linear.decode", q=2, check=check, received=received, decoding=decoding).answers()["error"]
        == error
    )


def test_only_bounded_decoding_gives_up_on_a_lone_heavy_leader():
    given = {"q": 2, "check": "11000; 10100; 00010; 00001", "received": "00011"}
    assert problem("linear.decode", **given, decoding="incomplete").answers()["error"] == "00011"
    assert problem("linear.decode", **given, decoding="bounded").answers()["error"] == "undecodable"


def test_retransmit_is_the_answer_and_a_guess_is_named():
    posed = problem("linear.decode", **CODE, received="1111111", decoding="incomplete")
    assert set(verdicts(posed, error="retransmit", codeword="Retransmit").values()) == {"correct"}
    assert mistake(posed, error="0100010") == "decoded by a guess"


def test_mistakes():
    posed = problem("linear.decode", q=5, check="1211; 0143", generator="2110; 0201", received="2120")
    assert posed.answers()["codeword"] == "2110"
    assert mistake(posed, codeword="2130") == "error added"
    assert mistake(posed, error="2120") == "not a leader"
    assert mistake(posed, message="21") == "first symbols taken"
    assert (
        mistake(problem("linear.decode", **CODE, received="0000110"), message="000")
        == "message read before correcting"
    )


def test_a_template_may_pin_the_code_and_draw_only_the_word():
    posed = [drawn("linear.decode", seed, check=CODE["check"]).to_data()["given"] for seed in range(5)]
    assert {given["check"] for given in posed} == {CODE["check"]}
    assert len({given["received"] for given in posed}) > 1


@pytest.mark.parametrize(
    ("generator", "cause"), [("1000111", "different codes"), (CODE["generator"] + "; 1101000", "dependent")]
)
def test_a_generator_that_does_not_fit_is_refused(generator, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("linear.decode", **CODE | {"generator": generator}, received="1111111")
