"""Markdown with LaTeX, as HTML with MathML. Raw HTML and images are off, so an author's text stays text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from math_core import LatexError, LatexToMathML

_FORMULA = re.compile(r"\$\$([^$]+)\$\$|\$([^$]+)\$|\\\((.{1,2000}?)\\\)|\\\[(.{1,2000}?)\\\]", re.DOTALL)
# A dollar sign that follows one number or starts another is money.
_TYPED_FORMULA = re.compile(r"\$\$(?P<display>[^$]+)\$\$|(?<![\d\\])\$(?P<inline>[^$]+)\$(?!\d)")
# LaTeX would take it to start a comment, and drop the rest.
_BARE_PERCENT = re.compile(r"(?<!\\)%")
_LONE_FORMULA = re.compile(r"\$([^$]+)\$")
_STYLE = re.compile(r' style="([^"]*)"')
_STRUCTURE = re.compile(
    r"(?P<gap>,\\ |,? ?\\q?quad |\\to | [+=] |\)(?=\())"
    r"|(?P<opens>\{|\\left\b|\\begin\b)|(?P<closes>\}|\\right\b|\\end\b)|\\."
)
_PIECE = 12
_converter = LatexToMathML()


@lru_cache(maxsize=4096)
def formula_html(latex: str, is_display: bool = False, stop: str = "") -> str:
    """`stop` is the punctuation after it, which must not be left to start a line."""
    try:
        *parts, last = [_mathml(piece, is_display) for piece in _breakable(latex)]
    except LatexError:
        return f'<code class="unreadable-formula">{escape(latex)}</code>{stop}'
    parts.append(f'<span class="formula-end">{last}{stop}</span>' if stop else last)
    return f'<span class="formula{" formula-display" * is_display}">{"<wbr>".join(parts)}</span>'


def _breakable(latex: str) -> list[str]:
    """Browsers never break MathML, so a long formula is set in pieces, between which a line can end."""
    pieces, start, depth = [], 0, 0
    for match in _STRUCTURE.finditer(latex):
        depth += bool(match["opens"]) - bool(match["closes"])
        if match["gap"] and not depth and match.end() - start > _PIECE < len(latex) - match.end():
            pieces.append(latex[start : match.end()])
            start = match.end()
    return [*pieces, latex[start:]]


def _mathml(latex: str, is_display: bool) -> str:
    style = r"\displaystyle " * is_display
    # The empty group keeps the space after an operator that ends a piece.
    mathml = _converter.convert_with_local_state(f"{style}{latex} {{}}", displaystyle=False)
    # The content security policy forbids style attributes. The stylesheet matches on this one instead.
    body = _STYLE.sub(r' data-style="\1"', mathml).removeprefix("<math>").removesuffix("</math>")
    source = f'<annotation encoding="application/x-tex">{escape(latex)}</annotation>'
    return f"<math><semantics><mrow>{body}</mrow>{source}</semantics></math>"


@lru_cache(maxsize=256)
def markdown_html(text: str) -> str:
    return str(_markdown.render(text))


@lru_cache(maxsize=1024)
def inline_html(text: str) -> str:
    if formula := _LONE_FORMULA.fullmatch(text):
        return formula_html(formula[1])
    return text if text.isalnum() or not text else str(_markdown.renderInline(text))


def typed_html(text: str) -> str:
    r"""Plain text with LaTeX between dollars. Nothing else is markup, so a student's * and _ stay as typed.

    >>> typed_html("2*3*4 < 25\nso")
    '2*3*4 &lt; 25<br>so'
    >>> typed_html("$5 and $6")
    '$5 and $6'
    >>> "<mn>7</mn>" in typed_html("$5% + 7$")
    True
    """
    html = []
    start = 0
    for match in _TYPED_FORMULA.finditer(text):
        html.append(_lines_html(text[start : match.start()]))
        latex = _BARE_PERCENT.sub(r"\\%", match["display"] or match["inline"])
        html.append(formula_html(latex, bool(match["display"])))
        start = match.end()
    html.append(_lines_html(text[start:]))
    return "".join(html)


def _lines_html(text: str) -> str:
    return escape(text).replace("\n", "<br>")


def _read_formula(state: StateInline, silent: bool) -> bool:
    match = _FORMULA.match(state.src, state.pos, state.posMax)
    if match is None or match.lastindex is None:
        return False
    stop = state.src[match.end() : min(match.end() + 1, state.posMax)]
    stop = stop if stop in ".,;:?" else ""
    if not silent:
        token = state.push("formula", "", 0)
        token.content = match[match.lastindex]
        token.block = match.lastindex in (1, 4)
        token.markup = stop
    state.pos = match.end() + len(stop)
    return True


def _write_formula(renderer: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    return formula_html(tokens[index].content, tokens[index].block, tokens[index].markup)


_markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
_markdown.inline.ruler.before("escape", "formula", _read_formula)
_markdown.add_render_rule("formula", _write_formula)
