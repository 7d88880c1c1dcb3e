"""Formulas in letters, such as 10p^3(1 - p)^2. Two are equal when they agree wherever they are tried."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from random import Random
from typing import Any, ClassVar

from questions.composed.budget import OverBudget, charge
from questions.composed.values import Real, noun

Point = Mapping[str, Real]
Domains = Mapping[str, tuple[Real, ...]]

MAX_TERMS = 2000
MAX_DEPTH = 150
_MAX_BITS = 4000
_POINTS = 12
_TRIES = 60
_WHOLE_NUMBERS = tuple(range(2, 15))
_CHANCES = tuple(Fraction(top, 53) for top in range(3, 50, 2))
# A letter within one of these is tried at whole numbers only.
_DISCRETE = frozenset({"//", "%", "floor", "ceil", "binomial", "factorial", "ball_size"})


def _whole(number: Real, most: int = 400) -> int:
    if number != int(number) or not -most <= number <= most:
        raise ValueError("This needs a small whole number.")
    return int(number)


def _divide(top: Real, bottom: Real) -> Real:
    return Fraction(top, bottom) if isinstance(top, int) and isinstance(bottom, int) else top / bottom


def _power(base: Real, exponent: Real) -> Real:
    if isinstance(base, float) or exponent != int(exponent) or _bits(base) * abs(int(exponent)) > _MAX_BITS:
        return math.pow(base, exponent)
    return Fraction(base) ** int(exponent)


def _binomial(n: Real, k: Real) -> int:
    return math.comb(_whole(n, 10**5), _whole(k)) if k >= 0 else 0


def _ball_size(q: Real, n: Real, t: Real) -> int:
    charge(100 * _whole(t, 100))
    return sum(_binomial(n, i) * (_whole(q) - 1) ** i for i in range(_whole(t) + 1))


def _rounding(direction: Callable[[Real], int]) -> Callable[[Real], int]:
    # A logarithm that should be whole may be out in its last place.
    return lambda number: direction(round(number, 9) if isinstance(number, float) else number)


def _bits(number: Real) -> int:
    if isinstance(number, float):
        return 0
    return max(number.numerator.bit_length(), number.denominator.bit_length())


_OPERATORS: dict[str, Callable[..., Real]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "//": operator.floordiv,
    "%": operator.mod,
    "^": _power,
    "neg": operator.neg,
}
# Each with the numbers of arguments that it takes. Coding theory takes a bare log to base 2.
FUNCTIONS: dict[str, tuple[Callable[..., Real], tuple[int, ...]]] = {
    "log2": (math.log2, (1,)),
    "log": (lambda number, base=2: math.log(number, base), (1, 2)),
    "ln": (math.log, (1,)),
    "exp": (math.exp, (1,)),
    "sqrt": (math.sqrt, (1,)),
    "floor": (_rounding(math.floor), (1,)),
    "ceil": (_rounding(math.ceil), (1,)),
    "abs": (abs, (1,)),
    "min": (min, (2, 3, 4)),
    "max": (max, (2, 3, 4)),
    "binomial": (_binomial, (2,)),
    "factorial": (lambda n: math.factorial(_whole(n)), (1,)),
    "ball_size": (_ball_size, (3,)),
}


@dataclass(frozen=True)
class Formula:
    """A tree. `head` is an operator or a function, or else "number" or "letter" with that as `leaf`."""

    noun: ClassVar[str] = "a formula"

    head: str
    operands: tuple[Formula, ...] = ()
    leaf: Any = None
    size: int = 1
    depth: int = 1

    @classmethod
    def letter(cls, name: str) -> Formula:
        return cls("letter", leaf=name)

    @classmethod
    def wrapping(cls, value: Any) -> Formula:
        if isinstance(value, Formula):
            return value
        if not isinstance(value, int | Fraction | float):
            raise ValueError(f"A formula holds numbers and letters, not {noun(type(value))}.")
        if value < 0:
            return cls.node("neg", -value)
        return cls("number", leaf=value + 0)

    @classmethod
    def node(cls, head: str, *values: Any) -> Formula:
        """Exactly as written."""
        if head not in _OPERATORS and head not in FUNCTIONS:
            raise ValueError(f"A formula cannot hold {head}.")
        if head in FUNCTIONS and len(values) not in FUNCTIONS[head][1]:
            raise ValueError(f"{head} cannot take {len(values)} arguments.")
        operands = tuple(map(cls.wrapping, values))
        size = 1 + sum(each.size for each in operands)
        depth = 1 + max(each.depth for each in operands)
        if size > MAX_TERMS or depth > MAX_DEPTH:
            raise OverBudget("This formula is too long.")
        charge(30, 30)
        return cls(head, operands, None, size, depth)

    @classmethod
    def of(cls, head: str, *values: Any) -> Formula:
        """Without the 0 + …, 1 × … and powers 0 and 1 that a sum leaves in a key."""
        whole = cls.node(head, *values)
        if len(values) != 2:
            return whole
        left, right = whole.operands
        if (head, right.leaf) in (("+", 0), ("-", 0), ("*", 1), ("/", 1), ("^", 1)):
            return left
        if (head, left.leaf) in (("+", 0), ("*", 1)):
            return right
        if head == "*" and 0 in (left.leaf, right.leaf):
            return cls.wrapping(0)
        return cls.wrapping(1) if (head, right.leaf) == ("^", 0) else whole

    def nodes(self) -> Iterator[Formula]:
        waiting = [self]
        while waiting:
            node = waiting.pop()
            waiting += reversed(node.operands)
            yield node

    @cached_property
    def letters(self) -> tuple[str, ...]:
        return tuple(sorted({node.leaf for node in self.nodes() if node.head == "letter"}))

    def at(self, point: Point) -> Real:
        charge(40 * self.size)
        try:
            return self._at(point)
        except OverBudget:
            raise
        except (ArithmeticError, ValueError):
            raise ValueError("The formula has no value there.") from None

    def _at(self, point: Point) -> Real:
        if not self.operands:
            return point[self.leaf] if self.head == "letter" else self.leaf
        compute = _OPERATORS.get(self.head) or FUNCTIONS[self.head][0]
        result = compute(*[operand._at(point) for operand in self.operands])
        if _bits(result) > 256:
            charge(_bits(result) // 4)
        return float(result) if _bits(result) > _MAX_BITS else result

    def equals(self, key: Formula, domains: Domains | None = None) -> bool:
        """Whether this has the key's value where the key has one.

        >>> p = Formula.letter("p")
        >>> Formula.of("*", p, p).equals(Formula.of("^", p, 2)), Formula.of("+", p, p).equals(p)
        (True, False)
        """
        if self == key:
            return True
        agreed = undefined = 0
        for point in self._points(key, domains or {}):
            wanted = key._defined_at(point)
            if wanted is None:
                continue
            found = self._defined_at(point)
            if found is None:
                undefined += 1
            elif not _close(found, wanted):
                return False
            else:
                agreed += 1
            if agreed == _POINTS:
                break
        # An equal form may have a hole that the key has not, as (q^n - 1)/(q - 1) does.
        return agreed > 0 and 4 * agreed >= undefined

    def _defined_at(self, point: Point) -> Real | None:
        try:
            value = self.at(point)
        except OverBudget:
            raise
        except ValueError:
            return None
        return None if isinstance(value, float) and not math.isfinite(value) else value

    def _points(self, key: Formula, domains: Domains) -> Iterator[Point]:
        """Whole numbers and chances by turns, but always whole numbers for a letter that counts."""
        rng = Random(0)
        counting = self._counting_letters | key._counting_letters
        for turn in range(_TRIES):
            point = {}
            for letter in sorted({*self.letters, *key.letters}):
                if letter in counting or turn % 2:
                    point[letter] = rng.choice(domains.get(letter) or _WHOLE_NUMBERS)
                else:
                    chance = rng.choice(_CHANCES) / (1 + turn % 4)
                    point[letter] = rng.choice(domains[letter]) if letter in domains else chance
            yield point

    @cached_property
    def _counting_letters(self) -> frozenset[str]:
        letters: set[str] = set()
        for node in self.nodes():
            if node.head in _DISCRETE:
                letters.update(node.letters)
            elif node.head == "^":
                letters.update(node.operands[1].letters)
        return frozenset(letters)


def _close(found: Real, wanted: Real) -> bool:
    if not isinstance(found, float) and not isinstance(wanted, float):
        return found == wanted
    gap = abs(Fraction(found) - Fraction(wanted))
    return gap <= max(abs(Fraction(wanted)) / 10**9, Fraction(1, 10**13))


def entropy_of(chances: tuple[Any, ...]) -> Formula:
    total = Formula.wrapping(0)
    for index, chance in enumerate(chances):
        term = Formula.of("*", chance, Formula.of("log2", chance))
        total = Formula.of("-", total, term) if index else Formula.of("neg", term)
    return total
