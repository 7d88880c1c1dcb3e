"""Django's PostgreSQL backend, with less to do for each request and each query of a busy site."""

import time
from selectors import EVENT_READ, DefaultSelector
from typing import Any

import psycopg
from django.db.backends.postgresql import base

TRUSTED_SECONDS = 10
_TIME_LOADER = psycopg.adapters.get_loader(psycopg.adapters.types["timestamptz"].oid, psycopg.pq.Format.TEXT)


class DatabaseWrapper(base.DatabaseWrapper):
    _trusted_until = 0.0

    def init_connection_state(self) -> None:
        super().init_connection_state()
        self._cursors: dict[str, Any] = {}

    def kept_cursor(self, sql: str) -> Any:
        """A cursor to leave open. While it runs this same string, psycopg keeps its adapters for it."""
        self.close_if_health_check_failed()
        self.ensure_connection()
        if sql not in self._cursors:
            with self.wrap_database_errors:
                self._cursors[sql] = self.create_cursor()
            # Django's own reader of times is in Python. With the connection in UTC, this one agrees with it.
            self._cursors[sql].adapters.register_loader("timestamptz", _TIME_LOADER)
        return self._prepare_cursor(self._cursors[sql])  # type: ignore[attr-defined]

    def is_usable(self) -> bool:
        """Recent success is enough, so most health checks cost no query."""
        if time.monotonic() < self._trusted_until and not self.errors_occurred and self._is_quiet():
            return True
        self._trusted_until = time.monotonic() + TRUSTED_SECONDS
        return super().is_usable()

    def _is_quiet(self) -> bool:
        """A server that stops or restarts closes its connections, which makes them readable."""
        if self.connection is None or self.connection.closed:
            return False
        with DefaultSelector() as selector:
            selector.register(self.connection, EVENT_READ)
            return not selector.select(timeout=0)
