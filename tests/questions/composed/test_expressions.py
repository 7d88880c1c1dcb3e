from random import Random

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from questions.bank.template import Template
from questions.composed.errors import AuthorError, Fault
from questions.composed.evaluator import Evaluator
from questions.composed.syntax import parse
from questions.errors import ProblemError
from questions.notation import Notation
from questions.writing import Writer
from tests.questions.composed.conftest import HAMMING, marks, problem, refusal

EVALUATOR = Evaluator(Notation(), Writer(Notation(), is_latex=True))


def value(source, scope=None):
    return EVALUATOR.value(parse(source).root, scope or {})


@pytest.fixture(scope="module")
def scope():
    known = {}
    more = {"K": 'GF(8, "x^3+x+1")', "a": 'element(K, "a")', "x": 'poly(F, "x")', "T": "GF(3)"}
    for name, source in (HAMMING | more).items():
        known[name] = value(source, known)
    return known


@pytest.mark.parametrize(
    "source",
    [
        "2^3^2 == 512 and -2^2 == -4 and 2 * 3^2 == 18 and 2**3 == 8",
        "1/3 + 1/6 == 0.5 and 0.1 + 0.2 == 0.3 and 2^-2 == 1/4 and 1e-3 == 1/1000",
        "7 // 2 == 3 and -7 // 2 == -4 and 7 % 3 == 1 and (7/2) // 1 == 3",
        "1 < 2 <= 2 != 3 and not 2 < 1 and (1 if no else 2) == 2 and 3 ≥ 2 − 1",
        "[1, 2, 3][-1] == 3 and [1, 2, 3][::-1] == (3, 2, 1) and [1] + [2] * 2 == [1, 2, 2]",
        "{1, 2} | {3} == {3, 2, 1} and {1, 2} & {2} <= {2} and {1, 2} - {1} == {2}",
        "[i * j for i in range(3) for j in range(i) if j] == [2]",
        "[u + v for u, v in zip([1, 2], [3, 4])] == [4, 6]",
        "(lambda u, v: u * v)(3, 4) == 12",
        r'"a^b" + "\n" == "a^b\n" and len("\n") == 2',
        "a^3 == a + 1 and a^7 == 1 and 1 / a == a^6 and a^-1 * a == 1 and 2 * a == 0",
        "(x + 1)^2 == x^2 + 1 and (x^7 + 1) % (x^3 + x + 1) == 0 and (x^2 + 1) / (x + 1) == x + 1",
        "(x^3 + x + 1)(a) == 0 and (x + 1)(x^2) == x^2 + 1 and (x^2 + 1)[2] == 1",
        "(x + a) * (x + a^2) * (x + a^4) == x^3 + x + 1",
        'word(F, "1001") * G == word(F, "1001001") and G[0] + G[3] in C and r not in C',
        "G * transpose(check_matrix(C)) == 0 and check_matrix(C) * G[1] == 0",
        'r[0] == 1 and r[4:] == word(F, "111") and G[0, 4] == 1 and G[:, :4]^3 == G[:, :4]',
        'G[:, 4] == word(F, "1101") and r * r == 0 and [weight(row) for row in G] == [3, 3, 3, 4]',
        '-word(T, "012") == 2 * word(T, "012") and word(T, "12") / 2 == word(T, "21")',
        "weight(undecodable) == undecodable and undecodable + r == undecodable and r != undecodable",
        "any(1 / (3 - i) == 1 for i in range(9))",
    ],
)
def test_what_is_true(source, scope):
    assert value(source, scope) is True


ARITHMETIC = st.recursive(
    st.integers(0, 9).map(str),
    lambda inner: st.tuples(inner, st.sampled_from(["+", "-", "*", "//", "%"]), inner).flatmap(
        lambda parts: st.sampled_from([" ".join(parts), f"({' '.join(parts)})", f"({' '.join(parts)})^2"])
    ),
    max_leaves=6,
)


@seed(0)
@settings(max_examples=30, deadline=None)
@given(ARITHMETIC)
def test_whole_numbers_agree_with_python(source):
    try:
        expected = eval(source.replace("^", "**"))
    except ZeroDivisionError:
        with pytest.raises(Fault, match="division by zero"):
            value(source)
    else:
        assert value(source) == expected


@pytest.mark.parametrize(
    ("source", "at", "cause"),
    [
        ("2^2 + binomal(5, 2)", "binomal", "Did you mean binomial?"),
        ('len("α^2") + weight(R)', "R", "Did you mean r?"),
        ("1 + weight(3)", "weight(3)", "must be a word"),
        ("binomial(5)", "binomial(5)", "is called as binomial("),
        ("weight + 1", "weight", "is a function"),
        ("r.symbols", "r.symbols", "no attributes"),
        ("GF(2).__class__", "GF(2).__class__", "no attributes"),
        ('open("x")', "open", "no function open"),
        ('eval("1")', "eval", "no function eval"),
        ("[(n := 1)]", "n := 1", "cannot hold"),
        ("{1: 2}", "{1: 2}", "cannot hold"),
        ("max(*r)", "*r", "cannot hold"),
        ("None", "None", "not a value"),
        ("r + 0110", "0110", 'word(F, "0110")'),
        ("r * G", "r * G", "a word of length 7 by a 4 × 7 matrix"),
        ('r + word(GF(3), "1000111")', 'r + word(GF(3), "1000111")', "mixes GF(2) and GF(3)"),
        ("r == G", "r == G", "compares a word with a matrix"),
        ("1 + r[7]", "r[7]", "beyond the 7"),
        ("[i for i in 3]", "3", "A list or a set is needed"),
        ("choose(1, 2)", "choose(1, 2)", "only in let"),
        ("b + 1", "b", "only later parts"),
    ],
)
def test_a_fault_is_pointed_at(source, at, cause):
    template = Template.from_data(problem({"answer": source}, {"answer": "1"}, let=HAMMING))
    with pytest.raises(AuthorError) as raised:
        template.draw({}, Random(0))
    error = raised.value
    assert (source[slice(*error.span)], error.place.path) == (at, ("parts", 0, "answer"))
    assert cause in error.cause
    assert "part “a”" in str(error)


@pytest.mark.parametrize(
    "source", ["1 +", "(1", "1)", "2n", "1 = 1", '"a', "f'{1}'", "b'a'", "1j", "…", "1 # 2"]
)
def test_what_is_no_expression_is_refused(source):
    assert "part “a”, answer" in refusal(problem({"answer": source}))


DOUBLED = {"v0": "[1, 1]"} | {f"v{i}": f"[v{i - 1}, v{i - 1}]" for i in range(1, 60)}


@pytest.mark.parametrize(
    ("source", "let"),
    [
        ("2^2^2^2^2^2", {}),
        ("len(all_words(GF(256), 30))", {}),
        ("len(range(10^12))", {}),
        ("len([0] * 10^10)", {}),
        ('len("ab" * 10^10)', {}),
        ('degree(poly(GF(2), "x+1")^(10^9))', {}),
        ('degree(poly(GF(2), "x")^(10^30))', {}),
        ("10.5^(10^8)", {}),
        ("(lambda f: f(f))(lambda f: f(f))", {}),
        ("len({v59})", DOUBLED),
        ("v39", {"v0": "10^1000"} | {f"v{i}": f"v{i - 1} * v{i - 1}" for i in range(1, 40)}),
        ("(" * 500 + "1" + ")" * 500, {}),
        ("1" + " + 1" * 5000, {}),
        ("1" + " " * 60_000 + "+ 1", {}),
    ],
    ids=lambda each: each[:30] if isinstance(each, str) else "",
)
def test_what_is_too_large_is_refused(source, let):
    assert any(word in refusal(problem({"answer": source}, let=let)) for word in ("too ", "at most"))


def test_a_condition_that_never_holds_is_named():
    data = problem({"answer": "n"}, let={"n": "choose(1, 2)"}, require=["n > 0", "n > 2"])
    with pytest.raises(ProblemError, match=r"require, at “n > 2”.*1,000 of 1,000 draws"):
        Template.from_data(data).draw({}, Random(0))


def test_a_student_s_value_cannot_hold_up_the_marker():
    data = problem({"answer": "3"}, {"answer": "len(all_words(GF(2), a))"}, {"answer": "5"})
    steps = marks(data, a="500", b="7", c="5")
    assert (steps["b"]["verdict"], steps["c"]["verdict"]) == ("invalid", "correct")
    assert "too large" in steps["b"]["feedback"]


def test_let_may_come_in_any_order_but_not_in_a_circle():
    assert marks(problem({"answer": "m"}, let={"m": "n + 1", "n": "2"}), a="3")["a"]["credit"] == 1
    assert "m → n → m" in refusal(problem({"answer": "m"}, let={"m": "n + 1", "n": "m"}))
