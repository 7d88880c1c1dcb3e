"""Syndromes and cosets."""

from collections.abc import Iterator

from engine import coset_leaders
from engine.codes.word_list import distance
from engine.matrix import Matrix
from engine.word import Word
from questions.composed.budget import capped_power, charge, charge_once, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import charge_reduction, require_word
from questions.display.blocks import Block, Table
from questions.display.rows import MOST_ROWS, combination
from questions.display.syndromes import correction_working, syndrome_working
from questions.display.vectors import Vectors
from questions.display.weights import positions
from questions.writing import Writer


@function(
    phrase="the syndrome of {1}", hint="Combine the columns of H, with the word's symbols as coefficients."
)
def syndrome(check: Matrix, word: Word) -> Word:
    """The word times the transpose of the check matrix.

    Example:
        syndrome(hamming_matrix(GF(2), 3), word(GF(2), "0000100")) == word(GF(2), "101")
    """
    require_word(word, check.field, check.width)
    charge_words(2 * check.height, check.width)
    return check @ word


@syndrome.working
def _summed(tex: Writer, result: Word, check: Matrix, word: Word) -> Iterator[Block]:
    yield f"Take the word ${tex(word)}$."
    yield from syndrome_working(check, word, tex)


@function(hint="Find the fewest columns of H that combine to the syndrome.")
def coset_leaders_(check: Matrix, syndrome: Word) -> frozenset[Word]:
    """The set of all the lightest words with this syndrome.

    Example:
        coset_leaders(matrix(GF(2), "11"), word(GF(2), "1")) == set(words(GF(2), "10, 01"))
    """
    require_word(syndrome, check.field, check.height)
    code = Code.checked_by(check)
    listing = capped_power(code.field.q, code.linear.k) * (code.n + 40)
    charge(min(2 * listing, 2 * code.search_work(check.height) + 200 * code.n * check.height))
    return frozenset(coset_leaders.leaders(check, syndrome))


@function(hint="Find the fewest columns of H that combine to the syndrome.")
def coset_leader(check: Matrix, syndrome: Word) -> Word:
    """One lightest word with this syndrome. Where there may be a tie, accept any of `coset_leaders`.

    Example:
        coset_leader(hamming_matrix(GF(2), 3), word(GF(2), "101")) == word(GF(2), "0000100")
    """
    return min(coset_leaders_(check, syndrome))


@coset_leader.working
def leader_working(tex: Writer, result: Word, check: Matrix, syndrome: Word) -> Iterator[Block]:
    place = Vectors(tex.notation).place
    if not result.weight:
        yield "The syndrome is zero, so there is no error."
    elif result.weight == 1:
        times = f"${tex(result[result.support[0]])}$ times " * (check.field.q > 2)
        yield (
            f"The syndrome ${tex(syndrome)}$ is {times}the {place} of $H$ at position"
            f" {positions(result.support, tex)}, so the error is ${tex(result)}$."
        )
    else:
        yield (
            f"No combination of fewer than {result.weight} {place}s of $H$ gives ${tex(syndrome)}$."
            " This does:"
        )
        yield combination(result, check.transposed(), tex, by_position=True)


@coset_leader.reason
def _not_a_leader(writer: Writer, answer: Word, check: Matrix, wanted: Word) -> str | None:
    if len(answer) != check.width:
        return None
    if check @ answer != wanted:
        return f"Your word has the syndrome {writer(check @ answer)}."
    return "Your word has the right syndrome, but so has a word that is no heavier."


@function(
    phrase="the correction of {1}", hint="Find the lightest error with the word's syndrome, and subtract it."
)
def syndrome_decode(check: Matrix, word: Word, syndrome: Word | None = None) -> Word:
    """The word less one leader of its coset. Given a syndrome, such as a student's own, it goes on from that.

    Example:
        syndrome_decode(hamming_matrix(GF(2), 3), word(GF(2), "1111110")) == word(GF(2), "1111111")
    """
    require_word(word, check.field, check.width)
    return word - coset_leader(check, check @ word if syndrome is None else syndrome)


@syndrome_decode.working
def _leader_subtracted(
    tex: Writer, result: Word, check: Matrix, word: Word, given: Word | None
) -> Iterator[Block]:
    if given is None:
        yield from _summed(tex, check @ word, check, word)
    error = word - result
    yield from leader_working(tex, error, check, check @ error)
    if error.weight:
        yield from correction_working(word, error, tex)


@syndrome_decode.reason
def _not_corrected(writer: Writer, answer: Word, check: Matrix, word: Word, given: Word | None) -> str | None:
    if len(answer) != len(word):
        return None
    if (check @ answer).weight:
        return f"Your word has the syndrome {writer(check @ answer)}, so it is not a codeword."
    return (
        f"Your word is a codeword, but it differs from the received word in {distance(answer, word)} places."
    )


@function(hint="Go through the errors from the lightest, and keep each that has a new syndrome.")
def syndrome_table(check: Matrix) -> list[tuple[Word, Word]]:
    """A leader and its syndrome for every coset, the lightest first.

    Example:
        syndrome_table(matrix(GF(2), "11"))[1] == [word(GF(2), "10"), word(GF(2), "1")]
    """
    charge_reduction(check.height, check.width)
    cosets = capped_power(check.field.q, check.rank)
    charge_once((check, "cosets"), cosets * check.width * (check.field.q - 1) * (check.height + 30))
    charge_words(2 * cosets, check.width)
    return [(leader, syndrome) for syndrome, leader in coset_leaders.syndrome_table(check).items()]


@function(hint="Build the syndrome table, and count its leaders by weight.")
def leader_weights(code: Code) -> list[int]:
    """How many cosets have a leader of weight 0, 1 and so on.

    Example:
        leader_weights(repetition_code(GF(2), 4)) == [1, 4, 3]
    """
    weights = [leader.weight for leader, _ in syndrome_table(code.linear.check)]
    return [weights.count(weight) for weight in range(weights[-1] + 1)]


@function(phrase="the covering radius of {0}", hint="Find the weight of the heaviest coset leader.")
def covering_radius(code: Code) -> int:
    """The greatest distance from any word to a linear code.

    Example:
        covering_radius(repetition_code(GF(2), 4)) == 2
    """
    return len(leader_weights(code)) - 1


@leader_weights.working
@covering_radius.working
def _leaders_by_weight(tex: Writer, result: object, code: Code) -> Iterator[Block]:
    table = syndrome_table(code.linear.check)
    yield f"There are {len(table)} cosets. Go through the words from the lightest, keeping one from each."
    rows = []
    for weight, count in enumerate(leader_weights(code)):
        leaders = [f"${tex(leader)}$" for leader, _ in table if leader.weight == weight]
        rows.append([str(weight), str(count), ", ".join(leaders) if count <= MOST_ROWS else ""])
    yield Table(["Weight", "Cosets", "Leaders"], rows)
