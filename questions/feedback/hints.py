"""Help short of the solution: the first line of a step's method, on the student's own numbers."""

from questions.marking.work import Work
from questions.step import Hook, Step, parameters


def first_line(work: Work, step: Step) -> str:
    """Markdown, or nothing where the step has none. It says nothing of whether earlier answers are right."""
    for hook in step.hooked["opening"]:
        if missing := _unanswered(work, hook):
            return f"This starts from your answer to “{missing[0].label}”, so do that step first."
        with work.problem.kind.budget():
            if line := work.own.review(hook, None):
                return str(line)
    return ""


def _unanswered(work: Work, hook: Hook) -> list[Step]:
    """The asked steps whose true values the line would otherwise give away."""
    waiting = [name for name in parameters(hook.function) if name in work.own.steps]
    missing = []
    while waiting:
        name = waiting.pop(0)
        if name in work.values:
            continue
        if name in work.marks:
            missing.append(work.problem.steps[name])
        else:
            waiting += [need.name for need in work.own.steps[name].needs]
    return missing
