"""What the two LDPC kinds share: a sparse check matrix and its Tanner graph."""

from collections.abc import Collection, Iterator, Sequence
from random import Random

from engine.codes import ldpc
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import AMatrix, APosition, AWord, ListOf, OrUndecodable, SetOf
from questions.display.blocks import Block, Figure
from questions.display.tanner import tanner_graph
from questions.given import Given
from questions.kind import Kind, Option

MAX_BITS = 64
# How many error or erasure patterns to try on one code, for one that takes the rounds asked for.
PATTERNS = 30


def graph_options(n: str, checks: str, column_weight: str, rounds: str) -> dict[str, Option]:
    return {
        "n": Option(n, "The length."),
        "checks": Option(checks, "The number of checks."),
        "column_weight": Option(column_weight, "The number of checks on each bit."),
        "check": Option("", "A fixed check matrix, in place of a random one."),
        "rounds": Option(rounds, "The number of rounds that decoding takes."),
    }


def draw_codeword(options: Given, rng: Random) -> tuple[Matrix, Word]:
    if "check" in options:
        check = options.read("check", AMatrix(GF(2), is_check=True))
    else:
        checks, n, weight = (options.integer(name, 2, MAX_BITS) for name in ("checks", "n", "column_weight"))
        check = ldpc.random_check_matrix(checks, n, weight, rng)
    basis = check.null_space()
    return check, Word.random(
        GF(2), basis.height, rng, weight=rng.randint(min(1, basis.height), basis.height)
    ) @ basis


class SparseCode(Kind):
    topic = "ldpc"
    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.check = given.read("check", AMatrix(GF(2), is_check=True))
        self.n = self.check.width
        if max(self.n, self.check.height) > MAX_BITS:
            raise ValueError(f"The check matrix can have {MAX_BITS} rows and columns at most.")

    def code_wording(self, labels: Sequence[str]) -> Iterator[Block]:
        yield f"A binary code has the check matrix $$H = {self.tex.check_matrix(self.check)}$$"
        yield "In its Tanner graph, the circles are the received bits and the squares are the checks."
        yield self.graph(labels)

    def graph(
        self, labels: Sequence[str], bits: Collection[int] = (), checks: Collection[int] = ()
    ) -> Figure:
        return tanner_graph(self.check, labels, self.notation.first_position, bits, checks)

    def places(self, positions: Sequence[int]) -> str:
        return ", ".join(str(position + self.notation.first_position) for position in positions)

    def rounds_type(self) -> ListOf:
        return ListOf(SetOf(APosition(self.n)))

    def codeword_type(self) -> OrUndecodable:
        return OrUndecodable(AWord(GF(2), self.n))
