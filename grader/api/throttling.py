from datetime import timedelta

from django.conf import settings
from django.db.models import F
from django.utils import timezone
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from grader.api.authentication import caller_of
from grader.api.models import Usage

WINDOW = timedelta(minutes=1)


class PerPerson(BaseThrottle):
    """Never by address. A person's tokens share an allowance, and each student acted for has their own."""

    def allow_request(self, request: Request, view: object) -> bool:
        now = timezone.now()
        caller = caller_of(request)
        person = f"{caller.token.enrollment_id}:{caller.viewer.pk}"
        theirs = Usage.objects.filter(person=person)
        has_room = theirs.filter(started_at__gt=now - WINDOW, requests__lt=settings.API_REQUESTS_PER_MINUTE)
        if has_room.update(requests=F("requests") + 1):
            return True
        if theirs.filter(started_at__lte=now - WINDOW).update(started_at=now, requests=1):
            return True
        usage, is_new = Usage.objects.get_or_create(person=person, defaults={"started_at": now})
        self.seconds = (usage.started_at + WINDOW - now).total_seconds()
        # Another request may have begun the minute just now.
        return is_new or bool(has_room.update(requests=F("requests") + 1))

    def wait(self) -> float:
        return max(1, self.seconds)
