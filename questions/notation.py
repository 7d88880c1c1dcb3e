"""The conventions on which courses disagree."""

import re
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
_MODULUS_ENTRY = re.compile(r"\s*(?:GF ?\()?([0-9]{1,4})\)?\s*[:=]\s*([^:=]{1,200})")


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
        "Vectors",
        {
            "rows": "Rows: c = mG",
            "columns": "Columns: c = Gm, with G and H transposed",
            "column-words": "Columns: c = Gm and Hc = 0, with only G transposed",
        },
    ),
    "variables": Setting(
        "Reed–Muller variables", {"v1-low": "v₁ is the lowest bit", "v1-high": "v₁ is the top bit"}
    ),
    "received_letter": Setting("Letter of the received word", {letter: letter for letter in "ryvwu"}),
    "locator_letter": Setting("Letter of the error locator", {letter: letter for letter in "ΛσλL"}),
    "evaluator_letter": Setting("Letter of the error evaluator", {letter: letter for letter in "ΩωΓZW"}),
    "variable_letter": Setting(
        "Variable of the locator and evaluator", {letter: letter for letter in "zxXyt"}
    ),
}
# These take any one letter, and their choices are only the usual ones.
LETTERS = ("symbol", "received_letter", "locator_letter", "evaluator_letter", "variable_letter")
KEYS = (*SETTINGS, "moduli")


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
    received_letter: str = "r"
    locator_letter: str = "Λ"
    evaluator_letter: str = "Ω"
    variable_letter: str = "z"
    # A modulus for each field size, as in "8: x^3+x+1; 256: 0x11d".
    moduli: str = ""

    @classmethod
    def from_data(cls, data: Mapping[str, Any] | None) -> "Notation":
        if not isinstance(data or {}, Mapping):
            raise ProblemError("The notation must be a mapping, such as {elements: hex}.")
        return _shared(**{key: _checked(key, value) for key, value in (data or {}).items()})

    def __hash__(self) -> int:
        """Several caches are keyed by a notation, and these settings are the ones that they vary with."""
        return hash((self.elements, self.symbol))

    def for_words(self, are_polynomials: bool) -> "Notation":
        return _for_words(self, are_polynomials)

    def to_data(self) -> dict[str, str]:
        """The settings that differ from the defaults."""
        return {key: getattr(self, key) for key in KEYS if getattr(self, key) != getattr(Notation, key)}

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
        """Whether words are columns, and so a generator matrix is transposed."""
        return self.vectors != "rows"

    @property
    def transposes_check(self) -> bool:
        return self.vectors == "columns"

    @property
    def modulus_texts(self) -> dict[int, str]:
        """The course's modulus for each field size that it names.

        >>> Notation.from_data({"moduli": {"8": "x^3+x^2+1"}}).modulus_texts
        {8: 'x^3+x^2+1'}
        """
        entries = [entry.split(": ") for entry in self.moduli.split("; ") if entry]
        return {int(size): text for size, text in entries}


# One object for each notation, since caches that are keyed by it then compare by identity.
_shared: Callable[..., Notation] = lru_cache(maxsize=256)(Notation)


@lru_cache(maxsize=256)
def _for_words(notation: Notation, are_polynomials: bool) -> Notation:
    return replace(notation, polynomial_words=are_polynomials)


def _checked(key: str, value: object) -> str:
    if key not in KEYS:
        raise ProblemError(f"{quoted(str(key))} is not a notation setting. They are: {', '.join(KEYS)}.")
    if key == "moduli":
        return _moduli(value)
    if key in LETTERS:
        return _letter(key, str(value))
    if str(value) not in SETTINGS[key].choices:
        choices = ", ".join(SETTINGS[key].choices)
        raise ProblemError(f"{key} must be one of {choices}, not {quoted(str(value))}.")
    return str(value)


def _letter(key: str, text: str) -> str:
    name = text.removeprefix("\\")
    letter = GREEK.get(name.lower(), text)
    if key != "symbol" and name.lower() in GREEK and name.istitle():
        letter = letter.upper()
    is_greek = "α" <= letter <= "ω" or (key != "symbol" and "Α" <= letter <= "Ω")
    if len(letter) != 1 or not letter.isalpha() or not (is_greek or letter.isascii()):
        raise ProblemError(f"The {key} must be one Greek or Latin letter, not {quoted(text)}.")
    # These are read as the root or as hexadecimal digits.
    if key == "variable_letter" and letter.lower() in "αβγabcdef":
        raise ProblemError(f"The {key} cannot be {letter}, which would be read as a field element.")
    return letter


def _moduli(value: object) -> str:
    """One spelling for a mapping, or for text with a field size to a line."""
    if isinstance(value, Mapping):
        entries = [f"{size}: {text}" for size, text in value.items()]
    else:
        entries = re.split("[;,\n]", str(value or ""))
    moduli: dict[int, str] = {}
    for entry in filter(str.strip, entries):
        parts = _MODULUS_ENTRY.fullmatch(entry.strip())
        # Bare coefficients would change their meaning in a template that overrides `order`.
        if not parts or ";" in entry or not any(map(str.isalpha, parts[2])):
            raise ProblemError(f"{quoted(entry)} is not a field size and its modulus, as in 16: x^4+x+1.")
        if int(parts[1]) in moduli:
            raise ProblemError(f"GF({parts[1]}) has two moduli. Keep one.")
        moduli[int(parts[1])] = " ".join(parts[2].split())
    return "; ".join(f"{size}: {moduli[size]}" for size in sorted(moduli))
