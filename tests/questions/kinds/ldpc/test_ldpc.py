from itertools import product

import pytest

from questions.errors import ProblemError
from tests.questions.sheets import drawn, marks, problem, verdicts

# The edges of the complete graph on four vertices, with a check at each vertex.
CHECK = "110100; 011010; 100011; 001101"


def codewords(posed):
    rows = posed.to_data()["given"]["check"].split("; ")
    masks = [int(row, 2) for row in rows]
    return [
        f"{word:0{len(rows[0])}b}"
        for word in range(2 ** len(rows[0]))
        if not any((word & mask).bit_count() % 2 for mask in masks)
    ]


def test_each_step_on_a_small_code():
    flipping = problem("ldpc.bit-flip", check=CHECK, received="101011")
    answers = {"syndrome": "1010", "counts": "2 1 0 1 1 1", "flips": "{0}", "codeword": "001011"}
    assert set(verdicts(flipping, **answers).values()) == {"correct"}
    peeling = problem("ldpc.peel", check=CHECK, received="001???")
    assert set(verdicts(peeling, rounds="{3, 4}, {5}", codeword="001011").values()) == {"correct"}


def test_bit_flipping_reaches_a_near_codeword_in_the_rounds_asked_for():
    for seed in range(8):
        posed = drawn("ldpc.bit-flip", seed)
        decoded, received = posed.answers()["codeword"], posed.to_data()["given"]["received"]
        assert decoded in codewords(posed)
        assert sum(a != b for a, b in zip(decoded, received, strict=True)) == 2
        assert len(posed.key.value("flips")) == 2


def test_peeling_finds_the_only_codeword_that_fits():
    for seed in range(8):
        posed = drawn("ldpc.peel", seed)
        received = posed.to_data()["given"]["received"]
        fits = [
            word
            for word in codewords(posed)
            if all(a in (b, "?") for a, b in zip(received, word, strict=True))
        ]
        assert fits == [posed.answers()["codeword"]]


def test_peeling_is_stuck_exactly_where_the_erasures_hold_a_stopping_set():
    rows = [{place for place, bit in enumerate(row) if bit == "1"} for row in CHECK.split("; ")]
    subsets = [{place for place in range(6) if bits[place]} for bits in product((0, 1), repeat=6)][1:]
    stopping = [subset for subset in subsets if all(len(subset & row) != 1 for row in rows)]
    for erased in subsets:
        posed = problem(
            "ldpc.peel", check=CHECK, received="".join("0?"[place in erased] for place in range(6))
        )
        assert (posed.answers()["codeword"] == "undecodable") == any(each <= erased for each in stopping)


def test_slips_are_followed_and_named():
    flipping = problem("ldpc.bit-flip", check=CHECK, received="101011")
    assert verdicts(flipping, flips="{1}", codeword="111011")["codeword"] == "follow-through"
    assert marks(flipping, counts="0 1 2 1 1 1")["counts"]["mistake"] == "satisfied checks counted"
    peeling = problem("ldpc.peel", check=CHECK, received="001???")
    assert verdicts(peeling, bits="1 1 1", codeword="001111") == {
        "bits": "partial",
        "codeword": "follow-through",
    }
    assert marks(peeling, rounds="{3, 4, 5}")["rounds"]["mistake"] == "rounds run together"


def test_a_word_that_fits_no_codeword_is_refused():
    with pytest.raises(ProblemError, match="No codeword"):
        problem("ldpc.peel", check=CHECK, received="10000?")


def test_peeled_bits_may_be_run_together_or_labelled_but_stopping_early_earns_nothing():
    posed = problem("ldpc.peel", check="110100; 011010; 101001", received="??1?10")
    for text in ("101", "c1 = 0, c0 = 1, c3 = 1"):
        assert verdicts(posed, bits=text) == {"bits": "correct"}
    assert verdicts(posed, bits="1", codeword="undecodable")["codeword"] == "incorrect"


def test_a_miscopied_bit_is_charged_once_in_peeling():
    # Worked on 101???, the checks give c3 = 1, c4 = 1 and then c5 = 0.
    posed = problem("ldpc.peel", check=CHECK, received="001???")
    found = verdicts(posed, bits="1 1 0", codeword="101110")
    assert found == {"bits": "partial", "codeword": "follow-through"}
    assert verdicts(posed, bits="1 1 0", codeword="000110")["codeword"] == "incorrect"
    assert verdicts(posed, bits="0 1 1", codeword="101011")["codeword"] == "incorrect"
    assert verdicts(posed, codeword="101011")["codeword"] == "incorrect"
