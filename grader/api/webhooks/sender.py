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

MOST_FAILURES = 20
FIRST_PAUSE = timedelta(seconds=30)
LONGEST_PAUSE = timedelta(hours=6)
ATTEMPTS_KEPT = 25
TURN_SECONDS = 5
LEASE = timedelta(minutes=1)


def send_due(webhook_id: int) -> None:
    """One worker at a time, for one short turn, so that a slow receiver holds up nothing else."""
    now, webhook = timezone.now(), Webhook.objects.filter(pk=webhook_id)
    waiting = webhooks.due().filter(webhook=webhook_id).select_related("webhook").order_by("due_at", "pk")
    if not waiting.exists() or not webhook.filter(busy_until__lte=now).update(busy_until=now + LEASE):
        return
    turn_ends = time.monotonic() + TURN_SECONDS
    while time.monotonic() < turn_ends and (delivery := waiting.first()):
        if _attempt(delivery) is None:
            # The rest would each wait for the same time-out.
            webhook.update(busy_until=timezone.now() + FIRST_PAUSE)
            return
    webhook.update(busy_until=timezone.now())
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
    event_id, sent_at = str(delivery.event_id), str(int(time.time()))
    key = base64.b64decode(delivery.webhook.secret.removeprefix("whsec_"))
    signature = hmac.digest(key, f"{event_id}.{sent_at}.".encode() + body, "sha256")
    return {
        "Content-Type": "application/json",
        "webhook-id": event_id,
        "webhook-timestamp": sent_at,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }


def _record(delivery: Delivery, status: int | None, detail: str) -> None:
    now, failures = timezone.now(), delivery.failures
    attempts = [*delivery.attempts, {"at": now.isoformat(), "status": status, "detail": detail}]
    if status and 200 <= status < 300:
        state, due_at = Delivery.State.SENT, None
    elif (failures := failures + 1) >= MOST_FAILURES:
        state, due_at = Delivery.State.FAILED, None
    else:
        state, due_at = Delivery.State.WAITING, now + min(FIRST_PAUSE * 2 ** (failures - 1), LONGEST_PAUSE)
    Delivery.objects.filter(pk=delivery.pk).update(
        state=state, due_at=due_at, failures=failures, attempts=attempts[-ATTEMPTS_KEPT:]
    )
