"""Polynomials in several indexed variables, such as a0b1 + a1b0 or v1 + v2v3."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby

from engine.field import Field
from questions.answers.base import AnswerType
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.reading import syntax
from questions.reading.numerals import read_numeral
from questions.reading.tree import Phrase
from questions.writing import Writer

Monomial = tuple[str, ...]
Formula = Mapping[Monomial, int]
_MAX_TERMS = 1024


@dataclass(frozen=True)
class AFormula(AnswerType[Formula]):
    """The value maps each sorted tuple of variables to its coefficient in a prime field.

    With `expanded`, multiplying out is the step's work. A variable that stands alone may be called by
    any letter: x1 for v1.
    """

    field: Field
    variables: tuple[str, ...]
    expanded: bool = True

    multiplies = True

    def value(self, phrase: Phrase, notation: Notation) -> Formula:
        phrase = phrase.unwrapped()
        letters = set(re.findall(r"[^\W\d_]", phrase.text.lower()))
        if len(letters) == 1 and len(own := {name[0] for name in self.variables}) == 1:
            (typed,), (letter,) = letters, own
            phrase = phrase.respelt(lambda atom: atom.lower().replace(typed, letter))
        return self._sum(syntax.parse(phrase, syntax.INDEXED), phrase, notation)

    def _sum(self, terms: list[syntax.Term], phrase: Phrase, notation: Notation) -> Formula:
        total: dict[Monomial, int] = {}
        for term in terms:
            product = {(): self.field.p - 1 if term.is_negative else 1}.items()
            parts: list[tuple[Monomial, int]] = list(product)
            for factor in term.factors:
                other = self._factor(factor, phrase, notation).items()
                if len(parts) * len(other) > _MAX_TERMS:
                    raise phrase.error("{} has too many terms.")
                parts = [(a + b, x * y % self.field.p) for a, x in parts for b, y in other]
            for variables, coefficient in parts:
                monomial = tuple(sorted(variables))
                if monomial in total or len(set(monomial)) < len(monomial):
                    raise phrase.error("{} is not worked out: a term or a variable is repeated.")
                total[monomial] = coefficient
        return {monomial: coefficient for monomial, coefficient in total.items() if coefficient}

    def _factor(self, factor: syntax.Factor, phrase: Phrase, notation: Notation) -> Formula:
        base, exponent = factor
        if exponent is not None or (self.expanded and isinstance(base, list)):
            raise phrase.error("Multiply out {}, and leave no powers or brackets.")
        if isinstance(base, list):
            return self._sum(base, phrase, notation)
        if base.isdigit():
            return {(): read_numeral(base, self.field, notation, phrase)}
        if (name := base.lower().replace("_", "")) not in self.variables:
            raise Unreadable(f"{quoted(base)} is not one of {', '.join(self.variables)}.", place=phrase.place)
        return {(name,): 1}

    def write(self, value: Formula, writer: Writer) -> str:
        terms = []
        for monomial, coefficient in self.normal(value):
            names = [f"{name[0]}_{{{name[1:]}}}" if writer.is_latex else name for name in monomial]
            terms.append(("" if coefficient == 1 and names else str(coefficient)) + "".join(names))
        return " + ".join(terms) or "0"

    def hint(self, notation: Notation) -> str:
        return f"a sum of products of {self._names}"

    def plural_hint(self, notation: Notation) -> str:
        return f"sums of products of {self._names}"

    @property
    def _names(self) -> str:
        """The first and last variable of each letter: a0 … a3 and b0 … b3."""
        runs = (
            list(names)
            for _, names in groupby(
                sorted(self.variables, key=lambda name: name[0]), key=lambda name: name[0]
            )
        )
        return " and ".join(" … ".join(dict.fromkeys((run[0], run[-1]))) for run in runs)

    def normal(self, value: Formula) -> tuple[tuple[Monomial, int], ...]:
        terms = ((tuple(sorted(monomial)), factor) for monomial, factor in dict(value).items() if factor)
        return tuple(sorted(terms, key=lambda term: (len(term[0]), term[0])))

    def spoiled(self, value: Formula) -> Formula:
        return {**value, (): self.field.add(value.get((), 0), 1)}

    def is_empty(self, value: Formula) -> bool:
        return not self.normal(value)

    def is_near(self, value: Formula, expected: Formula) -> bool:
        return len(set(self.normal(value)) ^ set(self.normal(expected))) <= 2
