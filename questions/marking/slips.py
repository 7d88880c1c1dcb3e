"""Telling an honest slip from the solution of another problem, as a person marking would."""

from collections.abc import Sized

from engine.word import Word
from questions.marking.results import Verdict
from questions.marking.work import Work
from questions.step import Step, gives_up

# A long table may have a wrong item in every so many, and still be plainly this problem's.
_ITEMS_TO_A_SLIP = 6


def is_one_slip(work: Work, step: Step) -> bool:
    """A wrong answer is near the true value, or is a named mistake, or comes from a misread given.

    Items that follow from a wrong one are not counted against a list.

    >>> from questions.marking.example import verdicts
    >>> verdicts(syndromes="α^9, α^11", locator="1 + α^9 z + α^14 z^2")
    ['partial', 'follow-through']
    """
    mark, value = work.marks[step.name], work.values[step.name]
    if mark.mistake or gives_up(value):
        return True
    if mark.items and Verdict.INCORRECT in mark.items:
        wrong = mark.items.count(Verdict.INCORRECT)
        if wrong < len(mark.items) and wrong <= max(1, len(mark.items) // _ITEMS_TO_A_SLIP):
            return True
    answer_type = work.problem.types[step.name]
    for path in (work.sound, work.own):
        if not path.has_value(step.name) or gives_up(path.implied(step.name)):
            continue
        if answer_type.is_near(value, path.implied(step.name)):
            return True
    return any(work.own.review(hook, value) for hook in step.hooked["misread"])


def may_be_anothers(work: Work, step: Step) -> bool:
    """Some wrong answer near this step is no slip, and nothing else agrees with the student's own word.

    Here are the syndromes of another word, and what follows from them. Correcting this word with that
    error shows that the work is the student's own.

    >>> from questions.marking.example import verdicts
    >>> verdicts(syndromes="α^5, α^14", positions="7, 14")
    ['incorrect', 'held']
    >>> verdicts(syndromes="α^5, α^14", positions="7, 14", codeword="111011010110100")
    ['incorrect', 'follow-through', 'follow-through']
    """
    related = _related(work, step)
    if any(agrees_with_own_word(work, other) for other in reversed(related)):
        return False
    for other in reversed(related):
        if not other.own_work or not work.is_fresh_slip(other.name) or gives_up(work.values[other.name]):
            continue
        if not is_one_slip(work, other):
            return True
        # To miss a whole word by only a slip, after an earlier one, is agreement too.
        if other.anchor and isinstance(work.values[other.name], Word) and work.slips_behind(other):
            return False
    return False


def agrees_with_own_word(work: Work, step: Step) -> bool:
    """Whether an answer is right, or follows, in a way that could not come from another variant."""
    value = work.values[step.name]
    if work.marks[step.name].is_slip or gives_up(value) or work.problem.types[step.name].is_empty(value):
        return False
    if step.name in work.rerouted:
        return False
    if step.anchor:
        return True
    if not work.is_correct(step.name):
        return _reaches_anchor(work, step)
    # A count, or a lone item, is right by chance too often.
    is_particular = isinstance(value, Sized) and len(value) > 1
    return is_particular and any(work.own.steps[name].anchor for name in step.ancestors)


def _reaches_anchor(work: Work, step: Step) -> bool:
    """Through a step that is left blank, the student has used the word themselves."""
    blank = [need for need in step.needs if need.name not in work.values]
    return any(need.anchor or _reaches_anchor(work, need) for need in blank)


def _related(work: Work, step: Step) -> list[Step]:
    """The answered steps of the same part, or on the same line of work, in order."""
    line = step.ancestors | {step.name}
    related = []
    for name in work.values:
        other = work.problem.steps[name]
        is_in_part = step.part and other.part == step.part
        if is_in_part or name in line or not line.isdisjoint(other.ancestors):
            related.append(other)
    return related
