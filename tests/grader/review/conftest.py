"""Questions whose marks are easy to work out by hand.

Every student factors x^7 − 1 over GF(2), in three steps of equal weight, for 12 points.
"""

import pytest

from grader.review.services import regrades
from grader.review.services.regrade_batches import run_batch
from tests.grader.assignments.factories import make_assignment, make_question, make_template

SEVEN = {"given": {"q": 2, "n": 7}, "steps": {"cosets": 1, "factors": 1, "code_count": 1}}
COSETS = {"cosets": "{0}, {1,2,4}, {3,5,6}"}
FACTORS = {"factors": "(x+1)(x^3+x+1)(x^3+x^2+1)"}
RIGHT = COSETS | FACTORS | {"code_count": "8"}


@pytest.fixture
def assignment(course):
    return make_assignment(course)


@pytest.fixture
def question(assignment):
    return make_question(assignment, make_template(**SEVEN), points=12)


def points(enrollment):
    return enrollment.grades.get().points


def finish(regrade):
    while run_batch(regrade.pk):
        pass
    regrade.refresh_from_db()
    return regrade


def preview(assignment, instructor, **changes):
    return finish(regrades.propose(assignment, instructor.user, "Fairer", **changes))


def regrade(assignment, instructor, *, never_lower, **changes):
    proposed = preview(assignment, instructor, **changes)
    regrades.apply(proposed, instructor.user, never_lower=never_lower)
    return finish(proposed)
