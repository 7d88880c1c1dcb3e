"""A formula in letters, read as a student writes one: 10p^3(1-p)^2, 2^(n-1), floor((d-1)/2), C(n, 2)."""

import re
from dataclasses import dataclass
from fractions import Fraction

from questions.answers import AnswerType
from questions.composed.budget import Budget, OverBudget, spending
from questions.composed.formula_writing import GREEK_LETTERS, written_formula
from questions.composed.formulas import FUNCTIONS, Formula, entropy_of
from questions.composed.values import Real
from questions.errors import Unreadable, quoted
from questions.limits import MAX_NESTING
from questions.notation import Notation
from questions.reading.tree import Phrase
from questions.writing import Writer

_UNITS = ("errors", "erasures", "bits", "symbols", "words", "codewords")
_MAX_PIECES = 1500
_SPELLINGS = {"lg": "log2", "binom": "binomial", "C": "binomial", "nCr": "binomial", "comb": "binomial"}
_SPELLINGS |= {
    "ceiling": "ceil",
    "int": "floor",
    "√": "sqrt",
    "H": "entropy",
    "h": "entropy",
    "H2": "entropy",
    "h2": "entropy",
}
_FUNCTIONS = {name: name for name in [*FUNCTIONS, "entropy"]} | _SPELLINGS
_FUNCTIONS |= {name.title(): meaning for name, meaning in _FUNCTIONS.items() if len(name) > 2}
_BETWEEN = {"choose": "binomial", "mod": "%"}
_CLOSING = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉"}
_ROUNDING = {"⌊": "floor", "⌈": "ceil"}
_NUMBER = r"[0-9]{0,200}\.[0-9]{1,200}|[0-9]{1,200}"


@dataclass(frozen=True)
class AnExpression(AnswerType[Formula]):
    """`domains` has, for some letters, the values at which two formulas are compared."""

    letters: tuple[str, ...]
    domains: tuple[tuple[str, tuple[Real, ...]], ...] = ()

    multiplies = True

    def worded(self, phrase: Phrase, notation: Notation) -> Formula:
        """A unit may follow, but no word may lead: the d of “d - 1 errors” is no label."""
        if len(phrase) > 1 and phrase[-1:].text.lower() in _UNITS:
            phrase[-1:].set_aside()
            phrase = phrase[:-1]
        return self.value(phrase, notation)

    def value(self, phrase: Phrase, notation: Notation) -> Formula:
        phrase.source.spend(len(phrase.text))
        try:
            with spending(Budget()):
                return _Reader(phrase.text, self.letters).whole()
        except OverBudget as error:
            raise Unreadable(str(error)) from None

    def write(self, value: Formula, writer: Writer) -> str:
        return written_formula(value, writer)

    def hint(self, notation: Notation) -> str:
        return f"a formula in {self._named}, with ^ for powers"

    def plural_hint(self, notation: Notation) -> str:
        return f"formulas in {self._named}"

    @property
    def _named(self) -> str:
        *others, last = self.letters
        return f"{', '.join(others)} and {last}" if others else last

    def same(self, value: Formula, other: Formula) -> bool:
        try:
            with spending(Budget()):
                return value.equals(other, dict(self.domains))
        except OverBudget:
            return False

    def spoiled(self, value: Formula) -> Formula:
        return Formula.node("+", value, 1)

    def is_empty(self, value: Formula) -> bool:
        return not value.letters


class _Reader:
    """A sum is of terms. A term is of factors, with *, / or nothing between. A factor is atom!^exponent."""

    def __init__(self, text: str, letters: tuple[str, ...]) -> None:
        self.text = text
        self.letters: dict[str, str] = {}
        for letter in letters:
            bare = letter.replace("_", "")
            self.letters |= dict.fromkeys([GREEK_LETTERS.get(bare, bare), bare], letter)
            self.letters |= {name: letter for name, greek in GREEK_LETTERS.items() if greek == bare}
        for spelt, letter in list(self.letters.items()):
            if spelt.swapcase() not in _FUNCTIONS:
                self.letters.setdefault(spelt.swapcase(), letter)
        self.pieces = self._pieces(text)
        self.depth = 0
        self.is_base = False

    def _pieces(self, text: str) -> list[str]:
        names = sorted([*self.letters, *_FUNCTIONS, *_BETWEEN], key=len, reverse=True)
        # log10 is log to base 10, and p_1 is the letter p1.
        text = re.sub(r"log(?=[013-9]|2[0-9])", "log_", text)
        text = re.sub(r"(?<!log)_ ?(?:[({] ?([0-9]+) ?[)}]|([0-9]+))", r"\1\2", text)
        pieces = re.findall(rf"{_NUMBER}|{'|'.join(map(re.escape, names))}|//|\S", text)
        if len(pieces) > _MAX_PIECES:
            raise Unreadable("This formula is too long.")
        return pieces[::-1]

    @property
    def next(self) -> str:
        return self.pieces[-1] if self.pieces else ""

    def take(self, *wanted: str) -> str:
        return self.pieces.pop() if self.next in wanted else ""

    def whole(self) -> Formula:
        formula = self.sum()
        if self.pieces:
            raise self._unexpected()
        return formula

    def sum(self) -> Formula:
        total = self.term()
        has_terms = self.next in ("+", "-")
        while sign := self.take("+", "-"):
            total = Formula.node(sign, total, self.term())
        if word := self.take(*_BETWEEN):
            if has_terms or (word == "choose" and total.head in ("*", "/")):
                raise Unreadable(f"Use brackets in {quoted(self.text)} to show what “{word}” joins.")
            return Formula.node(_BETWEEN[word], total, self.factor())
        return total

    def term(self) -> Formula:
        is_negative = self.take("+", "-") == "-"
        is_bracketed = self.next == "("
        product = self.factor()
        while self.next in ("*", "/", "//") or self._starts_factor():
            sign = self.take("*", "/", "//") or "*"
            # A pasted \frac comes as (a)/(b), and what follows it is plainly not under the line.
            is_fraction = is_bracketed and self.next == "("
            is_bracketed = self.next == "("
            product = Formula.node(sign, product, self.signed())
            if sign != "*" and self._starts_factor() and not is_fraction:
                raise Unreadable(f"Use brackets in {quoted(self.text)} to show what is under the line.")
        return Formula.node("neg", product) if is_negative else product

    def signed(self) -> Formula:
        return Formula.node("neg", self.factor()) if self.take("+", "-") == "-" else self.factor()

    def factor(self) -> Formula:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise Unreadable("This formula is nested too deeply.")
        base = self.atom()
        if "C" not in self.letters and self.next == "C" and self.pieces[-2:-1] != ["("]:
            self.pieces.pop()
            base = Formula.node("binomial", base, self.atom())
        if self.take("!"):
            base = Formula.node("factorial", base)
        if self.take("^"):
            base = Formula.node("^", base, self.signed())
        self.depth -= 1
        return base

    def atom(self) -> Formula:
        if self.next in self.letters:
            letter = Formula.letter(self.letters[self.pieces.pop()])
            self._refuse_number("Write ^ for a power, or put the number first")
            return letter
        if re.fullmatch(_NUMBER, self.next):
            number = Fraction(self.pieces.pop())
            self._refuse_number("Put an operator between the numbers")
            return Formula.wrapping(number.numerator if number.denominator == 1 else number)
        if name := self.take(*_FUNCTIONS):
            return self.call(_FUNCTIONS[name])
        opening = self.next
        first, *others = self.bracketed()
        if others:
            raise Unreadable(f"{quoted(self.text)} has a comma. Write a decimal with a point.")
        if opening == "[" and first.head == "/" and self.next != "^":
            raise Unreadable(
                f"In {quoted(self.text)}, write floor(…) to round down, or round brackets not to."
            )
        return Formula.node(_ROUNDING[opening], first) if opening in _ROUNDING else first

    def _refuse_number(self, advice: str) -> None:
        if re.fullmatch(_NUMBER, self.next) and not self.is_base:
            raise Unreadable(f"{advice} in {quoted(self.text)}.")

    def bracketed(self) -> list[Formula]:
        opening = self.take(*_CLOSING)
        if not opening:
            raise self._unexpected()
        inside = [self.sum()]
        while self.take(","):
            inside.append(self.sum())
        if not self.take(_CLOSING[opening]):
            raise self._unexpected()
        return inside

    def call(self, name: str) -> Formula:
        # After the base of a logarithm, a number is its argument.
        self.is_base = name == "log" and bool(self.take("_"))
        base = [self.atom()] if self.is_base else []
        self.is_base = False
        arguments = self.bracketed() if self.next in "([{" else [self.factor()]
        if name == "binomial" and len(arguments) == 1:
            arguments += self.bracketed()
        if name == "entropy":
            rest = [Formula.node("-", 1, arguments[0])] if len(arguments) == 1 else []
            return entropy_of((*arguments, *rest))
        if len(arguments + base) not in FUNCTIONS[name][1]:
            raise Unreadable(f"{name} cannot take {len(arguments)} values, in {quoted(self.text)}.")
        return Formula.node(name, *arguments, *base)

    def _starts_factor(self) -> bool:
        is_known = self.next in self.letters or self.next in _FUNCTIONS or self.next in _CLOSING
        return is_known or bool(re.fullmatch(_NUMBER, self.next))

    def _unexpected(self) -> Unreadable:
        if not self.next:
            return Unreadable(f"{quoted(self.text)} ends too soon.")
        is_foreign = self.next.isalpha() and self.next not in self.letters
        fault = "is not a letter of this formula" if is_foreign else "is out of place"
        return Unreadable(f"{quoted(self.next)} {fault}, in {quoted(self.text)}.")
