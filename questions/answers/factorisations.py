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
from questions.limits import MAX_DEGREE
from questions.notation import Notation
from questions.reading import lists
from questions.reading.algebra import Algebra, printed_polynomial
from questions.reading.chains import Chain
from questions.reading.statements import Reader
from questions.reading.syntax import Factor, Term
from questions.reading.tree import Phrase
from questions.writing import Writer

_REPEATED = re.compile("(?<!no )(?:repeated|multiplicity)", re.IGNORECASE)
_PRODUCT = re.compile(r"\) ?[*^(]")


def _ending_in_product(chain: Chain) -> Chain:
    """In `(x+1)(x^2+x+1) = x^3-1` the work is on the left."""
    if (
        chain.relations
        and "(" not in chain.sides[-1].unwrapped().text
        and _PRODUCT.search(chain.sides[-2].text)
    ):
        return chain.without_last()
    return chain


def _with_multiplicities(items: list[Phrase], algebra: Algebra) -> list[tuple[Phrase, int]]:
    """Factors as programs list them: in pairs with their powers, or as one list beside another."""
    parts = [lists.cells(item.inner()) if item.is_wrapped else [] for item in items]
    # SymPy puts the leading coefficient first.
    if len(items) == 2 and items[0].text == "1" and parts[1]:
        return _with_multiplicities(parts[1], algebra)
    if len(parts) == 2 and len(parts[0]) == len(parts[1]) and all(power.text.isdigit() for power in parts[1]):
        parts = [list(pair) for pair in zip(*parts, strict=True)]
    for pair in parts:
        if (
            len(pair) != 2
            or not algebra.has_variable(pair[0])
            or not re.fullmatch("[0-9]{1,4}", pair[1].text)
        ):
            return []
    return [(factor, int(power.text)) for factor, power in parts]


@dataclass(frozen=True)
class _AProduct(Reader[list[Poly]]):
    """The factors as they were typed."""

    field: Field
    multiplies = True

    def result(self, chain: Chain, notation: Notation) -> list[Poly]:
        return super().result(_ending_in_product(chain), notation)

    def value(self, phrase: Phrase, notation: Notation) -> list[Poly]:
        algebra = Algebra(self.field, notation, is_constant=False)
        if not algebra.has_variable(phrase):
            return [APolynomial(self.field).value(phrase, notation)]
        return self._factors(algebra.parse(phrase), algebra)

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
                raise algebra.phrase.error("{} has a power that is negative or too large.")
            found += inner * times
        return found


@dataclass(frozen=True)
class AFactorisation(AnswerType[Sequence[Poly]]):
    """Monic factors, each as often as it occurs, and a constant if one is left over."""

    field: Field

    multiplies = True
    nouns = frozenset(("factor", "factorisation", "factorization", "product", "polynomial"))

    def parse(self, phrase: Phrase, notation: Notation) -> Sequence[Poly]:
        if _REPEATED.search(phrase.text):
            raise phrase.error("Write each repeated factor in {} as a power, with no words.")
        return super().parse(phrase, notation)

    def stated(self, phrase: Phrase, notation: Notation) -> Sequence[Poly]:
        is_list = len(lists.cells(phrase)) > 1 and not lists.has_heading(phrase)
        return self.worded(phrase, notation) if is_list else super().stated(phrase, notation)

    def result(self, chain: Chain, notation: Notation) -> Sequence[Poly]:
        return super().result(_ending_in_product(chain), notation)

    def is_value(self, name: Phrase, notation: Notation) -> bool:
        return APolynomial(self.field).is_value(name, notation)

    def value(self, phrase: Phrase, notation: Notation) -> tuple[Poly, ...]:
        product = _AProduct(self.field)
        # The one pair in [(x + 1, 2)] keeps its brackets.
        is_one_pair = phrase.inner() is not phrase and phrase.inner().is_wrapped and phrase.text[:2] == "[("
        items = [phrase.inner()] if is_one_pair else lists.cells(phrase.unwrapped())
        counted = _with_multiplicities(items, Algebra(self.field, notation))
        is_list = len(items) > 1 or bool(counted)
        if (
            not is_list
            and items
            and not any(node.inside for node in items[0])
            and len(lists.pieces(items[0])) > 1
        ):
            raise phrase.error("{} could be one factor or several. Put each in brackets.")
        found: list[Poly] = []
        size = 0
        for item, times in counted or [(item, 1) for item in (items if is_list else [phrase])]:
            more = product.parse(item, notation) if is_list else product.value(item, notation)
            size += times * sum(max(1, factor.degree) for factor in more)
            if size > MAX_DEGREE:
                raise phrase.error(f"The product has a degree above {MAX_DEGREE}.")
            found += more * times
        factors = tuple(factor.monic() for factor in found if factor.degree > 0)
        unit = Poly.product(self.field, (Poly.of(self.field, [factor.leading]) for factor in found))
        # A list names the factors up to constants, but a product has to come out right.
        is_exact = unit.coefficients == (1,) or (is_list and bool(unit))
        return factors if is_exact and factors else (unit, *factors)

    def recognise(self, text: str, notation: Notation) -> tuple[Poly, ...]:
        if text[:1] + text[-1:] != "()" or len(text) > MAX_DEGREE:
            raise LookupError
        factors = tuple(printed_polynomial(factor, self.field, notation) for factor in text[1:-1].split(")("))
        is_monic = all(factor.degree > 0 and factor.coefficients[-1] == 1 for factor in factors)
        if not is_monic or ("x" in text and "z" in text) or sum(f.degree for f in factors) > MAX_DEGREE:
            raise LookupError
        return factors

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
