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
        for step, hand_mark in each.current.hand_marks.items() if each.current else ():
            if each.work_on(step) == submission.work_on(step):
                marking.hand_marks[step] = hand_mark
    return markings.scored(marking)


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
