"""From a file's bytes to text."""

import codecs
import re
import unicodedata

from django.core.exceptions import ValidationError

ENCODINGS = {
    "utf-8": "UTF-8",
    "cp1252": "Western European (Windows)",
    "mac_roman": "Western European (Mac)",
    "cp850": "Western European (DOS)",
    "cp1250": "Central European (Windows)",
    "iso8859_2": "Central European (ISO)",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
    "cp1251": "Cyrillic (Windows)",
    "koi8_r": "Cyrillic (KOI8-R)",
    "cp1253": "Greek",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese (simplified)",
    "big5": "Chinese (traditional)",
    "cp949": "Korean",
}
MOST_SAMPLED = 30_000  # Bytes, from which to guess.
CASED = {"cp1251", "koi8_r", "cp1253"}
LATIN = {"cp1252", "mac_roman", "cp850", "cp1250", "iso8859_2", "cp1254", "cp1257"}
# The accented letters of a language. A word that needs two of these was probably read in the wrong encoding.
ALPHABETS = (
    *("àâæçéèêëîïôœùûüÿ", "áàâãçéêíóôõú", "áéíñóúü", "àçèéíïìòóùúü", "äöüßé", "åäæéöø", "áðéíóúýæö"),
    *("áäčďéěíĺľňóôŕřšťúůýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "âçğıîöşûü"),
    *("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž"),
)
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def decode(data: bytes, encoding: str = "") -> tuple[str, str]:
    """The text, and the name of its encoding if that had to be guessed."""
    if known := _marked(data) or encoding:
        text = _as(data, known)
        if text is None:
            raise ValidationError(f"The file cannot be read as {known}. Save it as CSV UTF-8.")
        return text, ""
    if (text := _as(data, "utf-8")) is not None:
        return text, ""
    _refuse_a_mixture(data)
    guess = _guess(data)
    return data.decode(guess), ENCODINGS[guess]


def _marked(data: bytes) -> str:
    for mark, encoding in MARKS.items():
        if data.startswith(mark):
            return encoding
    # Every roster has an @, which UTF-16 pads with a zero byte.
    if data.count(0) > len(data) / 8 and (b"@\0" in data or b"\0@" in data):
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    return ""


def _as(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except (UnicodeError, LookupError):
        return None


def _refuse_a_mixture(data: bytes) -> None:
    """Reading UTF-8 as something else, for the sake of one stray byte, would spoil every other accent."""
    text = data.decode("utf-8", "replace")
    if len(text) - len(text.encode("ascii", "ignore")) > 2 * text.count("\ufffd"):
        row = text.count("\n", 0, text.index("\ufffd")) + 1
        raise ValidationError(
            f"Row {row}: a character is not UTF-8, though the rest of the file is. Retype it."
        )


def _guess(data: bytes) -> str:
    """A few names are too little for statistics, so first keep the encodings that spell them as words."""
    from charset_normalizer import from_bytes

    accented_lines = [line for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(accented_lines)[:MOST_SAMPLED]
    words = {name: _accented_words(sample.decode(name, "ignore")) for name in ENCODINGS if _as(data, name)}
    oddness = {name: sum(map(_oddness, found)) for name, found in words.items()}
    likely = [name for name in words if oddness[name] == min(oddness.values())]
    if any(name in LATIN for name in likely):
        return likely[0]
    # Almost any bytes spell Chinese, but few give Greek or Cyrillic words their capitals by chance.
    capitalised = [name for name in likely if name in CASED and all(map(str.istitle, words[name]))]
    likely = capitalised or likely
    best = from_bytes(data if len(data) <= MOST_SAMPLED else sample, cp_isolation=likely).best()
    return best.encoding if best and best.encoding in likely else likely[0]


def _accented_words(text: str) -> set[str]:
    words = re.findall(r"[A-Za-z\x80-\U0010ffff]+", re.sub("[\xa0\u3000’–—]", " ", text))
    return {word for word in words if not word.isascii()}


def _oddness(word: str) -> int:
    if not _is_like_a_name(word):
        return 2
    accents = set(re.findall("[\xdf-\u017f]", word.lower().removeprefix("þ")))
    return 0 if any(accents <= set(alphabet) for alphabet in ALPHABETS) else 1


def _is_like_a_name(word: str) -> bool:
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
    if scripts <= {"CJK", "HIRAGANA", "KATAKANA", "KATAKANA-HIRAGANA"}:
        return True
    if len(scripts) > 1 or not word.isalpha() or "HALFWIDTH" in scripts:
        return False
    if scripts == {"LATIN"} and len(word) > 2 and not re.search("[A-Za-z]", word):
        return False
    return word.isupper() or word[1:] == word[1:].lower()
