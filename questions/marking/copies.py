"""Recognising a sheet, or part of one, as the solution of another variant."""

from collections.abc import Mapping
from typing import TypeVar

from questions.errors import Unreadable
from questions.marking.slips import agrees_with_own_word, is_one_slip
from questions.marking.work import Work

Owner = TypeVar("Owner")


def is_suspect(work: Work) -> bool:
    """Among many classmates, one small or familiar slip will often match somebody's solution by chance."""
    slips = _slips(work)
    for name in work.values:
        if not work.is_correct(name) and agrees_with_own_word(work, work.problem.steps[name]):
            return False
    return _is_telling(work, slips)


def copied_from(work: Work, keys: Mapping[Owner, Mapping[str, str]]) -> Owner | None:
    """The first of these solutions that the sheet's wrong answers come from. None if it may be honest."""
    if not is_suspect(work):
        return None
    spellings = {name: {work.marks[name].read_as, _normal_text(work, name)} for name in _slips(work)}
    for owner, key in keys.items():
        # There may be thousands of keys, so one is read only if a wrong answer is in it letter for letter.
        if any(key.get(name) in texts for name, texts in spellings.items()) and _is_copy(work, key):
            return owner
    return None


def _is_copy(work: Work, key: Mapping[str, str]) -> bool:
    """Boxes may be left empty, and one may be spoiled."""
    shared = [name for name in work.values if _matches(work, name, key)]
    others = [name for name in work.values if name not in shared]
    slips = _slips(work)
    if len(others) > 1 or any(name not in slips for name in others):
        return False
    wrong = [name for name in shared if not work.is_correct(name)]
    is_whole = len(shared) == len(key)
    return (is_whole or len(wrong) > 1) and _is_telling(work, [name for name in slips if name in shared])


def _is_telling(work: Work, slips: list[str]) -> bool:
    steps = [work.problem.steps[name] for name in slips]
    if any(not is_one_slip(work, step) for step in steps):
        return True
    # A misread word is wrong at every step that uses it. Elsewhere, two slips seldom match by chance.
    return sum(not step.own_work for step in steps) > 1


def _slips(work: Work) -> list[str]:
    return [name for name in work.values if work.is_fresh_slip(name)]


def _matches(work: Work, name: str, key: Mapping[str, str]) -> bool:
    if name not in key:
        return False
    answer_type = work.problem.types[name]
    try:
        theirs = work.problem.read(name, key[name])
    except Unreadable:
        return False
    return bool(answer_type.normal(theirs) == answer_type.normal(work.values[name]))


def _normal_text(work: Work, name: str) -> str:
    return work.problem.normal_text(name, work.values[name])
