"""A browser reduced to HTTP: it keeps cookies, follows redirects and submits forms."""

from html.parser import HTMLParser
from http.cookiejar import DefaultCookiePolicy
from urllib.parse import urljoin

import requests


class Forms(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "form":
            self.found.append((attributes.get("action") or "", {}))
        elif tag == "input" and "name" in attributes and attributes.get("type") not in ("radio", "checkbox"):
            self.found[-1][1][attributes["name"]] = attributes.get("value", "")


class Visitor(requests.Session):
    def __init__(self, destination="document"):
        super().__init__()
        self.trust_env = False
        self.headers["Sec-Fetch-Dest"] = destination
        # Browsers count loopback as secure.
        self.cookies.set_policy(DefaultCookiePolicy(secure_protocols=("http", "https")))

    def prepare_request(self, request):
        prepared = super().prepare_request(request)
        prepared.headers.pop("Cookie", None)
        prepared.prepare_cookies(self.cookies)
        return prepared

    def submit(self, page, follow=True, **fields):
        """Post to where the page's last form does, with all that the page has filled in for there."""
        forms = Forms(page.text).found
        action = forms[-1][0]
        filled = {name: value for to, inputs in forms if to == action for name, value in inputs.items()}
        return self.post(urljoin(page.url, action), filled | fields, allow_redirects=follow)

    def launch(self, link):
        return self.submit(self.get(link))
