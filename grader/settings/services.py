"""The database, the queue and the log."""

from typing import Any

from grader.settings.environment import DATA_DIR, DATABASE_URL, DEBUG, LOG_LEVEL, REDIS_URL, env

_database: dict[str, Any]
if DATABASE_URL:
    _database = env.db_url_config(DATABASE_URL) | {"ENGINE": "grader.core.postgres"}
    # PostgreSQL takes longer to plan our joins than to run them, so each connection prepares its statements.
    _prepared = {"server_side_binding": True, "prepare_threshold": 2}
    _database["OPTIONS"] = {"connect_timeout": 5, **_prepared, **_database.get("OPTIONS", {})}
else:
    _database = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_DIR / "coset.sqlite3",
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL",
        },
    }
DATABASES = {"default": {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **_database}}

CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
_redis_options = {
    # A frozen Redis must not hold up a student: publishing gives up at once, and the sweep does the rest.
    "socket_timeout": 2,
    "socket_connect_timeout": 2,
    "max_retries": 0,
    # An acknowledgement that Redis misses keeps its slot, and a worker with no slot left never reconnects.
    # The sweeps find the tasks of a worker that dies, so Redis need not be told.
    "ack_emulation": False,
}
CELERY_BROKER_TRANSPORT_OPTIONS = _redis_options if REDIS_URL else {"polling_interval": 0.05}
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_DEFAULT_QUEUE = "background"
CELERY_TASK_ROUTES = {"grader.assignments.tasks.mark*": {"queue": "marking"}}
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_ACKS_LATE = True
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_DB_REUSE_MAX = 10_000  # Otherwise Celery connects afresh for every task.
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # Sweeps need no memory of when they last ran.

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {
            "class": "logging.Formatter" if DEBUG else "grader.operations.logs.DiscreetFormatter",
            "format": "%(asctime)s %(levelname)s %(name)s %(message)s",
        }
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "grader": {"level": LOG_LEVEL},
        "django": {"handlers": [], "level": "WARNING"},
        # Refusals are in the access log, by route.
        "django.request": {"level": "ERROR"},
        # Its messages quote what was typed as a login, which is sometimes a password.
        "axes": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
