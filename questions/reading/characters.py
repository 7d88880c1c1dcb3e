"""What each character stands for, whatever it was pasted from."""

import re
import unicodedata

# Letters, marks and signs that draw nothing, beyond the categories that say so.
_UNSEEN = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u2800\u3164\ufe00-\ufe0f\uffa0\U000e0000-\U000e01ef]"
)


def is_blank(text: str) -> bool:
    """Whether the text only looks empty, or is.

    >>> is_blank(" \\u200b\\n"), is_blank("0")
    (True, False)
    """
    return all(map(_is_unseen, text))


def _is_unseen(character: str) -> bool:
    category = unicodedata.category(character)
    return category in ("Cc", "Cf", "Zs", "Zl", "Zp") or bool(_UNSEEN.match(character))
