"""Django's PostgreSQL backend, with a health check that costs a busy site no query."""

import time
from selectors import EVENT_READ, DefaultSelector

from django.db.backends.postgresql import base

TRUSTED_SECONDS = 10


class DatabaseWrapper(base.DatabaseWrapper):
    _trusted_until = 0.0

    def is_usable(self) -> bool:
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
