"""The one marker. It walks the steps on two paths at once: the sound one, and the student's own."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from questions.errors import Unreadable
from questions.marking import rules
from questions.marking.mistakes import named_mistake
from questions.marking.results import Result, StepMark, Verdict
from questions.marking.work import Work
from questions.problem import Problem
from questions.reading import is_blank
from questions.step import DEAD_ENDS, Step, TooMuchWork, Unworkable

_SHORTCUT = (
    "It agrees with your earlier work, but that slip removed the work of this step, so it earns no credit."
)
_DEAD_END = "Your earlier answers lead to no value for this step, which is a sign of a slip before it."


class Judgement(NamedTuple):
    verdict: Verdict
    credit: float = 0
    feedback: str = ""


class Marker:
    """Marks the steps that have weights. Any other step counts as left blank, and is not scored."""

    def __init__(
        self,
        problem: Problem,
        answers: Mapping[str, str],
        weights: Mapping[str, float],
        follow_through: float = 1,
    ) -> None:
        self.problem = problem
        self.follow_through = follow_through
        self.work = Work(problem, answers)
        self.marks = self.work.marks
        with problem.kind.budget():
            for name, step in problem.steps.items():
                if name in weights:
                    self.marks[name] = self._mark(step, answers.get(name, ""), weights[name])

    @property
    def result(self) -> Result:
        written = frozenset(name for name in self.marks if self.problem.steps[name].is_written)
        return Result(self.marks, written)

    def _mark(self, step: Step, text: str, weight: float) -> StepMark:
        if is_blank(text):
            if rules.is_excused(self.work, step):
                return StepMark(Verdict.BLANK, 0, 0, feedback="Not needed, after your earlier answer.")
            return StepMark(Verdict.BLANK, 0, weight)
        try:
            value = self.problem.read(step.name, text)
            if step.is_written:
                return StepMark(Verdict.PENDING, 0, weight)
            verdict, credit, feedback = self._judge(step, value)
        except (Unreadable, TooMuchWork) as error:
            return StepMark(Verdict.INVALID, 0, weight, feedback=str(error))
        mark = StepMark(verdict, credit, weight, self.problem.text(step.name, value), feedback)
        if mark.is_slip and (mistake := named_mistake(self.work, step, value)):
            mark = mark._replace(feedback=f"{feedback} {mistake.lesson}".strip(), mistake=mistake.name)
        self._carry(step, value, verdict)
        return mark

    def _carry(self, step: Step, value: Any, verdict: Verdict) -> None:
        work = self.work
        work.values[step.name] = value
        work.own.hold(step.name, value)
        # Working shown on the way to giving up is valid, but is nothing to build on.
        if verdict is Verdict.CORRECT and not rules.has_no_solution(work, step):
            work.sound.hold(step.name, value)

    def _judge(self, step: Step, value: Any) -> Judgement:
        if self._is_correct(step, value):
            return Judgement(Verdict.CORRECT, 1)
        slips = self.work.slips_behind(step)
        follows = bool(slips) and self.work.own.admits(step, self.problem.types[step.name], value)
        is_paid = bool(slips) and self._would_be_paid(step, value)
        if follows and is_paid:
            return Judgement(Verdict.FOLLOW_THROUGH, self.follow_through, self._follows_from(slips))
        if follows:
            self.work.unearned.add(step.name)
        feedback = _SHORTCUT if follows else self._obstacle(step)
        if credit := self._partial_credit(step, value, is_paid):
            return Judgement(Verdict.PARTIAL, credit, "Part of this is right.")
        return Judgement(Verdict.INCORRECT, 0, feedback)

    def _is_correct(self, step: Step, value: Any) -> bool:
        work, answer_type = self.work, self.problem.types[step.name]
        if rules.finds_nothing_by_luck(work, step, value) or not work.sound.admits(step, answer_type, value):
            return False
        # A correct answer may settle a choice on the student's own path too.
        if work.own.has_open_choice(step):
            work.own.admits(step, answer_type, value)
        return True

    def _would_be_paid(self, step: Step, value: Any) -> bool:
        try:
            self.work.own.implied(step.name)
            return rules.earns_follow_through(self.work, step, value)
        except DEAD_ENDS:
            return False

    def _partial_credit(self, step: Step, value: Any, is_paid: bool) -> float:
        work, answer_type = self.work, self.problem.types[step.name]
        if rules.shows_no_work(work, step, value) or not work.sound.has_value(step.name):
            return 0
        credit = answer_type.overlap(value, work.sound.implied(step.name))
        if not is_paid:
            return credit
        return max(credit, self.follow_through * answer_type.overlap(value, work.own.implied(step.name)))

    def _follows_from(self, slips: list[str]) -> str:
        labels = [self.problem.steps[slip].label.lower() for slip in slips]
        return f"This follows correctly from your {' and '.join(labels)}."

    def _obstacle(self, step: Step) -> str:
        """Why the answer could not be checked, if it could not."""
        for path in (self.work.sound, self.work.own):
            error = path.obstacles.get(step.name)
            if isinstance(error, TooMuchWork):
                raise error
            if isinstance(error, Unworkable):
                return str(error)
            if error and not path.has_value(step.name):
                return _DEAD_END
        return ""
