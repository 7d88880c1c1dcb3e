"""Arithmetic and comparison of values. Each operation is charged before it is done."""

import math
import operator
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any

from engine.field import Element, Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import OverBudget, charge, charge_words
from questions.composed.formulas import Formula
from questions.composed.parameters import items_of
from questions.composed.values import Structure, is_absent, noun

# A little under the 4,000 digits that an answer may have.
MAX_BITS = 13_000
_NUMBERS = (int, Fraction, float)
_IN_A_FIELD = (Element, Poly, Word, Matrix)
_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
}
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_SET_OPERATIONS = {"|": operator.or_, "&": operator.and_, "-": operator.sub}


def tidy(value: Any) -> Any:
    """A function's result in the language's own types.

    >>> tidy([Fraction(4, 2), {1}])
    (2, frozenset({1}))
    """
    kind = type(value)
    if kind is Fraction and value.denominator == 1:
        return tidy(value.numerator)
    if kind in (int, Fraction) and _bits(value) > MAX_BITS:
        raise OverBudget("This number is too large: it has nearly 4,000 digits or more.")
    if kind is float and not math.isfinite(value):
        raise ValueError("This has no finite value.")
    if kind in (tuple, list, range) or isinstance(value, Iterator):
        return tuple([tidy(item) for item in value])
    if kind in (set, frozenset):
        return frozenset([tidy(item) for item in value])
    return value


def operate(symbol: str, left: Any, right: Any) -> Any:
    """`left symbol right`.

    >>> operate("/", 6, 4), operate("^", 2, -1)
    (Fraction(3, 2), Fraction(1, 2))
    """
    if isinstance(left, _NUMBERS) and isinstance(right, _NUMBERS):
        result = _of_numbers(symbol, left, right)
    elif is_absent(left) or is_absent(right):
        result = left if is_absent(left) else right
    elif isinstance(left, Formula) or isinstance(right, Formula):
        result = Formula.of(symbol, left, right)
    elif isinstance(left, _IN_A_FIELD) or isinstance(right, _IN_A_FIELD):
        result = _in_a_field(symbol, left, right)
    else:
        result = _of_collections(symbol, left, right)
    if result is None:
        raise ValueError(f"{symbol} cannot stand between {noun(type(left))} and {noun(type(right))}.")
    return result


def negate(value: Any) -> Any:
    if isinstance(value, Formula):
        return Formula.of("neg", value)
    if not (isinstance(value, _NUMBERS + _IN_A_FIELD) or is_absent(value)):
        raise ValueError(f"A minus sign cannot stand before {noun(type(value))}.")
    return operate("*", -1, value)


def _bits(number: int | Fraction | float) -> int:
    if isinstance(number, float):
        return 1
    return max(number.numerator.bit_length(), number.denominator.bit_length())


def _of_numbers(symbol: str, left: Any, right: Any) -> Any:
    if symbol == "^":
        return _power_of_number(left, right)
    if symbol not in _ARITHMETIC:
        return None
    if symbol in ("/", "//", "%") and not right:
        raise ZeroDivisionError("This calls for a division by zero.")
    limbs = (_bits(left) + _bits(right)) // 64
    is_whole = isinstance(left, int) and isinstance(right, int)
    charge(limbs * limbs // 8 + (8 if is_whole else 40), limbs)
    if symbol == "/" and is_whole:
        return tidy(Fraction(left, right))
    result = _ARITHMETIC[symbol](left, right)
    return int(result) if symbol == "//" else tidy(result)


def _power_of_number(base: Any, exponent: Any) -> Any:
    if not base and exponent < 0:
        raise ZeroDivisionError("This calls for a division by zero.")
    if isinstance(base, float) or not isinstance(exponent, int):
        if base < 0 and exponent != int(exponent):
            raise ValueError("A negative number has no fractional power.")
        return tidy(float(base) ** float(exponent))
    bits = (_bits(base) - 1) * abs(exponent)
    if bits > MAX_BITS:
        raise OverBudget("This power is too large: it has nearly 4,000 digits or more.")
    charge(30 + exponent.bit_length() + bits // 8, bits // 64)
    return tidy(Fraction(base) ** exponent if exponent < 0 else base**exponent)


def _in_a_field(symbol: str, left: Any, right: Any) -> Any:
    if symbol == "^":
        return _power_in_a_field(left, right)
    left, right = _in_one_field(left, right)
    match left, right:
        case Element(), Element() if symbol in ("+", "-", "*", "/"):
            return _ARITHMETIC[symbol](left, right)
        case (Poly() | Element(), Poly()) | (Poly(), Element()) if symbol in _ARITHMETIC:
            return _of_polynomials(symbol, _as_polynomial(left), _as_polynomial(right))
        case (Word() | Matrix(), Element()) if symbol in ("*", "/"):
            return _scaled(left, right if symbol == "*" else right**-1)
        case (Element(), Word() | Matrix()) if symbol == "*":
            return _scaled(right, left)
        case (Word(), Word()) | (Matrix(), Matrix()) if symbol in ("+", "-"):
            return _added(left, right if symbol == "+" else negate(right))
        case (Word() | Matrix(), Word() | Matrix()) if symbol == "*":
            return _product(left, right)
    return None


def _in_one_field(left: Any, right: Any) -> tuple[Any, Any]:
    """A whole number n is 1 + … + 1. A prime field lies within its extensions."""
    if not isinstance(left, _IN_A_FIELD):
        return _as_element(left, right.field), right
    if not isinstance(right, _IN_A_FIELD):
        return left, _as_element(right, left.field)
    if left.field is right.field:
        return left, right
    small, large = sorted((left.field, right.field), key=lambda field: field.q)
    if small.q != large.p:
        fields = f"{left.field} and {right.field}" if small.q != large.q else f"two moduli of {small}"
        raise ValueError(f"This mixes {fields}.")
    return _moved(left, large), _moved(right, large)


def _as_element(value: Any, field: Field) -> Any:
    if isinstance(value, int | Fraction):
        return field(value.numerator % field.p) / field(value.denominator % field.p)
    return value


def _moved(value: Element | Poly | Word | Matrix, field: Field) -> Any:
    match value:
        case Element():
            return field(value.value)
        case Poly():
            return Poly(field, value.coefficients)
        case Word():
            return Word(field, value.symbols)
    return Matrix(field, value.rows, value.width)


def _as_polynomial(value: Poly | Element) -> Poly:
    return value if isinstance(value, Poly) else Poly.of(value.field, [value])


def _cost(field: Field) -> int:
    """Of one addition, which takes several look-ups in an extension of odd characteristic."""
    return 6 if field.p > 2 and field.m > 1 else 1


def _of_polynomials(symbol: str, left: Poly, right: Poly) -> Poly:
    short, long = sorted((left.degree + 2, right.degree + 2))
    charge_words(_cost(left.field), long + short)
    if symbol in ("+", "-"):
        return _ARITHMETIC[symbol](left, right)
    charge((short + 10) * long * _cost(left.field))
    if symbol == "*":
        return left * right
    quotient, remainder = divmod(left, right)
    if symbol == "/" and remainder:
        raise ValueError("This division of polynomials leaves a remainder.")
    return remainder if symbol == "%" else quotient


def _power_in_a_field(base: Any, exponent: Any) -> Any:
    if not isinstance(exponent, int) or isinstance(base, Word):
        return None
    if isinstance(base, Element):
        charge(exponent.bit_length() // 16)
        return base**exponent
    if exponent < 0:
        raise ValueError(f"A negative power of {noun(type(base))} is not defined.")
    if isinstance(base, Poly) and base.weight == 1:
        charge_words(1, min(base.degree * exponent, 10**18))
        return Poly.monomial(base.field, base.degree * exponent, (base.leading**exponent).value)
    result = Poly(base.field, [1]) if isinstance(base, Poly) else Matrix.identity(base.field, base.height)
    for bit in f"{exponent:b}":
        result = operate("*", result, result)
        if bit == "1":
            result = operate("*", result, base)
    return result


def _shape(value: Word | Matrix) -> str:
    if isinstance(value, Word):
        return f"a word of length {len(value)}"
    return f"a {value.height} × {value.width} matrix"


def _scaled(value: Word | Matrix, factor: Element) -> Word | Matrix:
    if isinstance(value, Word):
        charge_words(1, len(value))
        return value * factor
    charge_words(value.height, value.width)
    return Matrix.of(value.field, [(row * factor).symbols for row in value.words], value.width)


def _added(left: Any, right: Any) -> Word | Matrix:
    if _shape(left) != _shape(right):
        raise ValueError(f"This adds {_shape(left)} to {_shape(right)}.")
    if isinstance(left, Word):
        charge_words(_cost(left.field), len(left))
        return left + right
    rows = [_added(*pair) for pair in zip(left.words, right.words, strict=True)]
    return Matrix.of(left.field, [row.symbols for row in rows if isinstance(row, Word)], left.width)


def _product(left: Word | Matrix, right: Word | Matrix) -> Element | Word | Matrix:
    """A word is a row on the left and a column on the right, so two words give their inner product."""
    height, inner = (1, len(left)) if isinstance(left, Word) else (left.height, left.width)
    depth, width = (len(right), 1) if isinstance(right, Word) else (right.height, right.width)
    if inner != depth:
        raise ValueError(f"This multiplies {_shape(left)} by {_shape(right)}, and they do not fit.")
    charge_words(height, width)
    charge(height * inner * (width + 2) * _cost(left.field))
    if isinstance(right, Word):
        return left.dot(right) if isinstance(left, Word) else left @ right
    if isinstance(left, Word):
        return left @ right
    return Matrix.of(left.field, [(row @ right).symbols for row in left.words], width)


def _of_collections(symbol: str, left: Any, right: Any) -> Any:
    if isinstance(left, frozenset) and isinstance(right, frozenset) and symbol in _SET_OPERATIONS:
        charge(bulk(left) + bulk(right), len(left) + len(right))
        return _SET_OPERATIONS[symbol](left, right)
    if isinstance(left, int) and symbol == "*":
        left, right = right, left
    if not isinstance(left, tuple | str):
        return None
    if symbol == "+" and isinstance(right, str if isinstance(left, str) else tuple):
        charge(len(left) + len(right), len(left) + len(right))
        return left + right  # type: ignore[operator]
    if symbol == "*" and isinstance(right, int):
        times = max(0, right) if left else 0
        # Repeats share their memory, but whatever goes through them later meets each one.
        cells = bulk(left) * times
        charge(cells, cells)
        return left * times
    return None


def bulk(value: Any) -> int:
    """How many symbols a value has, however deeply they are nested. Counting them is charged too."""
    match value:
        case tuple() | frozenset():
            charge(12 * len(value) + 4)
            return 1 + sum(map(bulk, value))
        case Word() | str():
            return 1 + len(value)
        case Poly():
            return 2 + value.degree
        case Matrix():
            return 1 + value.height * value.width
        case int():
            return 1 + value.bit_length() // 64
        case Formula():
            return value.size
    return 1


def compare(symbol: str, left: Any, right: Any) -> bool:
    """`left symbol right`, for ==, !=, <, <=, >, >=, in and not in.

    >>> compare("<=", frozenset({1}), frozenset({1, 2})), compare("not in", 3, (1, 2))
    (True, True)
    """
    if symbol in ("==", "!="):
        return equal(left, right) == (symbol == "==")
    if symbol in ("in", "not in"):
        return _contains(right, left) == (symbol == "in")
    if isinstance(left, _NUMBERS) and isinstance(right, _NUMBERS):
        charge((_bits(left) + _bits(right)) // 16)
    elif type(left) is type(right) and isinstance(left, frozenset | str | Word | Poly | Element):
        charge(bulk(left))
    elif isinstance(left, tuple) and isinstance(right, tuple):
        differing = (pair for pair in zip(left, right, strict=False) if not equal(*pair))
        return compare(symbol, *next(differing, (len(left), len(right))))
    else:
        raise ValueError(f"{symbol} cannot compare {noun(type(left))} with {noun(type(right))}.")
    return bool(_ORDERS[symbol](left, right))


def equal(left: Any, right: Any) -> bool:
    """Values of unlike sorts are refused, since a silent “no” would mark a right answer wrong."""
    charge(5)
    if is_absent(left) or is_absent(right):
        return left is right
    if isinstance(left, _NUMBERS) and isinstance(right, _NUMBERS):
        is_inexact = isinstance(left, float) or isinstance(right, float)
        return math.isclose(left, right, rel_tol=1e-9, abs_tol=1e-15) if is_inexact else left == right
    if isinstance(left, Formula) or isinstance(right, Formula):
        return Formula.wrapping(left).equals(Formula.wrapping(right))
    if isinstance(left, tuple) and isinstance(right, tuple):
        return len(left) == len(right) and all(map(equal, left, right))
    if isinstance(left, _IN_A_FIELD) or isinstance(right, _IN_A_FIELD):
        verdict = _equal_in_a_field(left, right)
    elif type(left) is type(right):
        charge(bulk(left))
        verdict = left == right
    else:
        verdict = None
    if verdict is None:
        raise ValueError(f"This compares {noun(type(left))} with {noun(type(right))}.")
    return bool(verdict)


def _equal_in_a_field(left: Any, right: Any) -> bool | None:
    left, right = _in_one_field(left, right)
    charge(bulk(left) // 4 + bulk(right) // 4)
    if type(left) is type(right):
        return bool(left == right)
    for one, other in ((left, right), (right, left)):
        match one, other:
            case Poly(), Element():
                return one == _as_polynomial(other)
            case Poly(), Word():
                return one == other.poly
            case Word(), Element() if not other:
                return not one.weight
            case Matrix(), Element() if not other:
                return not any(map(any, one.rows))
    return None


def _contains(container: Any, item: Any) -> bool:
    if isinstance(container, Structure):
        return not is_absent(item) and item in container
    if isinstance(container, str) and isinstance(item, str):
        charge(len(container) * (1 + len(item) // 16))
        return item in container
    if isinstance(container, frozenset) and container:
        member = next(iter(container))
        is_alike = type(member) is type(item) and getattr(member, "field", 0) is getattr(item, "field", 0)
        if is_alike and not isinstance(item, float | tuple | Formula):
            charge(bulk(item))
            return item in container
    return any(equal(item, member) for member in items_of(container))
