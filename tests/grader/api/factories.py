import re
from pathlib import Path

from rest_framework.test import APIClient

from grader.api import tokens
from grader.api.grade_stamps import stamp_changes
from grader.api.models import Usage
from grader.api.webhooks import services as webhooks
from tests.grader.assignments.factories import hours

DOCS = Path(__file__).parents[3] / "docs" / "api.md"


class Api:
    """A script with a token. Each call checks the status, and gives the JSON."""

    def __init__(self, owner, *, can_write=True, can_administer=False, act_for=None):
        self.secret = tokens.issue(owner, "Script", can_write=can_write, can_administer=can_administer)
        self.headers = {"Authorization": f"Bearer {self.secret}"} | (
            {"Act-For": str(act_for)} if act_for else {}
        )
        self.client = APIClient()

    def send(self, method, path, body=None, **headers):
        address = path if path.startswith(("/", "http")) else f"/api/v1/{path}"
        options = {} if method == "GET" else {"data": body, "format": "json"}
        return getattr(self.client, method.lower())(address, headers=self.headers | headers, **options)

    def call(self, method, path, body=None, status=None, **headers):
        response = self.send(method, path, body, **headers)
        assert response.status_code == status if status else response.status_code < 300, response.content
        return response.json() if response.content else None

    def get(self, path, status=200):
        return self.call("GET", path, status=status)

    def post(self, path, body=None, status=None, **headers):
        return self.call("POST", path, body, status, **headers)

    def upload(self, path, form, status=200, **headers):
        response = self.client.post(f"/api/v1/{path}", form, "multipart", headers=self.headers | headers)
        assert response.status_code == status, response.content
        return response.json() if response.content else None

    def patch(self, path, body, status=200):
        return self.call("PATCH", path, body, status)

    def all(self, path):
        page = self.get(path)
        return page["results"] + (self.all(page["next"]) if page["next"] else [])

    def faults(self, path, body, method="POST"):
        """The fields that a refusal names."""
        return set(self.call(method, path, body, 400)["error"]["fields"])


def documented_scripts():
    return re.findall(r"```python\n(.*?)```", DOCS.read_text(encoding="utf-8"), re.DOTALL)


def add_api_rows(site):
    """For the sample site. Its webhook is paused, so nothing is sent."""
    for owner in (site.instructor, site.student):
        tokens.issue(owner, site.text[:100], can_write=True)
    site.instructor.tokens.first().receipts.create(key="1", request_digest="0" * 64, sealed_reply="")
    Usage.objects.get_or_create(person="0:0", defaults={"started_at": hours(0)})
    site.webhook = site.course.webhooks.create(url="https://hooks.invalid/grades", is_paused=True)
    webhooks.announce(site.student.grades.get())
    site.delivery = site.webhook.deliveries.last()
    stamp_changes(site.course, site.student.grades.all())
    site.lms_link, site.lms_platform, site.lms_registration = site.context, site.platform, site.registration
    site.lms_grade = site.context.columns.get().deliveries.get()
    site.api_token = site.student.tokens.get()
    picture = {
        "name": site.text[:100],
        "content_type": "image/jpeg",
        "content": b"",
        "size": 0,
        "digest": "0",
    }
    site.attachment = site.variant.attachments.create(step="written", **picture)
