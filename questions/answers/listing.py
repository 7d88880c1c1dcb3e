"""Reading a list, whose separator depends on what its items are."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import partial
from string import ascii_lowercase
from typing import Any, ClassVar

from questions.answers.base import AnswerType
from questions.errors import Unreadable
from questions.limits import MAX_ITEMS
from questions.notation import Notation
from questions.reading import lists
from questions.reading.chains import RELATIONS, is_name, is_prose
from questions.reading.statements import TWO_ANSWERS, Reader, attempt, readings
from questions.reading.tree import Phrase
from questions.reading.vocabulary import NOUNS, NUMBER_WORDS, stem


class ListReader(Reader[Sequence[Any]]):
    item: AnswerType[Any]
    length: int | None
    indices: Sequence[int]
    is_ordered: ClassVar[bool] = True
    multiplies = True
    is_list = True

    def recognise(self, text: str, notation: Notation) -> tuple[Any, ...]:
        ends = text[:1] + text[-1:]
        if not self.item.is_nested:
            listed = text[1:-1] if self.item.is_atomic and ends in ("()", "[]", "{}") else text
            items = listed.split("\n") if "\n" in listed else listed.replace(", ", ",").split(",")
        elif ends in ("()", "{}"):
            items = text[1:-1].split(f"{ends[1]}, {ends[0]}")
        else:
            raise LookupError
        if self.length not in (None, len(items)) or len(items) > MAX_ITEMS:
            raise LookupError
        return self.finished(self.item.recognise_all(items, notation))

    def finished(self, values: tuple[Any, ...]) -> tuple[Any, ...]:
        return values

    def radix(self, notation: Notation) -> str:
        return self.item.radix(notation)

    def is_named_by(self, noun: str) -> bool:
        return noun in ("list", "set", "table") or self.item.is_named_by(noun)

    def stated(self, phrase: Phrase, notation: Notation) -> Sequence[Any]:
        if not self._is_colon_run(phrase):
            phrase = lists.without_title(lists.with_labels_joined(phrase, notation.elements == "hex"))
            if lists.has_heading(phrase) and (self.item.is_nested or len(lists.unchained([phrase])) == 1):
                return super().stated(phrase, notation)
        return self.worded(phrase, notation)

    def value(self, phrase: Phrase, notation: Notation) -> tuple[Any, ...]:
        phrase = self._inside(lists.untransposed(phrase) if self.item.is_atomic else phrase)
        if lists.means_empty(phrase) and not self.length:
            return ()
        found: list[tuple[Any, ...]] = []
        errors = []
        for items in self.cuts(phrase, notation):
            try:
                values = attempt(partial(self.values, items), phrase, notation)
            except Unreadable as error:
                errors.append(error)
                continue
            if not (found and self.item.is_one(items, notation)):
                found.append(values)
            if self._is_plainly_cut(phrase):
                break
        if not found:
            raise errors[0]
        values = found[0]
        if len(found) > 1 or self._is_ungrouped(values, phrase):
            raise phrase.error("{} could be one item or several. Use commas or brackets to show which.")
        if phrase[-1:].is_wrapped and not self.item.is_nested:
            self.check_order(values, phrase[-1:])
            if not self.is_ordered and phrase[-1:].text.lower() in ("(no error)", "(no errors)"):
                raise phrase[-1:].error(TWO_ANSWERS)
        return self.finished(values)

    def _is_colon_run(self, phrase: Phrase) -> bool:
        return self.length == 2 and lists.is_colon_run(phrase)

    def restates(self, value: Sequence[Any], phrase: Phrase, notation: Notation) -> bool | None:
        """A remark may count the items."""
        count = phrase[:1].text.lower()
        if (
            len(phrase) == 2
            and stem(phrase.nodes[1].text) in NOUNS
            and (count.isdigit() or count in NUMBER_WORDS)
        ):
            return str(NUMBER_WORDS.get(count, count)) == str(len(value))
        return super().restates(value, phrase, notation)

    def check_order(self, value: Sequence[Any], words: Phrase) -> None:
        names = lists.pieces(words.unwrapped()) if self.is_ordered and len(value) > 1 else []
        if len(names) != len(value) or not names or not names[0].text[0].isalpha():
            return
        numbers = [index[1] for name in names if not name.find(RELATIONS) and (index := lists.index_of(name))]
        are_names = is_name(names[0]) or is_prose(names[0].nodes[0])
        if are_names and len(numbers) == len(names) and numbers != sorted(numbers):
            raise words.error("{} puts the items in another order. Give each its own label, or none.")

    def _is_plainly_cut(self, phrase: Phrase) -> bool:
        """Not so "2 α" or "α -1", unless the number of items is known. Nobody writes α as "1 α"."""
        if phrase.find(RELATIONS | {"|", "/"}) or len(lists.cells(phrase)) > 1:
            return True
        return self.item.is_atomic and bool(self.length or phrase.text[:2] in ("0 ", "1 "))

    def _is_ungrouped(self, values: tuple[Any, ...], phrase: Phrase) -> bool:
        """With no brackets, 3, 5 could be one group of two or two groups of one."""
        if not self.item.is_nested or self.length or _has_groups(phrase) or phrase.find(RELATIONS | {"then"}):
            return False
        return len(values) > 1 and all(len(group) == 1 for group in values)

    def _inside(self, phrase: Phrase) -> Phrase:
        """What is within the list's own brackets. Those of a lone nested item are not the list's."""
        while phrase.is_wrapped:
            inside = phrase.inner().trimmed()
            is_listed = len(lists.cells(inside)) > 1 or inside.find(lists.ARROWS)
            if self.item.is_nested and is_listed and not _has_groups(inside):
                break
            phrase = inside
        return phrase

    def cuts(self, phrase: Phrase, notation: Notation) -> Iterable[list[Phrase]]:
        """The ways to cut a phrase into items, the likeliest first."""
        if self._is_colon_run(phrase):
            return [lists.at_signs(phrase, (":",))]
        by_rows = lists.without_column_names(lists.rows(phrase))
        if len(by_rows) > 1:
            phrase = phrase[phrase.nodes.index(by_rows[0].nodes[0]) :]
        if not self.item.is_nested and (labelled := _second_column(by_rows)):
            return [labelled]
        by_commas, by_spaces = lists.cells(phrase), lists.pieces(phrase)
        if not self.length and _ends_in_remark(by_spaces):
            by_spaces = by_commas
        is_sequence = self.item.is_nested and self.is_ordered and len(by_rows) == 1 and not self.length
        if (len(by_commas) == 1 or is_sequence) and phrase.find(lists.ARROWS):
            by_arrows = lists.at_signs(phrase, lists.ARROWS)
            is_table = all(len(piece.find(lists.ARROWS)) == 1 for piece in by_spaces)
            cuts = [by_arrows, by_spaces] if is_table else [by_arrows]
        elif self.item.is_atomic:
            cuts = [by_commas] * (len(by_commas) > 1) + [by_spaces, [phrase]]
            if self.length and len(by_commas) == 1:
                cuts[0] = self.item.unpack(by_spaces, notation, self.length)
        elif self.item.is_nested and len(by_rows) == 1 and all(piece.is_wrapped for piece in by_spaces):
            cuts = [by_spaces]
        else:
            in_turn = lists.at_signs(phrase, ("then", *"/|" * self.item.is_nested))
            cuts = [cut for cut in (by_rows, in_turn) if len(cut) > 1] + [by_commas, by_spaces, [phrase]]
        return {tuple(item.text for item in cut): cut for cut in cuts}.values()

    def values(self, items: list[Phrase], whole: Phrase, notation: Notation) -> tuple[Any, ...]:
        if len(items) > MAX_ITEMS:
            raise whole.error(f"{{}} has more than {MAX_ITEMS:,} items.")
        if not self.item.is_nested:
            items = lists.unchained(items)
        if len(items) > 1:
            items = self._by_label(items, notation)
        return self.counted(self.item.parse_all(items, notation), whole)

    def counted(self, values: tuple[Any, ...], whole: Phrase) -> tuple[Any, ...]:
        if self.length not in (None, len(values)):
            count = f"{len(values)} item{'s' * (len(values) != 1)}"
            raise whole.error(f"{{}} has {count}, but this step needs {self.length}.")
        return values

    def _by_label(self, items: list[Phrase], notation: Notation) -> list[Phrase]:
        """Labelled items in the order of their labels."""
        labels = [label for item in items if (label := lists.name_of(item))]
        places = self._places(labels, items, notation) if len(labels) == len(items) else []
        names = Counter(label.text for label in labels if is_name(label) and lists.index_of(label))
        for label in labels:
            if names[label.text] > 1:
                raise label.error("{} has two values. Keep only the one that you mean.")
        if len(labels) == len(items) and self.is_ordered:
            self._refuse_other_labels(labels)
            places = places or _places_in_prompt(labels)
        if labels and not (places or self.length or self.item.is_nested):
            self._refuse_lost_items(items, notation)
        if len(labels) == len(items):
            items = [lists.unlabelled(item) if self._is_numbered(item) else item for item in items]
        if places and self.is_ordered:
            return [items[index] for index in sorted(range(len(items)), key=places.__getitem__)]
        return items

    def _refuse_other_labels(self, labels: list[Phrase]) -> None:
        """S1, S2 are not S1, S3. The numbers may start anywhere, since courses differ on that."""
        if len(labels) != len(self.indices) or not self.length or not any(map(is_name, labels)):
            return
        indexed = [label for label in labels if len(label.text) > 1]
        numbers = sorted(index[1] for label in indexed if (index := lists.index_of(label)))
        if numbers and [each - numbers[0] for each in numbers] != [j - self.indices[0] for j in self.indices]:
            wanted = ", ".join(map(str, self.indices))
            raise labels[-1].error(
                f"The labels up to {{}} do not match the items asked for, numbered {wanted}."
            )

    def _is_numbered(self, item: Phrase) -> bool:
        """Whether an item's label is a number, which must not be taken for a first answer."""
        signs = (":", "=") if self.item.is_nested else (":", "=", "→")
        is_number = item.text[0].isdigit() or item[:1].is_wrapped
        return is_number and item[1:2].text in signs and not (item.find(("=",)) and is_name(item[2:]))

    def _refuse_lost_items(self, items: list[Phrase], notation: Notation) -> None:
        """In `1 → 2, 4` the arrow may join two items, of which only the last would be read."""
        is_table = all(len(item.find(lists.ARROWS)) == 1 for item in items)
        for item in items:
            parts = lists.at_signs(item, lists.ARROWS)
            if len(parts) < 2 or is_name(parts[0]) or not readings(self.item.parse, parts[0], notation):
                continue
            if not is_table or parts[0].text[0].isdigit() == parts[-1].text[0].isdigit():
                raise item.error("The arrow in {} may join two items. Put commas between all the items.")

    def _places(self, labels: list[Phrase], items: list[Phrase], notation: Notation) -> list[int]:
        """Where each item belongs, if the labels say. In a table of syndromes they may be unit vectors."""
        texts = ["".join(filter(str.isalnum, label.text)).lower() for label in labels]
        if len(set(texts)) < len(texts):
            return []
        if self.indices and all(len(text) == len(labels) > 2 and text.strip("0") == "1" for text in texts):
            return [(text[::-1] if notation.reverses_words else text).index("1") for text in texts]
        if self.indices and sorted(texts) == list(ascii_lowercase[: len(texts)]):
            return list(map(ord, texts))
        indices = [index for label in labels if (index := lists.index_of(label))]
        numbers = [number for _, number in indices]
        if len(set(numbers)) < len(labels):
            return []
        letters = {letter for letter, _ in indices}
        if all(is_name(label) or is_prose(label.nodes[0]) for label in labels):
            return numbers if len(letters) == 1 or self.indices else []
        # A label such as 3 or α^3 may be the value in another form, unless the labels count the items.
        is_count = min(numbers) < 2 and max(numbers) - min(numbers) == len(numbers) - 1
        is_restated = texts[0].isdigit() and items[0].find(("=",))
        is_indexed = is_count or sorted(numbers) == list(self.indices)
        is_chained = not self.is_ordered and any(item.nodes[-1].text in texts for item in items)
        return numbers if is_indexed and not is_restated and not is_chained else []


def _places_in_prompt(labels: list[Phrase]) -> list[int]:
    """Where `n = 7, d = 3, k = 4` belong, if the prompt lists those letters."""
    letters = [label.text for label in labels]
    are_letters = all(len(letter) == 1 and letter.isalpha() for letter in letters)
    if not are_letters or len(set(letters)) < len(letters):
        return []
    listed = re.findall(r"\b\w(?:\$?(?:,| and) ?\$?\w\b)+", labels[0].source.subject.prompt)
    for order in [*(re.findall(r"\b\w\b", run) for run in listed), list("nkd")]:
        if sorted(order) == sorted(letters):
            return [order.index(letter) for letter in letters]
    if letters != sorted(letters):
        raise labels[0].error("The order of the labels from {} is unclear. Give the values alone, as asked.")
    return []


def _has_groups(phrase: Phrase) -> bool:
    return len(lists.rows(phrase)) > 1 or any(node.inside is not None or node.text in "/|" for node in phrase)


def _ends_in_remark(pieces: list[Phrase]) -> bool:
    """As `3 (4)` does, where the 4 is not another item."""
    brackets = [piece for piece in pieces if piece.is_wrapped]
    return len(pieces) > 1 and brackets == pieces[-1:] and len(brackets[0].inner()) == 1


def _second_column(rows: list[Phrase]) -> list[Phrase]:
    """The items of a table whose first column only counts its rows, as 0, 1, 2 or α^0, α^1, α^2 do."""
    table = [lists.columns(row) for row in rows]
    if len(table) < 3 or any(len(row) != 2 for row in table):
        return []
    indices = [lists.index_of(label) for label, _ in table]
    numbers = [index[1] if index else -1 for index in indices]
    if table[0][0].text == "1" and numbers[1] == 1:
        numbers[0] = 0
    if numbers[0] not in (0, 1) or numbers != list(range(numbers[0], numbers[0] + len(table))):
        return []
    for label, _ in table:
        label.set_aside()
    return [item for _, item in table]
