from django.urls import path

from grader.lti.views import course, course_setup, launch, platforms

app_name = "lti"
COURSE = "courses/<slug:course>/lms/"

urlpatterns = [
    path("lti/keys/", launch.key_set, name="key_set"),
    path("lti/login/", launch.login, name="login"),
    path("lti/launch/", launch.launch, name="launch"),
    path("lti/launches/<slug:launch>/set-up/", course_setup.set_up, name="set_up"),
    path("lti/launches/<slug:launch>/pick/", course_setup.pick, name="pick"),
    path("lti/register/<slug:token>/", platforms.register, name="register"),
    path("lti/platforms/", platforms.platforms, name="platforms"),
    path("lti/platforms/new/", platforms.edit_platform, name="add_platform"),
    path("lti/platforms/<int:platform>/", platforms.edit_platform, name="edit_platform"),
    path("lti/platforms/links/", platforms.invite, name="invite"),
    path("lti/platforms/links/<int:link>/withdraw/", platforms.withdraw_link, name="withdraw_link"),
    path("lti/platforms/rotate-keys/", platforms.rotate_keys, name="rotate_keys"),
    path(COURSE, course.overview, name="course"),
    path(f"{COURSE}doubles/", course.merge_duplicates, name="doubles"),
    path(f"{COURSE}retry/", course.retry, name="retry"),
    path(f"{COURSE}compare/", course.compare, name="compare"),
    path(f"{COURSE}resend/", course.resend, name="resend"),
    path(f"{COURSE}<int:context>/roster/", course.sync_roster, name="sync_roster"),
    path(f"{COURSE}<int:context>/unlink/", course.unlink, name="unlink"),
    path(f"{COURSE}<int:context>/assignments/<int:assignment>/pause/", course.pause, name="pause"),
    path(f"{COURSE}<int:context>/final-grade/pause/", course.pause, name="pause_final"),
]
