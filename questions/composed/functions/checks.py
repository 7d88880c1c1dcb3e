"""What the functions share: checks on their arguments, and charges for common work."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import isclose

from engine.field import Element, Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge, charge_words
from questions.composed.values import Real
from questions.limits import MAX_LENGTH


def require_between(name: str, value: Real, low: int, high: int = MAX_LENGTH) -> None:
    if not low <= value <= high:
        raise ValueError(f"{name} must be from {low} to {high}.")


def require_field(field: Field, *values: Element | Word | Poly | Matrix) -> None:
    for value in values:
        if value.field is not field:
            other = f"two moduli of {field}" if value.field.q == field.q else f"{field} and {value.field}"
            raise ValueError(f"This mixes {other}.")


def require_binary(value: Word | Poly | Matrix) -> None:
    if value.field.q != 2:
        raise ValueError(f"This works over GF(2), and not over {value.field}.")


def require_word(word: Word, field: Field, length: int) -> None:
    require_field(field, word)
    if len(word) != length:
        raise ValueError(f"The word has {len(word)} symbols, where {length} are needed.")


def require_places(places: Sequence[int], length: int) -> None:
    if not all(0 <= place < length for place in places):
        raise ValueError(f"A position lies outside the {length} places.")
    if len(set(places)) < len(places):
        raise ValueError("A position is listed twice.")


def require_distribution(probabilities: Sequence[Real]) -> None:
    charge(100 * len(probabilities))
    if any(p < 0 for p in probabilities) or not isclose(sum(map(float, probabilities)), 1, abs_tol=1e-9):
        raise ValueError("Probabilities cannot be negative, and must add up to 1.")


def exact(number: Real) -> Fraction:
    """A fraction small enough that sums and products of a few stay cheap."""
    fraction = Fraction(number)
    if max(abs(fraction.numerator), fraction.denominator).bit_length() > 128:
        raise ValueError("This number has too many digits.")
    return fraction


def stacked(rows: Matrix | Iterable[Word]) -> Matrix:
    """Words of one field and length, as the rows of a matrix."""
    if isinstance(rows, Matrix):
        return rows
    words = list(rows)
    if not words:
        raise ValueError("This needs at least one word.")
    for word in words:
        require_field(words[0].field, word)
        if len(word) != len(words[0]):
            raise ValueError(f"The words have different lengths: {len(words[0])} and {len(word)}.")
    charge_matrix(len(words), len(words[0]))
    return Matrix.of(words[0].field, [word.symbols for word in words])


def is_bytewise(field: Field) -> bool:
    """Whether the engine scales and adds a whole row in one operation."""
    return field.p == 2 and field.q <= 256


def charge_matrix(height: int, width: int) -> None:
    charge_words(height, width)


def charge_reduction(height: int, width: int, times: int = 1) -> None:
    charge_matrix(height, width)
    charge(times * height * min(height, width) * (width + 30))


def charge_division(dividend: int, divisor: int, times: int = 1) -> None:
    """For a product or a quotient of polynomials of these degrees."""
    charge_words(1, dividend + 1)
    charge(times * (dividend + 2) * (divisor + 20))
