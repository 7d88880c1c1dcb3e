from grader.assignments.models import Assignment, Grade
from grader.assignments.services import fresh_variants, marking_queue, unsent_drafts
from grader.assignments.services.grades import refresh_grade
from grader.core.queue import app, periodic

BATCH = 500


@app.task
def mark_submission(submission_id: int) -> None:
    marking_queue.mark_pending(submission_id)


@app.task
def check_bulky_submission(submission_id: int) -> None:
    """A lab takes seconds. Only tasks named mark… go to the queue on which ordinary answers wait."""
    marking_queue.mark_pending(submission_id)


@periodic(5, queue="marking")
def sweep_unmarked() -> None:
    for submission in marking_queue.overdue():
        marking_queue.queue_for_marking(submission)


@app.task
def refresh_stale_grades() -> None:
    for grade in Grade.objects.filter(is_stale=True).select_related("assignment", "enrollment")[:BATCH]:
        refresh_grade(grade.assignment, grade.enrollment)


@app.task
def reopen_questions() -> None:
    for assignment in Assignment.objects.exclude(reopened_at=None):
        fresh_variants.replace_for_class(assignment)


@periodic(15)
def sweep_changed_assignments() -> None:
    refresh_stale_grades()
    reopen_questions()


@periodic(10)
def sweep_unsent_drafts() -> None:
    unsent_drafts.hand_in_ended()
