"""A composed question as it is written, with every name in it checked before anything is evaluated."""

import ast
import json
import keyword
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import Any

from questions.composed.budget import MAX_SIZE, MAX_WORK, Budget
from questions.composed.errors import AuthorError, Place
from questions.composed.evaluator import CONSTANTS
from questions.composed.expression import Expression
from questions.composed.keys import Keys
from questions.composed.parts import AnsweredPart, Part, UsedPart, read_part
from questions.composed.syntax import called
from questions.errors import quoted
from questions.plain_data import flattened

# What a drawn problem keeps of its template.
PROBLEM_KEYS = ("let", "require", "wording", "files", "parts", "polynomial_words")
MAX_PARTS = 40
MAX_USED_KINDS = 12
# Of all the expressions together, outside their strings.
MAX_CHARACTERS = 150_000
# A lab works through a thousand inputs, away from the queue that marks ordinary answers.
_LAB_BUDGETS = 8
_MAKES_CHECK_MATRIX = ("hamming_matrix", "null_space", "random_ldpc")
_SHORT = 20_000
_CHECK_WORDS = ("check", "check_matrix")


class Question:
    def __init__(self, data: Mapping[str, Any]) -> None:
        keys = Keys({name: data[name] for name in PROBLEM_KEYS if name in data}, (), "", PROBLEM_KEYS)
        self.keys = keys
        self.wording = keys.wording("wording")
        self.let = _read_let(keys)
        self.require = [
            Expression(keys.place("require", index), flattened(source))
            for index, source in enumerate(keys.items("require"))
        ]
        self.parts = self._read_parts()
        self.files = list(dict.fromkeys(keys.names("files") + [n for part in self.parts for n in part.files]))

    def _read_parts(self) -> list[Part]:
        items = self.keys.items("parts")
        if not 0 < len(items) <= MAX_PARTS:
            raise self.keys.error("parts", f"A composed question has a list of 1 to {MAX_PARTS} parts.")
        parts: list[Part] = []
        known = set(self.let)
        for index, item in enumerate(items):
            part = read_part(item, index, known)
            if any(part.name == earlier.name for earlier in parts):
                raise part.keys.error("name", "Another part has this name.")
            known.update(part.offers())
            parts.append(part)
        if sum(isinstance(part, UsedPart) for part in parts) > MAX_USED_KINDS:
            raise self.keys.error("parts", f"At most {MAX_USED_KINDS} parts can use a kind.")
        if not any(weight for part in parts for _, weight in part.asked().values()):
            raise self.keys.error("parts", "At least one part needs a weight above 0.")
        return parts

    def expressions(self) -> Iterator[Expression]:
        yield from [*self.let.values(), *self.require, *self.wording.placeholders]
        for part in self.parts:
            yield from part.expressions()
            for wording in (*part.shown_before(), *part.shown_after()):
                yield from wording.placeholders

    def check(self) -> None:
        """Raises `AuthorError` for the first expression that cannot be read, or names what it may not."""
        size = 0
        for expression in self.expressions():
            size += expression.tree.size
            if size > MAX_CHARACTERS:
                raise expression.error(
                    f"The expressions have more than {MAX_CHARACTERS:,} characters in all."
                )
        of_parts = [name for part in self.parts for name in part.offers()]
        too_early = {name: f"{name} is a part, which only later parts can use." for name in of_parts}
        leaks = {name: f"{name} is the answer to a part, so it cannot be shown here." for name in of_parts}
        for expression in self.let.values():
            expression.check(self.let, too_early, may_be_random=True)
        _ = self.let_order
        for expression in self.require:
            expression.check(self.let, too_early)
        for name in self.files:
            if name not in self.let:
                raise self.keys.error("files", f"Nothing in let is called {quoted(name)}.")
        for placeholder in self.wording.placeholders:
            placeholder.check(self.let, leaks)
        for part in self.parts:
            for wording in part.shown_before():
                own = part.own_placeholders if isinstance(part, UsedPart) and wording is part.ask else []
                for placeholder in wording.placeholders:
                    placeholder.check([*self.let, *own], leaks)
        known = set(self.let)
        for part in self.parts:
            self._check_part(part, known, too_early)
            # A hook's `answer` is the student's value for its own step.
            known.update(name for name in part.offers() if name != "answer")
            too_early["answer"] = "A later part cannot use one that is called answer. Rename it."

    def _check_part(self, part: Part, known: set[str], too_early: Mapping[str, str]) -> None:
        own, letters = set(part.offers()), set()
        if isinstance(part, AnsweredPart):
            letters = set(part.variables)
            for expression in filter(None, [part.type, part.cases, *part.variables.values()]):
                expression.check(self.let, too_early)
            if part.accept and not {part.name, "answer"} & set(part.accept.names):
                part.accept.check(known | letters, too_early)
                raise part.accept.error(f"This must test the student's answer, which is called {part.name}.")
        for expression in part.expressions():
            is_accept = isinstance(part, AnsweredPart) and expression is part.accept
            expression.check(known | letters | ({*own, "answer"} if is_accept else set()), too_early)
        for wording in part.shown_after():
            for placeholder in wording.placeholders:
                placeholder.check(known | letters | own, too_early)

    @cached_property
    def let_order(self) -> list[str]:
        """Each name after those that it uses, since JSON and databases may shuffle a mapping."""
        needs = {name: [n for n in each.names if n in self.let] for name, each in self.let.items()}
        places = {name: place for place, name in enumerate(self.let)}
        if all(places[need] < places[name] for name in needs for need in needs[name]):
            return list(self.let)
        try:
            return list(TopologicalSorter(needs).static_order())
        except CycleError as error:
            circle = error.args[1]
            cause = f"This is defined by way of itself: {' → '.join(reversed(circle))}."
            raise self.let[circle[0]].error(cause) from None

    @cached_property
    def has_polynomial_words(self) -> bool:
        if "polynomial_words" in self.keys:
            return self.keys.flag("polynomial_words")
        for part in self.parts:
            if isinstance(part, UsedPart) and part.kind.has_polynomial_words(part.texts):
                return True
        return any(function.polynomial_words for each in self.expressions() for function in each.functions)

    @cached_property
    def check_matrices(self) -> set[str]:
        """The names that are used as check matrices, which some courses lay out unlike generators."""
        definitions = dict(self.let)
        found = {name for name in [*self.let, *(part.name for part in self.parts)] if name.startswith("H")}
        for part in self.parts:
            if isinstance(part, AnsweredPart):
                definitions[part.name] = part.answer
            if isinstance(part, UsedPart) and isinstance(part.given.get("check"), Expression):
                found.add(part.given["check"].source.strip())
        found |= {name for name, each in definitions.items() if is_check_matrix(each.root, found)}
        for expression in self.expressions():
            for call in expression.tree.calls:
                for each in call.keywords:
                    if each.arg in _CHECK_WORDS and isinstance(each.value, ast.Name):
                        found.add(each.value.id)
        return found

    @cached_property
    def shown_names(self) -> set[str]:
        """The values that the question prints as they are."""
        wordings = [self.wording, *(part.ask for part in self.parts)]
        return {each.source for wording in wordings for each in wording.placeholders} & set(self.let)

    @cached_property
    def is_random(self) -> bool:
        return bool(self.self_drawn) or any(expression.is_random for expression in self.let.values())

    @property
    def self_drawn(self) -> list[UsedPart]:
        """The parts whose kinds draw their own givens."""
        return [part for part in self.parts if isinstance(part, UsedPart) and not part.given]

    @cached_property
    def is_lab(self) -> bool:
        return bool(self.files) or any(isinstance(part, AnsweredPart) and part.upload for part in self.parts)

    def budget(self, share: float = 1) -> Budget:
        scale = share * (_LAB_BUDGETS if self.is_lab else 1)
        return Budget(MAX_WORK * scale, MAX_SIZE * min(scale, 2.5))


def read_question(data: Mapping[str, Any]) -> Question:
    """The question, checked. Every scalar of `data` is text."""
    document = json.dumps({name: data[name] for name in PROBLEM_KEYS if name in data})
    return _read(document) if len(document) <= _SHORT else _read_long(document)


def _checked(document: str) -> Question:
    question = Question(json.loads(document))
    question.check()
    return question


_read = lru_cache(maxsize=512)(_checked)
# A problem asks twice as it is made: for its notation, and then for its steps.
_read_long = lru_cache(maxsize=1)(_checked)


def is_check_matrix(node: ast.expr, known: set[str]) -> bool:
    if isinstance(node, ast.Call):
        return "check" in called(node) or called(node) in _MAKES_CHECK_MATRIX
    return isinstance(node, ast.Name) and node.id in known


def _read_let(keys: Keys) -> dict[str, Expression]:
    let = {}
    for typed, source in keys.mapping("let").items():
        name = unicodedata.normalize("NFKC", typed)
        place = Place(("let", typed), f"In let {typed[:40]}")
        if not name.isidentifier() or len(name) > 40:
            advice = " Put an expression that has a comma between quotes." * (source == "")
            raise AuthorError(
                place, f"A name has letters, digits and underscores, and starts with a letter.{advice}"
            )
        if keyword.iskeyword(name) or name in CONSTANTS:
            raise AuthorError(place, f"{name} has a meaning of its own. Choose another name.")
        let[name] = Expression(place, flattened(source))
    return let
