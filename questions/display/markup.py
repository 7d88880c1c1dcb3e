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
_LONE_FORMULA = re.compile(r"\$([^$]+)\$")
_STYLE = re.compile(r' style="([^"]*)"')
_converter = LatexToMathML(annotation=True)


@lru_cache(maxsize=4096)
def formula_html(latex: str, is_display: bool = False) -> str:
    try:
        mathml = _converter.convert_with_local_state(latex, displaystyle=is_display)
    except LatexError:
        return f'<code class="unreadable-formula">{escape(latex)}</code>'
    # The content security policy forbids style attributes. The stylesheet matches on this one instead.
    mathml = _STYLE.sub(r' data-style="\1"', mathml)
    return f'<span class="formula{" formula-display" * is_display}">{mathml}</span>'


def markdown_html(text: str) -> str:
    return str(_markdown.render(text))


def inline_html(text: str) -> str:
    if formula := _LONE_FORMULA.fullmatch(text):
        return formula_html(formula[1])
    return text if text.isalnum() or not text else str(_markdown.renderInline(text))


def _read_formula(state: StateInline, silent: bool) -> bool:
    match = _FORMULA.match(state.src, state.pos, state.posMax)
    if match is None or match.lastindex is None:
        return False
    if not silent:
        token = state.push("formula", "", 0)
        token.content = match[match.lastindex]
        token.block = match.lastindex in (1, 4)
    state.pos = match.end()
    return True


def _write_formula(renderer: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    return formula_html(tokens[index].content, tokens[index].block)


_markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
_markdown.inline.ruler.before("escape", "formula", _read_formula)
_markdown.add_render_rule("formula", _write_formula)
