"""What a person may see of assignments and work. Pages, REST and the export all ask here."""

from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import AssignedQuestion, Assignment, Feedback, Submission, Variant
from grader.assignments.policy import Standing, Terms, standing_of, terms_of_class
from grader.assignments.services.sittings import questions_for
from grader.assignments.services.variants import reserve_for_marks
from grader.courses.models import Enrollment


def visible_assignments(viewer: Enrollment) -> QuerySet[Assignment]:
    every = viewer.course.assignments.all()
    if viewer.is_staff:
        return every
    return every.filter(pk__in=[terms.assignment.pk for terms in _open_terms(viewer)])


def visible_questions(viewer: Enrollment, **assignment_filter: object) -> QuerySet[AssignedQuestion]:
    """`assignment_filter` picks the assignments to look in, since each costs a student a query or two."""
    every = AssignedQuestion.objects.select_related("assignment__course", "template", "pool")
    if viewer.is_staff:
        return every.filter(assignment__course=viewer.course)
    now = timezone.now()
    shown = []
    for terms in _open_terms(viewer, **assignment_filter):
        if terms.shows_questions(now):
            shown += [question.pk for question in questions_for(terms.assignment, viewer)]
    return every.filter(pk__in=shown)


def visible_variants(viewer: Enrollment, **assignment_filter: object) -> QuerySet[Variant]:
    """A student's variant may be drawn long before they may see it, so owning it is not enough."""
    every = Variant.objects.select_related("question__assignment__course", "question__template", "enrollment")
    if viewer.is_staff:
        return every.filter(enrollment__course=viewer.course)
    questions = visible_questions(viewer, **assignment_filter)
    return every.filter(enrollment=viewer, question__in=questions.values("pk"))


def visible_submissions(viewer: Enrollment) -> QuerySet[Submission]:
    every = Submission.objects.select_related(
        "current", "variant__enrollment", "variant__question__assignment", "variant__question__template"
    )
    if viewer.is_staff:
        return every.filter(variant__enrollment__course=viewer.course)
    assignments = visible_assignments(viewer)
    return every.filter(variant__enrollment=viewer, variant__question__assignment__in=assignments)


def feedback_for(standing: Standing) -> str:
    """How much of their markings the student may see now."""
    if not standing.terms.is_open(standing.now):
        return Feedback.NONE
    # Verdicts on a practice problem would also mark the same problem where it is set for marks.
    if standing.terms.assignment.is_practice and not all(map(_has_final_verdicts, _twins(standing))):
        return Feedback.NONE
    return standing.feedback


def offers_solution(standing: Standing) -> bool:
    """Whether the student has only to ask for the solution."""
    return standing.solution_is_due and not guards_a_twin(standing)


def guards_a_twin(standing: Standing) -> bool:
    """Whether the student has this same problem for marks elsewhere, with its solution still closed."""
    return not all(twin.solution_is_due for twin in _twins(standing))


def _open_terms(student: Enrollment, **assignment_filter: object) -> list[Terms]:
    now = timezone.now()
    published = student.course.assignments.filter(is_published=True).filter(**assignment_filter)
    theirs = terms_of_class(published, [student]).values()
    return [terms for terms in theirs if terms.is_open(now)]


def _twins(standing: Standing) -> list[Standing]:
    """Where the student stands on this same problem wherever else it is set for marks."""
    variant = standing.variant
    if standing.terms.assignment.is_practice:
        reserve_for_marks(variant.question, variant.enrollment)
    for_marks = variant.enrollment.variants.filter(
        question__assignment__is_practice=False, question__is_dropped=False, revealed_at=None
    )
    others = for_marks.exclude(pk=variant.pk).select_related("question__assignment")
    if variant.problem.get("let"):
        twins = [other for other in others.filter(problem__has_key="let") if _share_answers(variant, other)]
    else:
        twins = list(others.filter(problem_digest=variant.problem_digest))
    return [standing_of(twin, standing.now) for twin in twins]


def _share_answers(one: Variant, other: Variant) -> bool:
    """Two versions of a composed question may differ by a part, and still give the others away."""
    if one.problem_digest == other.problem_digest:
        return True
    return one.problem["let"] == other.problem["let"] and bool(one.key.items() & other.key.items())


def _has_final_verdicts(standing: Standing) -> bool:
    is_over = standing.terms.is_open(standing.now) and standing.is_finished
    return is_over and standing.feedback == Feedback.STEPS
