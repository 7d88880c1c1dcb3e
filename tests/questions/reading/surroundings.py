"""Rows for test_reading.py: labels, working and printouts around a value must never change it."""

from fractions import Fraction

from engine.fields import GF
from engine.matrix import Matrix
from questions.answers import (
    ACount,
    AFactorisation,
    AFraction,
    AMatrix,
    AnElement,
    APolynomial,
    APosition,
    AWord,
    ListOf,
    SetOf,
    YesOrNo,
)
from questions.answers.arrays import AStandardArray
from questions.answers.reals import AReal
from questions.answers.weights import AWeightDistribution
from questions.notation import Notation

LOW = Notation(polynomial_words=True)
HIGH = Notation(order="high-first", polynomial_words=True)
ELEMENT = AnElement(GF(16))
POLYNOMIAL = APolynomial(GF(2))
WORD = AWord(GF(2), 3)
MATRIX = AMatrix(GF(2))
SYNDROMES = ListOf(ELEMENT, 2, (1, 3))
POSITIONS = SetOf(APosition(15))
WEIGHTS = AWeightDistribution(7, may_stop=True)
ARRAY = AStandardArray(Matrix.of(GF(2), [(1, 1)]))
TERNARY_FACTORS = AFactorisation(GF(3))

# Each row: a type, a notation, how we write a value, and another way to type it.
SAME = [
    (WORD, LOW, "110", "c0 = 1\nc1 = 1\nc2 = 0"),
    (WORD, LOW, "110", "c_2=0 c_1=1 c_0=1"),
    (WORD, HIGH, "110", "c2 = 1, c1 = 1, c0 = 0"),
    (WORD, LOW, "110", "The codeword is 110."),
    (WORD, LOW, "110", "**110**"),
    (WORD, LOW, "110", "c = GF(2) array. \n \nArray elements = \n \n   1   1   0"),
    (WORD, LOW, "110", "array([1, 1, 0],\n      dtype=uint8)"),
    (AWord(GF(9), 2), Notation(elements="polynomial"), "2α, α + 2", "2 a, a -1"),
    (AWord(GF(7), 3), LOW, "500", "e(x) = 5"),
    (SetOf(SetOf(ACount())), LOW, "{2}, {9}", "{2} {9}"),
    (ACount(), LOW, "11", "11 mod 15"),
    (MATRIX, LOW, "101; 011", "g1 = 101\ng2 = 011"),
    (MATRIX, LOW, "101; 011", "1;0;1\r\n0;1;1"),
    (MATRIX, LOW, "101; 011", "G =\n Columns 1 through 2\n\n 1 0\n 0 1\n\n Column 3\n\n 1\n 1\n"),
    (MATRIX, LOW, "101; 011", "⎡\n⎣\n1 0 1\n0 1 1\n⎤\n⎦"),
    (MATRIX, LOW, "101; 011", "[1 0; 0 1; 1 1]'"),
    (MATRIX, LOW, "101; 011", "H^T = 10; 01; 11"),
    (MATRIX, LOW, "101; 011", r"\begin{align*} G &= \begin{pmatrix}1&0&1\\0&1&1\end{pmatrix} \end{align*}"),
    (AMatrix(GF(4)), Notation(elements="letters"), "1, 0, a; 0, 1, b", "10a 01b"),
    (SYNDROMES, LOW, "α, α^4", "r(α^3) = a^4, r(α) = a"),
    (SYNDROMES, LOW, "α, α", "S1 = S3 = a"),
    (SYNDROMES, LOW, "α, α^4", "(a, a^4)^T"),
    (SYNDROMES, LOW, "α, α^4", "• a\n• a^4"),
    (SYNDROMES, LOW, "α, α^4", "\\begin{align}\nS_1 &= r(a) \\\\\n&= a \\\\[2pt]\nS_3 &= a^4\n\\end{align}"),
    (ListOf(ELEMENT), LOW, "α, α", "Y1 = Y2 = a"),
    (ListOf(AWord(GF(2), 2), 3, range(3)), LOW, "10, 01, 11", "001 → 11, 010 → 01, 100 → 10"),
    (ListOf(POLYNOMIAL), LOW, "x + 1, 1", "x\n+ 1, 1"),
    (SetOf(AnElement(GF(4))), LOW, "α, α^2", "α, α^2 = α + 1"),
    (POSITIONS, LOW, "3, 5", "1. 3\n2. 5"),
    (POSITIONS, LOW, "3, 5", "errors at positions 3 and 5"),
    (POSITIONS, LOW, "3, 5", "i = 3 or i = 5"),
    (POSITIONS, LOW, "3, 5", "i ∈ {3, 5}"),
    (POSITIONS, LOW, "none", "set()"),
    (POSITIONS, LOW, "none", "There are none."),
    (WEIGHTS, LOW, "1, 0, 0, 7, 7, 0, 0, 1", "A0 = A7 = 1, A3 = A4 = 7"),
    (WEIGHTS, LOW, "1, 0, 0, 7", "A0 = 1  A3 = 7"),
    (WEIGHTS, LOW, "1, 0, 0, 7", "{0: 1, 3: 7}"),
    (TERNARY_FACTORS, LOW, "(x + 2)^3", "(x+2)^3 = x^3 - 1"),
    (TERNARY_FACTORS, LOW, "(x + 2)(x + 1)", "(x+2).(x+1)"),
    (POLYNOMIAL, LOW, "0", "x^3 + x^3 = 0"),
    (POLYNOMIAL, LOW, "x + 1", r"x + 1 \bmod 2"),
    (AReal(Fraction(1, 1000)), LOW, "1/81", "1/81 ≈ 0.01"),
    (ACount(large=True), LOW, "4897", "4 897"),
    (AFraction(), LOW, "1/2", r"\frac12"),
    (YesOrNo(), LOW, "no", r"$\boxed{\text{no}}$"),
    (ARRAY, LOW, "00 11; 10 01", "Table: 00 11\n10 01"),
]

# Each row: a type, a notation, text that could be taken for another value, and what the message says.
REFUSED = [
    (WORD, HIGH, "c0 = 1, c1 = 1, c2 = 0", "without labels"),
    (ACount(), LOW, "d = 3 so t = 1", "more than one"),
    (ACount(), LOW, "n = 7\nk = 4", "more than one"),
    (ACount(), LOW, "26 mod 15", "worked out"),
    (POLYNOMIAL, LOW, "x^4 + αx^3 + 1", "lie in GF(2)"),
    (ACount(), LOW, "n = 7 k = 4", "more than one"),
    (POLYNOMIAL, LOW, "q(x) = x + 1 r(x) = 1", "more than one"),
    (APolynomial(GF(16), up_to_scalar=True), LOW, "1 + az = 0 => z = a^14", "more than one"),
    (AFraction(), LOW, "4:7", "ratio"),
    (POLYNOMIAL, LOW, "m(x) = x^4 + x + 1 = 0", "the polynomial or 0"),
    (ListOf(AnElement(GF(9))), LOW, "2 α", "one item or several"),
    (ListOf(POLYNOMIAL), LOW, "2\n𝑥", "Pasting"),
    (TERNARY_FACTORS, LOW, "(x+1)2(x+2)", "use ^"),
    (TERNARY_FACTORS, LOW, "x+1 x^2+1", "one factor or several"),
    (ARRAY, LOW, "00 11 10 01", "rows"),
    (ARRAY, LOW, "00\n11\n10\n01", "rows"),
]
