"""An expression at its place in a question."""

import ast
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from questions.composed.budget import current_budget, spending
from questions.composed.errors import AuthorError, Fault, Place, suggestion
from questions.composed.evaluator import CONSTANTS, Evaluator, Scope, TooMuch
from questions.composed.function import Function, all_functions
from questions.composed.syntax import Tree, called, parse, span


class TooLarge(AuthorError):
    """The budget ran out, so another draw would fare no better."""


@dataclass(frozen=True)
class Expression:
    place: Place
    source: str

    @cached_property
    def tree(self) -> Tree:
        with self.blamed():
            return parse(self.source)

    @property
    def root(self) -> ast.expr:
        return self.tree.root

    @cached_property
    def functions(self) -> list[Function[..., Any]]:
        """Those that it calls, the outermost first."""
        known = all_functions()
        return [known[called(call)] for call in self.tree.calls if called(call) in known]

    @cached_property
    def names(self) -> list[str]:
        """Those of the values that it uses, with the polynomials and formulas that it calls."""
        calls = [called(call) for call in self.tree.calls if called(call) not in all_functions()]
        return list(dict.fromkeys([*self.tree.names, *calls]))

    @cached_property
    def is_random(self) -> bool:
        return any(function.is_random for function in self.functions)

    def check(self, known: Collection[str], barred: Mapping[str, str], may_be_random: bool = False) -> None:
        """Refuses a name that is not known. `barred` says why some other names cannot be used here."""
        with self.blamed():
            for name, node in self.tree.names.items():
                if name not in known and name not in CONSTANTS:
                    raise Fault(barred.get(name) or _unknown(name, known), span(node))
            for call in self.tree.calls:
                if called(call) not in known:
                    _check_call(call, known, barred)
                function = all_functions().get(called(call))
                if function and function.is_random and not may_be_random:
                    raise Fault(f"{function.name} is random, so it can stand only in let.", span(call))

    def value(self, evaluator: Evaluator, scope: Scope) -> Any:
        with self.blamed(), spending(current_budget()):
            return evaluator.value(self.root, scope)

    def holds(self, evaluator: Evaluator, scope: Scope) -> bool:
        with self.blamed(), spending(current_budget()):
            return evaluator.holds(self.root, scope)

    def error(self, cause: str) -> AuthorError:
        return AuthorError(self.place, cause, self.source)

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Whatever goes wrong within is laid at this expression."""
        try:
            yield
        except Fault as fault:
            error = TooLarge if isinstance(fault, TooMuch) else AuthorError
            raise error(self.place, str(fault), self.source, fault.span) from None


def _unknown(name: str, known: Collection[str]) -> str:
    if name in all_functions():
        return f"{name} is a function. Call it as {all_functions()[name].usage}."
    owner, dot, _ = name.partition(".")
    if dot and owner in known:
        return "A value has no attributes. Call a function, as in weight(w)."
    advice = suggestion(name, [*known, *CONSTANTS]) or " Name it in let, or put text between quotes."
    return f"Nothing is called {name}.{advice}"


def _check_call(call: ast.Call, known: Collection[str], barred: Mapping[str, str]) -> None:
    name = called(call)
    function = all_functions().get(name)
    if function is None:
        cause = f"There is no function {name}.{suggestion(name, [*all_functions(), *known])}"
        raise Fault(barred.get(name, cause), span(call.func))
    try:
        function.bind(call.args, {str(keyword.arg): keyword for keyword in call.keywords})
    except ValueError as error:
        raise Fault(str(error), span(call)) from None
