"""Codes and their parameters.

Two codes are equal when their words are, and `w in C` tests a word.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations

from engine import bounds
from engine.codes import word_list
from engine.column_search import ColumnSearch
from engine.matrix import Matrix
from engine.word import Word
from questions.composed.budget import charge
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import require_word, stacked
from questions.composed.functions.matrices import Rows
from questions.composed.functions.numbers import log
from questions.composed.functions.reduction import orthogonal_working
from questions.composed.values import Real
from questions.display.blocks import Block, Table
from questions.display.vectors import Vectors
from questions.display.weights import distance_working, weights_working
from questions.writing import Writer

_MOST_SHOWN = 32


@function(phrase="the code")
def code(
    generator: Rows | None = None, check: Rows | None = None, words: Sequence[Word] | None = None
) -> Code:
    """The code that a matrix generates or checks, whose rows may be dependent, or that has just these words.

    Example:
        code(generator=matrix(GF(2), "111")) == code(words=words(GF(2), "000, 111"))
        word(GF(2), "101") in code(check=matrix(GF(2), "111"))
    """
    match generator, check, words:
        case Matrix() | tuple() | list(), None, None:
            return Code.generated_by(stacked(generator))
        case None, Matrix() | tuple() | list(), None:
            return Code.checked_by(stacked(check))
        case None, None, tuple() | list():
            return Code.of_words(words)
    raise ValueError("Give just one of generator, check and words.")


@function(phrase="the length of {0}", hint="Count the symbols in one word.")
def length(code: Code | Word | Matrix) -> int:
    """The number of symbols in a word, in a codeword or in a row of a matrix.

    Example:
        length(hamming_code(GF(2), 3)) == 7
    """
    if isinstance(code, Word):
        return len(code)
    return code.n if isinstance(code, Code) else code.width


@function(phrase="the dimension of {0}", hint="The dimension is the rank of G, or n less the rank of H.")
def dimension(code: Code) -> int:
    """The dimension k of a linear code.

    Example:
        dimension(hamming_code(GF(2), 3)) == 4
    """
    return code.linear.k


@function(phrase="the number of words in {0}", hint="A linear code of dimension k has q^k words.")
def size(code: Code) -> int:
    """The number of codewords.

    Example:
        size(hamming_code(GF(2), 3)) == 16
    """
    return code.size


@function(phrase="the rate of {0}", hint="Divide the number of message symbols by the length.")
def rate(code: Code) -> Real:
    """k/n, or log_q(M)/n for M words. It is exact where M is a power of q.

    Example:
        rate(hamming_code(GF(2), 3)) == 4/7
    """
    symbols = code.linear.k if code.is_linear else log(code.size, code.field.q)
    return symbols / Fraction(code.n)


@rate.working
def _share(tex: Writer, result: Real, code: Code) -> Iterator[Block]:
    if code.is_linear:
        yield f"A codeword of $n = {code.n}$ symbols carries $k = {code.linear.k}$, and the rate is $k/n$."
    else:
        yield rf"The rate is $\log_{{{code.field.q}}}({code.size}) / {code.n}$."


@function(
    phrase="the distance of {0}",
    hint="Count the places where two words differ. In a linear code, find the lightest non-zero codeword.",
)
def distance(code: Code | Word, other: Word | None = None) -> int:
    """The minimum distance of a code, or the number of places where two words differ.

    Example:
        distance(hamming_code(GF(2), 3)) == 3
        distance(word(GF(2), "110"), word(GF(2), "011")) == 2
    """
    if isinstance(code, Code) and other is None:
        return code.distance
    if isinstance(code, Code) or other is None:
        raise ValueError("distance takes one code, or two words.")
    require_word(other, code.field, len(code))
    charge(len(code))
    return word_list.distance(code, other)


@distance.working
def _least_distance(tex: Writer, result: int, code: Code | Word, other: Word | None) -> Iterator[Block]:
    if isinstance(code, Word):
        yield f"${tex(code)}$ and ${tex(other)}$ differ in {result} place{'s' * (result != 1)}."
    elif code.reed_solomon:
        yield f"This is a Reed–Solomon code, so $d = n - k + 1 = {result}$."
    elif code.is_linear:
        yield from distance_working(code.linear, tex)
    else:
        yield "The code is not linear, so compare every pair of words."
        words = code.held.codewords
        if code.size <= 8:
            rows = []
            for index, word in enumerate(words[1:], start=1):
                cells = [str(word_list.distance(word, earlier)) for earlier in words[:index]]
                rows.append([f"${tex(word)}$", *cells, *[""] * (code.size - 1 - index)])
            yield Table(["", *(f"${tex(word)}$" for word in words[:-1])], rows)
        u, v = next(pair for pair in combinations(words, 2) if word_list.distance(*pair) == result)
        yield f"The least distance is {result}, as between ${tex(u)}$ and ${tex(v)}$."


@distance.reason
def _too_near_or_far(writer: Writer, answer: int, code: Code | Word, other: Word | None) -> str | None:
    if isinstance(code, Word):
        return None
    if answer < code.distance:
        return f"No two codewords are as close as {answer}."
    return f"Some two codewords are closer than {answer}."


@function(hint="Find the fewest columns of a check matrix that are dependent.")
def lightest_word(code: Code) -> Word:
    """A non-zero word of least weight in a linear code.

    Example:
        weight(lightest_word(hamming_code(GF(2), 3))) == 3
    """
    check, least = code.linear.check, code.distance
    if code.is_listable:
        return next(word for word in code.members() if word.weight == least)
    charge(code.search_work(least))
    return ColumnSearch(check).lightest_codeword()


@function(hint="Check that the zero word is there, and every sum and multiple of codewords.")
def is_linear(code: Code) -> bool:
    """Whether the code holds every sum and multiple of its words.

    Example:
        not is_linear(code(words=words(GF(2), "000, 110, 011")))
    """
    return code.is_linear


@is_linear.working
def _closure(tex: Writer, result: bool, code: Code) -> Iterator[Block]:
    if result:
        yield (
            f"The words span a space of dimension {code.linear.k}, and they are all {code.size} words of it."
        )
    elif code.size <= 8 * _MOST_SHOWN and (escape := word_list.escape(code.held.codewords)):
        u, factor, v = escape
        multiple = tex(v) if factor.value == 1 else rf"{tex(factor)} \cdot {tex(v)}"
        yield f"${tex(u)} + {multiple} = {tex(u + v * factor)}$, which is not in the code."


@function(hint="Count the words within t of a codeword, and compare with the whole space.")
def is_perfect(code: Code) -> bool:
    """Whether the balls of the correcting radius around the codewords fill the space.

    Example:
        is_perfect(hamming_code(GF(3), 2))
    """
    charge(code.n * code.n)
    return bool(code.size * bounds.ball_size(code.field.q, code.n, code.radius) == code.field.q**code.n)


@is_perfect.working
def _packing(tex: Writer, result: bool, code: Code) -> Iterator[Block]:
    q, n, t = code.field.q, code.n, code.radius
    sizes = bounds.sphere_sizes(q, n, t)
    ball = f"{' + '.join(map(str, sizes))} = {sum(sizes)}" if 0 < t < 6 else sum(sizes)
    yield f"The code corrects $t = {t}$, and a ball of that radius holds ${ball}$ word{'s' * (t > 0)}."
    yield (
        rf"The balls cover ${code.size} \cdot {sum(sizes)} = {code.size * sum(sizes)}$ of the"
        f" ${q}^{{{n}}} = {q**n}$ words, so the code is {'perfect' if result else 'not perfect'}."
    )


@function(hint="Compare the distance with n − k + 1.")
def is_mds(code: Code) -> bool:
    """Whether the code meets the Singleton bound.

    Example:
        is_mds(repetition_code(GF(2), 5)) and not is_mds(hamming_code(GF(2), 3))
    """
    return code.size == 1 or code.size == bounds.singleton(code.field.q, code.n, code.distance)


@is_mds.working
def _singleton(tex: Writer, result: bool, code: Code) -> Iterator[Block]:
    if code.is_linear and code.size > 1:
        yield (
            f"The Singleton bound allows $d$ up to $n - k + 1 = {code.n - code.linear.k + 1}$. Here"
            f" $d = {code.distance}$, so the code is {'MDS' if result else 'not MDS'}."
        )


@function(phrase="the codewords of {0}", hint="Take every combination of the rows of a generator matrix.")
def codewords(code: Code) -> frozenset[Word]:
    """The set of all the codewords.

    Example:
        codewords(repetition_code(GF(2), 3)) == set(words(GF(2), "000, 111"))
    """
    return frozenset(code.members())


@codewords.working
def _spanned(tex: Writer, result: frozenset[Word], code: Code) -> Iterator[Block]:
    if code.is_linear and 1 < code.size <= _MOST_SHOWN:
        basis = code.linear.generator
        yield f"The code has the basis ${tex(basis.words)}$. Take every combination of these words."
        factors = Code.generated_by(Matrix.identity(code.field, basis.height)).members()
        rows = [[f"${tex(list(each))}$", f"${tex(each @ basis)}$"] for each in factors]
        yield Table(["Coefficients", "Codeword"], rows)


@codewords.reason
def _stray(writer: Writer, answer: Sequence[Word], code: Code) -> str | None:
    for word in sorted(answer):
        if word not in code:
            return code.why_lacks(word, writer)
    return "These are all codewords, but there are more."


@function(phrase="the generator matrix of {0}", hint="Find independent words that span the code.")
def generator_matrix(code: Code) -> Matrix:
    """The generator matrix in reduced row echelon form: (I | A), if the code has one of that form.

    Example:
        generator_matrix(code(check=matrix(GF(2), "111"))) == matrix(GF(2), "101; 011")
    """
    return code.linear.generator


@function(phrase="the check matrix of {0}", hint="Reduce G to (I | A), and take (−Aᵀ | I).")
def check_matrix(code: Code) -> Matrix:
    """The check matrix (−Aᵀ | I) that goes with the reduced generator matrix (I | A).

    Example:
        check_matrix(repetition_code(GF(3), 3)) == matrix(GF(3), "210; 201")
    """
    return code.linear.check


@check_matrix.working
def _from_generator(tex: Writer, result: Matrix, code: Code) -> Iterator[Block]:
    if code.n <= _MOST_SHOWN:
        yield f"In reduced form, the generator matrix is $${tex.code_matrix(code.linear.generator)}$$"
        yield from orthogonal_working(code.linear.generator, tex)


@check_matrix.reason
def _not_orthogonal(writer: Writer, answer: Matrix, code: Code) -> str | None:
    if answer.width != code.n:
        return f"Each check needs {code.n} entries."
    for number, row in enumerate(answer.words, start=1):
        for word in code.linear.generator.words:
            if row.dot(word):
                line = Vectors(writer.notation).line
                return f"Your {line} {number} is not orthogonal to the codeword {writer(word)}."
    return None


@function(phrase="the weight distribution of {0}", hint="List the codewords, and count them by weight.")
def weight_distribution(code: Code) -> Sequence[int]:
    """How many codewords have weight 0, 1 and so on up to n.

    Example:
        weight_distribution(hamming_code(GF(2), 3)) == [1, 0, 0, 7, 7, 0, 0, 1]
    """
    return code.weights


@weight_distribution.working
def _by_weight(tex: Writer, result: Sequence[int], code: Code) -> Iterator[Block]:
    if code.is_linear:
        yield from weights_working(code.linear, tex)


@weight_distribution.reason
def _wrong_total(writer: Writer, answer: Sequence[int], code: Code) -> str | None:
    if sum(answer) != code.size:
        return f"Your counts add up to {sum(answer)}, which is not the number of codewords."
    return None
