"""The reason why an answer is wrong, from the student's own value."""

from dataclasses import replace

from questions.feedback.items import wrong_items
from questions.marking.marker import Marker
from questions.marking.results import Result, StepMark, Verdict
from questions.marking.work import Work
from questions.step import Step
from questions.writing import Writer


def explained(marker: Marker) -> Result:
    """The marker's result, with a reason in the feedback of each wrong step that has one."""
    result, work = marker.result, marker.work
    marks = dict(result.steps)
    with work.problem.kind.budget():
        for name, mark in result.steps.items():
            if mark.is_slip:
                step = work.problem.steps[name]
                sentences = [_items(work, step, mark), _failed_check(work, step), mark.feedback]
                marks[name] = mark._replace(feedback=" ".join(filter(None, sentences)))
    return replace(result, steps=marks)


def _items(work: Work, step: Step, mark: StepMark) -> str:
    if mark.items and Verdict.INCORRECT in mark.items:
        writer = Writer(work.problem.notation)
        rows = work.problem.types[step.name].item_texts(work.values[step.name], writer)
        return wrong_items(rows, mark.items)
    if mark.verdict is Verdict.PARTIAL and mark.items:
        return "No item here is wrong, but the answer is not complete."
    return ""


def _failed_check(work: Work, step: Step) -> str:
    for hook in step.hooked["reason"]:
        if reason := work.sound.test(hook.function, work.values[step.name]):
            return str(reason)
    return ""
