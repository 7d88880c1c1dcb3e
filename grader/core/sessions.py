"""Django's database sessions, read with a query that is written once."""

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.db.models.functions import Now

from grader.core.compiled import compiled, first


@compiled
def _live_session(key: str) -> QuerySet[Session]:
    return Session.objects.filter(session_key=key, expire_date__gt=Now())


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        key = self.session_key or ""
        session = first(_live_session(key)) if key.isalnum() else None
        if session is None:
            self._session_key = None  # Or a visitor could choose the key of their next session.
        return session
