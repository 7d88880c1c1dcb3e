"""Finding the one value in a statement. Every token is used, or is set aside as known to be harmless."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import ClassVar, Generic, TypeVar

from questions.errors import Unreadable
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.notation import Notation
from questions.reading import grammar, lists, moduli, remarks
from questions.reading.algebra import with_symbol_spelt
from questions.reading.chains import COMPARISONS, COPULAS, RELATIONS, Chain, is_name, is_prose, refuse_doubt
from questions.reading.prose import (
    between_words,
    changes_value,
    denies_a_property,
    is_inverted,
    is_own,
    is_unsolved,
    names_rival,
    nouns_in,
    refuse_unknown_words,
    topics,
)
from questions.reading.tree import Phrase
from questions.reading.typed import Typed
from questions.reading.vocabulary import (
    MEASURES,
    NEGATIONS,
    NOUNS,
    NUMBER_WORDS,
    PLACES,
    REASONS,
    WEAK_REASONS,
    stem,
)

T = TypeVar("T")
V = TypeVar("V")

TWO_ANSWERS = "{} is a second, different answer. Keep only the one that you mean."
_BOUND_NAMES = {"≤": "upper bound", "≥": "lower bound"}
_MOST_REMARKS = 3

_RESTATING = ("=", "≈", "~", "≡", "or", "i.e.", *REASONS, *WEAK_REASONS)


def attempt(read: Callable[[Phrase, Notation], V], phrase: Phrase, notation: Notation) -> V:
    """Reads, and takes back what was set aside if that fails."""
    set_aside = phrase.source.set_aside
    count = len(set_aside)
    try:
        return read(phrase, notation)
    except Unreadable:
        del set_aside[count:]
        raise


def readings(read: Callable[[Phrase, Notation], V], phrase: Phrase, notation: Notation) -> list[V]:
    """The phrase's value, or no value if it cannot be read."""
    try:
        return [attempt(read, phrase, notation)] if phrase else []
    except Unreadable:
        return []


class Reader(Generic[T]):
    """The grammar from `answer` down to `value`, which each answer type fills in."""

    # A number may be followed by what it counts, and by its working in brackets.
    is_number: ClassVar[bool] = False
    # A bracket after a value of this type may be a factor of it.
    multiplies: ClassVar[bool] = False
    is_list: ClassVar[bool] = False
    # The stems of the words that name any value of this type.
    nouns: ClassVar[frozenset[str]] = frozenset()

    def read(self, text: str, notation: Notation) -> T:
        """The value of typed text. Raises `Unreadable`."""
        if len(text) <= MAX_ANSWER_CHARACTERS:
            try:
                return self.recognise(text.strip(), notation)
            except LookupError:
                pass
        source = text if isinstance(text, Typed) else Typed(text)
        phrase = grammar.parse(source)
        if source.has_integers:
            notation = replace(notation, elements="integer")
        if not phrase:
            raise phrase.error("There is no value in {}.")
        value = attempt(self.parse, with_symbol_spelt(phrase, notation), notation)
        for modulus in source.moduli:
            moduli.check_modulus(value, modulus)
        # A try that ran out of budget must not pass for one that failed.
        source.spend(0)
        return value

    def recognise(self, text: str, notation: Notation) -> T:
        """Most answers are typed just as we write them, and need no tree. Raises `LookupError` if not."""
        raise LookupError

    def value(self, phrase: Phrase, notation: Notation) -> T:
        """The value of a phrase with no label, working or remark."""
        raise phrase.error("{} cannot be read.")

    def same(self, value: T, other: T) -> bool:
        return value == other

    def restates(self, value: T, phrase: Phrase, notation: Notation) -> bool | None:
        """Whether a remark gives the same value again. None if it gives no value."""
        return next((self.same(other, value) for other in readings(self.parse, phrase, notation)), None)

    def radix(self, notation: Notation) -> str:
        """Which of "decimal", "hex" and "binary" a remark may truly say that the value is written in."""
        return "decimal"

    def is_named_by(self, noun: str) -> bool:
        return noun in self.nouns

    def check_order(self, value: T, words: Phrase) -> None:
        """Refuses a heading or a remark that puts the value's items in another order."""

    def parse(self, phrase: Phrase, notation: Notation) -> T:
        """The value of a whole answer, or of one item of a list."""
        phrase.source.spend(len(phrase) + 1)
        if not phrase:
            raise phrase.error("A value is missing in {}.")
        if len(phrase) == 1 and not phrase.is_wrapped:
            return self.value(phrase, notation)
        lists.refuse_relabelling(phrase)
        if parts := remarks.with_reason(phrase):
            body, reason = parts
            if values := readings(self._concluded, body, notation):
                self._check_remark(values[0], reason, body, notation, is_reason=True)
                return values[0]
        return self._concluded(phrase, notation)

    def _concluded(self, phrase: Phrase, notation: Notation) -> T:
        """Of `working, so result`, the result. What follows "so" may instead be about something else."""
        *earlier, last = remarks.conclusions(phrase)
        if not earlier:
            return self._remarked(last, notation)
        own = [clause for clause in earlier if is_own(clause)]
        is_aside = not re.search("[0-9+]", last.text) or self.is_about_other(last)
        if is_aside and (own or not readings(self._remarked, last, notation)):
            value = self._remarked((own or earlier)[-1], notation)
            self._check_remark(value, last, phrase, notation, is_reason=True)
        else:
            value = self._remarked(last, notation)
            if self.is_about_other(last) and any(
                readings(self._remarked, each, notation) for each in earlier
            ):
                raise phrase.error("{} holds more than one answer. Give only the one that is asked for.")
        for clause in earlier:
            refuse_doubt(clause, may_deny=True)
            if not self.is_about_other(clause) and self.restates(value, clause, notation) is False:
                raise clause.error(TWO_ANSWERS)
            clause.set_aside()
        return value

    def _remarked(self, phrase: Phrase, notation: Notation, depth: int = 0) -> T:
        if not phrase:
            raise phrase.error("A value is missing in {}.")
        try:
            return attempt(self.stated, phrase, notation)
        except Unreadable as error:
            failure = error
        for body, remark in remarks.trailing(phrase) if depth < _MOST_REMARKS else ():
            for value in readings(lambda part, _: self._remarked(part, notation, depth + 1), body, notation):
                is_bare = remark.is_wrapped and not any(n.word or n.text in RELATIONS for n in remark.walk())
                is_factor = self.multiplies and is_bare and not is_name(remark.inner())
                if is_factor and (body[-1:].is_wrapped or not self.restates(value, remark.inner(), notation)):
                    raise failure
                self._check_remark(value, remark, body, notation)
                return value
        return self._own_statement(phrase, notation, failure)

    def _own_statement(self, phrase: Phrase, notation: Notation, failure: Unreadable) -> T:
        """Of `n = 7, k = 4`, the one that the step asks for."""
        statements = lists.cells(phrase)
        own = [each for each in statements if is_own(each)]
        others = [each for each in statements if self.is_about_other(each)]
        if len(own) != 1 or not others or len(others) + 1 != len(statements):
            raise failure
        for other in others:
            # In `bits 9, 10 are right`, the 10 belongs to the list.
            if not self.is_number and other[:1].text.isdigit() and not nouns_in(other[1:2]):
                raise failure
            refuse_doubt(other)
            other.set_aside()
        return self.parse(own[0], notation)

    def stated(self, phrase: Phrase, notation: Notation) -> T:
        """The value of `label = working = result`."""
        chain = Chain.of(phrase)
        if not chain.relations:
            return self.worded(phrase, notation)
        chain.check(phrase)
        if chain.ends_in_check():
            return self._compared(chain, phrase, notation)
        return self._resolved(chain.without_bound(phrase), notation)

    def _compared(self, chain: Chain, phrase: Phrase, notation: Notation) -> T:
        """The value in `K = 1 ≤ 1` or `x + 1 ≠ 0`."""
        value = self._resolved(chain.without_last().without_bound(phrase), notation)
        refuse_doubt(chain.sides[-1])
        if chain.relations[-1] in "≠<>" and self.restates(value, chain.sides[-1], notation):
            raise phrase.error("{} contradicts itself. Give the value alone.")
        return value

    def _resolved(self, chain: Chain, notation: Notation) -> T:
        while len(chain.sides) > 1 and chain.ends_in_label() and not self.is_value(chain.sides[-1], notation):
            name = chain.sides[-1]
            if chain.relations[-1] in COPULAS:
                self._check_words(name[:0], name)
            chain = chain.without_last()
        value = self.result(chain, notation)
        first = chain.sides[0]
        if len(chain.sides) == 2 and (is_inverted(first) or (self.is_number and is_unsolved(first))):
            raise first.error("{} is not what this step asks for. Solve for the value itself.")
        for side, relation in zip(chain.sides, chain.relations, strict=False):
            if len(chain.sides) == 2 and is_name(side):
                self._check_words(side, side[:0])
            if any(node.word for node in side.walk()):
                remarks.without_conventions(side, notation, self.radix(notation))
            if relation in COPULAS:
                self._check_name(side)
            self.check_order(value, side)
            side.set_aside()
        return value

    def is_value(self, name: Phrase, notation: Notation) -> bool:
        """Whether what looks like a name is a value here, as C is in hexadecimal."""
        return bool(readings(self.value, name, notation))

    def result(self, chain: Chain, notation: Notation) -> T:
        """The last side. Two bare values that differ are two answers, and neither is working."""
        last = chain.sides[-1]
        value = self.worded(last, notation)
        if chain.relations and not is_name(before := chain.sides[-2]):
            is_bare = len(before) == len(last) == 1 and not before.text[0].isalpha()
            is_rival = chain.relations[-1] == "≈" or (is_bare and chain.relations[-1] in ("=", ":", "is"))
            if is_rival and self.restates(value, before, notation) is False:
                raise last.error(TWO_ANSWERS)
        return value

    def worded(self, phrase: Phrase, notation: Notation) -> T:
        """The value in `remainder 6x` or `3 errors`."""
        if not phrase:
            raise phrase.error("A value is missing in {}.")
        if phrase.is_on_one_line:
            with suppress(LookupError):
                return self.recognise(phrase.text, notation)
        try:
            return attempt(self.value, phrase, notation)
        except Unreadable:
            inside = phrase.inner()
            if inside is not phrase and any(node.word or node.text in RELATIONS for node in inside):
                return self.parse(inside, notation)
            before, bare, after = between_words(phrase)
            if len(bare) in (0, len(phrase)):
                refuse_doubt(phrase.of(node for node in phrase if len(phrase) > 1 and node.word))
                raise
        value = self.value(bare, notation)
        self._check_name(before)
        is_counted = after and not self.is_number and stem(after.nodes[0].text) in NOUNS
        is_place = self.is_number and before[-1:].text == "at"
        if is_counted or is_place or after[:1].text == "and":
            raise phrase.error("{} may mean something other than the value. Give the value alone.")
        self._check_words(before, after)
        before.set_aside()
        after.set_aside()
        return value

    def _check_words(self, before: Phrase, after: Phrase) -> None:
        words = before.of([*before, *after])
        if changes_value(before, after) or (self.is_number and names_rival(words)):
            raise words.error("{} may make this something other than what is asked. Give the answer alone.")

    def _check_name(self, words: Phrase) -> None:
        """Refuses words that name something other than what is asked for, as in `degree 1`."""
        subject = words.source.subject
        named = nouns_in(words)
        own = {noun for noun in named if self.is_named_by(noun) or subject.mentions(noun)}
        foreign = {noun for noun in named - subject.names if not self.is_named_by(noun)}
        foreign &= PLACES if self.is_number else MEASURES
        if self.is_number and "number" in named:
            foreign = set()
        if foreign or (named and not own):
            raise words.error("{} is not what this step asks for. Give the answer alone.")

    def is_about_other(self, statement: Phrase) -> bool:
        names = topics(statement)
        return bool(names) and not is_own(statement) and not all(map(self.is_named_by, names))

    def _check_remark(
        self, value: T, remark: Phrase, body: Phrase, notation: Notation, is_reason: bool = False
    ) -> None:
        """A remark may restate the value, or speak of something else. Only a reason may use any words."""
        remark.set_aside()
        if moduli.is_setting(remark.inner()):
            moduli.check_setting(value, remark, is_congruence=bool(body.find(("≡",))))
            return
        words = remarks.without_conventions(remark.inner(), notation, self.radix(notation))
        opening = words.nodes[0].text.lower() if words else ""
        said = words[1:] if opening in _RESTATING else words
        if not words or self.restates(value, said, notation):
            return
        if words.text.endswith("bound") and words.text == _BOUND_NAMES.get(words.source.subject.bound):
            return
        self.check_order(value, said)
        if opening == "with" and re.search("flip|shift", said.text):
            raise remark.error("{} may be work that is still to do. Give the result alone.")
        if opening == "or" or not said or said.text in COMPARISONS:
            raise remark.error(TWO_ANSWERS)
        refuse_doubt(said, may_deny=is_reason or opening in REASONS or denies_a_property(said))
        if not (is_reason or opening in REASONS):
            refuse_unknown_words(said)
        if opening == "and" or len(said.find(REASONS)) > 0:
            raise remark.error("Leave {} out, and give the answer alone.")
        label = lists.label_of(body)
        parts = lists.cells(said)
        # The 13 of "flipped bits 12 and 13" goes with the 12, unless it could be a further item of a list.
        if parts and not self.is_list and nouns_in(parts[0]) and self.is_about_other(parts[0]):
            parts = [part for part in parts if is_own(part)]
        for part in parts:
            self._check_part(value, part, label, notation, is_working=opening in ("=", *REASONS))

    def _check_part(
        self, value: T, part: Phrase, label: Phrase | None, notation: Notation, is_working: bool
    ) -> None:
        own_label = lists.label_of(part)
        is_relabelled = label and own_label and own_label.text == label.text
        only_names = is_name(part) and not (self.is_number and part.find(NUMBER_WORDS))
        if not is_relabelled and (self.is_about_other(part) or only_names or part.find(COMPARISONS)):
            return
        if not own_label and part[1:2].text == "of":
            return
        if not own_label and not all(map(self.is_named_by, nouns_in(part) - part.source.subject.names)):
            return
        agrees = self.restates(value, part, notation)
        if agrees is False:
            raise part.error(TWO_ANSWERS)
        # In `0.5 (x 10^-2)` the bracket carries the number on.
        is_sum = self.is_number and bool(part.find(set("+-*/"))) and part.nodes[0].text not in "x+-*/"
        is_working = is_working or bool(own_label) or is_sum
        has_value = any(not is_prose(node) and node.text not in ("a", ".") for node in part)
        if agrees is None and has_value and not is_working and not part.find(NEGATIONS):
            raise part.error("{} may be a second answer. Leave it out, or give it alone.")
