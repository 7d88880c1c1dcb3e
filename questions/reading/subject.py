"""What a step asks for, as far as its own words say. It holds nothing that the student is not shown."""

import re
from dataclasses import dataclass
from functools import cached_property

from questions.reading.vocabulary import NEGATIONS, NOUNS, PROPERTIES, stem

# The letters and other words by which students call each thing.
_ALIASES = {
    "distance": "d dmin weight",
    "correct": "t",
    "length": "n",
    "dimension": "k",
    "rate": "r",
    "quotient": "q",
    "remainder": "r rem crc",
    "syndrome": "s",
    "codeword": "c word",
    "message": "m u",
    "generator": "g",
    "cofactor": "t",
    "total": "sum checksum",
}
_BOUNDS = [
    (re.compile("at most how"), "≤"),
    (re.compile("at least how"), "≥"),
    (
        re.compile(
            r"up to how|greatest|largest|upper bound|errors (?:corrected|detected)|errors.*(?:correct|detect)"
        ),
        "≤",
    ),
    (re.compile("least length|lower bound|gilbert|griesmer"), "≥"),
    (re.compile("singleton|plotkin|(?:hamming|sphere.packing) bound|maximum (?:number|size)"), "≤"),
]


@dataclass(frozen=True)
class Subject:
    name: str = ""
    label: str = ""
    prompt: str = ""

    @cached_property
    def names(self) -> frozenset[str]:
        """The stems and letters that name the thing asked for.

        >>> sorted(Subject("distance", "Minimum distance").names)
        ['answer', 'd', 'distance', 'dmin', 'minimum', 'result', 'weight']
        """
        # An error locator is a locator, and not an error.
        own = _stems(re.sub("(?i)error[ _]", "", f"{self.name}, {self.label}"))
        if not own & NOUNS:
            own |= _stems(self.prompt) & NOUNS
        aliases = [alias for word in own for alias in _ALIASES.get(word, "").split()]
        return frozenset([*own, *aliases, "answer", "result"])

    def mentions(self, word: str) -> bool:
        """True of any word where nothing is known of the step."""
        return not self.name or word in self.names or word in _stems(f"{self.label} {self.prompt}")

    @cached_property
    def bound(self) -> str:
        """The sign that may stand before the answer, where a bound is asked for.

        >>> Subject("detects", "Errors detected").bound, Subject("distance", "Minimum distance").bound
        ('≤', '')
        """
        words = f"{self.label}. {self.prompt}".lower()
        if "distance" in self.names and "bound" not in words:
            return ""
        return next((sign for pattern, sign in _BOUNDS if pattern.search(words)), "")

    @cached_property
    def claim(self) -> tuple[str, bool] | None:
        """The one property that a yes affirms or denies, such as being perfect."""
        for text in (f"{self.name} {self.label}", self.prompt):
            words = re.findall("[a-z']+", text.lower())
            claims = {PROPERTIES[word] for word in words if word in PROPERTIES}
            if claims:
                is_clear = len(claims) == 1 and NEGATIONS.isdisjoint(words)
                return claims.pop() if is_clear else None
        return None


def _stems(text: str) -> set[str]:
    return set(map(stem, re.findall("[a-z]+", text.lower())))
