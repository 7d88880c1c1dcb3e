from datetime import timedelta

from django.utils import timezone

from grader.core.detached import detached
from grader.core.queue import app, enqueue, periodic
from grader.lti import keys
from grader.lti.models import Column, Context, Launch, RegistrationLink
from grader.lti.services import launches, outbox, results, rosters, scores


@app.task
@detached
def send_grades(column: int) -> None:
    scores.send_column(column)


@app.task
@detached
def check_results(column: int) -> None:
    results.check_column(column)


@app.task
@detached
def sync_roster(context: int) -> None:
    rosters.sync_if_due(context)


@periodic(30)
def sweep() -> None:
    """Queue retries, and whatever the queue has lost."""
    idle = outbox.due().filter(column__busy_until__lte=timezone.now())
    outbox.start_sending(idle.values_list("column", flat=True).distinct())
    results.start_checking(results.due())
    for context in rosters.due().values_list("pk", flat=True):
        enqueue(sync_roster, context)


@periodic(15 * 60)
def tidy() -> None:
    now = timezone.now()
    # A grade and its column can be made at once, in transactions that do not see each other.
    busy = Context.objects.filter(members__enrollment__grades__changed_at__gt=now - timedelta(hours=1))
    for context in Context.objects.filter(pk__in=busy.values("pk")):
        outbox.catch_up(context)
    finals = Column.objects.filter(assignment=None, is_paused=False, context__course__is_archived=False)
    for context in Context.objects.filter(pk__in=finals.values("context")):
        outbox.note_final_grades(context)
    Launch.objects.filter(started_at__lt=now - launches.KEPT_FOR).delete()
    RegistrationLink.objects.filter(expires_at__lt=now).delete()
    keys.withdraw_old_keys()
