from random import Random
from typing import Any

from questions.given import Given
from questions.kind import field_options
from questions.kinds.algebraic import design
from questions.kinds.algebraic.generator import EncodingFromRoots


class Encode(EncodingFromRoots):
    """Find the generator of a Reed-Solomon code and encode systematically. A short message shortens it."""

    name = "rs.encode"
    title = "Encode in a Reed–Solomon code"
    topic = "reed-solomon"
    givens = f"{design.ROOT_GIVENS}, message"
    options = field_options("8") | design.ROOT_OPTIONS

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.pose(*design.read_shortened(given, given.field(), "message", is_message=True))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        message = design.read_reed_solomon(options, field).random_message(rng)
        return design.design_of(options, field, design.ROOT_OPTIONS) | {"message": message}
