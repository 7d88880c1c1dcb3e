import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from engine.field import Field
from engine.poly import Poly
from questions.answers.base import AnswerType
from questions.answers.collections import share
from questions.answers.elements import element_conventions
from questions.answers.polynomials import APolynomial
from questions.errors import Unreadable, quoted
from questions.limits import MAX_DEGREE
from questions.notation import Notation
from questions.reading.algebra import Algebra
from questions.reading.pieces import COMMAS, SPACES, sides, split, unwrapped, without_heading
from questions.reading.syntax import Factor, Term
from questions.writing import Writer

_PRODUCT = re.compile(r"\) ?[*^(]")


@dataclass(frozen=True)
class AFactorisation(AnswerType[Sequence[Poly]]):
    """Monic factors, each as often as it occurs, and a constant if one is left over."""

    field: Field

    def parse(self, text: str, notation: Notation) -> tuple[Poly, ...]:
        algebra = Algebra(self.field, notation)
        items = split(unwrapped(without_heading(text)), COMMAS)
        if len(items) == 1 and not re.search(r"[(\[{]", items[0]) and len(split(items[0], SPACES)) > 1:
            raise Unreadable(f"{quoted(text)} could be one factor or several. Put each in brackets.")
        found: list[Poly] = []
        size = 0
        for item in items if len(items) > 1 else [text]:
            found += (more := self._product(item, algebra))
            size += sum(max(1, factor.degree) for factor in more)
            if size > MAX_DEGREE:
                raise Unreadable(f"The product has a degree above {MAX_DEGREE}.")
        factors = tuple(factor.monic() for factor in found if factor.degree > 0)
        unit = Poly.product(self.field, (Poly.of(self.field, [factor.leading]) for factor in found))
        # A list names the factors up to constants, but a product has to come out right.
        is_exact = unit.coefficients == (1,) or (len(items) > 1 and bool(unit))
        return factors if is_exact and factors else (unit, *factors)

    def _product(self, text: str, algebra: Algebra) -> list[Poly]:
        *before, last = sides(text)
        # In "(x+1)(x^2+x+1) = x^3-1" the work is on the left.
        if before and "(" not in unwrapped(last) and _PRODUCT.search(before[-1]):
            last = before[-1]
        if not algebra.has_variable(last):
            return [APolynomial(self.field).parse(last, algebra.notation)]
        return self._factors(algebra.parse(last), algebra)

    def _factors(self, terms: list[Term], algebra: Algebra) -> list[Poly]:
        if len(terms) > 1:
            return [algebra.sum(terms, expanded=False)]
        found = [Poly(self.field, [self.field.p - 1])] * terms[0].is_negative
        for base, exponent in terms[0].factors:
            if isinstance(base, list):
                inner, times = self._factors(base, algebra), 1 if exponent is None else exponent
            else:
                whole = algebra.sum([Term(False, [Factor(base, exponent)])], expanded=False)
                inner, times = (
                    ([Poly.monomial(self.field, 1)], whole.degree) if whole.degree > 0 else ([whole], 1)
                )
            if not 0 <= len(inner) * times <= MAX_DEGREE - len(found):
                raise Unreadable(f"{quoted(algebra.text)} has a power that is negative or too large.")
            found += inner * times
        return found

    def write(self, value: Sequence[Poly], writer: Writer) -> str:
        return "".join(writer.power(f"({writer(factor)})", times) for factor, times in Counter(value).items())

    def hint(self, notation: Notation) -> str:
        return "a product with each factor in brackets, and ^ for a repeated factor"

    def conventions(self, notation: Notation) -> Iterable[str]:
        return element_conventions(self.field, notation)

    def normal(self, value: Sequence[Poly]) -> tuple[Poly, ...]:
        return tuple(sorted(value))

    def overlap(self, value: Sequence[Poly], expected: Sequence[Poly]) -> float:
        return share((Counter(value) & Counter(expected)).total(), len(value), len(expected))

    def items(self, value: Sequence[Poly]) -> Sequence[Poly]:
        return value

    def right_items(self, value: Sequence[Poly], expected: Sequence[Poly]) -> list[bool]:
        unmatched = Counter(expected)
        marks = []
        for factor in value:
            marks.append(unmatched[factor] > 0)
            unmatched[factor] -= 1
        return marks

    def item_texts(self, value: Sequence[Poly], writer: Writer) -> list[list[str]]:
        return [[writer(factor) for factor in value]]

    def spoiled(self, value: Sequence[Poly]) -> Sequence[Poly]:
        return (*value[:-1], APolynomial(self.field).spoiled(value[-1]))

    def is_empty(self, value: Sequence[Poly]) -> bool:
        return len(value) <= 1

    def is_near(self, value: Sequence[Poly], expected: Sequence[Poly]) -> bool:
        return (Counter(value) - Counter(expected)).total() <= 1 and sum(f.degree for f in value) == sum(
            f.degree for f in expected
        )
