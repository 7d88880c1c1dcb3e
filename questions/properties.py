"""The properties that define an answer. Each check gives a sentence on how a student's value fails, or None.

A sentence is plain text. It speaks of the student's value and the givens, and never states the key.
"""

from collections.abc import Iterable, Sequence

from engine.field import Element
from engine.fields import is_irreducible
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.display.vectors import Vectors
from questions.writing import Writer


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "place"), counted(3, "place")
    ('1 place', '3 places')
    """
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def not_a_codeword(check: Matrix, word: Word, writer: Writer) -> str | None:
    """
    >>> from engine.fields import GF
    >>> from questions.notation import Notation
    >>> not_a_codeword(Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)]), Word(GF(2), (0, 0, 1)), Writer(Notation()))
    'Your word has syndrome 01, so it is not a codeword.'
    """
    syndrome = check @ word
    return f"Your word has syndrome {writer(syndrome)}, so it is not a codeword." if syndrome.weight else None


def not_decoded(check: Matrix, word: Word, received: Word, writer: Writer) -> str:
    return not_a_codeword(check, word, writer) or too_far(word, received)


def too_far(codeword: Word, received: Word) -> str:
    places = counted((codeword - received).weight, "place")
    return f"Your word is a codeword, but not the decoder's: it differs from the received word in {places}."


def not_a_leader(check: Matrix, error: Word, syndrome: Word, writer: Writer) -> str | None:
    if check @ error == syndrome:
        return None
    return f"Your error has syndrome {writer(check @ error)}, which is not the one that it has to explain."


def failed_check(check: Matrix, word: Word, syndrome: Word, writer: Writer) -> str | None:
    """The first symbol of a syndrome that is not its check's sum."""
    for index in (check @ word - syndrome).support:
        first = writer.notation.first_position
        places = ", ".join(str(place + first) for place in check.words[index].support)
        return f"Symbol {index + 1} of your syndrome does not agree with its check, on positions {places}."
    return None


def not_orthogonal(checks: Matrix, generator: Matrix, writer: Writer, other: str = "G") -> str | None:
    """
    >>> from engine.fields import GF
    >>> from questions.notation import Notation
    >>> checks = Matrix.of(GF(2), [(1, 1, 0), (0, 0, 1)])
    >>> not_orthogonal(checks, Matrix.of(GF(2), [(1, 1, 1)]), Writer(Notation()))
    'Row 2 of your H is not orthogonal to row 1 of G.'
    """
    vectors = Vectors(writer.notation)
    if checks.width != generator.width:
        return f"Your checks have {counted(checks.width, 'symbol')}, which is not the length of the code."
    for i, check in enumerate(checks.words, start=1):
        for j, word in enumerate(generator.words, start=1):
            if check.dot(word):
                line = vectors.of_check.line.capitalize()
                return f"{line} {i} of your H is not orthogonal to {vectors.line} {j} of {other}."
    if checks.rank + generator.rank < generator.width:
        return f"Your H has rank {checks.rank}, so words outside the code pass all its checks."
    return None


def not_a_basis(generator: Matrix, check: Matrix, writer: Writer) -> str | None:
    if generator.width != check.width:
        return f"Your words have {counted(generator.width, 'symbol')}, which is not the length of the code."
    line = Vectors(writer.notation).line
    for number, word in enumerate(generator.words, start=1):
        if (check @ word).weight:
            return f"{line.capitalize()} {number} of your matrix, {writer(word)}, is not a codeword."
    if generator.rank < generator.height:
        return f"Your {generator.height} {line}s are dependent: their rank is {generator.rank}."
    if generator.rank + check.rank < check.width:
        return f"Your matrix has rank {generator.rank}, so it spans only part of the code."
    return None


def not_a_root(polynomial: Poly, points: Iterable[Element], writer: Writer) -> str | None:
    """
    >>> from engine.fields import GF
    >>> from questions.notation import Notation
    >>> not_a_root(Poly(GF(2), (1, 1)), [GF(8).root], Writer(Notation()))
    'Your polynomial at α is α^3, not 0.'
    """
    for point in points:
        if value := polynomial(point):
            return f"Your polynomial at {writer(point)} is {writer(value)}, not 0."
    return None


def not_least(polynomial: Poly) -> str:
    """For a polynomial that has all the roots that it needs."""
    if polynomial.leading is not polynomial.field.one:
        return "Your polynomial has the right roots, but it is not monic."
    return f"Your polynomial has the right roots, but so has one of degree below {polynomial.degree}."


def not_a_divisor(polynomial: Poly, whole: Poly, writer: Writer) -> str | None:
    if not polynomial or not (left := whole % polynomial):
        return None
    return f"Dividing {writer(whole)} by your {writer(polynomial)} leaves {writer(left)}, not 0."


def not_a_factorisation(factors: Sequence[Poly], whole: Poly, writer: Writer) -> str | None:
    for factor in factors:
        if reason := not_a_divisor(factor, whole, writer):
            return reason
    total = sum(factor.degree for factor in factors)
    if total != whole.degree:
        return f"The degrees of your factors add up to {total}, not {whole.degree}."
    for factor in factors:
        if factor.degree > 1 and not is_irreducible(factor):
            return f"Your factor {writer(factor)} is reducible."
    return f"Your factors multiply to {writer(Poly.product(whole.field, factors))}."


def not_reduced(remainder: Poly, divisor: Poly) -> str | None:
    if remainder.degree < divisor.degree:
        return None
    return f"Your remainder has degree {remainder.degree}, so the divisor still goes into it."


def not_all_counted(counts: Sequence[int], total: int, what: str) -> str | None:
    if sum(counts) == total:
        return None
    return f"Your counts add up to {sum(counts)}, which is not the number of {what}."


def not_the_distance(distance: int, true: int) -> str:
    if distance < true:
        return f"No two codewords are as close as {distance}."
    return f"Some two codewords are closer than {distance}."
