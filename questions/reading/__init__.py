"""The one grammar under every answer type. Nothing here knows what the right answer is."""

from questions.reading.characters import is_blank

__all__ = ["is_blank"]
