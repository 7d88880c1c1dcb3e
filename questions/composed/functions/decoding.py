"""Encoding and decoding."""

from collections.abc import Iterator, Sequence

from engine.codes import linear
from engine.codes.word_list import distance
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import UNDECODABLE, Undecodable
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import charge_reduction, is_bytewise, require_places, require_word
from questions.composed.functions.cosets import coset_leaders_, leader_working, syndrome
from questions.display.blocks import Block, Table
from questions.display.rows import MOST_ROWS, combination
from questions.display.syndromes import correction_working, syndrome_working
from questions.display.vectors import Vectors
from questions.display.weights import positions
from questions.writing import Writer

_MOST_COMPARED = 16


@function(
    phrase="the encoding of {1}", hint="Combine the rows of G, with the message's symbols as coefficients."
)
def encode(generator: Matrix, message: Word) -> Word:
    """The codeword message * generator.

    Example:
        encode(matrix(GF(2), "101; 011"), word(GF(2), "11")) == word(GF(2), "110")
    """
    require_word(message, generator.field, generator.height)
    charge_words(1, generator.width)
    charge(generator.height * (10 + generator.width // (5 if is_bytewise(generator.field) else 1)))
    return message @ generator


@encode.working
def _combined(tex: Writer, result: Word, generator: Matrix, message: Word) -> Iterator[Block]:
    yield (
        f"Combine the {Vectors(tex.notation).line}s of the generator matrix by the message ${tex(message)}$."
    )
    yield combination(message, generator, tex)


@encode.reason
def _other_codeword(writer: Writer, answer: Word, generator: Matrix, message: Word) -> str | None:
    code = Code.generated_by(generator)
    if answer not in code:
        return code.why_lacks(answer, writer)
    return f"This is the codeword of the message {writer(message_of(generator, answer))}."


@function(phrase="the message of {1}", hint="Find the combination of the rows of G that gives the codeword.")
def message_of(generator: Matrix, codeword: Word) -> Word:
    """The message that the generator matrix encodes as this codeword.

    Example:
        message_of(matrix(GF(2), "110; 011"), word(GF(2), "101")) == word(GF(2), "11")
    """
    require_word(codeword, generator.field, generator.width)
    charge_reduction(generator.height, generator.width, times=2)
    return linear.message_of(generator, codeword)


@message_of.working
def _read_off(tex: Writer, result: Word, generator: Matrix, codeword: Word) -> Iterator[Block]:
    places = linear.information_set(generator)
    if generator.with_columns(places) == Matrix.identity(generator.field, generator.height):
        yield f"The generator copies the message to positions {positions(places, tex)} of ${tex(codeword)}$."
    else:
        yield f"Solve for the message at positions {positions(places, tex)}, and check it by encoding:"
        yield combination(result, generator, tex)


@message_of.reason
def _encodes_otherwise(writer: Writer, answer: Word, generator: Matrix, codeword: Word) -> str | None:
    if len(answer) != generator.height:
        return None
    return f"Your message encodes as {writer(encode(generator, answer))}, not as {writer(codeword)}."


@function(phrase="the nearest codewords to {1}", hint="Find the distance from the word to each codeword.")
def nearest(code: Code, word: Word) -> frozenset[Word]:
    """The set of all the codewords nearest to a word.

    Example:
        nearest(repetition_code(GF(2), 2), word(GF(2), "01")) == set(words(GF(2), "00, 11"))
    """
    require_word(word, code.field, code.n)
    if not code.is_listable:
        check = code.linear.check
        return frozenset(word - leader for leader in coset_leaders_(check, syndrome(check, word)))
    distances = dict(code.distances_to(word))
    least = min(distances.values())
    return frozenset(codeword for codeword, each in distances.items() if each == least)


@nearest.working
def _compared(tex: Writer, result: object, code: Code, word: Word) -> Iterator[Block]:
    if code.size <= _MOST_COMPARED:
        distances = dict(code.distances_to(word))
        rows = [[f"${tex(codeword)}$", str(each)] for codeword, each in distances.items()]
        best = [index for index, each in enumerate(distances.values()) if each == min(distances.values())]
        yield Table(["Codeword", f"Distance to ${tex(word)}$"], rows, highlighted=best)
    else:
        closest = sorted(nearest(code, word))
        yield (
            f"At distance {distance(closest[0], word)} from ${tex(word)}$ is ${tex(closest[:8])}$, and"
            " none is nearer."
        )


@nearest.reason
def _not_nearest(writer: Writer, answer: Sequence[Word], code: Code, word: Word) -> str | None:
    closest = nearest(code, word)
    for each in sorted(answer):
        if each not in code:
            return code.why_lacks(each, writer)
        if each not in closest:
            return f"{writer(each)} is at distance {distance(each, word)}, and another codeword is nearer."
    return "Another codeword is just as near."


@function(phrase="the decoding of {1}", hint="Find the syndrome, then the lightest error that has it.")
def decode(code: Code, word: Word) -> Word | Undecodable:
    """The codeword within the correcting radius of the word, or undecodable.

    Example:
        decode(repetition_code(GF(2), 4), word(GF(2), "1101")) == word(GF(2), "1111")
        decode(repetition_code(GF(2), 4), word(GF(2), "1100")) == undecodable
    """
    codeword = code.decode(word)
    return UNDECODABLE if codeword is None else codeword


@decode.working
def _corrected(tex: Writer, result: Word | Undecodable, code: Code, word: Word) -> Iterator[Block]:
    if not code.is_linear or code.size <= 4:
        yield from _compared(tex, result, code, word)
    elif code.n <= MOST_ROWS and code.n - code.linear.k <= 8:
        check = code.linear.check
        yield f"Take the word ${tex(word)}$ and the check matrix $$H = {tex.check_matrix(check)}$$"
        yield from syndrome_working(check, word, tex)
        if isinstance(result, Word):
            yield from leader_working(tex, word - result, check, check @ word)
            if result != word:
                yield from correction_working(word, word - result, tex)
    if not isinstance(result, Word):
        yield f"No error of weight at most {code.radius} gives a codeword, so the word is undecodable."


@decode.reason
def _not_decoded(writer: Writer, answer: Word | Undecodable, code: Code, word: Word) -> str | None:
    if not isinstance(answer, Word):
        return None
    if answer not in code:
        return code.why_lacks(answer, writer)
    return (
        f"This codeword is at distance {distance(answer, word)} from the word, which is too far to be"
        " sure of."
    )


@function(hint="Treat the erased symbols as unknowns in the check equations.")
def fill_erasures(code: Code, word: Word, positions: Sequence[int]) -> Word | Undecodable:
    """The one codeword that agrees with the word outside these positions, or undecodable.

    Example:
        fill_erasures(code(check=matrix(GF(5), "111")), word(GF(5), "102"), [1]) == word(GF(5), "122")
    """
    require_word(word, code.field, code.n)
    require_places(positions, code.n)
    check = code.linear.check
    charge_reduction(check.height, code.n)
    try:
        return linear.fill_erasures(check, word, list(positions))
    except ValueError:
        return UNDECODABLE


@fill_erasures.working
def _solved(tex: Writer, result: object, code: Code, word: Word, erased: Sequence[int]) -> Iterator[Block]:
    if erased and code.n <= 10 and code.linear.k and isinstance(result, Word):
        generator = code.linear.generator
        yield (
            "Find the combination of a basis that agrees with the known symbols. Row reduction"
            " gives the basis"
            f" ${tex(generator.words)}$."
        )
        yield combination(linear.message_of(generator, result), generator, tex)


@fill_erasures.reason
def _not_filled(writer: Writer, answer: object, code: Code, word: Word, erased: Sequence[int]) -> str | None:
    if not isinstance(answer, Word):
        return None
    return (
        "Your word changes a symbol that was not erased."
        if answer in code
        else code.why_lacks(answer, writer)
    )
