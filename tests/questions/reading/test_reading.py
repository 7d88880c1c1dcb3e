"""What students type and paste, type by type."""

from fractions import Fraction
from itertools import count

import pytest

from engine.fields import GF
from questions.answers import (
    ACount,
    AFactorisation,
    AFormula,
    AFraction,
    AMatrix,
    AnElement,
    APolynomial,
    APosition,
    AWord,
    ListOf,
    OrUndecodable,
    SetOf,
    TupleOf,
    YesOrNo,
)
from questions.answers.reals import AReal
from questions.bank.files.batch import mark_problem
from questions.errors import Unreadable
from questions.notation import Notation
from questions.writing import Writer
from tests.questions.reading import surroundings

POWERS = Notation(polynomial_words=True)
INTEGERS = Notation(elements="integer", order="high-first", polynomial_words=True)
HEX = Notation(elements="hex")
ELEMENT = AnElement(GF(16))
BINARY = APolynomial(GF(2), expanded=False)
LOCATOR = APolynomial(GF(16), expanded=False, up_to_scalar=True)

# Each row: a type, a notation, how we write a value, and other ways to type it.
SAME = [
    (
        ELEMENT,
        POWERS,
        "α^7",
        [
            "a^7",
            "A^7",
            "Alpha^7",
            "α⁷",
            "𝛼⁷",
            "a**7",
            "a^(7)",
            "a ^ 7",
            "α^{-8}",
            "α⁻⁸",
            "a^22",
            r"\(\alpha ^{7}\)",
            "a^3+a+1",
            "1 ⊕ α ⊕ α³",
            "(a^7)",
            "S_1: a^7",
            "a^3*a^4 = a^7",
            "a^7.",
        ],
    ),
    (ELEMENT, INTEGERS, "11", ["0xb", "0b1011", "a^7", "GF(11, order=2^4)", "11.0"]),
    (ELEMENT, HEX, "B", ["b", "0B", "0xB", "a^7", "a^3+a+1", r"\mathrm{B}"]),
    (ELEMENT, HEX, "A", ["a"]),
    (ELEMENT, Notation(elements="bits"), "1101", ["a^7"]),
    (ELEMENT, Notation(elements="bits", order="high-first"), "1011", ["a^7"]),
    (AnElement(GF(4)), Notation(elements="letters"), "b", ["a^2", "a+1", "B", "α²"]),
    (
        AnElement(GF(9)),
        Notation(elements="polynomial"),
        "2α + 1",
        ["1-a", "2*a+1", "1 + 2 a", "-a+1", "1 – α"],
    ),
    (AnElement(GF(7)), POWERS, "5", ["-2", "−2", "+5", "5 (mod 7)", r"5 \pmod{7}", "12 ≡ 5"]),
    (
        BINARY,
        POWERS,
        "x^3 + x^2",
        [
            "x^2(x+1)",
            "t^3+t^2",
            "0011",
            "0 0 1 1",
            "x^3 - x^2",
            "x^3 +\nx^2",
            "(x+1)x²",
            "Poly(x^3 + x^2, GF(2))",
            "x^2 * (x + 1)",
            "1x^3+1x^2+0x+0",
            "x.^3+x.^2",
        ],
    ),
    (LOCATOR, POWERS, "αx^2 + αx", ["ax(x+1)", "a*z*(z+1)", "0, a, a", "αz^2+αz = 0", "Λ(z) = az+az^2"]),
    (LOCATOR, POWERS, "α^3x^2", ["a^3x^2", "x^2a^3", "α³x²", r"\alpha^3 x^2"]),
    (LOCATOR, INTEGERS, "9x^2 + 12", ["9 0 12", "[9, 0, 12]", "9*z^2+12"]),
    (LOCATOR, HEX, "x^2 + Ax + E", ["x^2+ax+e", "E A 1", "EA1", "0xE + 0xA x + x^2"]),
    (
        AWord(GF(2), 4),
        POWERS,
        "1101",
        [
            "1 1 0 1",
            "(1,1,0,1)^T",
            "[1;1;0;1]'",
            "array([1, 1, 0, 1], dtype=uint8)",
            "[1. 1. 0. 1.]",
            "ans =\n\n   1   1   0   1\n",
            "110|1",
            "1+x+x^3",
            "'1101'",
            "vector(GF(2), [1,1,0,1])",
            "1\t1\t0\t1\r\n",
            "1\n1\n0\n1",
            "[[1],[1],[0],[1]]",
            r"\begin{pmatrix}1\\1\\0\\1\end{pmatrix}",
            "GF([1, 1, 0, 1], order=2)",
        ],
    ),
    (AWord(GF(2), 4), INTEGERS, "1101", ["x^3+x^2+1"]),
    (AWord(GF(4), 4), POWERS, "1, α, 0, α^2", ["1 a 0 a^2", "1 a 0 a + 1", "(1, a, 0, a+1)", "1+ax+a^2x^3"]),
    (AWord(GF(256), 3), HEX, "0A, 1F, 00", ["0a1f00", "A 1F 0", "0x0a,0x1f,0x00"]),
    (AWord(GF(4), 4), Notation(elements="letters"), "0, 1, a, b", ["01ab", "0 1 a b"]),
    (
        AMatrix(GF(2), 3),
        POWERS,
        "101; 011",
        [
            "101 011",
            "101, 011",
            "[1 0 1; 0 1 1]",
            "[1 0 1]\n[0 1 1]",
            "[1 0|1]\n[0 1|1]",
            "[[1 0 1]\n [0 1 1]]",
            "matrix(GF(2), [[1,0,1],[0,1,1]])",
            "1,0,1\n0,1,1",
            "G =\n  1 0 1\n  0 1 1",
            "np.array([[1, 0, 1],\n  [0, 1, 1]])",
            "1+x^2; x+x^2",
            "\\left[\\begin{array}{cc|c}1&0&1\\\\\n0&1&1\\\\\\end{array}\\right]",
        ],
    ),
    (AMatrix(GF(2)), Notation(vectors="columns"), "10; 01; 11", ["1 0\n0 1\n1 1"]),
    (
        ListOf(ELEMENT, 2, (1, 3)),
        POWERS,
        "α, α^4",
        [
            "a a^4",
            "S3=a+1 S1=a",
            "S₁ = α; S₃ = α⁴",
            "S1, S3 = a, a^4",
            "a\na^4",
            "S = (S1, S3) = (a, a^4)",
            "S1 = r(a) = a, S3 = r(a^3) = a^4",
            "a & a^4",
        ],
    ),
    (
        SetOf(APosition(15)),
        POWERS,
        "3, 12",
        [
            "3 12",
            "[3;12]",
            "positions: 3 and 12",
            "3, 12, 12",
            "i = 3, j = 12",
            r"\{3, 12\}",
            "3rd, 12th",
            "3, and 12",
        ],
    ),
    (SetOf(APosition(15)), POWERS, "none", ["{}", "∅", r"\emptyset", "no errors", "None"]),
    (
        SetOf(BINARY),
        POWERS,
        "x + 1, x^2 + 1",
        ["x+1; x^2+1", "{x+1, (x+1)^2}", "x+1\nx^2+1", "11, 101", "1,1; 1,0,1"],
    ),
    (
        SetOf(SetOf(ACount())),
        POWERS,
        "{0}, {1, 2}",
        ["{{0},{1,2}}", "{0}{1,2}", "(0)(1 2)", "0; 1,2", "C0={0} C1={1,2}"],
    ),
    (SetOf(SetOf(ACount())), POWERS, "{1, 2}", ["{{1,2}}", "C_1 = {1, 2}"]),
    (SetOf(TupleOf(ACount(), 2)), POWERS, "(11, 1), (7, 2)", ["(11,1) (7,2)", "11 1\n7 2", "[(11,1),(7,2)]"]),
    (
        AFactorisation(GF(3)),
        POWERS,
        "(x + 2)(x + 1)^2",
        [
            "(x-1)(x+1)(x+1)",
            "(x + 2) * (x + 1)^2",
            "-(1-x)(1+x)²",
            "x-1, (x+1)^2",
            "(x-1)(x+1)^2 = x^3+x^2-x-1",
        ],
    ),
    (
        AFormula(GF(2), ("v1", "v2")),
        POWERS,
        "1 + v1v2",
        ["v_2 v_1 ⊕ 1", "x1*x2+1", "1 + v₁v₂", "f = 1+v_{1}v_{2}"],
    ),
    (ACount(large=True), POWERS, "1024", ["2^10", "2¹⁰", "1,024", "n = 2^10 = 1024", "1024 codewords"]),
    (AFraction(), POWERS, "1/2", ["2/4", r"\frac{1}{2}", "½", "0.5", "R = k/n = 4/8"]),
    (AFraction(), POWERS, "4/7", ["4/7 ≈ 0.571"]),
    (AReal(Fraction(1, 100)), POWERS, "0.0125", ["1/80", "1.25e-2", "1.25×10⁻²", "1.25%", "0,0125", ".0125"]),
    (YesOrNo(), POWERS, "no", ["No.", "FALSE", "n", "no, it is not"]),
    (
        OrUndecodable(ACount()),
        POWERS,
        "undecodable",
        ["Uncorrectable", "retransmit", "cannot be decoded", "c = undecodable"],
    ),
]

# Each row: a type, a notation, text with no one worked-out value, and what the message points at.
REFUSED = [
    (ELEMENT, POWERS, "a^3*a^5", "not worked out"),
    (ELEMENT, POWERS, "(a^3)^-1", "not worked out"),
    (ELEMENT, POWERS, "a^(3+4)", "exponent"),
    (ELEMENT, POWERS, "a^4+a", "not worked out"),
    (ELEMENT, POWERS, "a+a", "not worked out"),
    (ELEMENT, POWERS, "α7", "“α7”"),
    (ELEMENT, POWERS, "β^7", "in terms of α"),
    (ELEMENT, POWERS, "0001", "“0001”"),
    (ELEMENT, POWERS, "x = a, y = a^2", "more than one"),
    (ELEMENT, INTEGERS, "3+5", "not worked out"),
    (ELEMENT, INTEGERS, "16", "not an element"),
    (ELEMENT, INTEGERS, "0011", "not an element"),
    (AnElement(GF(7)), POWERS, "9", "0 to 6"),
    (BINARY, POWERS, "x2 + x", "use ^"),
    (BINARY, POWERS, "x + x + 1", "like terms"),
    (BINARY, POWERS, "x^-1", "negative"),
    (BINARY, POWERS, "x^1024", "degree above"),
    (BINARY, POWERS, "((x+1)^30)^30", "degree above"),
    (BINARY, POWERS, "x^7 mod g", "not worked out"),
    (BINARY, POWERS, "(" * 33 + "x" + ")" * 33, "nested"),
    (BINARY, POWERS, "1" * 10_001, "longer"),
    (APolynomial(GF(2)), POWERS, "x^3(x+1)", "Multiply out"),
    (LOCATOR, POWERS, "𝑥\n2\n+\n𝛼\n9", "Pasting"),
    (LOCATOR, POWERS, "x^2 + x = a", "one side"),
    (LOCATOR, POWERS, "β^9", "root here"),
    (AWord(GF(11), 3), POWERS, "10 1", "2 symbols"),
    (AWord(GF(2), 4), POWERS, "x^4", "degree below 4"),
    (AWord(GF(2), 4), POWERS, "1100+0001", "element"),
    (AMatrix(GF(2)), POWERS, "101; 01", "“01”"),
    (AMatrix(GF(2)), POWERS, "1\n0\n1\n1", "line of its own"),
    (SetOf(BINARY), POWERS, "(x+1) (x^2+1)", "one item or several"),
    (ListOf(SetOf(ACount())), POWERS, "3, 5", "one item or several"),
    (ACount(), POWERS, "7 6", "whole number"),
    (ACount(), POWERS, "2*8", "whole number"),
    (ACount(large=True), POWERS, "9^999999999", "too large"),
    (AFraction(), POWERS, "0.57", "rounded"),
    (AFraction(), POWERS, "1/0", "fraction"),
]


@pytest.mark.parametrize(
    ("answer_type", "notation", "written", "text"),
    [
        (answer_type, notation, written, text)
        for answer_type, notation, written, texts in SAME
        for text in (written, *texts)
    ]
    + surroundings.SAME,
)
def test_ways_to_type_one_value(answer_type, notation, written, text):
    assert answer_type.write(answer_type.read(text, notation), Writer(notation)) == written


@pytest.mark.parametrize(
    ("answer_type", "notation", "text", "message"), REFUSED + surroundings.REFUSED, ids=count()
)
def test_what_is_unclear_or_unworked_is_refused(answer_type, notation, text, message):
    with pytest.raises(Unreadable) as refusal:
        answer_type.read(text, notation)
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ("a at position 3, 1 at position 0", "correct"),
        ("e1 = 1, e2 = a", "correct"),
        ("1 at position 2, a at position 5", "incorrect"),
    ],
)
def test_labelled_error_values_must_be_at_their_positions(values, verdict):
    given = {"q": "8", "modulus": "x^3+x^2+1", "t": "2", "received": "α^4, α^3, 0, α^2, α^5, α^5, α^3"}
    marked = mark_problem({"kind": "rs.decode", "given": given, "answers": {"values": values}})
    assert marked["steps"]["values"]["verdict"] == verdict
