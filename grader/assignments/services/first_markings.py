"""A submission's first marking, which looks for copies and keeps what staff decided about the same work."""

from contextlib import suppress

from grader.assignments import selectors
from grader.assignments.models import Flag, Marking, Submission, Variant
from grader.assignments.services import markings
from grader.assignments.services.locks import lock_student_work
from questions.sheet import ProblemError, Verdict

MOST_KEYS_FILLED = 100


def prepare(submission: Submission) -> tuple[Marking, Flag | None]:
    """The slow part, which needs no lock and saves no mark: the marking, and a flag if it is a copy."""
    marking = markings.evaluate(submission, flags=[])
    flag = _copy_flag(marking)
    return (markings.evaluate(submission, [flag]) if flag else marking), flag


def record_once(marking: Marking, flag: Flag | None) -> None:
    submission = marking.submission
    with lock_student_work(submission.variant.enrollment_id):
        marked = [each for each in selectors.submissions_of(submission.variant) if each.current]
        if submission in marked:
            return  # The task was delivered twice, and the other one finished first.
        earlier_flags = markings.flags_on(submission) if submission.number > 1 else []
        # Staff decide once about each match, however many tries show it.
        if flag and all(earlier.other_id != flag.other_id for earlier in earlier_flags):
            flag.save()
        if earlier_flags:
            marking = markings.evaluate(submission)
        markings.record(_with_earlier_decisions(marking, marked))


def _with_earlier_decisions(marking: Marking, marked: list[Submission]) -> Marking:
    submission = marking.submission
    same = [each for each in marked if each.digest == submission.digest]
    if same:
        return markings.with_staff_marks(marking, same[-1].current)
    for each in marked:
        for step in marking.steps:
            if each.current and each.work_on(step) == submission.work_on(step):
                _carry(step, each.current, marking)
    return markings.scored(marking)


def _carry(step: str, earlier: Marking, marking: Marking) -> None:
    """Keep a hand mark, and credit that an override gave, while the answer to the step is the same."""
    if step in earlier.hand_marks:
        marking.hand_marks[step] = earlier.hand_marks[step]
    marking.overrides.pop(step, None)
    override, credit = earlier.overrides.get(step), marking.steps[step]["credit"]
    if override and override["credit"] > credit:
        marking.overrides[step] = override | {"replaces": credit}


def _copy_flag(marking: Marking) -> Flag | None:
    submission, variant = marking.submission, marking.submission.variant
    verdicts = {step["verdict"] for step in marking.steps.values()}
    has_slip = bool(verdicts & {Verdict.INCORRECT, Verdict.PARTIAL})
    if (
        variant.question.assignment.is_practice
        or not has_slip
        or not variant.sheet.suspect(submission.answers)
    ):
        return None
    kind = variant.question.template.kind
    others = Variant.objects.exclude(problem_digest=variant.problem_digest)
    suspects = {
        Flag.Cause.SEEN: others.filter(enrollment=variant.enrollment_id, question__template__kind=kind),
        Flag.Cause.CLASSMATE: others.filter(question=variant.question_id),
    }
    for cause, variants in suspects.items():
        for unsolved in variants.filter(key={}).select_related("question__template")[:MOST_KEYS_FILLED]:
            _fill_key(unsolved)
        keys = dict(variants.order_by("pk").values_list("pk", "key"))
        if other := variant.sheet.copied_from(submission.answers, keys):
            return Flag(submission=submission, other_id=other, cause=cause)
    return None


def _fill_key(variant: Variant) -> None:
    """Variants that the first release drew have none stored."""
    with suppress(ProblemError):
        same = Variant.objects.filter(pk=variant.pk, problem_digest=variant.problem_digest)
        same.update(key=variant.sheet.key)
