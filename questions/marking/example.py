"""The problems on which the rules' docstrings show their examples."""

from collections.abc import Mapping

from questions.kinds.registry import kind_named
from questions.marking.marker import Marker
from questions.marking.results import StepMark
from questions.problem import Problem

_BCH = {"q": "16", "modulus": "x^4+x^3+1", "t": "2"}
# Errors at positions 12 and 13, with syndromes α^9 and α^10.
TWO_ERRORS = {"kind": "bch.decode", "given": _BCH | {"received": "111011000110101"}}
# Syndromes α^8 and α^6.
UNDECODABLE_WORD = {"kind": "bch.decode", "given": _BCH | {"received": "101001000000000"}}
# Errors 2 and 3 at positions 1 and 6, with syndromes 5, 3, 1 and 0.
MODULO_11 = {
    "kind": "vandermonde.decode",
    "given": {"q": "11", "n": "10", "t": "2", "received": "9 0 10 4 1 9 5 8 9 5"},
}


def marks(data: Mapping[str, object] = TWO_ERRORS, **answers: str) -> dict[str, StepMark]:
    problem = Problem.of(kind_named(str(data["kind"])), data)
    return Marker(problem, answers, problem.default_weights).result.steps


def verdicts(data: Mapping[str, object] = TWO_ERRORS, **answers: str) -> list[str]:
    """The verdict on each of these answers."""
    marked = marks(data, **answers)
    return [marked[name].verdict.value for name in answers]
