import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO


@contextmanager
def new_private_file(name: str) -> Iterator[IO[bytes]]:
    """A file for personal data: it replaces nothing, only its owner reads it, and it is whole or absent."""
    if name == "-":
        yield sys.stdout.buffer
        return
    path = Path(name)
    path.touch(mode=0o600, exist_ok=False)
    try:
        with path.open("wb") as file:
            yield file
    except BaseException:
        path.unlink()
        raise
