"""The work and memory that evaluating may take. Threads cannot be timed out, so code charges before it works.

A unit of work is one operation on a symbol in an inner loop, about 0.1 µs. A unit of size is one symbol or
one place in a list, 8 bytes.
"""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

MAX_WORK = 8_000_000
MAX_SIZE = 4_000_000
# What a word or a polynomial takes beside its symbols, in units of either sort.
OVERHEAD = 16
_TOO_MANY = 10**18


class OverBudget(ValueError):
    pass


@dataclass(slots=True)
class Budget:
    work: float = MAX_WORK
    size: float = MAX_SIZE
    paid: set[Hashable] = field(default_factory=set)

    def charge(self, work: float, size: float = 0) -> None:
        """What is refused is not spent, so one large answer leaves enough to mark the others."""
        if size > self.size:
            raise OverBudget("This is too large to hold. Use a smaller case.")
        if work > self.work:
            raise OverBudget("This takes too much work to compute. Use a smaller case.")
        self.work -= work
        self.size -= size


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


def current_budget() -> Budget:
    """Or a whole new one, where none is being spent."""
    return _current.get() or Budget()


@contextmanager
def spending(budget: Budget) -> Iterator[Budget]:
    """Everything within is charged to this budget."""
    token = _current.set(budget)
    try:
        yield budget
    finally:
        _current.reset(token)


def charge(work: float, size: float = 0) -> None:
    """Pay for what is about to be done, or raise `OverBudget`."""
    current_budget().charge(work, size)


def charge_once(key: Hashable, work: float, size: float = 0) -> None:
    """Pay for what is cached, such as a decoder's table, the first time that this budget meets it."""
    budget = current_budget()
    if key not in budget.paid:
        budget.charge(work, size)
        budget.paid.add(key)


def charge_words(count: float, length: int) -> None:
    """Pay for making this many words or polynomials."""
    cells = count * (length + OVERHEAD)
    charge(cells, cells)


def capped_power(base: int, exponent: int) -> int:
    """A power to charge by, cheap to compute however large it is.

    >>> capped_power(2, 10), capped_power(256, 10**9) > MAX_WORK
    (1024, True)
    """
    if base > 1 and exponent * (base.bit_length() - 1) > 60:
        return _TOO_MANY
    return int(base ** max(0, exponent))
