from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

NEW_PASSWORD = {"new_password1": "generator matrix", "new_password2": "generator matrix"}


def choose_password(link):
    """A new browser that has tried to set a password with a link, or with its address."""
    client = Client()
    client.post(getattr(link, "url", link), NEW_PASSWORD)
    return client


def count_queries(client, url):
    with CaptureQueriesContext(connection) as queries:
        response = client.get(url)
        assert response.status_code == 200
        response.getvalue()
    return len(queries)
