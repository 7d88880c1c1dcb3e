from functools import cache
from typing import Any

from django.contrib.staticfiles.storage import StaticFilesStorage


class StaticStorage(StaticFilesStorage):
    """It remembers addresses, since a page asks for twenty."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.url = cache(super().url)  # type: ignore[method-assign]
