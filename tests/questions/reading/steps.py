"""Steps as the shipped kinds ask them, each with its type, notation and subject."""

from fractions import Fraction
from typing import NamedTuple

from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import (
    ABasis,
    ACount,
    AFactorisation,
    AFormula,
    AFraction,
    AMatrix,
    AnElement,
    AnswerType,
    APolynomial,
    APosition,
    AWord,
    ListOf,
    OrUndecodable,
    SetOf,
    TupleOf,
    YesOrNo,
)
from questions.answers.arrays import AStandardArray, ASyndromeTable
from questions.answers.error_values import ErrorValues
from questions.answers.numbers import AnErrorCount
from questions.answers.reals import AReal
from questions.answers.residues import AResidue
from questions.answers.strings import AString
from questions.answers.trellises import AMetric, AStatePath, PathMetrics
from questions.answers.weights import AWeightDistribution
from questions.notation import Notation
from questions.reading import Subject, Typed
from questions.writing import Writer

PLAIN = Notation()
CYCLIC = Notation(polynomial_words=True)
HIGH = Notation(order="high-first", polynomial_words=True)
HEX = Notation(elements="hex", order="high-first", polynomial_words=True)
INTEGERS = Notation(elements="integer", polynomial_words=True)
GF16 = GF(16, (1, 1, 0, 0, 1))
LOCATORS = Word.of(GF16, (GF16.root**j for j in range(15)))
CHECK = Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)])


class Step(NamedTuple):
    answer_type: AnswerType
    notation: Notation
    subject: Subject

    def typed(self, text):
        return Typed.about(text, lambda: self.subject)

    def read_as(self, text):
        typed = text if isinstance(text, Typed) else self.typed(text)
        return self.answer_type.write(self.answer_type.read(typed, self.notation), Writer(self.notation))


def step(answer_type, name, label, notation=PLAIN, prompt=""):
    return Step(answer_type, notation, Subject(name, label, prompt))


STEPS = {
    "distance": step(ACount(), "distance", "Minimum distance"),
    "corrects": step(ACount(), "corrects", "Errors corrected"),
    "k": step(ACount(), "k", "Dimension"),
    "singleton": step(ACount(large=True), "singleton", "Singleton bound"),
    "griesmer": step(ACount(large=True), "griesmer", "Griesmer bound"),
    "error count": step(OrUndecodable(ACount()), "error_count", "Number of errors"),
    "extended count": step(AnErrorCount(ACount()), "error_count", "Number of errors"),
    "rate": step(AFraction(), "rate", "Rate"),
    "probability": step(AReal(Fraction(1, 100000)), "undetected_error", "Undetected error"),
    "entropy": step(AReal(Fraction(1, 200)), "entropy", "Entropy"),
    "exact": step(AReal(), "value", "Value"),
    "perfect": step(YesOrNo(), "is_perfect", "Perfect"),
    "irreducible": step(YesOrNo(), "is_irreducible", "Irreducible"),
    "detected": step(YesOrNo(), "error_detected", "Error detected"),
    "holds": step(YesOrNo(), "bound_holds", "Bound satisfied"),
    "composed linear": step(YesOrNo(), "a", "a", prompt="Is the code linear?"),
    "parameters": step(ListOf(ACount(), 3), "a", "a", prompt="Give $[n, k, d]$."),
    "beta": step(ListOf(AnElement(GF16), 2), "syndromes", "Syndromes", Notation(symbol="β")),
    "verdicts": step(ListOf(YesOrNo(), 3), "a", "a"),
    "product": step(AResidue(GF16), "product", "Product"),
    "element": step(AnElement(GF16), "element", "Element"),
    "byte": step(AResidue(GF(256)), "inverse", "Inverse", HEX),
    "residue": step(AResidue(GF(7)), "inverse", "Inverse"),
    "generator": step(APolynomial(GF(2)), "generator", "Generator", CYCLIC),
    "remainder": step(APolynomial(GF(7)), "remainder", "Remainder", CYCLIC),
    "locator": step(OrUndecodable(APolynomial(GF16, False, True, "z")), "locator", "Error locator", CYCLIC),
    "quotients": step(ListOf(APolynomial(GF(7), letter="z")), "quotients", "Quotients", CYCLIC),
    "remainders": step(ListOf(APolynomial(GF(2)), indices=range(1, 30)), "remainders", "Remainders"),
    "integers": step(ListOf(ACount(large=True), indices=range(1, 30)), "remainders", "Remainders"),
    "factors": step(AFactorisation(GF(2)), "factors", "Factors"),
    "formula": step(AFormula(GF(2), ("v1", "v2", "v3")), "polynomial", "Polynomial"),
    "codeword": step(OrUndecodable(AWord(GF(2), 7)), "codeword", "Codeword", CYCLIC),
    "high codeword": step(AWord(GF(2), 7), "codeword", "Codeword", HIGH),
    "syndrome": step(AWord(GF(7), 2), "syndrome", "Syndrome"),
    "symbols": step(AWord(GF16, 3), "codeword", "Codeword", CYCLIC),
    "bytes": step(AWord(GF(256), 3), "codeword", "Codeword", HEX),
    "syndromes": step(ListOf(AnElement(GF16), 2, (1, 3)), "syndromes", "Syndromes", CYCLIC),
    "numbered syndromes": step(ListOf(AnElement(GF16), 2, (1, 2)), "syndromes", "Syndromes", INTEGERS),
    "conjugates": step(SetOf(AnElement(GF16)), "conjugates", "Conjugates"),
    "powers": step(ListOf(AnElement(GF(8), reduced=True), indices=range(8)), "powers", "Powers"),
    "positions": step(OrUndecodable(SetOf(APosition(15, LOCATORS))), "positions", "Error positions", CYCLIC),
    "position from 1": step(SetOf(APosition(7)), "positions", "Error position", Notation(positions="from-1")),
    "values": step(OrUndecodable(ErrorValues(AnElement(GF16))), "values", "Error values", CYCLIC),
    "cosets": step(SetOf(SetOf(ACount())), "cosets", "Cyclotomic cosets"),
    "rounds": step(ListOf(SetOf(APosition(12))), "rounds", "Rounds"),
    "codewords": step(SetOf(AWord(GF(2), 3)), "codewords", "Codewords"),
    "huffman": step(TupleOf(AString(2), 3, range(1, 4)), "code", "Code"),
    "weights": step(AWeightDistribution(7), "weights", "Weights"),
    "matrix": step(AMatrix(GF(2)), "generator_matrix", "Generator matrix"),
    "ternary matrix": step(AMatrix(GF(3), 3), "check_matrix", "Check matrix"),
    "shifts": step(ABasis(GF(2), 4), "generator_matrix", "Generator matrix", CYCLIC),
    "array": step(AStandardArray(CHECK), "table", "Table"),
    "syndrome table": step(ASyndromeTable(CHECK), "table", "Table"),
    "metrics": step(PathMetrics(ListOf(AMetric(), 2), 3), "metrics", "Path metrics"),
    "path": step(AStatePath(AWord(GF(2), 2), 3), "path", "Best path"),
}
