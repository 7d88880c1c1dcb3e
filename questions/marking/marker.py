"""The one marker. It walks the steps on two paths at once: the sound one, and the student's own."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

from questions.errors import Unreadable
from questions.marking import rules
from questions.marking.leads import Lead, leads
from questions.marking.mistakes import named_mistake
from questions.marking.results import Result, StepMark, Verdict
from questions.marking.slips import may_be_anothers
from questions.marking.work import Work
from questions.problem import Problem
from questions.reading import is_blank
from questions.step import Step, TooMuchWork, Unworkable, gives_up

_SHORTCUT = (
    "It agrees with your earlier work, but that slip removed the work of this step, so it earns no credit."
)
_GIVES_UP = (
    "It agrees with your earlier work, but after a slip, giving up counts only once, and with working."
)
_DEAD_END = "Your earlier answers lead to no value for this step, which is a sign of a slip before it."
_NO_WORKING = "This is right, but it counts only with the working that leads to it."
_HELD = "This follows from your earlier answers. Staff will check it before that credit is given."
_PARTLY_HELD = "Some items follow from your earlier work. Staff will check them before that credit is given."


class Marker:
    """Marks the steps that have weights. Any other step counts as left blank, and is not scored.

    Follow-through that may rest on another problem's solution is held for staff. With `hold` all of it is,
    and once staff have `trusted` the sheet none is.
    """

    def __init__(
        self,
        problem: Problem,
        answers: Mapping[str, str],
        weights: Mapping[str, float],
        follow_through: float = 1,
        hold: bool = False,
        trusted: bool = False,
    ) -> None:
        self.problem = problem
        self.follow_through = follow_through
        texts = {name: text for name, text in answers.items() if name in weights and not is_blank(text)}
        self.work = Work(problem, texts)
        with problem.kind.budget():
            for name, step in problem.steps.items():
                if name in weights:
                    self.work.marks[name] = self._mark(step, weights[name])
            self.marks = dict(self.work.marks)
            if hold or not trusted:
                self._hold(everything=hold)
        for name, note in self.work.notes.items():
            if note:
                mark = self.marks[name]
                self.marks[name] = mark._replace(feedback=f"{mark.feedback} {note}".strip())

    @property
    def result(self) -> Result:
        written = frozenset(name for name in self.marks if self.problem.steps[name].is_written)
        return Result(self.marks, written)

    def _mark(self, step: Step, weight: float) -> StepMark:
        work = self.work
        if step.name not in work.texts:
            if rules.is_excused(work, step):
                return StepMark(Verdict.BLANK, 0, 0, feedback="Not needed, after your earlier answer.")
            return StepMark(Verdict.BLANK, 0, weight)
        try:
            value = work.read(step.name)
            if step.is_written:
                return StepMark(Verdict.PENDING, 0, weight)
            if self._is_on_the_key(step, value):
                return self._agreed(step, value, weight)
            mark = self._judge(step, value, weight)
        except (Unreadable, TooMuchWork) as error:
            return StepMark(Verdict.INVALID, 0, weight, feedback=str(error))
        if mark.is_slip and (mistake := named_mistake(work, step, value)):
            mark = mark._replace(feedback=f"{mark.feedback} {mistake.lesson}".strip(), mistake=mistake.name)
        self._carry(step, value, mark.verdict)
        return mark

    def _is_on_the_key(self, step: Step, value: Any) -> bool:
        """The usual case, which needs no rule: the key's own value, after nothing but the key's values."""
        work = self.work
        if step.only_accepts or gives_up(value):
            return False
        if work.own.strays_before(step.name) or work.sound.strays_before(step.name):
            return False
        return bool(value == self.problem.key.implied(step.name))

    def _agreed(self, step: Step, value: Any, weight: float) -> StepMark:
        work, answer_type = self.work, self.problem.types[step.name]
        work.values[step.name] = value
        work.sound.agree(step, answer_type, value)
        work.own.agree(step, answer_type, value)
        read_as, items = self.problem.text(step.name, value), self._items(step, value, Verdict.CORRECT)
        return StepMark(Verdict.CORRECT, 1, weight, read_as, items=items)

    def _carry(self, step: Step, value: Any, verdict: Verdict) -> None:
        work = self.work
        work.values[step.name] = value
        work.own.hold(step.name, value)
        if verdict is not Verdict.CORRECT:
            for hook in step.hooked["binds"]:
                if (bound := work.sound.test(hook.function, value)) is not None:
                    work.sound.hold(step.name, bound)
                    work.reordered.add(step.name)
        # Working shown on the way to giving up is valid, but is nothing to build on.
        elif not rules.has_no_solution(work, step):
            work.sound.hold(step.name, value)

    def _judge(self, step: Step, value: Any, weight: float) -> StepMark:
        read_as = self.problem.text(step.name, value)
        if self._is_correct(step, value):
            feedback = ""
            if rules.gives_up_without_working(self.work, step, value):
                weight, feedback = 0, _NO_WORKING
            items = self._items(step, value, Verdict.CORRECT)
            return StepMark(Verdict.CORRECT, 1, weight, read_as, feedback, items=items)

        found = []
        for lead in leads(self.work, step, value):
            if lead.is_followed and lead.is_paid:
                if lead.is_by_route:
                    self.work.rerouted.add(step.name)
                verdict, feedback = Verdict.FOLLOW_THROUGH, self._follows_from(lead)
                items = self._items(step, value, verdict)
                return StepMark(verdict, self.follow_through, weight, read_as, feedback, items=items)
            found.append(lead)

        if any(lead.is_followed for lead in found):
            self.work.unearned.add(step.name)
            feedback = _GIVES_UP if gives_up(value) else _SHORTCUT
        else:
            feedback = self._obstacle(step)
        paid = [lead.expected for lead in found if lead.is_paid]
        credit = self._partial_credit(step, value, paid)
        items = self._items(step, value, Verdict.INCORRECT, paid)
        # Where other answers are valid, it means nothing that items which earn nothing are like the key's.
        if items and not credit and step.hooked["accepts"]:
            items = (Verdict.INCORRECT,) * len(items)
        if credit:
            return StepMark(Verdict.PARTIAL, credit, weight, read_as, items=items)
        return StepMark(Verdict.INCORRECT, 0, weight, read_as, feedback, items=items)

    def _is_correct(self, step: Step, value: Any) -> bool:
        work, answer_type = self.work, self.problem.types[step.name]
        if rules.finds_nothing_by_luck(work, step, value) or not work.sound.admits(step, answer_type, value):
            return False
        if rules.matches_by_reordering(work, step, value):
            return False
        # A correct answer may settle a choice on the student's own path too.
        if work.own.has_open_choice(step):
            work.own.admits(step, answer_type, value)
        return True

    def _partial_credit(self, step: Step, value: Any, followed: Sequence[Any]) -> float:
        """The share that is right, and at the rate for follow-through the further share that follows."""
        work, answer_type = self.work, self.problem.types[step.name]
        if rules.shows_no_work(work, step, value):
            return 0
        right = 0.0
        if work.sound.has_value(step.name):
            right = answer_type.overlap(value, work.sound.implied(step.name))
        work.unaided[step.name] = right
        best = max([right, *(answer_type.overlap(value, expected) for expected in followed)])
        return right + self.follow_through * (best - right)

    def _items(
        self, step: Step, value: Any, otherwise: Verdict, followed: Sequence[Any] = ()
    ) -> tuple[Verdict, ...] | None:
        """Each item is correct, or else agrees with a value that is followed, or else is `otherwise`."""
        work, answer_type = self.work, self.problem.types[step.name]
        items = answer_type.items(value)
        if not items:
            return None
        verdicts = [otherwise] * len(items)
        if otherwise is Verdict.CORRECT:
            return tuple(verdicts)
        standards = [(Verdict.FOLLOW_THROUGH, expected) for expected in followed]
        if work.sound.has_value(step.name):
            standards.append((Verdict.CORRECT, work.sound.implied(step.name)))
        for verdict, expected in standards:
            for index, is_right in enumerate(answer_type.right_items(value, expected)):
                if is_right:
                    verdicts[index] = verdict
        return tuple(answer_type.as_typed(value, verdicts, self.problem.notation))

    def _hold(self, everything: bool) -> None:
        # Only a wrong answer can be followed.
        if all(map(self.work.is_correct, self.work.values)):
            return
        doubts: dict[str, bool] = {}
        for name, mark in self.work.marks.items():
            step = self.problem.steps[name]
            if not mark.shows(Verdict.FOLLOW_THROUGH):
                continue
            part = step.part or name
            if part not in doubts:
                doubts[part] = everything or may_be_anothers(self.work, step)
            if doubts[part]:
                self.marks[name] = _held(mark, self.work.unaided.get(name, 0))

    def _follows_from(self, lead: Lead) -> str:
        labels = [_mid_sentence(self.problem.steps[name].label) for name in lead.sources]
        return f"This follows correctly from your {' and '.join(labels) or 'earlier items'}."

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


@lru_cache(maxsize=1024)
def _mid_sentence(label: str) -> str:
    """
    >>> _mid_sentence("Matrix G"), _mid_sentence("H")
    ('matrix G', 'H')
    """
    first, space, rest = label.partition(" ")
    return first.lower() + space + rest if first[1:].islower() else label


def _held(mark: StepMark, unaided: float) -> StepMark:
    """The mark with only the credit that it has without follow-through."""
    if mark.is_slip and mark.credit == unaided:
        return mark
    items = mark.items and tuple(
        Verdict.HELD if item is Verdict.FOLLOW_THROUGH else item for item in mark.items
    )
    if not mark.is_slip:
        return mark._replace(verdict=Verdict.HELD, credit=0, feedback=_HELD, items=items)
    verdict = Verdict.PARTIAL if unaided else Verdict.HELD
    feedback = f"{mark.feedback} {_PARTLY_HELD}".strip()
    return mark._replace(verdict=verdict, credit=unaided, feedback=feedback, items=items)
