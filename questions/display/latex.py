"""LaTeX, rewritten as the plain text that says the same."""

import re

from questions.notation import GREEK

_COMMANDS = (
    GREEK
    | {name.title(): letter.upper() for name, letter in GREEK.items()}
    | {"xi": "ξ", "eta": "η", "mu": "μ", "nu": "ν", "rho": "ρ", "tau": "τ", "phi": "φ", "psi": "ψ"}
    | {"cdot": "*", "times": "*", "ast": "*", "oplus": "+", "equiv": "=", "div": "/", "top": "T"}
    | {"emptyset": "∅", "varnothing": "∅", "lbrace": "{", "rbrace": "}", "langle": "(", "rangle": ")"}
    | {"to": "→", "mapsto": "→", "rightarrow": "→", "Rightarrow": "→", "approx": "≈", "mid": "|", "cr": ";"}
    | {"in": "∈", "implies": "→", "coloneqq": "=", "bmod": "mod", "mod": "mod", "intercal": "T"}
    | {"{": "{", "}": "}", "\\": ";", "%": "%"}
    | dict.fromkeys(("quad", "qquad", ",", ";", ":", " "), " ")
    | dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "hline"), "")
    | dict.fromkeys(
        ("displaystyle", "textstyle", "nonumber", "mathbf", "bf", "rm", "!", "(", ")", "[", "]"), ""
    )
)
_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_STYLED = re.compile(
    r"\\(?:text[a-z]{0,2}|math[a-z]{2,3}|operatorname|boldsymbol|bm|mbox|boxed|underline|vec|hat|tilde)\s*"
    + _GROUP
)
_REWRITES = [
    # A line of an alignment that starts with = or + carries on the one before.
    (re.compile(r"\\\\(?:\[[0-9.]+[a-z]{2}\])"), r"\\\\"),
    (re.compile(r"(?:\\\\ *)?&(?= ?(?:[=+]\s|=|\\equiv|\\approx))"), ""),
    (re.compile(r"\\(?:begin|end)\{(?:align(?:ed)?|equation|eqnarray|gather(?:ed)?|split|cases)\*?\}"), ""),
    (re.compile(r"\\(?:left|right)\."), ""),
    (re.compile(r"\\[dt]?frac ?([0-9]) ?([0-9])"), r"\1/\2"),
    (re.compile(r"\\[dt]?frac\s*" + _GROUP + r"\s*" + _GROUP), r"(\1)/(\2)"),
    (re.compile(r"\\pmod\s*\{?([0-9]+)\}?"), r"(mod \1)"),
    (re.compile(r"\\begin\{array\}\s*\{[lcr| ]*\}|\\begin\{(?:[pbB]|small)?matrix\}"), "["),
    (re.compile(r"\\end\{(?:array|(?:[pbB]|small)?matrix)\}"), "]"),
]
# As in TeX, the space that ends a command's name is not a space in the formula.
_COMMAND = re.compile(r"\\([A-Za-z]+|.)((?<=[A-Za-z]) (?=[\^_]))?", re.DOTALL)


def without_latex(text: str) -> str:
    """Commands that have no plain form stay as they are."""
    if is_grid := r"\begin" in text:
        text = text.replace("\n", " ") if "\\\\" in text else text
    # Twice, for a style within a style.
    text = _STYLED.sub(r"\1", _STYLED.sub(r"\1", text))
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    text = text.replace("&", ",") if is_grid else text
    text = _COMMAND.sub(lambda match: _COMMANDS.get(match[1], match[0]), text)
    return text.replace("$", "").replace("~", " ")
