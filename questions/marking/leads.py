"""What a student's own earlier answers lead to, for a whole step or item by item."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from questions.answers import AnswerType, ListOf
from questions.errors import Unreadable
from questions.marking import rules
from questions.marking.work import Work
from questions.step import DEAD_ENDS, Hook, Step, gives_up, parameters


class Lead(NamedTuple):
    expected: Any
    # The answers that it comes from and that are not correct. With none, it is the step's own items.
    sources: list[str]
    is_followed: bool
    is_paid: bool
    is_by_route: bool = False


def leads(work: Work, step: Step, value: Any) -> Iterator[Lead]:
    """By the step's own method first, and then by any other route."""
    if slips := work.slips_behind(step):
        is_followed = work.own.admits(step, work.problem.types[step.name], value)
        if is_followed or work.own.has_value(step.name):
            expected = value if is_followed else work.own.implied(step.name)
            yield Lead(
                expected, slips, is_followed, rules.earns_follow_through(work, step, step.needs, value)
            )
    if gives_up(value):
        return
    for hook in step.hooked["route"]:
        try:
            lead = _by_route(work, step, hook, value)
        except DEAD_ENDS:
            continue
        if lead:
            yield lead


def _by_route(work: Work, step: Step, hook: Hook, value: Any) -> Lead | None:
    names = parameters(hook.function)
    needs, later = [], {}
    for name in names:
        other = work.own.steps.get(name)
        if other and step.name in other.ancestors:
            later[name] = _written(work, other)
        elif other and name != step.name:
            needs.append(other)
    sources = work.slips_among(needs)
    is_by_item = "answer" in names
    if not sources and not is_by_item:
        return None

    known = later | {"answer": value}
    arguments = [known[name] if name in known else work.own.value(name) for name in names]
    if any(map(gives_up, arguments)):
        return None
    expected = hook.function(work.problem.kind, *arguments)
    if expected is None:
        return None

    if is_by_item:
        if len(expected) == len(value):
            work.finished.add(step.name)
        expected = _with_right_items(work, step, value, expected)
        is_paid = not rules.rests_on_shortcut(work, needs) and not rules.shows_no_work(work, step, value)
    else:
        is_paid = rules.earns_follow_through(work, step, needs, value)
    sources += [name for name, written in later.items() if written is not None]
    return Lead(
        expected, sources, work.problem.types[step.name].same(value, expected), is_paid, is_by_route=True
    )


def _written(work: Work, step: Step) -> Any:
    if step.name not in work.texts:
        return None
    try:
        return work.read(step.name)
    except Unreadable:
        return None


def _with_right_items(work: Work, step: Step, value: Sequence[Any], carried: Sequence[Any]) -> list[Any]:
    """An item that is correct need not follow as well. Items that a slip cut off are still owed."""
    answer_type = work.problem.types[step.name]
    true = work.sound.implied(step.name)
    merged = _merged(answer_type, value, carried, iter(answer_type.right_items(value, true)))
    if rules.leaves_less_work(work, step, carried):
        merged += true[len(merged) :]
    return merged


def _merged(
    answer_type: AnswerType[Any], value: Sequence[Any], carried: Sequence[Any], are_right: Iterator[bool]
) -> list[Any]:
    merged = list(carried)
    for index, item in enumerate(value[: len(merged)]):
        if isinstance(answer_type, ListOf) and answer_type.is_table:
            merged[index] = _merged(answer_type.item, item, merged[index], are_right)
        elif next(are_right):
            merged[index] = item
    return merged
