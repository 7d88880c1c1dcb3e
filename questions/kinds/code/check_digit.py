import re
from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import Any

from engine.check_digits import EAN_8, EAN_13, ISBN_10, UPC_A
from questions.answers import ACount, YesOrNo
from questions.answers.numbers import ADigit
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Kind, Option
from questions.plain_data import flattened
from questions.step import step

_SCHEMES = {scheme.name.lower(): scheme for scheme in (ISBN_10, EAN_13, EAN_8, UPC_A)} | {
    "isbn-13": replace(EAN_13, name="ISBN-13")
}
_DIGITS = "0123456789X"


class CheckDigit(Kind):
    """Recover a missing digit of an ISBN or a bar code, or say whether its check detects a miscopying."""

    name = "code.check-digit"
    title = "Check digits"
    topic = "basics"
    givens = "scheme, number (with ? for a missing digit, or else as miscopied)"
    options = {
        "scheme": Option("isbn-10", "`isbn-10`, `isbn-13`, `ean-13`, `ean-8` or `upc-a`."),
        "task": Option(
            "missing",
            "`missing` for one lost digit, or `detect` for a copy that passes the check half the time.",
        ),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.scheme = scheme = _SCHEMES[given.choice("scheme", list(_SCHEMES))]
        self.number = re.sub(r"[-\s]", "", flattened(given.raw("number"))).upper()
        given.writers["number"] = lambda writer: writer.words(self.number)
        length, last = len(scheme.weights), "[0-9X?]" if scheme.modulus > 10 else "[0-9?]"
        if not re.fullmatch(f"[0-9?]{{{length - 1}}}{last}", self.number) or self.number.count("?") > 1:
            raise ValueError(
                f"number must be the {length} digits that {scheme.name} calls for, with ? for at most one"
                " of them."
            )
        self.digits = [None if digit == "?" else _DIGITS.index(digit) for digit in self.number]
        self.has_gap, self.gap = "?" in self.number, self.number.find("?")
        if 0 <= self.gap < length - 1 and scheme.missing_digit(self.gap, scheme.total(self.digits)) == 10:
            raise ValueError("No digit completes number: it would have to be 10, which only the last may be.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        name = options.choice("scheme", list(_SCHEMES))
        scheme = _SCHEMES[name]
        digits = [rng.randrange(10) for _ in scheme.weights[1:]]
        check = scheme.missing_digit(-1, scheme.total([*digits, None]))
        is_missing = options.choice("task", ("missing", "detect")) == "missing"
        slip = 0 if is_missing or rng.randrange(2) else rng.randrange(1, scheme.modulus)
        number = [_DIGITS[digit] for digit in (*digits, (check + slip) % scheme.modulus)]
        if is_missing:
            number[rng.randrange(len(number))] = "?"
        return {"scheme": name, "number": "".join(number)}

    def wording(self) -> Iterator[Block]:
        scheme = self.scheme
        ten = " A last digit of 10 is written X." * (scheme.modulus > 10)
        yield (
            f"In the {scheme.name} scheme, the digits are multiplied by ${self.tex(scheme.weights)}$ from"
            f" the left, and the sum must be a multiple of {scheme.modulus}.{ten}"
        )
        number = f"${self.tex.words(self.number)}$"
        yield (
            f"One digit of {number} cannot be read. Recover it."
            if self.has_gap
            else f"A number was copied, perhaps wrongly, as {number}. Check it."
        )

    def is_trivial(self) -> bool:
        return self.has_gap and self.scheme.total(self.digits) % self.scheme.modulus == 0

    @step(
        "Weighted sum",
        ACount(),
        "What is the weighted sum of the digits shown, before it is reduced?",
        hint="Multiply each digit by its weight, and add.",
    )
    def total(self) -> int:
        return self.scheme.total(self.digits)

    @total.mistake(
        "weights misplaced",
        "Line the weights up with the digits from the left. A missing digit keeps its weight.",
    )
    def _other_weights(self) -> int:
        return self.scheme.total(
            [*(digit for digit in self.digits if digit is not None), *[None] * self.has_gap]
        )

    @total.mistake("weights reversed", "The first weight goes with the digit on the left.")
    def _reversed(self) -> int:
        return self.scheme.total(self.digits[::-1])

    @total.working
    def _products(self, total: int) -> Iterator[Block]:
        weights = self.scheme.weights
        products = (
            "" if digit is None else str(weight * digit)
            for weight, digit in zip(weights, self.digits, strict=True)
        )
        yield Table(
            [], [["Digit", *self.number], ["Weight", *map(str, weights)], ["Product", *products]], ruled=[2]
        )
        yield f"The products add up to {total}."

    @total.opening
    def _start_total(self) -> str | None:
        pairs = zip(self.scheme.weights, self.digits, strict=True)
        terms = [rf"{weight} \cdot {digit}" for weight, digit in pairs if digit is not None]
        return rf"${' + '.join(terms[:3])} + \cdots$"

    @step(
        "Missing digit",
        ADigit(),
        "What is the missing digit?",
        weight=2,
        when=lambda self: self.has_gap,
        hint="The missing term must bring the sum to a multiple of the modulus.",
    )
    def digit(self, total: int) -> int:
        return self.scheme.missing_digit(self.gap, total)

    @digit.mistake("weight forgotten", "The missing digit is multiplied by its weight too.")
    def _unweighted(self, total: int) -> int:
        return -total % self.scheme.modulus

    @digit.mistake("remainder not cancelled", "The missing term must cancel the remainder, not equal it.")
    def _unsigned(self, total: int) -> int:
        return self.scheme.missing_digit(self.gap, -total)

    @digit.working
    def _congruence(self, total: int, digit: int) -> Iterator[Block]:
        weight, modulus = self.scheme.weights[self.gap], self.scheme.modulus
        inverse = pow(weight, -1, modulus)
        term = f"{weight}x" if weight > 1 else "x"
        yield (
            rf"The digit $x$ has weight {weight}, so ${term} \equiv -{total} \equiv {-total % modulus}"
            rf" \pmod{{{modulus}}}$."
        )
        if weight > 1:
            yield (
                f"Multiply by {inverse}, the inverse of {weight}:"
                rf" $x \equiv {inverse} \cdot {-total % modulus} \equiv {digit}$."
            )

    @digit.opening
    def _start_digit(self, total: int) -> str:
        return (
            rf"Solve ${total} + {self.scheme.weights[self.gap]} x \equiv 0 "
            rf"\pmod{{{self.scheme.modulus}}}$."
        )

    @digit.reason
    def _check_digit(self, answer: int, total: int) -> str:
        return (
            "With that digit, the sum leaves "
            f"{(total + answer * self.scheme.weights[self.gap]) % self.scheme.modulus} modulo "
            f"{self.scheme.modulus}, not 0."
        )

    @step(
        "Error detected",
        YesOrNo(),
        "Does the check detect an error?",
        when=lambda self: not self.has_gap,
        hint="A right number has a sum that is a multiple of the modulus.",
    )
    def error_detected(self, total: int) -> bool:
        return total % self.scheme.modulus != 0

    @error_detected.working
    def _remainder(self, total: int, error_detected: bool) -> Iterator[Block]:
        verdict = "so the copy is wrong" if error_detected else "so the check finds no error"
        yield rf"${total} \equiv {total % self.scheme.modulus} \pmod{{{self.scheme.modulus}}}$, {verdict}."

    @error_detected.opening
    def _start_error_detected(self, total: int) -> str:
        return f"Reduce {total} modulo {self.scheme.modulus}."
