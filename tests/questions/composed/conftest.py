from questions.bank.files.batch import mark_problem
from questions.bank.problems import read_problem
from questions.bank.template import Template
from questions.sheet import Sheet

HAMMING = {
    "F": "GF(2)",
    "G": 'matrix(F, "1000110; 0100101; 0010011; 0001111")',
    "C": "code(generator=G)",
    "r": 'word(F, "1000111")',
}


def problem(*parts, let=None, **more):
    """Parts are called a, b, c… unless they say otherwise."""
    named = [{"name": name, "ask": "Find it."} | part for name, part in zip("abcdefgh", parts, strict=False)]
    return {"kind": "composed", "let": let or {}, "parts": named, **more}


def marks(data, **answers):
    result = mark_problem(
        data | {"answers": {name.replace("__", "."): text for name, text in answers.items()}}
    )
    assert "error" not in result, result["error"]
    return result["steps"]


def verdicts(data, **answers):
    steps = marks(data, **answers)
    return [steps[name.replace("__", ".")]["verdict"] for name in answers]


def refusal(data):
    return mark_problem(data)["error"]


def sheet(data):
    return Sheet(Template.from_data(data), read_problem(data))
