"""Source coding and check digits.

A source code is a list of texts such as "010", one for each symbol.
"""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from engine import check_digits, huffman, lempel_ziv
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.channels import rounded
from questions.composed.functions.checks import exact, require_between, require_distribution
from questions.composed.operators import bulk
from questions.display.blocks import Block, Table
from questions.display.tree import code_tree
from questions.writing import Writer

_MOST_SHOWN = 40


def _escaped(text: str) -> str:
    """Text to compress stays text in Markdown, and its spaces show."""
    return re.sub(r"[!-/:-@[-`{-~]", r"\\\g<0>", text).replace(" ", "␣")


@function(hint="Merge the least likely symbols, again and again, and read the code from the tree.")
def huffman_code(probabilities: Sequence[Fraction], q: int = 2) -> list[str]:
    """One optimal prefix code over q digits.

    Example:
        [len(each) for each in huffman_code([1/2, 1/4, 1/4])] == [1, 2, 2]
    """
    require_between("q", q, 2, 10)
    require_between("The number of symbols", len(probabilities), 2, 256)
    require_distribution(probabilities)
    charge(15 * len(probabilities) ** 2)
    return huffman.huffman_code(list(map(exact, probabilities)), q)


@huffman_code.working
def _merged(tex: Writer, result: Sequence[str], probabilities: Sequence[Fraction], q: int) -> Iterator[Block]:
    yield f"Merge the {'two' if q == 2 else q} least likely nodes until one is left, and label the branches."
    if len(probabilities) <= 10:
        yield code_tree(huffman.merges(probabilities, q)[-1], lambda p: f"{float(p):.3g}")


@function(phrase="the mean length of {1}", hint="Weight each codeword's length by its probability.")
def mean_length(probabilities: Sequence[Fraction], code: Sequence[str]) -> Fraction:
    """The expected number of digits for each symbol.

    Example:
        mean_length([1/2, 1/4, 1/4], ["0", "10", "11"]) == 3/2
    """
    if len(probabilities) != len(code):
        raise ValueError(f"There are {len(probabilities)} symbols, and {len(code)} codewords.")
    require_between("The number of symbols", len(code), 1, 256)
    charge(100 * len(code))
    return huffman.mean_length(list(map(exact, probabilities)), code)


@mean_length.working
def _weighted(
    tex: Writer, result: Fraction, probabilities: Sequence[Fraction], code: Sequence[str]
) -> Iterator[Block]:
    if len(code) <= 10:
        terms = [rf"{rounded(p)} \cdot {len(word)}" for p, word in zip(probabilities, code, strict=True)]
        yield f"${'$ $+ '.join(terms)}$ $= {rounded(result)}$."


@function(hint="Check that no codeword begins another.")
def is_prefix_free(code: Sequence[str]) -> bool:
    """Whether no codeword begins another.

    Example:
        is_prefix_free(["0", "10"]) and not is_prefix_free(["1", "10"])
    """
    charge(10 * bulk(code))
    return huffman.is_prefix_free(code)


@function(hint="Add up q to the minus each length.")
def kraft_sum(lengths: Sequence[int], q: int = 2) -> Fraction:
    """A prefix code with these lengths exists exactly when this is at most 1.

    Example:
        kraft_sum([1, 2, 3]) == 7/8
    """
    require_between("q", q, 2, 256)
    for length in lengths:
        require_between("A length", length, 0, 256)
    charge(300 * len(lengths))
    return sum((Fraction(1, q**length) for length in lengths), Fraction())


@function(hint="Cut off the shortest piece that is not yet a phrase, again and again.")
def lz78(text: str) -> list[tuple[int, str]]:
    """The LZ78 pairs: the number of an earlier phrase, from 1 with 0 for none, and the next character.

    Example:
        lz78("AABABB") == [[0, "A"], [1, "B"], [2, "B"]]
    """
    charge_words(len(text), 20)
    return lempel_ziv.lz78(text)


@function(hint="Each phrase is the one that it points to, and one more character.")
def lz78_phrases(pairs: Sequence[Sequence[int | str]]) -> list[str]:
    """The phrases that these pairs stand for. Joined, they are the text.

    Example:
        lz78_phrases([[0, "A"], [1, "B"], [2, "B"]]) == ["A", "AB", "ABB"]
    """
    checked = []
    for pair in pairs:
        match pair:
            case int(number), str(character) if len(character) == 1:
                checked.append((number, character))
            case _:
                raise ValueError("Each pair is a phrase's number and one character.")
    charge_words(len(pairs), len(pairs) // 8)
    return lempel_ziv.lz78_phrases(checked)


@lz78_phrases.working
def _dictionary(tex: Writer, result: Sequence[str], pairs: Sequence[Sequence[int | str]]) -> Iterator[Block]:
    rows = [
        [str(number), _escaped(phrase), f"({pair[0]}, {_escaped(phrase[-1])})"]
        for number, (phrase, pair) in enumerate(zip(result, pairs, strict=True), start=1)
    ]
    yield "Each phrase is an earlier one, or nothing, with one more character."
    yield Table(["Number", "Phrase", "Pair"], rows[:_MOST_SHOWN])


@function(hint="Send the longest known phrase, and add it to the dictionary with the next character.")
def lzw(text: str, alphabet: str) -> list[int]:
    """The numbers that LZW sends. The dictionary starts as the alphabet, numbered from 0.

    Example:
        lzw("ABABABA", "AB") == [0, 1, 2, 4]
    """
    charge_words(len(text) + len(alphabet), 20)
    return [number for number, _ in lempel_ziv.lzw(text, alphabet)]


@lzw.working
def _grown(tex: Writer, result: Sequence[int], text: str, alphabet: str) -> Iterator[Block]:
    sent = lempel_ziv.lzw(text, alphabet)
    rows = []
    for index, (number, phrase) in enumerate(sent[:_MOST_SHOWN]):
        added = ""
        if index + 1 < len(sent):
            added = f"{len(set(alphabet)) + index}: {_escaped(phrase + sent[index + 1][1][0])}"
        rows.append([_escaped(phrase), str(number), added])
    yield Table(["Longest known phrase", "Send", "New entry"], rows)


@function(hint="Double every second digit from the right, take 9 from any result above 9, and add.")
def luhn_sum(digits: Sequence[int]) -> int:
    """The sum in Luhn's rule. A number is valid when this is a multiple of 10.

    Example:
        luhn_sum([7, 9, 9, 2, 7, 3, 9, 8, 7, 1, 3]) == 70
    """
    for digit in digits:
        require_between("A digit", digit, 0, 9)
    charge(10 * len(digits))
    return sum(check_digits.luhn_terms(digits))


@luhn_sum.working
def _doubled(tex: Writer, result: int, digits: Sequence[int]) -> Iterator[Block]:
    if 1 < len(digits) <= _MOST_SHOWN:
        terms = check_digits.luhn_terms(digits)
        kept, doubled = terms[::-2], terms[-2::-2]
        yield (
            f"From the right of {''.join(map(str, digits))}, the digits that stay are"
            f" {', '.join(map(str, kept))},"
            f" with sum {sum(kept)}. The others, doubled and less 9 where above 9, are"
            f" {', '.join(map(str, doubled))}, with sum {sum(doubled)}. The total is {result}."
        )


@function(hint="Multiply each digit by its weight, and add.")
def weighted_sum(weights: Sequence[int], digits: Sequence[int]) -> int:
    """The sum that a check digit makes a multiple of its modulus, as in an ISBN.

    Example:
        weighted_sum(range(10, 0, -1), [0, 3, 0, 6, 4, 0, 6, 1, 5, 2]) % 11 == 0
    """
    if len(weights) != len(digits):
        raise ValueError(f"There are {len(digits)} digits, where {len(weights)} are needed.")
    charge(bulk(weights) * bulk(digits) // max(1, len(digits)))
    return sum(weight * digit for weight, digit in zip(weights, digits, strict=True))


@weighted_sum.working
def _products(tex: Writer, result: int, weights: Sequence[int], digits: Sequence[int]) -> Iterator[Block]:
    if 0 < len(digits) <= _MOST_SHOWN:
        terms = [rf"{weight} \cdot {digit}" for weight, digit in zip(weights, digits, strict=True)]
        yield f"${'$ $+ '.join(terms)}$ $= {result}$."
