import gc

from django.db import connection
from django.urls import get_resolver

from questions.sheet import all_kinds

SILENT_SECONDS = 15


def preload() -> None:
    """Get a process ready to serve. No student waits for views or kinds to load, and forks share them."""
    # A server that freezes or is cut off must not keep a student's lock, and so stop them submitting.
    connection.settings_dict["SILENT_SECONDS"] = SILENT_SECONDS
    get_resolver().reverse_dict  # noqa: B018
    all_kinds()
    gc.freeze()
    gc.set_threshold(20_000)  # By default the collector runs several times in every request.
