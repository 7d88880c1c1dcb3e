"""What the wrong lines of an upload have in common."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from engine.word import Word
from questions.answers import UNDECODABLE
from questions.composed.answers.lists import BadLine, Lines
from questions.composed.context import Context
from questions.composed.parts import AnsweredPart


def of_lines(
    part: AnsweredPart,
    context: Context,
    lines: Lines,
    value: Sequence[Any],
    key: Sequence[Any],
    marks: list[bool],
) -> str | None:
    wrong = [index for index, is_right in enumerate(marks[: len(key)]) if not is_right]
    sentences = []
    if len(value) != len(key):
        sentences.append(f"The file has {len(value):,} lines, where {len(key):,} are needed.")
    if wrong:
        sentences.append(_misplacement(lines, value, key, wrong) or _failing_cases(part, context, key, wrong))
        first = value[wrong[0]]
        cause = f", which cannot be read: {first.cause}" if isinstance(first, BadLine) else "."
        sentences.append(f"The first wrong line is line {wrong[0] + 1:,}{cause}")
    return " ".join(filter(None, sentences))


def _misplacement(lines: Lines, value: Sequence[Any], key: Sequence[Any], wrong: list[int]) -> str:
    def explains(rearranged: Sequence[Any], shift: int = 0) -> bool:
        places = [index for index in range(wrong[0], len(value)) if 0 <= index + shift < len(rearranged)]
        mended = sum(lines.is_right(value[index], rearranged[index + shift]) for index in places)
        return len(wrong) > 1 and mended > 1 and mended >= 0.9 * len(places)

    backwards = [each.reversed() if isinstance(each, Word) else each for each in key]
    if explains(backwards):
        return "Your words are right but reversed: check which end of a word comes first."
    if explains(key[::-1]):
        return "Your lines are right but in reverse order."
    for shift, cause in ((1, "one is missing"), (-1, "there is one too many, such as a heading")):
        if explains(key, shift):
            return f"Your lines are right but shifted by a line, from line {wrong[0] + 1:,} on: {cause}."
    return ""


def _failing_cases(part: AnsweredPart, context: Context, key: Sequence[Any], wrong: list[int]) -> str:
    cases = defaultdict(set)
    for index, name in _cases(part, context, key):
        cases[name].add(index)
    failed = set(wrong)
    failing = [name for name, members in cases.items() if members <= failed and len(members) < len(key)]
    # A case that lies within another that fails says nothing more.
    widest = [name for name in failing if not any(cases[name] < cases[other] for other in failing)]
    widest.sort(key=lambda name: -len(cases[name]))
    return (
        f"Your program fails on {' and on '.join(f'every {name}' for name in widest[:3])}." if widest else ""
    )


def _cases(part: AnsweredPart, context: Context, key: Sequence[Any]) -> Iterator[tuple[int, str]]:
    """Each line's kinds of input: those that the author names, or else those of a decoder."""
    if part.cases:
        for index, names in enumerate(part.cases.value(context.evaluator(), context.let)):
            yield from ((index, name) for name in ([names] if isinstance(names, str) else names) if name)
        return
    for name in part.answer.names:
        inputs = context.let.get(name)
        if isinstance(inputs, tuple) and len(inputs) == len(key) and all(isinstance(w, Word) for w in inputs):
            yield from _decoding_cases(inputs, key, context.notation.reverses_words)


def _decoding_cases(
    inputs: Sequence[Word], key: Sequence[Any], is_reversed: bool
) -> Iterator[tuple[int, str]]:
    for index, (received, decoded) in enumerate(zip(inputs, key, strict=True)):
        if decoded is UNDECODABLE:
            yield index, "word with too many errors to correct"
        elif isinstance(decoded, Word) and len(decoded) == len(received) and decoded.field is received.field:
            error = (received - decoded).reversed() if is_reversed else received - decoded
            count = error.weight
            yield index, f"word with {count or 'no'} error{'s' * (count != 1)}"
            if count:
                yield index, "word with any error"
            for place, end in ((0, "first"), (-1, "last")):
                if error.symbols[place]:
                    yield index, f"word with an error in the {end} place"
