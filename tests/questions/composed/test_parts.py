"""The expected values are those of the [7, 4] Hamming code, worked by hand."""

import pytest

from questions.bank.files.batch import mark_problem, solve_problem
from questions.bank.problems import read_problem
from tests.questions.composed.conftest import HAMMING, marks, problem, refusal, sheet, verdicts

ANY_CHECK = {"name": "H", "answer": "check_matrix(C)", "accept": "code(check=H) == C"}
CHECK = "1101100; 1011010; 0111001"


@pytest.mark.parametrize(
    ("part", "right", "wrong"),
    [
        ({"answer": "4/7"}, ["4/7", "8/14"], ["0.571", "7/4"]),
        ({"answer": "8/4"}, ["2", "2.0", "4/2"], ["1/2"]),
        ({"answer": "2^40"}, ["1099511627776", "2^40"], ["2^39"]),
        ({"answer": "1 - 8"}, ["-7"], ["7"]),
        ({"answer": "log2(3)", "tolerance": "0.01"}, ["1.58", "1.585"], ["1.6"]),
        ({"answer": "1/3000", "tolerance": "1%"}, ["3.33e-4", "0.000335"], ["0.0003"]),
        ({"answer": "[1/3, log2(5)]", "tolerance": "0.01"}, ["0.33, 2.32"], ["0.33, 2.2"]),
        ({"answer": "{1/3, log2(5)}", "tolerance": "0.01"}, ["2.32, 0.33"], ["0.33, 0.334"]),
        ({"answer": "[n - 1, binomial(n, 2)]", "variables": "n"}, ["-1 + n, C(n, 2)"], ["n, n(n-1)/2"]),
        ({"answer": "[7, 4, 4/7]"}, ["7, 4, 4/7"], ["7, 3, 4/7"]),
        ({"answer": "{weight(w) for w in C}"}, ["7, 0, 4, 3", "{0, 3, 4, 7}"], ["0, 3, 4"]),
        ({"answer": "{w for w in C if weight(w) == 2}"}, ["none"], ["1100000"]),
        ({"answer": "[[1, 2], [3, 4]]"}, ["1 2; 3 4", "(1, 2), (3, 4)"], ["1 2; 4 3"]),
        ({"answer": "[w in C for w in [r, G[0]]]"}, ["no, yes"], ["yes, yes"]),
        ({"answer": "support(r)"}, ["0, 4, 5, 6"], ["0, 4, 5"]),
        ({"answer": 'factors(poly(F, "x^3+1"))'}, ["(x^2+x+1)(x+1)"], ["(x+1)^3"]),
        ({"answer": 'poly(F, "x^3+1") // poly(F, "x+1")'}, ["x^2 + x + 1"], ["x^2 + 1"]),
        ({"answer": 'element(GF(8, "x^3+x+1"), "a")^3'}, ["a^3", "α + 1"], ["a^2"]),
        ({"answer": "G[:2]"}, ["1000110; 0100101"], ["0100101; 1000110"]),
        ({"answer": '"HELLO YOU"'}, ["hello you", "“Hello you”"], ["hello"]),
        ({"answer": '["0", "10", "110"]'}, ["0, 10, 110", "0 10 110"], ["0, 10, 011"]),
        ({"answer": "2", "choices": ["1", "2", "3"]}, ["2"], ["3"]),
        ({"answer": "is_perfect(C)", "choices": ["Yes", "No"]}, ["yes"], ["No"]),
        ({"answer": "a [7, 4] code", "choices": ["a [7, 4] code", "$x$"]}, ["A [7,4] code"], ["x"]),
        ({"answer": ["p, q", "s"], "choices": ["p, q", "s", "t"]}, ["s, p,q", "p, q; s"], ["s", "s, t, p,q"]),
    ],
    ids=lambda each: str(each["answer"]) if isinstance(each, dict) else "",
)
def test_the_key_decides_how_an_answer_is_read(part, right, wrong):
    data = problem(part, let=HAMMING)
    for text in [*right, solve_problem(data)["answers"]["a"]]:
        assert verdicts(data, a=text) == ["correct"], text
    for text in wrong:
        assert verdicts(data, a=text)[0] in ("incorrect", "partial"), text
    assert "unreadable-formula" not in sheet(data).solution[0].answer_html


@pytest.mark.parametrize(
    ("letters", "key", "right", "wrong", "unread"),
    [
        (
            "n",
            "2^(n - 1)",
            ["2^n/2", "2^{n-1}", "N = 2**(n-1)"],
            ["2^n - 1", "2(n-1)"],
            ["2^m", "2^(n", "n2"],
        ),
        (
            "d",
            "(d - 1) // 2",
            ["floor((d-1)/2)", "⌈d/2⌉ - 1", "(d-1)//2"],
            ["(d-1)/2", "floor(d/2)"],
            ["1/2d"],
        ),
        (
            "n",
            "binomial(n, 2)",
            ["n(n-1)/2", "C(n, 2)", "n!/(2(n-2)!)", "n choose 2"],
            ["n^2/2"],
            ["n,2", "1 + n choose 2"],
        ),
        ("q, r", "sum(q^i for i in range(3)) * r", ["r(q^3-1)/(q-1)", "rq^2 + qr + r"], ["3qr"], []),
        ("p", "1 - entropy([p, 1 - p])", ["1 + p log2 p + (1-p)log_2(1-p)", "1 - H(p)"], ["1 + p ln p"], []),
        ("p", "p^20 * (1 - p)", ["p^20 - p^21"], ["p^20", "0"], ["9^" * 50 + "p"]),
        (
            "a, mu",
            "a / 2 * mu^2",
            [r"\frac{a}{2} \mu^{2}", "aμ²/2", "P = 0.5 a mu^2"],
            ["a/(2μ^2)"],
            ["a ≠ mu"],
        ),
        ("d", "d - 1", ["d - 1 errors", "e = d − 1"], ["d errors"], ["[(d-1)/1]"]),
        ("n", "3", ["3", "n + 3 - n"], ["n", "9^9^9^n"], []),
        ({"d": "range(3, 20, 2)"}, "(d - 1) // 2", ["(d-1)/2"], ["d/2"], []),
    ],
)
def test_any_equal_formula_is_right(letters, key, right, wrong, unread):
    data = problem({"answer": key, "variables": letters})
    posed = read_problem(data)
    right = [*right, posed.answers()["a"], posed.latex("a", posed.key.value("a"))]
    found = [verdicts(data, a=text)[0] for text in right + wrong + unread]
    assert found == ["correct"] * len(right) + ["incorrect"] * len(wrong) + ["invalid"] * len(unread)


def test_a_later_part_evaluates_the_student_s_own_formula():
    data = problem({"answer": "3*p^2", "variables": "p"}, {"answer": "a(1/10)"})
    assert verdicts(data, a="2p^2", b="0.02") == ["incorrect", "follow-through"]


def test_a_student_may_go_on_from_a_rounded_value_or_from_the_exact_one():
    data = problem({"answer": "1/3", "tolerance": "0.01"}, {"answer": "1000 * a", "tolerance": "0.5"})
    assert [verdicts(data, a="0.33", b=text)[1] for text in ("330", "333.3", "340")] == [
        "correct",
        "correct",
        "incorrect",
    ]


@pytest.mark.parametrize("syndrome", ["s", "fix__syndrome"])
def test_a_spare_row_lengthens_the_syndrome(syndrome):
    fix = {"name": "fix", "use": "linear.decode", "given": {"q": "F", "check": "H", "received": "r"}}
    data = problem(ANY_CHECK, {"name": "s", "answer": "r * transpose(H)"}, fix, let=HAMMING)
    assert verdicts(data, H=CHECK + "; 1100011", **{syndrome: "0011"}) == ["correct", "correct"]


def test_the_key_is_only_an_example_and_may_fail_on_the_student_s_choice():
    data = problem({"answer": "2", "accept": "a % 2 == 0"}, {"answer": "3", "accept": "b == a + 1"})
    assert verdicts(data, a="4", b="3") == ["correct", "incorrect"]
    assert verdicts(data, a="4", b="5") == ["correct", "correct"]
    assert verdicts(data, a="5", b="6") == ["incorrect", "follow-through"]


def test_likeness_to_an_example_earns_nothing_but_each_item_s_own_test_does():
    code = {"answer": 'words(F, "000, 111")', "accept": "len(a) == 2 and distance(code(words=a)) == 3"}
    each = {"answer": "[2, 3]", "accept": "all(x % m == 0 for x, m in zip(b, [2, 3]))"}
    steps = marks(problem(code, each, let=HAMMING), a="000, 110", b="8, 4")
    assert (steps["a"]["credit"], steps["b"]["credit"]) == (0, 0.5)


@pytest.mark.parametrize(
    ("part", "text", "reason"),
    [
        (
            {"answer": "r", "accept": "weight(a) >= 4"},
            "1000000",
            "weight of your answer is 1, which is too small",
        ),
        ({"answer": "G[0]", "accept": "weight(a) > 0 and a in C"}, "1000111", "not a codeword"),
        (ANY_CHECK | {"name": "a", "accept": "code(check=a) == C"}, "1101100; 1011010; 0111000", "Your"),
        ({"answer": 'poly(F, "x^3+x+1")', "accept": 'poly(F, "x^7+1") % a == 0'}, "x^2+1", "x + 1, not 0"),
        ({"answer": 'poly(F, "x+1")', "accept": 'poly(F, "x^7+1") % a == 0'}, "0", "zero polynomial"),
        (
            {"answer": "[G[0]]", "accept": "all(weight(w) == 3 for w in a)"},
            "1110000, 1100000",
            "1100000 is 2",
        ),
        ({"answer": "r", "accept": "fits(a, 4)"}, "1100000", "weight of your answer is 2"),
        ({"answer": "r", "accept": "a[4] == 1"}, "1100000", "Position 4 of your answer is 0"),
        ({"answer": "G[3]", "accept": "all(a * g == 0 for g in [G[3]])"}, "0000001", "inner product"),
        (
            {"answer": "[G[0], r]", "accept": "r in a", "ask": "Hold {{ r }}."},
            "1100000",
            "Your answer does not hold",
        ),
        ({"answer": "decode(C, r)"}, "1000101", "not a codeword"),
    ],
)
def test_a_wrong_answer_gets_its_own_reason(part, text, reason):
    mark = marks(problem(part, let=HAMMING | {"fits": "lambda w, n: weight(w) == n"}), a=text)["a"]
    assert mark["credit"] < 1
    assert reason in mark["feedback"]


def test_a_reason_never_shows_a_difference_from_a_hidden_value():
    assert "37" not in marks(problem({"answer": "37", "accept": "37 - a == 0"}), a="0")["a"]["feedback"]


def test_a_number_that_is_whole_by_chance_says_nothing_of_that():
    kraft = problem(
        {"answer": "[1, 2, 3, 3]"}, {"answer": "sum(2^-l for l in a)"}, {"answer": "2^(2 - a[3] + 1)"}
    )
    assert "fraction" in sheet(kraft).fields[1].hint
    assert verdicts(kraft, a="1, 2, 3, 4", b="15/16", c="1/2")[1:] == ["follow-through"] * 2


def test_a_slip_that_removes_the_work_earns_nothing_after_it():
    copied = problem({"answer": "decode(C, r)"}, {"answer": "r - a"}, {"answer": "weight(b)"}, let=HAMMING)
    assert verdicts(copied, a="1000111", b="0000000", c="0") == ["incorrect"] * 3
    cubic = {"answer": 'poly(F, "x^3+x+1")', "accept": "degree(a) == 3 and is_primitive(a)"}
    chosen = problem(cubic, {"answer": 'poly(F, "x^7+1") // a'}, let=HAMMING)
    assert verdicts(chosen, a="1", b="x^7+1") == ["incorrect"] * 2


def test_a_syndrome_follows_from_a_check_matrix_that_the_kind_would_refuse():
    fix = {"name": "fix", "use": "hamming.decode", "given": {"q": "F", "check": "H", "received": "r"}}
    data = problem(ANY_CHECK, fix, let=HAMMING)
    assert verdicts(data, H="1101100; 1011010; 0111100", fix__syndrome="001")[1] == "correct"
    assert verdicts(data, H="0101100; 1011010; 0111001", fix__syndrome="101")[1] == "follow-through"


def page_of(data):
    return [(field.hint, field.widget, field.none_text, field.grid) for field in sheet(data).fields]


def test_the_page_is_the_same_whether_or_not_the_word_can_be_decoded():
    parts = [
        {"answer": "decode(C, r)"},
        {"answer": "weight(a)"},
        {"answer": "a == undecodable"},
        {"answer": "[decode(C, w) for w in [r, r]]"},
        {"answer": "[w for w in C if distance(w, r) <= 1]"},
    ]
    let = {"F": "GF(2)", "C": 'code(generator=matrix(F, "1111"))'}
    near, far = (problem(*parts, let=let | {"r": f'word(F, "{r}")'}) for r in ("1110", "1100"))
    assert page_of(near) == page_of(far)
    assert ["undecodable" in hint for hint, *_ in page_of(near)] == [True, True, False, True, False]
    assert mark_problem(solve_problem(far))["score"] == 1
    assert verdicts(near, a="undecodable", c="no") == ["incorrect", "correct"]


def test_the_page_is_the_same_whether_or_not_one_exists():
    part = {"answer": 'words(GF(2), "00, 11") if n < 3 else none_exists', "or_none": "yes"}
    exists, does_not = (problem(part, let={"n": n}) for n in "23")
    assert page_of(exists) == page_of(does_not)
    for text in (
        "none exists",
        "No such code exists.",
        "it does not exist",
        "none",
        "No such code, since n is odd",
    ):
        assert verdicts(does_not, a=text) + verdicts(exists, a=text) == ["correct", "incorrect"]
    assert verdicts(does_not, a="no idea") == ["invalid"]


@pytest.mark.parametrize("name", ["values", "items", "keys", "steps", "name", "answer", "rank", "n"])
def test_a_part_may_have_any_name(name):
    data = problem({"name": name, "answer": "rank(G) + n"}, let=HAMMING | {"n": "3"})
    assert verdicts(data, **{name: "7"}) == ["correct"]
    assert sheet(data).solution[0].working_html


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ({"answr": "1"}, "Did you mean answer?"),
        ({"answer": "log2(3)"}, "tolerance"),
        ({"answer": "C"}, "cannot be a code"),
        ({"answer": "[1, r]"}, "separate parts"),
        ({"answer": "none_exists", "or_none": "yes"}, "Give a type"),
        ({"answer": "none_exists", "type": "matrices(F)"}, "or_none"),
        ({"answer": "r", "type": "matrices(F)"}, "not of the part's type"),
        ({"answer": "1", "accept": "r == r"}, "must test the student's answer"),
        ({"answer": '"z"', "choices": ["x", "y"]}, "not one of the choices"),
        ({"answer": "1", "ask": "Show that it is {{ a }}."}, "cannot be shown here"),
        ({"answer": "1", "written": {}}, "has no answer"),
        ({"use": "linear.decod"}, "Did you mean linear.decode?"),
        ({"use": "linear.encode", "given": {"q": "F", "generator": "G", "message": "r"}}, "message"),
        ({"use": "linear.encode", "steps": ["codewrd"]}, "Did you mean codeword?"),
    ],
)
def test_an_author_s_slip_is_named(part, cause):
    assert cause in refusal(problem(part, let=HAMMING))


def test_a_kind_s_own_statement_never_prints_an_earlier_key():
    fix = {"use": "linear.decode", "ask": "{{ wording }}", "given": {"q": "F", "check": "H", "received": "r"}}
    assert "would print the answer" in refusal(problem(ANY_CHECK, fix, let=HAMMING))


def test_a_question_may_have_only_written_parts():
    why = {"written": {"rubric": [{"criterion": "Linearity", "points": "2"}], "answer": "As $n = {{ n }}$."}}
    data = problem(why, {"written": "yes"}, let={"n": "7"})
    assert verdicts(data, a="Because.", b="") == ["pending", "blank"]
    assert solve_problem(data)["working"]["a"] == "As n = 7."


def test_placeholders_stand_inside_and_outside_formulas():
    wording = (
        r"{{ 2^n }} words, $x^{{ 2 * n }} = \frac{{ n }}{{ 10 }}$, {{ name }}, {{ 1/20 }}, $\mathrm{GF}$."
    )
    data = problem({"answer": "1"}, let={"n": "5", "name": '"<b>"'}, wording=wording)
    assert list(sheet(data).problem.kind.wording()) == [
        r"$32$ words, $x^{10} = \frac{5}{10}$, <b>, $0.05$, $\mathrm{GF}$."
    ]
    assert "<b>" not in sheet(data).statement_html
