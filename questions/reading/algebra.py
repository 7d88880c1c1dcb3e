"""Field elements and polynomials, read only where they are worked out."""

import re
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from engine.field import Element, Field
from engine.integers import from_digits
from engine.poly import Poly
from questions.errors import Unreadable
from questions.limits import MAX_DEGREE, MAX_PRODUCT_DEGREE
from questions.notation import Notation
from questions.reading import syntax
from questions.reading.numerals import gap_generator, is_conway, read_numeral
from questions.reading.syntax import Term
from questions.reading.tokens import ROOT
from questions.reading.tree import Phrase
from questions.writing import Writer, element_style, hex_width

_LOOKALIKES = {"α": "a", "β": "b", "γ": "g", "ω": "w", "a": "α", "b": "β", "g": "γ", "w": "ω"}
_TERM = re.compile(r" ?([^xz ]*) ?(?:([xz])(?:\^([0-9]{1,3}))?)? ?")
_NOT_A_VARIABLE = re.compile(r"0[xX][0-9A-Fa-f]+|0b[01]+|a(?<!\wa)nd\b|Z\([0-9^]+\)|^(?i:zero|one)$")
_SUFFIXED = re.compile("[0-9A-Fa-f]+[hH]")
_SPELT = {"zero": 0, "one": 1}


class _Summand(NamedTuple):
    """scalar * symbol^exponent. The exponent is None where the symbol does not appear."""

    scalar: int
    exponent: int | None


def with_symbol_spelt(phrase: Phrase, notation: Notation) -> Phrase:
    """In hex, `a` is a digit, unless the answer raises it to a power and so shows that it means α."""
    if ".1" in phrase.source:
        phrase = phrase.respelt(lambda atom: atom.replace(ROOT, notation.symbol))
    letter = _LOOKALIKES.get(notation.symbol, "")
    if notation.elements == "hex" and letter in ("a", "b") and re.search(rf"\b{letter}\^[0-9]", phrase.text):
        alone = re.compile(rf"(?<![^\W\dxz]){letter}(?![0-9A-Fa-f]|[^\W\dxz])")
        return phrase.respelt(lambda atom: alone.sub(notation.symbol, atom))
    return phrase


@lru_cache(maxsize=128)
def printed_elements(field: Field, notation: Notation) -> dict[str, Element]:
    """Most elements are typed as we print them, or with a for α, and so need no parsing."""
    texts = dict(zip(map(Writer(notation).element, field), field, strict=True))
    style = element_style(field, notation)
    if style == "power" and (letter := _LOOKALIKES.get(notation.symbol)):
        texts |= {text.replace(notation.symbol, letter): element for text, element in texts.items()}
    if style == "hex":
        for form in ("{:0{}x}", "0x{:0{}x}", "0x{:0{}X}", "0x{:x}"):
            texts |= {form.format(element.value, hex_width(field)): element for element in field}
    return texts


def printed_polynomial(text: str, field: Field, notation: Notation) -> Poly:
    """A sum in x or z with one printed element on each power. Raises `LookupError` for any other text."""
    printed = printed_elements(field, notation)
    found: dict[int, int] = {}
    letters = set()
    for term in text.split("+"):
        parts = _TERM.fullmatch(term)
        if not parts:
            raise LookupError
        coefficient, letter, exponent = parts.groups()
        degree = int(exponent or bool(letter))
        if degree in found or "0x" in term or (letter and coefficient in ("0", "1")):
            raise LookupError
        letters.add(letter)
        found[degree] = printed[coefficient or "1" * bool(letter)].value
    letters.discard(None)
    if len(letters) != 1 or notation.symbol.lower() in letters:
        raise LookupError
    return Poly(field, [found.get(degree, 0) for degree in range(max(found) + 1)])


@lru_cache(maxsize=128)
def _alphabet(field: Field, notation: Notation) -> tuple[str, str, str, re.Pattern[str]]:
    """The style, the letters that are digits, those that are the root, and a pattern for any other."""
    style = element_style(field, notation)
    digits = {"hex": "abcdefABCDEF", "letters": "bB"}.get(style, "")
    letters = notation.symbol + _LOOKALIKES.get(notation.symbol, "")
    symbols = "" if field.m == 1 else letters + letters.upper() + "aA" * (style == "letters")
    return style, digits, symbols, re.compile(f"[^0-9 ,+^{digits}{symbols}]")


class Algebra:
    """Reads expressions over one field, all in the same free letter."""

    # The one that is being read.
    phrase: Phrase

    def __init__(self, field: Field, notation: Notation, is_constant: bool = True) -> None:
        self.is_constant = is_constant
        self.field = field
        self.notation = notation
        self.style, self.digits, self.symbols, self.unexpected = _alphabet(field, notation)
        self.variable = ""
        self.printed = printed_elements(field, notation)
        self.pattern = syntax.HEXADECIMAL if self.style == "hex" else syntax.DECIMAL

    def has_variable(self, phrase: Phrase) -> bool:
        text = self._respelt(phrase).text
        if not self.unexpected.search(text):
            return False
        return any(map(str.isalpha, self.unexpected.findall(_NOT_A_VARIABLE.sub("", text))))

    def element(self, phrase: Phrase, reduced: bool = False) -> Element:
        phrase = self._respelt(phrase)
        text = phrase.text
        if text in self.printed and not reduced:
            return self.printed[text]
        if text.lower() in _SPELT:
            return self.field.elements[_SPELT[text.lower()]]
        if text.isdigit():
            return self.field.elements[read_numeral(text, self.field, self.notation, phrase)]
        if self.has_variable(phrase):
            advice = f" Write it in terms of {self.notation.symbol}." if self.field.m > 1 else ""
            raise phrase.error(f"{{}} is not an element of {self.field}.{advice}")
        return self.field.elements[self._coefficient(self._summands(self.parse(phrase)), reduced)]

    def polynomial(self, phrase: Phrase, expanded: bool) -> Poly:
        return self.sum(self.parse(phrase), expanded)

    def parse(self, phrase: Phrase) -> list[Term]:
        self.phrase = self._respelt(phrase)
        return syntax.parse(self.phrase, self.pattern)

    def _respelt(self, phrase: Phrase) -> Phrase:
        """With the spellings of programs turned into the course's, where they mean the same field."""
        field, source = self.field, phrase.source
        if source.modulus and field.m > 1 and source.modulus != from_digits(field.modulus, field.p):
            raise phrase.error("{} was printed for a field with another modulus. Use this question's.")
        if self.style == "hex" and "h" in source.lower():
            return phrase.respelt(lambda atom: atom[:-1] if _SUFFIXED.fullmatch(atom) else atom)
        # Sage calls the root of GF(2^4) z4. Beside no other variable, that could be a pasted z^4.
        root = f"z{field.m}"
        is_root = root in source and (self.is_constant or "x" in source)
        if is_root and is_conway(field) and not re.search(rf"z(?!{field.m})", source):
            return phrase.respelt(lambda atom: self.notation.symbol if atom == root else atom)
        return phrase

    def sum(self, terms: list[Term], expanded: bool) -> Poly:
        by_degree: dict[int, list[_Summand]] = defaultdict(list)
        products: list[Poly] = []
        for term in terms:
            summands, degrees, brackets = self._term(term)
            if (degree := sum(degrees)) > MAX_DEGREE:
                raise self.phrase.error(f"{{}} has a degree above {MAX_DEGREE}.")
            is_lone_bracket = len(terms) == len(term.factors) == 1 and term.factors[0].exponent is None
            if expanded and (len(degrees) > 1 or (brackets and not is_lone_bracket)):
                raise self.phrase.error("Multiply out {}: that is this step's work.")
            if brackets and products:
                raise self._unworked()
            if brackets:
                product = Poly.monomial(self.field, degree, self._coefficient(summands))
                products.append(self._product(product, brackets, expanded))
            else:
                by_degree[degree] += summands
        coefficients = [0] * (max(by_degree, default=0) + 1)
        for degree, summands in by_degree.items():
            coefficients[degree] = self._coefficient(summands)

        return sum(products, Poly(self.field, coefficients))

    def _product(self, product: Poly, brackets: list[tuple[list[Term], int]], expanded: bool) -> Poly:
        for terms, exponent in brackets:
            factor = self.sum(terms, expanded)
            is_product = product.degree > 0 or exponent > 1
            if is_product and product.degree + factor.degree * exponent > MAX_PRODUCT_DEGREE:
                raise self.phrase.error(f"{{}} is a product of degree above {MAX_PRODUCT_DEGREE}.")
            product *= factor if exponent == 1 else factor**exponent
        return product

    def _term(self, term: Term) -> tuple[list[_Summand], list[int], list[tuple[list[Term], int]]]:
        """A term's constant part, its powers of the variable, and its brackets that hold the variable."""
        constants, degrees, brackets = [], [], []
        if len(term.factors) > 2 and {"x", "X"} <= {str(factor.base) for factor in term.factors}:
            raise self.phrase.error("An X in {} could be the variable or a product. Multiply with *.")
        for base, exponent in term.factors:
            power = 1 if exponent is None else exponent
            if isinstance(base, str) and self._is_symbol(base):
                constants.append([_Summand(1, power)])
            elif isinstance(base, str) and base.startswith("Z("):
                constants.append(self._gap_power(base, power))
            elif self._is_constant(base):
                if exponent is not None:
                    raise self._unworked()
                constants.append(self._constant(base))
            elif power < 0:
                raise self.phrase.error("A polynomial has no negative powers, but {} has one.")
            elif isinstance(base, str):
                self._claim(base)
                degrees.append(power)
            else:
                brackets.append((base, power))
        summands = self._multiplied(constants)
        if term.is_negative:
            summands = [_Summand(self.field.negate(scalar), exponent) for scalar, exponent in summands]
        return summands, degrees, brackets

    def _gap_power(self, name: str, exponent: int) -> list[_Summand]:
        element = gap_generator(name, self.field, self.phrase) ** exponent
        return [_Summand(element.value, None) if element.value < self.field.p else _Summand(1, element.log)]

    def _constant(self, base: str | list[Term]) -> list[_Summand]:
        if isinstance(base, str):
            return [_Summand(read_numeral(base, self.field, self.notation, self.phrase), None)]
        return self._summands(base)

    def _summands(self, terms: list[Term]) -> list[_Summand]:
        return [summand for term in terms for summand in self._term(term)[0]]

    def _multiplied(self, constants: list[list[_Summand]]) -> list[_Summand]:
        """The only product that counts as worked out is a prime-field number times a power, as in 2α^3."""
        match constants:
            case []:
                return [_Summand(1, None)]
            case [summands]:
                return summands
            case [[(scalar, None)], [(1, int(exponent))]] | [[(1, int(exponent))], [(scalar, None)]]:
                if scalar < self.field.p:
                    return [_Summand(scalar, exponent)]
        raise self._unworked()

    def _coefficient(self, summands: list[_Summand], reduced: bool = False) -> int:
        """One number, one power, or a reduced polynomial in the symbol."""
        field = self.field
        exponents = [exponent or 0 for _, exponent in summands]
        if len(summands) > 1 and (
            len(set(exponents)) < len(exponents) or any(scalar >= field.p for scalar, _ in summands)
        ):
            raise self._unworked()
        if (reduced or len(summands) > 1) and not all(0 <= exponent < field.m for exponent in exponents):
            symbol = self.notation.symbol
            wanted = f"a polynomial in {symbol} of degree below {field.m}"
            raise self._unworked(wanted if reduced else f"one power of {symbol}, or {wanted}")
        total = 0
        for (scalar, _), exponent in zip(summands, exponents, strict=True):
            total = field.add(total, field.multiply(scalar, field.power(field.root.value, exponent)))
        return total

    def _is_symbol(self, token: str) -> bool:
        return len(token) == 1 and token in self.symbols and token not in self.digits

    def _is_constant(self, base: str | list[Term]) -> bool:
        if isinstance(base, str):
            is_numeral = not base[0].isalpha() or base[0] in self.digits or base.startswith("Z(")
            return is_numeral or self._is_symbol(base)
        return all(self._is_constant(factor.base) for term in base for factor in term.factors)

    def _claim(self, letter: str) -> None:
        # A stray α in a course that writes β means the root, not a variable.
        if self.field.m > 1 and letter.lower() in "αβγab":
            raise self.phrase.error(f"{{}} uses {letter}, but the root here is {self.notation.symbol}.")
        if self.variable not in ("", letter.lower()):
            if self.notation.symbol in (self.variable, letter):
                raise self.phrase.error(f"The coefficients of {{}} must lie in {self.field}.")
            raise self.phrase.error(f"{{}} uses both {self.variable} and {letter}. Use one variable.")
        self.variable = letter.lower()

    def _unworked(self, wanted: str = "") -> Unreadable:
        advice = f"Reduce it to {wanted}." if wanted else "Finish the arithmetic and collect like terms."
        return self.phrase.error(f"{{}} is not worked out. {advice}")
