from datetime import timedelta

from django.utils import timezone

from grader.api.models import Delivery, Receipt, Usage
from grader.api.webhooks import sender
from grader.api.webhooks import services as webhooks
from grader.core.detached import detached
from grader.core.queue import app, periodic

RECEIPTS_KEPT = timedelta(days=1)
LOG_KEPT = timedelta(days=90)


@app.task
@detached
def send_deliveries(webhook: int) -> None:
    sender.send_due(webhook)


@periodic(15)
def sweep() -> None:
    """Queue retries, and whatever the queue has lost."""
    idle = webhooks.due().filter(webhook__busy_until__lte=timezone.now())
    webhooks.start_sending(idle.values_list("webhook", flat=True).distinct())


@periodic(15)
def announce_releases() -> None:
    webhooks.announce_releases()


@periodic(15 * 60)
def tidy() -> None:
    now = timezone.now()
    Receipt.objects.filter(created_at__lt=now - RECEIPTS_KEPT).delete()
    Usage.objects.filter(started_at__lt=now - RECEIPTS_KEPT).delete()
    Delivery.objects.filter(state=Delivery.State.SENT, created_at__lt=now - LOG_KEPT).delete()
