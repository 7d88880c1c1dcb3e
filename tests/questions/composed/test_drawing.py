import json
from dataclasses import replace
from random import Random

import pytest

from questions.bank.conversion import as_composed
from questions.bank.library import shipped_templates, starter
from questions.bank.problems import read_problem
from questions.bank.template import Template
from questions.errors import ProblemError
from questions.sheet import Sheet
from tests.questions.composed.conftest import problem

FOREIGN = {
    "elements": "hex",
    "symbol": "β",
    "order": "high-first",
    "vectors": "columns",
    "positions": "from-1",
}


def drawn(data, notation=None, seed=0):
    return Template.from_data(data).draw(notation or {}, Random(seed))


@pytest.mark.parametrize("notation", [{}, FOREIGN, {"vectors": "column-words"}])
def test_a_drawn_problem_is_literal_and_survives_a_database_that_sorts_keys(notation):
    first = starter().draw(notation, Random(1))
    stored = json.dumps(first.to_data(), sort_keys=True)
    assert "random" not in stored
    assert "choose" not in stored
    again = read_problem(json.loads(stored))
    assert (again.digest, again.answers()) == (first.digest, first.answers())
    assert first.digest == starter().draw({}, Random(1)).digest


@pytest.mark.parametrize("own", [{}, FOREIGN])
@pytest.mark.parametrize(
    "source",
    [
        "[1, -2/3, yes, log2(3)]",
        "[[], set([]), {3, 1}]",
        """['say "x"', "it's"]""",
        'GF(9, "x^2+1")',
        "[alpha(K)^3, 0 * alpha(K)]",
        '[alpha(K)^3 * poly(K, "x^2") + 1, poly(K, "0"), poly(K, "1") * alpha(K)]',
        'alpha(K)^3 * word(K, "1, 0, 1")',
        "all_words(K, 1)[:3] + all_words(GF(11), 2)[-2:]",
        "all_words(GF(11), 2)[-3:]",
        "[M, M[:1], M[:, :1], M[:0]]",
        "support(M[0])",
        'factors(poly(GF(3), "x^3-1"))',
        "hamming_code(GF(3), 2)",
        'code(words=words(GF(2), "000, 110, 111"))',
        'cyclic_code(7, poly(GF(2), "x^3+x+1"))',
    ],
)
def test_whatever_is_drawn_is_written_out_as_itself(source, own):
    let = {"K": "GF(16)", "M": 'matrix(GF(3), "102; 011")', "v": f"choose({source}, {source})"}
    data = problem({"answer": f"v == {source}"}, let=let, notation=own, polynomial_words="yes")
    assert drawn(data).answers() == {"a": "yes"}


def test_literals_mean_the_same_in_every_course():
    let = {"G": 'matrix(GF(2), "110; 011")', "e": 'element(GF(16), "a^4")'}
    data = problem({"answer": "len(G)"}, {"answer": "e"}, let=let)
    assert drawn(data, FOREIGN).answers() == {"a": "2", "b": "3"}


def test_no_variant_repeats_until_the_pool_is_spent():
    template = Template.from_data(
        problem({"answer": "n"}, let={"n": "choose(1, 2, 3, 4)"}, require=["n > 1"])
    )
    seen, rng = set(), Random(0)
    for _ in range(4):
        seen.add(template.draw({}, rng, seen).digest)
    assert len(seen) == template.pool_size({}) == 3


def test_choices_are_shuffled_for_each_student_and_are_one_problem():
    data = problem({"answer": "x", "choices": ["x", "y", "z"]})
    problems = [drawn(data, seed=seed) for seed in range(12)]
    assert len({each.types["a"].choices()[0] for each in problems}) == 3
    assert len({each.digest for each in problems}) == 1


def test_a_problem_is_the_same_one_however_it_is_worded_or_weighed():
    def digest(n="17", **part):
        return drawn(problem({"answer": "n + 1"} | part, let={"n": n})).digest

    assert digest() == digest(ask="Mended.", hint="Add.", weight="3", answer="n+1", accept="a > n")
    assert len({digest(), digest(n="18"), digest(answer="n + 2")}) == 3


def test_a_draw_with_no_key_stops_the_author_and_never_a_student():
    template = Template.from_data(problem({"answer": "6 / n"}, let={"n": "choose(0, 1, 2)"}))
    with pytest.raises(ProblemError, match="division by zero"):
        template.check({})
    assert {template.draw({}, Random(seed)).answers()["a"] for seed in range(12)} == {"6", "3"}


@pytest.mark.parametrize("kind", ["bch.decode", "linear.decode", "proof.order", "cyclic.factor"])
@pytest.mark.parametrize("notation", [{}, FOREIGN])
def test_a_built_in_template_becomes_a_composed_one_with_the_same_question(kind, notation):
    original = next(each for each in shipped_templates().values() if each.kind == kind)
    composed = as_composed(original)
    before, after = (Sheet(each, each.draw(notation, Random(3))) for each in (original, composed))
    assert after.statement_html.startswith(before.statement_html.partition('<p class="conventions"')[0])
    assert list(after.key.values()) == list(before.key.values())


def test_a_later_part_can_use_what_a_kind_drew():
    composed = as_composed(Template.from_data({"kind": "bch.decode", "options": {"q": 16, "t": 2}}))
    errors = {"name": "e", "ask": "How many?", "answer": "distance(main.received, main.codeword)"}
    answers = replace(composed, parts=[*composed.parts, errors]).draw({}, Random(0)).answers()
    assert answers["e"] == answers["main.error_count"]
