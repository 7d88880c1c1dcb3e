"""The service: people, courses, deadlines, queues, pages, REST and LTI."""

from grader.celery import app as celery_app

__all__ = ["celery_app"]
