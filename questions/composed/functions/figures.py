"""Figures, for placeholders.

Each has a description in words, for a student who cannot see it.
"""

from engine.codes.block_trellis import sections
from engine.matrix import Matrix
from engine.poly import Poly
from questions.composed.budget import charge
from questions.composed.function import function
from questions.composed.functions import drawing
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import require_between, require_binary
from questions.composed.functions.convolutional import Machine
from questions.composed.functions.graphs import state_profile
from questions.display.blocks import Figure
from questions.writing import Writer

_DRAWING = 30_000


@function()
def tanner_graph(check: Matrix, *, tex: Writer) -> Figure:
    """The Tanner graph of a binary check matrix, with its bits above and its checks below.

    Example:
        "check s2 joins bits 1, 2" in description(tanner_graph(matrix(GF(2), "110; 011")))
    """
    require_binary(check)
    require_between("The number of bits in a figure", check.width, 1, 24)
    require_between("The number of checks in a figure", check.height, 1, 24)
    charge(_DRAWING)
    return drawing.tanner(check, tex.notation.first_position)


@function()
def state_diagram(encoder: Machine) -> Figure:
    """The states of a convolutional encoder of memory 1 to 3, with input/output on each branch.

    Example:
        "from 1, input 1 gives 0" in description(state_diagram(encoder([poly(GF(2), "1+D")])))
    """
    require_between("The memory of a state diagram", encoder.held.memory, 1, 3)
    charge(_DRAWING)
    return drawing.state_diagram(encoder.held)


@function()
def trellis(code: Code | Machine, steps: int = 4) -> Figure:
    """The minimal trellis of a binary block code, or the first steps of a convolutional encoder's.

    A dashed branch is a 1. Above each of an encoder's states are its outputs for the inputs 0 and 1.

    Example:
        "Step 2: 0 to 0 on 0, 1 to 1 on 1." in description(trellis(repetition_code(GF(2), 3)))
    """
    charge(3 * _DRAWING)
    if isinstance(code, Machine):
        require_between("The memory of a trellis", code.held.memory, 1, 3)
        require_between("The number of steps", steps, 1, 12)
        return drawing.encoder_trellis(code.held, steps)
    require_binary(code.linear.generator)
    require_between("The length of a trellis", code.n, 1, 24)
    require_between("The number of states in a figure", max(state_profile(code)), 1, 16)
    return drawing.block_trellis(sections(code.linear.generator))


@function()
def circuit(device: Machine | Poly, premultiplied: bool = True) -> Figure:
    """The shift register of a convolutional encoder, or the one that divides by a binary polynomial.

    The divider takes its input as `register_states` does.

    Example:
        "added into b0, b1." in description(circuit(poly(GF(2), "x^3+x+1")))
    """
    charge(_DRAWING)
    if isinstance(device, Machine):
        return drawing.encoder_circuit(device.held)
    require_binary(device)
    require_between("The degree of a circuit", device.degree, 1, 16)
    if not device.coefficient(0):
        raise ValueError("A dividing circuit needs a polynomial with the constant term 1.")
    return drawing.divider(device, premultiplied)


@function()
def description(figure: Figure) -> str:
    """What a figure shows, in words.

    Example:
        "delays 0, 1, 3" in description(circuit(encoder([poly(GF(2), "1+D+D^3")])))
    """
    return figure.description
