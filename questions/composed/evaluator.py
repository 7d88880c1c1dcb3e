"""Walks an expression's tree. Only the listed functions, and the names in scope, can be reached from it."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from random import Random
from typing import Any, ClassVar, NamedTuple

from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE
from questions.composed.access import applied, indexed, symbolic
from questions.composed.budget import OverBudget, charge, charge_words, current_budget
from questions.composed.errors import Fault
from questions.composed.formulas import Formula
from questions.composed.function import Function, all_functions
from questions.composed.operators import bulk, compare, negate, operate, tidy
from questions.composed.parameters import Mismatch, items_of
from questions.composed.syntax import COMPARISONS, OPERATORS, called, span
from questions.composed.values import NONE_EXISTS, is_absent, noun
from questions.notation import Notation
from questions.writing import Writer

Scope = Mapping[str, Any]
Comprehension = ast.ListComp | ast.SetComp | ast.GeneratorExp

CONSTANTS: Scope = {
    "yes": True,
    "no": False,
    "true": True,
    "false": False,
    "undecodable": UNDECODABLE,
    "none_exists": NONE_EXISTS,
}
_NODE = 15
_CALL = 120


class TooMuch(Fault):
    """The budget ran out here."""


class Call(NamedTuple):
    """A call that was made, from which its working or its reason can be written."""

    node: ast.Call
    function: Function[..., Any]
    arguments: tuple[Any, ...]
    result: Any


@dataclass(frozen=True, eq=False)
class Lambda:
    noun: ClassVar[str] = "a function"

    node: ast.Lambda
    scope: Scope
    evaluator: "Evaluator"

    def __call__(self, *arguments: Any) -> Any:
        names = [each.arg for each in self.node.args.args]
        if len(names) != len(arguments):
            raise ValueError(f"This lambda takes {len(names)} arguments, not {len(arguments)}.")
        charge(_NODE + len(self.scope))
        return self.evaluator.value(
            self.node.body, {**self.scope, **dict(zip(names, arguments, strict=True))}
        )


class Evaluator:
    """`literals` is the notation that literals are read in. Without `rng`, nothing can be random."""

    def __init__(self, literals: Notation, tex: Writer, rng: Random | None = None) -> None:
        self.supplies = {Notation: literals, Writer: tex, Random: rng}

    def value(self, node: ast.expr, scope: Scope) -> Any:
        try:
            current_budget().charge(_NODE)
            return getattr(self, _METHODS[type(node)])(node, scope)
        except Fault:
            raise
        except OverBudget as error:
            raise TooMuch(str(error), span(node)) from None
        except RecursionError:
            raise TooMuch("This is nested too deeply.", span(node)) from None
        except OverflowError:
            raise TooMuch("This number is too large.", span(node)) from None
        except (ValueError, ArithmeticError) as error:
            raise Fault(str(error), span(node)) from None
        except (LookupError, TypeError):
            raise Fault("These values do not fit together.", span(node)) from None

    def holds(self, node: ast.expr, scope: Scope) -> bool:
        """Nothing holds of a decoder that has given up."""
        value = self.value(node, scope)
        if is_absent(value):
            return False
        if isinstance(value, Word):
            return bool(value.weight)
        if not isinstance(value, int | Fraction | float | tuple | frozenset | Element | Poly):
            raise Fault(f"A condition is needed here, not {noun(type(value))}.", span(node))
        return bool(value)

    def constant(self, node: ast.Constant, scope: Scope) -> Any:
        return tidy(node.value)

    def name(self, node: ast.Name, scope: Scope) -> Any:
        if node.id in scope:
            return scope[node.id]
        if node.id not in CONSTANTS:
            raise ValueError(f"{node.id} has no value in this problem.")
        return CONSTANTS[node.id]

    def binary(self, node: ast.BinOp, scope: Scope) -> Any:
        charge(_NODE // 2)
        return operate(OPERATORS[type(node.op)], self.value(node.left, scope), self.value(node.right, scope))

    def unary(self, node: ast.UnaryOp, scope: Scope) -> Any:
        if isinstance(node.op, ast.Not):
            return not self.holds(node.operand, scope)
        operand = self.value(node.operand, scope)
        return negate(operand) if isinstance(node.op, ast.USub) else operand

    def connective(self, node: ast.BoolOp, scope: Scope) -> bool:
        conditions = (self.holds(each, scope) for each in node.values)
        return all(conditions) if isinstance(node.op, ast.And) else any(conditions)

    def comparison(self, node: ast.Compare, scope: Scope) -> bool:
        left = self.value(node.left, scope)
        for sign, operand in zip(node.ops, node.comparators, strict=True):
            right = self.value(operand, scope)
            if not compare(COMPARISONS[type(sign)], left, right):
                return False
            left = right
        return True

    def conditional(self, node: ast.IfExp, scope: Scope) -> Any:
        return self.value(node.body if self.holds(node.test, scope) else node.orelse, scope)

    def display(self, node: ast.List | ast.Tuple | ast.Set, scope: Scope) -> Any:
        return self._collected(node, (self.value(each, scope) for each in node.elts))

    def comprehension(self, node: Comprehension, scope: Scope) -> Any:
        return self._collected(node, self.lazily(node, scope))

    def _collected(self, node: ast.expr, items: Iterator[Any]) -> Any:
        kept = []
        for item in items:
            # A list of one list twice over is small to hold, but whatever goes through it meets both.
            size = bulk(item)
            charge(size // 8, 4 + size // 2)
            kept.append(item)
        return frozenset(kept) if isinstance(node, ast.Set | ast.SetComp) else tuple(kept)

    def lazily(self, node: Comprehension, scope: Scope) -> Iterator[Any]:
        return (self.value(node.elt, inner) for inner in self.scopes(node.generators, scope))

    def scopes(self, loops: list[ast.comprehension], scope: Scope) -> Iterator[Scope]:
        """The scope at each turn of the loops. It is one mapping, which changes between turns."""
        loop, *rest = loops
        charge(len(scope))
        inner = dict(scope)
        for item in self.items(loop.iter, scope):
            charge(_NODE)
            _assign(loop.target, item, inner)
            if self.passes(loop, inner):
                yield from self.scopes(rest, inner) if rest else (inner,)

    def passes(self, loop: ast.comprehension, scope: Scope) -> bool:
        return all(self.holds(condition, scope) for condition in loop.ifs)

    def items(self, node: ast.expr, scope: Scope) -> Iterator[Any]:
        try:
            return iter(items_of(self.value(node, scope)))
        except Mismatch as mismatch:
            raise Fault(f"A list or a set is needed here, not {mismatch.found}.", span(node)) from None

    def subscript(self, node: ast.Subscript, scope: Scope) -> Any:
        value = self.value(node.value, scope)
        indices = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        if isinstance(value, Matrix) and len(indices) == 2 and isinstance(indices[0], ast.Slice):
            rows = indexed(value, self._index(indices[0], scope))
            charge_words(rows.width, rows.height)
            columns = indexed(rows.transposed(), self._index(indices[1], scope))
            return columns.transposed() if isinstance(columns, Matrix) else columns
        for index in indices:
            value = indexed(value, self._index(index, scope))
        return value

    def _index(self, node: ast.expr, scope: Scope) -> int | slice:
        if isinstance(node, ast.Slice):
            return slice(*[end and self._index(end, scope) for end in (node.lower, node.upper, node.step)])
        index = self.value(node, scope)
        if not isinstance(index, int):
            raise Fault(f"An index is a whole number, not {noun(type(index))}.", span(node))
        return index

    def lambda_(self, node: ast.Lambda, scope: Scope) -> Lambda:
        charge(len(scope), 4 * len(scope))
        return Lambda(node, dict(scope), self)

    def call(self, node: ast.Call, scope: Scope) -> Any:
        name = called(node)
        function = all_functions().get(name)
        if function is None or isinstance(scope.get(name), Lambda | Poly | Formula):
            arguments = [self.value(each, scope) for each in node.args]
            keywords = {str(each.arg): self.value(each.value, scope) for each in node.keywords}
            return applied(self.value(node.func, scope), arguments, keywords)
        # Only what can stop early gets its items one at a time.
        is_lazy = function.is_lazy and len(node.args) == 1 and isinstance(node.args[0], ast.GeneratorExp)
        arguments = [
            self.lazily(each, scope)
            if is_lazy and isinstance(each, ast.GeneratorExp)
            else self.value(each, scope)
            for each in node.args
        ]
        keywords = {str(each.arg): self.value(each.value, scope) for each in node.keywords}
        if (formula := symbolic(name, [*arguments, *keywords.values()])) is not None:
            return formula
        if not function.takes_anything:
            for argument in (*arguments, *keywords.values()):
                if is_absent(argument):
                    return argument
        return self.run(node, function, function.checked(arguments, keywords))

    def run(self, node: ast.Call, function: Function[..., Any], arguments: tuple[Any, ...]) -> Any:
        charge(_CALL)
        if function.is_random and self.supplies[Random] is None:
            raise ValueError(f"{function.name} is random, so it can stand only in a template's let.")
        try:
            return tidy(function.apply(arguments, self.supplies))
        except Mismatch as mismatch:
            raise function.refusal(next(iter(function.signature.parameters)), mismatch) from None


class Recorder(Evaluator):
    """Keeps the calls that lead to the value, but not those that only test a condition."""

    def __init__(self, literals: Notation, tex: Writer) -> None:
        super().__init__(literals, tex)
        self.calls: list[Call] = []

    def passes(self, loop: ast.comprehension, scope: Scope) -> bool:
        before = len(self.calls)
        passed = super().passes(loop, scope)
        del self.calls[before:]
        return passed

    def run(self, node: ast.Call, function: Function[..., Any], arguments: tuple[Any, ...]) -> Any:
        result = super().run(node, function, arguments)
        if function.write_working or function.give_reason:
            self.calls.append(Call(node, function, arguments, result))
        return result


_METHODS = {
    ast.Constant: "constant",
    ast.Name: "name",
    ast.BinOp: "binary",
    ast.UnaryOp: "unary",
    ast.BoolOp: "connective",
    ast.Compare: "comparison",
    ast.IfExp: "conditional",
    ast.List: "display",
    ast.Tuple: "display",
    ast.Set: "display",
    ast.ListComp: "comprehension",
    ast.SetComp: "comprehension",
    ast.GeneratorExp: "comprehension",
    ast.Subscript: "subscript",
    ast.Lambda: "lambda_",
    ast.Call: "call",
}


def _assign(target: ast.expr, value: Any, scope: dict[str, Any]) -> None:
    if isinstance(target, ast.Name):
        scope[target.id] = value
        return
    assert isinstance(target, ast.Tuple | ast.List)
    items = tuple(items_of(value))
    if len(items) != len(target.elts):
        raise ValueError(f"{len(target.elts)} names follow for, but an item has {len(items)} values.")
    for each, item in zip(target.elts, items, strict=True):
        _assign(each, item, scope)
