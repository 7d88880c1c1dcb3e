"""The options of an algebraic decoder, and drawing a word for it to correct."""

from collections.abc import Sequence
from random import Random

from engine.codes.vandermonde import VandermondeCode
from engine.decoders.algebraic import METHODS, find_error
from engine.word import Word
from questions.given import Given
from questions.kind import Option
from questions.kinds.algebraic.design import refuse_long_words

DIRECT = "direct"
DECODING_OPTIONS = {
    "errors": Option("", "The number of errors: as many as can be corrected if empty. More give a failure."),
    "method": Option(
        "peterson",
        f"One of {', '.join(METHODS)}; or {DIRECT}, which takes one error, or two in a binary code, straight "
        "from formulas, and is otherwise peterson.",
        suggested=DIRECT,
    ),
}
_MOST_ERRORS = 63
_SEARCHES_FOR_A_FAILURE = 30


def refuse_large(code: VandermondeCode) -> None:
    refuse_long_words(code)
    if code.t > _MOST_ERRORS:
        raise ValueError(f"A code to decode can correct at most {_MOST_ERRORS} errors, not {code.t}.")


def engine_method(given: Given) -> str:
    """The formulas are Peterson's equations, solved once and for all."""
    method = given.choice("method", [*METHODS, DIRECT])
    return "peterson" if method == DIRECT else method


def draw_received(code: VandermondeCode, options: Given, rng: Random, erasures: Sequence[int] = ()) -> Word:
    """A codeword with errors. Past the bound, one on which the method runs its full course and then fails."""
    refuse_large(code)
    capacity = (code.checks - len(erasures)) // 2
    intact = [position for position in range(code.n) if position not in erasures]
    count, method = options.integer("errors", 0, len(intact), capacity), engine_method(options)
    for _ in range(_SEARCHES_FOR_A_FAILURE):
        error = code.random_error(rng, rng.sample(intact, count))
        if count <= capacity:
            break
        found = find_error(code, code.syndromes(error), method, tuple(erasures))
        if found.error is None and found.attempt.count == capacity:
            break
    symbols = (code.random_codeword(rng) + error).symbols
    return Word(code.alphabet, tuple(0 if i in erasures else symbol for i, symbol in enumerate(symbols)))
