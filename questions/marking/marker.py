"""The one marker. It walks the steps on two paths at once.

The sound path holds only the student's valid answers, and says what is correct. The student's own path
holds everything that they wrote, and says what follows through.
"""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, Mistake
from questions.errors import Unreadable
from questions.marking.results import Result, StepMark, Verdict
from questions.path import DEAD_ENDS, Path
from questions.problem import Problem
from questions.reading.clean import is_blank
from questions.step import Step

_SHORTCUT = (
    "It agrees with your earlier work, but that slip removed the work of this step, so it earns no credit."
)
_DEAD_END = "Your earlier answers lead to no value for this step, which is a sign of a slip before it."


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
        self.answers = answers
        self.follow_through = follow_through
        self.sound = Path(problem.kind, problem.key)
        self.own = Path(problem.kind, problem.key)
        self.values: dict[str, Any] = {}
        self.marks: dict[str, StepMark] = {}
        self._unearned: set[str] = set()
        self._shortcuts: dict[str, bool] = {}
        for name, step in problem.steps.items():
            if name in weights:
                self.marks[name] = self._mark(step, answers.get(name, ""), weights[name])

    @property
    def result(self) -> Result:
        return Result(self.marks)

    def _mark(self, step: Step, text: str, weight: float) -> StepMark:
        name = step.name
        if is_blank(text):
            if self._rightly_gave_up() and self.sound.implied(name) is UNDECODABLE:
                return StepMark(Verdict.BLANK, 0, 0, feedback="Not needed, after your earlier answer.")
            return StepMark(Verdict.BLANK, 0, weight)
        try:
            value = self.problem.read(name, text)
        except Unreadable as error:
            return StepMark(Verdict.INVALID, 0, weight, feedback=str(error))
        verdict, credit, feedback = self._judge(step, value)
        mistake = self._mistake(step, value) if verdict in (Verdict.PARTIAL, Verdict.INCORRECT) else None
        self.values[name] = value
        self.own.hold(name, value)
        # Working shown on the way to giving up is valid, but is nothing to build on.
        if verdict is Verdict.CORRECT and self.sound.implied(name) is not UNDECODABLE:
            self.sound.hold(name, value)
        if mistake:
            feedback = f"{feedback} {mistake.lesson}".strip()
        read_as = self.problem.text(name, value)
        return StepMark(verdict, credit, weight, read_as, feedback, mistake.name if mistake else None)

    def _judge(self, step: Step, value: Any) -> tuple[Verdict, float, str]:
        name, answer_type = step.name, self.problem.types[step.name]
        slips = self._slips_behind(step)
        # Finding nothing is valid working on a word that cannot be decoded, but not where a slip led to it.
        is_lucky = slips and value == () and self.sound.implied(name) is UNDECODABLE
        is_correct = not is_lucky and self.sound.admits(step, answer_type, value)
        try:
            # Even a correct answer is put to the student's own path, since it may settle a choice there.
            matters = self.own.has_open_choice(step) if is_correct else slips
            follows = bool(matters) and self.own.admits(step, answer_type, value)
            earns = not is_correct and bool(slips) and self._earns_follow_through(step, value)
            feedback = ""
        except DEAD_ENDS:
            follows, earns, feedback = False, False, _DEAD_END
        if is_correct:
            return Verdict.CORRECT, 1, ""
        if follows and earns:
            sources = " and ".join([self.problem.steps[slip].label for slip in slips]).lower()
            return Verdict.FOLLOW_THROUGH, self.follow_through, f"This follows correctly from your {sources}."
        if follows and slips:
            self._unearned.add(name)
            feedback = _SHORTCUT
        if not self._is_idle(name, value):
            credit = answer_type.overlap(value, self.sound.implied(name))
            if earns:
                credit = max(credit, self.follow_through * answer_type.overlap(value, self.own.implied(name)))
            if credit > 0:
                return Verdict.PARTIAL, credit, "Part of this is right."
        return Verdict.INCORRECT, 0, feedback

    def _slips_behind(self, step: Step) -> list[str]:
        """The nearest earlier answers that this step rests on, and that are not correct."""
        if not self.own.strays_before(step.name):
            return []
        found = []
        for need in step.needs:
            if need.name not in self.values:
                found += self._slips_behind(need)
            elif self.marks[need.name].verdict is not Verdict.CORRECT:
                found.append(need.name)
        return list(dict.fromkeys(found))

    def _follows_shortcut(self, step: Step) -> bool:
        for need in step.needs:
            if need.name not in self._shortcuts:
                self._shortcuts[need.name] = self._is_shortcut(need)
            if self._shortcuts[need.name]:
                return True
        return False

    def _is_shortcut(self, step: Step) -> bool:
        """Whether a slip at or before this step has left the student less to do than the problem sets."""
        mark = self.marks.get(step.name)
        if mark and mark.verdict is Verdict.CORRECT:
            return False
        value = self.own.value(step.name)
        if self._is_less_effort(step, value):
            return True
        # A slip that does not come from the steps before it is a fresh start.
        if mark and mark.is_slip and step.name not in self._unearned:
            return self._is_idle(step.name, value)
        return self._follows_shortcut(step) or step.name in self._unearned

    def _earns_follow_through(self, step: Step, value: Any) -> bool:
        if self._follows_shortcut(step):
            return False
        if value is UNDECODABLE or value == ():
            # Giving up, or finding nothing, counts once, and only after work that was partly right.
            has_given_up = any(earlier is UNDECODABLE for earlier in self.values.values())
            return not has_given_up and any(mark.credit for mark in self.marks.values())
        return not self._repeats_question(value) and not self._is_less_effort(step, value)

    def _is_less_effort(self, step: Step, value: Any) -> bool:
        if step.effort is None or value is UNDECODABLE:
            return False
        expected = self.sound.implied(step.name)
        return expected is not UNDECODABLE and step.effort(value) < step.effort(expected)

    def _is_idle(self, name: str, value: Any) -> bool:
        # A given element may have been copied into a box that reads it as something else.
        text = self.answers[name].strip()
        is_copied = isinstance(value, Poly) and value.degree > 0 and text in self._element_texts
        return is_copied or self.problem.types[name].is_empty(value) or self._repeats_question(value)

    def _repeats_question(self, value: Any) -> bool:
        shown = _outline(value)
        return shown is not None and shown in self._question

    @cached_property
    def _question(self) -> list[Any]:
        return [_outline(value) for value in self.problem.given.values.values()]

    @cached_property
    def _element_texts(self) -> list[str]:
        given = self.problem.given
        return [given.texts[name] for name, value in given.values.items() if isinstance(value, Element)]

    def _rightly_gave_up(self) -> bool:
        return any(
            value is UNDECODABLE and self.marks[name].verdict is Verdict.CORRECT
            for name, value in self.values.items()
        )

    def _mistake(self, step: Step, value: Any) -> Mistake | None:
        """The first known mistake that gives this very answer, from the true values or the student's."""
        answer_type = self.problem.types[step.name]
        if value is UNDECODABLE:
            return None
        for path in [self.sound, self.own] if self._slips_behind(step) else [self.sound]:
            try:
                expected = path.implied(step.name)
            except DEAD_ENDS:
                break
            # A mistake that would change nothing explains nothing.
            if answer_type.same(value, expected):
                break
            for hook in step.hooked["mistake"]:
                outcome = path.test(hook.function, value)
                if not hook.is_symptom:
                    outcome = outcome is not None and answer_type.same(value, outcome)
                if outcome:
                    return hook.mistake
            for mistake, wrong in answer_type.mistakes(expected, self.problem.notation):
                if answer_type.same(value, wrong):
                    return mistake
        return None


def _outline(value: Any) -> Any:
    """A value that is too particular to equal a given by chance. A word and its polynomial are the same."""
    if isinstance(value, Word):
        value = value.poly
    if isinstance(value, Poly):
        return value if value.degree > 1 else None
    return value if isinstance(value, Matrix) else None
