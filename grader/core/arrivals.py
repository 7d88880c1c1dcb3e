"""When a request reached us. Lateness goes by that, however long it then waits for a thread."""

from contextvars import ContextVar
from datetime import datetime

from django.http import HttpRequest
from django.utils import timezone

# Both servers set this for the request in hand: see grader/operations/servers/.
arrived_at: ContextVar[datetime | None] = ContextVar("arrived_at", default=None)


def arrival_of(request: HttpRequest) -> datetime:
    """When the request's last byte came, or under a server that does not say, when this was first asked."""
    return request.META.setdefault("coset.arrived_at", arrived_at.get() or timezone.now())
