"""How a function of the expression language is declared. The functions themselves are in `functions/`."""

import inspect
import pkgutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from importlib import import_module
from random import Random
from types import MappingProxyType
from typing import Any, Generic, ParamSpec, TypeVar, get_args, get_origin, get_type_hints

from questions.answers import Undecodable
from questions.composed.parameters import Mismatch, fitted, wanted
from questions.display.blocks import Block
from questions.notation import Notation
from questions.writing import Writer

P = ParamSpec("P")
R = TypeVar("R")
Working = Callable[..., Iterable[Block]]
Reason = Callable[..., str | None]

_PACKAGE = "questions.composed.functions"
_TYPES = "questions.composed.answers.makers"
_declared: dict[str, "Function[..., Any]"] = {}


class Function(Generic[P, R]):
    """Python calls it as it was written. An expression's call has its arguments checked first.

    The evaluator supplies a parameter annotated `Random`, `Notation` (that of the literals) or `Writer`
    (LaTeX in the course's notation), and authors do not see it.
    """

    def __init__(
        self, run: Callable[P, R], name: str, phrase: str, hint: str, polynomial_words: bool
    ) -> None:
        self.run = run
        self.name = name
        self.phrase = phrase
        self.hint = hint
        self.polynomial_words = polynomial_words
        self.write_working: Working | None = None
        self.give_reason: Reason | None = None
        self.make_stand_in: Callable[..., Any] | None = None

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        return self.run(*args, **kwargs)

    def working(self, hook: Working) -> Working:
        """`hook(tex, result, *arguments)` yields the method by hand, as blocks of the worked solution."""
        self.write_working = hook
        return hook

    def reason(self, hook: Reason) -> Reason:
        """`hook(writer, answer, *arguments)` names the check that a wrong answer fails, never the key."""
        self.give_reason = hook
        return hook

    def stand_in(self, hook: Callable[..., Any]) -> Callable[..., Any]:
        """`hook(*arguments)` gives a result of the usual shape, where the true one is empty or gives up."""
        self.make_stand_in = hook
        return hook

    @cached_property
    def annotations(self) -> dict[str, Any]:
        return get_type_hints(self.run)

    @cached_property
    def supplied(self) -> dict[str, type]:
        return {name: each for name, each in self.annotations.items() if each in (Random, Notation, Writer)}

    @cached_property
    def signature(self) -> inspect.Signature:
        """The parameters that an author gives."""
        whole = inspect.signature(self.run)
        given = [each for each in whole.parameters.values() if each.name not in self.supplied]
        return whole.replace(parameters=given)

    @cached_property
    def is_random(self) -> bool:
        return Random in self.supplied.values()

    @cached_property
    def may_give_up(self) -> bool:
        return _mentions(self.annotations.get("return"), Undecodable)

    @cached_property
    def is_lazy(self) -> bool:
        return get_origin(next(iter(self.annotations.values()))) is Iterable

    @cached_property
    def takes_anything(self) -> bool:
        """Otherwise it is not called on `undecodable` or `none_exists`, which pass through it."""
        first = next(iter(self.annotations.values()))
        return first in (Any, object) or isinstance(first, TypeVar) or _mentions(first, Undecodable)

    @property
    def group(self) -> str:
        """The first line of its module's docstring."""
        return (inspect.getdoc(import_module(self.run.__module__)) or "").splitlines()[0].rstrip(".")

    @property
    def summary(self) -> str:
        return " ".join((inspect.getdoc(self.run) or "").partition("Example:")[0].split())

    @property
    def examples(self) -> list[str]:
        """Expressions that are true, one to a line after `Example:`."""
        lines = (inspect.getdoc(self.run) or "").partition("Example:")[2].splitlines()
        return [line.strip() for line in lines if line.strip()]

    @property
    def usage(self) -> str:
        """Such as `random_word(field, length, weight=)`."""
        names = []
        for each in self.signature.parameters.values():
            if each.kind is each.VAR_POSITIONAL:
                names.append(f"{each.name}…")
            else:
                names.append(each.name if each.default is each.empty else f"{each.name}=")
        return f"{self.name}({', '.join(names)})"

    def bind(self, arguments: Sequence[Any], keywords: Mapping[str, Any]) -> inspect.BoundArguments:
        try:
            return self.signature.bind(*arguments, **keywords)
        except TypeError as error:
            raise ValueError(f"{self.name} is called as {self.usage}: {error}.") from None

    def checked(self, arguments: Sequence[Any], keywords: Mapping[str, Any]) -> tuple[Any, ...]:
        """A value for each of the author's parameters in turn, as its annotation wants it."""
        parameters = self.signature.parameters
        if self._is_plain and not keywords and len(arguments) == len(parameters):
            given = dict(zip(parameters, arguments, strict=True))
        else:
            given = dict(self.bind(arguments, keywords).arguments)
        values = []
        for name, parameter in parameters.items():
            try:
                if parameter.kind is parameter.VAR_POSITIONAL:
                    values += [fitted(each, self.annotations[name]) for each in given.get(name, ())]
                elif name in given:
                    values.append(fitted(given[name], self.annotations[name]))
                else:
                    values.append(parameter.default)
            except Mismatch as mismatch:
                raise self.refusal(name, mismatch) from None
        return tuple(values)

    def apply(self, values: tuple[Any, ...], supplies: Mapping[type, Any]) -> R:
        """Run it on what `checked` gave."""
        count = len(values) - len(self._keyword_only)
        keywords = dict(zip(self._keyword_only, values[count:], strict=True))
        for name, annotation in self.supplied.items():
            keywords[name] = supplies[annotation]
        return self.run(*values[:count], **keywords)

    @cached_property
    def _keyword_only(self) -> list[str]:
        return [name for name, each in self.signature.parameters.items() if each.kind is each.KEYWORD_ONLY]

    @cached_property
    def _is_plain(self) -> bool:
        return all(each.kind is each.POSITIONAL_OR_KEYWORD for each in self.signature.parameters.values())

    def refusal(self, parameter: str, mismatch: Mismatch) -> ValueError:
        expected = wanted(self.annotations[parameter])
        return ValueError(f"In {self.usage}, {parameter} must be {expected}, not {mismatch.found}.")


def function(
    name: str = "", *, phrase: str = "", hint: str = "", polynomial_words: bool = False
) -> Callable[[Callable[P, R]], Function[P, R]]:
    """Offer a function to expressions, under its own name unless another is given.

    `phrase` names the result in feedback, as "the degree of {0}". `hint` names the method for a student.
    `polynomial_words` says that a question which calls it has words that stand for polynomials.
    """

    def declare(run: Callable[P, R]) -> Function[P, R]:
        declared = Function(run, name or run.__name__.rstrip("_"), phrase, hint, polynomial_words)
        if declared.name in _declared:
            raise TypeError(f"Two functions are called {declared.name}.")
        _declared[declared.name] = declared
        return declared

    return declare


@cache
def all_functions() -> Mapping[str, Function[..., Any]]:
    for found in pkgutil.walk_packages(import_module(_PACKAGE).__path__, f"{_PACKAGE}."):
        import_module(found.name)
    import_module(_TYPES)
    return MappingProxyType(_declared)


def _mentions(annotation: Any, target: type) -> bool:
    return annotation is target or any(_mentions(each, target) for each in get_args(annotation))
