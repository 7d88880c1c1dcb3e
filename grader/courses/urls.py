from django.urls import include, path

from grader.courses.views import courses, history, joining, links, people, roster_imports

app_name = "courses"

_in_a_course = [
    path("settings/", courses.settings, name="settings"),
    path("settings/code/", courses.new_code, name="new_code"),
    path("settings/copy/", courses.copy, name="copy"),
    path("settings/archive/", courses.archive, name="archive"),
    path("settings/export/", courses.export, name="export"),
    path("settings/delete/", courses.delete, name="delete"),
    path("history/", history.history, name="history"),
    path("people/", people.roster, name="roster"),
    path("people/add/", people.add, name="add_person"),
    path("people/import/", roster_imports.import_roster, name="import"),
    path("people/undelivered/", people.undelivered, name="undelivered"),
    path("people/invite/", people.invite_all, name="invite_all"),
    path("people/<int:enrollment>/", people.person, name="person"),
    path("people/<int:enrollment>/invite/", people.invite_one, name="invite"),
    path("people/<int:enrollment>/drop/", people.set_standing, {"is_active": False}, name="drop"),
    path("people/<int:enrollment>/restore/", people.set_standing, {"is_active": True}, name="restore"),
]
urlpatterns = [
    path("", courses.home, name="home"),
    path("new-course/", courses.new, name="new"),
    path("join/", joining.join, name="join"),
    path("forgot-password/", links.forgot_password, name="forgot_password"),
    path("link/<str:token>/", links.open_link, name="link"),
    path("courses/<slug:course>/", include(_in_a_course)),
]
