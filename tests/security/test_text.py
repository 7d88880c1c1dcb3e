"""What people type stays text, wherever it is shown."""

import csv
import io
import re
from html.parser import HTMLParser

import openpyxl
import pytest

from grader.core.tasks import send_emails
from grader.courses.services import invitations
from grader.courses.tasks import send_links
from tests import sample_site
from tests.grader.factories import client_for
from tests.security.routes import all_routes, call, parameters_of

HOSTILE = "=1+1\"' evil=1 ></textarea></title><evil>{{7|add:3000}} [a](javascript:evil) /..\\é"
SAFE_FILE_NAME = r"""(attachment|inline); filename(="[\w .-]+"|\*=utf-8''[\w%./-]+)"""


class Markup(HTMLParser):
    """Collects anything of the hostile text that a browser would take as markup."""

    def __init__(self, page):
        super().__init__()
        self.live = []
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        names = {tag, *(name for name, _ in attributes)}
        if "evil" in names or any((value or "").startswith("javascript:") for _, value in attributes):
            self.live.append(self.get_starttag_text())


@pytest.fixture
def site(db):
    return sample_site.build(HOSTILE)


@pytest.mark.parametrize("person", ["student", "instructor", "administrator"])
def test_hostile_text_is_inert_on_every_page(site, person):
    client, values, showing = client_for(getattr(site, person)), parameters_of(site), 0
    for route in (route for route in all_routes() if route.rule != "token"):
        for query in ({}, {"q": HOSTILE, "page": HOSTILE, "section": HOSTILE}):
            page = call(client, "GET", route.path(values), query)
            if page.status_code != 200:
                break
            if name := page.get("Content-Disposition"):
                assert re.fullmatch(SAFE_FILE_NAME, name), route.name
            elif "text/html" in page["Content-Type"]:
                assert Markup(page.body).live == [], route.name
                assert ">3007 " not in page.body.replace("&gt;", ">"), route.name
                assert "unsafe" not in page["Content-Security-Policy"], route.name
                showing += "&lt;evil&gt;" in page.body
    assert showing >= 3


@pytest.mark.parametrize("layout", ["csv", "xlsx"])
def test_a_spreadsheet_gets_no_formula(site, layout):
    data = client_for(site.instructor).get("/courses/coding/gradebook/export/", {"layout": layout}).getvalue()
    if layout == "csv":
        cells = [cell for row in csv.reader(io.StringIO(data.decode("utf-8-sig"))) for cell in row]
        assert not [cell for cell in cells if cell.startswith("=")]
    else:
        sheet = [cell for row in openpyxl.load_workbook(io.BytesIO(data)).active for cell in row]
        assert not [cell for cell in sheet if cell.data_type == "f"]
        cells = [str(cell.value) for cell in sheet]
    assert any(HOSTILE in cell for cell in cells)


def test_an_email_is_plain_text_and_gains_no_header(site, mailoutbox, settings):
    settings.EMAIL_IS_CONFIGURED = True
    site.course.title = f"{HOSTILE}\nBcc: other@example.edu"
    site.course.save()
    invitations.invite([site.student], "http://testserver", by_email=True)
    send_links()
    send_emails()
    [email] = mailoutbox
    assert email.recipients() == [site.student.user.email]
    assert "Bcc" not in email.message()
    assert email.message().get_content_type() == "text/plain"
    assert HOSTILE in email.body
