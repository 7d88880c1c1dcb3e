"""Numbers that stand for field elements, alone or run together as in 10110."""

import re

from engine.field import Element, Field
from engine.fields import GF
from engine.integers import from_digits
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.reading.lists import characters
from questions.reading.tree import Phrase
from questions.writing import element_style, hex_width

_LETTERS = {"0": 0, "1": 1, "b": 3, "B": 3}
_RUNS = {"hex": re.compile("[0-9A-Fa-f]+"), "letters": re.compile("[01abAB]+")}
_DIGITS = re.compile("[0-9]+")
# GAP and Sage build their fields on Conway's polynomials. Each is here as its value at p.
CONWAY = {4: 7, 8: 11, 16: 19, 32: 37, 64: 91, 128: 131, 256: 285, 9: 17, 27: 34, 81: 137, 25: 47, 49: 94}


def read_numeral(text: str, field: Field, notation: Notation, phrase: Phrase) -> int:
    """The element that a numeral within the phrase stands for, as its integer code."""
    style = element_style(field, notation)

    def refusal(reason: str) -> Unreadable:
        atom = next((node for node in phrase.walk() if node.text == text), None)
        return Unreadable(f"{quoted(text)} {reason}", place=(atom.start, atom.end) if atom else phrase.place)

    outside = f"is not an element of {field}." + (f" Use 0 to {field.p - 1}." if field.m == 1 else "")
    if not text.isascii() or len(text) > 20:
        raise refusal(outside)
    if style == "letters" and text in _LETTERS:
        return _LETTERS[text]
    if style == "bits" and text.isdigit() and not (len(text) == 1 and int(text) < field.p):
        digits = [int(digit) for digit in text]
        if len(digits) != field.m or max(digits) >= field.p:
            raise refusal(f"must be {field.m} digits, each below {field.p}.")
        return from_digits(digits[::-1] if notation.high_first else digits, field.p)
    has_base = text[:2].lower() == "0x" or (text[:2] == "0b" and style != "hex")
    value = int(text, 16 if style == "hex" else 0 if has_base else 10)
    is_padded = len(text) > 1 and text[0] == "0"
    if style not in ("integer", "hex") and (value >= field.p or is_padded):
        powers = f"a power of {notation.symbol} or a polynomial in it"
        wanted = "0, 1, a or b" if style == "letters" else powers
        raise refusal(f"is not how elements of {field} are written here. Give {wanted}.")
    # 011 is more likely a string of bits than eleven.
    if value >= field.q or (style == "integer" and is_padded and not has_base):
        raise refusal(outside)
    return value


def is_conway(field: Field) -> bool:
    return field.m > 1 and CONWAY.get(field.q) == from_digits(field.modulus, field.p)


def gap_generator(name: str, field: Field, phrase: Phrase) -> Element:
    """The element that GAP prints as Z(7) or Z(2^4)."""
    base, _, exponent = name[2:-1].partition("^")
    size = int(base) ** int(exponent or 1)
    if size == field.p:
        return field(min(element.value for element in GF(size) if element and element.is_primitive))
    if not is_conway(field) or size not in [field.p**m for m in range(2, field.m + 1) if not field.m % m]:
        raise phrase.error(f"{{}} is from a field of GAP's, which is not this question's {field}.")
    return field.root ** ((field.q - 1) // (size - 1))


def unpacked(pieces: list[Phrase], field: Field, notation: Notation, length: int | None) -> list[Phrase]:
    """Symbols that were run together, whole or in groups, set apart. Other pieces come back unchanged."""
    style = element_style(field, notation)
    width = {"hex": hex_width(field), "bits": field.m}.get(style, 1)
    run = _RUNS.get(style, _DIGITS)
    if len(pieces) == length or not all(len(piece) == 1 and run.fullmatch(piece.text) for piece in pieces):
        return pieces
    # Where a symbol can have two digits, only one run of exactly the right length is clear.
    is_unclear = style == "integer" and field.q > 10 and [len(piece.text) for piece in pieces] != [length]
    if is_unclear or any(len(piece.text) % width for piece in pieces):
        return pieces
    return [symbol for piece in pieces for symbol in characters(piece, width)]
