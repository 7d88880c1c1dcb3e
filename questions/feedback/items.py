"""Saying which items of an answer are wrong."""

from collections.abc import Sequence

from questions.answers.grids import Axis, Grid
from questions.marking.results import Verdict

_MOST_LISTED = 6
_NUMBERED = Grid(Axis.numbered("#"), Axis.numbered("#"))


def wrong_items(rows: Sequence[Sequence[str]], verdicts: Sequence[Verdict], grid: Grid | None = None) -> str:
    """A sentence on the wrong ones among an answer's cells, or nothing if all or none are wrong.

    Rows go by the labels of the grid, where there is one.

    >>> wrong_items([["3", "5", "9"]], [Verdict.CORRECT, Verdict.INCORRECT, Verdict.FOLLOW_THROUGH])
    'Item 2 is wrong. Later items follow from your own work, and keep their credit.'
    """
    places = [place for place, verdict in enumerate(verdicts) if verdict is Verdict.INCORRECT]
    if not 0 < len(places) < len(verdicts):
        return ""
    if any(len(row) > 1 for row in rows) and (grid or len(rows) > 1):
        sentence = _wrong_cells(rows, places, grid or _NUMBERED)
    elif grid:
        sentence = f"{_named('Row', [_label(grid.rows, place) for place in places])} wrong."
    else:
        sentence = f"{_named('Item', [str(place + 1) for place in places])} wrong."
    if Verdict.FOLLOW_THROUGH in verdicts[places[0] :]:
        sentence += " Later items follow from your own work, and keep their credit."
    return sentence


def _wrong_cells(rows: Sequence[Sequence[str]], places: Sequence[int], grid: Grid) -> str:
    cells = [(i, j) for i, row in enumerate(rows) for j in range(len(row))]
    wrong = [cells[place] for place in places]
    if len(wrong) == 1:
        i, j = wrong[0]
        return f"In row {_label(grid.rows, i)}, entry {j + 1} from the left is wrong."
    labels = [_label(grid.rows, i) for i in sorted({i for i, _ in wrong})]
    return f"{_named('Row', labels)} not right."


def _label(axis: Axis, index: int) -> str:
    if index < len(axis.labels):
        label = axis.labels[index]
    else:
        label = (axis.pattern or "#").replace("#", str(axis.first + index))
    return label if label.isdigit() else f"“{label}”"


def _named(noun: str, names: list[str]) -> str:
    if len(names) == 1:
        return f"{noun} {names[0]} is"
    if len(names) > _MOST_LISTED:
        names[_MOST_LISTED - 1 :] = [f"{len(names) - _MOST_LISTED + 1} more"]
    return f"{noun}s {', '.join(names[:-1])} and {names[-1]} are"
