"""The reason why an answer is wrong, from the student's own value."""

import re
from collections.abc import Iterator
from typing import Any

from engine.poly import Poly
from engine.word import Word
from questions.answers import AnswerType, APolynomial
from questions.feedback import comparisons
from questions.feedback.items import wrong_items
from questions.marking.marker import Marker
from questions.marking.results import Result, StepMark, Verdict
from questions.marking.work import Work
from questions.step import Step, gives_up

_LONGEST = 400
# A shorter key, such as a count, is in many a sentence by chance.
_SHORTEST_SECRET = 3
# A key that is long enough to guard has a digit, a sum or a list in it.
_VALUE = re.compile("[0-9+,]")
_EXPONENT = re.compile(r"\^([0-9]+)")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def explained(marker: Marker) -> Result:
    """The marker's result, with a reason in the feedback of each wrong step that has one."""
    result, work = marker.result, marker.work
    slips = [name for name, mark in result.steps.items() if mark.is_slip]
    if not slips:
        return result
    marks = dict(result.steps)
    with work.problem.kind.budget():
        for name in slips:
            marks[name] = marks[name]._replace(
                feedback=_feedback(work, work.problem.steps[name], marks[name])
            )
    return Result(marks, result.written)


def _feedback(work: Work, step: Step, mark: StepMark) -> str:
    items = _items(work, step, mark)
    reason = ""
    if work.is_fresh_slip(step.name):
        is_explained = bool(items or mark.mistake)
        reasons = _reasons(work, step, is_explained)
        reason = next((each for each in reasons if each and _is_fit_to_show(work, step, each)), "")
    sentences = " ".join(filter(None, [items, reason]))
    sentences = _EXPONENT.sub(lambda match: match[1].translate(_RAISED), sentences)
    return f"{sentences} {mark.feedback}".strip()


def _items(work: Work, step: Step, mark: StepMark) -> str:
    if mark.items and 0 < mark.items.count(Verdict.INCORRECT) < len(mark.items):
        answer_type = work.problem.types[step.name]
        rows = answer_type.item_texts(work.values[step.name], work.problem.kind.writer)
        return wrong_items(rows, mark.items, answer_type.grid(work.problem.notation))
    if mark.items and set(mark.items) == {Verdict.CORRECT} and not mark.mistake:
        return "No item here is wrong, but the answer is not complete."
    return ""


def _reasons(work: Work, step: Step, is_explained: bool) -> Iterator[str | None]:
    """The step's own checks, on the student's earlier answers. Failing those, a plain comparison."""
    value = work.values[step.name]
    if gives_up(value):
        return
    for hook in step.hooked["reason"]:
        yield work.own.review(hook, value)
    path = work.own if work.own.has_value(step.name) else work.sound
    if not is_explained and not step.only_accepts and path.has_value(step.name):
        comparison = _comparison(work, step, value, path.implied(step.name))
        if comparison and path is work.own and work.slips_behind(step):
            comparison = f"Going by your earlier answers, {comparison[0].lower()}{comparison[1:]}"
        yield comparison


def _comparison(work: Work, step: Step, value: Any, expected: Any) -> str | None:
    answer_type, writer = _innermost(work.problem.types[step.name]), work.problem.kind.writer
    if isinstance(value, Poly) and isinstance(expected, Poly) and isinstance(answer_type, APolynomial):
        return comparisons.of_polynomial(answer_type, value, expected, writer)
    # Where another word may lead a coset, or the like, it says nothing to differ from this one.
    if step.hooked["alternatives"]:
        return None
    if isinstance(value, Word) and isinstance(expected, Word):
        return comparisons.of_word(value, expected, writer)
    return comparisons.of_number(answer_type, value, expected, writer)


def _innermost(answer_type: AnswerType[Any]) -> AnswerType[Any]:
    while inner := getattr(answer_type, "inner", None):
        answer_type = inner
    return answer_type


def _is_fit_to_show(work: Work, step: Step, reason: str) -> bool:
    """A check on a chosen value could print a key: the received word, as a codeword, gives its syndrome."""
    if len(reason) > _LONGEST and not getattr(work.problem.types[step.name], "is_upload", False):
        return False
    if not _VALUE.search(reason):
        return True
    for name, mark in work.marks.items():
        if mark.verdict is Verdict.CORRECT or not (name == step.name or name in step.ancestors):
            continue
        path = work.sound if work.sound.has_value(name) else work.problem.key
        if not isinstance(path.implied(name), bool | str) and _states(
            reason, work.problem.text(name, path.implied(name))
        ):
            return False
    return True


def _states(sentence: str, key: str) -> bool:
    """
    >>> _states("It leaves x + 1, not 0.", "x + 1"), _states("It leaves x^2 + x + 1.", "x + 1")
    (True, False)
    """
    if len(key) < _SHORTEST_SECRET or key not in sentence:
        return False
    return bool(re.search(rf"(?<![\w^])(?<!\+ ){re.escape(key)}(?![\w^]| \+)", sentence))
