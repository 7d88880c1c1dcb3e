"""The problem on which the rules' docstrings show their examples.

A word of the binary BCH code of length 15 has errors at positions 12 and 13, and syndromes α^9 and α^10.
"""

from questions.kinds.bch.decode import Decode
from questions.marking.marker import Marker
from questions.marking.results import StepMark
from questions.notation import Notation
from questions.problem import Problem

RECEIVED = "111011000110101"
UNDECODABLE_WORD = "101001000000000"


def marks(received: str = RECEIVED, **answers: str) -> dict[str, StepMark]:
    given = {"q": "16", "modulus": "x^4+x^3+1", "t": "2", "received": received}
    problem = Problem(Decode, Notation(), given)
    return Marker(problem, answers, problem.default_weights).result.steps


def verdicts(received: str = RECEIVED, **answers: str) -> list[str]:
    """The verdict on each of these answers."""
    marked = marks(received, **answers)
    return [marked[name].verdict.value for name in answers]
