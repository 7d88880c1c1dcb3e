import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import islice

from engine.field import Element, Field
from engine.fields import GF, is_primitive, monic_polynomials
from questions.answers.base import AnswerType, Mistake
from questions.notation import Notation
from questions.reading.algebra import Algebra, printed_elements
from questions.reading.numerals import unpacked
from questions.reading.statements import readings
from questions.reading.tree import Phrase
from questions.writing import Writer, element_style

LOST_SIGN = Mistake("lost minus sign", "In this field −1 is not 1, so subtracting is not the same as adding.")
OTHER_TABLE = Mistake(
    "another modulus's table",
    "The table of powers depends on the modulus. Use the table for this question's field.",
)


def element_hints(field: Field, notation: Notation, style: str = "") -> tuple[str, str]:
    """How to type one element, and several. An example would sometimes be the answer, so there is none."""
    symbol = notation.symbol
    style = style or element_style(field, notation)
    if field.q == 2:
        return "0 or 1", "bits"
    if forms := {"power": f"0, 1 or a power {symbol}^k", "letters": "0, 1, a or b"}.get(style):
        return forms, f"elements ({forms})"
    noun, detail = {
        "polynomial": ("polynomial", f"in {symbol} of degree below {field.m}"),
        "integer": ("number", f"from 0 to {field.q - 1}"),
        "hex": ("hexadecimal number", f"from 0 to {field.q - 1:X}"),
        "bits": ("string", f"of {field.m} {'bits' if field.p == 2 else 'digits'}"),
    }[style]
    return f"a {noun} {detail}", f"{noun}s {detail}"


def element_conventions(field: Field, notation: Notation) -> Iterable[str]:
    symbol, style = notation.symbol, element_style(field, notation)
    if field.m > 1 and style in ("integer", "hex"):
        base = ", in hexadecimal" if style == "hex" else ""
        yield f"An element of {field} is written as its polynomial in ${symbol}$, taken at {field.p}{base}."
    elif style == "bits":
        end = f"${Writer(notation, True).power(symbol, field.m - 1)}$" if notation.high_first else "$1$"
        yield f"An element of {field} is written as its {field.m} coefficients, that of {end} first."
    elif style == "letters":
        yield f"In GF(4), $a = {symbol}$ and $b = {symbol}^2 = {symbol} + 1$."


def radix_of(field: Field, notation: Notation) -> str:
    style = element_style(field, notation)
    return "binary" if field.q == 2 or style == "bits" else "hex" if style == "hex" else "decimal"


@lru_cache(maxsize=128)
def _as_polynomials(notation: Notation) -> Notation:
    return replace(notation, elements="polynomial")


@dataclass(frozen=True)
class AnElement(AnswerType[Element]):
    """With `reduced`, a power is not enough: turning it into a polynomial or number is the step's work."""

    field: Field
    reduced: bool = False
    is_atomic = True
    nouns = frozenset(("element", "value", "field", "root"))

    def recognise(self, text: str, notation: Notation) -> Element:
        return self.recognise_all([text], notation)[0]

    def recognise_all(self, texts: list[str], notation: Notation) -> tuple[Element, ...]:
        printed = printed_elements(self.field, self._notation(notation))
        return tuple([printed[text] for text in texts])

    def value(self, phrase: Phrase, notation: Notation) -> Element:
        nodes = phrase.nodes
        # In characteristic 2 no number multiplies a bracket, so 1 (α^7) is two answers.
        if self.field.p == 2 and len(nodes) > 1 and nodes[-1].inside and nodes[-2].is_atom:
            raise phrase.error("{} is not worked out. Finish the arithmetic and collect like terms.")
        algebra = Algebra(self.field, notation)
        if self.may_be_in_x and self.field.m > 1 and algebra.has_variable(phrase):
            in_symbol = phrase.respelt(lambda atom: re.sub("[xX]", notation.symbol, atom))
            if in_symbol.text != phrase.text:
                return algebra.element(in_symbol, reduced=True)
        return algebra.element(phrase, self.reduced)

    @property
    def may_be_in_x(self) -> bool:
        """Whether the working is on polynomials, so that the element may be left as one."""
        return self.reduced

    def restates(self, value: Element, phrase: Phrase, notation: Notation) -> bool | None:
        """A remark may give the element in any other course's way."""
        forms = [replace(notation, elements=style) for style in (notation.elements, "integer", "bits", "hex")]
        forms.append(
            replace(notation, elements="bits", order="low-first" if notation.high_first else "high-first")
        )
        others = [other for form in forms for other in readings(AnElement(self.field).parse, phrase, form)]
        return value in others if others else None

    def radix(self, notation: Notation) -> str:
        return radix_of(self.field, notation)

    def unpack(self, pieces: list[Phrase], notation: Notation, length: int) -> list[Phrase]:
        # In a field written as powers, "10" is more likely the integer than two elements.
        is_numeric = element_style(self.field, notation) not in ("power", "polynomial")
        return unpacked(pieces, self.field, notation, length) if is_numeric and len(pieces) == 1 else pieces

    def _notation(self, notation: Notation) -> Notation:
        return _as_polynomials(notation) if self._style(notation) == "polynomial" else notation

    def write(self, value: Element, writer: Writer) -> str:
        return self.write_all([value], writer)[0]

    def write_all(self, values: Sequence[Element], writer: Writer) -> list[str]:
        style = self._style(writer.notation)
        return [writer.element(value, style) for value in values]

    def hint(self, notation: Notation) -> str:
        return element_hints(self.field, notation, self._style(notation))[0]

    def plural_hint(self, notation: Notation) -> str:
        return element_hints(self.field, notation, self._style(notation))[1]

    def conventions(self, notation: Notation) -> Iterable[str]:
        return element_conventions(self.field, notation)

    def spoiled(self, value: Element) -> Element:
        return value * self.field.primitive if value and self.field.q > 2 else self.field.one - value

    def same(self, value: Element, other: Element) -> bool:
        return value == other

    def is_empty(self, value: Element) -> bool:
        return not value

    def mistakes(self, expected: Element, notation: Notation) -> Iterable[tuple[Mistake, Element]]:
        field = self.field
        if field.p > 2:
            yield LOST_SIGN, -expected
        if self.reduced and field.root.is_primitive:
            for other in other_fields(field):
                yield OTHER_TABLE, field((other.root**expected.log).value) if expected else expected

    def _style(self, notation: Notation) -> str:
        style = element_style(self.field, notation)
        return "polynomial" if self.reduced and style == "power" else style


@cache
def other_fields(field: Field) -> list[Field]:
    """The same field under the other moduli whose tables a student is likely to have at hand."""
    if field.m == 1 or field.q > 64:
        return []
    moduli = filter(is_primitive, monic_polynomials(GF(field.p), field.m))
    others = (
        GF(field.q, modulus.coefficients) for modulus in moduli if modulus.coefficients != field.modulus
    )
    return list(islice(others, 2))


@dataclass(frozen=True, kw_only=True)
class ARoot(AnElement):
    base: Field

    def recognise_all(self, texts: list[str], notation: Notation) -> tuple[Element, ...]:
        return super().recognise_all(texts, root_notation(self.base, self.field, notation))

    def value(self, phrase: Phrase, notation: Notation) -> Element:
        own = root_notation(self.base, self.field, notation)
        if own is not notation:
            phrase = phrase.respelt(lambda atom: re.sub("[α-ω]", own.symbol, atom))
        return super().value(phrase, own)

    def write_all(self, values: Sequence[Element], writer: Writer) -> list[str]:
        own = Writer(root_notation(self.base, self.field, writer.notation), writer.is_latex)
        return [own(value) for value in values]

    def conventions(self, notation: Notation) -> Iterable[str]:
        return super().conventions(root_notation(self.base, self.field, notation))


def root_notation(field: Field, extension: Field, notation: Notation) -> Notation:
    """Where the code's field has the course's symbol, the larger field needs another."""
    if field.m == 1 or extension is field:
        return notation
    return replace(notation, symbol="ζ" if notation.symbol == "γ" else "γ", elements="power")
