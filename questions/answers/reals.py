"""Numbers that may be rounded, such as a probability or an entropy."""

import re
from contextlib import suppress
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction

from questions.answers.base import AnswerType
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.reading.pieces import sides, unwrapped
from questions.writing import Writer

_UNIT = re.compile(r" ?(?:bits?|digits?|symbols?)(?:(?: per |/)\w+)?$|\.\.\.$", re.IGNORECASE)
_FRACTION = re.compile(r"\(?([0-9]{1,1000})\)? ?/ ?\(?(0*[1-9][0-9]{0,1000})\)?")
_DECIMAL = re.compile(
    r"(?P<digits>-?(?:[0-9]{1,30}(?:\.[0-9]{1,60})?|\.[0-9]{1,60}))"
    r"(?: ?(?:[eE]|[*x] ?10\^)(?P<exponent>[-+]?[0-9]{1,3}))?(?P<percent> ?%)?"
)
# 2,250 could be thousands, but 0,25 and 2,25 could not.
_DECIMAL_COMMA = re.compile(r"0,[0-9]+|[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})")


@dataclass(frozen=True)
class AReal(AnswerType[Fraction]):
    """Right to within the tolerance, which is a share of the true value where it is `relative`."""

    tolerance: Fraction = Fraction(0)
    relative: bool = False
    is_atomic = True

    def parse(self, text: str, notation: Notation) -> Fraction:
        *before, last = sides(text)
        value = self._number(last)
        # Of "1/81 ≈ 0.01", the side that has not been rounded is the answer.
        if before and (rounded := re.match(r"[0-9]+\.([0-9]+)(?: ?bits?\b.*)?$", last)):
            with suppress(Unreadable):
                if abs((exact := self._number(before[-1])) - value) <= Fraction(
                    5, 10 ** (len(rounded[1]) + 1)
                ):
                    return exact
        return value

    def _number(self, text: str) -> Fraction:
        text = _UNIT.sub("", unwrapped(text))
        if parts := _FRACTION.fullmatch(text):
            return Fraction(int(parts[1]), int(parts[2]))
        number = _DECIMAL.fullmatch(text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text)
        if not number:
            raise Unreadable(f"{quoted(text)} is not one number, worked out.")
        return Fraction(number["digits"]) * Fraction(10) ** (
            int(number["exponent"] or 0) - 2 * bool(number["percent"])
        )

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
