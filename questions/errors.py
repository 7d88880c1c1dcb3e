class ProblemError(ValueError):
    """A problem, template or file is not valid. The text names the cause, for an instructor."""


class Unreadable(ValueError):
    """Typed text has no one clear value. The text says where and why, for a student.

    `place` is the start and end of the part at fault, in the text as it was typed.
    """

    def __init__(self, *args: object, place: tuple[int, int] | None = None) -> None:
        super().__init__(*args)
        self.place = place


def quoted(text: str, limit: int = 40) -> str:
    """A piece of the user's text, short enough to point with in a message."""
    flat = " ".join(text.split())
    return f"“{flat}”" if len(flat) <= limit else f"“{flat[:limit]}…”"
