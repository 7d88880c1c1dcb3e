from collections.abc import Collection, Sequence

from engine.matrix import Matrix
from questions.display.blocks import Figure
from questions.display.svg import Canvas


def tanner_graph(
    check: Matrix, labels: Sequence[str], first: int, bits: Collection[int] = (), checks: Collection[int] = ()
) -> Figure:
    """Bits above with their labels, and checks below. Those named are filled, and edges between them bold."""
    canvas = Canvas(44 * max(check.width, check.height), 190)
    tops = [(canvas.width * (place + 0.5) / check.width, 38) for place in range(check.width)]
    bottoms = [(canvas.width * (index + 0.5) / check.height, 172) for index in range(check.height)]
    for index, row in enumerate(check.words):
        for place in row.support:
            canvas.line(tops[place], bottoms[index], bold=place in bits and index in checks)
    for place, top in enumerate(tops):
        canvas.label((top[0], 11), str(place + first))
        canvas.node(top, labels[place], filled=place in bits)
    for index, bottom in enumerate(bottoms):
        canvas.node(bottom, f"s{index + 1}", width=30, square=True, filled=index in checks)
    joins = (
        f"check s{index + 1} joins bits {', '.join(str(place + first) for place in row.support)}"
        for index, row in enumerate(check.words)
    )
    return canvas.figure(f"The Tanner graph, with the bits labelled {' '.join(labels)}: {'; '.join(joins)}.")
