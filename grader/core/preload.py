import gc

from django.urls import get_resolver

from questions.sheet import all_kinds


def preload() -> None:
    """Load every view and kind before serving. No student waits for that, and forked processes share them."""
    get_resolver().reverse_dict  # noqa: B018
    all_kinds()
    gc.freeze()
    gc.set_threshold(20_000)  # By default the collector runs several times in every request.
