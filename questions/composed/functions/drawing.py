"""How the figures are laid out."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot

from engine.codes.block_trellis import Branch, State
from engine.codes.encoder import Encoder, Transition
from engine.matrix import Matrix
from engine.poly import Poly
from questions.display.blocks import Figure
from questions.display.svg import Canvas, Point, between
from questions.display.trellis import bit_string

_INK = "#111827"
# Textbook layouts, in which no branches cross. A state's number has its most recent bit on top.
_STATE_PLACES: dict[int, list[Point]] = {
    1: [(90, 70), (90, 190)],
    2: [(160, 70), (50, 170), (270, 170), (160, 270)],
    3: [(170, 70), (50, 150), (170, 230), (50, 410), (290, 150), (170, 330), (290, 410), (170, 490)],
}


class Diagram(Canvas):
    """A canvas with wires and arrows."""

    def stroke(self, path: str, *, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="5 4"' if dashed else ""
        self.parts.append(f'<path d="{path}" fill="none" stroke="{_INK}"{dashes}/>')

    def wire(self, *points: Point, arrow: bool = True) -> None:
        self.stroke("M" + "L".join(map(_at, points)))
        if arrow:
            self.head(points[-2], points[-1])

    def head(self, source: Point, tip: Point) -> None:
        base = _toward(tip, source, 8)
        across, down = (tip[1] - base[1]) * 0.45, (base[0] - tip[0]) * 0.45
        corners = [tip, (base[0] + across, base[1] + down), (base[0] - across, base[1] - down)]
        self.parts.append(f'<path d="M{"L".join(map(_at, corners))}Z" fill="{_INK}"/>')

    def dot(self, at: Point, radius: float = 2.5) -> None:
        self.parts.append(f'<circle cx="{at[0]:.0f}" cy="{at[1]:.0f}" r="{radius}" fill="{_INK}"/>')

    def adder(self, at: Point) -> None:
        x, y = at
        self.parts.append(f'<circle cx="{x:.0f}" cy="{y:.0f}" r="8" fill="#fff" stroke="{_INK}"/>')
        self.stroke(f"M{x - 5:.0f} {y:.0f}h10M{x:.0f} {y - 5:.0f}v10")


def _at(point: Point) -> str:
    return f"{point[0]:.1f} {point[1]:.1f}"


def _toward(start: Point, end: Point, length: float) -> Point:
    return between(start, end, length / hypot(end[0] - start[0], end[1] - start[1]))


def _in_words(moves: Sequence[Transition]) -> str:
    return "; ".join(
        f"from {bit_string(move.state)}, input {move.bit} gives {bit_string(move.output)}"
        f" and leads to {bit_string(move.following)}"
        for move in moves
    )


def tanner(check: Matrix, first: int) -> Figure:
    canvas = Diagram(48 * max(check.width, check.height), 170)
    bits = [(canvas.width * (place + 0.5) / check.width, 16) for place in range(check.width)]
    checks = [(canvas.width * (index + 0.5) / check.height, 154) for index in range(check.height)]
    joins = []
    for index, row in enumerate(check.words):
        for place in row.support:
            canvas.wire((bits[place][0], 28), (checks[index][0], 142), arrow=False)
        joins.append(
            f"check s{index + 1} joins bits {', '.join(str(place + first) for place in row.support)}"
        )
    for place, point in enumerate(bits):
        canvas.node(point, str(place + first))
    for index, point in enumerate(checks):
        canvas.node(point, f"s{index + 1}", width=30, square=True)
    return canvas.figure(f"A Tanner graph on {check.width} bits: {'; '.join(joins)}.")


def state_diagram(encoder: Encoder) -> Figure:
    places = dict(zip(encoder.states, _STATE_PLACES[encoder.memory], strict=True))
    canvas = Diagram(2 * places[encoder.states[0]][0], places[encoder.states[-1]][1] + 70)
    joined = {(move.state, move.following) for move in encoder.transitions}
    labels = []
    for move in encoder.transitions:
        start, end = places[move.state], places[move.following]
        if start == end:
            middle = _loop(canvas, start, upward=not any(move.state), dashed=bool(move.bit))
        else:
            bend = 0.3 if (move.following, move.state) in joined else 0
            middle = _arc(canvas, start, end, bend, dashed=bool(move.bit))
        labels.append((middle, f"{move.bit}/{bit_string(move.output)}"))
    for state, point in places.items():
        canvas.node(point, bit_string(state), width=40)
    for point, text in labels:
        canvas.label(point, text)
    return canvas.figure(f"The state diagram: {_in_words(encoder.transitions)}.")


def _loop(canvas: Diagram, at: Point, upward: bool, dashed: bool) -> Point:
    x, y = at
    sign = -1 if upward else 1
    points = [
        (x - 8, y + 13 * sign),
        (x - 34, y + 56 * sign),
        (x + 34, y + 56 * sign),
        (x + 8, y + 13 * sign),
    ]
    canvas.stroke(f"M{_at(points[0])}C{' '.join(map(_at, points[1:]))}", dashed=dashed)
    canvas.head(points[2], points[3])
    return x, y + 56 * sign


def _arc(canvas: Diagram, start: Point, end: Point, bend: float, dashed: bool) -> Point:
    """Returns its middle."""
    middle = between(start, end, 0.5)
    reach = 150 * bend / hypot(end[0] - start[0], end[1] - start[1])
    control = (middle[0] + (end[1] - start[1]) * reach, middle[1] - (end[0] - start[0]) * reach)
    tip = _toward(end, control, 21)
    canvas.stroke(f"M{_at(start)}Q{_at(control)} {_at(tip)}", dashed=dashed)
    canvas.head(control, tip)
    return between(middle, control, 0.5)


def encoder_trellis(encoder: Encoder, steps: int) -> Figure:
    """A dashed branch is input 1. Above each state are its outputs for the inputs 0 and 1."""
    canvas = Diagram(80 + 84 * steps, 46 * len(encoder.states))
    heights = {state: 30 + 46 * index for index, state in enumerate(encoder.states)}
    labels: list[tuple[Point, str]] = [((16, height), bit_string(state)) for state, height in heights.items()]
    reached = {encoder.states[0]}
    for time in range(steps):
        following = set()
        for state in sorted(reached):
            start = (64 + 84 * time, heights[state])
            moves = [encoder.step(state, bit) for bit in (0, 1)]
            for move in moves:
                end = (start[0] + 84, heights[move.following])
                canvas.line(start, end, dashed=bool(move.bit))
                canvas.dot(end, 4)
                following.add(move.following)
            canvas.dot(start, 4)
            labels.append(((start[0], start[1] - 13), "/".join(bit_string(move.output) for move in moves)))
        reached = following
    for point, text in labels:
        canvas.label(point, text)
    return canvas.figure(
        f"{steps} steps of the trellis, from the zero state. At each step: {_in_words(encoder.transitions)}."
    )


def block_trellis(sections: Sequence[Sequence[Branch]]) -> Figure:
    """A solid branch is the symbol 0, and a dashed one 1."""
    columns: list[list[State]] = [
        [()],
        *(sorted({branch.after for branch in section}) for section in sections),
    ]
    canvas = Diagram(20 + 46 * len(sections), 4 + 24 * max(map(len, columns)))

    def place(boundary: int, state: State) -> Point:
        states = columns[boundary]
        return 10 + 46 * boundary, canvas.height / 2 + 24 * (states.index(state) - (len(states) - 1) / 2)

    steps = []
    for boundary, section in enumerate(sections):
        moves = []
        for branch in section:
            start, end = place(boundary, branch.before), place(boundary + 1, branch.after)
            canvas.stroke(f"M{_at(start)}L{_at(end)}", dashed=bool(branch.symbol))
            canvas.dot(start, 3.5)
            canvas.dot(end, 3.5)
            before, after = columns[boundary].index(branch.before), columns[boundary + 1].index(branch.after)
            moves.append(f"{before} to {after} on {branch.symbol}")
        steps.append(f"Step {boundary + 1}: {', '.join(moves)}.")
    return canvas.figure(f"The minimal trellis, with states numbered from 0 at each step. {' '.join(steps)}")


def _taps(polynomial: Poly) -> list[int]:
    return [degree for degree, tap in enumerate(polynomial.coefficients) if tap]


def encoder_circuit(encoder: Encoder) -> Figure:
    """The register runs along the top, under any feedback. Each output is a wire that collects taps."""
    has_feedback = encoder.feedback.degree > 0
    top = 62 if has_feedback else 20
    taps = [(86 if has_feedback else 56) + 84 * delay for delay in range(encoder.memory + 1)]
    canvas = Diagram(taps[-1] + 76, top + 22 + 40 * len(encoder.generators))
    canvas.label((12, top), "in")
    canvas.wire((24, top), (taps[-1], top), arrow=False)
    for left, right in pairwise(taps):
        canvas.head((left, top), ((left + right) / 2 - 15, top))
        canvas.node(((left + right) / 2, top), "D", width=30, square=True)
    words = [f"The register has {encoder.memory} cells, and delay 0 is the bit that enters it."]
    if has_feedback:
        delays = _taps(encoder.feedback)[1:]
        canvas.wire((taps[delays[-1]], top), (taps[delays[-1]], 16), (52, 16), (52, top - 8))
        canvas.adder((52, top))
        for delay in delays:
            canvas.dot((taps[delay], top))
        for delay in delays[:-1]:
            canvas.wire((taps[delay], top), (taps[delay], 24))
            canvas.adder((taps[delay], 16))
        words.append(f"That bit is the input plus the bits at delays {', '.join(map(str, delays))}.")
    for index, generator in enumerate(encoder.generators):
        words.append(f"Output {index + 1} adds the bits at delays {', '.join(map(str, _taps(generator)))}.")
    _collectors(canvas, encoder, taps, top)
    return canvas.figure(f"A convolutional encoder. {' '.join(words)}")


def _collectors(canvas: Diagram, encoder: Encoder, taps: Sequence[int], top: int) -> None:
    """Each output has its own wire down from a tap, so that a wire never passes through another's adder."""
    for index, generator in enumerate(encoder.generators):
        level = top + 44 + 40 * index
        offset = 24 * (index + 0.5) / len(encoder.generators) - 12
        first, *others = [taps[delay] + 2 * offset for delay in _taps(generator)]
        canvas.wire((first, top), (first, level), (canvas.width - 40, level))
        canvas.label((canvas.width - 20, level), f"out {index + 1}")
        for across in (first, *others):
            canvas.wire((min(across, taps[-1]), top), (across, top), arrow=False)
            canvas.dot((across, top))
        for across in others:
            canvas.wire((across, top), (across, level - 8))
            canvas.adder((across, level))


def divider(divisor: Poly, premultiplied: bool) -> Figure:
    """The cells run from low degree on the left. The feedback runs back along the top."""
    left = 14 if premultiplied else 52
    gaps = [left + 68 * degree for degree in range(divisor.degree + 1)]
    canvas = Diagram(gaps[-1] + 20, 124 if premultiplied else 80)
    taps = _taps(divisor)[:-1]
    canvas.wire((gaps[0], 60), (gaps[-1], 60), (gaps[-1], 14), (gaps[0], 14), (gaps[0], 60), arrow=False)
    canvas.head((gaps[-1], 14), (gaps[-1] - 40, 14))
    for degree, across in enumerate(gaps[:-1]):
        canvas.head((across, 60), (across + 22, 60))
        canvas.node((across + 37, 60), f"b{degree}", width=30, square=True)
        if degree in taps and (degree or not premultiplied):
            canvas.wire((across, 14), (across, 52))
            canvas.adder((across, 60))
    if premultiplied:
        canvas.wire((gaps[-1], 102), (gaps[-1], 68))
        canvas.adder((gaps[-1], 60))
        canvas.label((gaps[-1], 112), "in")
        source = "The feedback is the last cell plus the input."
    else:
        canvas.wire((22, 60), (gaps[0] - 8, 60))
        canvas.label((10, 60), "in")
        source = "The input enters b0, and the feedback is the last cell."
    cells = ", ".join(f"b{degree}" for degree in taps)
    return canvas.figure(
        f"A shift register with cells b0 to b{divisor.degree - 1}. {source} It is added into {cells}."
    )
