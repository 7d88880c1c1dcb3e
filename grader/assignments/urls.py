from django.urls import URLPattern, URLResolver, include, path, register_converter
from django.urls.converters import IntConverter

from grader.assignments.views import (
    builder,
    extensions,
    files,
    home,
    live_preview,
    paper_answers,
    preview,
    question,
    results,
    settings,
    unsent,
)


class IdConverter(IntConverter):
    """SQLite raises on a longer number in a foreign key's filter, where the page should be not found."""

    regex = "[0-9]{1,18}"


register_converter(IdConverter, "id")
app_name = "assignments"

assignment_routes = [
    path("", home.detail, name="detail"),
    path("start/", home.start, name="start"),
    path("preview/", preview.assignment, name="preview"),
    path("clock/", home.clock, name="clock"),
    path("settings/", settings.edit, name="edit"),
    path("publish/", settings.publish, name="publish"),
    path("delete/", settings.delete, name="delete"),
    path("questions/", builder.build, name="build"),
    path("extensions/", extensions.manage, name="extensions"),
    path("drafts/", unsent.drafts, name="unsent"),
]
course_routes: list[URLPattern | URLResolver] = [
    path("", home.index, name="list"),
    path("assignments/new/", settings.create, name="create"),
    path("assignments/many/", settings.many, name="many"),
    path("accommodations/", extensions.accommodations, name="accommodations"),
    path("assignments/ready/", settings.ready, name="ready"),
    path("assignments/<int:assignment>/", include(assignment_routes)),
    path("questions/<id:question>/", question.page, name="question"),
    path("questions/<id:question>/preview/", preview.question, name="preview_question"),
    path("questions/<int:question>/settings/", builder.weights, name="weights"),
    path("variants/<int:variant>/", results.sheet, name="sheet"),
    path("variants/<id:variant>/paper/", paper_answers.page, name="paper_answers"),
    path("variants/<int:variant>/draft/", question.draft, name="draft"),
    path("variants/<id:variant>/marking/", question.marking, name="marking"),
    path("variants/<int:variant>/solution/", question.give_up, name="give_up"),
    path("variants/<id:variant>/attachments/<id:attachment>/", files.attachment, name="attachment"),
    path("variants/<id:variant>/files/<str:name>/", files.lab_file, name="lab_file"),
    path("variants/<int:variant>/next/", question.next_variant, name="next"),
]
urlpatterns = [
    path(live_preview.ROUTE, live_preview.read, name="live_preview"),
    path("calculator/", live_preview.calculate, name="calculator"),
    path("typing-answers/", home.typing_guide, name="typing_guide"),
    path("courses/<slug:course>/", include(course_routes)),
]
