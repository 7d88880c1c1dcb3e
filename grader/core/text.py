import re

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def storable(text: str) -> str:
    """Text that every database takes, with one kind of line ending."""
    return _UNSTORABLE.sub("\ufffd", text).replace("\r\n", "\n")
