import pytest

from grader.assignments.models import Submission
from tests import sample_site
from tests.browser.assignment_flow import run_flow
from tests.browser.conftest import assert_accessible, sign_in
from tests.grader.factories import PASSWORD

pytestmark = pytest.mark.browser


@pytest.mark.services
@pytest.mark.xdist_group("stack")
def test_the_whole_flow_on_postgres_redis_and_a_separate_worker(stack, new_page):
    markings = "SELECT id FROM assignments_marking"
    before = stack.query(markings)
    stack.run("coset", "create_instructor", "instructor@example.edu", typed=PASSWORD)
    for page in run_flow(new_page, stack.url, "instructor@example.edu"):
        assert_accessible(page)
    assert len(stack.query(markings)) >= len(before) + 2


def test_the_administrators_pages_are_accessible(live_server, page):
    site = sample_site.build()
    Submission.objects.update(status=Submission.Status.SET_ASIDE, failure="The marker raised KeyError.")
    sign_in(page, live_server.url, site.administrator)
    for path in ("/status/", "/student-data/?q=Sample"):
        assert page.goto(live_server.url + path).ok
        assert_accessible(page)
