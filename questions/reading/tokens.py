"""Text to tokens, in one pass. Each token knows where it was typed, and no two signs are merged."""

import re
import unicodedata
from enum import Enum
from typing import NamedTuple

from questions.errors import Unreadable, quoted
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.notation import GREEK
from questions.reading import latex
from questions.reading.characters import SUBSCRIPTS, SUPERSCRIPTS, plain

# Stands for the root of the field, whichever letter the course gives it.
ROOT = "ϝ"


class Kind(Enum):
    NUMBER = "number"
    WORD = "word"
    SIGN = "sign"


class Token(NamedTuple):
    """`gap` is the widest white space before it: none, a space, a tab or a new line."""

    kind: Kind
    text: str
    start: int
    end: int
    gap: str


_TOKEN = re.compile(
    rf"""(?P<gap>\s*)(?:
      (?P<number>[0-9]+(?:\.[0-9]+)?|(?<![\w).])\.[0-9]+)
    | (?P<generator>(?:\$|\b[FK])\.1(?![0-9]))
    | (?P<word>i\.e\.|\b(?:d\.p|s\.f|e\.g)\b\.?|[^\W\d_{SUPERSCRIPTS}{SUBSCRIPTS}]+(?:'(?:t|s)\b)?)
    | (?P<rule>\[[-+]{{3,}}\]|(?<![^\n])[|+:]?[-=_]{{3}}[-=_+|: ]*(?![^\n]))
    | (?P<fraction>[⁰¹²³⁴-⁹]+/[₀-₉]+|\\[dt]?frac\ ?[0-9]\ ?[0-9])
    | (?P<superscript>[{SUPERSCRIPTS}]+)
    | (?P<subscript>[{SUBSCRIPTS}]+)
    | (?P<alignment>(?:\\\\(?:\[[0-9.]+[a-z]{{2}}\])?\s*)?&(?=\ ?(?:\+\s|=|\\equiv|\\approx))
        |\\(?:left|right)\.)
    | (?P<environment>\\(?:begin|end)\{{[A-Za-z]+\*?\}}(?:(?<=array\}})\s*\{{[lcr|\ ]*\}})?)
    | (?P<command>\\(?:[A-Za-z]+|\\(?:\[[0-9.]+[a-z]{{2}}\])?|.))
    | (?P<sign><-(?=\ [a-z]{{3}})|\{{[,?]\}}|\*\*|\.[*^']|\.\.\.|=/=|[!~/]=|<>|[<>]=|:=|-+>|=+>|==|\S)
    )""",
    re.VERBOSE | re.DOTALL,
)
_SIGNS = (
    {"**": "^", ".^": "^", ".*": "*", ".'": "'", "...": "…", "{,}": ",", "{?}": "?", "&": ","}
    | {"<=": "≤", ">=": "≥", ":=": "=", "==": "=", "<-": "#", "←": "#"}
    | dict.fromkeys(("!=", "~=", "/=", "=/=", "<>"), "≠")
)
_GREEK_NAME = re.compile("|".join(GREEK), re.IGNORECASE | re.ASCII)
# A browser copies typeset mathematics as italic letters, with each exponent set apart like a new item.
_LOST_EXPONENT = re.compile("[\U0001d400-\U0001d7cb]\\s+[0-9]+|[2-9]\r?\n[\U0001d400-\U0001d7cb]")
_PIECE = re.compile(r"[0-9]+|\S")


def tokenize(text: str) -> list[Token]:
    r"""The tokens of an answer, with Unicode and LaTeX resolved.

    >>> [token.text for token in tokenize(r"\alpha^{3} x² != 0")]
    ['α', '^', '{', '3', '}', 'x', '^', '(', '2', ')', '≠', '0']
    """
    too_long = f"The answer is longer than {MAX_ANSWER_CHARACTERS:,} characters."
    if len(text) > MAX_ANSWER_CHARACTERS:
        raise Unreadable(too_long)
    if pasted := _LOST_EXPONENT.search(text):
        advice = "Type it again, with ^ for a power."
        raise Unreadable(f"Pasting has broken up {quoted(pasted[0])}. {advice}", place=pasted.span())
    scanner = _Scanner(text)
    # One character can stand for a whole phrase.
    if len(scanner.text) > 3 * MAX_ANSWER_CHARACTERS:
        raise Unreadable(too_long)
    return scanner.scan()


class _Scanner:
    def __init__(self, typed: str) -> None:
        self.text, self.origins = plain(typed)
        self.tokens: list[Token] = []
        self.gap = ""
        self.place = (0, 0)
        self.is_quoting = False
        self.apostrophes_left = self.text.count("'")
        # What the next braces of a LaTeX command stand for, and those that will close the open ones.
        self.arguments: tuple[tuple[str, str], ...] = ()
        self.closings: list[tuple[str, tuple[tuple[str, str], ...]]] = []
        # Where LaTeX ends the rows, a new line is only a space.
        self.has_row_ends = "\\begin" in self.text and "\\\\" in self.text

    def scan(self) -> list[Token]:
        for match in _TOKEN.finditer(self.text.rstrip()):
            name = match.lastgroup or ""
            start, end = match.span(name)
            self.place = (self.origins[start], self.origins[end - 1] + 1)
            if match["gap"]:
                self._space(match["gap"])
            if name == "number":
                self._add(Kind.NUMBER, match[name])
            else:
                getattr(self, f"_{name}")(match[name])
        return self.tokens

    def _add(self, kind: Kind, text: str) -> None:
        self.tokens.append(Token(kind, text, *self.place, self.gap))
        self.gap = ""
        self.arguments = ()

    def _add_each(self, texts: list[str]) -> None:
        for text in texts:
            self._add(Kind.NUMBER if text.isdigit() else Kind.WORD if text.isalpha() else Kind.SIGN, text)

    def _space(self, spaces: str) -> None:
        spaces += self.gap
        if "\n" in spaces and not self.has_row_ends:
            self.gap = "\n"
        else:
            self.gap = "\t" if "\t" in spaces and not self.has_row_ends else " "

    def _word(self, text: str) -> None:
        if "." in text and text != "i.e.":
            text = text.replace(".", "")
        if len(text) > 3:
            text = _GREEK_NAME.sub(lambda name: GREEK[name[0].lower()], text)
        self._add(Kind.WORD, text)

    def _generator(self, text: str) -> None:
        """Magma's names for a variable and a field's root that were given none."""
        self._add(Kind.WORD, "x" if text[0] == "$" else ROOT)

    def _rule(self, text: str) -> None:
        """A line drawn between rows."""

    def _alignment(self, text: str) -> None:
        """A line of an alignment that starts with = or + carries on the one before."""

    def _fraction(self, text: str) -> None:
        if text[0] == "\\":
            top, bottom = filter(str.isdigit, text)
        else:
            top, bottom = unicodedata.normalize("NFKC", text).split("/")
        self._space(" ")
        self._add_each([top, "/", bottom])

    def _superscript(self, text: str) -> None:
        exponent = unicodedata.normalize("NFKC", text).replace("−", "-")
        self._add_each(["^", "(", *_PIECE.findall(exponent), ")"])

    def _subscript(self, text: str) -> None:
        self._add_each(["_", "{", unicodedata.normalize("NFKC", text), "}"])

    def _environment(self, text: str) -> None:
        name = text[text.index("{") + 1 : text.index("}")].rstrip("*")
        if name in latex.MATRICES:
            self._add(Kind.SIGN, "[" if text.startswith("\\begin") else "]")
        elif name not in latex.ALIGNMENTS:
            self._add(Kind.SIGN, text)

    def _command(self, text: str) -> None:
        name = "\\" if text.startswith("\\\\") else text[1:]
        is_braced = name != "pmod" or self.text.find("\\pmod{") >= 0
        if name in latex.ARGUMENTS and is_braced:
            self.arguments = latex.ARGUMENTS[name]
        elif name in latex.SPACES:
            self._space(" ")
        else:
            self._add_each(latex.COMMANDS.get(name, text).split())

    def _sign(self, text: str) -> None:
        if text == "{":
            (opening, closing), *later = self.arguments or [("{", "}")]
            self._add_each(opening.split())
            self.closings.append((closing, tuple(later)))
            self.arguments = ()
            if opening.endswith("mod"):
                self._space(" ")
        elif text == "}" and self.closings:
            closing, arguments = self.closings.pop()
            self._add_each(closing.split())
            self.arguments = arguments
        elif text == "'":
            self._apostrophe()
        elif text == "~" and "\\" in self.text:
            self._space(" ")
        elif text[-1] == ">" and text not in (">", "<>"):
            self._add(Kind.SIGN, "→" if text[0] == "-" else "⇒")
        elif text not in '"`$':
            self._add(Kind.SIGN, _SIGNS.get(text, text))

    def _apostrophe(self) -> None:
        """A quotation mark where a value could start, and its partner. Any other marks a transpose."""
        is_paired = self.apostrophes_left > 1
        self.apostrophes_left -= 1
        opens = not self.tokens or (is_paired and (self.gap or self.tokens[-1].text in "([{,;:="))
        if self.is_quoting or opens:
            self.is_quoting = not self.is_quoting
        else:
            self._add(Kind.SIGN, "'")
