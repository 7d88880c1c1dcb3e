"""Reading a problem's givens, or a template's options, with errors that name the one at fault."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import islice
from random import Random
from typing import Any, TypeVar

from engine.field import Field
from engine.fields import GF, is_primitive, monic_polynomials
from engine.integers import prime_power, to_digits
from engine.poly import Poly
from questions.answers import ACount, AnswerType, APolynomial
from questions.errors import ProblemError, Unreadable, quoted
from questions.limits import MAX_FIELD_SIZE, MAX_LENGTH
from questions.notation import Notation
from questions.plain_data import flattened
from questions.reading import Typed
from questions.writing import Writer

T = TypeVar("T")
_SHORT = 40
_NUMBER = re.compile("0[xX][0-9A-Fa-f]{1,8}|0b[01]{1,32}|[1-9][0-9]{0,8}")
_WHOLE_NUMBER = ACount(large=True)


def _read(answer_type: AnswerType[Any], text: str, notation: Notation) -> Any:
    typed = Typed(text)
    typed.is_given = True
    return answer_type.read(typed, notation)


# Sizes and moduli are the same in every variant.
_read_once = lru_cache(maxsize=1024)(_read)


class Given:
    """Remembers what was read: as placeholders for wording, and to spot answers that repeat the question."""

    def __init__(self, texts: Mapping[str, Any], notation: Notation) -> None:
        self.texts = {name: text for name, text in texts.items() if text != ""}
        self.notation = notation
        self.values: dict[str, Any] = {}
        self.types: list[AnswerType[Any]] = []
        self.writers: dict[str, Callable[[Writer], str]] = {}

    def __contains__(self, name: str) -> bool:
        return name in self.texts

    def raw(self, name: str) -> Any:
        """The given as the file has it: text, or lists and mappings of text."""
        if name not in self.texts:
            raise ProblemError(f"{name} is missing.")
        self.values.setdefault(name, None)
        return self.texts[name]

    def read(self, name: str, answer_type: AnswerType[T]) -> T:
        try:
            text = flattened(self.raw(name))
            is_shared = len(text) <= _SHORT and type(answer_type) in (ACount, APolynomial)
            value = (_read_once if is_shared else _read)(answer_type, text, self.notation)
        except Unreadable as error:
            raise ProblemError(f"{name}: {error}") from None
        self.values[name] = value
        self.types.append(answer_type)
        self.writers[name] = lambda writer: answer_type.write(value, writer)
        return value

    def integer(self, name: str, low: int = 1, high: int = MAX_LENGTH, default: int | None = None) -> int:
        if name not in self.texts and default is not None:
            self.writers[name] = lambda writer: str(default)
            return default
        value = self.read(name, _WHOLE_NUMBER)
        if not low <= value <= high:
            raise ProblemError(f"{name} must be from {low} to {high}, not {quoted(str(value))}.")
        return value

    def choice(self, name: str, choices: Sequence[str]) -> str:
        """One of some words, the first by default."""
        value = flattened(self.raw(name)).strip().lower() if name in self else choices[0]
        if value not in choices:
            raise ProblemError(f"{name} must be one of {', '.join(choices)}, not {quoted(value)}.")
        self.writers[name] = lambda writer: writer.words(value)
        return value

    def field_size(self, name: str = "q") -> int:
        q = self.integer(name, 2, MAX_FIELD_SIZE)
        prime_power(q)
        return q

    def field(self) -> Field:
        """The field that `q` and `modulus` give."""
        q = self.field_size()
        p, m = prime_power(q)
        if "modulus" not in self and (field := course_field(q, self.notation)):
            self.writers["modulus"] = lambda writer: writer(Poly(GF(p), field.modulus))
            return field
        if "modulus" not in self:
            # GF(4) has only one.
            if m > 1 and q != 4:
                raise ProblemError(f"GF({q}) needs a modulus: an irreducible polynomial of degree {m}.")
            return GF(q)
        modulus = self._modulus(p, m)
        if modulus.degree != m:
            raise ProblemError(f"The modulus of GF({q}) must have degree {m}.")
        return GF(q, modulus.coefficients)

    def draw_field(self, rng: Random, varies_modulus: bool = False) -> Field:
        """As `field`, for options: the modulus may be left out or be `any`, and is then the course's.

        With `varies_modulus` the modulus is the exercise, so `any` is drawn whatever the course names.
        """
        q = self.field_size()
        if "modulus" not in self:
            return course_field(q, self.notation) or GF(q)
        if self.raw("modulus") != "any":
            return self.field()
        named = None if varies_modulus else course_field(q, self.notation)
        return named or GF(q, rng.choice(_some_primitive_moduli(q)))

    def _modulus(self, p: int, m: int) -> Poly:
        text = flattened(self.raw("modulus")).strip()
        is_coefficients = text.isdigit() and len(text) == m + 1
        if is_coefficients or not _NUMBER.fullmatch(text):
            modulus = self.read("modulus", APolynomial(GF(p), expanded=False))
        else:
            modulus = Poly(GF(p), to_digits(int(text, 0), p, 32))
            self.writers["modulus"] = lambda writer: writer(modulus)
        # The modulus is often a right answer too, so writing it is not repeating the question.
        self.values["modulus"] = None
        return modulus


def course_field(q: int, notation: Notation) -> Field | None:
    """The field of this size with the course's own modulus, if it names one."""
    text = notation.modulus_texts.get(q)
    return _named_field(q, text) if text else None


def check_moduli(notation: Notation) -> None:
    """Raises `ProblemError` unless each of the course's moduli gives a field with a table of powers."""
    for q in notation.modulus_texts:
        course_field(q, notation)


@lru_cache(maxsize=128)
def _named_field(q: int, modulus: str) -> Field:
    try:
        field = Given({"q": str(q), "modulus": modulus}, Notation()).field()
    except ValueError as error:
        raise ProblemError(f"The course's modulus for GF({q}) cannot be used. {error}") from None
    if field.m == 1:
        raise ProblemError(f"GF({q}) is a prime field, which needs no modulus.")
    if not field.root.is_primitive:
        raise ProblemError(
            f"The course's modulus for GF({q}) must be primitive, and {quoted(modulus)} is not."
            " A template can still name it."
        )
    return field


@cache
def _some_primitive_moduli(q: int) -> list[tuple[int, ...]]:
    p, m = prime_power(q)
    return [modulus.coefficients for modulus in islice(filter(is_primitive, monic_polynomials(GF(p), m)), 6)]
