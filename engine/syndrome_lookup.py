"""Decoding by a table of the syndromes of single errors."""

from collections import defaultdict
from itertools import combinations, islice, product

from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word

_MOST_TRIALS = 2048


def unit_syndromes(first: Poly, modulus: Poly, n: int) -> tuple[Poly, ...]:
    """x^i times the first, modulo the modulus, for each i below n."""
    syndromes = [first % modulus]
    while len(syndromes) < n:
        syndromes.append(syndromes[-1].shifted(1) % modulus)
    return tuple(syndromes)


def errors_of_weight(check: Matrix, syndrome: Word, weight: int) -> list[Word]:
    """Errors with this syndrome. All but one symbol is tried, within a bound, and the last is looked up."""
    field, columns = check.field, check.columns
    places = defaultdict(list)
    for position, column in enumerate(columns):
        places[column.poly.monic()].append(position)
    trials = (
        dict(zip(positions, values, strict=True))
        for positions in combinations(range(check.width), max(0, weight - 1))
        for values in product(field.elements[1:], repeat=len(positions))
    )
    errors = []
    for trial in islice(trials, _MOST_TRIALS):
        rest = sum((columns[position] * -value for position, value in trial.items()), syndrome).poly
        for last in places.get(rest.monic(), ()) if rest else ():
            if last > max(trial, default=-1):
                value = rest.leading / columns[last].poly.leading
                errors.append(Word.sparse(field, check.width, trial | {last: value}))
    return errors
