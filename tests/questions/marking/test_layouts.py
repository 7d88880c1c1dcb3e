"""Problems with the same layout share their steps and types, and no others do."""

from itertools import product
from random import Random

import pytest

from questions.bank.template import Template


@pytest.mark.parametrize(
    ("kind", "fields", "erasures"),
    [("rs.decode", (8, 16), (0, 1)), ("bch.decode", (16, 27), (0,)), ("vandermonde.decode", (7, 11), (0,))],
)
def test_shared_steps_are_those_that_a_problem_would_work_out(kind, fields, erasures):
    methods = ("peterson", "euclid", "berlekamp-massey", "direct")
    notations = ({}, {"variable_letter": "x"})
    for q, t, method, erased, notation in product(fields, (1, 2), methods, erasures, notations):
        options = {"q": q, "t": t, "method": method} | ({"erasures": erased} if erased else {})
        template = Template.from_data({"kind": kind, "options": options})
        first, second = (template.draw(notation, Random(seed)) for seed in (0, 1))
        asked = [step for step in second.kind.steps if step.when is None or step.when(second.kind)]
        assert second.types == {step.name: step.answer_type(second.kind) for step in asked}
        assert second.types is first.types
