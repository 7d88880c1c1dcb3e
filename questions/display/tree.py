from collections.abc import Callable
from fractions import Fraction
from itertools import count

from engine.huffman import Node
from questions.display.blocks import Figure
from questions.display.svg import Canvas, Point, between


def code_tree(root: Node, write: Callable[[Fraction], str]) -> Figure:
    """The root at the top, a digit on each branch and a probability in each node."""
    code = root.codewords()
    canvas = Canvas(60 * len(code), 60 + 54 * max(map(len, code.values())))
    leaves = count()
    placed: list[tuple[Node, Point]] = []

    def place(node: Node, depth: int) -> Point:
        below = [place(child, depth + 1) for child in node.children]
        across = (below[0][0] + below[-1][0]) / 2 if below else 30 + 60 * next(leaves)
        point = (across, 16 + 54 * depth)
        for digit, end in enumerate(below):
            canvas.line(point, end)
            canvas.label(between(point, end, 0.5), str(digit))
        placed.append((node, point))
        return point

    place(root, 0)
    for node, point in placed:
        canvas.node(point, write(node.probability), width=50, square=node.symbol is not None)
        if node.symbol is not None:
            canvas.label((point[0], point[1] + 25), f"s{node.symbol + 1}")
    routes = ", ".join(f"s{symbol + 1} by {word}" for symbol, word in sorted(code.items()))
    return canvas.figure(f"The Huffman tree. From the root, the branches reach {routes}.")
