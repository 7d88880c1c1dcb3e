"""Reed's majority logic, for Reed-Muller codes of every order."""

from dataclasses import dataclass

from engine.boolean import Cube, subcubes
from engine.codes.reed_muller import ReedMullerCode
from engine.matrix import Matrix
from engine.word import Word


@dataclass(frozen=True, slots=True)
class Ballot:
    """The votes on the monomials of one degree, a row each. `winners` is None after a tie."""

    degree: int
    word: Word
    votes: Matrix
    winners: Word | None


@dataclass(frozen=True, slots=True)
class MajorityLogic:
    ballots: tuple[Ballot, ...]
    message: Word | None


def majority_logic(code: ReedMullerCode, received: Word) -> MajorityLogic:
    """
    >>> from engine.fields import GF
    >>> received = Word(GF(2), (1, 1, 0, 1, 0, 1, 0, 1))  # v1, wrong in the first place.
    >>> majority_logic(ReedMullerCode(1, Cube(3)), received).message.symbols
    (0, 1, 0, 0)
    """
    ballots: list[Ballot] = []
    word, message = received, Word(received.field, ())
    for degree in reversed(range(code.r + 1)):
        votes = check_sums(code.cube, degree, word)
        winners = majorities(votes)
        ballots.append(Ballot(degree, word, votes, winners))
        if winners is None:
            return MajorityLogic(tuple(ballots), None)
        word = stripped(code.cube, degree, word, winners)
        message = Word(word.field, winners.symbols + message.symbols)
    return MajorityLogic(tuple(ballots), message)


def check_sums(cube: Cube, degree: int, word: Word) -> Matrix:
    symbol = word.symbols.__getitem__
    rows = []
    for monomial in cube.monomials(degree):
        groups = subcubes(cube.size, cube.place(monomial))
        rows.append([sum(map(symbol, places)) % 2 for places in groups])
    return Matrix.of(word.field, rows)


def majorities(votes: Matrix) -> Word | None:
    margins = [2 * sum(row) - votes.width for row in votes.rows]
    if 0 in margins:
        return None
    return Word(votes.field, tuple(int(margin > 0) for margin in margins))


def stripped(cube: Cube, degree: int, word: Word, coefficients: Word) -> Word:
    """The word without its terms of this degree."""
    monomials = cube.monomials(degree)
    return word - cube.values(frozenset(monomials[index] for index in coefficients.support))
