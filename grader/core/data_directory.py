"""The data directory, where an embedded site keeps its database and its secret key."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

DEMO_MARK = "demo-only"


def data_dir() -> Path:
    return Path(os.environ.get("COSET_DATA_DIR") or "data").expanduser().resolve()


def stored_secret_key() -> str:
    """The generated key, or nothing before the directory is prepared."""
    with suppress(FileNotFoundError):
        return (data_dir() / "secret-key").read_text().strip()
    return ""


def prepare_data_dir() -> None:
    data_dir().mkdir(mode=0o700, parents=True, exist_ok=True)
    if not stored_secret_key():
        key_file = data_dir() / "secret-key"
        key_file.touch(mode=0o600)
        key_file.write_text(secrets.token_urlsafe(50) + "\n")
