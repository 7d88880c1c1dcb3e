"""What each character stands for, whatever it was pasted from."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵀᴺᴷᴹᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ"

_ORDINARY = re.compile("[ -~\n\tα-ω]*")
# Letters, marks and signs that draw nothing, beyond the categories that say so.
_UNSEEN = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u2800\u3164\ufe00-\ufe0f\uffa0\U000e0000-\U000e01ef]"
)
_MEANINGS = (
    dict.fromkeys("−–—‐‑‒―˗➖─━", "-")
    | dict.fromkeys("·×∗⋅∙", "*")
    | dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n")
    | dict.fromkeys("↦⟶➔➜", "→")
    | dict.fromkeys("⟹∴", "⇒")
    | dict.fromkeys("“”„`", '"')
    | dict.fromkeys("‘’′", "'")
    | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("、\u2063", ",")
    | dict.fromkeys("ɑ⍺∝", "α")
    | dict.fromkeys("⩽≦", "≤")
    | dict.fromkeys("⩾≧", "≥")
    | dict.fromkeys("≃≅", "≈")
    | dict.fromkeys("◦▪", "•")
    | dict.fromkeys("│∣", "|")
    # The pieces from which a PDF builds tall brackets, ticks, and the accents of a letter such as ĉ.
    | dict.fromkeys([*map(chr, range(0x239B, 0x23AE)), "✓", "✔", "\u0302", "\u0303", "\u20d7"], "")
    | {"⊕": "+", "ˆ": "^", "⟨": "(", "⟩": ")", "ß": "β", "Ø": "∅", "≔": "=", "∼": "~", "\u2064": "+"}
)


def is_blank(text: str) -> bool:
    """Whether the text only looks empty, or is.

    >>> is_blank(" \\u200b\\n"), is_blank("0")
    (True, False)
    """
    return all(map(_is_unseen, text))


def plain(text: str) -> tuple[str, Sequence[int]]:
    """The text with one spelling for each sign, and where each of its characters was typed."""
    if _ORDINARY.fullmatch(text):
        return text, range(len(text))
    meanings = list(map(_meaning, text))
    origins = [index for index, meaning in enumerate(meanings) for _ in meaning]
    return "".join(meanings), origins


@lru_cache(maxsize=1024)
def _meaning(character: str) -> str:
    if character in _MEANINGS:
        return _MEANINGS[character]
    # NFKC would turn x² into x2.
    if character in SUPERSCRIPTS or character in SUBSCRIPTS:
        return character
    if unicodedata.category(character) == "Cf" or _UNSEEN.match(character):
        return ""
    compatible = unicodedata.normalize("NFKC", character)
    # 2½ is not 21/2.
    before = " " if "⁄" in compatible else ""
    return before + "".join(_MEANINGS.get(each, each) for each in compatible)


def _is_unseen(character: str) -> bool:
    category = unicodedata.category(character)
    return category in ("Cc", "Cf", "Zs", "Zl", "Zp") or bool(_UNSEEN.match(character))
