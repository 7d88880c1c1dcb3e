"""A browser's requests, without the cost of a browser."""

import re
import time
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urlsplit

CONNECTION_ERRORS = (OSError, HTTPException)


@dataclass
class Reply:
    status: int
    text: str
    seconds: float

    def find(self, pattern):
        return re.search(pattern, self.text)[1]


class Visitor:
    def __init__(self, site, session=None):
        self.connection = HTTPConnection(urlsplit(site).netloc, timeout=60)
        self.cookies = {"csrftoken": "x" * 32} | ({"sessionid": session} if session else {})

    def get(self, path):
        return self._request("GET", path, None, {})

    def post(self, path, fields, from_script=False):
        fields = {**fields, "csrfmiddlewaretoken": self.cookies["csrftoken"]}
        return self._request(
            "POST", path, urlencode(fields, doseq=True), {"HX-Request": "true"} if from_script else {}
        )

    def sign_in(self, email, password):
        assert self.post("/sign-in/", {"username": email, "password": password}).status == 302

    def _request(self, method, path, body, headers):
        started = time.perf_counter()
        was_idle = self.connection.sock is not None
        try:
            response = self._send(method, path, body, headers)
        except ConnectionError:
            if not was_idle:
                raise
            # The server had closed the idle connection. Browsers, too, try once more.
            response = self._send(method, path, body, headers)
        for header in response.headers.get_all("Set-Cookie", []):
            self.cookies |= {name: cookie.coded_value for name, cookie in SimpleCookie(header).items()}
        return Reply(response.status, response.text, time.perf_counter() - started)

    def _send(self, method, path, body, headers):
        headers = headers | {
            "Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items()),
            "Content-Type": "application/x-www-form-urlencoded",
        }
        try:
            self.connection.request(method, path, body and body.encode(), headers)
            response = self.connection.getresponse()
            response.text = response.read().decode(errors="replace")
        except CONNECTION_ERRORS:
            self.connection.close()
            raise
        return response


def as_fields(answers):
    return {f"step-{step}": text for step, text in answers.items()}
