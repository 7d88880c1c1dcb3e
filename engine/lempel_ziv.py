"""Lempel-Ziv compression with a growing dictionary: LZ78, and Welch's form of it."""

from collections.abc import Iterable


def lz78(text: str) -> list[tuple[int, str]]:
    """Each new phrase as an earlier one, numbered from 1 with 0 for none, and one more character.

    Where the text ends within a known phrase, that phrase is sent again in the same way.

    >>> lz78("ABBABBABBBAABABAA")[:5]
    [(0, 'A'), (0, 'B'), (2, 'A'), (2, 'B'), (1, 'B')]
    """
    numbers = {"": 0}
    pairs = []
    phrase = ""
    for place, character in enumerate(text, start=1):
        if phrase + character in numbers and place < len(text):
            phrase += character
        else:
            pairs.append((numbers[phrase], character))
            numbers[phrase + character] = len(pairs)
            phrase = ""
    return pairs


def lz78_phrases(pairs: Iterable[tuple[int, str]]) -> list[str]:
    """Joined, these are the text.

    >>> lz78_phrases([(0, "A"), (1, "B"), (2, "A")])
    ['A', 'AB', 'ABA']
    """
    phrases = [""]
    for number, character in pairs:
        if not 0 <= number < len(phrases):
            raise ValueError(f"Phrase {len(phrases)} points to phrase {number}, which is not yet known.")
        phrases.append(phrases[number] + character)
    return phrases[1:]


def lzw(text: str, alphabet: str) -> list[tuple[int, str]]:
    """Each number that is sent, with its phrase. The dictionary starts as the alphabet, numbered from 0.

    >>> lzw("ABABABA", "AB")
    [(0, 'A'), (1, 'B'), (2, 'AB'), (4, 'ABA')]
    """
    numbers = {character: number for number, character in enumerate(dict.fromkeys(alphabet))}
    if not numbers.keys() >= set(text):
        raise ValueError("The text has a character outside the alphabet.")
    sent = []
    phrase = ""
    for character in text:
        if phrase + character not in numbers:
            sent.append((numbers[phrase], phrase))
            numbers[phrase + character] = len(numbers)
            phrase = ""
        phrase += character
    if phrase:
        sent.append((numbers[phrase], phrase))
    return sent
