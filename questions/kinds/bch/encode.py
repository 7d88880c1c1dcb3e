from random import Random
from typing import Any

from questions.given import Given
from questions.kind import field_options
from questions.kinds.algebraic import design
from questions.kinds.algebraic.generator import EncodingFromRoots


class Encode(EncodingFromRoots):
    """Find the generator of a BCH code from its roots, and encode a message systematically."""

    name = "bch.encode"
    title = "Encode in a BCH code"
    topic = "bch"
    givens = f"{design.BCH_GIVENS}, message"
    options = field_options("16") | design.BCH_OPTIONS

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        code = design.read_bch(given, given.field())
        self.pose(code, design.read_word(given, "message", code, code.k))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        message = design.read_bch(options, field).random_message(rng)
        return design.design_of(options, field, design.BCH_OPTIONS) | {"message": message}
