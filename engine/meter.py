"""A search of unknown length reports its work as it goes, so that its caller can stop it."""

from collections.abc import Callable

# Takes a count of operations on symbols, and raises ValueError to end the search.
Meter = Callable[[int], None]


def unmetered(work: int) -> None:
    pass


def allowance(most: int) -> Meter:
    left = most

    def meter(work: int) -> None:
        nonlocal left
        left -= work
        if left < 0:
            raise ValueError("The search takes too long.")

    return meter
