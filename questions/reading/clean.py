"""The first pass over typed text: one spelling for each sign, whatever it was pasted from."""

import re
import unicodedata

from questions.errors import Unreadable, quoted
from questions.limits import MAX_ANSWER_CHARACTERS, MAX_DEGREE, MAX_NESTING
from questions.notation import GREEK
from questions.reading.characters import is_blank as is_blank
from questions.reading.latex import without_latex
from questions.reading.printouts import without_printing

_PLAIN = re.compile(r"[0-9abxzα-ω,;+^ -]*")
_SUPERSCRIPT = re.compile("[⁰¹²³⁴-⁹⁺⁻ᵀⁿ]+")
_SUBSCRIPT = re.compile("[₀-₉]+")
_NO_WIDTH = "\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2062\u2066-\u2069\ufe00-\ufe0f\ufeff"
_INVISIBLE = re.compile(f"[{_NO_WIDTH}]")
# A browser copies typeset mathematics as italic letters, with each exponent set apart like a new item.
_LOST_EXPONENT = re.compile("[\U0001d400-\U0001d7cb]\\s+[0-9]+|[2-9]\n[\U0001d400-\U0001d7cb]")
_BULLET = re.compile(r"(?m)^[ \t]{0,8}[•◦▪][ \t]")
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒―˗➖", "-")
    | dict.fromkeys("·×∗⋅∙•", "*")
    | dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n")
    | dict.fromkeys("≡≈→⇒↦⟶⟹∈≔:", "=")
    | dict.fromkeys('"“”`', "")
    # The pieces from which a PDF builds tall brackets.
    | dict.fromkeys(map(chr, range(0x239B, 0x23AE)), "")
    | dict.fromkeys("∅Ø", "none")
    | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("&、\u2063", ",")
    | {"⊕": "+", "ˆ": "^", "⟨": "(", "⟩": ")", "’": "'", "′": "'", "ɑ": "α", "⍺": "α", "ß": "β", "∝": "α"}
)
_GREEK_NAME = re.compile("|".join(GREEK), re.IGNORECASE | re.ASCII)
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"  +", " "),
        (r"[ \t]?\n\s*", "\n"),
        (r"\t[ \t]+", "\t"),
        (r"(?s)^\s?\*\*(.+)\*\*\.?\s?$", r"\1"),
        (r"\*\*", "^"),
        (r"(?<=\)) ?\. ?(?=\()", ""),
        (r"(?i)^\s?(?:the [a-z ]{1,30}?|answer|there) (?:is|are) ", ""),
        (r"\.(?=[*^])", ""),
        (r"[-=]>|==+", "="),
        (r"\^ ?[({] ?(-?) ?([0-9]+|T) ?[)}]", r"^\1\2"),
        (r"_\{(\w+)\}", r"_\1"),
        (r"\(mod [0-9]+\)", ""),
    ]
]
_TOO_LONG = f"The answer is longer than {MAX_ANSWER_CHARACTERS:,} characters."
_BRACKET = re.compile(r"[][(){}]")
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_BRACKET_POWER = re.compile(r"[])}] ?\^ ?([0-9]{1,9})")


def clean(text: str) -> str:
    if len(text) > MAX_ANSWER_CHARACTERS:
        raise Unreadable(_TOO_LONG)
    if _PLAIN.fullmatch(text):
        return " ".join(text.split()).strip(",; ")
    text = _BULLET.sub("", _INVISIBLE.sub("", text))
    if pasted := _LOST_EXPONENT.search(text):
        raise Unreadable(f"Pasting has broken up {quoted(pasted[0])}. Type it again, with ^ for a power.")
    # NFKC alone would turn x² into x2.
    text = _SUPERSCRIPT.sub(r"^(\g<0>)", text)
    text = _SUBSCRIPT.sub(r"_\g<0>", text)
    text = unicodedata.normalize("NFKC", text)
    # One character can stand for a whole phrase.
    if len(text) > 3 * MAX_ANSWER_CHARACTERS:
        raise Unreadable(_TOO_LONG)
    if "\\" in text or "$" in text:
        text = without_latex(text)
    text = _GREEK_NAME.sub(lambda match: GREEK[match[0].lower()], text.translate(_SIGNS))
    # A digit after a closed exponent is not part of it.
    text = re.sub(r"(?<=[)}])(?=[0-9])", " ", text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    text = without_printing(text)
    _check_brackets(text)
    text = text.strip(",; \t\n").removeprefix("'")
    return text if text.endswith("..") else text.removesuffix(".").rstrip()


def _check_brackets(text: str) -> None:
    opened: list[int] = []
    for match in _BRACKET.finditer(text):
        if match[0] in _CLOSING:
            opened.append(match.start())
            if len(opened) > MAX_NESTING:
                raise Unreadable(f"The brackets are nested more than {MAX_NESTING} deep.")
        elif not opened or _CLOSING[text[opened.pop()]] != match[0]:
            before = text[max(0, match.start() - 20) : match.end()]
            raise Unreadable(f"The bracket that ends {quoted(before)} has no partner.")
    if opened:
        raise Unreadable(f"The bracket that starts {quoted(text[opened[-1] :])} is never closed.")
    if sum(map(int, _BRACKET_POWER.findall(text))) > MAX_DEGREE:
        raise Unreadable(f"The powers of brackets come to more than {MAX_DEGREE}.")
