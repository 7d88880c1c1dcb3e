from datetime import timedelta

from django.utils import timezone

from grader.core.queue import app, enqueue, periodic
from grader.review.models import Regrade
from grader.review.services.regrade_batches import run_batch

STALLED = timedelta(seconds=20)


@app.task
def continue_regrade(regrade_id: int) -> None:
    if run_batch(regrade_id):
        enqueue(continue_regrade, regrade_id)


@periodic(10)
def sweep_regrades() -> None:
    now = timezone.now()
    stalled = Regrade.objects.filter(status__in=Regrade.RUNNING, touched_at__lt=now - STALLED)
    for regrade_id in stalled.values_list("pk", flat=True):
        if stalled.filter(pk=regrade_id).update(touched_at=now):
            enqueue(continue_regrade, regrade_id)
