"""Fractions, and numbers that may be rounded, such as a probability or an entropy."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from typing import NamedTuple

from questions.answers.base import AnswerType, Mistake
from questions.limits import MAX_DIGITS
from questions.notation import Notation
from questions.reading.chains import RELATIONS, Chain, is_name
from questions.reading.statements import TWO_ANSWERS, Reader, readings
from questions.reading.tree import Node, Phrase
from questions.writing import Writer

UPSIDE_DOWN = Mistake("fraction upside down", "Check which quantity is divided by which.")

_WHOLE = r"\(?(-?[0-9]{1,1000})(?: ?\^ ?(-?[0-9]{1,3}))?\)?"
_FRACTION = re.compile(rf"(-(?=\())?{_WHOLE}(?:(?: ?/ ?| over ){_WHOLE})?")
_DECIMAL = re.compile(
    r"(?P<whole>-?[0-9]{0,30})(?:\.(?P<places>[0-9]{1,60}))?(?<=[0-9])(?: ?…)?"
    r"(?: ?(?:[eE]|[*x] ?10\^)(?P<exponent>[-+]?[0-9]{1,3}))?(?P<percent> ?%| percent)?(?:bits?)?"
)
_DECIMAL_COMMA = re.compile(r"(?:-?0,[0-9]+|-?[0-9]+,(?:[0-9]{1,2}|[0-9]{4,}))(?![0-9,.]).*")
_PRINTED_FRACTION = re.compile("[0-9]{1,30}(?:/[1-9][0-9]{0,30})?")
_PRINTED_REAL = re.compile(r"[0-9]{1,30}(?:/[1-9][0-9]{0,30}|\.[0-9]{1,30})?")


class _Numeral(NamedTuple):
    value: Fraction
    # What its last digit is worth, or 0 where it is exact.
    last_place: Fraction

    def rounds(self, other: "_Numeral") -> bool:
        """Whether one is the other, rounded or cut short."""
        fine, coarse = sorted((self, other), key=lambda numeral: numeral.last_place)
        excess = abs(fine.value) - abs(coarse.value)
        return abs(fine.value - coarse.value) <= coarse.last_place / 2 or (
            fine.value * coarse.value > 0 and 0 <= excess < coarse.last_place
        )


class _ANumeral(Reader[_Numeral]):
    is_number = True
    nouns = frozenset(("probability", "prob", "value"))

    def value(self, phrase: Phrase, notation: Notation) -> _Numeral:
        text = phrase.unwrapped().text
        # 2,250 could be thousands, but 0,25 and 2,25 could not.
        decimal = _DECIMAL.fullmatch(text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text)
        if decimal and (decimal["places"] or decimal["percent"] or decimal["exponent"]):
            places = decimal["places"] or ""
            last_place = Fraction(10) ** (
                int(decimal["exponent"] or 0) - len(places) - 2 * bool(decimal["percent"])
            )
            return _Numeral(int(decimal["whole"] + places) * last_place, last_place)
        if parts := _FRACTION.fullmatch(text):
            top, bottom = _power(parts[2], parts[3]), _power(parts[4] or "1", parts[5])
            if top is not None and bottom:
                return _Numeral((-top if parts[1] else top) / bottom, Fraction(0))
        raise phrase.error("{} is not one number or fraction, worked out.")

    def stated(self, phrase: Phrase, notation: Notation) -> _Numeral:
        """A number in brackets after the answer is one more side of it, as in `0.467 (7/15)`."""
        last = phrase.nodes[-1]
        if (
            len(phrase) > 1
            and last.inside
            and last.gap
            and phrase.nodes[-2].text not in {*"+-*/^", *RELATIONS}
        ):
            restated = last.inside.trimmed(("=", "≈", "~", "or", "i.e."))
            if readings(self.value, restated, notation):
                phrase = phrase.of([*phrase[:-1], Node("≈", last.start, last.start + 1, " "), *restated])
        return super().stated(phrase, notation)

    def result(self, chain: Chain, notation: Notation) -> _Numeral:
        """Of `1/81 ≈ 0.01`, the side that has been rounded least."""
        best = self.worded(chain.sides[-1], notation)
        for side, relation in zip(chain.sides[-2::-1], reversed(chain.relations), strict=False):
            others = [] if is_name(side) else readings(self.worded, side, notation)
            if not others:
                break
            if relation == ":":
                raise side.error("A ratio is written with / here, not with a colon.")
            is_rounded = relation in "≈~" and not best.last_place and best.value.denominator == 1
            if not (best.rounds(others[0]) or (is_rounded and abs(best.value - others[0].value) < 1)):
                # A fraction before = is working, of which the result is read.
                if relation == "=" and "/" in side.text:
                    break
                raise chain.sides[-1].error(TWO_ANSWERS)
            if is_rounded or others[0].last_place < best.last_place:
                best = others[0]
        return best

    def same(self, value: _Numeral, other: _Numeral) -> bool:
        return value.rounds(other)


def _power(base: str, exponent: str | None) -> Fraction | None:
    """As a textbook reads it, -2^2 is -4."""
    size, power = int(base.removeprefix("-")), int(exponent or 1)
    if len(base) * abs(power) > MAX_DIGITS or (power < 0 and not size):
        return None
    return Fraction(size) ** power * (-1 if base[0] == "-" else 1)


@dataclass(frozen=True)
class AFraction(AnswerType[Fraction]):
    is_atomic = True
    is_number = True

    def parse(self, phrase: Phrase, notation: Notation) -> Fraction:
        number = _ANumeral().parse(phrase, notation)
        # Whether a decimal is exact or rounded cannot be told without looking at the answer.
        if number.last_place and number.value.denominator not in (1, 2, 4, 5, 8, 16, 32):
            raise phrase.error("{} may be rounded.")
        return number.value

    def recognise(self, text: str, notation: Notation) -> Fraction:
        return _printed_number(text, _PRINTED_FRACTION)

    def write(self, value: Fraction, writer: Writer) -> str:
        return str(value)

    def hint(self, notation: Notation) -> str:
        return "an exact fraction, written with /"

    def spoiled(self, value: Fraction) -> Fraction:
        return Fraction(value.numerator + 1, value.denominator)

    def is_empty(self, value: Fraction) -> bool:
        return not value

    def mistakes(self, expected: Fraction, notation: Notation) -> Iterable[tuple[Mistake, Fraction]]:
        return [(UPSIDE_DOWN, 1 / expected)] if expected else []


def _printed_number(text: str, form: re.Pattern[str]) -> Fraction:
    if not form.fullmatch(text):
        raise LookupError
    return Fraction(text)


@dataclass(frozen=True)
class AReal(AnswerType[Fraction]):
    """Right to within the tolerance, which is a share of the true value where it is `relative`."""

    tolerance: Fraction = Fraction(0)
    relative: bool = False
    is_atomic = True

    is_number = True

    def recognise(self, text: str, notation: Notation) -> Fraction:
        return _printed_number(text, _PRINTED_REAL)

    def parse(self, phrase: Phrase, notation: Notation) -> Fraction:
        return _ANumeral().parse(phrase, notation).value

    def write(self, value: Fraction, writer: Writer) -> str:
        rounded = Context(prec=7).divide(Decimal(value.numerator), Decimal(value.denominator)).normalize()
        if Fraction(rounded) != value and (not self.tolerance or value.denominator < 1000):
            return str(value)
        if -7 <= rounded.adjusted() <= 20:
            return f"{rounded:f}"
        digits, exponent = f"{rounded:e}".split("e")
        return rf"{digits} \times 10^{{{int(exponent)}}}" if writer.is_latex else f"{digits}e{int(exponent)}"

    def hint(self, notation: Notation) -> str:
        if not self.tolerance:
            return "an exact fraction or decimal"
        margin = (
            f"{float(self.tolerance * 100):g}% of its value"
            if self.relative
            else self.write(self.tolerance, Writer(notation))
        )
        return f"a fraction or a decimal, accurate to within {margin}"

    def same(self, value: Fraction, other: Fraction) -> bool:
        return abs(value - other) <= self.tolerance * (abs(other) if self.relative else 1)

    def spoiled(self, value: Fraction) -> Fraction:
        return value / 2 if value else Fraction(1, 2)

    def is_empty(self, value: Fraction) -> bool:
        return not value
