"""From an expression's text to a tree. Python's parser reads it, and nothing of Python's runs it."""

import ast
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from questions.composed.errors import Fault, Span

# Outside its strings, which may be as long as an upload.
MAX_CHARACTERS = 50_000
MAX_DEPTH = 60
_SHORT = 2000

OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.MatMult: "*",
    ast.Div: "/",
    ast.FloorDiv: "//",
    ast.Mod: "%",
    ast.Pow: "^",
    ast.BitOr: "|",
    ast.BitAnd: "&",
}
COMPARISONS: dict[type, str] = {
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.Is: "==",
    ast.IsNot: "!=",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_PLAIN = (ast.BoolOp, ast.IfExp, ast.Compare, ast.List, ast.Tuple, ast.Set, ast.Subscript, ast.Slice)
_SPELLINGS = {"^": "**", "−": "-", "–": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "∈": " in "}
_PIECES = re.compile(
    r"""(?P<text>"[^"]*"|'[^']*'|“[^”]*”|‘[^’]*’)"""
    r"""|(?P<space>[^\S ])|(?P<stray>["'“‘#\\\0])|[^\x20-\x5d_-\x7e]"""
)
_ADVICE = {
    "leading zeros": 'A number cannot start with 0. A word is written word(F, "0110").',
    "invalid decimal": "Write * between a number and what it multiplies.",
    "never closed": "A bracket is not closed.",
    "unmatched": "A bracket is closed that was not opened.",
    "does not match": "The brackets do not match.",
    "'=='": "Write == to compare.",
    "comma": "An operator or a comma is missing here.",
    "'else'": "Write … if condition else ….",
    "must be parenthesized": "Put square brackets round this for … in ….",
    "nested": "This is nested too deeply.",
}


@dataclass(frozen=True)
class Tree:
    """`names` and `calls` are those that the expression does not bind itself. `fix.error` is one name."""

    root: ast.expr
    names: dict[str, ast.Name]
    calls: tuple[ast.Call, ...]
    size: int


def span(node: ast.AST) -> Span:
    """Where the node stands in the text that the author typed."""
    return node.col_offset, node.end_col_offset  # type: ignore[attr-defined]


def called(call: ast.Call) -> str:
    return call.func.id if isinstance(call.func, ast.Name) else ""


def names_in(node: ast.AST) -> set[str]:
    return {each.id for each in ast.walk(node) if isinstance(each, ast.Name)}


def parse(source: str) -> Tree:
    """Raises `Fault`.

    >>> list(parse("sum(p^i for i in range(n))").names)
    ['n', 'p']
    """
    return _parse_once(source) if len(source) <= _SHORT else _parse(source)


def _parse(source: str) -> Tree:
    if not source.strip():
        raise Fault("An expression is needed.")
    python = _Python(source)
    try:
        root = ast.parse(python.text, mode="eval").body
    except SyntaxError as error:
        advice = next((text for clue, text in _ADVICE.items() if clue in error.msg), "")
        start = min(python.origin(len(python.text[: (error.offset or 1) - 1].encode())), len(source) - 1)
        raise Fault(advice or "This is not a whole expression.", (start, len(source))) from None
    except (RecursionError, MemoryError):
        raise Fault("This is nested too deeply.") from None
    checker = _Checker(python)
    root = checker.checked(root, frozenset(), 0)
    return Tree(root, checker.names, tuple(checker.calls), len(python.text))


_parse_once = lru_cache(maxsize=8192)(_parse)


class _Python:
    """The source in Python's spelling. Strings are set aside, so that a backslash in one stays as it is."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.strings: list[str] = []
        # Offsets in bytes of the text, as Python counts, and the matching offsets in the source.
        self._offsets, self._origins = [1], [0]
        pieces, end = ["("], 0
        for match in _PIECES.finditer(source):
            piece = source[end : match.start()] + self._respelt(match)
            pieces.append(piece)
            end = match.end()
            self._offsets.append(self._offsets[-1] + len(piece.encode()))
            self._origins.append(end)
            if self._offsets[-1] > MAX_CHARACTERS:
                break
        self.text = "".join([*pieces, source[end:], ")"])
        if len(self.text) > MAX_CHARACTERS:
            raise Fault(f"An expression has at most {MAX_CHARACTERS:,} characters outside its strings.")
        self._bytes = self.text.encode()

    def _respelt(self, match: re.Match[str]) -> str:
        if match["stray"]:
            cause = "has no meaning here" if match[0] in "#\\\0" else "is not closed"
            raise Fault(f"This {match[0]} {cause}.", match.span())
        if match["text"]:
            self.strings.append(match[0][1:-1])
            return f' ("{len(self.strings) - 1}")'
        return " " if match["space"] else _SPELLINGS.get(match[0], match[0])

    def origin(self, offset: int) -> int:
        index = max(0, bisect_right(self._offsets, offset) - 1)
        return max(0, min(len(self.source), self._origins[index] + offset - self._offsets[index]))

    def typed(self, node: ast.AST) -> str:
        return self._bytes[slice(*span(node))].decode()


class _Checker:
    """Lets through only what the evaluator knows, and notes the names that it needs."""

    def __init__(self, python: _Python) -> None:
        self.python = python
        self.names: dict[str, ast.Name] = {}
        self.calls: list[ast.Call] = []

    def checked(self, node: ast.expr, bound: frozenset[str], depth: int) -> ast.expr:
        if isinstance(node, ast.Constant):
            node.value = self._constant(node)  # type: ignore[assignment]
        self._relocate(node)
        if depth > MAX_DEPTH:
            raise Fault("This is nested too deeply. Name a piece of it in let.", span(node))
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            node = ast.copy_location(ast.Name(f"{node.value.id}.{node.attr}"), node)
        match node:
            case ast.Name() if node.id not in bound:
                self.names.setdefault(node.id, node)
            case ast.Name() | ast.Constant():
                pass
            case ast.Call():
                self._call(node, bound, depth + 1)
            case ast.Lambda():
                node.body = self.checked(node.body, bound | set(self._parameters(node)), depth + 1)
            case ast.ListComp() | ast.SetComp() | ast.GeneratorExp():
                self._comprehension(node, bound, depth + 1)
            case ast.BinOp() if type(node.op) in OPERATORS:
                self._children(node, bound, depth + 1)
            case ast.UnaryOp() if not isinstance(node.op, ast.Invert):
                self._children(node, bound, depth + 1)
            case _ if isinstance(node, _PLAIN):
                self._children(node, bound, depth + 1)
            case ast.Attribute():
                raise Fault("A value has no attributes. Call a function, as in weight(w).", span(node))
            case _:
                raise Fault("An expression cannot hold this.", span(node))
        return node

    def _relocate(self, node: ast.expr) -> None:
        start, end = span(node)
        if isinstance(node, ast.Constant) and isinstance(node.value, str):
            start, end = start - 2, end + 1
        node.col_offset, node.end_col_offset = self.python.origin(start), self.python.origin(end)

    def _constant(self, node: ast.Constant) -> str | int | Fraction:
        if isinstance(node.value, str):
            return self.python.strings[int(node.value)]
        if isinstance(node.value, int):
            return node.value
        digits = self.python.typed(node)
        if re.fullmatch(r"[0-9.]{1,100}([eE][-+]?[0-9]{1,3})?", digits) and digits != "...":
            number = Fraction(digits)
            return number.numerator if number.denominator == 1 else number
        self._relocate(node)
        raise Fault("This is not a value that an expression can hold.", span(node))

    def _children(self, node: ast.AST, bound: frozenset[str], depth: int) -> None:
        for name, child in ast.iter_fields(node):
            if isinstance(child, ast.expr):
                setattr(node, name, self.checked(child, bound, depth))
            elif isinstance(child, list) and name != "ops":
                setattr(node, name, [self.checked(each, bound, depth) for each in child])

    def _call(self, node: ast.Call, bound: frozenset[str], depth: int) -> None:
        if isinstance(node.func, ast.Name):
            self._relocate(node.func)
            if node.func.id not in bound:
                self.calls.append(node)
        else:
            node.func = self.checked(node.func, bound, depth)
        node.args = [self.checked(argument, bound, depth) for argument in node.args]
        for keyword in node.keywords:
            if keyword.arg is None:
                raise Fault("Name each argument.", span(node))
            keyword.value = self.checked(keyword.value, bound, depth)

    def _comprehension(
        self, node: ast.ListComp | ast.SetComp | ast.GeneratorExp, bound: frozenset[str], depth: int
    ) -> None:
        for loop in node.generators:
            depth += 1
            loop.iter = self.checked(loop.iter, bound, depth)
            bound |= set(self._targets(loop.target, node))
            loop.ifs = [self.checked(condition, bound, depth) for condition in loop.ifs]
        node.elt = self.checked(node.elt, bound, depth)

    def _targets(self, target: ast.expr, within: ast.expr) -> Iterator[str]:
        if isinstance(target, ast.Name):
            yield target.id
        elif isinstance(target, ast.Tuple | ast.List):
            for each in target.elts:
                yield from self._targets(each, within)
        else:
            raise Fault("Only names can follow for.", span(within))

    def _parameters(self, node: ast.Lambda) -> list[str]:
        given = node.args
        if given.posonlyargs or given.vararg or given.kwonlyargs or given.kwarg or given.defaults:
            raise Fault("A lambda takes plain names, as in lambda u, v: u + v.", span(node))
        return [each.arg for each in given.args]
