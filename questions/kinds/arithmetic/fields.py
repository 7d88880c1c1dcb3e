"""What the kinds that are set in one field share."""

from random import Random
from typing import Any

from engine.field import Element, Field
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Kind, field_options


class InField(Kind):
    topic = "fields"
    options = field_options("16")
    # Whether the modulus is the exercise, so that a course's own would leave one variant.
    varies_modulus = False

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field = given.field()
        self.symbol = self.notation.symbol

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return {"field": options.draw_field(rng, cls.varies_modulus)}

    @property
    def phrase(self) -> str:
        return field_phrase(self.field, self.tex)


def draw_element(field: Field, rng: Random) -> Element:
    return field(rng.randrange(1, field.q))
