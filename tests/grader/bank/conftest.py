import pytest
from django.urls import reverse

from grader.bank.services import templates
from questions.bank.template import Template


def make_entry(course, **data):
    usual = {"kind": "cyclic.factor", "title": "Our own question", "options": {"q": 2, "n": "7|9|15"}}
    return templates.create(course, Template.from_data(usual | data), None)


def url(name, *args, course="coding"):
    return reverse(f"bank:{name}", args=[course, *args])


@pytest.fixture
def entry(course):
    return make_entry(course)
