import re
import unicodedata

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
# Unicode does not take these apart into a letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    dict(zip("łøđðħıŧ’", "loddhit'", strict=True)) | {"æ": "ae", "œ": "oe", "þ": "th"}
)


def storable(text: str) -> str:
    """Text that every database takes, with one kind of line ending."""
    return _UNSTORABLE.sub("\ufffd", text).replace("\r\n", "\n")


def one_line(text: str) -> str:
    """Text that is safe in a header or a cell, with single spaces for whatever cannot be printed."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return " ".join(printable.split())


def folded(text: str) -> str:
    """Text to sort and search by, with no case and no accents.

    >>> folded("Łukasz Ødegård-Weiß")
    'lukasz odegard-weiss'
    """
    letters = unicodedata.normalize("NFKD", text.casefold()).casefold().translate(_PLAIN_LETTERS)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
