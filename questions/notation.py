"""The conventions on which courses disagree."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from questions.errors import ProblemError, quoted

GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "zeta": "ζ",
    "theta": "θ",
    "lambda": "λ",
    "sigma": "σ",
    "omega": "ω",
}


@dataclass(frozen=True)
class Setting:
    label: str
    choices: dict[str, str]


# The first choice of each is its default.
SETTINGS = {
    "elements": Setting(
        "Field elements",
        {
            "power": "Powers: α⁷",
            "polynomial": "Polynomials: α³ + α + 1",
            "integer": "Integers: 11",
            "hex": "Hexadecimal: B",
            "bits": "Coefficient strings: 1101",
            "letters": "0, 1, a, b in GF(4), and powers elsewhere",
        },
    ),
    "symbol": Setting("Root of the modulus", {letter: letter for letter in "αβγωζθ"}),
    "order": Setting(
        "Order of a word",
        {
            "low-first": "Low degree first: 1101 is 1 + x + x³",
            "high-first": "High degree first: 1101 is x³ + x² + 1",
        },
    ),
    "positions": Setting("Positions", {"from-0": "Counted from 0", "from-1": "Counted from 1"}),
    "locator": Setting(
        "Error locator",
        {"inverse-roots": "The product of (1 − Xz)", "direct-roots": "The product of (z − X)"},
    ),
    "vectors": Setting(
        "Vectors", {"rows": "Rows: c = mG", "columns": "Columns: c = Gm, with G and H transposed"}
    ),
    "variables": Setting(
        "Reed–Muller variables", {"v1-low": "v₁ is the lowest bit", "v1-high": "v₁ is the top bit"}
    ),
}


@dataclass(frozen=True)
class Notation:
    elements: str = "power"
    symbol: str = "α"
    order: str = "low-first"
    positions: str = "from-0"
    locator: str = "inverse-roots"
    vectors: str = "rows"
    variables: str = "v1-low"
    # Set by the kind, not by the course: `order` applies to words only where they stand for polynomials.
    polynomial_words: bool = field(default=False, repr=False)

    @classmethod
    def from_data(cls, data: Mapping[str, Any] | None) -> "Notation":
        if not isinstance(data or {}, Mapping):
            raise ProblemError("The notation must be a mapping, such as {elements: hex}.")
        return _shared(**{key: _checked(key, str(value)) for key, value in (data or {}).items()})

    def __hash__(self) -> int:
        """Several caches are keyed by a notation, and these settings are the ones that they vary with."""
        return hash((self.elements, self.symbol))

    def for_words(self, are_polynomials: bool) -> "Notation":
        return _for_words(self, are_polynomials)

    def to_data(self) -> dict[str, str]:
        """The settings that differ from the defaults."""
        return {key: getattr(self, key) for key in SETTINGS if getattr(self, key) != getattr(Notation, key)}

    @property
    def first_position(self) -> int:
        return int(self.positions == "from-1")

    @property
    def high_first(self) -> bool:
        return self.order == "high-first"

    @property
    def reverses_words(self) -> bool:
        return self.polynomial_words and self.high_first

    @property
    def uses_columns(self) -> bool:
        return self.vectors == "columns"


# One object for each notation, since caches that are keyed by it then compare by identity.
_shared: Callable[..., Notation] = lru_cache(maxsize=256)(Notation)


@lru_cache(maxsize=256)
def _for_words(notation: Notation, are_polynomials: bool) -> Notation:
    return replace(notation, polynomial_words=are_polynomials)


def _checked(key: str, value: str) -> str:
    if key not in SETTINGS:
        raise ProblemError(f"{quoted(str(key))} is not a notation setting. They are: {', '.join(SETTINGS)}.")
    if key == "symbol":
        letter = GREEK.get(value.removeprefix("\\").lower(), value)
        if len(letter) != 1 or not ("α" <= letter <= "ω" or (letter.isascii() and letter.isalpha())):
            raise ProblemError(f"The symbol must be one Greek or Latin letter, not {quoted(value)}.")
        return letter
    if value not in SETTINGS[key].choices:
        raise ProblemError(f"{key} must be one of {', '.join(SETTINGS[key].choices)}, not {quoted(value)}.")
    return value
