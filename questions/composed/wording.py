"""Markdown with `{{ expression }}` placeholders."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from engine.matrix import Matrix
from questions.composed.answers.texts import as_words
from questions.composed.budget import OverBudget
from questions.composed.errors import Fault, Place
from questions.composed.expression import Expression
from questions.composed.formula_writing import written_formula, written_number
from questions.composed.formulas import Formula
from questions.composed.operators import bulk
from questions.composed.values import Factors, Position, Structure, in_order, is_absent, noun
from questions.display.blocks import Block, Figure, Table
from questions.writing import Writer

MAX_SHOWN_SYMBOLS = 5000
# The innermost braces, so that x^{{{ n }}} works.
_PLACEHOLDER = re.compile(r"\{\{(?!\{)((?:[^{}]|\{[^{}]*\})+)\}\}")
_DELIMITER = re.compile(r"\\[\\$]|(\$\$?|\\[][()])")
_BEFORE_ARGUMENT = re.compile(r"(?:[\^_}]|\\(?:[a-zA-Z]+|(?:frac|binom|sqrt) +)|[\^_] +)$")


@dataclass(frozen=True)
class Wording:
    place: Place
    text: str

    def __bool__(self) -> bool:
        return bool(self.text)

    @cached_property
    def _pieces(self) -> list[str]:
        return _PLACEHOLDER.split(self.text)

    @cached_property
    def placeholders(self) -> list[Expression]:
        return [Expression(self.place, source.strip()) for source in self._pieces[1::2]]

    def blocks(self, values: list["Shown"], writer: Writer) -> list[Block]:
        """The text, with a value for each placeholder. A figure or a table breaks the paragraph."""
        blocks: list[Block] = []
        text, is_in_formula = "", False
        texts = self._pieces[::2]
        for before, after, placeholder, shown in zip(
            texts, texts[1:], self.placeholders, values, strict=False
        ):
            text += before
            is_in_formula ^= sum(map(bool, _DELIMITER.findall(before))) % 2 == 1
            if drawn := _as_blocks(shown.value):
                blocks += [text.strip(), *drawn]
                text = ""
                continue
            with placeholder.blamed():
                filled = shown.within(writer, is_in_formula)
            # Braces stop a formula from breaking across lines, so only an argument or a base has them.
            is_operand = _BEFORE_ARGUMENT.search(before[-20:]) or after.lstrip().startswith(("^", "_", "'"))
            needs_braces = is_in_formula and writer.is_latex and (is_operand or not before)
            text += f"{{{filled}}}" if needs_braces else filled
        blocks.append((text + self._pieces[-1]).strip())
        return [block for block in blocks if block]


@dataclass(frozen=True)
class Shown:
    value: Any
    is_check_matrix: bool = False

    def within(self, writer: Writer, is_in_formula: bool) -> str:
        if isinstance(self.value, str) and not is_in_formula:
            return self.value
        try:
            if bulk(self.value) > MAX_SHOWN_SYMBOLS:
                raise OverBudget("This is too long to print. Offer it under files.")
            text = written(self.value, writer, self.is_check_matrix)
        except ValueError as error:
            raise Fault(str(error)) from None
        return f"${text}$" if writer.is_latex and not is_in_formula else text


class Blocks(tuple[Block, ...]):
    """Paragraphs, figures and tables that are ready to be shown."""


def _as_blocks(value: Any) -> list[Block]:
    if isinstance(value, Blocks):
        return list(value)
    items = value if isinstance(value, tuple) else (value,)
    return list(items) if any(isinstance(item, Table | Figure) for item in items) else []


def written(value: Any, writer: Writer, is_check_matrix: bool = False) -> str:
    """Any value, as text or LaTeX.

    >>> from questions.notation import Notation
    >>> written((Fraction(1, 20), frozenset({Fraction(1, 3)})), Writer(Notation()))
    '0.05, {1/3}'
    """
    match value:
        case Position():
            return str(value + writer.notation.first_position)
        case Fraction() | float():
            return _number(value, writer)
        case str():
            return value if value.isdigit() else as_words(value, writer)
        case Matrix():
            return writer.check_matrix(value) if is_check_matrix else writer.code_matrix(value)
        case Formula():
            return written_formula(value, writer)
        case Factors():
            return "".join(f"({writer(factor)})" for factor in value)
        case frozenset():
            return writer.braced(writer.joined(_items(in_order(value), writer)) if value else "")
        case tuple():
            return writer.joined(_items(value, writer))
        case Structure():
            return value.shown(writer)
    if is_absent(value):
        return writer.words(value.value)
    if not isinstance(value, int) and not type(value).__module__.startswith("engine."):
        raise ValueError(f"A placeholder cannot show {noun(type(value))}.")
    return writer(value)


def _items(values: tuple[Any, ...], writer: Writer) -> Iterator[str]:
    for value in values:
        text = written(value, writer)
        yield f"({text})" if type(value) is tuple else text


def _number(number: Fraction | float, writer: Writer) -> str:
    if isinstance(number, float):
        digits, _, exponent = f"{number:.6g}".partition("e")
        return rf"{digits} \times 10^{{{int(exponent)}}}" if exponent and writer.is_latex else f"{number:.6g}"
    return written_number(number, writer.is_latex)
