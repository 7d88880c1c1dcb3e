"""Numbers that stand for field elements, alone or run together as in 10110."""

import re

from engine.field import Field
from engine.integers import from_digits
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.writing import element_style, hex_width

_LETTERS = {"0": 0, "1": 1, "b": 3, "B": 3}


def read_numeral(text: str, field: Field, notation: Notation) -> int:
    style = element_style(field, notation)
    if not text.isascii() or len(text) > 20:
        raise _outside(text, field)
    if style == "letters" and text in _LETTERS:
        return _LETTERS[text]
    if style == "bits" and text.isdigit() and text not in ("0", "1"):
        digits = [int(digit) for digit in text]
        if len(digits) != field.m or max(digits) >= field.p:
            raise Unreadable(f"{quoted(text)} must be {field.m} digits, each below {field.p}.")
        return from_digits(digits[::-1] if notation.high_first else digits, field.p)
    has_base = text[:2].lower() == "0x" or (text[:2] == "0b" and style != "hex")
    value = int(text, 16 if style == "hex" else 0 if has_base else 10)
    is_padded = len(text) > 1 and text[0] == "0"
    if style not in ("integer", "hex") and (value >= field.p or is_padded):
        wanted = (
            "0, 1, a or b" if style == "letters" else f"a power of {notation.symbol} or a polynomial in it"
        )
        raise Unreadable(f"{quoted(text)} is not how elements of {field} are written here. Give {wanted}.")
    # 011 is more likely a string of bits than eleven.
    if value >= field.q or (style == "integer" and is_padded and not has_base):
        raise _outside(text, field)
    return value


def unpacked(pieces: list[str], field: Field, notation: Notation, length: int | None) -> list[str]:
    """Symbols that were run together, whole or in groups, set apart. Other pieces come back unchanged."""
    style = element_style(field, notation)
    alphabet = {"hex": "[0-9A-Fa-f]+", "letters": "[01abAB]+"}.get(style, "[0-9]+")
    width = {"hex": hex_width(field), "bits": field.m}.get(style, 1)
    if len(pieces) == length or not re.fullmatch(alphabet, joined := "".join(pieces)):
        return pieces
    # Where a symbol can have two digits, only one run of exactly the right length is clear.
    is_unclear = style == "integer" and field.q > 10 and not (len(pieces) == 1 and len(joined) == length)
    if is_unclear or any(len(piece) % width for piece in pieces):
        return pieces
    return [joined[start : start + width] for start in range(0, len(joined), width)]


def _outside(text: str, field: Field) -> Unreadable:
    advice = f" Use 0 to {field.p - 1}." if field.m == 1 else ""
    return Unreadable(f"{quoted(text)} is not an element of {field}.{advice}")
