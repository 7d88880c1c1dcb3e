"""Decoding errors and erasures in any code with a Vandermonde check matrix, BCH and Reed-Solomon included."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from engine.codes.vandermonde import VandermondeCode
from engine.decoders.berlekamp_massey import BerlekampMassey, berlekamp_massey
from engine.decoders.key_equation import (
    ForneyRow,
    evaluator_of,
    forney,
    locator_of,
    root_search,
    roots_in,
    without_erasures,
)
from engine.decoders.peterson import Peterson, peterson
from engine.decoders.sugiyama import Sugiyama, sugiyama
from engine.poly import Poly
from engine.word import Word

Attempt = Peterson | Sugiyama | BerlekampMassey

METHODS: dict[str, Callable[[Word], Attempt]] = {
    "peterson": peterson,
    "euclid": sugiyama,
    "berlekamp-massey": berlekamp_massey,
}


class Decoding(NamedTuple):
    """The working as far as it went. `error` is None where the decoder gives up.

    `attempt` locates the errors alone, from the `modified` syndromes. The rest covers the erasures too.
    """

    syndromes: Word
    modified: Word
    attempt: Attempt
    locator: Poly | None = None
    search: Word | None = None
    positions: tuple[int, ...] = ()
    evaluator: Poly | None = None
    values: Sequence[ForneyRow] = ()
    error: Word | None = None


def decode(
    code: VandermondeCode, received: Word, method: str = "peterson", erasures: tuple[int, ...] = ()
) -> Word | None:
    """The codeword within e errors and f erasures of the word, with 2e + f at most the number of checks.

    >>> from engine.codes.bch import bch_code
    >>> from engine.fields import GF
    >>> code = bch_code(2, GF(16).root, 5)
    >>> decode(code, Word(GF(2), (1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0))).weight
    0
    """
    error = find_error(code, code.syndromes(received), method, erasures).error
    return None if error is None else received - error


def find_error(
    code: VandermondeCode, syndromes: Word, method: str = "peterson", erasures: tuple[int, ...] = ()
) -> Decoding:
    modified = without_erasures(code, syndromes, erasures)
    return finish(code, syndromes, modified, METHODS[method](modified), erasures)


def finish(
    code: VandermondeCode, syndromes: Word, modified: Word, attempt: Attempt, erasures: tuple[int, ...]
) -> Decoding:
    """Search for the roots of the attempt's locator, find the values, and check them."""
    if attempt.locator is None or len(erasures) > code.checks:
        return Decoding(syndromes, modified, attempt)
    locator = attempt.locator
    if erasures:
        locator *= locator_of(code, erasures)
    search = root_search(code, locator)
    positions = roots_in(search)
    evaluator = evaluator_of(locator, syndromes)
    if len(positions) != attempt.count + len(erasures) or 2 * attempt.count > len(modified):
        return Decoding(syndromes, modified, attempt, locator, search, positions, evaluator)
    values = forney(code, locator, evaluator, positions)
    error = code.word_with({row.position: row.value for row in values})
    if error is not None and code.syndromes(error) != syndromes:
        error = None
    return Decoding(syndromes, modified, attempt, locator, search, positions, evaluator, values, error)
