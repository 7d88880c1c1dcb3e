import html
import re
from itertools import count

from django.test import Client

from grader.accounts.models import User
from grader.courses.models import Course, Role
from grader.courses.services import enrollments

PASSWORD = "syndrome-decoding"
_numbers = count(1)


def make_user(name=None, **details):
    number = next(_numbers)
    details = {"email": f"person{number}@example.edu", "password": PASSWORD, **details}
    return User.objects.create_user(name=f"Person {number:02}" if name is None else name, **details)


def make_course(title="Coding Theory", **details):
    """A course with nobody in it."""
    return Course.objects.create(title=title, **{"slug": f"course-{next(_numbers)}", **details})


def enrol(course, role=Role.STUDENT, user=None, name=None, **details):
    user = user or make_user(name, can_create_courses=role == Role.INSTRUCTOR)
    return enrollments.enrol(course, user, role, **details)


def client_for(person):
    """A client signed in as a user, or as an enrollment's user."""
    client = Client()
    client.force_login(getattr(person, "user", person))
    return client


def hidden_fields(response):
    found = re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', response.text)
    return {name: html.unescape(value) for name, value in found}
