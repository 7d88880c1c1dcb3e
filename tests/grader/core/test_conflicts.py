import html
import re
from datetime import UTC, datetime

from django import forms

from grader.core.conflicts import ConflictGuard

DUE = datetime(2030, 5, 1, 23, 59, 59, tzinfo=UTC)
STORED = {"title": "Week 1", "due": DUE, "points": 10.0, "is_open": True, "notes": "a\nb"}
AS_SHOWN = {"title": "Week 1", "due": "2030-05-01T23:59", "points": "10", "is_open": "on", "notes": "a\r\nb"}


class Settings(ConflictGuard, forms.Form):
    title = forms.CharField()
    due = forms.DateTimeField(required=False, widget=forms.DateTimeInput(format="%Y-%m-%dT%H:%M"))
    points = forms.FloatField()
    is_open = forms.BooleanField(required=False)
    notes = forms.CharField(widget=forms.Textarea)


def save(page, typed, meanwhile=None):
    opened = html.unescape(re.search('value="(.*)"', page.as_opened())[1])
    form = Settings(AS_SHOWN | typed | {"as_opened": opened}, initial=STORED | (meanwhile or {}))
    form.is_valid()
    return form


def test_saving_unchanged_changes_nothing_even_where_the_widget_rounds():
    form = save(Settings(initial=STORED), {})
    assert (form.changes, form.cleaned_data) == ({}, STORED)


def test_what_someone_else_changed_is_kept():
    meanwhile = {"due": None, "is_open": False, "points": 7.5}
    form = save(Settings(initial=STORED), {"title": "Sheet 1"}, meanwhile)
    assert form.changes == {"title": "Sheet 1"}
    assert form.cleaned_data == STORED | meanwhile | form.changes


def test_a_conflict_is_shown_and_a_second_save_settles_it():
    meanwhile = {"title": "Theirs", "points": 7.5}
    refused = save(Settings(initial=STORED), {"title": "Mine"}, meanwhile)
    assert "changed to “Theirs”" in refused.errors["title"][0]
    again = save(refused, {"title": "Mine"}, meanwhile)
    assert (again.errors, again.changes, again.cleaned_data["points"]) == ({}, {"title": "Mine"}, 7.5)


def test_the_same_change_twice_is_no_conflict():
    assert save(Settings(initial=STORED), {"is_open": ""}, {"is_open": False}).errors == {}


def test_a_post_that_does_not_say_what_it_opened_is_of_this_moment():
    for opened in ("", "[", "[1]", '{"title": 3, "other": ""}'):
        form = Settings(AS_SHOWN | {"title": "Mine", "as_opened": opened}, initial=STORED)
        assert (form.is_valid(), form.changes) == (True, {"title": "Mine"})
