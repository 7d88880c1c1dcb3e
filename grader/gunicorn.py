"""Use as `gunicorn --config python:grader.gunicorn`. PORT and WEB_CONCURRENCY are gunicorn's own."""

import os

if not (os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL")):
    raise SystemExit("Set DATABASE_URL and REDIS_URL, or use `coset serve`, which needs neither.")

wsgi_app = "grader.wsgi:application"
workers = int(os.environ.get("WEB_CONCURRENCY", "2"))
worker_class = "gthread"
threads = 4
preload_app = True
keepalive = 5
