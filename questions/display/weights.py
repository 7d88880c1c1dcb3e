"""Working for a linear code's weights, its minimum distance and the size of a ball."""

from collections.abc import Iterator, Sequence

from engine import bounds, macwilliams
from engine.codes.linear import LinearCode
from engine.column_search import ColumnSearch, SearchTooLong
from engine.word import Word
from questions.answers.weights import enumerator
from questions.display.blocks import Block, Table
from questions.display.rows import MOST_ROWS
from questions.display.vectors import Vectors
from questions.writing import Writer

_WORDS_TO_A_LINE = 4


def weights_working(code: LinearCode, tex: Writer) -> Iterator[Block]:
    if _is_listable(code):
        yield from _listing(code, tex)
    elif _is_listable(code.dual):
        yield f"The dual has only {code.dual.size} words, so start from those."
        yield from _listing(code.dual, tex)
        yield from macwilliams_working(code.field.q, code.dual.weights, tex)
    else:
        yield (
            f"Count all ${code.field.q}^{{{code.k}}}$ codewords by weight: ${enumerator(code.weights, tex)}$."
        )


def distance_working(code: LinearCode, tex: Writer, *, from_check: bool = False) -> Iterator[Block]:
    """A code that is given `from_check` has its words listed only if they are few."""
    d, place = code.distance, Vectors(tex.notation).of_check.place
    if code.size <= MOST_ROWS if from_check else _is_listable(code):
        yield from _listing(code, tex)
    else:
        try:
            word = ColumnSearch(code.check).lightest_codeword()
        except SearchTooLong:
            yield from weights_working(code, tex)
        else:
            yield f"A codeword of weight $w$ is a dependence between $w$ {place}s of a check matrix."
            if code.check.height * code.n <= MOST_ROWS**2:
                yield f"$$H = {tex.check_matrix(code.check)}$$"
            independent = f"No {place} is zero" if d == 2 else f"Any {d - 1} {place}s are independent"
            places = positions(word.support, tex)
            yield (
                f"{independent}, but those at positions {places} are dependent: ${tex(word)}$ is a codeword."
                if d > 1
                else f"The {place} at position {places} is zero."
            )
    yield f"The least weight of a non-zero codeword is the minimum distance, so $d = {d}$."


def macwilliams_working(q: int, weights: Sequence[int], tex: Writer) -> Iterator[Block]:
    n, size, rise = len(weights) - 1, sum(weights), f"(1 + {q - 1 if q > 2 else ''}z)"
    yield (
        "By the MacWilliams identity, the dual's enumerator is"
        rf" $\frac{{1}}{{{size}}} \sum_i A_i {rise}^{{{n} - i}} (1 - z)^i$."
    )
    if n > MOST_ROWS:
        return
    rows: list[tuple[str, Sequence[int]]] = [
        (
            f"${count} {rise}^{{{n - i}}} (1 - z)^{{{i}}}$",
            [count * term for term in macwilliams.krawtchouk(q, n, i)],
        )
        for i, count in enumerate(weights)
        if count
    ]
    rows += [
        ("Sum", macwilliams.substituted(q, weights)),
        (f"Over {size}", macwilliams.dual_weights(q, weights)),
    ]
    header = ["Term", *(f"${tex.power('z', j)}$" for j in range(n + 1))]
    cells = [[label, *(f"${number}$" for number in numbers)] for label, numbers in rows]
    yield Table(header, cells, ruled=[len(rows) - 2], highlighted=[len(rows) - 1])


def ball_working(q: int, n: int, radius: int) -> Iterator[Block]:
    values = f" and one of {q - 1} wrong symbols for each" if q > 2 else ""
    yield f"For a word at distance $i$, choose $i$ of the {n} places{values}."
    sizes = bounds.sphere_sizes(q, n, radius)
    rows = [
        [str(i), rf"$\binom{{{n}}}{{{i}}}" + (rf" \cdot {q - 1}^{{{i}}}$" if q > 2 else "$"), str(size)]
        for i, size in enumerate(sizes)
    ]
    yield Table(
        ["$i$", "Choices", "Words"], [*rows, ["Sum", "", str(sum(sizes))]], "grid", [len(rows)], [len(rows)]
    )


def positions(places: Sequence[int], tex: Writer) -> str:
    return ", ".join(str(j + tex.notation.first_position) for j in places)


def _is_listable(code: LinearCode) -> bool:
    return code.size <= min(MOST_ROWS * (code.field.q - 1), 256)


def _listing(code: LinearCode, tex: Writer) -> Iterator[Block]:
    q, words = code.field.q, code.codewords
    yield "Take every combination of a basis, and sort the words by weight."
    if code.size > MOST_ROWS:
        yield (
            f"A word's {q - 1} non-zero multiples have one weight, so only those that start with 1 are shown."
        )
        words = [word for word in words if not word.weight or word[word.support[0]].value == 1]
    rows = []
    for weight, count in enumerate(code.weights):
        for i, line in enumerate(_lines([word for word in words if word.weight == weight], tex)):
            rows.append(["", "", line] if i else [str(weight), str(count), line])
    yield Table(["Weight", "Number", "Codewords"], rows)


def _lines(words: list[Word], tex: Writer) -> Iterator[str]:
    for start in range(0, len(words), _WORDS_TO_A_LINE):
        yield f"${tex(words[start : start + _WORDS_TO_A_LINE])}$"
