"""Lists, sets and text.

A set, a word, a matrix, a field or a code can stand for the list of its items.
"""

import itertools
from collections.abc import Callable, Iterable, Sequence
from functools import cmp_to_key
from math import comb
from typing import Any

from engine.field import Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import capped_power, charge, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.operators import bulk, compare, equal, operate
from questions.composed.parameters import items_of
from questions.composed.values import NONE_EXISTS

Key = Callable[[Any], Any]


@function(phrase="the number of items in {0}")
def len_(items: Matrix | Word | Code | Field | str | frozenset | tuple) -> int:
    """The number of items. A matrix counts its rows.

    Example:
        len(matrix(GF(2), "101; 011")) == 2
    """
    match items:
        case Matrix():
            return items.height
        case Code():
            return items.size
        case Field():
            return items.q
    return len(items)


@function(phrase="the sum of {0}")
def sum_(items: Iterable[Any], start: Any = None) -> Any:
    """The sum of numbers, elements, words, polynomials or lists. With no items it is the start, or 0.

    Example:
        sum(i^2 for i in range(4)) == 14
    """
    return _folded("+", items, start, 0)


@function(phrase="the product of {0}")
def product(items: Iterable[Any], start: Any = None) -> Any:
    """The product. With no items it is the start, or 1.

    Example:
        product(factors(poly(GF(2), "x^3+1"))) == poly(GF(2), "x^3+1")
    """
    return _folded("*", items, start, 1)


def _folded(symbol: str, items: Iterable[Any], total: Any, empty: int) -> Any:
    for item in items:
        charge(10)
        total = item if total is None else operate(symbol, total, item)
    return empty if total is None else total


@function(phrase="the least of {0}")
def min_(items: Any, *others: Any, key: Key | None = None) -> Any:
    """The least of a list, or of several values. With a key, the first item whose key is least.

    Example:
        min(3, 2) == 2
        min(words(GF(2), "111, 010"), key=lambda w: weight(w)) == word(GF(2), "010")
    """
    return _extreme("<", (items, *others) if others else items_of(items), key)


@function(phrase="the greatest of {0}")
def max_(items: Any, *others: Any, key: Key | None = None) -> Any:
    """The greatest, in the same way.

    Example:
        max([1/2, 2/3]) == 2/3
    """
    return _extreme(">", (items, *others) if others else items_of(items), key)


def _measure(key: Key | None, item: Any) -> Any:
    # The engine's fields and polynomials can be called too, but only on values of their own.
    if isinstance(key, Field | Poly):
        raise ValueError("A key is a function, written with lambda.")
    return key(item) if key else item


def _extreme(symbol: str, items: Iterable[Any], key: Key | None) -> Any:
    best = None
    for item in items:
        charge(15)
        measure = _measure(key, item)
        if best is None or compare(symbol, measure, best[0]):
            best = measure, item
    if best is None:
        raise ValueError("An empty list has no least or greatest item.")
    return best[1]


@function()
def all_(conditions: Iterable[bool]) -> bool:
    """Whether every condition holds.

    Example:
        all(weight(w) % 2 == 0 for w in words(GF(2), "011, 101"))
    """
    return all(conditions)


@function()
def any_(conditions: Iterable[bool]) -> bool:
    """Whether some condition holds.

    Example:
        any(n^2 == 49 for n in range(10))
    """
    return any(conditions)


@function()
def first(items: Iterable[Any]) -> Any:
    """The first item, or none_exists. A search stops as soon as it finds one.

    Example:
        first(r for r in range(99) if 2^r > 20) == 5
    """
    return next(iter(items), NONE_EXISTS)


@function()
def range_(start: int, stop: int | None = None, step: int = 1) -> Sequence[int]:
    """The whole numbers from the start, up to but not including the stop. With one argument, from 0.

    Example:
        range(3) == [0, 1, 2] and range(1, 8, 3) == [1, 4, 7]
    """
    if stop is None:
        start, stop = 0, start
    if not step:
        raise ValueError("The step of a range cannot be 0.")
    count = min(max(0, (stop - start) // step + 1), 10**18)
    cells = count * (5 + max(abs(start), abs(stop)).bit_length() // 64)
    charge(cells, cells)
    return range(start, stop, step)


@function()
def zip_(*lists: Sequence[Any]) -> Sequence[Any]:
    """The first items together, then the second, and so on. The lists must have one length.

    Example:
        zip([1, 2], [3, 4]) == [[1, 3], [2, 4]]
    """
    if len({len(each) for each in lists}) > 1:
        raise ValueError(
            f"These lists have different lengths: {', '.join(str(len(each)) for each in lists)}."
        )
    charge_words(max(map(len, lists), default=0), len(lists))
    return list(zip(*lists, strict=True))


@function()
def enumerate_(items: Sequence[Any], start: int = 0) -> Sequence[Any]:
    """Each item after its number.

    Example:
        enumerate(["a", "b"], 1) == [[1, "a"], [2, "b"]]
    """
    charge_words(len(items), 2 + start.bit_length() // 64)
    return list(enumerate(items, start))


@function()
def list_(items: Sequence[Any]) -> Sequence[Any]:
    """The items as a list, which is asked for in order. Those of a set are sorted.

    Example:
        list({3, 1}) == [1, 3]
    """
    charge(0, len(items))
    return items


@function()
def set_(items: Sequence[Any]) -> frozenset[Any]:
    """The items as a set, which may be given in any order.

    Example:
        set([1, 3, 1]) == {3, 1}
    """
    charge(bulk(items), 4 * len(items))
    return frozenset(items)


@function()
def sorted_(items: Sequence[Any], key: Key | None = None) -> Sequence[Any]:
    """The items from least to greatest, or in the order of their keys.

    Example:
        sorted([2, 3, 1], key=lambda n: -n) == [3, 2, 1]
    """
    charge(20 * len(items) * len(items).bit_length(), 10 * len(items))
    ordered = cmp_to_key(lambda left, right: -1 if compare("<", left, right) else 0)
    return sorted(items, key=lambda item: ordered(_measure(key, item)))


@function()
def reversed_(items: Word | str | Sequence[Any]) -> Any:
    """A list, a word or text from its other end.

    Example:
        reversed(word(GF(2), "110")) == word(GF(2), "011")
    """
    charge_words(1, len(items))
    return items.reversed() if isinstance(items, Word) else items[::-1]


@function()
def index(items: Sequence[Any], item: Any) -> int:
    """Where the item first stands in the list, counting from 0.

    Example:
        index("ABC", "C") == 2
    """
    for place, each in enumerate(items):
        charge(10)
        if equal(each, item):
            return place
    raise ValueError("The item is not in the list.")


@function()
def count(items: Sequence[Any], item: Any) -> int:
    """How often the item stands in the list.

    Example:
        count("BANANA", "A") == 3
    """
    charge(10 * len(items))
    return sum(equal(each, item) for each in items)


@function()
def subsets(items: Sequence[Any], size: int) -> Sequence[Any]:
    """Every choice of this many items, each as a list in the same order.

    Example:
        subsets([1, 2, 3], 2) == [[1, 2], [1, 3], [2, 3]]
    """
    if not 0 <= size <= len(items):
        return []
    charge_words(min(capped_power(2, min(size, len(items) - size)), 10**18), 0)
    charge_words(comb(len(items), size), 4 * size)
    return list(itertools.combinations(items, size))


@function()
def join(items: Sequence[str | int], separator: str = "") -> str:
    """Texts and whole numbers, run together as one text.

    Example:
        join([4, 0, 7]) == "407" and join(["A", "B"], " ") == "A B"
    """
    size = bulk(items) * 20 + len(separator) * len(items)
    charge(size, size // 8)
    return separator.join(map(str, items))
