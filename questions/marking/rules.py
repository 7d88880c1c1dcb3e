"""The rules against gaming. Each sees only a step, the rest of its part, and the steps that it rests on."""

from collections.abc import Iterable
from typing import Any

from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.marking.results import Verdict
from questions.marking.slips import is_one_slip
from questions.marking.work import Work
from questions.step import Step, gives_up


def earns_follow_through(work: Work, step: Step, needs: Iterable[Step], value: Any) -> bool:
    """Whether a value would be paid for, if it followed from the student's answers to these steps.

    >>> from questions.marking.example import verdicts
    >>> verdicts(positions="11, 13", codeword="111011000111111")
    ['partial', 'follow-through']
    """
    if rests_on_shortcut(work, needs):
        return False
    if gives_up(value) or value == ():
        return may_give_up(work, step)
    return not leaves_less_work(work, step, value)


def rests_on_shortcut(work: Work, needs: Iterable[Step]) -> bool:
    """A slip that removes work earns nothing after it, until a step is correct again.

    >>> from questions.marking.example import verdicts
    >>> verdicts(syndromes="0, 0", error_count="0", positions="none")
    ['incorrect', 'incorrect', 'incorrect']
    """
    for need in needs:
        if need.name not in work.shortcuts:
            work.shortcuts[need.name] = _is_shortcut(work, need)
        if work.shortcuts[need.name]:
            return True
    return False


def _is_shortcut(work: Work, step: Step) -> bool:
    if work.is_correct(step.name):
        return False
    if step.name not in work.values and not work.own.has_value(step.name):
        return False
    value = work.own.value(step.name)
    if step.name in work.unearned or leaves_less_work(work, step, value):
        return True
    if work.is_fresh_slip(step.name):
        return shows_no_work(work, step, value)
    return rests_on_shortcut(work, step.needs)


def leaves_less_work(work: Work, step: Step, value: Any) -> bool:
    """A wrong value that makes the rest easier, such as a locator of lower degree, is not followed.

    >>> from questions.marking.example import verdicts
    >>> verdicts(locator="1 + α^3 x", positions="3")
    ['incorrect', 'incorrect']
    """
    if step.effort is None or gives_up(value) or not work.sound.has_value(step.name):
        return False
    expected = work.sound.implied(step.name)
    if gives_up(expected):
        return False
    effort, due = step.effort(value), step.effort(expected)
    # A slip may end a table a few rows early, and leave most of the work done.
    is_mostly_done = step.name in work.finished and 2 * effort > due
    return effort < due and not is_mostly_done


def shows_no_work(work: Work, step: Step, value: Any) -> bool:
    """An answer that is empty, zero or copied from the question earns nothing, not even for lucky items.

    >>> from questions.marking.example import verdicts
    >>> verdicts(codeword="000000000000000", message="0000000")
    ['incorrect', 'incorrect']
    """
    if work.problem.types[step.name].is_empty(value):
        return True
    return repeats_question(work, step, value) or _is_copied_element(work, step, value)


def repeats_question(work: Work, step: Step, value: Any) -> bool:
    """A word, polynomial or matrix that the question prints is no answer to it.

    >>> from questions.marking.example import verdicts
    >>> verdicts(codeword="111011000110101", message="0110101")
    ['incorrect', 'incorrect']
    """
    outline = _outline(value)
    return outline is not None and outline in map(_outline, work.problem.kind.stated(step.name))


def _outline(value: Any) -> Poly | Matrix | None:
    """A value that is too particular to equal a given by chance. A word and its polynomial are the same."""
    if isinstance(value, Word):
        value = value.poly
    if isinstance(value, Matrix) or (isinstance(value, Poly) and value.degree > 1):
        return value
    return None


def _is_copied_element(work: Work, step: Step, value: Any) -> bool:
    """A given element may have been copied into a box that reads it as a polynomial."""
    if not isinstance(value, Poly) or value.degree < 1:
        return False
    given = work.problem.given
    elements = [name for name, stated in given.values.items() if isinstance(stated, Element)]
    return any(given.texts[name] == work.texts[step.name].strip() for name in elements)


def may_give_up(work: Work, step: Step) -> bool:
    """After a slip, giving up or finding nothing counts once, and only after real work.

    >>> from questions.marking.example import verdicts
    >>> verdicts(syndromes="α^9, α^3", error_count="undecodable", positions="undecodable")
    ['partial', 'follow-through', 'incorrect']
    """
    earlier = list(work.answers_around(step))
    has_given_up = any(gives_up(work.values[other.name]) for other in earlier)
    return not has_given_up and any(_is_real_work(work, other) for other in earlier)


def gives_up_without_working(work: Work, step: Step, value: Any) -> bool:
    """A right `undecodable` carries no weight without the working that leads to it, where that is asked.

    >>> from questions.marking.example import UNDECODABLE_WORD, marks
    >>> guess = marks(UNDECODABLE_WORD, codeword="undecodable")["codeword"]
    >>> guess.verdict.value, guess.weight
    ('correct', 0)
    >>> marks(UNDECODABLE_WORD, syndromes="α^8, α^6", codeword="undecodable")["codeword"].weight
    1
    """
    if not gives_up(value):
        return False
    asked = [work.problem.steps[name] for name in step.ancestors if name in work.marks]
    working = [other for other in asked if work.marks[other.name].weight and not has_no_solution(work, other)]
    return bool(working) and not any(_is_real_work(work, other) for other in working)


def _is_real_work(work: Work, step: Step) -> bool:
    if step.name not in work.values:
        return False
    if work.marks[step.name].credit or work.marks[step.name].verdict is Verdict.FOLLOW_THROUGH:
        return True
    return not shows_no_work(work, step, work.values[step.name]) and is_one_slip(work, step)


def finds_nothing_by_luck(work: Work, step: Step, value: Any) -> bool:
    """Finding nothing is valid working where the problem has no solution, but not if a slip led to it.

    >>> from questions.marking.example import UNDECODABLE_WORD, verdicts
    >>> verdicts(UNDECODABLE_WORD, syndromes="0, 0", positions="none")
    ['incorrect', 'incorrect']
    """
    return value == () and bool(work.slips_behind(step)) and has_no_solution(work, step)


def matches_by_reordering(work: Work, step: Step, value: Any) -> bool:
    """Values that follow from wrong positions are not correct for being the true ones in another order.

    >>> from questions.marking.example import MODULO_11, verdicts
    >>> verdicts(MODULO_11, syndromes="5, 8, 1, 0", positions="3, 8", values="3, 2")
    ['partial', 'follow-through', 'follow-through']
    """
    if work.reordered.isdisjoint(step.ancestors):
        return False
    answer_type = work.problem.types[step.name]
    if answer_type.same(value, work.problem.key.value(step.name)):
        return False
    return work.own.admits(step, answer_type, value)


def is_excused(work: Work, step: Step) -> bool:
    """After rightly giving up, a student may leave blank the steps that could only say so again.

    >>> from questions.marking.example import UNDECODABLE_WORD, marks
    >>> marks(UNDECODABLE_WORD, positions="undecodable")["codeword"].weight
    0
    """
    for other in work.answers_around(step):
        if gives_up(work.values[other.name]) and work.is_correct(other.name):
            return has_no_solution(work, step)
    return False


def has_no_solution(work: Work, step: Step) -> bool:
    """Whether the right answer to a step is to give up."""
    return work.sound.has_value(step.name) and gives_up(work.sound.implied(step.name))
