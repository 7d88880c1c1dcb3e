"""What the kinds on Boolean functions and Reed-Muller codes share."""

from collections.abc import Iterable, Sequence
from functools import cache

from engine.boolean import Cube, Monomial
from engine.codes.reed_muller import ReedMullerCode
from engine.word import Word
from questions.display.blocks import Table
from questions.display.decoding import listed
from questions.given import Given
from questions.kind import Kind, Option
from questions.notation import Notation

MOST_VARIABLES = 8
OTHER_VARIABLES = ("variables numbered from the other end", "Check which bit of a place's number is v₁.")
CODE_OPTIONS = {"r": Option("1", "The order."), "m": Option("4", "The number of variables.")}


def cube_for(m: int, notation: Notation) -> Cube:
    return Cube(m, notation.variables == "v1-high")


def mirrored(cube: Cube) -> Cube:
    return Cube(cube.m, not cube.v1_high)


@cache
def reed_muller(r: int, cube: Cube) -> ReedMullerCode:
    return ReedMullerCode(r, cube)


def read_code(given: Given) -> ReedMullerCode:
    m = given.integer("m", 1, MOST_VARIABLES)
    return reed_muller(given.integer("r", 0, m), cube_for(m, given.notation))


def monomial_tex(monomial: Monomial) -> str:
    return "".join(f"v_{i}" for i in monomial) or "1"


def places_sentence(cube: Cube) -> str:
    end = "highest" if cube.v1_high else "lowest"
    return (
        f"Number the places $j = {listed([str(j) for j in range(cube.size)])}$ from the left. "
        f"The {cube.m} binary "
        f"digits of $j$ are the values of the variables in that place, and $v_1$ is the {end} digit."
    )


def words_table(heading: str, rows: Iterable[tuple[str, Word]], has_result: bool = True) -> Table:
    """Words one above another, so that they can be added by eye."""
    cells = [[label, f"`{_grouped(word.symbols)}`"] for label, word in rows]
    return Table([heading, "Word"], cells, highlighted=[len(cells) - 1] * has_result)


def _grouped(bits: Sequence[int]) -> str:
    return " ".join("".join(map(str, bits[start : start + 4])) for start in range(0, len(bits), 4))


class InReedMullerCode(Kind):
    topic = "reed-muller"
    code: ReedMullerCode

    def introduction(self) -> str:
        code, names = self.code, [monomial_tex(monomial) for monomial in self.code.monomials]
        shown = names if len(names) <= 16 else [*names[: code.cube.m + 4], r"\ldots", names[-1]]
        return (
            rf"The Reed–Muller code $\mathrm{{RM}}({code.r}, {code.cube.m})$ is spanned by "
            "the truth tables of "
            f"${'$, $'.join(shown)}$, and a message lists their coefficients in that order. "
            + places_sentence(code.cube)
        )

    def encoding_table(self, message: Word) -> Table:
        code = self.code
        rows = [(f"${monomial_tex(code.monomials[i])}$", code.generator.words[i]) for i in message.support]
        return words_table("Monomial", [*rows, ("Sum", code.encode(message))])
