"""A course and its people. Each person is an Enrollment, and has a signed-in client."""

import pytest

from grader.courses.models import Role
from tests.grader.factories import client_for, enrol, make_course, make_user


@pytest.fixture
def course(db):
    return make_course(slug="coding", term="Autumn", time_zone="Europe/London")


@pytest.fixture
def instructor(course):
    return enrol(course, Role.INSTRUCTOR, name="Instructor 01")


@pytest.fixture
def assistant(course):
    return enrol(course, Role.ASSISTANT, name="Assistant 01")


@pytest.fixture
def student(course):
    return enrol(course, name="Student 01")


@pytest.fixture
def classmate(course):
    return enrol(course, name="Student 02")


@pytest.fixture
def outsider(db):
    """The instructor of another course."""
    return enrol(make_course("Another Course"), Role.INSTRUCTOR, name="Instructor 02")


@pytest.fixture
def administrator(db):
    """A user, in no course."""
    return make_user("Administrator", is_superuser=True, can_create_courses=True)


def _client_fixture(person):
    @pytest.fixture(name=f"{person}_client")
    def signed_in_client(request, db):
        return client_for(request.getfixturevalue(person))

    return signed_in_client


instructor_client = _client_fixture("instructor")
assistant_client = _client_fixture("assistant")
student_client = _client_fixture("student")
classmate_client = _client_fixture("classmate")
outsider_client = _client_fixture("outsider")
administrator_client = _client_fixture("administrator")
