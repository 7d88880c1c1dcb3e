"""Open edX's LTI platform on loopback: server.py TOOL_URL FOLDER. It runs in an environment of its own.

Every LTI endpoint is lti-consumer-xblock's. What that asks of the rest of Open edX is played here: a course
with two graded components, its people, and a gradebook. It prints the details to register, and then serves.
"""

import json
import sys
from types import SimpleNamespace

import django
from django.conf import settings
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.http import JsonResponse
from django.shortcuts import redirect
from django.urls import include, path

TOOL_URL, FOLDER = sys.argv[1:]
COURSE = "course-v1:Example+CT+2030"
PEOPLE = {"instructor-01": "instructor", "student-01": "student", "student-02": "student"}

server = ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler)
URL = f"http://127.0.0.1:{server.server_port}"
settings.configure(
    SECRET_KEY="only for this test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{FOLDER}/openedx.sqlite3"}},
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "config_models", "lti_consumer"],
    MIDDLEWARE=[f"{__name__}.as_anonymous"],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
    STATIC_URL="/static/",
    LMS_ROOT_URL=URL,
    PLATFORM_NAME="Open edX",
    FEATURES={},
    USAGE_ID_PATTERN=r"(?P<usage_id>[^/]+)",
)
django.setup()

from django.contrib.auth.models import AnonymousUser, User  # noqa: E402
from lti_consumer import api  # noqa: E402
from lti_consumer.data import Lti1p3LaunchData  # noqa: E402
from lti_consumer.models import CourseAllowPIISharingInLTIFlag, Lti1p3Passport, LtiConfiguration  # noqa: E402
from lti_consumer.plugin import compat  # noqa: E402
from opaque_keys.edx.keys import CourseKey  # noqa: E402

gradebook = {}


class Component:
    weight, has_score, lti_1p3_passport_id = 10, True, None

    def __init__(self, location):
        self.display_name = location.block_id
        self.scope_ids = SimpleNamespace(usage_id=location)

    def is_past_due(self):
        return False

    def max_score(self):
        return self.weight

    def set_user_module_score(self, user, share, maximum, comment):
        gradebook[f"{self.display_name} {user}"] = share * maximum


def members(course_key):
    users = User.objects.all()
    return {
        user.pk: {"id": user.pk, "name": user.username.title(), "roles": [PEOPLE[user.username]]}
        for user in users
    }


def external_ids(users):
    return {user.pk: SimpleNamespace(external_user_id=user.username) for user in User.objects.all()}


compat.load_enough_xblock = compat.load_block_as_user = Component
compat.get_course_members = members
compat.batch_get_or_create_externalids = external_ids
compat.get_user_from_external_user_id = str
compat.user_has_studio_write_access = lambda user, course_key: True


def as_anonymous(get_response):
    def handle(request):
        request.user = AnonymousUser()
        return get_response(request)

    return handle


def launch_data(component, user):
    configuration = LtiConfiguration.objects.get(location=location_of(component))
    return Lti1p3LaunchData(
        user_id=user,
        user_role=PEOPLE[user],
        config_id=configuration.config_id,
        resource_link_id=str(configuration.location),
        context_id=COURSE,
        context_type=["course_offering"],
        context_title="Coding Theory",
        context_label=COURSE,
    )


def location_of(component):
    return CourseKey.from_string(COURSE).make_usage_key("lti_consumer", component)


def open_component(request, component, user):
    return redirect(api.get_lti_1p3_content_url(launch_data(component, user)))


def configure_component(request, component, user):
    return redirect(api.get_lti_1p3_launch_start_url(launch_data(component, user), deep_link_launch=True))


urlpatterns = [
    path("api/", include("lti_consumer.plugin.urls", namespace="lti_consumer")),
    path("open/<component>/<user>", open_component),
    path("configure/<component>/<user>", configure_component),
    path("gradebook", lambda request: JsonResponse(gradebook)),
]

call_command("migrate", verbosity=0)
for name in PEOPLE:
    User.objects.create(username=name)
CourseAllowPIISharingInLTIFlag.objects.create(course_id=COURSE, enabled=True)
passport = Lti1p3Passport.objects.create(lti_1p3_tool_keyset_url=f"{TOOL_URL}/lti/keys/")
for name in ("first", "second"):
    LtiConfiguration.objects.create(
        location=location_of(name),
        version=LtiConfiguration.LTI_1P3,
        config_store=LtiConfiguration.CONFIG_ON_DB,
        lti_1p3_passport=passport,
        lti_1p3_oidc_url=f"{TOOL_URL}/lti/login/",
        lti_1p3_launch_url=f"{TOOL_URL}/lti/launch/",
        lti_advantage_deep_linking_enabled=True,
        lti_advantage_deep_linking_launch_url=f"{TOOL_URL}/lti/launch/",
        lti_advantage_enable_nrps=True,
    )
print(
    json.dumps({"issuer": URL, **api.get_lti_1p3_launch_info(launch_data("first", "instructor-01"))}),
    flush=True,
)
server.set_app(get_wsgi_application())
server.serve_forever()
