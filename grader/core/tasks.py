from datetime import timedelta

from django.utils import timezone

from grader.core import mail
from grader.core.models import Email, FormReceipt
from grader.core.queue import periodic

EMAILS_KEPT = timedelta(days=30)
RECEIPTS_KEPT = timedelta(days=1)


@periodic(30)
def send_emails() -> None:
    mail.send_due()


@periodic(60 * 60)
def tidy() -> None:
    now = timezone.now()
    Email.objects.filter(created_at__lt=now - EMAILS_KEPT).delete()
    FormReceipt.objects.filter(busy_until__lt=now - RECEIPTS_KEPT).delete()
