"""The words that may stand beside an answer. A word that is not here is never dropped in silence."""

from functools import lru_cache


def words_in(text: str) -> frozenset[str]:
    return frozenset(text.split())


@lru_cache(maxsize=1024)
def stem(word: str) -> str:
    """One form for a noun and its plural, or a verb and its participle.

    >>> stem("Errors"), stem("corrected"), stem("indices")
    ('error', 'correct', 'index')
    """
    word = word.lower()
    word = _IRREGULAR.get(word, word)
    for ending in ("", "s", "es", "d", "ed", "ing", "ion"):
        if word.endswith(ending) and word.removesuffix(ending) in _KNOWN:
            return word.removesuffix(ending)
    return word


def is_harmless(word: str) -> bool:
    return all(stem(part) in _KNOWN for part in word.split("-"))


_IRREGULAR = {"indices": "index", "matrices": "matrix", "probabilities": "probability", "entries": "entry"}

PLACES = words_in("position pos posn place index idx location loc coordinate column col bit digit symbol at")
# These are followed by a number that is not the thing itself, as in "degree 4".
MEASURES = words_in(
    """number count size weight degree deg order length distance dist dmin dimension dim rank rate exponent
    power multiplicity radius redundancy probability prob entropy bound capacity total sum checksum"""
)
NOUNS = (
    (PLACES - {"at"})
    | MEASURES
    | words_in(
        """error erasure correct detect remainder rem residue quotient cofactor inverse product factor
    factorisation factorization divisor syndrome codeword word vector message code coset leader generator
    matrix basis row check parity polynomial poly coefficient locator evaluator root conjugate element field
    value magnitude entry pattern table array ball sphere volume state path metric survivor round step shift
    iteration block flip vote crc information output input permutation enumerator distribution set list
    determinant det pivot subfield formula function tail pair solution choice term combination
    dp sf eg figure numerator"""
    )
)
_FILLERS = words_in(
    """the an this that these those its their our my we i it it's there is are was were be been has have had
    can will does do of in on at to per for each all both only just exactly precisely final answer ans result
    get got obtain find found give equal occur occurred contain need needed require which here now again
    min minimum max maximum minimal least most smallest largest lowest greatest nearest closest average mean
    expected full single unique distinct independent dependent linearly nonzero non zero valid trapped done
    decoded encoded received sent transmitted flipped shifted reduced systematic standard form monic dual
    self linear cyclic primitive irreducible perfect possible guaranteed hamming singleton griesmer plotkin
    gilbert varshamov gv kraft packing cyclotomic normalised normalized rounded up down exact trivial
    repeated leading padded remaining correctable detectable unreduced rref echelon identity shown
    constant same respectively majority best designed whole itself corresponding divide
    source sym between
    think finally stop decode
    missing covering undetected decoding working dual's see odd even with decimal significant"""
)
_KNOWN = NOUNS | _FILLERS

# Before a value, these make another of it: "the inverse of 21" is not 21.
OPERATIONS = words_in("inverse factor divisor conjugate root power dual shift permutation pair")
# Beside the answer to one of these, the words and letters of another quantity.
RIVALS = {
    "detect": words_in("correct undetected"),
    "correct": words_in("detect d"),
    "distance": words_in("max maximum average n k t"),
    "dimension": words_in("parity check codeword n t"),
}

_SPELT = """
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen twenty
"""
NUMBER_WORDS = {word: number for number, word in enumerate(_SPELT.split())}
NUMBER_WORDS |= {"none": 0, "no": 0, "single": 1, "double": 2, "triple": 3}

NEGATIONS = words_in(
    "not no never non neither nor isn't doesn't don't can't cannot aren't won't wasn't without"
)
DOUBTS = words_in(
    """or maybe perhaps possibly probably either alternatively otherwise else unless if but however though
    although might may could guess unsure sure actually rather instead except wrong incorrect false sorry oops
    vs versus also ignore kidding idk dunno sometimes"""
)
# A reason runs to the end of the answer. The weak ones can also be part of a label.
REASONS = words_in("since because where")
WEAK_REASONS = words_in("as with by using from for after via which")
CONCLUSIONS = words_in("so hence thus therefore giving meaning")

# Each word affirms or denies a property that a yes-or-no question may ask about.
PROPERTIES = (
    {name: (name, True) for name in ("perfect", "linear", "cyclic", "primitive", "irreducible", "mds")}
    | {name: (name, True) for name in ("dual", "orthogonal", "systematic", "equivalent", "catastrophic")}
    | {name: (name, True) for name in ("optimal", "valid", "unique", "instantaneous", "decodable")}
    | {"imperfect": ("perfect", False), "nonlinear": ("linear", False), "noncyclic": ("cyclic", False)}
    | dict.fromkeys(("imprimitive", "nonprimitive"), ("primitive", False))
    | {"reducible": ("irreducible", False), "invalid": ("valid", False), "selfdual": ("dual", True)}
    | dict.fromkeys(("detect", "detects", "detected"), ("detected", True))
    | {"undetected": ("detected", False)}
    | dict.fromkeys(("hold", "holds", "satisfied", "satisfies", "allowed", "allows"), ("holds", True))
    | dict.fromkeys(("violated", "violates", "fails", "exceeded"), ("holds", False))
    | dict.fromkeys(("divide", "divides", "divisible", "division"), ("divides", True))
)
