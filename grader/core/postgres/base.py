"""Django's PostgreSQL backend, with less to do for each request and each query of a busy site."""

import selectors
import time
from typing import Any

import psycopg
from django.db.backends.postgresql import base

TRUSTED_SECONDS = 10
# For one look at one socket, epoll takes four system calls where these take one.
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)
_TIME_LOADER = psycopg.adapters.get_loader(psycopg.adapters.types["timestamptz"].oid, psycopg.pq.Format.TEXT)


class DatabaseWrapper(base.DatabaseWrapper):
    _trusted_until = 0.0
    _is_pooled = False

    def init_connection_state(self) -> None:
        super().init_connection_state()
        self._cursors: dict[str, Any] = {}
        # A pooler makes up a process id for each client, since it has no one server process to give them.
        [(server_pid,)] = self.connection.execute("SELECT pg_backend_pid()")
        self._is_pooled = server_pid != self.connection.info.backend_pid
        if self._is_pooled:
            # Each transaction may get another session, so nothing can be left in one.
            self.connection.prepare_threshold = None
            self.settings_dict["DISABLE_SERVER_SIDE_CURSORS"] = True
        else:
            self._limit_silence("SESSION")

    def set_autocommit(self, autocommit: bool, *args: Any, **kwargs: Any) -> None:
        super().set_autocommit(autocommit, *args, **kwargs)
        if self._is_pooled and not autocommit:
            self._limit_silence("LOCAL")

    def _limit_silence(self, scope: str) -> None:
        """Have the server end a transaction, and so free its locks, if we stop talking in the middle."""
        if seconds := self.settings_dict.get("SILENT_SECONDS"):
            with self.wrap_database_errors:
                self.connection.execute(f"SET {scope} idle_in_transaction_session_timeout = '{seconds:d}s'")

    def kept_cursor(self, sql: str) -> Any:
        """A cursor to leave open. While it runs this same string, psycopg keeps its adapters for it."""
        self.close_if_health_check_failed()
        if self.connection is None:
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
        with _Selector() as selector:
            selector.register(self.connection, selectors.EVENT_READ)
            return not selector.select(timeout=0)
