"""Forms that are posted twice, or after the login has ended."""

from concurrent.futures import ThreadPoolExecutor

from django.db import connections
from django.test import Client

from grader.api.models import Token
from grader.core.models import FormReceipt
from grader.courses.models import Course
from tests.grader.factories import PASSWORD, client_for, hidden_fields

NEW_COURSE = {"title": "Two\r\nlines <b>", "time_zone": "UTC"}
OURS = {"Origin": "http://testserver"}


def test_a_form_posted_twice_makes_one_thing_and_a_fresh_form_another(instructor_client):
    form = hidden_fields(instructor_client.get("/new-course/")) | NEW_COURSE
    first = instructor_client.post("/new-course/", form)
    del instructor_client.cookies["messages"]  # The browser drops the first reply to a double click.
    second = instructor_client.post("/new-course/", form, follow=True)
    assert (second.redirect_chain[0][0], Course.objects.count()) == (first.url, 2)
    assert "Your course is ready" in second.text
    instructor_client.post("/new-course/", hidden_fields(instructor_client.get("/new-course/")) | NEW_COURSE)
    assert Course.objects.count() == 3


def test_posts_at_the_same_moment_make_one_thing(transactional_db, instructor):
    clients = [client_for(instructor) for _ in range(3)]
    form = hidden_fields(clients[0].get("/new-course/")) | NEW_COURSE

    def post(client):
        try:
            return client.post("/new-course/", form).url
        finally:
            connections.close_all()

    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(post, clients))) == 1
    assert Course.objects.count() == 2


def test_a_reload_shows_the_same_token_which_the_database_does_not_give_away(instructor_client):
    url = "/courses/coding/api/"
    form = hidden_fields(instructor_client.get(url)) | {"name": "Script", "scope": "read"}
    first, second = (instructor_client.post(url, form) for _ in range(2))
    assert (first.text, Token.objects.count()) == (second.text, 1)
    assert first.context["secret"] not in str(FormReceipt.objects.values().get())


def test_a_refused_form_leaves_no_receipt(instructor_client):
    instructor_client.post("/new-course/", hidden_fields(instructor_client.get("/new-course/")))
    assert not FormReceipt.objects.exists()


def test_what_was_typed_outlasts_the_login(instructor):
    client = Client(enforce_csrf_checks=True, headers=OURS)
    client.force_login(instructor.user)
    form = hidden_fields(client.get("/new-course/")) | NEW_COURSE
    client.session.flush()
    held = client.post("/new-course/", form)
    assert "Your login has ended" in held.text
    credentials = {"username": instructor.user.email, "password": PASSWORD}
    client.post("/sign-in/", hidden_fields(client.get("/sign-in/")) | credentials)
    held_again = client.post("/new-course/", hidden_fields(held))
    assert client.post("/new-course/", hidden_fields(held_again)).status_code == 302
    assert Course.objects.latest("pk").title == NEW_COURSE["title"]


def test_another_sites_form_and_passwords_are_never_offered_again(instructor):
    client = Client(enforce_csrf_checks=True)
    client.force_login(instructor.user)
    form = NEW_COURSE | {"csrfmiddlewaretoken": "x" * 64}
    for extra, headers in [({}, {"Origin": "https://example.org"}), ({}, {}), ({"old_password": "x"}, OURS)]:
        assert "title" not in hidden_fields(client.post("/new-course/", form | extra, headers=headers))
