import csv
import io
import re
from html import unescape

import pytest
from openpyxl import load_workbook

from grader.assignments.services import assignments

PAGE = "/courses/coding/gradebook/"


def export(client, query=""):
    content = client.get(f"{PAGE}export/?{query}").getvalue()
    if "xlsx" in query:
        return list(load_workbook(io.BytesIO(content)).active.iter_rows())
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"))))


def hidden_fields(page):
    """What a tab that holds this page would post back unchanged, apart from its token."""
    found = re.findall(r'<input type="hidden" name="([^"]+)" value="([^"]*)"', page.text)
    return {name: unescape(value) for name, value in found if name != "csrfmiddlewaretoken"}


@pytest.fixture
def exam(course):
    return assignments.create_assignment(course, "Exam", paper_points=50, is_published=True)
