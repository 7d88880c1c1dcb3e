import pytest

from tests import sample_site
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import assignment, question, variant  # noqa: F401


@pytest.fixture
def teaching(instructor):
    return Api(instructor)


@pytest.fixture
def studying(student):
    return Api(student)


@pytest.fixture
def site(db):
    return sample_site.build()
