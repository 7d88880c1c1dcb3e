"""Use as `celery --app grader.celery`."""

from grader.core.queue import app

__all__ = ["app"]
