"""Finding a printed copy, and whose it is, from the code at its top."""

from collections import defaultdict

from django.core.exceptions import ValidationError

from grader.assignments.models import Assignment, Variant
from grader.assignments.services.paper_answers import give_copy
from grader.courses.models import Enrollment, EnrollmentQuerySet
from grader.gradebook.paper_copies import COPIES_TO_A_BATCH, code_of, spare_copies


def open_copy(assignment: Assignment, code: str, students: EnrollmentQuerySet) -> list[Variant]:
    """The variants on the copy, which is one of these students'. A spare needs them narrowed to one."""
    code = code.strip().upper()
    owned = _named_copies(assignment, code, students)
    if len(owned) > 1:
        raise ValidationError({"student": "Several students have this copy. Say whose it is."})
    if owned:
        return list(Variant.objects.filter(pk__in=owned[0]).order_by("question__position", "question"))
    spares = [copy for copy in spare_copies(assignment, COPIES_TO_A_BATCH) if copy.code == code]
    if not spares:
        raise ValidationError({"code": "No copy for these students, and no spare one, has this code."})
    named: list[Enrollment] = list(students[:2])
    if len(named) != 1:
        raise ValidationError(
            {"student": "This is a spare copy. Give a name or ID that only its student has."}
        )
    return give_copy(named[0], [(item.question, item.sheet.problem) for item in spares[0].items])


def _named_copies(assignment: Assignment, code: str, students: EnrollmentQuerySet) -> list[list[int]]:
    """For each student whose own copy has the code, the ids of its variants that still count."""
    drawn = dict(assignment.sittings.exclude(drawn=[]).values_list("enrollment", "drawn"))
    variants = Variant.objects.filter(question__assignment=assignment, enrollment__in=students)
    variants = variants.select_related("question").only("enrollment", "problem_digest", "question")
    rounds: dict[int, dict[int, list[Variant]]] = defaultdict(lambda: defaultdict(list))
    for variant in variants.order_by("question__position", "question", "round"):
        if not variant.question.pool_id or variant.question_id in drawn.get(variant.enrollment_id, []):
            rounds[variant.enrollment_id][variant.question_id].append(variant)
    found = []
    for by_question in rounds.values():
        # Since the printing, they may have been given a fresh variant, and a question may have been dropped.
        for round in (0, -1):
            printed = [theirs[round] for theirs in by_question.values()]
            counted = [variant for variant in printed if not variant.question.is_dropped]
            if counted and code in (_code(printed), _code(counted)):
                found.append([variant.pk for variant in counted])
                break
    return found


def _code(variants: list[Variant]) -> str:
    return code_of([variant.problem_digest for variant in variants])
