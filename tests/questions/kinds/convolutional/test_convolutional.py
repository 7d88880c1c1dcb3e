from itertools import product

import pytest

from tests.questions.sheets import drawn, marks, problem, verdicts

STANDARD = "1+D+D^2, 1+D^2"


def convolved(message, taps, tail):
    bits = [*message, *[0] * tail]
    return "".join(
        str(sum(bits[time - delay] for delay in each if delay <= time) % 2)
        for time in range(len(bits))
        for each in taps
    )


def test_encoding_is_convolution():
    for seed in range(20):
        posed = drawn("convolutional.encode", seed, generators="1+D^2+D^3, 1+D, D+D^3")
        message = list(map(int, posed.to_data()["given"]["message"]))
        assert posed.answers()["output"] == convolved(message, [(0, 2, 3), (0, 1), (1, 3)], 3)


def test_a_slip_in_the_states_is_followed():
    posed = problem("convolutional.encode", generators=STANDARD, message="1011")
    assert verdicts(posed, states="00 → 10 → 01 → 10 → 11 → 01 → 00", output="11 10 00 01 01 11") == {
        "states": "correct",
        "output": "correct",
    }
    slipped = verdicts(
        posed, states="10 01 10 01 00 00", output=convolved([1, 0, 1, 0], [(0, 1, 2), (0, 2)], 2)
    )
    assert slipped == {"states": "partial", "output": "follow-through"}


def test_mistakes_are_named():
    posed = problem("convolutional.encode", generators="1+D+D^2, 1+D", message="1011")
    for taps, name in [([(0, 1), (0, 1, 2)], "generators swapped"), ([(0, 1, 2), (1, 2)], "taps reversed")]:
        assert marks(posed, output=convolved([1, 0, 1, 1], taps, 2))["output"]["mistake"] == name
    assert marks(posed, states="01 10 01 11 10 00")["states"]["mistake"] == "state written oldest first"


@pytest.mark.parametrize(("termination", "tail"), [("zero-tail", 2), ("none", 0)])
def test_viterbi_accepts_every_nearest_codeword_and_no_other(termination, tail):
    ties = 0
    for seed in range(15):
        posed = drawn("convolutional.viterbi", seed, length="4", errors="3", termination=termination)
        received = posed.to_data()["given"]["received"]
        distances = {
            message: sum(
                a != b for a, b in zip(convolved(message, [(0, 1, 2), (0, 2)], tail), received, strict=True)
            )
            for message in product((0, 1), repeat=4)
        }
        least = min(distances.values())
        ties += list(distances.values()).count(least) > 1
        assert min(metric for metric in posed.key.value("metrics")[-1] if metric is not None) == least
        for message, distance in distances.items():
            verdict = verdicts(posed, message="".join(map(str, message)))["message"]
            assert (verdict == "correct") == (distance == least)
    assert ties


def test_metrics_may_be_typed_a_row_to_a_line():
    posed = problem("convolutional.viterbi", generators=STANDARD, received="11 10 11")
    for text in ("2 x 0 x\n3 0 x x\n0 x x x", "(2,-,0,-), (3,0,3,2), (0,3,2,3)"):
        assert verdicts(posed, metrics=text) == {"metrics": "correct"}


@pytest.mark.parametrize(
    ("octal", "polynomials"),
    [
        ("7, 5", "1+D+D^2, (1+D)^2"),
        ("(171, 133)", "1+D+D^2+D^3+D^6, 1+D^2+D^3+D^5+D^6"),
        ("0o11 0o1", "1001, 0001"),
    ],
)
def test_generators_may_be_given_in_octal(octal, polynomials):
    first, second = (
        problem("convolutional.encode", generators=each, message="1011") for each in (octal, polynomials)
    )
    assert first.digest == second.digest


def test_metrics_may_be_typed_a_row_to_a_state():
    posed = problem("convolutional.viterbi", generators="7, 5", received="11 10 11")
    assert verdicts(posed, metrics="2 3 0; x 0 x; 0 x x; x x x") == {"metrics": "correct"}
