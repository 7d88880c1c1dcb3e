"""Shift registers with feedback. A register's cells run from low degree to high."""

from engine.poly import Poly
from engine.word import Word


def register_states(divisor: Poly, word: Word, premultiplied: bool = True) -> list[Word]:
    """The dividing register after each symbol of a word, which enters from its highest degree.

    An encoder takes its input at the high end, which premultiplies by x^r, and ends with the remainder.

    >>> from engine.fields import GF
    >>> [state.symbols for state in register_states(Poly(GF(2), (1, 1, 0, 1)), Word(GF(2), (1, 0, 1, 1)))]
    [(1, 1, 0), (1, 0, 1), (1, 0, 0), (1, 0, 0)]
    """
    entry = divisor.degree if premultiplied else 0
    contents = Poly(divisor.field)
    states = []
    for symbol in reversed(word.symbols):
        contents = (contents.shifted(1) + Poly.monomial(divisor.field, entry, symbol)) % divisor
        states.append(Word.from_poly(contents, divisor.degree))
    return states


def recurrence(characteristic: Poly, start: Word, length: int) -> Word:
    """The sequence from this start with f_0 s_i + f_1 s_(i+1) + … + f_m s_(i+m) = 0.

    >>> from engine.fields import GF
    >>> recurrence(Poly(GF(2), (1, 1, 0, 1)), Word(GF(2), (1, 0, 0)), 7).symbols
    (1, 0, 0, 1, 0, 1, 1)
    """
    field, taps = start.field, characteristic.monic().coefficients[:-1]
    symbols = list(start.symbols)
    while len(symbols) < length:
        symbols.append(field.negate(field.dot(taps, symbols[len(symbols) - len(taps) :])))
    return Word(field, tuple(symbols[:length]))
