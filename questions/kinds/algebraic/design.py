"""The givens that fix a BCH or Reed-Solomon code, and the words that describe it."""

from collections.abc import Iterable
from typing import Any

from engine.codes.bch import BCHCode, bch_code
from engine.codes.vandermonde import VandermondeCode
from engine.conjugates import subfield_sizes
from engine.field import Element, Field
from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import AnElement, AWord
from questions.answers.words import AShortenedWord
from questions.display.decoding import listed
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Option
from questions.limits import MAX_FIELD_SIZE, MAX_LENGTH
from questions.writing import Writer

MAX_DISTANCE = 255

STRENGTH_OPTIONS = {
    "t": Option("2", "The number of errors that the code is designed to correct."),
    "distance": Option("", "The designed distance, in place of t."),
}
ROOT_OPTIONS = STRENGTH_OPTIONS | {
    "first_root": Option("", "The exponent of the first of the consecutive roots. 1 if empty."),
    "primitive": Option("", "The primitive element, if it is not the root of the modulus."),
    "n": Option("", "The length before any shortening: a divisor of q - 1. q - 1 if empty."),
    "length": Option("", "The length to shorten the code to."),
}
BCH_OPTIONS = ROOT_OPTIONS | {
    "alphabet": Option("", "The size of the subfield that the symbols come from. The prime field if empty."),
}
ROOT_GIVENS = "field, t or distance, [first_root], [primitive], [n], [length]"
BCH_GIVENS = f"{ROOT_GIVENS}, [alphabet]"


def designed_distance(given: Given) -> int:
    if "distance" in given:
        return given.integer("distance", 2, MAX_DISTANCE)
    if "t" not in given:
        raise ValueError("Give t, or the designed distance as distance.")
    return 2 * given.integer("t", 1, MAX_DISTANCE // 2) + 1


def read_bch(given: Given, field: Field) -> BCHCode:
    base = given.integer("alphabet", 2, MAX_FIELD_SIZE, field.p)
    if base not in subfield_sizes(field):
        sizes = ", ".join(map(str, subfield_sizes(field)))
        raise ValueError(f"alphabet must be the size of a subfield of {field}: one of {sizes}.")
    return _code(given, field, base)


def read_reed_solomon(given: Given, field: Field, length: int | None = None) -> BCHCode:
    return _code(given, field, field.q, length)


def read_word(given: Given, name: str, code: VandermondeCode, length: int) -> Word:
    refuse_long_words(code)
    word = given.read(name, AWord(code.alphabet, length))
    if code.base < code.alphabet.q and not code.are_symbols(word):
        raise ValueError(f"{name} has a symbol outside the subfield GF({code.base}).")
    return word


def refuse_long_words(code: VandermondeCode) -> None:
    if code.n > MAX_LENGTH:
        raise ValueError(
            f"A word can have at most {MAX_LENGTH} symbols, not {code.n}. Give a shorter length."
        )


def read_shortened(given: Given, field: Field, name: str, is_message: bool = False) -> tuple[BCHCode, Word]:
    """A Reed-Solomon code and a word, which shortens the code by being short unless a length is given."""
    distance, n = designed_distance(given), _full_length(given, field)
    checks = (distance - 1) * is_message
    if "length" in given or checks >= n:
        code = read_reed_solomon(given, field)
        return code, read_word(given, name, code, code.n - checks)
    word = given.read(name, AShortenedWord(field, n - checks))
    root, first = _first_root(given, field, n)
    code = bch_code(field.q, root, distance, first, given.integer("length", 2, default=len(word) + checks))
    refuse_long_words(code)
    return code, word


def design_of(options: Given, field: Field, names: Iterable[str]) -> dict[str, Any]:
    """The givens of a drawn problem that repeat the options from which its code was read."""
    return {"field": field} | {name: options.raw(name) for name in names if name in options.values}


def root_name(code: BCHCode, tex: Writer) -> str:
    """In a prime field the root is its number: a letter would invite answers in which it is a variable."""
    if code.field.m == 1:
        return tex(code.root)
    symbol = tex.notation.symbol
    return symbol if code.root is code.field.root else "δ" if symbol == "γ" else "γ"


def code_sentences(code: BCHCode, tex: Writer, states_length: bool = True) -> str:
    """Defines the code C by its roots, and says nothing of its generator or dimension."""
    field, name = code.field, root_name(code, tex)
    nature = "a primitive element" if code.root.is_primitive else f"an element of order {code.root.order}"
    text = f"Work in {field_phrase(field, tex)}" + (f", where ${name}$ is {nature}." if field.m == 1 else ".")
    if field.m > 1 and code.root is not field.root:
        text += f" Let ${name} = {tex(code.root)}$, {nature}."
    family = "Reed–Solomon" if code.base == field.q else "BCH"
    adjective = {2: "binary ", 3: "ternary "}.get(code.base, "")
    over = "" if adjective else rf" over $\mathrm{{GF}}({code.base})$"
    if code.alphabet is field and code.base < field.q and code.base <= 8:
        over = rf" over the subfield $\mathrm{{GF}}({code.base}) = \{{{tex(code.symbols)}\}}$"
    length = f" of length {code.n}" if states_length else ""
    extent = "shortened " if code.is_shortened else "" if states_length else "primitive "
    roots = listed([f"{name}^{{{j}}}" if j != 1 else name for j in code.exponents])
    strength = f"to correct {code.t} error{'s' * (code.t != 1)}"
    if code.checks % 2:
        strength = f"to have distance {code.checks + 1}"
    return (
        f"{text} Let $C$ be the {extent}{adjective}{family} code{over}{length} "
        f"that is designed {strength}: its codewords are the $c(x)$ that vanish at ${roots}$."
    )


def why_not_generator(code: BCHCode, polynomial: Poly, writer: Writer) -> str | None:
    if not polynomial:
        return None
    roots = [code.root**exponent for exponent in code.exponents]
    return properties.not_a_root(polynomial, roots, writer) or properties.not_least(polynomial)


def _code(given: Given, field: Field, base: int, length: int | None = None) -> BCHCode:
    n = _full_length(given, field)
    root, first = _first_root(given, field, n)
    length = given.integer("length", 2, MAX_FIELD_SIZE, length or n)
    return bch_code(base, root, designed_distance(given), first, length)


def _first_root(given: Given, field: Field, n: int) -> tuple[Element, int]:
    """As an element of order n, and its exponent."""
    root = _primitive(given, field) ** ((field.q - 1) // n)
    return root, given.integer("first_root", 0, MAX_FIELD_SIZE, 1)


def _full_length(given: Given, field: Field) -> int:
    order = field.q - 1
    n = given.integer("n", 2, MAX_FIELD_SIZE, order)
    if order % n:
        raise ValueError(f"n must divide q - 1, which is {order}. To shorten the code, give its length.")
    return n


def _primitive(given: Given, field: Field) -> Element:
    if "primitive" not in given:
        if not field.root.is_primitive:
            raise ValueError(
                "The root of this modulus is not primitive. Name an element that is, as primitive."
            )
        return field.root
    element = given.read("primitive", AnElement(field))
    if not element.is_primitive:
        raise ValueError(
            f"The element given as primitive does not generate {field}. For a root of lower order, give n."
        )
    return element
