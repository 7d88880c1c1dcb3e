import pytest

from questions.answers import UNDECODABLE
from questions.bank.template import Template
from questions.errors import ProblemError
from questions.sheet import Sheet
from tests.questions.kinds.bch.oracle import lifting, mistake, value_at, values_at_the_roots, vanishes
from tests.questions.sheets import drawn, problem, verdicts

METHODS = ["peterson", "euclid", "berlekamp-massey"]
# The worked example of PDF417: errors of 74 at x^3 and 122 at x^4.
BARCODE = {"q": 929, "t": 2, "received": "3 2 123 456 191 487 474"}
HIGH_FIRST = {"order": "high-first"}
POSED = problem("rs.decode", HIGH_FIRST, **BARCODE)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("options", "changed"),
    [
        ({"q": 4, "t": 1}, 1),
        ({"q": 9, "distance": 6, "first_root": 0}, 2),
        ({"q": 25, "t": 3, "first_root": 5, "length": 12}, 3),
        ({"q": 16, "distance": 8, "erasures": 3}, 5),
        ({"q": 11, "t": 2, "erasures": 4}, 4),
        ({"q": 8, "distance": 2, "erasures": 1}, 1),
        ({"q": 256, "t": 16}, 16),
    ],
    ids=str,
)
def test_the_key_is_the_codeword_within_reach(options, changed, method):
    posed = drawn("rs.decode", method=method, **options)
    code, key, lift = posed.kind.code, posed.key, lifting(posed.kind.code.field)
    assert vanishes(code, key.value("codeword").symbols)
    assert len(key.value("positions")) == changed
    assert [lift(each.value) for each in key.value("syndromes")] == values_at_the_roots(
        code, posed.kind.word.symbols
    )
    assert all(step.working_html for step in Sheet(Template.from_data({"kind": "rs.decode"}), posed).solution)


def test_each_method_has_its_own_steps():
    steps = [set(problem("rs.decode", HIGH_FIRST, **BARCODE, method=method).steps) for method in METHODS]
    shared = set.intersection(*steps)
    assert [each - shared for each in steps] == [{"rank"}, {"quotients", "remainders"}, {"discrepancies"}]


def test_the_published_rows_of_euclid():
    posed = problem("rs.decode", HIGH_FIRST, **BARCODE, method="euclid")
    answers = {
        "remainders": "683z^2 + 676z + 24, 673z + 596",
        "locator": "608z^2 + 704z + 544",
        "evaluator": "673z + 596",
    }
    assert set(verdicts(posed, **answers).values()) == {"correct"}


@pytest.mark.parametrize(
    "answers",
    [
        {"locator": "329z^2 + 821z + 1", "evaluator": "546z + 732", "positions": "3, 4", "values": "74, 122"},
        {"locator": "658z^2 + 713z + 2", "evaluator": "163z + 535", "positions": "4, 3", "values": "122, 74"},
        {"evaluator": "163z + 535", "values": "122, 74", "codeword": "3 2 1 382 191 487 474"},
        {"positions": "3, 4", "values": "e4 = 122, e3 = 74", "codeword": "3 2 1 382 191 487 474"},
        {"positions": "4, 3", "values": "3: 74; 4: 122", "codeword": "3 2 1 382 191 487 474"},
        {"positions": "3, 4", "values": "Y_2 = 122, Y_1 = 74", "codeword": "3 2 1 382 191 487 474"},
        {"positions": "4, 3", "values": "e1 = 122, e2 = 74", "codeword": "3 2 1 382 191 487 474"},
        {"values": "e4 = 122, e3 = 74"},
    ],
)
def test_every_scale_order_and_labelling_is_right(answers):
    assert set(verdicts(POSED, **answers).values()) == {"correct"}


@pytest.mark.parametrize("values", ["none", "0"])
def test_a_word_with_no_errors(values):
    posed = problem("vandermonde.decode", q=7, n=6, t=2, received="104664")
    found = verdicts(posed, locator="1", evaluator="0", positions="none", values=values, codeword="104664")
    assert set(found.values()) == {"correct"}


def test_labels_outweigh_the_order():
    assert verdicts(POSED, positions="3, 4", values="e4 = 74, e3 = 122")["values"] == "incorrect"


def test_the_evaluator_goes_with_the_reversed_direct_locator():
    posed = problem("rs.decode", HIGH_FIRST | {"locator": "direct-roots"}, **BARCODE)
    assert set(verdicts(posed, locator="(z-27)(z-81)", evaluator="546z + 732").values()) == {"correct"}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("errors", [2, 3])
def test_a_whole_sheet_follows_from_wrong_syndromes(method, errors):
    ours, theirs = drawn("rs.decode", 1, method=method), drawn("rs.decode", 3, method=method, errors=errors)
    answers = {name: text for name, text in theirs.answers().items() if text != "undecodable"}
    if errors == 2:
        answers["codeword"] = ours.text("codeword", ours.kind.word - theirs.kind.true_error)
    else:
        answers["locator"] = ours.text("locator", theirs.kind.decoding(theirs.key.value("syndromes")).locator)
    found = verdicts(ours, **answers)
    assert found.pop("syndromes") in ("incorrect", "partial")
    # Only a corrected word shows that such syndromes are a slip, and not another problem's.
    followed = "follow-through" if errors == 2 else "held"
    assert found["locator"] == followed
    assert set(found.values()) <= {followed, "correct"}


def test_the_locator_follows_from_wrong_quotients():
    posed = problem("vandermonde.decode", q=7, n=6, t=2, received="324664", method="euclid")
    assert verdicts(posed, quotients="z, z + 1", locator="z^2 + z + 1")["locator"] == "follow-through"


def test_the_locator_follows_from_wrong_discrepancies():
    # From Λ = 1 and B = z, discrepancies of 1 give 1 - z, 1 - 2z, 1 - 2z - z^2 and 1 - 3z + z^2.
    posed = problem("vandermonde.decode", q=7, n=6, t=2, received="324664", method="berlekamp-massey")
    assert verdicts(posed, discrepancies="1 1 1 1", locator="1 - 3z + z^2")["locator"] == "follow-through"


def test_values_found_by_equations_follow_from_wrong_positions():
    # With the locators 1 and 3, Y + Y' = 4 and Y + 3Y' = 6 give 3 and 1.
    posed = problem("vandermonde.decode", q=7, n=6, t=2, received="324664")
    found = verdicts(posed, positions="0, 2", values="3, 1", codeword="023664")
    assert list(found.values()) == ["partial", "follow-through", "follow-through"]


def test_erasures_may_be_marked_in_the_word_or_listed():
    marked = problem("rs.decode", HIGH_FIRST, **BARCODE | {"received": "? 2 123 382 191 ? 474"})
    listed = problem(
        "rs.decode", HIGH_FIRST, **BARCODE | {"received": "0 2 123 382 191 0 474"}, erasures="1, 6"
    )
    assert marked.answers() == listed.answers()
    assert marked.answers()["codeword"] == "3, 2, 1, 382, 191, 487, 474"
    assert mistake(marked, positions="4") == mistake(marked, locator="1 - 81z") == "erasures left out"


def test_a_word_given_as_a_polynomial_is_not_shortened():
    assert problem("rs.decode", q=11, t=1, received="3x^2").answers()["codeword"] == ", ".join("0" * 10)


def test_an_error_located_in_the_shortened_part_is_a_failure():
    # With the root 2, the syndromes are 7 and 10. Their ratio is 3 = 2^8, and the word ends at x^2.
    posed = problem("rs.decode", q=11, t=1, received="1 1 1")
    assert posed.key.value("codeword") is UNDECODABLE


@pytest.mark.parametrize(
    ("answers", "name"),
    [
        ({"syndromes": "807, 732, 637, 762"}, "wrong first syndrome"),
        ({"locator": "329z^2 + 108z + 1"}, "lost minus sign"),
        ({"locator": "329z^2 + 821z + 1", "evaluator": "163z + 535"}, "evaluator scaled unlike the locator"),
        ({"evaluator": "546z^2 + 732z"}, "syndromes shifted"),
        ({"evaluator": "542z^5 + 300z^4 + 546z + 732"}, "product not reduced"),
        ({"positions": "3, 4", "values": "122, 74"}, "values out of order"),
        ({"values": "140, 592"}, "Forney's formula for another first root"),
        ({"values": "855, 807"}, "lost minus sign"),
        ({"codeword": "3 2 245 530 191 487 474"}, "error added"),
    ],
)
def test_named_mistakes(answers, name):
    assert mistake(POSED, **answers) == name


@pytest.mark.parametrize(
    ("kind", "given", "cause"),
    [
        ("rs.decode", {"q": 7, "t": 1, "received": "1234561"}, "at most 6"),
        ("rs.decode", {"q": 7, "t": 2, "received": "1234"}, "length 4"),
        ("rs.decode", {"q": 7, "t": 1, "received": "???456"}, "at most 2 erasures"),
        ("rs.decode", {"q": 929, "t": 64, "received": "x"}, "at most 63 errors"),
        ("vandermonde.decode", {"q": 8, "n": 6, "t": 1, "received": "123456"}, "prime"),
        ("vandermonde.decode", {"q": 7, "n": 7, "t": 1, "received": "1234560"}, "only 6"),
    ],
)
def test_bad_problems_are_refused(kind, given, cause):
    with pytest.raises(ProblemError, match=cause):
        problem(kind, **given)


@pytest.mark.parametrize(("q", "n", "t"), [(7, 6, 2), (13, 9, 3), (929, 12, 2)])
def test_a_vandermonde_codeword_passes_the_checks(q, n, t):
    posed = drawn("vandermonde.decode", q=q, n=n, t=t)
    symbols = posed.key.value("codeword").symbols
    assert all(sum(c * i**j for i, c in enumerate(symbols, 1)) % q == 0 for j in range(2 * t))
    assert sum(a != b for a, b in zip(symbols, posed.kind.word.symbols, strict=True)) == t


@pytest.mark.parametrize("q", [8, 9, 13])
def test_the_key_equation_matches_the_sum_over_the_errors(q):
    posed = drawn("rs.key-equation", q=q)
    lift, error = lifting(posed.kind.code.field), posed.kind.word
    (x1, y1), (x2, y2) = (
        (lift(posed.kind.code.root.value) ** i, lift(error.symbols[i])) for i in error.support
    )
    for z in map(lift, range(q)):
        assert value_at(lift, posed.key.value("locator").coefficients, z) == (1 - x1 * z) * (1 - x2 * z)
        expected = y1 * x1 * (1 - x2 * z) + y2 * x2 * (1 - x1 * z)
        assert value_at(lift, posed.key.value("evaluator").coefficients, z) == expected


def test_positions_used_as_elements():
    posed = problem("rs.key-equation", q=7, t=2, error="001500")
    assert mistake(posed, locator="1 + 2z + 6z^2") == "positions used as elements"


def test_the_length_may_be_a_divisor_of_q_minus_one():
    # 4 has order 5 modulo 11, and (x - 4)(x - 5) = 9 + 2x + x^2.
    posed = problem("rs.decode", q=11, n=5, t=1, received="9 2 1 0 3")
    assert posed.answers()["positions"] == "4"
    assert "α" not in Sheet(Template.from_data({"kind": "rs.decode"}), posed).statement_html
