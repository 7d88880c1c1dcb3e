"""Reading the keys of a composed question's mappings, with errors that say which is at fault."""

from collections.abc import Collection, Mapping
from typing import Any

from questions.composed.errors import AuthorError, Place, suggestion
from questions.composed.expression import Expression
from questions.composed.wording import Wording
from questions.errors import ProblemError, quoted
from questions.plain_data import as_weight, flattened

MAX_TEXT = 20_000
MAX_LIST = 100
FLAGS = {"yes": True, "true": True, "no": False, "false": False}


class Keys:
    """One mapping of a file. `owner` names it in messages, as in "part “d”"."""

    def __init__(self, data: Any, path: tuple[str | int, ...], owner: str, known: Collection[str]) -> None:
        self.path = path
        self.owner = owner
        if not isinstance(data, Mapping):
            raise self.error("", f"This must be a mapping, with keys among {', '.join(known)}.")
        for name, value in data.items():
            if name not in known:
                advice = suggestion(name, known) or f" The keys are {', '.join(known)}."
                # In {ask: Find n, k and d} the comma ends the text.
                advice += " Put text that has a comma between quotes." * (value == "")
                raise self.error("", f"There is no key {quoted(name)}.{advice}")
        self.data = {name: value for name, value in data.items() if value != ""}

    def __contains__(self, name: str) -> bool:
        return name in self.data

    def place(self, name: str, *within: str | int) -> Place:
        label = ", ".join(filter(None, [self.owner, name])) or "the question"
        return Place((*self.path, *filter(None, [name]), *within), f"In {label}")

    def error(self, name: str, cause: str) -> AuthorError:
        return AuthorError(self.place(name), cause)

    def text(self, name: str) -> str:
        value = self.data.get(name, "")
        if not isinstance(value, str):
            raise self.error(name, "This must be text. Put text that has a colon or braces between quotes.")
        if len(value) > MAX_TEXT:
            raise self.error(name, f"This has more than {MAX_TEXT:,} characters.")
        return value.strip()

    def wording(self, name: str) -> Wording:
        return Wording(self.place(name), self.text(name))

    def expression(self, name: str) -> Expression | None:
        return Expression(self.place(name), flattened(self.data[name])) if name in self else None

    def flag(self, name: str) -> bool:
        word = self.text(name).lower() or "no"
        if word not in FLAGS:
            raise self.error(name, f"This must be yes or no, not {quoted(word)}.")
        return FLAGS[word]

    def items(self, name: str) -> list[Any]:
        """One item may stand without its list."""
        value = self.data.get(name, [])
        items = value if isinstance(value, list) else [value]
        if len(items) > MAX_LIST:
            raise self.error(name, f"This has more than {MAX_LIST} items.")
        return items

    def names(self, name: str) -> list[str]:
        return [word for item in self.items(name) for word in flattened(item).replace(",", " ").split()]

    def mapping(self, name: str) -> dict[str, Any]:
        value = self.data.get(name) or {}
        if not isinstance(value, dict):
            raise self.error(name, "This must be a mapping of names to values.")
        if len(value) > MAX_LIST:
            raise self.error(name, f"This has more than {MAX_LIST} names.")
        return value

    def weight(self, name: str, text: Any = None) -> float:
        """The weight under this key, or the one given as `text` within it."""
        text = self.data.get(name, "1") if text is None else text
        try:
            return as_weight(text, "This")
        except ProblemError as error:
            raise self.error(name, str(error)) from None
