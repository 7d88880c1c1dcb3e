"""Posting a webhook's deliveries, signed as Standard Webhooks are."""

import base64
import hmac
import json
import time
from datetime import timedelta

from django.utils import timezone

from grader.api.models import Delivery, Webhook
from grader.api.webhooks import services as webhooks
from grader.core import outbound
from grader.core.leases import Backoff, lease

MOST_FAILURES = 20
BACKOFF = Backoff(first=timedelta(seconds=30), longest=timedelta(hours=6))
ATTEMPTS_KEPT = 25
LEASE = timedelta(minutes=1)


def send_due(webhook_id: int) -> None:
    waiting = webhooks.due().filter(webhook=webhook_id).select_related("webhook").order_by("due_at", "pk")
    if not waiting.exists():
        return
    with lease(Webhook.objects.filter(pk=webhook_id), LEASE) as turn:
        if turn is None:
            return
        while not turn.is_over and (delivery := waiting.first()):
            if _attempt(delivery) is None:
                turn.rest = BACKOFF.first  # The rest would each wait for the same time-out.
                return
    if waiting.exists():
        webhooks.start_sending([webhook_id])


def _attempt(delivery: Delivery) -> int | None:
    """The status of the reply, if one came."""
    body = json.dumps(delivery.payload, sort_keys=True).encode()
    try:
        reply = outbound.request("POST", delivery.webhook.url, headers=_headers(delivery, body), body=body)
    except outbound.OutboundError as error:
        _record(delivery, None, str(error))
        return None
    _record(delivery, reply.status, reply.excerpt)
    return reply.status


def _headers(delivery: Delivery, body: bytes) -> dict[str, str]:
    event_id = str(delivery.event_id)
    sent_at = str(int(time.time()))
    key = base64.b64decode(delivery.webhook.secret.removeprefix("whsec_"))
    signature = hmac.digest(key, f"{event_id}.{sent_at}.".encode() + body, "sha256")
    return {
        "Content-Type": "application/json",
        "webhook-id": event_id,
        "webhook-timestamp": sent_at,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }


def _record(delivery: Delivery, status: int | None, detail: str) -> None:
    attempt = {"at": timezone.now().isoformat(), "status": status, "detail": detail}
    row = Delivery.objects.filter(pk=delivery.pk)
    attempts = [*delivery.attempts, attempt][-ATTEMPTS_KEPT:]
    failures = delivery.failures + 1
    if status and 200 <= status < 300:
        row.update(attempts=attempts, state=Delivery.State.SENT, due_at=None)
    elif failures >= MOST_FAILURES:
        row.update(attempts=attempts, failures=failures, state=Delivery.State.FAILED, due_at=None)
    else:
        row.update(attempts=attempts, failures=failures, due_at=BACKOFF.next_try(failures))
