"""Short ways to pose and mark a problem in a test."""

from random import Random

from questions.bank.files.batch import mark_problem
from questions.bank.problems import read_problem
from questions.bank.template import Template


def problem(kind, notation=None, **given):
    return read_problem({"kind": kind, "notation": notation, "given": given})


def drawn(kind, seed=0, notation=None, **options):
    template = Template.from_data({"kind": kind, "options": options})
    return template.draw(notation or {}, Random(seed))


def marks(posed, **answers):
    """Each answered step's verdict, credit, feedback and mistake."""
    steps = mark_problem(posed.to_data() | {"answers": answers})["steps"]
    return {name: steps[name] for name in answers}


def verdicts(posed, **answers):
    return {name: mark["verdict"] for name, mark in marks(posed, **answers).items()}
