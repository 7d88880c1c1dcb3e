"""Saying which items of an answer are wrong."""

from collections.abc import Sequence

from questions.marking.results import Verdict

_MOST_LISTED = 6


def wrong_items(rows: Sequence[Sequence[str]], verdicts: Sequence[Verdict]) -> str:
    """A sentence on the wrong ones among an answer's cells, or nothing if all or none are wrong.

    >>> wrong_items([["3", "5", "9"]], [Verdict.CORRECT, Verdict.INCORRECT, Verdict.FOLLOW_THROUGH])
    'Item 2 is wrong. Later items follow from your own work, and keep their credit.'
    """
    places = [place for place, verdict in enumerate(verdicts) if verdict is Verdict.INCORRECT]
    if not 0 < len(places) < len(verdicts):
        return ""
    if len(rows) > 1 and len(rows[0]) > 1:
        sentence = _wrong_cells(rows, places)
    else:
        sentence = f"{_numbered('Item', [place + 1 for place in places])} wrong."
    if Verdict.FOLLOW_THROUGH in verdicts[places[0] :]:
        sentence += " Later items follow from your own work, and keep their credit."
    return sentence


def _wrong_cells(rows: Sequence[Sequence[str]], places: Sequence[int]) -> str:
    cells = [(i + 1, j + 1) for i, row in enumerate(rows) for j in range(len(row))]
    wrong = [cells[place] for place in places]
    if len(wrong) == 1:
        return "The entry in row {}, column {} is wrong.".format(*wrong[0])
    return f"{_numbered('Row', sorted({row for row, _ in wrong}))} not right."


def _numbered(noun: str, numbers: Sequence[int]) -> str:
    if len(numbers) == 1:
        return f"{noun} {numbers[0]} is"
    names = [str(number) for number in numbers]
    if len(names) > _MOST_LISTED:
        names[_MOST_LISTED - 1 :] = [f"{len(names) - _MOST_LISTED + 1} more"]
    return f"{noun}s {', '.join(names[:-1])} and {names[-1]} are"
