"""Trellises. A solid branch is input 0, and a dashed one input 1."""

from collections.abc import Sequence

from engine.codes.convolutional import Bits, ConvolutionalCode, Metrics
from questions.display.blocks import Figure
from questions.display.svg import Canvas, between

_ROW = 46


def bit_string(bits: Bits) -> str:
    return "".join(map(str, bits))


def trellis_section(code: ConvolutionalCode) -> Figure:
    """One step, with each branch's output."""
    canvas = Canvas(330, 58 * len(code.states))
    height = {state: 29 + 58 * index for index, state in enumerate(code.states)}
    branches = [(state, bit, (bit, *state[:-1])) for state in code.states for bit in (0, 1)]
    for state, bit, after in branches:
        canvas.line((30, height[state]), (300, height[after]), dashed=bool(bit))
    for state, bit, after in branches:
        canvas.label(
            between((30, height[state]), (300, height[after]), 0.2), bit_string(code.output(state, bit))
        )
    for state in code.states:
        for across in (30, 300):
            canvas.node((across, height[state]), bit_string(state), width=44)
    moves = (
        f"from {bit_string(state)}, input {bit} gives {bit_string(code.output(state, bit))} "
        f"and leads to {bit_string(after)}"
        for state, bit, after in branches
    )
    return canvas.figure(f"One section of the trellis: {'; '.join(moves)}.")


def trellis(
    code: ConvolutionalCode, blocks: Sequence[Bits], metrics: Sequence[Metrics], path: Sequence[Bits]
) -> Figure:
    """The whole trellis under its blocks, with a metric in each state and one path in bold."""
    columns = [dict(zip(code.states, column, strict=True)) for column in (code.start, *metrics)]
    canvas = Canvas(90 + 66 * len(blocks), 30 + _ROW * len(code.states))
    height = {state: 46 + _ROW * index for index, state in enumerate(code.states)}
    route = [code.states[0], *path]
    for time, block in enumerate(blocks):
        canvas.label((98 + 66 * time, 12), bit_string(block))
        for state in code.states:
            for after in ((0, *state[:-1]), (1, *state[:-1])):
                if columns[time][state] is not None and columns[time + 1][after] is not None:
                    ends = (65 + 66 * time, height[state]), (131 + 66 * time, height[after])
                    canvas.line(*ends, bold=route[time : time + 2] == [state, after], dashed=bool(after[0]))
    for state in code.states:
        canvas.label((22, height[state]), bit_string(state))
        for time, column in enumerate(columns):
            if column[state] is not None:
                canvas.node((65 + 66 * time, height[state]), str(column[state]), filled=route[time] == state)
    return canvas.figure(f"The trellis, with the path through {', '.join(map(bit_string, route))} in bold.")
