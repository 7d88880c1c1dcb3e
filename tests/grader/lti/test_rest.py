"""Setting up an LMS and following its grades, by a script."""

import pytest

from grader.lti.models import Key
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import change
from tests.grader.lti.conftest import arrive, compare, platform_details, send
from tests.grader.lti.lms_services import TEACHER

pytestmark = pytest.mark.lti


def test_an_administrator_registers_a_platform_and_an_instructor_links_a_course(lms, instructor, visitor):
    change(instructor.user, is_superuser=True)
    api = Api(instructor, can_administer=True)
    assert api.faults("lms-platforms/", platform_details(lms, issuer="lms", token_url="x")) == {
        "issuer",
        "token_url",
    }
    platform = api.post("lms-platforms/", platform_details(lms, is_active=False), 201)
    api.post("lms-platforms/", platform_details(lms), 400)
    api.patch(f"lms-platforms/{platform['id']}/", {"is_active": True})
    assert api.get("lms-platforms/tool/")["launch_url"].endswith("/lti/launch/")
    link = api.post("lms-registrations/", {"name": "Other", "issuer": lms.url}, 201)
    assert "/lti/register/" in link["url"] and api.get(f"lms-registrations/{link['id']}/")["url"] is None
    api.post("lms-platforms/rotate-keys/", status=204)
    assert Key.objects.count() == 2

    code = api.post("lms-links/code/", status=201)["code"]
    visitor.submit(visitor.launch(lms.link("instructor-07", [TEACHER])), way="code", **{"code-code": code})
    [linked] = api.all("lms-links/")
    assert (linked["platform"], linked["takes_grades"]) == ("Canvas", True)
    change(instructor.user, is_superuser=False)
    api.get("lms-platforms/", 403)


def test_a_script_finds_a_difference_and_mends_it(lms, sheet, context, instructor):
    api = Api(instructor)
    sheet.answer()
    pause = {"assignment": sheet.assignment.pk, "is_paused": True}
    [column, _] = api.post(f"lms-links/{context.pk}/pause/", pause)["summary"]["columns"]
    assert (column["is_paused"], column["counts"]) == (True, {"waiting": 1})
    api.post(f"lms-links/{context.pk}/pause/", pause | {"is_paused": False})
    send()
    lms.cells["1", "student-07"] = (4, 10)
    compare()
    [cell] = api.all("lms-grades/?state=differs")
    assert (cell["sent_points"], cell["shown_points"]) == (10, 4)
    api.post(f"lms-grades/{cell['id']}/resend/", status=202)
    send()
    assert lms.cells["1", "student-07"] == (10, 10)


def test_a_script_merges_only_a_suggested_pair(lms, context, instructor, student, classmate):
    api = Api(instructor)
    arrive(lms, "student-07", email=student.user.email)
    [pair] = api.all("lms-links/duplicates/")
    api.post("lms-links/merge/", pair | {"local": classmate.pk}, 400)
    assert api.post("lms-links/merge/", pair) == {"answered_twice": []}
    assert not api.get(f"enrollments/{student.pk}/")["is_active"]
