import pytest

from tests.browser.assignment_flow import run_flow
from tests.browser.conftest import assert_accessible
from tests.grader.factories import make_user

pytestmark = pytest.mark.browser


def test_two_students_get_different_words_and_a_slip_is_followed_through(live_server, worker, new_page):
    instructor = make_user("Instructor 01", can_create_courses=True)
    for page in run_flow(new_page, live_server.url, instructor.email):
        assert_accessible(page)
