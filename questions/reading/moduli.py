"""A modulus or a field that is named beside an answer, and must be the answer's own."""

import re
from contextlib import suppress

from engine.field import Element, Field
from engine.fields import GF
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.errors import Unreadable
from questions.notation import Notation
from questions.reading.algebra import Algebra
from questions.reading.chains import is_name, is_prose, refuse_doubt
from questions.reading.tree import Phrase

MOD = ("mod", "modulo")
_FIELD = re.compile(
    r"(?:over|in|∈) (?:(?:GF|F|Z) ?\([0-9^]+\)|(?:GF|F|Z)_?[0-9]+)(?:\[\w\]|\^[0-9n]+)?", re.I
)
_SIZE = re.compile(r"(?:[^0-9]*(?:GF|F|Z|=)[ (_]*)?([0-9]{1,6})(?:\^([0-9]{1,2}))?(?:\).*|\[\w\])?")


def is_setting(remark: Phrase) -> bool:
    """Whether a remark names the modulus or the field."""
    return len(remark) > 1 and (remark.nodes[0].text.lower() in MOD or bool(_FIELD.fullmatch(remark.text)))


def check_setting(value: object, remark: Phrase, is_congruence: bool) -> None:
    """`26 mod 15` is work left to do, while `11 mod 15` and `26 (mod 15)` only say where the value lies."""
    setting = remark.inner()
    if _FIELD.fullmatch(setting.text):
        check_modulus(value, setting)
        return
    modulus = setting[1:].unwrapped()
    if any(map(is_prose, modulus.walk())) or (modulus.find((",", ";", "(")) and not is_name(modulus)):
        raise remark.error("{} is more than a modulus. Leave it out.")
    if not (is_congruence or remark.is_wrapped or _is_reduced(value, modulus.text)):
        raise remark.error("The answer is not worked out while it ends in {}. Give the remainder alone.")
    check_modulus(value, modulus)


def check_modulus(value: object, modulus: Phrase) -> None:
    """Refuses a number, a field or a polynomial that belongs to another field than the value's."""
    refuse_doubt(modulus)
    while isinstance(value, tuple) and value:
        value = value[0]
    if not isinstance(value, Element | Poly | Word | Matrix):
        return
    if size := _SIZE.fullmatch(modulus.text):
        fits = _is_related(int(size[1]) ** int(size[2] or 1), value.field)
    else:
        fits = not (isinstance(value, Element) and _is_other_modulus(modulus, value.field))
    if not fits:
        raise modulus.error(f"{{}} does not go with this question's {value.field}. Work in that field.")


def _is_related(size: int, field: Field) -> bool:
    """Whether a size is that of a subfield or an extension, or is the modulus of the field's exponents."""
    small, large = sorted((size, field.q))
    is_nested = small > 1 and any(small**power == large for power in range(1, large.bit_length() + 1))
    return is_nested or (field.m > 1 and size == field.q - 1)


def _is_other_modulus(modulus: Phrase, field: Field) -> bool:
    if field.m == 1:
        return False
    in_x = modulus.respelt(lambda atom: re.sub(r"[^\W\d]", "x", atom))
    with suppress(Unreadable):
        named = Algebra(GF(field.p), Notation(), is_constant=False).polynomial(in_x, expanded=True)
        return 1 < named.degree < field.q - 1 and named.monic() != Poly(named.field, field.modulus)
    return False


def _is_reduced(value: object, modulus: str) -> bool:
    number = int(modulus) if modulus.isdigit() and len(modulus) < 20 else 0
    degree = max(map(int, re.findall(r"[^\W\d]\^([0-9]{1,4})", modulus)), default=0)
    match value:
        case int():
            return 0 <= value < number
        case Element():
            return (
                number in (value.field.p, value.field.q - 1)
                or degree == value.field.m
                or modulus.endswith("(x)")
            )
        case Poly():
            return number == value.field.p or 0 < degree > value.degree
        case Word():
            return _is_reduced(value.poly, modulus)
        case Matrix():
            return number == value.field.p
        case tuple():
            return all(_is_reduced(item, modulus) for item in value)
    return modulus == "2"
