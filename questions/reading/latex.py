"""The tokens that LaTeX's commands stand for. Each entry lists them with spaces between."""

from questions.notation import GREEK

COMMANDS = (
    GREEK
    | {name.title(): letter.upper() for name, letter in GREEK.items()}
    | {"xi": "ξ", "eta": "η", "mu": "μ", "nu": "ν", "rho": "ρ", "tau": "τ", "phi": "φ", "psi": "ψ"}
    | {"epsilon": "ε", "varepsilon": "ε", "pi": "π", "ell": "l", "top": "T", "intercal": "T", "perp": "⊥"}
    | {"cdot": "*", "times": "*", "ast": "*", "oplus": "+", "div": "/", "infty": "∞", "cup": "\N{UNION}"}
    | {"emptyset": "∅", "varnothing": "∅", "lbrace": "{", "rbrace": "}", "langle": "(", "rangle": ")"}
    | {"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "mid": "|", "vert": "|", "cr": ";"}
    | {"equiv": "≡", "coloneqq": "=", "approx": "≈", "simeq": "≈", "sim": "~", "in": "∈"}
    | {
        "le": "≤",
        "leq": "≤",
        "leqslant": "≤",
        "ge": "≥",
        "geq": "≥",
        "geqslant": "≥",
        "ne": "≠",
        "not": "not",
        "neg": "not",
        "lnot": "not",
        "neq": "≠",
    }
    | dict.fromkeys(("to", "mapsto", "rightarrow", "longrightarrow"), "→")
    | dict.fromkeys(("Rightarrow", "implies", "therefore"), "⇒")
    | dict.fromkeys(("dots", "ldots", "cdots"), "…")
    | dict.fromkeys(("mod", "bmod", "pmod"), "mod")
    | {name: name for name in ("log", "ln", "exp", "sqrt", "binom", "min", "max", "deg", "det", "gcd", "sum")}
    | {"{": "{", "}": "}", "\\": ";", "%": "%", "#": "#", "_": "_"}
    | dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "hline"), "")
    | dict.fromkeys(("displaystyle", "textstyle", "nonumber", "bf", "rm", "!", "(", ")", "[", "]"), "")
)
SPACES = frozenset(("quad", "qquad", ",", ";", ":", " ", "\n"))

# What the braces of each argument stand for.
_STYLES = """
    text textbf textit textrm texttt textsf mathrm mathbf mathit mathsf mathtt mathbb mathcal operatorname
    boldsymbol bm mbox boxed underline vec hat tilde widehat
"""
ARGUMENTS = (
    dict.fromkeys(_STYLES.split(), (("", ""),))
    | dict.fromkeys(("frac", "dfrac", "tfrac"), (("(", ") /"), ("(", ")")))
    | {"pmod": (("( mod", ")"),)}
)

MATRICES = frozenset(("array", "matrix", "pmatrix", "bmatrix", "Bmatrix", "smallmatrix"))
ALIGNMENTS = frozenset(("align", "aligned", "equation", "eqnarray", "gather", "gathered", "split", "cases"))
