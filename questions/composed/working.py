"""A part's worked solution: the author's own words, and the working of the functions that it calls."""

import ast
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from engine.field import Field
from engine.matrix import Matrix
from questions.composed.budget import spending
from questions.composed.context import Context
from questions.composed.evaluator import Call, Evaluator, Scope
from questions.composed.formula_writing import typeset, written_formula
from questions.composed.formulas import Formula
from questions.composed.operators import bulk
from questions.composed.parts import AnsweredPart
from questions.composed.syntax import OPERATORS, called
from questions.composed.values import Structure, is_absent
from questions.composed.wording import written
from questions.display.blocks import Block
from questions.step import DEAD_ENDS
from questions.writing import Writer

# A call that is made more often than this is a search, and one instance shows the method.
_MOST_REPEATS = 6
_MOST_CALLS = 12
_MOST_SYMBOLS = 300
_TYPESET = ("binomial", "log2", "floor", "ceil", "sqrt")


def of_part(part: AnsweredPart, context: Context, scope: Scope, result: Any) -> Iterator[Block]:
    blocks: list[Block] = []
    with spending(context.question.budget(2)):
        with suppress(*DEAD_ENDS):
            blocks += context.blocks(part.explain, {**scope, part.name: result})
        with suppress(*DEAD_ENDS):
            for call in _worked_calls(part, context, scope):
                assert call.function.write_working
                blocks += list(call.function.write_working(context.tex, call.result, *call.arguments))
        if not part.explain:
            with suppress(*DEAD_ENDS):
                blocks += _arithmetic(part.answer.root, context, scope)
    if part.accept and not is_absent(result):
        blocks.append("This is one of the valid answers.")
    return iter(blocks)


def opening(part: AnsweredPart, context: Context, scope: Scope) -> str | None:
    """The method's first line on these values. It shows nothing that a student has still to find."""
    root, tex = part.answer.root, context.tex
    visible = set(context.needs([part.answer])) | context.question.shown_names
    if isinstance(root, ast.BinOp) and not part.variables and _is_plain_sum(root, visible):
        return f"Work out ${written_formula(_as_formula(root, context.evaluator(), scope, tex), tex)}$."
    for call in _worked_calls(part, context, scope)[:1]:
        assert call.function.write_working
        first, *rest = call.function.write_working(tex, call.result, *call.arguments)
        secrets = [call.result, *(value for name, value in context.values.items() if name not in visible)]
        # A code is known by what the question prints of it.
        hidden = [context.let.get(name) for name in part.answer.names if name not in visible]
        is_on_visible = all(each is None or isinstance(each, Structure | Field) for each in hidden)
        if rest and isinstance(first, str) and is_on_visible and not _prints_any(first, secrets, tex):
            return first
    return None


def _is_plain_sum(node: ast.expr, visible: set[str]) -> bool:
    if isinstance(node, ast.BinOp):
        return _is_plain_sum(node.left, visible) and _is_plain_sum(node.right, visible)
    if isinstance(node, ast.Call):
        return called(node) in (*_TYPESET, "transpose") and all(_is_plain_sum(n, visible) for n in node.args)
    return isinstance(node, ast.Constant) or (isinstance(node, ast.Name) and node.id in visible)


def _prints_any(line: str, values: Iterable[Any], tex: Writer) -> bool:
    for value in values:
        if isinstance(value, tuple | frozenset) and _prints_any(line, value, tex):
            return True
        if isinstance(value, bool) or is_absent(value):
            continue
        with suppress(ValueError):
            if re.search(rf"(?<![0-9]){re.escape(written(value, tex))}(?![0-9])", line):
                return True
    return False


def _worked_calls(part: AnsweredPart, context: Context, scope: Scope) -> list[Call]:
    recorder = context.recorder(part.name)
    # An answer that only names a value of `let` is worked as that is.
    expression = context.question.let.get(part.answer.source.strip(), part.answer)
    expression.value(recorder, scope)
    calls = [call for call in recorder.calls if call.function.write_working]
    repeats = Counter(call.node for call in calls)
    kept: list[Call] = []
    for call in calls:
        is_search = repeats[call.node] > _MOST_REPEATS and any(call.node is each.node for each in kept)
        is_repeat = any(call[1:3] == each[1:3] for each in kept)
        if not (is_search or is_repeat) and len(kept) < _MOST_CALLS:
            kept.append(call)
    return kept


def _arithmetic(root: ast.expr, context: Context, scope: Scope) -> list[Block]:
    """The sums themselves, with this problem's numbers in them."""
    evaluator = context.evaluator()
    turns: list[tuple[ast.expr, Scope]] = [(root, scope)]
    if isinstance(root, ast.ListComp):
        turns = [(root.elt, dict(inner)) for inner in evaluator.scopes(root.generators, scope)]
    elif isinstance(root, ast.List | ast.Tuple):
        turns = [(each, scope) for each in root.elts]
    lines: list[Block] = []
    for node, inner in turns[:_MOST_CALLS]:
        value = evaluator.value(node, inner)
        if isinstance(node, ast.BinOp) and not isinstance(value, Formula) and not is_absent(value):
            sums = written_formula(_as_formula(node, evaluator, inner, context.tex), context.tex)
            result = written(value, context.tex)
            if sums != result:
                lines.append(f"${sums} {'≈' if isinstance(value, float) else '='} {result}$")
    return lines


def _as_formula(node: ast.expr, evaluator: Evaluator, scope: Scope, tex: Writer) -> Formula:
    def operands(*nodes: ast.expr) -> list[Formula]:
        return [_as_formula(each, evaluator, scope, tex) for each in nodes]

    if isinstance(node, ast.BinOp):
        return Formula.node(OPERATORS[type(node.op)], *operands(node.left, node.right))
    if isinstance(node, ast.Call) and called(node) in _TYPESET:
        return Formula.node(called(node), *operands(*node.args))
    value = evaluator.value(node, scope)
    if bulk(value) > _MOST_SYMBOLS or isinstance(value, tuple | frozenset):
        raise ValueError("This is too long to show.")
    # The sum is in rows, whichever way the course lays its matrices out.
    return typeset(tex.matrix(value) if isinstance(value, Matrix) else written(value, tex))
