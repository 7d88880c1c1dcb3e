"""The mail outbox. Each message is tried by itself, so one that is refused delays no other."""

import logging
import smtplib
import time
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db.models import QuerySet
from django.utils import timezone

from grader.core.detached import detached
from grader.core.encryption import decrypt, encrypt
from grader.core.leases import Backoff, Turn, lease
from grader.core.models import Email
from grader.core.queue import app, enqueue
from grader.core.text import one_line

logger = logging.getLogger(__name__)

LIFE = timedelta(days=4)
LEASE = timedelta(minutes=5)
BACKOFF = Backoff(first=timedelta(minutes=1), longest=timedelta(hours=1))
TURN_SECONDS = 10
PATIENCE_SECONDS = 1  # Then a message that the server is slow to take is left to finish by itself.

State = Email.State


def queue_email(
    user: Any, address: str, subject: str, body: str, *, topic: str = "", expires_at: datetime | None = None
) -> None:
    """Store a plain-text message with the caller's transaction. On a site with no mail it does nothing."""
    if not (settings.EMAIL_IS_CONFIGURED and address):
        return
    Email.objects.create(
        user=user,
        topic=topic,
        address=address,
        subject=one_line(subject)[:300],
        encrypted_body=encrypt(body.encode(), "email"),
        expires_at=expires_at or timezone.now() + LIFE,
    )
    _start_sending()


def send_due() -> None:
    """Send for one short turn. What expires soonest goes first, so a reset overtakes invitations."""
    _give_up_on_the_expired()
    turn = Turn(ends=time.monotonic() + TURN_SECONDS)
    while not turn.is_over and (email := _due().order_by("failures", "expires_at", "pk").first()):
        detached(_send, PATIENCE_SECONDS)(email.pk)
    if _due().exists():
        _start_sending()


def _due() -> QuerySet[Email]:
    return Email.objects.filter(state=State.WAITING, busy_until__lte=timezone.now())


def _start_sending() -> None:
    enqueue(app.signature("grader.core.tasks.send_emails"))


def _send(pk: int) -> None:
    row = Email.objects.filter(pk=pk, state=State.WAITING)
    with lease(row, LEASE) as turn:
        email = row.first()
        if turn is None or email is None:
            return
        turn.rest = BACKOFF.pause(email.failures + 1)
        server = get_connection()
        try:
            server.open()
        except OSError as error:
            _hold_everything(row, error)
        else:
            row.update(**_hand_over(email, server))
        finally:
            with suppress(OSError):
                server.close()


def _hand_over(email: Email, server: Any) -> dict[str, Any]:
    """What becomes of the row."""
    given_up = {"state": State.FAILED, "encrypted_body": ""}
    body = decrypt(email.encrypted_body, "email")
    if body is None:
        return given_up | {"reason": "The site's secret key has changed since it was written."}
    try:
        EmailMessage(email.subject, body.decode(), to=[email.address], connection=server).send()
    except (OSError, ValueError) as error:
        reason, is_for_good = _explain(error)
        return {"failures": email.failures + 1, "reason": reason} | (given_up if is_for_good else {})
    return {"state": State.SENT, "encrypted_body": "", "reason": ""}


def _explain(error: Exception) -> tuple[str, bool]:
    """The cause, and whether it is for good. In SMTP a code from 500 is, and one from 400 is for now."""
    text: bytes | str
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        [(code, text)] = error.recipients.values()
    elif isinstance(error, smtplib.SMTPResponseException):
        code, text = error.smtp_code, error.smtp_error
    elif isinstance(error, ValueError):
        return "The address cannot be used in an email.", True
    else:
        return "The mail server could not be reached, or broke off.", False
    said = text.decode(errors="replace") if isinstance(text, bytes) else text
    # A refusal of our login or our own address is the administrator's to mend, and the message can wait.
    is_about_message = isinstance(error, smtplib.SMTPRecipientsRefused | smtplib.SMTPDataError)
    return f"The mail server said: {code} {one_line(said)[:300]}", is_about_message and code >= 500


def _hold_everything(row: QuerySet[Email], error: OSError) -> None:
    """With no connection, each message would fail in the same way after its own time-out."""
    logger.warning("Could not open the mail server (%s). It will be tried again.", type(error).__name__)
    reason, _ = _explain(error)
    row.update(reason=reason)
    _due().update(reason=reason, busy_until=BACKOFF.next_try(1))


def _give_up_on_the_expired() -> None:
    expired = _due().filter(expires_at__lte=timezone.now())
    if expired.exists():
        expired.filter(reason="").update(reason="It expired before it could be sent.")
        expired.update(state=State.FAILED, encrypted_body="")
