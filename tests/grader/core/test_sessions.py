from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone

from grader.core.sessions import SessionStore


@pytest.mark.parametrize(("seconds_left", "status"), [(60, 200), (-1, 302)])
def test_a_session_lasts_until_it_expires(student, student_client, seconds_left, status):
    Session.objects.update(expire_date=timezone.now() + timedelta(seconds=seconds_left))
    assert student_client.get("/account/").status_code == status


@pytest.mark.parametrize("key", ["chosenbyavisitor", "with a\0nul in it"])
def test_an_unknown_key_is_never_adopted(db, key):
    session = SessionStore(key)
    session["seen"] = True
    session.save()
    assert Session.objects.get().session_key != key
