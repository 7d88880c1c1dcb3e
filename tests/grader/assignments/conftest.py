import pytest

from grader.assignments.services.variants import variant_for
from tests.grader.assignments.factories import make_assignment, make_question, make_template

# x^7 - 1 over GF(2), from any textbook.
RIGHT = {"cosets": "{0}, {1,2,4}, {3,5,6}", "factors": "(x+1)(x^3+x+1)(x^3+x^2+1)", "code_count": "8"}
HALF = {"factors": RIGHT["factors"]}
WRONG = {"code_count": "5"}


def seven(**data):
    """A pinned problem, on which RIGHT, HALF and WRONG score 1, 1/2 and 0."""
    steps = {"cosets": 1, "factors": 2, "code_count": 1}
    return make_template(**{"given": {"q": 2, "n": 7}, "steps": steps} | data)


def change(row, **fields):
    for name, value in fields.items():
        setattr(row, name, value)
    row.save()


@pytest.fixture
def assignment(course):
    return make_assignment(course)


@pytest.fixture
def question(assignment):
    return make_question(assignment, seven())


@pytest.fixture
def variant(question, student):
    return variant_for(question, student)
